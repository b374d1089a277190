package build

import (
	"context"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/registry"
	"github.com/batak-lang/batak/resolver"
)

// A compilation is the checking of one graph.
type compilation struct {
	graph    *resolver.Graph
	language language
	registry registry.Registry
	reporter Reporter

	units  []*unit // dependencies first
	unitOf map[*resolver.Node]*unit
}

// check loads and typechecks every release of a graph, apart from those that only tests need.
func (p *Project) check(ctx context.Context, graph *resolver.Graph) (*compilation, error) {
	lang, err := languageOf(graph)
	if err != nil {
		return nil, err
	}
	c := &compilation{graph: graph, language: lang, registry: p.registry, reporter: p.config.Reporter, unitOf: map[*resolver.Node]*unit{}}
	for _, n := range graph.Nodes {
		if !n.DevOnly {
			c.unitOf[n] = &unit{Node: n, visible: make(chan struct{})}
			c.units = append(c.units, c.unitOf[n])
		}
	}
	if err := c.load(ctx); err != nil {
		return nil, err
	}
	problems := c.checkAll(ctx)
	if problems.HasErrors() {
		return nil, problems
	}
	c.reporter.Warn(problems)
	return c, nil
}

func (c *compilation) root() *unit { return c.unitOf[c.graph.Root] }

// checkAll runs one check for each processor at a time. A registry release is visible through its stored interface
// before it is checked, so only a path dependency ever holds another release up.
func (c *compilation) checkAll(ctx context.Context) diag.List {
	for _, u := range c.units {
		if u.stored != nil {
			c.language.declare(u.Node, u.stored)
		}
	}
	results := make([]error, len(c.units))
	processors := make(chan struct{}, runtime.GOMAXPROCS(0))
	var checks sync.WaitGroup
	for i, u := range c.units {
		checks.Go(func() {
			for _, edge := range u.Dependencies {
				if !edge.Dev {
					<-c.unitOf[edge.To].visible
				}
			}
			if u.stored != nil {
				close(u.visible)
			} else {
				defer close(u.visible)
			}
			processors <- struct{}{}
			results[i] = Guard(func() error { return c.checkUnit(ctx, u) })
			<-processors
		})
	}
	checks.Wait()

	// Notes are added only now, because two results may share a diagnostic.
	for i, u := range c.units {
		c.blame(ctx, u, Diagnostics(results[i]))
	}
	return merge(results)
}

// checkUnit returns a unit's diagnostics in the form of an error, even if there are none or only warnings.
func (c *compilation) checkUnit(ctx context.Context, u *unit) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	c.reporter.Status("Checking", u.label())
	var problems diag.List
	u.derived, problems = c.language.check(u.Node, u.sources)
	if u.Local {
		return problems
	}
	// The user can do nothing about a warning in a published release.
	problems = slices.DeleteFunc(slices.Clone(problems), func(d *diag.Diagnostic) bool { return d.Severity == diag.Warning })
	if len(problems) == 0 && u.derived != "" && u.derived != u.stored.Text {
		return u.interfaceDiffers()
	}
	return problems
}

func (u *unit) label() string {
	if u.Local && len(u.Dependents) > 0 {
		return u.String() + " (" + shorten(u.Manifest.Dir) + ")"
	}
	return u.String()
}

// interfaceDiffers points at the first line of the stored interface that the sources do not give.
func (u *unit) interfaceDiffers() *diag.Diagnostic {
	stored, derived := strings.Split(u.stored.Text, "\n"), strings.Split(u.derived, "\n")
	same := 0
	for same < min(len(stored), len(derived))-1 && stored[same] == derived[same] {
		same++
	}
	span := u.stored.LineSpan(same + 1)
	span.Start = span.End - int32(len(strings.TrimLeft(stored[same], " ")))
	return diag.Errorf(codeStoredInterface, u.stored, span, "the stored interface of %s is not the one that its sources give", u.ID).
		Notef("here the sources give `%s`", strings.TrimSpace(derived[same]))
}
