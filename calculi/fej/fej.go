// Package fej is Featherweight eJava (Warth and Millstein, 2006): Featherweight Java with interfaces and expanders,
// which add fields, methods and interfaces to a class from outside it.
//
// It is meant to be read beside the paper. syntax.go and parse.go have section 3, subtype.go section 4, reduction.go
// section 5, typing.go and declaration.go section 6, and lookup.go the auxiliary definitions of both. What the paper
// takes from Featherweight Java is shared with the other calculi, and only given its names here. exports.go says what
// a dependent may rely on.
package fej

import (
	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
)

// New returns the calculus.
func New() calculi.Language {
	c := &fj.Calculus{Name: "fej", Extension: ".fej", Grammar: grammar(), Rules: rules{}, Storage: fj.Outlines(entries)}
	return c.Language()
}

const (
	codeSyntax        diag.Code = "syntax-error"
	codeNotExpanded   diag.Code = "peel-not-expanded"
	codeNotValue      diag.Code = "default-not-a-value"
	codeBlockClass    diag.Code = "of-block-not-subtype"
	codeBlockAdds     diag.Code = "of-block-adds-member"
	codeUnimplemented diag.Code = "interface-not-implemented"
)

type rules struct{}

func (rules) Declarations(s *fj.Scope) {
	j := newJudge(s)
	for _, d := range s.Release().Table.Decls {
		switch d := d.(type) {
		case *fj.Class:
			j.cOK(d)
		case *fj.Interface:
			j.iOK(d)
		case *expander:
			j.xOK(d)
		}
	}
}

func (rules) Exports(s *fj.Scope) *fj.Table                { return s.Release().Table }
func (rules) Expression(s *fj.Scope, t fj.Term) fj.Type    { return newJudge(s).TypeOf(nil, t) }
func (rules) Subtype(s *fj.Scope, sub, super fj.Type) bool { return tables{s}.IsSubtype(sub, super) }
func (rules) Start(s *fj.Scope) fj.Semantics               { return newReducer(s) }
