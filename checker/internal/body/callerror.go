package body

import (
	"fmt"
	"slices"

	"github.com/batak-lang/batak/checker/internal/message"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

// maxCandidatesShown keeps the message about a much overloaded method short.
const maxCandidatesShown = 6

// diagnoseCall says why r has no answer, given the two candidates that tie if that is why.
// It returns nil where an earlier error is to blame.
func (e *env) diagnoseCall(r *request, best, rival *invocation) *mismatch {
	erroneous := func(op operand) bool { f, ok := op.(finished); return ok && types.IsInvalid(f.Type()) }
	if slices.ContainsFunc(r.args, erroneous) || best != nil && (best.poisoned || rival.poisoned) {
		return nil
	}
	if best != nil {
		return &mismatch{cause: e.newError(codeAmbiguousCall, r.nameAt, "the call of %s is ambiguous", r.what()).
			Notef("it could be %s of %s", best.method, best.method.Owner).
			Notef("it could be %s of %s", rival.method, rival.method.Owner).
			Helpf("cast an argument to choose one")}
	}
	if e.incomplete(r.site) {
		return nil
	}
	failures, hidden := e.tryEach(r)
	if hidden != nil {
		return &mismatch{cause: e.inaccessible(r.nameAt, hidden.String(), hidden.Owner, hidden.Flags)}
	}
	if d := e.missingFromLibrary(r); d != nil {
		return &mismatch{cause: d}
	}
	for _, failure := range failures {
		if found, _ := failure.clash(); found != nil || len(failures) == 1 {
			return failure
		}
	}
	if len(r.candidates) == 0 {
		return &mismatch{cause: e.noCandidates(r)}
	}
	return &mismatch{cause: e.noteOtherMajors(e.listCandidates(r), r)}
}

// noteOtherMajors says so where the call would suit the same class in another major.
func (e *env) noteOtherMajors(d *diag.Diagnostic, r *request) *diag.Diagnostic {
	c := classOf(r.site)
	if c == nil {
		return d
	}
	for _, other := range e.scope.OtherMajors(c) {
		there := constructorRequest(other.Raw(), r.at, r.nameAt)
		if r.name != types.ConstructorName {
			there = e.methodRequest(other.Raw(), r.name, r.at, r.nameAt)
		}
		there.args = r.args
		if inv, _ := e.resolve(there); inv != nil {
			d.Notef("another major takes these arguments: %s of %s", inv.method, other)
		}
	}
	return d
}

// tryEach returns why each candidate with the right number of parameters fails, and one that fails only by its access.
func (e *env) tryEach(r *request) (failures []*mismatch, hidden *types.Method) {
	for _, m := range r.candidates {
		var failure *mismatch
		for p := byLooseCall; p <= byVariableArity; p++ {
			if !hasArity(m, len(r.args), p) {
				continue
			}
			if failure = e.try(new(invocation), r, m, p); failure == nil {
				return nil, m
			}
		}
		if failure != nil && e.canCall(r, m) {
			failures = append(failures, failure)
		}
	}
	return failures, nil
}

func (e *env) noCandidates(r *request) *diag.Diagnostic {
	if r.name != types.ConstructorName {
		return e.unknownMember(r.site, r.name, r.nameAt, true)
	}
	c := classOf(r.site)
	if c.ID.Release.IsJDK() {
		return e.newError(codeInaccessible, r.nameAt, "%s has no constructor that can be called from here", c)
	}
	return e.newError(codeNewNotExported, r.nameAt, "%s does not export new, so no other release can create or extend it", c).
		Helpf("look for a method that returns one: batak interface %s@%d", c.ID.Release.Package, c.ID.Release.Major)
}

func (e *env) listCandidates(r *request) *diag.Diagnostic {
	if m := r.candidates[0]; len(r.candidates) == 1 && !m.Flags.Has(types.Varargs) && len(m.Params) != len(r.args) {
		return e.newError(codeNoMatchingCall, r.nameAt, "%s takes %s, but the call has %d", m, count(len(m.Params), "argument"), len(r.args))
	}
	var given message.Phrase
	for i, arg := range r.args {
		if i > 0 {
			given = message.Sprintf("%s, ", given)
		}
		given = message.Sprintf("%s%s", given, describeOperand(arg))
	}
	d := e.newError(codeNoMatchingCall, r.nameAt, "no %s takes (%s)", r.what(), given)
	nearest := slices.Clone(r.candidates)
	distance := func(m *types.Method) int { return max(len(m.Params)-len(r.args), len(r.args)-len(m.Params)) }
	slices.SortStableFunc(nearest, func(a, b *types.Method) int { return distance(a) - distance(b) })
	for _, m := range nearest[:min(len(nearest), maxCandidatesShown)] {
		d.Notef("there is %s", m)
	}
	if more := len(nearest) - maxCandidatesShown; more > 0 {
		d.Notef("and %d more", more)
	}
	return d
}

func (r *request) what() message.Phrase {
	if r.name == types.ConstructorName {
		return message.Sprintf("constructor of %s", classOf(r.site))
	}
	var owners []*types.Class
	for _, m := range r.candidates {
		owners = append(owners, m.Owner)
	}
	return message.As("method "+r.name, owners)
}

func describeOperand(op operand) message.Phrase {
	switch op := op.(type) {
	case finished:
		return message.Sprintf("%s", op.Type())
	case *pendingCall:
		return message.Sprintf("%s", op.likelyResult())
	case *lambda:
		return message.As("a lambda")
	case *methodRef:
		return message.As("a method reference")
	case *choice:
		return describeOperand(op.results[0])
	}
	return message.As("?")
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
