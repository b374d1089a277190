package conflicts

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/internal/backend/jvm/linkage"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/graph"
)

// conflicts sorts a module's failures by the release that is to blame, and looks for a fix for each.
func (m *module) conflicts(ctx context.Context) (found []Conflict, err error) {
	for _, failures := range grouped(m.failed, func(f failure) *graph.Node { return f.gets }) {
		gets := failures[0].gets
		c := Conflict{Module: m.name, Gets: Place{gets.String(), m.pathTo(gets.Via)}, TestsOnly: true}
		for _, ofUser := range grouped(failures, func(f failure) *graph.Node { return f.user }) {
			c.Users = append(c.Users, m.user(ofUser))
			c.TestsOnly = c.TestsOnly && ofUser[0].user.Scope == artifact.Test
		}
		if c.Fix, err = m.fix(ctx, failures); err != nil {
			return nil, err
		}
		found = append(found, c)
	}
	return found, nil
}

func (m *module) user(failures []failure) User {
	first := failures[0]
	u := User{Jar: first.user.String(), Asked: Place{askedFor(first.asked).String(), m.pathTo(first.asked)}, Unconfirmed: first.unconfirmed}
	for _, same := range grouped(failures, failure.problem) {
		r := Reference{Member: same[0].Needed.String(), Problem: same[0].problem()}
		for _, f := range same {
			r.UsedBy = append(r.UsedBy, f.User.String())
		}
		slices.Sort(r.UsedBy)
		r.UsedBy = slices.Compact(r.UsedBy)
		u.References = append(u.References, r)
	}
	return u
}

// problem is the linker's sentence, but names the release that ought to have a missing class.
func (f failure) problem() string {
	if f.LacksClass() {
		return f.Jar.Label + " needs " + linkage.Ref{Class: f.Needed.Class}.Describe() + ", but " + label(f.gets.Coordinates) + " lacks it"
	}
	return f.String()
}

// label is the short name of a jar, for sentences.
func label(c artifact.Coordinates) string {
	if c.Classifier != "" {
		return c.ID + " " + string(c.Version) + " (" + c.Classifier + ")"
	}
	return c.ID + " " + string(c.Version)
}

// pathTo lists the module and the releases that lead to an edge.
func (m *module) pathTo(e *graph.Edge) []string {
	path := []string{m.name}
	for _, step := range e.Path() {
		if step.From != nil {
			path = append(path, step.From.String())
		}
	}
	return path
}

// grouped splits failures by a key, and keeps their order.
func grouped[K comparable](failures []failure, key func(failure) K) (groups [][]failure) {
	index := map[K]int{}
	for _, f := range failures {
		k := key(f)
		if _, ok := index[k]; !ok {
			index[k], groups = len(groups), append(groups, nil)
		}
		groups[index[k]] = append(groups[index[k]], f)
	}
	return groups
}
