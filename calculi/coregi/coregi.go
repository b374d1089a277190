// Package coregi is CoreGI, the calculus of Stefan Wehr's "JavaGI: A Language with Generalized Interfaces": generic
// classes, and interfaces that are implemented from outside a class, under conditions, and for several types at once.
//
// The syntax and the declarations are in internal/gi, entailment and subtyping in internal/entail, the well-formedness
// criteria in internal/wf, and the typing rules in internal/typing. This package puts those in order, and adds the
// dynamic semantics: method lookup in dispatch.go and evaluation in reduction.go.
//
// Typing sees the implementations of a release and of its transitive imports. Dispatch, casts and the WF-PROG criteria
// see those of the combined program: every release of a file, or of a build.
package coregi

import (
	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/coregi/internal/entail"
	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/coregi/internal/typing"
	"github.com/batak-lang/batak/calculi/coregi/internal/wf"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

const name = "coregi"

// New returns the calculus. In a [calculi.Build], the criteria for the combined program are checked with the root,
// which is the release whose Through is empty.
func New() calculi.Language {
	c := &fj.Calculus{
		Name: name, Extension: "." + name, Grammar: gi.Grammar(), Rules: rules{}, Storage: fj.Outlines(gi.Entries), Acyclic: "WF-PROG-5",
	}
	return c.Language()
}

type rules struct{}

// Declarations puts the criteria first: typing needs them to end, and would only echo their errors.
func (rules) Declarations(s *fj.Scope) {
	t := gi.Visible(s)
	if wf.Declarations(t); !s.Failed() && s.Completes() {
		wf.Program(gi.Whole(s))
	}
	if s.Failed() {
		s.Stop()
		return
	}
	typing.Declarations(t)
}

// tableFor returns what a term can see. One that evaluation has made may hold the bodies of any release.
func tableFor(s *fj.Scope) *gi.Table {
	if s.Evaluating() {
		return gi.Whole(s)
	}
	return gi.Visible(s)
}

func (rules) Expression(s *fj.Scope, t fj.Term) fj.Type { return typing.Expression(tableFor(s), t) }
func (rules) Exports(s *fj.Scope) *fj.Table             { return s.Release().Table }
func (rules) Start(s *fj.Scope) fj.Semantics            { return newReducer(s) }

func (rules) Subtype(s *fj.Scope, sub, super fj.Type) bool {
	return entail.New(tableFor(s)).Subtype(sub, super)
}

// Kin lets a message say when two types differ by the major of a class or an interface.
func (rules) Kin(s *fj.Scope, found, wanted fj.Type) (has, wants []fj.ClassName) {
	return entail.New(tableFor(s)).Kin(found, wanted)
}
