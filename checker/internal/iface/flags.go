package iface

import (
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// The flags that matter to other releases. The rest, such as synchronized, can change freely.
const (
	access      = types.Public | types.Protected
	classFlags  = access | types.Static | types.Final | types.Abstract | types.Sealed | types.NonSealed
	memberFlags = access | types.Static | types.Final | types.Abstract | types.Default | types.Varargs | types.EnumConstant
)

var modifiers = [...]struct {
	written syntax.Flags
	flag    types.Flags
}{
	{syntax.Public, types.Public}, {syntax.Protected, types.Protected}, {syntax.Private, types.Private},
	{syntax.Abstract, types.Abstract}, {syntax.Default, types.Default}, {syntax.Static, types.Static},
	{syntax.Final, types.Final}, {syntax.Sealed, types.Sealed}, {syntax.NonSealed, types.NonSealed},
	{syntax.Transient, types.Transient}, {syntax.Volatile, types.Volatile},
	{syntax.SynchronizedFlag, types.Synchronized}, {syntax.Native, types.Native},
}

func flagsOf(written syntax.Flags) (flags types.Flags) {
	for _, m := range modifiers {
		if written.Has(m.written) {
			flags |= m.flag
		}
	}
	return flags
}

func spell(flags types.Flags) (written syntax.Flags) {
	for _, m := range modifiers {
		if flags.Has(m.flag) {
			written |= m.written
		}
	}
	return written
}

var kinds = [...]types.ClassKind{
	syntax.Class: types.KindClass, syntax.Interface: types.KindInterface, syntax.Enum: types.KindEnum,
	syntax.Record: types.KindRecord, syntax.AnnotationType: types.KindAnnotation,
}

func keyword(kind types.ClassKind) string {
	for written, k := range kinds {
		if k == kind {
			return syntax.ClassKind(written).String()
		}
	}
	return ""
}

// exportedFlags returns the flags that other releases see on a class.
func exportedFlags(c *types.Class) types.Flags {
	flags := c.Flags&classFlags | types.Exported
	if c.Kind == types.KindEnum { // whether a constant has a body is the enum's own business
		flags = flags&^(types.Abstract|types.Sealed) | types.Final
	}
	return flags
}

// impliedOnClass returns the flags that follow from a class's kind and place, which the notation leaves out.
func impliedOnClass(c *types.Class) (flags types.Flags) {
	switch c.Kind {
	case types.KindInterface, types.KindAnnotation:
		flags = types.Abstract
	case types.KindEnum, types.KindRecord:
		flags = types.Final
	}
	switch {
	case c.Enclosing == nil:
	case c.Enclosing.IsInterface():
		flags |= types.Public | types.Static
	case c.Kind != types.KindClass:
		flags |= types.Static
	}
	return flags
}

func impliedOnField(owner *types.Class) types.Flags {
	if owner.IsInterface() {
		return types.Public | types.Static | types.Final
	}
	return 0
}

func impliedOnMethod(owner *types.Class, flags types.Flags) types.Flags {
	switch {
	case !owner.IsInterface():
		return 0
	case flags.Has(types.Default | types.Static):
		return types.Public
	}
	return types.Public | types.Abstract
}

// hasOwnSuper reports whether the superclass of c is its own choice, and not settled by its kind.
func hasOwnSuper(c *types.Class) bool { return c.Kind == types.KindClass }
