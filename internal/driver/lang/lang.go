// Package lang is the part of the pipeline that understands source code: Batak Java, and each calculus.
//
// A language checks releases and says where a program starts. It runs nothing: that is for package target, which
// also supplies the Java library that code is checked against.
package lang

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/core"
	"github.com/batak-lang/batak/calculi/coregi"
	"github.com/batak-lang/batak/calculi/fej"
	"github.com/batak-lang/batak/calculi/fsj"
	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

const codeMixedLanguages diag.Code = "mixed-languages"

// A Language serves one build, and is safe for concurrent use.
type Language interface {
	// Declare gives the stored interface of a release, which is all that its dependents will see of it.
	Declare(release *resolver.Node, stored *diag.Source)
	// Check typechecks a release, once everything below it is declared or checked. If the release was not declared,
	// its dependents see the interface that it yields. The only error is the context's.
	Check(ctx context.Context, release *resolver.Node, sources []*diag.Source) (Result, error)
	// Compare lists the changes from one interface of a package to another, sorted by member.
	Compare(before, after API) ([]Change, error)
	// Start returns the program of releases that have all checked.
	Start(root *resolver.Node) (Program, error)
	// CheckFile typechecks a whole program in one file. If there are no errors, start may be called.
	CheckFile(src *diag.Source) (start func() (Program, error), problems diag.List)
}

// A Result is the outcome of checking a release.
type Result struct {
	Interface   string // empty after errors, here or below
	Diagnostics diag.List
	Writes      []checker.StaticWrite // only in Batak Java
}

// A Program is checked code with a place to start. Either Java or Term is set.
type Program struct {
	Language manifest.Language
	Java     *checker.Program
	Term     calculi.Program
}

// An API is the interfaces of a graph's releases, whose root is the one to compare.
type API struct {
	Root    *resolver.Node
	Texts   map[*resolver.Node]*diag.Source
	Content checker.Content // of the root, if what it deprecates is to be compared too
	Jars    []checker.Jar   // of the Maven artifacts that the texts may name
}

// A Change is one difference between two interfaces.
type Change struct {
	Breaking    bool   `json:"breaking"`
	Member      string `json:"member"`
	Description string `json:"description"`
	Before      string `json:"before,omitempty"` // the member's entry, unless it is new
	After       string `json:"after,omitempty"`  // the same, unless it is gone
}

// New returns a language that has done no work yet. Only Batak Java uses the library.
func New(name manifest.Language, library Library) (Language, error) {
	if name == manifest.Batak {
		return &Java{library: library, Build: library.New(), core: newCalculus(core.New())}, nil
	}
	backEnd, err := backEndOf(name)
	if err != nil {
		return nil, err
	}
	return newCalculus(backEnd), nil
}

func backEndOf(name manifest.Language) (calculi.Language, error) {
	switch name {
	case manifest.Core:
		return core.New(), nil
	case manifest.FEJ:
		return fej.New(), nil
	case manifest.FSJ:
		return fsj.New(), nil
	case manifest.CoreGI:
		return coregi.New(), nil
	}
	return nil, fault.New(fault.NotAvailable, "this version of batak does not have the language %s", name)
}

// Sources returns the test of whether a file is code in a language, going by its name.
func Sources(name manifest.Language) (isSource func(file string) bool, err error) {
	extensions := []string{".batak", ".java"}
	if name != manifest.Batak {
		backEnd, err := backEndOf(name)
		if err != nil {
			return nil, err
		}
		extensions = []string{backEnd.Extension()}
	}
	return func(file string) bool { return slices.Contains(extensions, filepath.Ext(file)) }, nil
}

// CheckMix refuses a release that depends on another language than its own. Only batak may, on core.
func CheckMix(graph *resolver.Graph) error {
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
	return problems.Err()
}

// OfFile goes by the extension: each calculus but core has its name as one.
func OfFile(path string) manifest.Language {
	switch named := manifest.Language(strings.TrimPrefix(filepath.Ext(path), ".")); named {
	case manifest.FEJ, manifest.FSJ, manifest.CoreGI:
		return named
	}
	return manifest.Batak
}
