package resolver

import (
	"cmp"
	"context"
	"sync"
	"sync/atomic"

	"github.com/batak-lang/batak/manifest"
)

// parallelReads is enough to hide a network's latency, and costs a disk nothing.
const parallelReads = 8

// explore reads every release that is asked for, one distance from the root at a time. The reads of a wave run in
// parallel and the decisions between them in order, so the result never depends on timing.
func (r *resolution) explore(ctx context.Context, wave []*candidate) error {
	for len(wave) > 0 {
		if err := r.readVersions(ctx, wave); err != nil {
			return err
		}
		var err error
		if wave, err = r.ask(wave); err != nil {
			return err
		}
		if err := r.readManifests(ctx, wave); err != nil {
			return err
		}
	}
	return nil
}

// fromRegistry reports whether it falls to the registry to meet q.
func (r *resolution) fromRegistry(q *request) bool {
	c := r.selected[q.slot]
	return (q.Requirement != nil || r.overrides[q.slot] != nil) && (c == nil || !c.Local)
}

func (r *resolution) readVersions(ctx context.Context, wave []*candidate) error {
	var names []manifest.Name
	for _, c := range wave {
		for _, q := range c.requests {
			if _, listed := r.versions[q.slot.name]; !listed && r.fromRegistry(&q) {
				r.versions[q.slot.name] = nil
				names = append(names, q.Name)
			}
		}
	}
	lists := make([][]manifest.Published, len(names))
	err := inParallel(ctx, len(names), func(i int) (err error) {
		lists[i], err = r.catalog.reg.Versions(ctx, names[i])
		return err
	})
	for i, name := range names {
		r.versions[name.Key()] = lists[i]
	}
	return err
}

// ask finds the release that each request of a wave asks for, and returns those that are new.
func (r *resolution) ask(wave []*candidate) ([]*candidate, error) {
	var next []*candidate
	for _, from := range wave {
		for i := range from.requests {
			q := &from.requests[i]
			if !r.fromRegistry(q) {
				if c := r.selected[q.slot]; c != nil && c.dormant {
					c.dormant = false
					next = append(next, c)
				}
				continue
			}
			p, ok := r.choose(q)
			if q.unmet = !ok; q.unmet {
				continue
			}
			c := r.known[release{q.slot.name, p.Version}]
			if c == nil {
				c = &candidate{Node: Node{ID: manifest.ID{Name: q.Name, Version: p.Version}, Yanked: p.Yanked, Override: r.overrides[q.slot]}}
				if err := r.admit(c); err != nil {
					return nil, err
				}
				next = append(next, c)
			}
			if c.AskedBy == nil && c.Override == nil {
				if own, ok := lowest(r.versions[q.slot.name], *q.Requirement); ok && own == p {
					c.AskedBy = &from.Node
				}
			}
			if best := r.selected[q.slot]; best == nil || c.Version.Compare(best.Version) > 0 {
				r.selected[q.slot] = c
			}
		}
	}
	return next, nil
}

// choose returns the release that a request asks for, given the overrides, the pins, the lock and the packages to update.
func (r *resolution) choose(q *request) (manifest.Published, bool) {
	versions := r.versions[q.slot.name]
	if o := r.overrides[q.slot]; o != nil {
		return find(versions, o.Requirement.Min)
	}
	if v := r.pins[q.slot].Version; v != nil {
		return r.pinned(q.slot, *v)
	}
	entry, isLocked := r.lockFor(q)
	locked, exists := find(versions, entry.Version)
	if !r.updates(q) {
		if isLocked {
			return locked, exists
		}
		if held, ok := r.former[q.slot]; ok && q.Requirement.Allows(held) {
			return nearest(versions, *q.Requirement, held)
		}
		return lowest(versions, *q.Requirement)
	}
	latest, ok := newest(versions, *q.Requirement)
	if isLocked && exists && (!ok || !locked.Yanked && locked.Version.Compare(latest.Version) > 0) {
		return locked, true // a pre-release that is ahead, or a yanked release with nothing to move to
	}
	return latest, ok
}

// lockFor returns the lock's entry for a request, unless the request has outgrown it.
func (r *resolution) lockFor(q *request) (manifest.Locked, bool) {
	entry, ok := r.locked[q.slot]
	return entry, ok && q.Requirement.Allows(entry.Version)
}

func (r *resolution) updates(q *request) bool {
	_, isPinned := r.pins[q.slot]
	return isPinned || r.Update != nil && r.Update(q.Name)
}

func (r *resolution) readManifests(ctx context.Context, wave []*candidate) error {
	return inParallel(ctx, len(wave), func(i int) error {
		c := wave[i]
		if c.Local {
			return nil
		}
		m, sum, err := r.catalog.reg.Manifest(ctx, c.ID)
		if err == nil {
			c.setManifest(m, false)
			c.Checksum = sum
		}
		return err
	})
}

// inParallel calls read for 0 to n-1 until one fails, and returns the error of the lowest index. Unlike with an
// errgroup, that is the same error on every run.
func inParallel(ctx context.Context, n int, read func(i int) error) error {
	errs := make([]error, n)
	var next atomic.Int64
	work := func() {
		for i := next.Add(1) - 1; i < int64(n); i = next.Add(1) - 1 {
			if errs[i] = read(int(i)); errs[i] != nil {
				next.Store(int64(n))
			}
		}
	}
	var others sync.WaitGroup
	for range min(n, parallelReads) - 1 {
		others.Go(work)
	}
	work()
	others.Wait()
	return cmp.Or(ctx.Err(), cmp.Or(errs...))
}
