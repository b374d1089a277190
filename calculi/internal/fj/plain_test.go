package fj_test

import (
	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/scan"
)

// plain returns the least calculus with all the shared parts: classes, primitives, and `trait T extends U { int m(); }`.
func plain() calculi.Language {
	return (&fj.Calculus{
		Name: "plain", Extension: ".plain", Rules: rules{}, Storage: fj.Outlines(entries),
		Grammar: fj.Grammar{Primitives: true, Keywords: []string{"trait"}, TypeKinds: []fj.Kind{"trait"}, Decl: readTrait},
	}).Language()
}

func check(text string) (calculi.Program, diag.List) {
	return calculi.Check(plain(), diag.NewSource("test.plain", text))
}

type trait struct {
	fj.Name
	supers  []*fj.Ref
	methods []*fj.Method
}

func (t *trait) Declares() (fj.Name, fj.Kind) { return t.Name, "trait" }
func (t *trait) Parents() []*fj.Ref           { return t.supers }

func readTrait(p *fj.Parser) fj.Decl {
	if !p.GotWord("trait") {
		return nil
	}
	t := &trait{Name: p.Name("a name")}
	for more := p.GotWord("extends"); more; more = p.Got(scan.Comma) {
		t.supers = append(t.supers, p.RefTo("trait"))
	}
	p.Block(func() {
		t.methods = append(t.methods, p.Signature(p.Binding()))
		p.Want(scan.Semi)
	})
	return t
}

func entries(s *fj.Scope, d fj.Decl) []fj.Entry {
	if c, ok := d.(*fj.Class); ok {
		return s.ClassEntries(c, s.ClassFields(c.Self()))
	}
	t := d.(*trait)
	all := []fj.Entry{fj.DeclEntry(t)}
	for _, m := range t.methods {
		e := fj.MethodEntry(t.Text, m)
		e.Obliges = true
		all = append(all, e)
	}
	return all
}

type system struct{ *fj.Judge }

func judge(s *fj.Scope) *fj.Judge {
	j := &fj.Judge{Scope: s, Names: fj.TypingNames{
		Var: "T-Var", Field: "T-Field", Invk: "T-Invk", New: "T-New",
		UCast: "T-UCast", DCast: "T-DCast", SCast: "T-SCast", Method: "T-Method", Class: "T-Class",
	}}
	j.System = system{j}
	return j
}

func (s system) Form(g *fj.Env, t fj.Term) (string, fj.Type) { return s.Plain(g, t) }
func (s system) IsSubtype(sub, super fj.Type) bool           { return s.Subclass(sub, super) }
func (s system) Fields(t fj.Type) []fj.Binding               { return s.ClassFields(t) }
func (s system) Mtype(m string, t fj.Type) *fj.Method        { return s.ClassMtype(m, t) }
func (s system) Methods(t fj.Type) []*fj.Method              { return s.ClassMethods(t) }

type rules struct{}

func (rules) Declarations(s *fj.Scope) {
	for _, c := range s.Release().Table.Classes {
		judge(s).CheckClass(c, c.Self(), nil)
	}
}

func (rules) Exports(s *fj.Scope) *fj.Table                { return s.Release().Table }
func (rules) Expression(s *fj.Scope, t fj.Term) fj.Type    { return judge(s).TypeOf(nil, t) }
func (rules) Subtype(s *fj.Scope, sub, super fj.Type) bool { return judge(s).Subtype(sub, super) }
func (rules) Start(s *fj.Scope) fj.Semantics {
	return fj.NewReducer(s, fj.ReductionNames{Field: "E-Proj", Invk: "E-Invk", Cast: "E-Cast", Step: "E-", Context: "EC-"})
}
