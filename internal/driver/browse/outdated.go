package browse

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// A Laggard is a dependency that has fallen behind its registry. Names and versions are plain text, since each kind
// of registry has its own rules for them.
type Laggard struct {
	Name       string   `json:"name"`
	Version    string   `json:"version"`
	Newer      string   `json:"newer,omitempty"`       // the newest release of its major
	NewerMajor string   `json:"newer_major,omitempty"` // the newest release of all, if that is of a higher major
	Yanked     bool     `json:"yanked"`
	YankReason string   `json:"yank_reason,omitempty"`
	Direct     bool     `json:"direct"`
	Dev        bool     `json:"dev"`            // only tests need it
	UsedBy     []string `json:"used_by"`        // the releases that depend on it, beside the project
	Path       string   `json:"path,omitempty"` // of a fork: the folder that stands in for the registry's release
	Overridden bool     `json:"overridden,omitempty"`
	Advice     string   `json:"advice"`
}

// Outdated lists the project's dependencies that are yanked, or have a newer release or major: the packages by
// name, and then the artifacts.
func Outdated(ctx context.Context, p *project.Project) ([]Laggard, error) {
	graph, err := p.ResolveAfresh(ctx)
	if err != nil {
		return nil, err
	}
	nodes := slices.DeleteFunc(slices.Clone(graph.Nodes), func(n *resolver.Node) bool { return n == graph.Root })
	slices.SortFunc(nodes, func(a, b *resolver.Node) int { return a.Compare(b.ID) })
	all := make([]Laggard, len(nodes))
	err = config.ReadEach(ctx, p.Config.Reporter, "Comparing", nodes, func(ctx context.Context, i int, n *resolver.Node) error {
		versions, err := p.Source.Versions(ctx, n.Name)
		if err == nil {
			all[i] = standingOf(graph.Graph, n, versions).describe(ctx, p)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	artifacts, err := compareArtifacts(ctx, p, graph)
	if err != nil {
		return nil, err
	}
	return slices.DeleteFunc(append(all, artifacts...), func(l Laggard) bool { return !l.Yanked && l.Newer == "" && l.NewerMajor == "" }), nil
}

// A standing is where one release of a build stands among those that could replace it: the stable ones that are not
// yanked. Each is nil if there is none.
type standing struct {
	*resolver.Node
	root         *resolver.Node
	newer, older *manifest.Version // the highest of its major, if that is above it or below it
	newerMajor   *manifest.Version
}

func standingOf(graph *resolver.Graph, n *resolver.Node, versions []manifest.Published) standing {
	s := standing{Node: n, root: graph.Root}
	for _, p := range versions {
		switch v := p.Version; {
		case p.Yanked || v.Pre != "" || v.Major < n.Version.Major:
		case v.Major > n.Version.Major:
			s.newerMajor = &v
		case v.Compare(n.Version) > 0:
			s.newer = &v
		case v != n.Version:
			s.older = &v
		}
	}
	return s
}

func (s standing) describe(ctx context.Context, p *project.Project) Laggard {
	l := Laggard{
		Name: string(s.Name), Version: s.Version.String(), Newer: spelled(s.newer), NewerMajor: spelled(s.newerMajor),
		Yanked: s.Yanked, Dev: s.DevOnly, UsedBy: []string{}, Overridden: s.Override != nil,
	}
	for _, edge := range s.Dependents {
		if edge.From == s.root {
			l.Direct = true
		} else {
			l.UsedBy = append(l.UsedBy, edge.From.String())
		}
	}
	if s.Yanked {
		l.YankReason = p.YankReason(ctx, s.ID)
	}
	if s.Local {
		l.Path = p.Config.Dir.Shorten(s.Manifest.Dir)
	}
	l.Advice = s.advice(l.UsedBy)
	return l
}

func spelled(v *manifest.Version) string {
	if v == nil {
		return ""
	}
	return v.String()
}

// advice names the next step. It must be one that changes something, or the user would be back here: an update
// cannot move a fork or an override, nor go below a requirement.
func (s standing) advice(usedBy []string) string {
	back := s.Yanked && s.older != nil
	switch {
	case s.newer != nil && s.Local:
		return fmt.Sprintf("if %s has what the fork adds, ask for it in place of the path", s.newer)
	case s.newer != nil && s.Override != nil:
		return fmt.Sprintf("set its entry under [overrides] to %q, or remove that and update", s.newer)
	case s.newer != nil:
		return fmt.Sprintf("run `batak update %s@%d`", s.Name, s.Version.Major)
	case back && s.Override != nil:
		return fmt.Sprintf("set its entry under [overrides] to %q", s.older)
	case back && s.allows(*s.older):
		return fmt.Sprintf("run `batak update %s@%s`", s.Name, s.older)
	case back:
		return fmt.Sprintf("to go below what is asked for, write %q = %q under [overrides]", s.Name, s.older)
	case s.newerMajor == nil:
		return "no other release can replace it yet"
	}
	return s.adviceOnMajor(usedBy)
}

// allows reports whether v meets every requirement that the build has of the release.
func (s standing) allows(v manifest.Version) bool {
	return !slices.ContainsFunc(s.Dependents, func(e *resolver.Edge) bool {
		return e.Dependency.Requirement != nil && !e.Dependency.Requirement.Allows(v)
	})
}

func (s standing) adviceOnMajor(usedBy []string) string {
	major := s.newerMajor.Major
	own := slices.IndexFunc(s.Dependents, func(e *resolver.Edge) bool { return e.From == s.root })
	if own < 0 {
		return fmt.Sprintf("only a later release of %s can move to major %d", strings.Join(usedBy, " and of "), major)
	}
	retire := fmt.Sprintf("move your code to major %d, then run `batak remove %s@%d`", major, s.Name, s.Version.Major)
	isNewer := func(e *resolver.Edge) bool { return e.To.Name == s.Name && e.To.Version.Major == major }
	switch {
	case slices.ContainsFunc(s.root.Dependencies, isNewer):
		return retire
	case s.Dependents[own].Dev:
		return fmt.Sprintf("run `batak add --dev %s`, %s", s.Name, retire)
	}
	return fmt.Sprintf("run `batak add %s`, %s", s.Name, retire)
}
