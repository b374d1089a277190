package decl

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/syntax"
)

// CheckTypeAnnotations checks and returns the annotations that stand directly on n, if that is a type or a type
// parameter (JLS 9.7.4).
func (s *Scope) CheckTypeAnnotations(n syntax.Node, report *diag.List) []*syntax.Annotation {
	rs, on := s.resolver(report), OnType
	var own []*syntax.Annotation
	switch n := n.(type) {
	case *syntax.TypeParam:
		own, on = n.Annotations, OnType|onTypeParameter
	case *syntax.PrimitiveType:
		own = n.Annotations
	case *syntax.ArrayType:
		own = n.Annotations
	case *syntax.WildcardType:
		own = n.Annotations
	case *syntax.ClassType:
		for i, part := range n.Parts {
			if len(part.Annotations) > 0 && rs.checkAnnotatable(part.Annotations[0], n, i) {
				rs.annotations(part.Annotations, on)
			}
			own = append(own, part.Annotations...)
		}
		return own
	}
	rs.annotations(own, on)
	return own
}

// CheckAnnotatedType checks that the type of a declaration can take those of its annotations that apply to types alone.
func (s *Scope) CheckAnnotatedType(annotations []*syntax.Annotation, t syntax.Type, report *diag.List) {
	if named, ok := t.(*syntax.ClassType); ok && len(named.Parts) == 1 {
		return // A simple name takes any, so nothing need be resolved.
	}
	for _, a := range annotations {
		if _, targets, _ := s.resolver(new(diag.List)).annotation(a); targets&^onTypeParameter == OnType {
			s.resolver(report).checkStartAnnotatable(a, t)
			return
		}
	}
}

func (rs resolver) checkStartAnnotatable(a *syntax.Annotation, t syntax.Type) {
	switch t := t.(type) {
	case *syntax.ArrayType:
		rs.checkStartAnnotatable(a, t.Elem)
	case *syntax.ClassType:
		rs.checkAnnotatable(a, t, 0)
	case *syntax.VarType:
		rs.errorf(CodeBadAnnotation, a.Span(), "this annotation applies to a type, and var is not one").Helpf("write the type")
	}
}

// checkAnnotatable reports whether a part of t is a type. A namespace is not, nor is the class before a static member.
func (rs resolver) checkAnnotatable(a *syntax.Annotation, t *syntax.ClassType, part int) bool {
	for c, i := rs.scope.ClassNamed(t), len(t.Parts)-1; c != nil && i > part; c, i = c.Enclosing, i-1 {
		if !c.IsInner() {
			rs.errorf(CodeBadAnnotation, a.Span(), "%s only says where to find %s, so it cannot be annotated", t.Parts[part].Name.Text, c.SimpleName).
				Helpf("move the annotation to just before %s", c.SimpleName)
			return false
		}
	}
	return true
}
