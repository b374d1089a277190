package lang

import (
	"context"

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

func (c calculus) Declare(n *resolver.Node, stored *diag.Source) {
	c.build.AddInterface(calculusRelease(n), stored)
}

func (c calculus) Check(ctx context.Context, n *resolver.Node, sources []*diag.Source) (Result, error) {
	result := c.build.Check(calculusRelease(n), sources)
	return Result{Interface: result.Interface, Diagnostics: result.Diagnostics}, ctx.Err()
}

func (c calculus) Start(root *resolver.Node) (Program, error) {
	term, err := c.build.Link(calculi.ID(ID(root)))
	return c.program(term), err
}

func (c calculus) program(term calculi.Program) Program {
	return Program{Language: manifest.Language(c.backEnd.Name()), Term: term}
}

func (c calculus) CheckFile(src *diag.Source) (func() (Program, error), diag.List) {
	program, problems := calculi.Check(c.backEnd, src)
	return func() (Program, error) { return c.program(program), nil }, problems
}

func (c calculus) Compare(before, after API) ([]Change, error) {
	found, err := c.backEnd.Compare(calculusAPI(before), calculusAPI(after))
	changes := make([]Change, len(found))
	for i, change := range found {
		changes[i] = Change(change)
	}
	return changes, err
}

func calculusAPI(a API) calculi.API {
	convert := func(n *resolver.Node) calculi.Stored {
		return calculi.Stored{ID: calculi.ID(ID(n)), Text: a.Texts[n]}
	}
	result := calculi.API{Stored: convert(a.Root)}
	for n := range a.Texts {
		if n != a.Root {
			result.Dependencies = append(result.Dependencies, convert(n))
		}
	}
	return result
}

func calculusRelease(n *resolver.Node) calculi.Release {
	r := Release(n)
	release := calculi.Release{ID: calculi.ID(r.ID), Version: r.Version, Through: r.Through}
	for _, id := range r.Dependencies {
		release.Dependencies = append(release.Dependencies, calculi.ID(id))
	}
	return release
}
