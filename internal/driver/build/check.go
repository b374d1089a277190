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
	cache    *checkCache // nil if there is none

	workingFolder func() (string, error) // asks the system once

	units  []*unit // dependencies first
	unitOf map[*resolver.Node]*unit
}

// check loads and typechecks every release of a graph, apart from those that only tests need.
func (p *Project) check(ctx context.Context, graph *resolver.Graph) (*compilation, error) {
	return p.checkNodes(ctx, graph, slices.DeleteFunc(slices.Clone(graph.Nodes), func(n *resolver.Node) bool { return n.DevOnly }))
}

func (p *Project) checkNodes(ctx context.Context, graph *resolver.Graph, nodes []*resolver.Node) (*compilation, error) {
	c, err := newCompilation(p.config, graph, nodes)
	if err != nil {
		return nil, err
	}
	c.registry = remembered(p.registry) // content is asked for by its checksum
	if err := c.load(ctx); err != nil {
		return nil, err
	}
	if err := c.chooseTarget(p.config); err != nil {
		return nil, err
	}
	results := c.checkAll(ctx)
	// Notes are added only now, because two results may share a diagnostic.
	for i, u := range c.units {
		c.blame(ctx, u, Diagnostics(results[i]))
	}
	problems := merge(results)
	if problems.HasErrors() {
		return nil, problems
	}
	c.reporter.Warn(problems)
	return c, nil
}

// newCompilation has a unit, as yet without content, for each of some nodes of a graph.
func newCompilation(config Config, graph *resolver.Graph, nodes []*resolver.Node) (*compilation, error) {
	lang, err := languageOf(graph)
	if err != nil {
		return nil, err
	}
	c := &compilation{graph: graph, language: lang, reporter: config.Reporter, cache: config.openCache(lang), unitOf: map[*resolver.Node]*unit{}}
	c.workingFolder = sync.OnceValues(workingFolder)
	for _, n := range nodes {
		c.unitOf[n] = &unit{Node: n, visible: make(chan struct{})}
		c.units = append(c.units, c.unitOf[n])
	}
	return c, nil
}

func (c *compilation) root() *unit { return c.unitOf[c.graph.Root] }

// checkAll runs one check for each processor at a time. A registry release is visible through its stored interface
// before it is checked, so only a path dependency ever holds another release up. There is a result for each unit.
func (c *compilation) checkAll(ctx context.Context) []error {
	advance, finish := progress(c.reporter, "Checking", len(c.units))
	defer finish()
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
				c.reveal(u, u.stored.Text)
			} else {
				defer func() { c.reveal(u, u.derived) }()
			}
			processors <- struct{}{}
			results[i] = Guard(func() error { return c.checkUnit(ctx, u) })
			<-processors
			advance(1)
		})
	}
	checks.Wait()
	if c.cache != nil {
		c.cache.Trim()
	}
	return results
}

// checkUnit returns a unit's diagnostics in the form of an error, even if there are none or only warnings.
func (c *compilation) checkUnit(ctx context.Context, u *unit) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	if u.jar != nil { // it has no sources, and its interface is declared
		return nil
	}
	key, cacheable := c.keyOf(u)
	if cacheable {
		if warnings, ok := c.recall(key, u); ok {
			return warnings
		}
	}
	problems := c.checkSources(u)
	if cacheable && u.derived != "" && !problems.HasErrors() {
		c.remember(key, u, problems)
	}
	return problems
}

func (c *compilation) checkSources(u *unit) diag.List {
	c.reporter.Status("Checking", u.label())
	var problems diag.List
	u.derived, problems = c.language.check(u.Node, u.sources)
	if u.Local {
		return problems
	}
	// The user can do nothing about a warning in a published release.
	problems = slices.DeleteFunc(slices.Clone(problems), func(d *diag.Diagnostic) bool { return d.Severity == diag.Warning })
	if len(problems) == 0 && u.stored != nil && u.derived != "" && u.derived != u.stored.Text {
		return diag.List{u.interfaceDiffers()}
	}
	return problems
}

func (u *unit) label() string {
	if u.tests {
		return u.String() + " (tests)"
	}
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
