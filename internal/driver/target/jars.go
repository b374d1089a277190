package target

import (
	"fmt"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/linkage"
	"github.com/batak-lang/batak/internal/backend/jvm/relocate"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/resolver"
)

// A release is one that goes into a jar.
type release struct {
	*relocate.Release
	jars cache.Key // a hash of the jars in and below it, and of how they depend on one another
}

// releases returns the root and all that it depends on, dependencies first.
func (j *JVM) releases(p Parts) ([]*release, error) {
	var releases []*release
	var errs []error
	seen := map[types.ReleaseID]*release{} // a test kit leads back to the root, which tests have as a copy
	var visit func(*resolver.Node) *release
	visit = func(n *resolver.Node) *release {
		if r := seen[idOf(n)]; r != nil {
			return r
		}
		r := &release{Release: &relocate.Release{ID: idOf(n), Label: n.String()}}
		seen[r.ID] = r
		h := cache.NewHasher(r.Label, string(n.Checksum))
		for _, edge := range n.Dependencies {
			if !edge.Dev {
				below := visit(edge.To)
				r.Deps = append(r.Deps, below.Release)
				h.Add(string(below.jars[:]))
			}
		}
		var err error
		r.Files, err = j.entriesOf(p, n)
		r.jars, releases, errs = h.Key(), append(releases, r), append(errs, err)
		return r
	}
	visit(p.Root)
	return releases, fault.Merge(errs).Err()
}

// entriesOf lists the jar of a release. It returns nil for one that has sources.
func (j *JVM) entriesOf(p Parts, n *resolver.Node) (entries []jar.Entry, err error) {
	packed := p.Jars[n]
	if packed != nil && j.listed[packed] == nil {
		j.listed[packed], err = jar.List(fmt.Sprintf("%s of %s", packed.Path, n.ID), packed.Data)
	}
	return j.listed[packed], err
}

// link reports the members that a jar uses and the selected releases lack. The cache knows the jars that lack none.
func (j *JVM) link(r *release) (diag.List, error) {
	if len(r.Deps) == 0 {
		return nil, nil
	}
	key := j.keyOf("linkage", string(r.jars[:]))
	if _, ok := j.recall(key); ok {
		return nil, nil
	}
	problems, err := linkage.Link(linked(r.Release), j.jdkClass)
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", r.Label, err)
	}
	if len(problems) == 0 {
		j.remember(key, nil)
	}
	return problems, nil
}

func (j *JVM) jdkClass(name string) *classfile.Class {
	if data, ok := j.library.ClassFile(name); ok {
		if class, err := classfile.Parse(data); err == nil {
			return class
		}
	}
	return nil
}

// relocated returns what a jar adds to the program. Unless something moves, that is its own entries, not worth caching.
func (j *JVM) relocated(r *release) ([]jar.Entry, error) {
	rewrite := func() ([]jar.Entry, error) {
		entries, err := j.layout.Rewrite(r.Release)
		if err != nil {
			return nil, fmt.Errorf("cannot relocate %s: %w", r.Label, err)
		}
		return entries, nil
	}
	if !j.layout.Moves(r.Release) {
		return rewrite()
	}
	return j.cached(j.keyOf("relocation", j.layout.Identity(), string(r.jars[:])), rewrite)
}
