package graph

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/pom"
)

// A request is a Request whose BOMs have been read. It does not change, so several walks may share it.
type request struct {
	Request
	source  Source
	managed map[artifact.Key]artifact.Dependency
}

func prepare(ctx context.Context, source Source, r Request) (*request, error) {
	boms := make([]*pom.Project, len(r.BOMs))
	err := inParallel(ctx, len(boms), func(i int) (err error) {
		if boms[i], err = source.Effective(ctx, r.BOMs[i].POM()); err != nil {
			return describe("the BOM "+r.BOMs[i].Name.String()+":"+string(r.BOMs[i].Version), err)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	prepared := &request{Request: r, source: source, managed: map[artifact.Key]artifact.Dependency{}}
	prepared.manage(r.Managed)
	for _, bom := range boms {
		prepared.manage(bom.Managed)
	}
	prepared.preferNamed()
	return prepared, nil
}

func (r *request) manage(entries []artifact.Dependency) {
	for _, entry := range entries {
		if _, taken := r.managed[entry.Key]; !taken {
			r.managed[entry.Key] = entry
		}
	}
}

// preferNamed lets the version that the project names, or the highest of several, take a managed one's place.
func (r *request) preferNamed() {
	named := map[artifact.Key]bool{}
	for _, root := range r.Roots {
		for _, d := range root.Dependencies {
			entry := r.managed[d.Key]
			if root.Name != "" || d.Version == "" || entry.Version == "" {
				continue
			}
			if !named[d.Key] || d.Version.Compare(entry.Version) > 0 {
				entry.Version, named[d.Key] = d.Version, true
				r.managed[d.Key] = entry
			}
		}
	}
}

// resolve works out what a declared edge wants. It reports false if the artifact has moved to a name that is excluded.
// Even a version that will lose has its POM read, since only that says whether it has moved.
func (r *request) resolve(ctx context.Context, e *Edge) (bool, error) {
	e.Key, e.Asked, e.Scope, e.exclusions = e.Declared.Key, e.Declared.Version, e.Declared.Scope, e.Declared.Exclusions
	if err := r.want(ctx, e); err != nil {
		return false, err
	}
	for left := []artifact.Coordinates(nil); !slices.Contains(left, e.wanted()); {
		left = append(left, e.wanted())
		project, err := r.read(ctx, e, e.wanted())
		if err != nil || project == nil || project.Relocation == nil {
			return true, err
		}
		to := project.Relocation
		switch {
		case to.Name != e.Key.Name:
			e.Key.Name, e.Asked = to.Name, to.Version
			if e.routes = admitting(e.routes, to.Name); len(e.routes) == 0 {
				return false, nil
			}
			if err := r.want(ctx, e); err != nil {
				return false, err
			}
		case to.Version == e.Wanted:
			return true, nil
		case e.Pin == Free:
			e.Asked, e.Wanted, e.hard, e.candidates = to.Version, to.Version, nil, nil
		default: // management is not applied again, or it would lead back here
			e.Wanted, e.hard, e.candidates = to.Version, nil, nil
		}
	}
	return false, e.explain(e.wanted().String(), errors.New("its relocations lead in a circle"))
}

// want applies the project's management and overrides to an edge, and settles a range.
func (r *request) want(ctx context.Context, e *Edge) error {
	entry, own := r.managed[e.Key], e.From == nil && e.Root == ""
	e.Wanted, e.Pin, e.hard, e.candidates = e.Asked, Free, nil, nil
	if forced, ok := r.Overrides[e.Key.Name]; ok {
		e.Wanted, e.Pin = forced, Overridden
	} else if entry.Version != "" && (!own || e.Asked == "") {
		e.Wanted, e.Pin = entry.Version, Managed
	}
	if entry.Scope != "" && (!own || e.Scope == "") {
		e.Scope, e.scopeManaged = entry.Scope, true
	}
	e.Scope = cmp.Or(e.Scope, artifact.Compile)
	e.exclusions = slices.Concat(e.exclusions, entry.Exclusions)
	if e.Wanted == "" {
		return unmanaged(e)
	}
	if e.Wanted.IsRange() {
		if err := r.settleRange(ctx, e); err != nil {
			return err
		}
	}
	if e.Asked == "" || e.Asked.IsRange() {
		e.Asked = e.Wanted
	}
	return nil
}

func (r *request) settleRange(ctx context.Context, e *Edge) error {
	hard, err := artifact.ParseRange(string(e.Wanted))
	if err != nil {
		return e.explain(e.wanted().String(), err)
	}
	listed, err := r.source.Versions(ctx, e.Key.Name)
	if err != nil && !errors.Is(err, artifact.ErrNotFound) {
		return e.explain("the versions of "+e.Key.Name.String(), err)
	}
	listed = slices.SortedFunc(slices.Values(listed), func(a, b artifact.Version) int {
		return cmp.Or(b.Compare(a), cmp.Compare(b, a))
	})
	e.candidates = slices.DeleteFunc(slices.Clone(listed), func(v artifact.Version) bool { return !hard.Contains(v) })
	if len(e.candidates) == 0 {
		return emptyRange(e, listed)
	}
	e.Wanted, e.hard = e.candidates[0], &hard
	return nil
}

// read returns the POM of a release that an edge leads to, or nil if there is none.
func (r *request) read(ctx context.Context, e *Edge, c artifact.Coordinates) (*pom.Project, error) {
	if e.Scope == artifact.System {
		return nil, nil
	}
	project, err := r.source.Effective(ctx, c.POM())
	switch {
	case errors.Is(err, artifact.ErrNotFound):
		return nil, nil
	case err != nil:
		return nil, e.explain(c.String(), err)
	}
	return project, nil
}
