package build

import (
	"bufio"
	"cmp"
	"context"
	"strings"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// A calculus is any of the back ends in package calculi, as a language of the pipeline.
type calculus struct {
	backEnd calculi.Language
	build   calculi.Build
}

func newCalculus(backEnd calculi.Language) calculus { return calculus{backEnd, backEnd.NewBuild()} }

func (c calculus) isSource(name string) bool { return strings.HasSuffix(name, c.backEnd.Extension()) }

func (c calculus) declare(n *resolver.Node, stored *diag.Source) {
	c.build.AddInterface(calculusRelease(n), stored)
}

func (c calculus) check(n *resolver.Node, sources []*diag.Source) (string, diag.List) {
	result := c.build.Check(calculusRelease(n), sources)
	return result.Interface, result.Diagnostics
}

func (c calculus) link(root *resolver.Node) (Program, error) {
	program, err := c.build.Link(calculi.ID(checkerID(root)))
	if err != nil {
		return nil, err
	}
	return c.program(program), nil
}

func (c calculus) checkFile(src *diag.Source) (func() (Program, error), diag.List) {
	program, problems := calculi.Check(c.backEnd, src)
	return func() (Program, error) { return c.program(program), nil }, problems
}

func (c calculus) compare(before, after api) ([]Change, error) {
	found, err := c.backEnd.Compare(calculusAPI(before), calculusAPI(after))
	changes := make([]Change, len(found))
	for i, change := range found {
		changes[i] = Change(change)
	}
	return changes, err
}

func calculusAPI(a api) calculi.API {
	convert := func(n *resolver.Node) calculi.Stored {
		return calculi.Stored{ID: calculi.ID(checkerID(n)), Text: a.texts[n]}
	}
	result := calculi.API{Stored: convert(a.root)}
	for n := range a.texts {
		if n != a.root {
			result.Dependencies = append(result.Dependencies, convert(n))
		}
	}
	return result
}

func calculusRelease(n *resolver.Node) calculi.Release {
	r := checkerRelease(n)
	release := calculi.Release{ID: calculi.ID(r.ID), Version: r.Version, Through: r.Through}
	for _, id := range r.Dependencies {
		release.Dependencies = append(release.Dependencies, calculi.ID(id))
	}
	return release
}

// A calculusProgram prints the value of its final expression.
type calculusProgram struct {
	checked  calculi.Program
	language manifest.Language
}

func (c calculus) program(checked calculi.Program) Program {
	return calculusProgram{checked, manifest.Language(c.backEnd.Name())}
}

func (p calculusProgram) Run(process Process) (status int, err error) {
	value, err := p.checked.Run(context.Background())
	if err != nil {
		return 0, err
	}
	out := bufio.NewWriter(process.Stdout)
	if _, err := value.WriteTo(out); err != nil {
		return 0, err
	}
	_ = out.WriteByte('\n') // Flush reports it
	return 0, out.Flush()
}

// CalculusFile checks a whole program in one file, or a bundle, by the rules of a calculus. If name is empty the
// extension decides, and core stands in for batak.
func CalculusFile(ctx context.Context, config Config, path string, name manifest.Language) (calculi.Program, error) {
	if name == manifest.Batak {
		return nil, notACalculus(path)
	}
	if name = cmp.Or(name, languageOfFile(path)); name == manifest.Batak {
		name = manifest.Core
	}
	file, err := CheckFile(ctx, config, path, name)
	if err != nil {
		return nil, err
	}
	program, err := file.Program()
	return asCalculus(path, program, err)
}

// Calculus is Program, for a project that is written in a calculus.
func (p *Project) Calculus(ctx context.Context) (calculi.Program, error) {
	if p.Manifest.Language == manifest.Batak {
		return nil, notACalculus(p.Manifest.ID().String())
	}
	program, err := p.Program(ctx)
	return asCalculus(p.Manifest.ID().String(), program, err)
}

func asCalculus(what string, program Program, err error) (calculi.Program, error) {
	if err != nil {
		return nil, err
	}
	if p, ok := program.(calculusProgram); ok {
		return p.checked, nil
	}
	return nil, notACalculus(what)
}

func notACalculus(what string) error {
	return problem(codeNotAvailable, "%s is in the language batak, which is not a calculus and so has no rules to show", what).
		Helpf("write it in core, the calculus that batak extends: --language core, or language = \"core\" in %s", manifest.FileName)
}
