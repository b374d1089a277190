package entail

import (
	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
)

// MaxGoalGrowth is how much more deeply the types of a goal may nest than those of the question that led to it. The
// goal cache ends every search in a program that meets WF-TENV-2 and WF-IMPL-3; this limit ends the others.
const MaxGoalGrowth = 2000

// A Proof is a derivation. Those of one environment share their subproofs.
type Proof struct {
	Rule     string
	Goal     gi.Constraint // an Extends stands for the subtyping judgement too
	Premises []*Proof
}

// String returns the conclusion of p, without Δ.
func (p *Proof) String() string {
	if c, ok := p.Goal.(gi.Extends); ok && p.Rule != entAlgExtends {
		return "⊢ " + c.Sub.String() + " ≤ " + c.Super.String()
	}
	return "⊩ " + p.Goal.String()
}

const entAlgExtends = "ENT-ALG-EXTENDS"

// A Failure says why a goal does not hold.
type Failure struct {
	Goal gi.Constraint
	// Via is an implementation that would do but for one of its conditions, and Cause is why that fails. Both are nil if
	// no implementation fits.
	Via   *gi.Implementation
	Cause *Failure
	// Circular says that the goal was needed for its own proof.
	Circular bool
	// TooLarge says that the search was given up at [MaxGoalGrowth].
	TooLarge bool
}

// maxNotes bounds the implementations that a message follows on its way to the constraint that is missing.
const maxNotes = 4

// Trail notes in d the implementations that lead from f to its root, and returns the goal there.
func (f *Failure) Trail(d *diag.Diagnostic) gi.Constraint {
	for notes := 0; f.Cause != nil; f, notes = f.Cause, notes+1 {
		if notes < maxNotes-1 || f.Cause.Cause == nil {
			d.Notef("`%s` applies only if `%s`", f.Via, f.Cause.Goal)
		}
	}
	if f.Circular {
		d.Notef("`%s` could be proved only from itself", f.Goal)
	}
	return f.Goal
}

// Entails is Δ ⊩ c.
func (e *Env) Entails(c gi.Constraint) bool {
	proof, _ := e.Prove(c)
	return proof != nil
}

// Subtype is Δ ⊢ sub ≤ super.
func (e *Env) Subtype(sub, super gi.Type) bool {
	return e.Kernel(sub, super) || e.Entails(gi.Extends{Sub: sub, Super: super})
}

// Prove is ENT-ALG-MAIN. One of its results is nil.
func (e *Env) Prove(c gi.Constraint) (*Proof, *Failure) {
	s := e.newSearch(c.Mentions())
	proof, failure := s.entails(c)
	if s.tooLarge {
		return nil, &Failure{Goal: c, TooLarge: true}
	}
	return proof, failure
}

// Complete is entailment for a constraint with optional types, as a call of an interface's method needs it. For each
// implementing type, lower has the types that must be below it, which may be none. Complete proves each constraint on
// iface that an assumption, an interface type or an implementation gives for such types. If there is none, the failure
// has no Goal.
//
// ALG-MTYPE-IFACE tries every combination of upper bounds. Starting from the candidates finds the same signatures
// without that product: a lower type that ENT-UP would add is in a negative place, and so is no method's result.
func (e *Env) Complete(iface fj.ClassName, lower [][]gi.Type) (proofs []*Proof, failure *Failure) {
	p := pattern{heads: make([][]gi.Type, len(lower)), iface: gi.IfaceType{Name: iface}, anyArgs: true}
	var mentioned []gi.Type
	for i, types := range lower {
		if len(types) == 0 {
			continue
		}
		if p.heads[i] = e.upperBounds(types); len(p.heads[i]) == 0 {
			return nil, &Failure{}
		}
		mentioned = append(mentioned, types...)
	}
	s, failure := e.newSearch(mentioned), &Failure{}
	for _, c := range e.candidates(p) {
		switch premises, cause := s.establish(c); {
		case s.tooLarge:
			return nil, &Failure{TooLarge: true}
		case cause == nil:
			proofs = append(proofs, &Proof{"ENT-NIL-ALG-" + c.rule, c.provides, premises})
		default:
			failure = &Failure{Via: c.impl, Cause: cause}
		}
	}
	if proofs == nil {
		return nil, failure
	}
	return proofs, nil
}

// A goal is an implementation constraint with the paper's β.
type goal struct {
	gi.Implements
	freely bool
}

// A search answers one question.
type search struct {
	*Env
	underWay map[gi.Implements]bool // the goal cache 𝒢
	// A goal may fail only because another is under way, so failures are kept no longer than until the next success.
	// That is enough to spare the search from trying every path to a goal.
	failed   map[goal]*Failure
	maxDepth int
	tooLarge bool
}

func (e *Env) newSearch(question []gi.Type) *search {
	return &search{Env: e, underWay: map[gi.Implements]bool{}, failed: map[goal]*Failure{}, maxDepth: depth(question) + MaxGoalGrowth}
}

func depth(types []gi.Type) int { return gi.ListOf(types...).Depth() }

func (s *search) entails(c gi.Constraint) (*Proof, *Failure) {
	if r, ok := c.(gi.Implements); ok {
		return s.implements(goal{r, false})
	}
	proof, failure := s.subAlg(c.(gi.Extends))
	if failure != nil {
		return nil, failure
	}
	return &Proof{entAlgExtends, c, []*Proof{proof}}, nil
}

// subAlg is SUB-ALG-KERNEL and SUB-ALG-IMPL.
func (s *search) subAlg(c gi.Extends) (*Proof, *Failure) {
	if s.Kernel(c.Sub, c.Super) {
		return &Proof{Rule: "SUB-ALG-KERNEL", Goal: c}, nil
	}
	k, ok := c.Super.(gi.IfaceType)
	if !ok || len(s.table.Interface(k.Name).Heads) != 1 {
		return nil, &Failure{Goal: c}
	}
	proof, failure := s.implements(goal{gi.Implements{Types: gi.ListOf(c.Sub), Iface: k}, true})
	if failure != nil {
		return nil, failure
	}
	return &Proof{"SUB-ALG-IMPL", c, []*Proof{proof}}, nil
}

func (s *search) implements(g goal) (*Proof, *Failure) {
	if proof, failure := s.proved[g], s.failed[g]; proof != nil || failure != nil {
		return proof, failure
	}
	failure := &Failure{Goal: g.Implements}
	if s.tooLarge = s.tooLarge || depth(g.Mentions()) > s.maxDepth; s.tooLarge {
		return nil, failure
	}
	for _, c := range s.candidates(s.entAlgLift(g.Implements, g.freely)) {
		if c.impl != nil && s.underWay[c.provides] {
			failure.Circular = true
			continue
		}
		premises, cause := s.establish(c)
		if cause == nil {
			s.proved[g] = &Proof{"ENT-ALG-" + c.rule, g.Implements, premises}
			clear(s.failed)
			return s.proved[g], nil
		}
		failure.Via, failure.Cause = c.impl, cause
	}
	s.failed[g] = failure
	return nil, failure
}

// establish proves the conditions of c, or returns why one fails.
func (s *search) establish(c candidate) (premises []*Proof, cause *Failure) {
	if len(c.conditions) == 0 {
		return nil, nil
	}
	s.underWay[c.provides] = true
	defer delete(s.underWay, c.provides)
	for _, condition := range c.conditions {
		proof, failure := s.entails(condition)
		if failure != nil {
			return nil, failure
		}
		premises = append(premises, proof)
	}
	return premises, nil
}
