package fsj

import (
	"context"
	"fmt"
	"slices"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A Host holds a program's services for others to call. It is safe for concurrent use.
//
// Calls run in parallel. One that uses a field which the program sets, or narrows a pool that is in a field, takes the
// host's lock, and keeps it until it ends or calls a remote member. So a counter loses no update, and a slow call
// delays only such calls, for as long as their contexts allow. A call that fails keeps the changes that it has made.
type Host struct{ world *world }

// NewHost evaluates the program's service declarations, once and in order. It needs no final expression. It fails if
// the program is not in fsj, and otherwise as [calculi.Program.Run] does.
func NewHost(ctx context.Context, program calculi.Program, env Environment) (*Host, error) {
	s, err := provider(program)
	if err != nil {
		return nil, err
	}
	w := newWorld(s, env)
	for _, d := range servicesOf(s.Release()) {
		v, err := fj.Evaluate(ctx, newReducer(w), d.init, calculi.MaxDepth)
		if err != nil {
			return nil, err
		}
		w.publish(d, v.(reference))
	}
	w.turn, w.assigned = make(chan struct{}, 1), assignedFields(s)
	return &Host{w}, nil
}

// provider returns the view from the release whose services are the program's.
func provider(program calculi.Program) (*fj.Scope, error) {
	roots := fj.Roots(program, languageName)
	if len(roots) == 0 {
		return nil, errOtherLanguage
	}
	providers := slices.DeleteFunc(slices.Clone(roots), func(s *fj.Scope) bool { return len(servicesOf(s.Release())) == 0 })
	if len(providers) > 1 {
		second := providers[1]
		return nil, servicesOf(second.Release())[0].Errorf(codeNotService, "both %s and %s declare services, and only one release can supply them", fj.Labelled(providers[0].Home), fj.Labelled(second.Home)).
			Helpf("choose by ending the file with `new Object() in version %d of package %s`", second.Home.Major, second.Home.Package)
	}
	return append(providers, roots[0])[0], nil
}

// Services lists the services in the order of their declarations, with those that are declared unavailable.
func (h *Host) Services() []Service {
	return fj.Map(h.world.services, func(m *member) Service { return Service{Name: m.Name, Classes: slices.Clone(m.Classes)} })
}

// Call runs a method of a service, with at most maxDepth calls under way; 0 means [calculi.MaxDepth].
//
// If the method did not start, the error wraps [ErrNotFound], [ErrBadValue] or [ErrUnavailable]. Any other is that of
// ctx, or a *diag.Diagnostic from the program.
func (h *Host) Call(ctx context.Context, service, method string, args []Value, maxDepth int) (Value, error) {
	i := slices.IndexFunc(h.world.services, func(m *member) bool { return m.Name == service })
	if i < 0 {
		return Value{}, fmt.Errorf("service %.100q: %w", service, ErrNotFound)
	}
	target, r := h.world.services[i], newReducer(h.world)
	defer r.unlock()
	if why := r.avail(ctx, target); why != nil {
		return Value{}, fmt.Errorf("%w: %v", ErrUnavailable, why)
	}
	m := r.Body(method, target.value.storeType())
	if m == nil {
		return Value{}, fmt.Errorf("method %.100q of %s: %w", method, service, ErrNotFound)
	}
	terms, err := r.unpack(ctx, m.Pos, args, fj.Types(m.Params))
	if err != nil {
		return Value{}, err
	}
	if maxDepth <= 0 {
		maxDepth = calculi.MaxDepth
	}
	result, err := fj.Evaluate(ctx, r, &fj.Call{Pos: m.Pos, Receiver: target.value, Method: &fj.Member{Name: m.Name}, Args: terms}, maxDepth)
	if err != nil {
		return Value{}, err
	}
	packed, err := r.pack(ctx, m.Pos, "the result of "+method, []fj.Term{result})
	if err != nil {
		return Value{}, err
	}
	return packed[0], nil
}
