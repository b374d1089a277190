package body

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// selectField checks `r.name` (JLS 15.11). For another release's class the symbols hold only what its interface
// exports, so this is T-FieldS and T-FieldD alike.
func (e *env) selectField(r receiver, x *syntax.Select, u use) typed.Expr {
	site, name, at := r.site(), x.Name.Text, e.mark(x, x.Dot)
	if !e.hasMembers(site, name, at) {
		return e.bad(at)
	}
	if _, isArray := e.u.UpperBound(site).(*types.Array); isArray && name == "length" && r.value != nil {
		return &typed.Length{Value: value(at, types.Int), X: r.value}
	}
	f, hidden := e.fieldOf(site, name, r.through(), at)
	switch {
	case f != nil && r.value == nil && !f.Flags.Has(types.Static):
		e.errorf(codeNoInstance, at, "the field %s needs an instance of %s", name, site)
	case f != nil:
		// javac holds an enum's static fields to their order even where the name is qualified.
		if f.Owner.Kind == types.KindEnum && f.Flags.Has(types.Static) && u != writing && f.Constant() == nil {
			e.checkDeclaredBefore(f, at)
		}
		return e.access(r.value, site, f, at, u, true)
	case hidden != nil:
		e.add(e.inaccessible(at, name, hidden.Owner, hidden.Flags))
	case !e.incomplete(site):
		e.add(e.unknownMember(site, name, e.memberSpan(x.Dot, x.Name), false))
	}
	return e.bad(at)
}

// through returns the type that limits access to protected members.
func (r receiver) through() types.Type {
	if r.super != nil {
		return nil
	}
	return r.site()
}

// hasMembers reports whether a member may be selected from site, and if not, why.
func (e *env) hasMembers(site types.Type, name string, at diag.Span) bool {
	basic, ok := site.(types.Basic)
	if ok && basic != types.Invalid && name != "" {
		e.errorf(codeBadOperand, at, "%s has no members, so it has no %s", site, name)
	}
	return !ok && name != ""
}

// fieldOf returns the accessible field of site with that name, or else one that is not accessible.
func (e *env) fieldOf(site types.Type, name string, through types.Type, at diag.Span) (f, hidden *types.Field) {
	var accessible []*types.Field
	for _, f := range e.u.FindFields(site, name) {
		if e.canAccess(f.Owner, f.Flags, through) {
			accessible = append(accessible, f)
		} else {
			hidden = f
		}
	}
	if len(accessible) == 0 {
		return nil, hidden
	}
	return e.oneField(accessible, at), nil
}

func (e *env) oneField(found []*types.Field, at diag.Span) *types.Field {
	if len(found) > 1 {
		e.errorf(codeAmbiguousCall, at, "the field %s could be that of %s or of %s", found[0].Name, found[0].Owner, found[1].Owner).
			Helpf("name the class before it")
	}
	return found[0]
}

// access builds a use of the field f of x, which is nil where no instance is involved.
func (e *env) access(x typed.Expr, site types.Type, f *types.Field, at diag.Span, u use, qualified bool) typed.Expr {
	t := e.u.FieldType(site, f)
	if types.IsInvalid(t) {
		return e.bad(at)
	}
	e.lint.UseField(e.source, at, f)
	if u != reading {
		e.writes = e.lint.Assign(e.writes, e.source, at, f)
	}
	if _, isThis := x.(*typed.This); u == reading && (x == nil || isThis) {
		if c := f.Constant(); c != nil {
			return constant(at, t, c)
		}
	}
	if f.Flags.Has(types.Static) && e.constructsEnum(f.Owner) {
		e.errorf(codeForwardReference, at, "the static field %s has no value yet while the constants of %s are being created", f.Name, f.Owner)
	}
	var from *types.Class
	if f.Flags.Has(types.Static) {
		from = qualifier(site, f.Owner)
	}
	ref := func(t types.Type) typed.Expr {
		return &typed.FieldRef{Value: value(at, t), X: x, Field: f, From: from, Qualified: qualified}
	}
	if u != reading {
		return ref(t)
	}
	return e.restore(f.Type, e.u.Capture(t), ref)
}

// qualifier returns the class through which a static member of owner is used (JLS 13.1). Owner itself may be one that
// the code has no access to.
func qualifier(site types.Type, owner *types.Class) *types.Class {
	if c := classOf(types.Erase(site)); c != nil && c.IsSubclassOf(owner) {
		return c
	}
	return owner
}

// constructsEnum reports whether the code runs as part of creating a constant of c (JLS 8.9.2).
func (e *env) constructsEnum(c *types.Class) bool {
	return c.Kind == types.KindEnum && (e.code.initialiser || e.code.inInitialiser) && !e.static && e.class.sym.IsSubclassOf(c)
}

func (e *env) canAccess(owner *types.Class, flags types.Flags, through types.Type) bool {
	return types.CanAccessMember(e.class.sym, owner, flags, through)
}

// memberSpan returns the span of a member's name, or from the dot if that ends the line before.
func (e *env) memberSpan(dot diag.Span, name syntax.Name) diag.Span {
	if dot.End == name.Start || dot == (diag.Span{}) {
		return name.Span()
	}
	return dot.To(name.Span())
}
