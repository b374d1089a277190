package build

import (
	"context"
	"path/filepath"
	"slices"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/artifacts"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/source"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// CheckTests is Check for the project with its dev-dependencies and the files under tests/.
func CheckTests(ctx context.Context, p *project.Project) (*Checked, error) {
	c, _, err := inspectTests(ctx, p)
	if err != nil {
		return nil, err
	}
	return c, p.SaveLock(c.graph.Lock())
}

// Tests is CheckTests, and makes the tests ready to run.
func Tests(ctx context.Context, p *project.Project) (*Suite, error) {
	c, found, err := inspectTests(ctx, p)
	if err != nil {
		return nil, err
	}
	if c.graph.Root.Manifest.Language != manifest.Batak {
		return nil, fault.New(fault.NotAvailable, "the language %s has no tests", c.graph.Root.Manifest.Language)
	}
	s, parts := &Suite{files: found.files}, c.partsOf(withDevDependencies(c.graph.Root), true)
	if s.dir, err = filepath.Abs(p.Folder.Path); err != nil {
		return nil, err
	}
	if s.junit, err = c.linkJUnit(ctx, parts, found.files); err != nil {
		return nil, err
	}
	if len(found.static) > 0 {
		if s.Static, err = c.target.Tests(ctx, parts, found.static); err != nil {
			return nil, err
		}
	}
	return s, p.SaveLock(c.graph.Lock())
}

// linkJUnit returns nil if there is nothing for JUnit to run.
func (c *Checked) linkJUnit(ctx context.Context, parts target.Parts, files []*diag.Source) (*target.JUnit, error) {
	jvm, ok := c.target.(*target.JVM)
	if !ok {
		return nil, nil
	}
	junit, err := jvm.FindJUnit(parts, files)
	if junit == nil {
		return nil, err
	}
	return junit, junit.Link(ctx, parts, c.whole(), c.fetchJUnitLauncher)
}

// fetchJUnitLauncher returns the one that goes with the project's JUnit Platform. It needs nothing that the engine does not.
func (c *compilation) fetchJUnitLauncher(ctx context.Context) (*jar.Archive, error) {
	for _, l := range c.libraries.Libraries {
		if file := l.Coordinates; file.Group == "org.junit.platform" && file.ID == "junit-platform-engine" {
			file.ID = "junit-platform-launcher"
			archive, err := c.graph.Artifacts.Client.Jar(ctx, file, "")
			if err != nil && ctx.Err() == nil {
				return nil, artifacts.Explain(file, err).Notef("it runs the tests on %s", l.Label())
			}
			return archive, err
		}
	}
	return nil, target.NoLauncher()
}

// foundTests is what the check of tests/ gives.
type foundTests struct {
	files  []*diag.Source
	static []checker.Test
}

func inspectTests(ctx context.Context, p *project.Project) (_ *Checked, found foundTests, _ error) {
	graph, err := p.Resolve(ctx)
	if err != nil {
		return nil, found, err
	}
	files, err := readTests(p.Config, graph.Root)
	if err != nil {
		return nil, found, err
	}
	c, err := checkNodes(ctx, p, graph, true, files)
	if err != nil {
		return nil, found, err
	}
	for _, f := range files {
		found.files = append(found.files, f.Source)
	}
	found.static, err = c.checkTests(ctx, files)
	return c, found, err
}

// checkTests checks the root again, now as one release with its tests, so that they see what it hides from others.
// The first check has shown that src/ needs neither them nor the dev-dependencies, and its record spares the
// second the files of src/ that they do not affect.
func (c *compilation) checkTests(ctx context.Context, files []source.File) ([]checker.Test, error) {
	java, ok := c.language.(*lang.Java)
	if !ok || len(files) == 0 {
		return nil, nil
	}
	u, isTest := c.withTests(files)
	problems := slices.DeleteFunc(slices.Clone(fault.Diagnostics(c.review(u, c.checkUnit(ctx, u)))), func(d *diag.Diagnostic) bool {
		return d.Severity == diag.Warning && !isTest[d.Source] // the first check gave it
	})
	if problems.HasErrors() {
		c.blame(ctx, u, problems)
		return nil, problems
	}
	found, warnings, err := java.Build.Tests(lang.ID(u.Node), func(src *diag.Source) bool { return isTest[src] })
	c.config.Reporter.Warn(append(problems, warnings...))
	return found, err
}

// readTests returns the files under tests/. Only Batak Java has any.
func readTests(cfg config.Config, root *resolver.Node) ([]source.File, error) {
	isSource, err := lang.Sources(root.Manifest.Language)
	if err != nil || root.Manifest.Language != manifest.Batak {
		return nil, err
	}
	return cfg.Sources().ReadFolder(root.Manifest.Dir, source.TestFolder, isSource)
}

// withTests returns the root with its tests, and which of its files those are.
func (c *compilation) withTests(files []source.File) (*unit, map[*diag.Source]bool) {
	root := c.root()
	isTest := map[*diag.Source]bool{}
	for _, f := range files {
		isTest[f.Source] = true
	}
	u := &unit{Node: withDevDependencies(root.Node), files: slices.Concat(root.files, files), tests: true}
	c.showLibraries(u)
	return u, isTest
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
