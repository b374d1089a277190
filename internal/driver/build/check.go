package build

import (
	"cmp"
	"context"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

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
	"github.com/batak-lang/batak/internal/sys/workdir"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/registry"
	"github.com/batak-lang/batak/resolver"
)

const codeStoredInterface diag.Code = "stored-interface-differs"

// A compilation is the checking of one graph.
type compilation struct {
	config   config.Config
	graph    *project.Resolution
	registry registry.Source // nil for a bundle
	store    jar.Store
	isSource func(file string) bool
	language lang.Language                 // nil until the target is chosen
	java     *lang.Java                    // the same, if it is Batak Java
	cache    *checkCache                   // nil if there is none
	jvm      *target.JVM                   // nil unless the checks write classes
	asked    func() (target.Target, error) // nil unless the target is being opened already
	saving   *sync.WaitGroup               // if set, states are saved while the build goes on, and whoever set it waits

	units  []*unit // dependencies first
	unitOf map[*resolver.Node]*unit
	jars   map[*resolver.Node]*jar.Archive // of the units that came compiled

	forTests  bool                 // what only the tests need is there too
	libraries *artifacts.ClassPath // the Maven artifacts, once loaded
	declared  []checker.Jar        // all that the checker has been given
}

// prepare loads a graph, with or without what only tests need, and chooses the target. It returns what the releases
// will be once they have checked.
func prepare(ctx context.Context, p *project.Project, graph *project.Resolution, forTests bool) (*Checked, error) {
	nodes := slices.DeleteFunc(slices.Clone(graph.Nodes), func(n *resolver.Node) bool { return n.DevOnly && !forTests })
	cfg, err := graph.Artifacts.Target(p.Config, graph.Root.Manifest.Language, forTests)
	if err != nil {
		return nil, err
	}
	c, err := newCompilation(cfg, graph, nodes)
	if err != nil {
		return nil, err
	}
	c.forTests = forTests
	c.registry = p.Remembered() // content is asked for by its checksum
	c.openTargetEarly()
	if err := c.load(ctx); err != nil {
		return nil, err
	}
	services := p.Manifest.Services
	if services.Dynamic != "" && !filepath.IsAbs(services.Dynamic) {
		services.Dynamic = filepath.Join(p.Folder.Name, services.Dynamic)
	}
	return c.chooseTarget(services)
}

// checkNodes checks a graph. It only plans for tests, which are the files that the root will gain.
func checkNodes(ctx context.Context, p *project.Project, graph *project.Resolution, forTests bool, tests []source.File) (*Checked, error) {
	c, err := prepare(ctx, p, graph, forTests)
	if err == nil {
		err = c.check(ctx, tests)
	}
	if err != nil {
		return nil, err
	}
	return c, nil
}

// check is the part of checkNodes that follows prepare.
func (c *Checked) check(ctx context.Context, tests []source.File) error {
	if err := c.plan(tests); err != nil {
		return err
	}
	results := c.checkAll(ctx)
	if err := ctx.Err(); err != nil {
		return err
	}
	// Notes are added only now, because two results may share a diagnostic.
	for i, u := range c.units {
		c.blame(ctx, u, fault.Diagnostics(results[i]))
	}
	c.noteShadowing(results)
	problems := fault.Merge(results)
	if problems.HasErrors() {
		return problems
	}
	c.config.Reporter.Warn(problems)
	return nil
}

// newCompilation has a unit, as yet without content, for each of some nodes of a graph.
func newCompilation(cfg config.Config, graph *project.Resolution, nodes []*resolver.Node) (*compilation, error) {
	if err := lang.CheckMix(graph.Graph); err != nil {
		return nil, err
	}
	isSource, err := lang.Sources(graph.Root.Manifest.Language)
	if err != nil {
		return nil, err
	}
	c := &compilation{config: cfg, graph: graph, isSource: isSource, libraries: &artifacts.ClassPath{}, unitOf: map[*resolver.Node]*unit{}}
	for _, n := range nodes {
		c.unitOf[n] = &unit{Node: n, visible: make(chan struct{})}
		c.units = append(c.units, c.unitOf[n])
	}
	return c, nil
}

// openTargetEarly reads the index of a JDK while the units load, if nothing in them can change the choice.
func (c *compilation) openTargetEarly() {
	if c.config.Target != config.JVM {
		return
	}
	c.asked = sync.OnceValues(func() (chosen target.Target, err error) {
		err = fault.Guard(func() (err error) {
			chosen, err = target.For(c.config, c.graph.Root.Manifest.Language, nil)
			return err
		})
		return chosen, err
	})
	go func() { _, _ = c.asked() }() // openTarget gets the outcome
}

func (c *compilation) openTarget(compiled *resolver.Node) (target.Target, error) {
	if c.asked != nil {
		return c.asked()
	}
	return target.For(c.config, c.graph.Root.Manifest.Language, compiled)
}

// chooseTarget settles the target once the units are loaded, since a jar among them leaves no choice. It returns what
// the compilation will be once they have checked.
func (c *compilation) chooseTarget(services manifest.Services) (*Checked, error) {
	root := c.graph.Root
	c.jars = map[*resolver.Node]*jar.Archive{}
	var compiled *resolver.Node
	for _, u := range c.units {
		if u.jar != nil {
			c.jars[u.Node], compiled = u.jar, cmp.Or(compiled, u.Node)
		}
	}
	top := root
	if slices.ContainsFunc(c.units, func(u *unit) bool { return u.DevOnly }) {
		top = withDevDependencies(root)
	}
	parts := c.partsOf(top, c.forTests)
	parts.Services = services
	chosen, err := c.openTarget(compiled)
	if err != nil {
		return nil, err
	}
	if c.language, err = lang.New(root.Manifest.Language, chosen.Library()); err != nil {
		return nil, err
	}
	c.java, _ = c.language.(*lang.Java)
	c.cache = openCache(c.config, c.language, chosen.Library())
	return &Checked{c, chosen, parts, func() (lang.Program, error) { return c.language.Start(root) }}, nil
}

func (c *compilation) root() *unit { return c.unitOf[c.graph.Root] }

// checkAll runs one check for each processor at a time. A registry release is visible through its stored interface
// before it is checked, so only a path dependency ever holds another release up. But classes are linked against
// real declarations, so where they are written, each release waits for all below it. There is a result for each unit.
func (c *compilation) checkAll(ctx context.Context) []error {
	advance, finish := config.Progress(c.config.Reporter, "Checking", len(c.units))
	defer finish()
	c.declareJars()
	for _, u := range c.units {
		c.addContent(u)
		if u.stored != nil {
			c.language.Declare(u.Node, u.stored)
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
			if u.stored != nil && c.jvm == nil {
				c.reveal(u)
			} else {
				defer c.reveal(u)
			}
			processors <- struct{}{}
			results[i] = fault.Guard(func() error { return c.checkUnit(ctx, u) })
			if c.jvm != nil && !fault.Diagnostics(results[i]).HasErrors() {
				c.revealDeclarations(u)
			}
			<-processors
			advance(1)
		})
	}
	checks.Wait()
	for i, u := range c.units {
		results[i] = c.review(u, results[i])
	}
	if c.jvm != nil {
		c.jvm.Trim()
	}
	return results
}

func (u *unit) label(dir workdir.Dir) string {
	if u.tests {
		return u.String() + " (tests)"
	}
	if u.Local && len(u.Dependents) > 0 {
		return u.String() + " (" + dir.Shorten(u.Manifest.Dir) + ")"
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
