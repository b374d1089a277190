package decl

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

const accessModifiers = syntax.Public | syntax.Protected | syntax.Private

var flagPairs = [...]struct {
	written syntax.Flags
	flag    types.Flags
}{
	{syntax.Public, types.Public}, {syntax.Protected, types.Protected}, {syntax.Private, types.Private},
	{syntax.Abstract, types.Abstract}, {syntax.Default, types.Default}, {syntax.Static, types.Static},
	{syntax.Final, types.Final}, {syntax.Sealed, types.Sealed}, {syntax.NonSealed, types.NonSealed},
	{syntax.Transient, types.Transient}, {syntax.Volatile, types.Volatile},
	{syntax.SynchronizedFlag, types.Synchronized}, {syntax.Native, types.Native},
}

// An exclusion says that a modifier cannot stand with any of some others.
type exclusion struct{ one, others syntax.Flags }

var (
	exclusions = [...]exclusion{
		{syntax.Public, syntax.Protected | syntax.Private},
		{syntax.Protected, syntax.Private},
		{syntax.Abstract, syntax.Final},
		{syntax.Final, syntax.Volatile | syntax.Sealed | syntax.NonSealed},
		{syntax.Sealed, syntax.NonSealed},
	}
	methodExclusions = [...]exclusion{
		{syntax.Abstract, syntax.Private | syntax.Static | syntax.Default | syntax.Native | syntax.SynchronizedFlag | syntax.Strictfp},
		{syntax.Default, syntax.Static | syntax.Private},
		{syntax.Native, syntax.Strictfp},
	}
)

// modifiers checks the modifiers of a declaration, and returns the flags of those that stand.
func (rs resolver) modifiers(written, allowed syntax.Flags, what string, span diag.Span, more ...exclusion) types.Flags {
	if bad := written &^ allowed; bad != 0 {
		rs.errorf(codeBadModifier, span, "%s cannot be %s", what, bad)
		written &= allowed
	}
	for _, rules := range [][]exclusion{exclusions[:], more} {
		for _, rule := range rules {
			if written.Has(rule.one) && written.Has(rule.others) {
				rs.errorf(codeBadModifier, span, "%s cannot be both %s and %s", what, rule.one, written&rule.others)
				written &^= rule.others
			}
		}
	}
	var flags types.Flags
	for _, pair := range flagPairs {
		if written.Has(pair.written) {
			flags |= pair.flag
		}
	}
	return flags
}

// classFlags returns the written and the implied flags of a class (JLS 8.1.1, 9.1.1, 14.3).
func (c *Class) classFlags(rs resolver) types.Flags {
	symbol := c.Symbol
	allowed, implied := syntax.Strictfp, types.Flags(0)
	switch symbol.Kind {
	case types.KindClass:
		allowed |= syntax.Abstract | syntax.Final | syntax.Sealed | syntax.NonSealed
	case types.KindInterface:
		allowed, implied = allowed|syntax.Abstract|syntax.Sealed|syntax.NonSealed, types.Abstract
	case types.KindAnnotation:
		allowed, implied = allowed|syntax.Abstract, types.Abstract
	case types.KindRecord:
		allowed, implied = allowed|syntax.Final, types.Final
	case types.KindEnum:
		if !slices.ContainsFunc(c.Body.Constants, func(k *syntax.EnumConstant) bool { return k.Body != nil }) {
			implied = types.Final
		}
	}
	if symbol.Kind != types.KindClass && symbol.Nesting != types.TopLevel {
		implied |= types.Static
	}
	what := describeKind(symbol.Kind)
	switch {
	case symbol.Nesting == types.TopLevel:
		allowed |= syntax.Public
		what += " at top level"
	case symbol.Nesting == types.Local:
		allowed &^= syntax.Sealed | syntax.NonSealed
		what += " in a block"
	case symbol.Enclosing.IsInterface():
		allowed, implied = allowed|syntax.Public|syntax.Static, implied|types.Public|types.Static
		what += " in an interface"
	default:
		allowed |= accessModifiers | syntax.Static
	}
	return rs.modifiers(c.Decl.Modifiers.Flags, allowed, what, c.span) | implied
}

// fieldFlags returns the written and the implied flags of a field (JLS 8.3.1, 9.3).
func (c *Class) fieldFlags(rs resolver, d *syntax.FieldDecl) types.Flags {
	written, span := d.Modifiers.Flags, d.Vars[0].Name.Span()
	if c.Symbol.IsInterface() {
		rs.modifiers(written, syntax.Public|syntax.Static|syntax.Final, "a field of an interface", span)
		return types.Public | types.Static | types.Final
	}
	return rs.modifiers(written, accessModifiers|syntax.Static|syntax.Final|syntax.Transient|syntax.Volatile, "a field", span)
}

// methodFlags returns the written and the implied flags of a method or a constructor (JLS 8.4.3, 8.8.3, 9.4).
func (c *Class) methodFlags(rs resolver, d *syntax.MethodDecl) types.Flags {
	written, span, kind := d.Modifiers.Flags, d.Name.Span(), c.Symbol.Kind
	switch {
	case d.IsConstructor() && kind == types.KindEnum:
		return rs.modifiers(written, syntax.Private, "the constructor of an enum", span) | types.Private
	case d.IsConstructor():
		return rs.modifiers(written, accessModifiers, "a constructor", span)
	case kind == types.KindAnnotation:
		return rs.modifiers(written, syntax.Public|syntax.Abstract, "an element of an annotation", span) | types.Public | types.Abstract
	case kind == types.KindInterface:
		allowed := syntax.Public | syntax.Private | syntax.Abstract | syntax.Default | syntax.Static
		if written.Has(syntax.Default | syntax.Static | syntax.Private) {
			allowed |= syntax.Strictfp
		}
		flags := rs.modifiers(written, allowed, "a method of an interface", span, methodExclusions[:]...)
		if !flags.Has(types.Default | types.Static | types.Private) {
			flags |= types.Abstract
		}
		if !flags.Has(types.Private) {
			flags |= types.Public
		}
		return flags
	}
	allowed := accessModifiers | syntax.Abstract | syntax.Static | syntax.Final | syntax.SynchronizedFlag | syntax.Native | syntax.Strictfp
	return rs.modifiers(written, allowed, "a method of a class", span, methodExclusions[:]...)
}

// CheckVariable checks the modifiers and annotations of a local variable, or of a parameter of a method, a lambda or a catch.
func (s *Scope) CheckVariable(mods syntax.Modifiers, parameter bool, report *diag.List) {
	rs := s.resolver(report)
	rs.modifiers(mods.Flags, syntax.Final, "a variable", mods.Span())
	on := onLocal
	if parameter {
		on = OnParameter
	}
	rs.annotations(mods.Annotations, on|OnType)
}

// An access is a level of access, from the least open.
type access uint8

const (
	privateAccess access = iota
	packageAccess
	protectedAccess
	publicAccess
)

// accessOf returns how widely a member can be used. One that is exported needs no modifier to be open to all.
func accessOf(flags types.Flags) access {
	switch {
	case flags.Has(types.Protected):
		return protectedAccess
	case flags.Has(types.Public | types.Exported):
		return publicAccess
	case flags.Has(types.Private):
		return privateAccess
	}
	return packageAccess
}

func (a access) String() string {
	return [...]string{"private", "package-private", "protected", "public"}[a]
}
