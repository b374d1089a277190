package fsj

import (
	"context"
	"slices"
	"sync"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A world is what the evaluations over one store share. A run has one to itself, and a host's calls have the host's.
type world struct {
	scope    *fj.Scope
	env      Environment
	services []*member                      // the local service path
	classes  func() map[string]fj.ClassName // by the names that travel

	// Only a host has these.
	turn     chan struct{}   // a lock whose wait can be given up
	assigned map[string]bool // the names of the fields that the program sets
}

func newWorld(s *fj.Scope, env Environment) *world {
	return &world{scope: s, env: env, classes: sync.OnceValue(func() map[string]fj.ClassName {
		classes := map[string]fj.ClassName{fj.ObjectClass().String(): fj.ObjectClass()}
		for _, r := range s.Below(s.Home) {
			for _, c := range r.Table.Classes {
				classes[c.Self().String()] = c.Self()
			}
		}
		return classes
	})}
}

// publish is R-Service.
func (w *world) publish(d *serviceDecl, v reference) {
	w.services = append(w.services, &member{w.describe(d.Text, v), v, d.unavailable})
}

func (w *world) describe(name string, v reference) Service {
	s := Service{Name: name}
	for c := range w.scope.Ancestors(v.storeType()) {
		s.Classes = append(s.Classes, c.Self().String())
	}
	s.Classes = append(s.Classes, fj.ObjectClass().String())
	return s
}

// A survey is one answer of the path, which serves every pool that one step makes.
type survey struct {
	taken  bool
	found  []Remote
	missed []Attempt
}

// gather is R-Lookup: the services of a class, the local ones first.
func (w *world) gather(ctx context.Context, at fj.Pos, typ plural, imports *survey) (*group, error) {
	if !imports.taken && w.env.Path != nil {
		found, missed, err := w.env.Path.Lookup(ctx)
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if err != nil {
			return nil, at.Errorf(codePath, "the service path cannot be read: %v (R-Lookup)", err).Helpf("mend it, or take that entry off the path")
		}
		*imports = survey{true, found, slices.Clone(missed)}
	}
	r := &roster{missing: slices.Clip(imports.missed)}
	for _, m := range w.services {
		if w.scope.Subclass(m.value.storeType(), typ.class) {
			r.members = append(r.members, m)
		}
	}
	for _, remote := range imports.found {
		for _, name := range remote.Classes {
			if class, ok := w.classes()[name]; ok && w.scope.Subclass(class, typ.class) {
				r.members = append(r.members, &member{Service: remote.Service, value: &proxy{entry{at}, class, remote}})
				break
			}
		}
	}
	return newGroup(at, typ, r), nil
}

// guard takes the lock before a field is used, unless nothing can change the field.
func (r *reducer) guard(ctx context.Context, field string) error {
	if !r.assigned[field] {
		return nil
	}
	return r.lock(ctx)
}

// lock makes this the only evaluation that may use what can change, until unlock.
func (r *reducer) lock(ctx context.Context) error {
	if r.turn == nil || r.locked {
		return nil
	}
	select {
	case r.turn <- struct{}{}:
		r.locked = true
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (r *reducer) unlock() {
	if r.locked {
		r.locked = false
		<-r.turn
	}
}

// assignedFields returns the name in each `set` that a call could reach.
func assignedFields(s *fj.Scope) map[string]bool {
	var work []fj.Term
	for _, r := range s.Below(s.Home) {
		for _, c := range r.Table.Classes {
			work = append(work, fj.Map(c.Methods, func(m *fj.Method) fj.Term { return m.Body })...)
		}
	}
	names := map[string]bool{}
	for ; len(work) > 0; work = append(work[1:], work[0].Parts()...) {
		if t, ok := work[0].(*set); ok {
			names[t.field.Text] = true
		}
	}
	return names
}
