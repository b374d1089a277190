package typing

import (
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// bind decides which method a call means, the first time that it is met, and returns whether there is one. The paper
// has no such step, since there no two methods of a class and an interface, or of two interfaces, share a name.
func (j *judge) bind(callee *gi.Callee, receiver gi.Type) bool {
	if callee.Bound {
		return true
	}
	var d *gi.Interface
	switch own, _, _ := j.table.ClassMethod(callee.Text, j.env.Bound(receiver)); {
	case callee.Via != nil:
		d = j.named(callee)
	case own != nil:
		callee.Bound = true
	default:
		d = j.implied(callee, receiver)
	}
	if d != nil {
		callee.Bound, callee.Interface = true, d.Self().Name
	}
	return callee.Bound
}

// named returns the interface after `::`, or nil if it does not declare the method.
func (j *judge) named(callee *gi.Callee) *gi.Interface {
	d := j.table.Interface(callee.Via.Class)
	if m := d.Methods.Find(callee.Text); m != nil && !m.Static {
		return d
	}
	j.suggestCall(j.Fail(mtypeIface, fj.CodeUnknownMember, callee.Pos, "the interface %s declares no method %s that takes a receiver", callee.Via.Class, callee.Text), callee.Text, d.Methods)
	return nil
}

// implied returns the one interface that declares the method, or nil. Those that the release can name hide the others.
func (j *judge) implied(callee *gi.Callee, receiver gi.Type) *gi.Interface {
	var near, far []*gi.Interface
	for _, d := range j.table.Declaring(callee.Text) {
		switch {
		case d.Methods.Find(callee.Text).Static:
		case j.canName(d.Release):
			near = append(near, d)
		default:
			far = append(far, d)
		}
	}
	found := near
	if near == nil {
		found = far
	}
	switch len(found) {
	case 0:
		j.suggestCall(j.Fail(expAlgInvoke, fj.CodeUnknownMember, callee.Pos, "%s has no method %s", receiver, callee.Text), callee.Text, j.methodsOf(receiver))
	case 1:
		return found[0]
	default:
		j.ambiguous(callee, found)
	}
	return nil
}

func (j *judge) canName(id fj.ID) bool {
	return id == j.Home || slices.Contains(j.Release().Dependencies, id)
}

func (j *judge) ambiguous(callee *gi.Callee, found []*gi.Interface) {
	names := fj.Join(found, func(d *gi.Interface) string { return d.Self().Name.String() })
	d := j.Fail(mtypeIface, codeAmbiguousInterface, callee.Pos, "more than one interface declares %s: %s", callee.Text, names)
	for _, iface := range found {
		call := callee.Text + "::" + fj.Relative(iface.Self().Name, j.Home)
		if j.canName(iface.Release) {
			d.Helpf("to choose %s, write `.%s(…)`", iface.Self().Name, call)
		} else {
			d.Helpf("to choose %s, depend on %s directly and write `.%s(…)`", iface.Self().Name, fj.Label(iface.Release), call)
		}
	}
}

// methodsOf returns the methods that a call on the type may have been meant for.
func (j *judge) methodsOf(receiver gi.Type) (methods gi.Methods) {
	for super := range j.table.Ancestors(j.env.Bound(receiver)) {
		if c := j.table.Class(super.Name); c != nil {
			methods = append(methods, c.Methods...)
		}
	}
	for _, d := range j.table.Interfaces {
		methods = append(methods, d.Methods...)
	}
	return methods
}
