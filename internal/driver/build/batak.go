package build

import (
	"path/filepath"

	"github.com/batak-lang/batak/calculi/core"
	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// batak is the default language: Java with versions.
type batak struct {
	build *checker.Build
	core  calculus // for the releases that are written in it, which run as the batak programs that they also are
}

func batakOver(build *checker.Build) batak { return batak{build, newCalculus(core.New())} }

func (batak) isSource(name string) bool {
	extension := filepath.Ext(name)
	return extension == ".batak" || extension == ".java"
}

func (b batak) declare(n *resolver.Node, stored *diag.Source) {
	b.build.AddInterface(checkerRelease(n), stored)
	if n.Manifest.Language == manifest.Core {
		b.core.declare(n, stored)
	}
}

func (b batak) check(n *resolver.Node, sources []*diag.Source) (string, diag.List) {
	result := b.build.Check(checkerRelease(n), sources)
	if n.Manifest.Language != manifest.Core {
		return result.Interface, result.Diagnostics
	}
	if _, problems := b.core.check(n, sources); problems.HasErrors() {
		return "", problems
	}
	if result.Diagnostics.HasErrors() {
		result.Diagnostics[0].Notef("%s is good core, but to be used from batak it must be good Java too", n.ID)
	}
	return result.Interface, result.Diagnostics
}

func (b batak) link(root *resolver.Node) (Program, error) { return onVM(b.start(root)) }

func (b batak) start(root *resolver.Node) (*checker.Program, error) {
	m := root.Manifest
	return b.build.Program(checkerID(root), checker.Main{Name: m.Main, Source: m.Source, Span: m.MainSpan})
}

func (batak) checkFile(src *diag.Source) (func() (Program, error), diag.List) {
	file := checker.CheckFile(src)
	return func() (Program, error) { return onVM(file.Program()) }, file.Diagnostics
}

func (batak) compare(before, after api) ([]Change, error) {
	return changesOf(checker.Compare(checkerAPI(before), checkerAPI(after)))
}

func changesOf(found []checker.Change, err error) ([]Change, error) {
	changes := make([]Change, len(found))
	for i, c := range found {
		changes[i] = Change(c)
	}
	return changes, err
}

func checkerAPI(a api) (result checker.API) {
	for n, text := range a.texts {
		if stored := (checker.Stored{ID: checkerID(n), Text: text}); n == a.root {
			result.Stored = stored
		} else {
			result.Dependencies = append(result.Dependencies, stored)
		}
	}
	return result
}

func checkerID(n *resolver.Node) checker.ID {
	return checker.ID{Package: string(n.Name), Major: n.Version.Major}
}

func checkerRelease(n *resolver.Node) checker.Release {
	release := checker.Release{ID: checkerID(n), Version: n.Version.String(), Through: n.Through()}
	for _, edge := range n.Dependencies {
		if !edge.Dev {
			release.Dependencies = append(release.Dependencies, checkerID(edge.To))
		}
	}
	return release
}
