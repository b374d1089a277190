package translate

import (
	"fmt"
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
)

const codeOutside diag.Code = "outside-fragment"

// A survey looks for what CoreGI♭ lacks. It reads only declarations: a term with type arguments or a static call needs
// a declaration that is outside too.
type survey struct {
	table    *gi.Table
	problems diag.List
}

// outside returns an error for each declaration whose header is outside, and for each such method of the others.
func outside(table *gi.Table) diag.List {
	s := &survey{table: table}
	for _, c := range table.Classes {
		if s.plain(c.Pos, "the class "+c.Text, c.Params, c.Where) {
			s.methods(c.Methods)
		}
	}
	for _, d := range table.Interfaces {
		if s.plain(d.Pos, "the interface "+d.Text, d.Params, d.Where) && s.oneHead(d) {
			s.methods(d.Methods)
		}
	}
	for _, d := range table.Implementations {
		// Whatever its methods have that is outside, their interface has too.
		s.plain(d.Pos, "this implementation", d.Params, d.Where)
	}
	if s.problems == nil { // results can be compared only once they have no type variables
		s.invariantResults()
	}
	s.problems.Sort()
	return s.problems
}

func (s *survey) refuse(at fj.Pos, construct, found, remedy string) {
	s.problems.Add(at.Errorf(codeOutside, "%s are outside CoreGI♭, the fragment that translates to iFJ: %s", construct, found)).
		Helpf("%s; `batak run` takes the program as it is", remedy)
}

// plain reports whether something has neither type parameters nor constraints.
func (s *survey) plain(at fj.Pos, what string, params []gi.Var, where []gi.Clause) bool {
	switch {
	case len(params) > 0:
		s.refuse(at, "type parameters", what+" has "+gi.Angled(params), "use Object or an interface in their place")
	case len(where) > 0:
		s.constraint(what, where[0])
	default:
		return true
	}
	return false
}

func (s *survey) constraint(what string, c gi.Clause) {
	s.refuse(c.Pos, "constraints", fmt.Sprintf("%s has `%s`", what, c.Constraint), "remove the constraint")
}

// oneHead reports whether an interface has one implementing type, whose constraints are all superinterfaces.
func (s *survey) oneHead(d *gi.Interface) bool {
	if len(d.Heads) > 1 {
		s.refuse(d.Pos, "multi-headed interfaces", fmt.Sprintf("%s has %d implementing types", d.Text, len(d.Heads)), "write an interface for each")
		return false
	}
	for _, c := range d.Supers {
		if c.Constraint.(gi.Implements).Types != gi.ListOf(d.Heads...) {
			s.constraint("the interface "+d.Text, c)
			return false
		}
	}
	return true
}

func (s *survey) methods(methods gi.Methods) {
	for _, m := range methods {
		if m.Static {
			s.refuse(m.Pos, "static interface methods", m.Text+" is one", "make it a method of a class")
			continue
		}
		if !s.plain(m.Pos, "the method "+m.Text, m.Sig.TypeParams, m.Sig.Where) {
			continue
		}
		written := slices.Insert(fj.Map(m.Sig.Params, func(p fj.Binding) fj.TypeExpr { return p.Type }), 0, m.Sig.Result)
		if i := slices.IndexFunc(written, func(t fj.TypeExpr) bool { return len(gi.FreeVars(t.Type())) > 0 }); i >= 0 {
			s.refuse(written[i].At(), "explicit implementing types", fmt.Sprintf("the signature of %s has %s", m.Text, written[i].Type()),
				"write the name of the interface there")
		}
	}
}

// invariantResults is definition 4.23.
func (s *survey) invariantResults() {
	compare := func(m, above *gi.Method, owner fj.Type) {
		if found, wanted := m.Sig.Result.Type(), above.Sig.Result.Type(); found != wanted {
			s.refuse(m.Sig.Result.At(), "covariant return types", fmt.Sprintf("%s gives %s here, but %s in %s", m.Text, found, wanted, owner),
				"declare the result as "+wanted.String())
		}
	}
	for _, c := range s.table.Classes {
		for _, m := range c.Methods {
			if above, owner, _ := s.table.ClassMethod(m.Text, c.Super); above != nil {
				compare(m, above, owner)
			}
		}
	}
	for _, d := range s.table.Implementations {
		for _, m := range d.Methods {
			compare(m, s.table.Interface(d.Iface.Name).Methods.Find(m.Text), d.Iface)
		}
	}
}
