package build

import (
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/resolver"
)

const testFolder = "tests"

// A Test has been checked, and is ready to run.
type Test struct {
	Name string
	// Run runs the test from a fresh state, with assertions on, and writes what it prints to output. It returns why the
	// test failed, or "". An error is a fault of the tool, never of the test.
	Run func(output io.Writer) (failure string, err error)
}

// testFailure says why a test failed, given the trace of what it threw. It is empty for a pass.
func testFailure(trace string, exited bool, status int) string {
	if exited {
		return fmt.Sprintf("%sthe test called System.exit(%d)\n", trace, status)
	}
	return trace
}

// A tester is a language that has tests.
type tester interface {
	// tests lists the tests in some files of a release, once everything has checked.
	tests(root *resolver.Node, chosen func(*diag.Source) bool) (tests []Test, warnings diag.List, err error)
}

func (b batak) tests(root *resolver.Node, chosen func(*diag.Source) bool) ([]Test, diag.List, error) {
	found, warnings, err := b.build.Tests(checkerID(root), chosen)
	tests := make([]Test, len(found))
	for i, t := range found {
		tests[i] = Test{t.Name, vmProgram{t.Program}.runTest}
	}
	return tests, warnings, err
}

// Tests is Check for the project with its dev-dependencies and the files under tests/, and returns the tests in those.
func (p *Project) Tests(ctx context.Context) ([]Test, error) {
	graph, err := p.Resolve(ctx)
	if err != nil {
		return nil, err
	}
	c, err := p.checkNodes(ctx, graph, graph.Nodes)
	if err != nil {
		return nil, err
	}
	tests, err := c.checkTests(ctx)
	if err != nil {
		return nil, err
	}
	return tests, p.saveLock(graph.Lock())
}

// checkTests checks the root again, now as one release with its tests, so that they see what it hides from others.
// The first check has shown that src/ needs neither them nor the dev-dependencies.
func (c *compilation) checkTests(ctx context.Context) ([]Test, error) {
	root := c.root()
	lang, ok := c.language.(tester)
	if !ok {
		return nil, problem(codeNotAvailable, "the language %s has no tests", root.Manifest.Language)
	}
	paths, sources, err := c.readFolder(root.Manifest.Dir, testFolder)
	if err != nil || len(sources) == 0 {
		return nil, err
	}
	isTest := map[*diag.Source]bool{}
	for _, src := range sources {
		isTest[src] = true
	}
	u := &unit{Node: withDevDependencies(root.Node), paths: slices.Concat(root.paths, paths), sources: slices.Concat(root.sources, sources), tests: true}
	problems := slices.DeleteFunc(slices.Clone(Diagnostics(c.checkUnit(ctx, u))), func(d *diag.Diagnostic) bool {
		return d.Severity == diag.Warning && !isTest[d.Source] // the first check gave it
	})
	if problems.HasErrors() {
		return nil, problems
	}
	tests, warnings, err := lang.tests(u.Node, func(src *diag.Source) bool { return isTest[src] })
	c.reporter.Warn(append(problems, warnings...))
	return tests, err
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
