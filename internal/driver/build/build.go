// Package build takes a resolved graph, a file or a bundle to checked code, and from there to a program, tests or an
// artifact.
//
// It loads and verifies every release's content (load.go, jars.go, libraries.go), chooses the target, and checks the releases in parallel,
// each against the interfaces of the others (check.go), unless the cache knows the outcome (cache.go).
// Of a release that has been edited, only the affected files are checked (recheck.go), given what the last check left
// (state.go).
// On the JVM target, checking a release also writes its classes (classes.go).
// Nothing but the cache is written until everything else has succeeded, so bad input leaves the lock as it was.
package build

import (
	"context"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/source"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// Checked is a program, or a library, whose releases have all checked.
type Checked struct {
	*compilation // nil for a program in one file

	target target.Target
	parts  target.Parts
	start  func() (lang.Program, error)
}

// Start returns the checked program, or an error if there is nothing to run.
func (c *Checked) Start() (lang.Program, error) { return c.start() }

// Services returns the program's table of services, with its file as seen from the working folder.
func (c *Checked) Services() manifest.Services { return c.parts.Services }

// Program makes the code ready to run on its target.
func (c *Checked) Program(ctx context.Context) (target.Program, error) {
	if jvm, ok := c.target.(*target.JVM); ok && c.compilation != nil {
		return c.linkJars(ctx, jvm)
	}
	start, err := c.start()
	if err != nil {
		return nil, err
	}
	return c.target.Link(ctx, c.parts, start)
}

// Interface returns the one that the sources of a project's root give.
func (c *Checked) Interface() string { return c.root().derived }

// Sources returns the files of a project's root.
func (c *Checked) Sources() []source.File { return c.root().files }

// API returns the interfaces of all of a project's releases.
func (c *Checked) API(ctx context.Context) (api lang.API, err error) {
	api = lang.API{Root: c.graph.Root, Texts: map[*resolver.Node]*diag.Source{}, Content: c.root().content(), Jars: c.libraries.ForChecker()}
	for _, u := range c.units {
		if api.Texts[u.Node], err = c.interfaceOf(ctx, u); err != nil {
			return lang.API{}, err
		}
	}
	return api, nil
}

// Graph loads and typechecks every release of a graph of the project, apart from those that only tests need.
func Graph(ctx context.Context, p *project.Project, graph *project.Resolution) (*Checked, error) {
	return checkNodes(ctx, p, graph, false, nil)
}

// Inspect resolves and typechecks the project and all that it depends on. It writes nothing but the cache.
func Inspect(ctx context.Context, p *project.Project) (*Checked, error) {
	graph, err := p.Resolve(ctx)
	if err != nil {
		return nil, err
	}
	return Graph(ctx, p, graph)
}

// Check is Inspect, and then brings the project's lock up to date.
func Check(ctx context.Context, p *project.Project) (*Checked, error) {
	c, err := Inspect(ctx, p)
	if err != nil {
		return nil, err
	}
	return c, p.SaveLock(c.graph.Lock())
}

// Program is Check for a project that is to be run.
func Program(ctx context.Context, p *project.Project) (target.Program, error) {
	c, err := Inspect(ctx, p)
	if err != nil {
		return nil, err
	}
	program, err := c.Program(ctx)
	if err != nil {
		return nil, err
	}
	return program, p.SaveLock(c.graph.Lock())
}
