// Package core is the Batak Java calculus: chapter 4 of Lubis's thesis on Batak Java (2019), with its gaps closed.
//
// It is meant to be read beside that chapter. lookup.go has the auxiliary definitions, reduction.go section 4.2, and
// typing.go, declaration.go and interface.go section 4.3. Each rule is a function with the rule's name. A comment
// that begins "Repair" marks a departure, and docs/calculi/calculus.md shows the program that calls for it.
//
// The package shares no rule with batak's production checker or its virtual machine, so each can test the other.
package core

import (
	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
)

// New returns the calculus.
func New() calculi.Language {
	c := &fj.Calculus{
		Name: "core", Extension: ".batak",
		Grammar: fj.Grammar{Explicit: true, Interface: func(p *fj.Parser) []fj.Decl { return notation{Parser: p}.classes() }},
		Storage: storage{},
	}
	c.Rules = rules{c}
	return c.Language()
}

const (
	codeNewNotExported   diag.Code = "new-not-exported"
	codeExtendsWithout   diag.Code = "extends-without-new"
	codeMissingInterface diag.Code = "missing-interface"
	codeDuplicateRelease diag.Code = "duplicate-release"
	codeEntryMismatch    diag.Code = "interface-mismatch"
	codeEntryUndeclared  diag.Code = "interface-undeclared"
	codeEntryHidden      diag.Code = "interface-hidden-class"
	codeSyntax           diag.Code = "syntax-error"
)

type rules struct{ calculus *fj.Calculus }

// A judge applies the typing rules from one release.
type judge struct {
	tables
	calculus *fj.Calculus
}

func (r rules) judge(s *fj.Scope) judge { return judge{tables{s}, r.calculus} }

func (r rules) Declarations(s *fj.Scope) {
	for _, c := range s.Release().Table.Classes {
		r.judge(s).tClass(c)
	}
}

func (r rules) Exports(s *fj.Scope) *fj.Table             { return r.judge(s).exports() }
func (r rules) Expression(s *fj.Scope, t fj.Term) fj.Type { return r.judge(s).expTyp(t) }

func (rules) Subtype(s *fj.Scope, sub, super fj.Type) bool { return s.Subclass(sub, super) }

func (rules) Start(s *fj.Scope) fj.Semantics {
	return &reducer{tables{s}, map[access]int{}, map[access]*fj.Method{}}
}
