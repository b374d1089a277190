package build

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/source"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/resolver"
)

// Tests is Check for the project with its dev-dependencies and the files under tests/, and returns the tests in those.
func Tests(ctx context.Context, p *project.Project) ([]target.Test, error) {
	graph, err := p.Resolve(ctx)
	if err != nil {
		return nil, err
	}
	c, err := checkNodes(ctx, p, graph, graph.Nodes)
	if err != nil {
		return nil, err
	}
	tests, err := c.checkTests(ctx)
	if err != nil {
		return nil, err
	}
	return tests, p.SaveLock(graph.Lock())
}

// checkTests checks the root again, now as one release with its tests, so that they see what it hides from others.
// The first check has shown that src/ needs neither them nor the dev-dependencies.
func (c *Checked) checkTests(ctx context.Context) ([]target.Test, error) {
	root := c.root()
	java, ok := c.language.(*lang.Java)
	if !ok {
		return nil, fault.New(fault.NotAvailable, "the language %s has no tests", root.Manifest.Language)
	}
	files, err := c.config.Sources().ReadFolder(root.Manifest.Dir, source.TestFolder, c.isSource)
	if err != nil || len(files) == 0 {
		return nil, err
	}
	isTest := map[*diag.Source]bool{}
	for _, f := range files {
		isTest[f.Source] = true
	}
	u := &unit{Node: withDevDependencies(root.Node), files: slices.Concat(root.files, files), tests: true}
	problems := slices.DeleteFunc(slices.Clone(fault.Diagnostics(c.checkUnit(ctx, u))), func(d *diag.Diagnostic) bool {
		return d.Severity == diag.Warning && !isTest[d.Source] // the first check gave it
	})
	if problems.HasErrors() {
		return nil, problems
	}
	found, warnings, err := java.Build.Tests(lang.ID(u.Node), func(src *diag.Source) bool { return isTest[src] })
	c.config.Reporter.Warn(append(problems, warnings...))
	if err != nil || len(found) == 0 {
		return nil, err
	}
	parts := c.parts
	parts.Root = u.Node
	return c.target.Tests(ctx, parts, found)
}

// withDevDependencies returns a copy of n for which they are ordinary dependencies.
func withDevDependencies(n *resolver.Node) *resolver.Node {
	copied := *n
	copied.Dependencies = nil
	for _, edge := range n.Dependencies {
		copied.Dependencies = append(copied.Dependencies, &resolver.Edge{From: &copied, To: edge.To, Dependency: edge.Dependency})
	}
	return &copied
}
