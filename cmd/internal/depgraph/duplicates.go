package depgraph

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// A Duplicate is a package with more than one major in the build, or an artifact with an extra release.
type Duplicate struct {
	Name     string  `json:"name"`
	Artifact bool    `json:"artifact,omitempty"`
	Behind   string  `json:"behind,omitempty"` // the release whose classes an artifact with one release holds too
	Majors   []Major `json:"majors"`           // lowest first; an artifact's main release is last
}

// A Major is one of the releases of a Duplicate.
type Major struct {
	Major   int      `json:"major"`
	Release string   `json:"release"`
	Holders []Holder `json:"holders"`
}

// A Holder is a release that keeps a major in the build, with the way to make it let go.
type Holder struct {
	Release  string   `json:"release"`
	Remedy   Remedy   `json:"remedy"`
	Path     string   `json:"path,omitempty"`     // for Edit
	Newer    string   `json:"newer,omitempty"`    // for Update, Upgrade and an override: the release that does without the major
	Uses     []string `json:"uses,omitempty"`     // the releases of the package that Newer asks for instead
	Commands []string `json:"commands,omitempty"` // to run in order
	Holders  []Holder `json:"holders,omitempty"`  // for Upgrade: the other releases that ask for this one, and must move too
	Needs    []string `json:"needs,omitempty"`    // the members that keep a jar from the main release

	reason string // why there is nothing to advise
}

// A Remedy is what would make a holder let go.
type Remedy string

// The remedies.
const (
	Remove  Remedy = "remove"  // the holder is the project
	Edit    Remedy = "edit"    // the holder is a path dependency, or an override holds it back
	Update  Remedy = "update"  // a newer release of the holder's major
	Upgrade Remedy = "upgrade" // a release of a later major
	None    Remedy = "none"
)

// Duplicates finds who holds each coexisting major, and looks in reg for newer releases that would let it go.
// All advice leads upwards, so following it ends: nobody is told to leave the highest major, or to take a lower one.
func Duplicates(ctx context.Context, graph *Graph, reg resolver.Registry) ([]Duplicate, error) {
	duplicates := []Duplicate{}
	for _, majors := range coexisting(graph) {
		if majors[0].artifact != nil {
			continue
		}
		d := Duplicate{Name: majors[0].name}
		for i, held := range majors {
			holders, err := inquiry{graph.packages, reg, held.resolved}.holders(ctx, i == len(majors)-1)
			if err != nil {
				return nil, err
			}
			d.Majors = append(d.Majors, Major{Major: held.major, Release: held.String(), Holders: holders})
		}
		duplicates = append(duplicates, d)
	}
	for _, releases := range graph.doubledArtifacts() {
		duplicates = append(duplicates, artifactDuplicate(releases))
	}
	return duplicates, nil
}

// An inquiry asks how the build could do without one release's major.
type inquiry struct {
	graph *resolver.Graph
	reg   resolver.Registry
	held  *resolver.Node
}

func (q inquiry) holders(ctx context.Context, highest bool) ([]Holder, error) {
	holders := []Holder{}
	if q.held == q.graph.Root {
		return holders, nil // a test kit may be built on the project, but is not why it is there
	}
	for _, edge := range q.held.Dependents {
		if highest {
			holders = append(holders, Holder{Release: edge.From.String(), Remedy: None, reason: "on the highest major, which is the one to keep"})
			continue
		}
		holder, err := q.holder(ctx, edge)
		if err != nil {
			return nil, err
		}
		holders = append(holders, holder)
	}
	return holders, nil
}

// holder describes the start of an edge that leads to the held release.
func (q inquiry) holder(ctx context.Context, edge *resolver.Edge) (Holder, error) {
	n := edge.From
	h := Holder{Release: n.String(), Remedy: None}
	switch {
	case n == q.graph.Root:
		h.Remedy, h.Commands = Remove, []string{removeCommand(edge)}
		return h, nil
	case n.Local:
		h.Remedy, h.Path = Edit, pathFrom(q.graph.Root, n)
		return h, nil
	}
	versions, err := q.reg.Versions(ctx, n.Name)
	if err != nil {
		return h, err
	}
	candidates := successors(n.Version, versions)
	for i, version := range candidates {
		id := manifest.ID{Name: n.Name, Version: version}
		uses, free, err := q.try(ctx, id, edge)
		if err != nil {
			return h, err
		}
		if !free {
			continue
		}
		h.Newer, h.Uses = id.String(), uses
		if version.Major != n.Version.Major {
			return q.upgrade(ctx, h, edge, id)
		}
		if n.Override != nil { // no command moves it
			h.Remedy, h.Path = Edit, "."
			break
		}
		h.Remedy, h.Commands = Update, []string{fmt.Sprint("batak update ", n.Name)}
		if i > 0 { // an update would go past it
			h.Commands = []string{addCommand(id, n.DevOnly)}
		}
		break
	}
	return h, nil
}

// upgrade completes a holder that must change its major. That is for whoever asks for it to do.
func (q inquiry) upgrade(ctx context.Context, h Holder, edge *resolver.Edge, newer manifest.ID) (Holder, error) {
	h.Remedy = Upgrade
	for _, above := range edge.From.Dependents {
		switch {
		case above.From == q.graph.Root:
			h.Commands = []string{addCommand(newer, above.Dev), removeCommand(above)}
		case edge.To == q.held: // one step up is advice; more would be another drawing of the graph
			next, err := q.holder(ctx, above)
			if err != nil {
				return h, err
			}
			h.Holders = append(h.Holders, next)
		}
	}
	return h, nil
}

// successors returns the releases that could replace current, the least disruptive first: by major, and newest first
// within each.
func successors(current manifest.Version, versions []manifest.Published) []manifest.Version {
	var newer []manifest.Version
	for _, p := range slices.Backward(versions) {
		if !p.Yanked && p.Version.Pre == "" && p.Version.Compare(current) > 0 {
			newer = append(newer, p.Version)
		}
	}
	slices.SortStableFunc(newer, func(a, b manifest.Version) int { return a.Major - b.Major })
	return newer
}

// try reports whether a newer release of edge.From is free of edge.To, and brings in no new holder of the held major.
// A release that only hands the major on to a dependency of its own would gain nothing, and nor would one that
// steps down to a lower major.
func (q inquiry) try(ctx context.Context, id manifest.ID, edge *resolver.Edge) (uses []string, free bool, err error) {
	stored, _, err := q.reg.Manifest(ctx, id)
	if err != nil {
		return nil, false, err
	}
	m := *stored
	m.DevDependencies, m.Overrides = nil, nil
	graph, err := resolver.Resolve(ctx, &m, q.reg, resolver.Options{})
	if _, unmet := errors.AsType[diag.List](err); unmet {
		return nil, false, nil // nobody can move to a release that does not resolve
	} else if err != nil {
		return nil, false, err
	}
	if still := graph.Find(q.held.Name, q.held.Version.Major); still != nil {
		for _, by := range still.Dependents {
			known := q.graph.Find(by.From.Name, by.From.Version.Major)
			holdsAlready := slices.ContainsFunc(q.held.Dependents, func(e *resolver.Edge) bool { return e.From == known })
			if by.From == graph.Root || !holdsAlready || known == edge.From || known == edge.To {
				return nil, false, nil
			}
		}
	}
	for _, dependency := range graph.Root.Dependencies {
		if dependency.To.Name.Key() == edge.To.Name.Key() {
			lower := dependency.To.Version.Major < edge.To.Version.Major
			if lower && !slices.ContainsFunc(edge.From.Dependencies, func(e *resolver.Edge) bool { return sameMajor(e.To, dependency.To) }) {
				return nil, false, nil
			}
			uses = append(uses, dependency.To.String())
		}
	}
	return uses, true, nil
}

func sameMajor(a, b *resolver.Node) bool {
	return a.Name.Key() == b.Name.Key() && a.Version.Major == b.Version.Major
}

func addCommand(id manifest.ID, dev bool) string {
	command := fmt.Sprintf("batak add %s@%s", id.Name, id.Version)
	if dev {
		command += " --dev"
	}
	return command
}

func removeCommand(edge *resolver.Edge) string {
	command := fmt.Sprintf("batak remove %s@%d", edge.To.Name, edge.To.Version.Major)
	if edge.Dev {
		command += " --dev"
	}
	return command
}
