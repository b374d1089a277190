// Package ifj is iFJ, the target of the translation in chapter 4 of Stefan Wehr's "JavaGI: A Language with Generalized
// Interfaces": Featherweight Java with Java's interfaces, let, and a lookup of dictionaries.
//
// syntax.go and parse.go have section 4.2.1, reduction.go section 4.2.2, and typing.go and declaration.go section 4.2.3.
// lookup.go has subtyping and mtype. What iFJ takes from Featherweight Java is shared with the other calculi, as are
// int, boolean and String.
//
// The designated names are written Wrap^I, Dict^I and Dict^{I,N}, where I and N belong to the same release. No
// identifier has a caret, so they never clash with an ordinary name. The words let, in, cast and getdict are not reserved.
package ifj

import (
	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
)

// New returns the calculus.
func New() calculi.Language {
	c := &fj.Calculus{Name: "ifj", Extension: ".ifj", Grammar: grammar(), Rules: rules{}, Storage: fj.Outlines(entries)}
	return c.Language()
}

const (
	codeSyntax        diag.Code = "syntax-error"
	codeUnimplemented diag.Code = "interface-not-implemented"
	codeDesignated    diag.Code = "bad-designated-name"
	codeNoDictionary  diag.Code = "no-dictionary"
)

type rules struct{}

func (rules) Declarations(s *fj.Scope) {
	j := newJudge(s)
	for _, d := range s.Release().Table.Decls {
		switch d := d.(type) {
		case *fj.Class:
			j.okCdef(d)
		case *fj.Interface:
			j.okIdef(d)
		}
	}
}

func (rules) Exports(s *fj.Scope) *fj.Table                { return s.Release().Table }
func (rules) Expression(s *fj.Scope, t fj.Term) fj.Type    { return newJudge(s).TypeOf(nil, t) }
func (rules) Subtype(s *fj.Scope, sub, super fj.Type) bool { return tables{s}.subtype(sub, super) }
func (rules) Start(s *fj.Scope) fj.Semantics               { return newReducer(s) }
