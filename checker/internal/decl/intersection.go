package decl

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// CheckIntersection reports whether one class could have all the types of a cast as its supertypes.
func (s *Scope) CheckIntersection(parts []*types.Named, span diag.Span, report *diag.List) bool {
	return s.resolver(report).checkIntersection(parts, span, "the type of this cast")
}

// checkIntersections checks the type parameters that have several bounds.
func (k *classCheck) checkIntersections(vars []*types.TypeVar, params []*syntax.TypeParam) {
	for i, v := range vars {
		if _, several := v.Upper.(*types.Intersection); several {
			k.checkIntersection(k.universe.ClassBounds(v), params[i].Name.Span(), v.Name)
		}
	}
}

// checkIntersection checks the notional class that has the parts as supertypes and an empty body (JLS 4.9).
func (rs resolver) checkIntersection(parts []*types.Named, span diag.Span, name string) bool {
	if !rs.checkInheritedOnce(parts, span, name) {
		return false
	}
	r := rs.release()
	symbol := types.NewClass(types.ClassID{Release: r.ID(), Namespace: rs.scope.file.Namespace, Name: name}, name, nil)
	symbol.Flags = types.Abstract
	if header := symbol.Header(); parts[0].Class.IsInterface() {
		header.Super, header.Interfaces = r.universe.Object(), parts
	} else {
		header.Super, header.Interfaces = parts[0], parts[1:]
	}
	reported := len(*rs.report)
	notional := &Class{Symbol: symbol, Release: r, Source: rs.scope.Source(), span: span}
	r.notional.Store(symbol, notional)
	(&classCheck{resolver: rs, inheritance: notional.inheritance(), class: notional, blamed: map[string]bool{}}).checkInherited()
	return len(*rs.report) == reported
}
