// Package resolver turns requirements into a graph of releases, by minimal version selection within each major
// (Russ Cox, "Minimal Version Selection"). Majors coexist, so nothing conflicts and nothing is ever undone.
//
// There are three steps. The path dependencies are loaded first, since each stands for its major throughout (local.go).
// Then every release that anyone asks for is read, and each major keeps the highest (explore.go). Last, the graph is
// linked from the root through those selections alone, which drops what only a superseded release needed (link.go).
//
// The root steers with overrides (override.go), and a command with pins (pin.go). Both fix what every request for one
// major gets. Whether that is too low is judged on the linked graph, so a superseded release has no say in it.
//
// The package touches no disk and knows no language. It does not recurse, and its time is linear in what it reads.
package resolver

import (
	"context"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
)

// maxReleases is the most releases that one resolution reads, beside the root.
const maxReleases = 50_000

// A Registry is the part of a registry that resolution reads. Its methods are called concurrently.
//
// If it also has the method YankReason(context.Context, manifest.ID) (string, error), messages show that reason.
type Registry interface {
	// Versions lists a package's releases from lowest to highest. An unknown package has none.
	Versions(ctx context.Context, name manifest.Name) ([]manifest.Published, error)
	// Manifest returns the manifest and the checksum of a release.
	Manifest(ctx context.Context, id manifest.ID) (*manifest.Manifest, manifest.Checksum, error)

	// Location and Packages serve only to word a message; Packages may fail without harm.
	Location() string
	Packages(ctx context.Context) ([]manifest.Name, error)
}

// Options are the further inputs of a resolution. The zero value serves a project with no lock and no paths.
type Options struct {
	// Lock gives further minimums for the majors that are asked for, and the checksums to expect. It may be nil.
	Lock *manifest.Lock
	// LoadPath reads the manifest of a path dependency, as (*manifest.Manifest).LoadDependency does.
	// Two manifests are the same package if their Dir is the same.
	LoadPath func(from *manifest.Manifest, d manifest.Dependency) (*manifest.Manifest, error)
	// Update reports whether to take the newest release of each major of a package. If it is nil, none is updated.
	Update func(manifest.Name) bool
	// Pins move single majors, whatever Lock and Update say of them.
	Pins []Pin
}

// Resolve selects the releases that root needs, its dev-dependencies included. Mistakes in the requirements come as a
// diag.List; an error from reg or LoadPath is returned as it is.
func Resolve(ctx context.Context, root *manifest.Manifest, reg Registry, opts Options) (*Graph, error) {
	r := &resolution{
		Options:   opts,
		root:      root,
		short:     map[*Node][]*Edge{},
		catalog:   catalog{reg: reg},
		versions:  map[string][]manifest.Published{},
		locked:    map[slot]manifest.Locked{},
		former:    map[slot]manifest.Version{},
		overrides: map[slot]*manifest.Dependency{},
		pins:      map[slot]Pin{},
		selected:  map[slot]*candidate{},
		known:     map[release]*candidate{},
	}
	if opts.Lock != nil {
		for _, p := range opts.Lock.Packages {
			if p.Checksum != "" {
				r.locked[slotOf(p.ID)] = p
			} else {
				r.former[slotOf(p.ID)] = p.Version
			}
		}
	}
	for _, pin := range opts.Pins {
		r.pins[pin.slot()] = pin
	}
	locals, err := r.loadLocals(root)
	if err != nil {
		return nil, err
	}
	if err := r.explore(ctx, locals); err != nil {
		return nil, err
	}
	return r.link(ctx, locals[0])
}

// A resolution is the state of one call of Resolve.
type resolution struct {
	Options
	catalog   catalog
	versions  map[string][]manifest.Published // by the key of the name
	locked    map[slot]manifest.Locked
	former    map[slot]manifest.Version // what a folder supplied when the lock was written; the registry may not have it
	overrides map[slot]*manifest.Dependency
	pins      map[slot]Pin
	selected  map[slot]*candidate // the path dependency, or else the highest release asked for so far
	known     map[release]*candidate
	short     map[*Node][]*Edge // the requests in the graph that a node is too low for, those nearest to the root first
	root      *manifest.Manifest
	problems  diag.List
}

// A slot is a (package, major). A build holds at most one release in each.
type slot struct {
	name  string
	major int
}

func slotOf(id manifest.ID) slot { return slot{id.Name.Key(), id.Version.Major} }

// A release is an ID in a form that can be compared.
type release struct {
	name    string
	version manifest.Version
}

// A candidate is a release that someone asked for.
type candidate struct {
	Node
	requests []request
	dormant  bool // a folder that only an override leads to: its requests count once someone asks for it
}

// A request is one dependency of a candidate.
type request struct {
	manifest.Dependency
	dev   bool
	slot  slot
	unmet bool // no release will do, which matters only if the candidate stays in the graph
}

// setManifest gives a candidate its content. Only the root's dev-dependencies count, and only a local package's paths.
func (c *candidate) setManifest(m *manifest.Manifest, isRoot bool) {
	c.ID, c.Manifest = m.ID(), m
	c.requests = make([]request, 0, len(m.Dependencies))
	add := func(deps []manifest.Dependency, dev bool) {
		for _, d := range deps {
			q := request{Dependency: d, dev: dev}
			if d.Requirement != nil {
				q.slot = slot{d.Name.Key(), d.Requirement.Min.Major}
			}
			c.requests = append(c.requests, q)
		}
	}
	add(m.Dependencies, false)
	if isRoot {
		add(m.DevDependencies, true)
	}
}

// admit counts a new candidate against the limit.
func (r *resolution) admit(c *candidate) error {
	r.known[release{c.Name.Key(), c.Version}] = c
	if len(r.known) > maxReleases+1 {
		return diag.List{diag.Errorf(codeTooMany, nil, diag.Span{}, "the build asks for too many releases: the limit is 50,000")}
	}
	return nil
}

// errorAt reports a problem at the manifest line of a request.
func (r *resolution) errorAt(code diag.Code, from *candidate, q *request, format string, args ...any) *diag.Diagnostic {
	return r.problems.Add(diag.Errorf(code, from.Manifest.Source, q.Span, format, args...))
}
