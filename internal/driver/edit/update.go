package edit

import (
	"context"
	"fmt"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// Update raises the lock to the newest release of each major of the named packages, or with no names, of all.
func (e *Edit) Update(names []manifest.Name) { e.updating, e.updated = true, names }

func (e *Edit) updates(name manifest.Name) bool {
	return e.updating && (len(e.updated) == 0 || slices.ContainsFunc(e.updated, func(n manifest.Name) bool { return n.Key() == name.Key() }))
}

// checkUpdated refuses a name that is in the build neither before the update nor after it.
func (e *Edit) checkUpdated(graph *resolver.Graph) error {
	known := e.project.Held()
	for _, p := range graph.Lock().Packages {
		known = append(known, p.ID)
	}
	var problems diag.List
	for _, name := range e.updated {
		if !hasName(known, name) {
			problems = append(problems, suggestAmong(fault.New(codeNotDependency, "%s does not depend on %s", graph.Root.Name, name), name, known))
		}
	}
	return problems.Err()
}

// reportNewerMajors points out what an update cannot reach: a higher major of a direct dependency.
func (e *Edit) reportNewerMajors(ctx context.Context, graph *resolver.Graph) {
	for _, edge := range graph.Root.Dependencies {
		used := edge.To
		if used.Local || !e.updates(used.Name) {
			continue
		}
		newest, err := resolver.Select(ctx, e.project.Source, used.Name, nil)
		isListed := func(other *resolver.Edge) bool { return other.To == graph.Find(newest.Name, newest.Version.Major) }
		if err == nil && newest.Version.Major > used.Version.Major && !slices.ContainsFunc(graph.Root.Dependencies, isListed) {
			e.project.Config.Reporter.Status("Available", fmt.Sprintf("%s, a new major: `batak add %s` puts it beside %s", newest, newest.Name, used.Version))
		}
	}
}
