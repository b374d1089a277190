// Package wf checks CoreGI's well-formedness criteria: those of section 3.5.3 of Stefan Wehr's "JavaGI: A Language with
// Generalized Interfaces", in the decidable forms of section 3.7.3 and appendix B.7. Each is a function with its name,
// but for WF-PROG-5, which package fj checks for every calculus before a [gi.Table] can be made.
//
// The criteria make entailment end, give every term a least type, and give every call one best implementation. Later
// ones rely on earlier ones, so they run in stages, and a stage with an error is the last. Within a stage, whatever an
// error has blamed is left alone, so that one mistake gives one error.
package wf

import (
	"fmt"
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/entail"
	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
)

type checker struct {
	table   *gi.Table
	empty   *entail.Env
	indexes map[fj.ClassName]*index
	errors  int
}

func newChecker(t *gi.Table) *checker {
	return &checker{table: t, empty: entail.New(t), indexes: map[fj.ClassName]*index{}}
}

// Declarations checks the criteria that concern the table's home release alone, which are all but WF-PROG-1 to 4.
// That includes every type environment that the release declares. Typing may run only if it reports no error.
func Declarations(t *gi.Table) {
	c := newChecker(t)
	home := release{own(c, t.Classes), own(c, t.Interfaces), own(c, t.Implementations)}
	for _, stage := range []func(release){c.shapes, c.hierarchy, c.interfaceEnvironments, c.otherEnvironments, c.superinterfaces} {
		if stage(home); c.errors > 0 {
			return
		}
	}
}

// Program checks WF-PROG-1 to 4 on all the implementations of a table whose releases have each passed [Declarations].
func Program(t *gi.Table) {
	c := newChecker(t)
	for _, d := range t.Interfaces {
		if len(t.ImplementationsOf(d.Self().Name)) > 1 {
			c.coherent(d)
		}
	}
}

// A release is the declarations under check.
type release struct {
	classes         []*gi.Class
	interfaces      []*gi.Interface
	implementations []*gi.Implementation
}

func own[D fj.Decl](c *checker, all []D) []D {
	return slices.DeleteFunc(slices.Clone(all), func(d D) bool { return !c.isHome(d) })
}

func (c *checker) isHome(d fj.Decl) bool { return d.At().Release == c.table.Scope.Home }

// shapes checks what can be seen without any judgement.
func (c *checker) shapes(r release) {
	for _, d := range r.classes {
		c.wfClass1(d)
		c.wfClass2(d)
	}
	for _, d := range r.interfaces {
		c.wfIface1(d)
		c.wfIface2(d)
		c.wfIface3(d)
	}
	c.uniqueMethodNames(r.interfaces)
	for _, d := range r.implementations {
		c.wfImpl3(d)
	}
	c.wfTenv2(r.classes)
}

// hierarchy checks what needs polarities and dispatch types, which WF-IFACE-2 and 3 give their meaning.
func (c *checker) hierarchy(r release) {
	verdicts := map[*gi.Interface]bool{}
	for _, d := range r.interfaces {
		c.inheritsWell(d, verdicts)
	}
	for _, d := range r.implementations {
		c.wfImpl2(d)
	}
}

// superinterfaces comes last, since it needs entailment in full.
func (c *checker) superinterfaces(r release) { c.wfImpl1(r.implementations) }

func (c *checker) fail(criterion string, code diag.Code, at fj.Pos, format string, args ...any) *diag.Diagnostic {
	c.errors++
	return c.table.Scope.Fail(criterion, code, at, format, args...)
}

// distinct reports each name that repeats an earlier one.
func (c *checker) distinct(criterion, kind string, names []fj.Name) {
	if !c.table.Scope.Distinct(criterion, kind, names) {
		c.errors++
	}
}

// place returns "file:line", for a note about something away from the error.
func place(at fj.Pos) string {
	return fmt.Sprintf("%s:%d", at.Source.Name, at.Source.Line(at.Span.Start))
}
