package body

import (
	"slices"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// add puts those uses that apply to a target on one part of a type.
func (a *annotator) add(site typed.TypeSite, path []typed.TypeStep, uses []placeable, on decl.Target) {
	for _, annotation := range a.placed(uses, on) {
		a.Types = append(a.Types, typed.TypeAnnotation{Annotation: annotation, Site: site, Path: path})
	}
}

// typ collects the annotations in t, which path leads to. Leading are those among the modifiers of t's declaration:
// any that applies to types stands on the first name in t (JLS 9.7.4).
func (a *annotator) typ(site typed.TypeSite, path []typed.TypeStep, t syntax.Type, leading []placeable) {
	if !isAnnotated(t) && !slices.ContainsFunc(leading, func(u placeable) bool { return u.targets&decl.OnType != 0 }) {
		return
	}
	switch t := t.(type) {
	case *syntax.PrimitiveType:
		a.add(site, path, slices.Concat(leading, a.uses(t.Annotations)), decl.OnType)
	case *syntax.ArrayType:
		a.add(site, path, a.uses(t.Annotations), decl.OnType)
		path = into(path, typed.TypeStep{Kind: typed.IntoElement})
		if _, ok := t.Elem.(*syntax.ClassType); ok { // javac 17 takes no step into an inner class for these
			a.add(site, path, leading, decl.OnType)
			leading = nil
		}
		a.typ(site, path, t.Elem, leading)
	case *syntax.WildcardType:
		a.add(site, path, a.uses(t.Annotations), decl.OnType)
		a.typ(site, into(path, typed.TypeStep{Kind: typed.IntoBound}), t.Bound, nil)
	case *syntax.ClassType:
		a.classType(site, path, t, a.scope.ClassNamed(t), leading)
	}
}

// classType collects the annotations in t, which names c. A path counts from the outermost class that c needs an
// instance of, whether that is written or not.
func (a *annotator) classType(site typed.TypeSite, path []typed.TypeStep, t *syntax.ClassType, c *types.Class, leading []placeable) {
	for i, part := range t.Parts {
		here := intoInner(path, depthOf(c)-(len(t.Parts)-1-i))
		a.add(site, here, slices.Concat(leading, a.uses(part.Annotations)), decl.OnType)
		leading = nil
		for n, arg := range part.Args {
			a.typ(site, into(here, typed.TypeStep{Kind: typed.IntoArgument, Argument: n}), arg, nil)
		}
	}
}

// param collects the annotations in the type of a parameter or a component, and returns those of its own that apply
// to a target.
func (a *annotator) param(site typed.TypeSite, p *syntax.Param, on decl.Target) []typed.Annotation {
	written, t := p.Modifiers.Annotations, p.Type
	// The parser puts the annotations before `...` among the modifiers.
	i := slices.IndexFunc(written, func(w *syntax.Annotation) bool { return w.Start > t.Span().Start })
	if i < 0 {
		i = len(written)
	}
	uses := a.uses(written[:i])
	if p.Varargs && (len(written) > 0 || isAnnotated(t)) {
		t = withEllipsis(t, written[i:])
	}
	a.typ(site, nil, t, uses)
	return a.placed(uses, on)
}

// withEllipsis adds the dimension that `...` stands for. Being written last, it is the innermost (JLS 10.2).
func withEllipsis(t syntax.Type, annotations []*syntax.Annotation) syntax.Type {
	if array, ok := t.(*syntax.ArrayType); ok {
		return &syntax.ArrayType{Annotations: array.Annotations, Elem: withEllipsis(array.Elem, annotations)}
	}
	return &syntax.ArrayType{Annotations: annotations, Elem: t}
}

func (a *annotator) typeParams(own, bound typed.SiteKind, params []*syntax.TypeParam, vars []*types.TypeVar) {
	for i, p := range params {
		a.add(typed.TypeSite{Kind: own, Index: i}, nil, a.uses(p.Annotations), onAnything)
		for n, t := range p.Bounds {
			if !isAnnotated(t) {
				continue
			}
			if first, ok := types.Components(vars[i].Upper)[0].(*types.Named); ok && first.Class.IsInterface() {
				n++
			}
			a.typ(typed.TypeSite{Kind: bound, Index: i, Bound: n}, nil, t, nil)
		}
	}
}

// anonymous collects the annotations in the type after new, which is the class's supertype.
func (a *annotator) anonymous(d *decl.Class) {
	if d.Created == nil || !isAnnotated(d.Created) {
		return
	}
	header := d.Symbol.Header()
	site, super := typed.TypeSite{Kind: typed.Supertype, Index: -1}, header.Super
	if len(header.Interfaces) > 0 {
		site.Index, super = 0, header.Interfaces[0]
	}
	a.scope = a.env.scope
	a.classType(site, nil, d.Created, super.Class, nil)
}

// isAnnotated reports whether an annotation stands anywhere in t, which may be nil.
func isAnnotated(t syntax.Type) bool {
	switch t := t.(type) {
	case *syntax.PrimitiveType:
		return len(t.Annotations) > 0
	case *syntax.ArrayType:
		return len(t.Annotations) > 0 || isAnnotated(t.Elem)
	case *syntax.WildcardType:
		return len(t.Annotations) > 0 || isAnnotated(t.Bound)
	case *syntax.ClassType:
		for i := range t.Parts {
			if part := &t.Parts[i]; len(part.Annotations) > 0 || slices.ContainsFunc(part.Args, isAnnotated) {
				return true
			}
		}
	}
	return false
}

// depthOf counts the enclosing instances of c, which is nil for a type variable.
func depthOf(c *types.Class) (depth int) {
	for ; c != nil && c.IsInner(); c = c.Enclosing {
		depth++
	}
	return depth
}

func into(path []typed.TypeStep, step typed.TypeStep) []typed.TypeStep {
	return append(slices.Clip(path), step)
}

func intoInner(path []typed.TypeStep, depth int) []typed.TypeStep {
	for range depth {
		path = into(path, typed.TypeStep{Kind: typed.IntoInner})
	}
	return path
}
