package fsj

import (
	"context"
	"errors"
	"slices"

	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
)

var errDeclaredUnavailable = errors.New("it is declared unavailable")

// avail returns nil if a member may be tried. Whether a remote one answers is known only once it is called.
func (r *reducer) avail(ctx context.Context, m *member) error {
	switch {
	case m.unavailable:
		return errDeclaredUnavailable
	case r.env.Available != nil:
		return r.env.Available(ctx, m.Service)
	}
	return nil
}

// rInvkP is R-InvkP, with failover (Definition 2). The body is that of the member's class, not the pool's.
func (r *reducer) rInvkP(ctx context.Context, t *fj.Call, g *group) (fj.Reduction, error) {
	roster := g.roster.Load()
	for _, m := range roster.members {
		why := r.avail(ctx, m)
		if why == nil {
			reduction, err := r.invoke(ctx, "R-InvkP", t, m.value)
			if !errors.Is(err, ErrUnavailable) {
				r.chosen = m
				return reduction, err
			}
			why = err
		}
		r.passed = append(r.passed, Attempt{m.String(), why})
	}
	if err := ctx.Err(); err != nil {
		return fj.Reduction{}, err
	}
	d := t.Errorf(codeFail, "fail: the %s has no available member to run %s (R-InvkP)", g.typ, t.Method.Text)
	if len(roster.members)+len(roster.missing) == 0 {
		return fj.Reduction{}, d.Notef("the service path had no service of that class when it was looked up").
			Helpf("declare one with `service name = new …;`, or import one with `--service-path URL`")
	}
	return fj.Reduction{}, withAttempts(d, slices.Concat(r.passed, roster.missing))
}

func withAttempts(d *diag.Diagnostic, attempts []Attempt) *diag.Diagnostic {
	for _, a := range attempts {
		d.Notef("tried %s", a)
	}
	return d.Helpf("make one of these available, or add another service to the path")
}

// rInvkS is R-InvkS. A singleton has no other member to turn to, but a where or an orderby that is testing it goes on.
func (r *reducer) rInvkS(ctx context.Context, t *fj.Call) (fj.Reduction, error) {
	reduction, err := r.invoke(ctx, "R-InvkS", t, t.Receiver.(reference))
	if !errors.Is(err, ErrUnavailable) {
		return reduction, err
	}
	remote := t.Receiver.(*proxy)
	r.passed = []Attempt{{remote.String(), err}}
	catch := func(enclosing fj.Term) (fj.Reduction, bool) { return skip(enclosing, remote, err) }
	return fj.Reduction{Catch: catch}, withAttempts(t.Errorf(codeFail, "fail: this singleton is not available to run %s (R-InvkS)", t.Method.Text), r.passed)
}

// invoke calls a method of a singleton. The error wraps ErrUnavailable only if that very singleton did not answer.
func (r *reducer) invoke(ctx context.Context, rule string, t *fj.Call, receiver reference) (fj.Reduction, error) {
	m := r.Body(t.Method.Text, receiver.storeType())
	remote, ok := receiver.(*proxy)
	if !ok {
		return fj.Reduction{Rule: rule, Result: m.Instantiate(receiver, t.Args), IsCall: true}, nil
	}
	args, err := r.pack(ctx, t.Pos, "the arguments of "+m.Text, t.Args)
	if err != nil {
		return fj.Reduction{}, err
	}
	r.unlock() // the other program may call back
	answer, err := remote.Call(ctx, m.Text, args)
	switch {
	case ctx.Err() != nil:
		return fj.Reduction{}, ctx.Err()
	case errors.Is(err, ErrUnavailable):
		return fj.Reduction{}, err
	case err != nil:
		return fj.Reduction{}, t.Errorf(codeRemoteError, "%s failed in %s (%s)", m.Text, remote.Service, rule).Notef("%v", err).
			Helpf("the service was reached, so no other was tried: look at the program that provides it")
	}
	results, err := r.unpack(ctx, t.Pos, []Value{answer}, []fj.Type{m.Result.Type()})
	if errors.Is(err, ErrBadValue) {
		err = t.Errorf(codeRemoteError, "the result of %s from %s cannot be used (%s)", m.Text, remote.Service, rule).Notef("%v", err).
			Helpf("build both programs with the same release of each class that the call uses")
	}
	if err != nil {
		return fj.Reduction{}, err
	}
	return fj.Reduction{Rule: rule, Result: results[0]}, nil
}
