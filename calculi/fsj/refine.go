package fsj

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

var errRejected = errors.New("a `where` was false for it")

// choose returns the name that a rule has for op.
func (op operation) choose(forWhere, forOrderby string) string {
	if op == where {
		return forWhere
	}
	return forOrderby
}

// A walk is a where or an orderby on its way through the members: the longer state of the paper's figures 12 and 13.
type walk struct {
	refine            // its source is a reference, and its clause is the paper's backup
	rest    []*member // those still to test
	kept    []keyed   // R_acc, or L
	missing []Attempt

	// While a member is being tested:
	member  *member
	subject fj.Term // its value
	test    fj.Term // what has become of [w/v]clause
}

type keyed struct {
	*member
	key int32
}

// Parts ends with the clause, which is never evaluated in place, but may hold references.
func (t *walk) Parts() []fj.Term {
	if t.member == nil {
		return []fj.Term{t.source, t.clause}
	}
	return []fj.Term{t.source, t.subject, t.test, t.clause}
}

func (t *walk) With(parts []fj.Term) fj.Term {
	next := *t
	if next.source, next.clause = parts[0], parts[len(parts)-1]; t.member != nil {
		next.subject, next.test = parts[1], parts[2]
	}
	return &next
}

func (t *walk) Strict() int { return len(t.Parts()) - 1 }

func (t *walk) Layout(l *fj.Layout) {
	l.Binds(refining).Term(t.source, refining).Text(" " + string(t.op) + " [")
	if t.member == nil {
		l.Text("] ").Term(t.clause, fj.Ternary)
	} else {
		l.Term(t.subject, fj.Loosest).Text("] ").Term(t.test, fj.Ternary)
	}
}

// between returns t once it has finished with its member.
func (t *walk) between() *walk {
	return &walk{refine: t.refine, rest: t.rest, kept: t.kept, missing: t.missing}
}

func (t *walk) keep(key int32) *walk {
	next := t.between()
	next.kept = append(t.kept, keyed{t.member, key})
	return next
}

func (t *walk) drop(why error) *walk {
	next := t.between()
	next.missing = append(t.missing, Attempt{t.member.String(), why})
	return next
}

// start is R-Wh-Start and R-Ord-Start. A singleton is its own only member, and is in order already (R-Op).
func (r *reducer) start(ctx context.Context, t *refine) (fj.Reduction, error) {
	w := &walk{refine: *t}
	g, isGroup := t.source.(*group)
	switch {
	case !isGroup && t.op == orderby:
		return fj.Reduction{Rule: "R-Op", Result: t.source}, nil
	case !isGroup:
		w.rest = []*member{{Service: Service{Name: t.variable}, value: t.source.(reference)}}
	default:
		if g.shared && t.op == where {
			if err := r.lock(ctx); err != nil {
				return fj.Reduction{}, err
			}
		}
		roster := g.roster.Load()
		w.rest, w.missing = roster.members, slices.Clip(roster.missing)
	}
	return fj.Reduction{Rule: t.op.choose("R-Wh-Start", "R-Ord-Start"), Result: w}, nil
}

func (r *reducer) advance(ctx context.Context, t *walk) (fj.Reduction, error) {
	switch outcome := t.test.(type) {
	case *fj.IntValue:
		return fj.Reduction{Rule: "R-Ord-Int", Result: t.keep(outcome.Value)}, nil
	case *fj.BoolValue:
		if outcome.Value {
			return fj.Reduction{Rule: "R-Wh-True", Result: t.keep(0)}, nil
		}
		if !t.isGroup() {
			return fj.Reduction{}, t.Errorf(codeFail, "fail: the condition is false for %s, which is a singleton (R-Wh-False)", t.variable).
				Helpf("a singleton has no other member to turn to: test it with `c ? a : b`, or use a pool")
		}
		return fj.Reduction{Rule: "R-Wh-False", Result: t.drop(errRejected)}, nil
	}
	return r.iterate(ctx, t.between())
}

func (t *walk) isGroup() bool {
	_, ok := t.source.(*group)
	return ok
}

// iterate is R-Wh-Iter and R-Ord-Iter, for the next member that is available. It changes t.
func (r *reducer) iterate(ctx context.Context, t *walk) (fj.Reduction, error) {
	for len(t.rest) > 0 {
		m := t.rest[0]
		t.rest = t.rest[1:]
		if t.isGroup() {
			if why := r.avail(ctx, m); why != nil {
				attempt := Attempt{m.String(), why}
				r.passed, t.missing = append(r.passed, attempt), append(t.missing, attempt)
				continue
			}
			r.chosen = m
		}
		t.member, t.subject, t.test = m, m.value, fj.Replace(t.clause, t.variable, m.value)
		return fj.Reduction{Rule: t.op.choose("R-Wh-Iter", "R-Ord-Iter"), Result: t}, nil
	}
	if err := ctx.Err(); err != nil { // avail may have failed for that alone, which must not empty a shared pool
		return fj.Reduction{}, err
	}
	return stop(t), nil
}

// stop is R-Wh-Stop, which narrows the pool in place, and R-Ord-Stop, which makes a new sequence.
func stop(t *walk) fj.Reduction {
	kept := slices.SortedStableFunc(slices.Values(t.kept), func(a, b keyed) int { return cmp.Compare(a.key, b.key) })
	result := &roster{fj.Map(kept, func(k keyed) *member { return k.member }), t.missing}
	g, ok := t.source.(*group)
	if t.op == orderby {
		return fj.Reduction{Rule: "R-Ord-Stop", Result: newGroup(t.Pos, plural{sequence, g.typ.class}, result)}
	}
	if ok {
		g.roster.Store(result)
	}
	return fj.Reduction{Rule: "R-Wh-Stop", Result: t.source}
}

// skip leaves out a remote member that did not answer, if enclosing is the test of it. The paper has no such rule,
// since it knows avail beforehand.
func skip(enclosing fj.Term, remote *proxy, why error) (fj.Reduction, bool) {
	t, ok := enclosing.(*walk)
	if !ok || !t.isGroup() || t.subject != remote {
		return fj.Reduction{}, false
	}
	return fj.Reduction{Rule: t.op.choose("R-Wh-Skip", "R-Ord-Skip"), Result: t.drop(why)}, true
}
