package fj

import (
	"context"
	"io"
	"iter"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/diag"
)

// A program is releases that have all checked.
type program struct {
	calculus *Calculus
	releases map[ID]*Release
	shown    []*Release // those whose declarations are derived
	final    Term       // may be nil
	missing  error      // says so, if it is
}

func (p *program) scope(home ID) *Scope {
	return &Scope{Home: home, calculus: p.calculus, releases: p.releases, linked: true}
}

func (p *program) home() *Scope { return p.scope(p.final.At().Release) }

func (p *program) start() *machine {
	return &machine{semantics: p.calculus.Rules.Start(p.home()), focus: p.initial(), maxDepth: calculi.MaxDepth}
}

func (p *program) Term() (calculi.Term, error) {
	if p.final == nil {
		return nil, p.missing
	}
	return closedTerm{p, p.initial()}, nil
}

func (p *program) Run(ctx context.Context) (calculi.Term, error) {
	if p.final == nil {
		return nil, p.missing
	}
	value, err := Evaluate(ctx, p.calculus.Rules.Start(p.home()), p.initial(), calculi.MaxDepth)
	if err != nil {
		return nil, err
	}
	return closedTerm{p, value}, nil
}

func (p *program) Steps(ctx context.Context) iter.Seq2[calculi.Step, error] {
	return func(yield func(calculi.Step, error) bool) {
		if p.final == nil {
			yield(calculi.Step{}, p.missing)
			return
		}
		for m := p.start(); m.refocus(); {
			if step, err := p.step(ctx, m); !yield(step, err) || err != nil {
				return
			}
		}
	}
}

func (p *program) step(ctx context.Context, m *machine) (calculi.Step, error) {
	redex := m.focus
	before, mark := m.snapshot()
	rule, err := m.contract(ctx)
	if err != nil {
		return calculi.Step{}, err
	}
	after, _ := m.snapshot()
	return calculi.Step{
		Rule: rule, Congruences: m.congruences(), Detail: m.semantics.Detail(redex),
		Before: closedTerm{p, before}, After: closedTerm{p, after},
		Redex: locate(before, mark), Source: redex.At().Source, Span: redex.At().Span,
	}, nil
}

func (p *program) Derive() (*calculi.Derivation, error) {
	if p.final == nil {
		return nil, p.missing
	}
	proofs, err := derive(p.home(), func(s *Scope) { p.calculus.Rules.Expression(s, p.final) })
	if err != nil {
		return nil, err
	}
	return proofs[0], nil
}

func (p *program) DeriveDeclarations() (all []*calculi.Derivation, err error) {
	for _, r := range p.shown {
		proofs, err := derive(p.scope(r.ID), func(s *Scope) {
			p.calculus.Rules.Declarations(s)
			p.calculus.Rules.Exports(s)
		})
		if err != nil {
			return nil, err
		}
		all = append(all, proofs...)
	}
	return all, nil
}

// derive returns the proofs of the judgements that check makes.
func derive(s *Scope, check func(*Scope)) ([]*calculi.Derivation, error) {
	s.recording = true
	if check(s); s.worded > maxDerivation {
		return nil, diag.Errorf(codeLargeDerivation, nil, diag.Span{}, "the derivation is longer than %d MiB, which is too long to show", maxDerivation>>20).
			Helpf("derive a smaller program; `batak check` has no such limit")
	}
	return s.proofs, nil
}

type closedTerm struct {
	program *program
	term    Term
}

// Open returns the term behind one that a program of this package gave.
func Open(t calculi.Term) Term { return t.(closedTerm).term }

func (t closedTerm) String() string                     { return Show(t.term) }
func (t closedTerm) WriteTo(w io.Writer) (int64, error) { return WriteTo(w, t.term) }

func (t closedTerm) IsValue() bool {
	if _, ok := t.program.calculus.Rules.Start(t.program.home()).(Store); ok {
		_, ok = t.term.(Value)
		return ok
	}
	return isValue(t.term)
}

func (t closedTerm) Type() (calculi.Type, error) {
	s := t.program.home()
	found := t.program.calculus.Rules.Expression(s, t.term)
	if err := s.problems.Err(); err != nil {
		return nil, err
	}
	return closedType{found, t.program}, nil
}

type closedType struct {
	Type
	program *program
}

func (t closedType) SubtypeOf(other calculi.Type) bool {
	super, ok := other.(closedType)
	return ok && super.program == t.program && t.program.calculus.Rules.Subtype(t.program.home(), t.Type, super.Type)
}

func (c *Calculus) noExpression(where string) *diag.Diagnostic {
	example := "new Object()"
	if c.Grammar.Explicit {
		example += " in version 1 of package App"
	}
	return diag.Errorf(codeNoExpression, nil, diag.Span{}, "there is nothing to evaluate: no expression ends %s", where).
		Helpf("add one after the declarations, such as `%s`", example)
}
