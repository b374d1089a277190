package target

import (
	"fmt"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/linkage"
	"github.com/batak-lang/batak/internal/backend/jvm/relocate"
)

// Relink reports what a jar, which is the root of both, would lack if it were given other dependencies. Lost names the
// classes that it had and would not have. Problems cannot tell those of a namespace that is gone from optional ones.
func (j *JVM) Relink(before, after Parts) (problems diag.List, lost []string, err error) {
	_, lacked, err := j.unsuppliedOf(before)
	if err != nil {
		return nil, nil, err
	}
	own, lacks, err := j.unsuppliedOf(after)
	if err != nil {
		return nil, nil, err
	}
	if problems, err = linkage.Link(linked(own), j.jdkClass); err != nil {
		return nil, nil, fmt.Errorf("cannot read %s: %w", own.Label, err)
	}
	return problems, slices.DeleteFunc(lacks, func(class string) bool { return slices.Contains(lacked, class) }), nil
}

func (j *JVM) unsuppliedOf(parts Parts) (own *relocate.Release, missing []string, err error) {
	releases, err := j.releases(parts)
	if err != nil {
		return nil, nil, err
	}
	own = releases[0].Release
	if missing, err = linkage.Unsupplied(linked(own), j.jdkClass); err != nil {
		return nil, nil, fmt.Errorf("cannot read %s: %w", own.Label, err)
	}
	return own, missing, nil
}

func linked(r *relocate.Release) *linkage.Release {
	l := &linkage.Release{ID: r.ID, Label: r.Label}
	if r.Jar != nil {
		l.Files, _ = r.Jar.Entries()
	}
	for _, dep := range r.Deps {
		l.Deps = append(l.Deps, linked(dep))
	}
	return l
}
