package build

import (
	"path/filepath"
	"strings"

	"github.com/batak-lang/batak/calculi/core"
	"github.com/batak-lang/batak/calculi/coregi"
	"github.com/batak-lang/batak/calculi/fej"
	"github.com/batak-lang/batak/calculi/fsj"
	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

const codeMixedLanguages diag.Code = "mixed-languages"

// A language is the part of the pipeline that understands source code. A value serves one build, and is safe for
// concurrent use.
type language interface {
	// isSource reports whether a file below src/ is code, going by its name.
	isSource(name string) bool
	// declare gives the stored interface of a release, which is all that its dependents will see of it.
	declare(release *resolver.Node, stored *diag.Source)
	// check typechecks a release, once everything below it is declared or checked, and returns its interface.
	// If the release was not declared, its dependents see that interface. It is empty after errors, here or below.
	check(release *resolver.Node, sources []*diag.Source) (iface string, problems diag.List)
	// compare lists the changes from one interface of a package to another, sorted by member.
	compare(before, after api) ([]Change, error)
	// link makes a program of releases that have all checked.
	link(root *resolver.Node) (Program, error)
	// checkFile typechecks a whole program in one file. If there are no errors, link may be called.
	checkFile(src *diag.Source) (link func() (Program, error), problems diag.List)
}

func newLanguage(name manifest.Language) (language, *diag.Diagnostic) {
	switch name {
	case manifest.Batak:
		return batakOver(checker.New()), nil
	case manifest.Core:
		return newCalculus(core.New()), nil
	case manifest.FEJ:
		return newCalculus(fej.New()), nil
	case manifest.FSJ:
		return newCalculus(fsj.New()), nil
	case manifest.CoreGI:
		return newCalculus(coregi.New()), nil
	}
	return nil, problem(codeNotAvailable, "this version of batak does not have the language %s", name)
}

// languageOf returns the language of a graph's root. A release depends only on its own language, but batak may use core.
func languageOf(graph *resolver.Graph) (language, error) {
	var problems diag.List
	for _, n := range graph.Nodes {
		for _, edge := range n.Dependencies {
			own, other := n.Manifest.Language, edge.To.Manifest.Language
			if own != other && (own != manifest.Batak || other != manifest.Core) {
				problems.Add(diag.Errorf(codeMixedLanguages, n.Manifest.Source, edge.Dependency.NameSpan,
					"%s is written in %s, so it cannot depend on %s, which is written in %s", n.ID, own, edge.To.ID, other))
			}
		}
	}
	if problems != nil {
		return nil, problems
	}
	lang, d := newLanguage(graph.Root.Manifest.Language)
	if d != nil {
		return nil, d
	}
	return lang, nil
}

// languageOfFile goes by the extension: each calculus but core has its name as one.
func languageOfFile(path string) manifest.Language {
	switch named := manifest.Language(strings.TrimPrefix(filepath.Ext(path), ".")); named {
	case manifest.FEJ, manifest.FSJ, manifest.CoreGI:
		return named
	}
	return manifest.Batak
}
