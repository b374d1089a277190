package build

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// A Trial is how a program fares with one major of some packages for all.
type Trial struct {
	Chosen   []manifest.ID
	Replaced []manifest.ID
	Outcomes []Outcome // dependencies first
	// BrokenAnyway is set if something breaks, and the project does not check with all its majors either.
	BrokenAnyway bool
}

// An Outcome is how one release fares in a trial.
type Outcome struct {
	Release   manifest.ID
	Tests     bool          // it is the project's tests
	Lost      []manifest.ID // its direct dependencies that were replaced
	Errors    diag.List
	Unchecked bool // a jar that would be given source code, which has no class files to hold it against
}

// Only checks the project as a class path would have it: every use of each of some packages, in every release, gets one
// major. Stored interfaces name the majors that their releases were written against, so each is derived anew from the
// sources. Nothing is written, and the cache of checks is not used.
func Only(ctx context.Context, p *project.Project, majors []Major, tests bool) (*Trial, error) {
	if language := p.Manifest.Language; language != manifest.Batak {
		return nil, fault.New(fault.NotAvailable, "--only checks Batak Java, but this project is written in %s", language).
			Helpf("`batak tree -d` shows which releases need each major")
	}
	cp, err := resolveClassPath(ctx, p, majors, tests)
	if err != nil {
		return nil, err
	}
	uncached := *p
	uncached.Config.Home, uncached.Config.Memory, uncached.Config.Reporter = "", nil, silent{}
	trial := &Trial{Chosen: idsOf(cp.chosen), Replaced: idsOf(cp.replaced)}
	if trial.Outcomes, err = cp.check(ctx, &uncached); err != nil {
		return nil, err
	}
	if slices.ContainsFunc(trial.Outcomes, func(o Outcome) bool { return len(o.Errors) > 0 }) {
		if tests {
			_, _, err = inspectTests(ctx, &uncached)
		} else {
			_, err = Inspect(ctx, &uncached)
		}
		trial.BrokenAnyway = err != nil
	}
	return trial, ctx.Err()
}

func idsOf(nodes []*resolver.Node) (ids []manifest.ID) {
	for _, n := range nodes {
		ids = append(ids, n.ID)
	}
	return ids
}

func (cp *classPath) check(ctx context.Context, p *project.Project) ([]Outcome, error) {
	c, err := prepare(ctx, p, &project.Resolution{Graph: &cp.Graph, Artifacts: cp.artifacts}, cp.tests)
	if err != nil {
		return nil, err
	}
	java := c.language.(*lang.Java)
	for _, n := range cp.replaced {
		java.Build.Substitute(lang.ID(n), cp.given(n).Version.Major)
	}
	c.declareJars()
	c.language = asWritten{java, cp}
	for _, u := range c.units {
		if u.jar == nil {
			u.stored = nil
		}
	}
	results := c.checkAll(ctx)
	units := c.units
	if cp.tests {
		files, err := readTests(c.config, cp.Root)
		if err != nil {
			return nil, err
		}
		if len(files) > 0 {
			u, isTest := c.withTests(files)
			cp.original[u.Node] = cp.withDevDependencies()
			own := slices.DeleteFunc(fault.Diagnostics(c.checkUnit(ctx, u)), func(d *diag.Diagnostic) bool { return d.Source != nil && !isTest[d.Source] })
			units, results = append(slices.Clip(units), u), append(results, own)
		}
	}
	if all := fault.Merge(results); slices.ContainsFunc(all, fault.IsBug) {
		return nil, all
	}
	return cp.outcomes(ctx, c, units, results)
}

// withDevDependencies returns the root as its tests were written against it.
func (cp *classPath) withDevDependencies() *resolver.Node {
	root := *cp.original[cp.Root]
	root.Dependencies = slices.DeleteFunc(slices.Clone(root.Dependencies), isExtra)
	return withDevDependencies(&root)
}

// asWritten describes each release to the checker with the dependencies that it asked for, which its sources name.
type asWritten struct {
	*lang.Java
	path *classPath
}

func (l asWritten) Check(ctx context.Context, n *resolver.Node, sources []*diag.Source) (lang.Result, error) {
	release := lang.Release(l.path.original[n])
	release.Dependencies = append(release.Dependencies, l.Shown(n)...)
	result, err := l.Build.CheckContext(ctx, release, sources)
	return lang.Result{Interface: result.Interface, Diagnostics: result.Diagnostics}, err
}

func (cp *classPath) outcomes(ctx context.Context, c *Checked, units []*unit, results []error) ([]Outcome, error) {
	outcomes := make([]Outcome, len(units))
	for i, u := range units {
		o := Outcome{Release: u.ID, Tests: u.tests}
		o.Errors = slices.DeleteFunc(slices.Clone(fault.Diagnostics(results[i])), func(d *diag.Diagnostic) bool {
			return d.Severity != diag.Error
		})
		if u.jar != nil {
			if err := cp.relink(ctx, c, u, &o); err != nil {
				return nil, err
			}
		}
		cp.explain(u, &o)
		outcomes[i] = o
	}
	return outcomes, nil
}

// explain says what a release has lost, under its first error. Advice for a release that was really given these
// dependencies would mislead, so it goes.
func (cp *classPath) explain(u *unit, o *Outcome) {
	for _, edge := range cp.original[u.Node].Dependencies {
		if given := cp.given(edge.To); !edge.Dev && given != edge.To {
			o.Lost = append(o.Lost, edge.To.ID)
			if len(o.Errors) > 0 {
				o.Errors[0].Notef("%s is written against %s, and --only gives it %s", u.ID, edge.To.ID, given.ID)
			}
		}
	}
	for _, d := range o.Errors {
		if !u.Local {
			d.Help, d.Fixes = nil, nil
		}
	}
}

// relink holds a jar against the class files that it would now be given.
func (cp *classPath) relink(ctx context.Context, c *Checked, u *unit, o *Outcome) error {
	before := map[*resolver.Node]*jar.Archive{}
	had := below(cp.original[u.Node])
	if !slices.ContainsFunc(had, func(n *resolver.Node) bool { return cp.given(n) != n }) {
		return nil
	}
	for _, n := range had {
		if cp.given(n) != n && c.jars[cp.copyOf[cp.given(n)]] == nil {
			o.Unchecked = true
			return nil
		}
		if !n.Local {
			release, err := c.registry.Fetch(ctx, n.ID, n.Checksum)
			if err != nil {
				return err
			}
			if file := target.JarOf(release); file != nil {
				if before[n], err = jar.Open(file.Path, file.Data); err != nil {
					return err
				}
			}
		}
	}
	problems, err := c.target.(*target.JVM).Relink(target.PartsOf(cp.original[u.Node], before), target.PartsOf(u.Node, c.jars))
	o.Errors = problems
	return err
}

// below returns n and all that it depends on, apart from dev-dependencies.
func below(n *resolver.Node) []*resolver.Node {
	found, seen := []*resolver.Node{n}, map[*resolver.Node]bool{n: true}
	for i := 0; i < len(found); i++ {
		for _, edge := range found[i].Dependencies {
			if !edge.Dev && !seen[edge.To] {
				seen[edge.To], found = true, append(found, edge.To)
			}
		}
	}
	return found
}
