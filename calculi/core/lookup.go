package core

import (
	"slices"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// tables are the paper's CT, which is Declared, and IT, which is Exported.
type tables struct{ *fj.Scope }

// owns reports whether c is a class of the release sl. It tells the rules that end in S from those that end in D.
func owns(sl fj.ID, c fj.Type) bool {
	name, ok := c.(fj.ClassName)
	return ok && name.Release == sl
}

// fields returns the fields of a class as its own release sees them, inherited ones first.
func (t tables) fields(c fj.Type) []fj.Binding {
	class := t.Declared(c)
	if class == nil {
		return nil
	}
	return slices.Concat(t.inherited(class), class.Fields)
}

func (t tables) inherited(class *fj.Class) []fj.Binding {
	if super := class.Super.Class; !owns(class.Release, super) {
		return t.ifields(super)
	}
	return t.fields(class.Super.Class)
}

// ifields returns the fields that other releases see: all of them if the class exports new, and otherwise those of
// its superclass.
func (t tables) ifields(c fj.Type) []fj.Binding {
	entry := t.Exported(c)
	if entry == nil {
		return nil
	}
	return slices.Concat(t.ifields(entry.Super.Class), entry.Fields)
}

// hasNew reports whether other releases may create and extend a class.
func (t tables) hasNew(c fj.Type) bool {
	entry := t.Exported(c)
	return c == fj.ObjectClass() || entry != nil && entry.Constructor != nil
}

// mtype returns the signature of m in a class as its own release sees it, or nil.
func (t tables) mtype(m string, c fj.Type) *fj.Method {
	class := t.Declared(c)
	switch {
	case class == nil:
		return nil
	case class.Method(m) != nil:
		return class.Method(m)
	case owns(class.Release, class.Super.Class):
		return t.mtype(m, class.Super.Class)
	}
	return t.imtype(m, class.Super.Class)
}

// imtype returns the signature of m in a class as other releases see it, or nil.
func (t tables) imtype(m string, c fj.Type) *fj.Method {
	entry := t.Exported(c)
	switch {
	case entry == nil:
		return nil
	case entry.Method(m) != nil:
		return entry.Method(m)
	}
	return t.imtype(m, entry.Super.Class)
}

// override reports whether m may be declared below a class of its own release, and returns what it overrides.
func (t tables) override(m *fj.Method, super fj.Type) (*fj.Method, bool) {
	other := t.mtype(m.Text, super)
	return other, other == nil || fj.SameSignature(m, other)
}

// ioverride is override for a class of another release.
func (t tables) ioverride(m *fj.Method, super fj.Type) (*fj.Method, bool) {
	other := t.imtype(m.Text, super)
	return other, other == nil || fj.SameSignature(m, other)
}

// mbody returns the method that a call reaches in an object of class c: the lowest that has the same origin as the
// one that the checker resolved.
//
// Repair: there is no imbody. Interfaces do not hide an override from a run, and a method that only shares a hidden
// method's name does not replace it.
func (t tables) mbody(call *fj.Member, c fj.Type) *fj.Method {
	wanted := t.origin(call.Text, call.Of, call.Release)
	for class := range t.Ancestors(c) {
		if m := class.Method(call.Text); m != nil && t.origin(m.Text, class.Self(), class.Release) == wanted {
			return m
		}
	}
	return nil
}

// origin returns the class that introduces the method which the release sl sees as m in c, or nil. Two methods have
// one origin exactly if a chain of overrides joins them.
func (t tables) origin(m string, c fj.Type, sl fj.ID) (first *fj.Class) {
	for class := range t.Ancestors(c) {
		if entry := t.Exported(class.Self()); entry != nil && entry.Method(m) != nil {
			sl = class.Release // the entry stands for whatever its own release sees
		}
		if class.Release == sl && class.Method(m) != nil {
			first = class
		}
	}
	return first
}
