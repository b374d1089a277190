package write

import (
	"errors"
	"math"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/types"
)

const codeLimit diag.Code = "class-file-limit"

// The limits of JVMS 4.11 that concern declarations.
const (
	maxDimensions     = math.MaxUint8
	maxParameterSlots = math.MaxUint8
	maxMembers        = math.MaxUint16
)

// limitf reports that something does not fit in a class file.
func (n *nest) limitf(at diag.Span, format string, args ...any) *diag.Diagnostic {
	return n.report.Add(diag.Errorf(codeLimit, n.source, at, format, args...))
}

// checkDimensions reports an array type that no descriptor can spell.
func (n *nest) checkDimensions(at diag.Span, t types.Type) {
	dimensions := 0
	for array, ok := t.(*types.Array); ok; array, ok = array.Elem.(*types.Array) {
		dimensions++
	}
	if dimensions > maxDimensions {
		n.limitf(at, "this array type has %d dimensions, and a class file allows %d", dimensions, maxDimensions).
			Helpf("use fewer dimensions, or wrap the inner arrays in a class")
	}
}

// checkParameters reports a method that takes too many, going by its descriptor and so with those that it is given.
func (n *nest) checkParameters(at diag.Span, flags classfile.Flags, descriptor string) {
	if len(descriptor) < maxParameterSlots/2 {
		return
	}
	slots := parameterSlots(descriptor)
	if !flags.Has(classfile.Static) {
		slots++
	}
	if slots > maxParameterSlots {
		n.limitf(at, "too many parameters: they take %d slots, and a class file allows %d", slots, maxParameterSlots).
			Notef("a long or a double takes two slots; `this` and each captured variable count too").
			Helpf("pass some of them together, in a record or an array")
	}
}

func parameterSlots(descriptor string) (slots int) {
	for i := 1; descriptor[i] != ')'; i++ {
		if slots++; descriptor[i] == 'J' || descriptor[i] == 'D' {
			slots++
		}
		for descriptor[i] == '[' {
			i++
		}
		if descriptor[i] == 'L' {
			for descriptor[i] != ';' {
				i++
			}
		}
	}
	return slots
}

// checkTexts reports a text too long for the pool at the declaration that was written last.
func (k *class) checkTexts(at diag.Span) {
	if !k.overflowed && errors.Is(k.pool.Err(), classfile.ErrTextTooLong) {
		k.overflowed = true
		k.limitf(at, "a string, a name or a signature here is longer than the %d bytes that a class file allows", classfile.MaxText).
			Helpf("shorten it; a long string can be joined from parts with concat(), or read from a resource")
	}
}

// checkSize reports a finished class that has too much of something.
func (k *class) checkSize() {
	at := k.declared.Class.Span
	k.checkTexts(at)
	what := ""
	switch {
	case len(k.file.Fields) > maxMembers:
		what = "fields"
	case len(k.file.Methods) > maxMembers:
		what = "methods"
	case errors.Is(k.pool.Err(), classfile.ErrPoolFull):
		what = "constants"
	default:
		return
	}
	d := k.limitf(at, "this class has too many %s: a class file allows %d", what, maxMembers)
	if what == "constants" {
		d.Notef("each different name, descriptor, string and large number in the class is one or two constants")
	}
	d.Helpf("move some of its members to another class; a nested one will do")
}
