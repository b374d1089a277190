package lang

import (
	"context"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// A Library is the Java library that code is checked against: [Embedded], or a JDK's.
type Library interface {
	New() *checker.Build
	CheckFile(src *diag.Source) *checker.File
	Compare(before, after checker.API) ([]checker.Change, error)
	// Identity changes when the library does, unless the tool changes with it.
	Identity() string
}

// Embedded returns the library of the embedded runtime.
func Embedded() Library { return embedded{} }

type embedded struct{}

func (embedded) New() *checker.Build                      { return checker.New() }
func (embedded) CheckFile(src *diag.Source) *checker.File { return checker.CheckFile(src) }
func (embedded) Identity() string                         { return "" }

func (embedded) Compare(before, after checker.API) ([]checker.Change, error) {
	return checker.Compare(before, after)
}

// Java is the default language: Java with versions. It alone has tests, jars, and checks that can be skipped, which
// its users reach through Build.
type Java struct {
	library Library
	Build   *checker.Build
	core    calculus // for the releases that are written in it, which run as the batak programs that they also are
	shown   map[*resolver.Node][]checker.ID
}

// Show lets a release's sources name some Maven artifacts. No check may be under way.
func (j *Java) Show(n *resolver.Node, artifacts []checker.ID) {
	if j.shown == nil {
		j.shown = map[*resolver.Node][]checker.ID{}
	}
	j.shown[n] = artifacts
}

// Shown returns what [Java.Show] was given for a release.
func (j *Java) Shown(n *resolver.Node) []checker.ID { return j.shown[n] }

// Release is the function [Release], with the artifacts that the release has been shown.
func (j *Java) Release(n *resolver.Node) checker.Release {
	release := Release(n)
	release.Dependencies = append(release.Dependencies, j.shown[n]...)
	return release
}

// Declare implements [Language].
func (j *Java) Declare(n *resolver.Node, stored *diag.Source) {
	j.Build.AddInterface(j.Release(n), stored)
	if n.Manifest.Language == manifest.Core {
		j.core.Declare(n, stored)
	}
}

// Check implements [Language].
func (j *Java) Check(ctx context.Context, n *resolver.Node, sources []*diag.Source) (Result, error) {
	result, err := j.Build.CheckContext(ctx, j.Release(n), sources)
	if err != nil || n.Manifest.Language != manifest.Core {
		return Result(result), err
	}
	if asCore, err := j.core.Check(ctx, n, sources); err != nil || asCore.Diagnostics.HasErrors() {
		return Result{Diagnostics: asCore.Diagnostics}, err
	}
	if result.Diagnostics.HasErrors() {
		result.Diagnostics[0].Notef("%s is good core, but to be used from batak it must be good Java too", n.ID)
	}
	return Result(result), nil
}

// Start implements [Language].
func (j *Java) Start(root *resolver.Node) (Program, error) {
	m := root.Manifest
	return javaProgram(j.Build.Program(ID(root), checker.Main{Name: m.Main, Source: m.Source, Span: m.MainSpan}))
}

func javaProgram(checked *checker.Program, err error) (Program, error) {
	return Program{Language: manifest.Batak, Java: checked}, err
}

// CheckFile implements [Language].
func (j *Java) CheckFile(src *diag.Source) (func() (Program, error), diag.List) {
	file := j.library.CheckFile(src)
	return func() (Program, error) { return javaProgram(file.Program()) }, file.Diagnostics
}

// Compare implements [Language].
func (j *Java) Compare(before, after API) ([]Change, error) {
	found, err := j.library.Compare(checkerAPI(before), checkerAPI(after))
	changes := make([]Change, len(found))
	for i, c := range found {
		changes[i] = Change(c)
	}
	return changes, err
}

func checkerAPI(a API) (result checker.API) {
	result.Content, result.Jars = a.Content, a.Jars
	for n, text := range a.Texts {
		if stored := (checker.Stored{ID: ID(n), Text: text}); n == a.Root {
			result.Stored = stored
		} else {
			result.Dependencies = append(result.Dependencies, stored)
		}
	}
	return result
}

// ID names a release as the checker does.
func ID(n *resolver.Node) checker.ID {
	return checker.ID{Package: string(n.Name), Major: n.Version.Major}
}

// Release describes a release to the checker, without its dev-dependencies.
func Release(n *resolver.Node) checker.Release {
	release := checker.Release{ID: ID(n), Version: n.Version.String(), Through: n.Through(), Quiet: !n.Local}
	for _, edge := range n.Dependencies {
		if !edge.Dev {
			release.Dependencies = append(release.Dependencies, ID(edge.To))
		}
	}
	return release
}
