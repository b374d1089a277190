package build

import (
	"path/filepath"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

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
	if name == manifest.Batak {
		return newBatak(), nil
	}
	return nil, problem(codeNotAvailable, "this version of batak does not have the language %s", name).
		Notef("the only language that it has is %s", manifest.Batak)
}

// Available returns an error unless this version of the tool has the language.
func Available(name manifest.Language) error {
	if _, d := newLanguage(name); d != nil {
		return d
	}
	return nil
}

// languageOf returns the language that all of a graph's releases are written in.
func languageOf(graph *resolver.Graph) (language, error) {
	for _, n := range graph.Nodes {
		if n.DevOnly || n.Manifest.Language == manifest.Batak {
			continue
		}
		if _, d := newLanguage(n.Manifest.Language); d != nil {
			return nil, d.Notef("%s asks for %s, in %s", n.ID, n.Manifest.Language, n.Manifest.Source.Name)
		}
	}
	lang, _ := newLanguage(graph.Root.Manifest.Language)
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
