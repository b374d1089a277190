// Package manifest reads and edits batak.toml, reads and writes batak.lock, and defines the names, versions and
// requirements that they hold.
//
// A file is read in two passes. The TOML library decides what the text means, and an outline records where each key
// and value stands. So every error has a span, and so has every dependency: later stages point at the line that asked
// for something. An error in a file is a diag.List with all the independent mistakes.
//
// An edit uses the same outline to replace the fewest bytes that it can (edit.go, layout.go). No file is ever printed
// from its values, so whatever an edit does not touch stays as its author wrote it.
package manifest

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/suggest"
)

// The names of a project's files.
const (
	FileName = "batak.toml"
	LockName = "batak.lock"
)

// A Manifest is the content of a batak.toml.
type Manifest struct {
	Name        Name
	Version     Version
	Description string
	Main        string // the class to run; may be empty
	MainSpan    diag.Span
	Language    Language
	Registry    string // as written; see RegistryLocation
	Services    Services

	// In the order of the file, with one entry for each major.
	Dependencies, DevDependencies []Dependency

	Source *diag.Source
	Dir    string // the project's folder, absolute and without links; empty unless the manifest came from Load
}

// ID returns the release that the manifest describes.
func (m *Manifest) ID() ID { return ID{m.Name, m.Version} }

// A Language is the language of a package's sources.
type Language string

// The languages.
const (
	Batak  Language = "batak"
	Core   Language = "core"
	FEJ    Language = "fej"
	FSJ    Language = "fsj"
	CoreGI Language = "coregi"
)

// ParseLanguage returns the language called s. The error is a *diag.Diagnostic.
func ParseLanguage(s string) (Language, error) {
	known := []string{string(Batak), string(Core), string(FEJ), string(FSJ), string(CoreGI)}
	if slices.Contains(known, s) {
		return Language(s), nil
	}
	d := problem(codeValue, "unknown language %q: expected one of %s", s, strings.Join(known, ", "))
	if near, ok := suggest.Nearest(s, known); ok {
		d.Helpf("did you mean %q?", near)
	}
	return "", d
}

// Parse reads a manifest. The error is a diag.List.
func Parse(src *diag.Source) (*Manifest, error) {
	r := &reader{src: src}
	doc, ok := r.document()
	if !ok {
		return nil, r.err()
	}
	m := &Manifest{Source: src, Language: Batak}
	if pkg := doc.get("package"); pkg.data == nil && doc.get("name").data != nil {
		r.errorf(codeMissingKey, doc.get("name").key, "the [package] table is missing").Helpf("add the line `[package]` above this one")
	} else if r.keys(doc, "package", "registry", "dependencies", "dev-dependencies", "services", "format") && pkg.data == nil {
		r.errorf(codeMissingKey, doc.value, "the [package] table is missing").
			Helpf("start with the lines `[package]`, `name = \"App\"` and `version = \"1.0.0\"`")
	} else if r.table(pkg) {
		r.packageTable(m, pkg)
	}
	if table := doc.get("services"); r.table(table) {
		if m.Language != FSJ && len(r.errors) == 0 { // an earlier error may be in the language's name
			r.errorf(codeValue, table.key, "[services] is only for the language fsj, but this package is written in %s", m.Language).
				Helpf("remove the table, or write `language = \"fsj\"` under [package]")
		}
		m.Services = r.services(table)
	}
	if table := doc.get("registry"); table.kind() == "a string" {
		r.expect(table, false, "a table").Helpf("write a line [registry], and below it location = %s", r.written(table.value))
	} else if r.table(table) {
		r.keys(table, "location")
		m.Registry = parsed(r, table.get("location"), parseLocation)
	}
	m.Dependencies = r.dependencies(doc.get("dependencies"))
	m.DevDependencies = r.dependencies(doc.get("dev-dependencies"))
	if err := r.err(); err != nil {
		return nil, err
	}
	return m, nil
}

func (r *reader) packageTable(m *Manifest, table value) {
	if r.keys(table, "name", "version", "description", "main", "language") {
		r.require(table, "name", `"App"`)
		r.require(table, "version", `"1.0.0"`)
	}
	m.Name = parsed(r, table.get("name"), ParseName)
	if v := table.get("version"); v.kind() == "a number" {
		_, err := ParseVersion(r.written(v.value)) // always fails, and says what to write
		r.locate(err, v.value)
	} else {
		m.Version = parsed(r, v, ParseVersion)
	}
	m.Description, _ = r.text(table.get("description"))
	if main, ok := r.text(table.get("main")); ok {
		m.Main, m.MainSpan = main, table.get("main").value
	}
	if language := parsed(r, table.get("language"), ParseLanguage); language != "" {
		m.Language = language
	}
}

func parseLocation(s string) (string, error) {
	if s == "" {
		return "", problem(codeValue, "expected a location, found an empty string").Helpf("write a path such as \"../folder\"")
	}
	if strings.HasPrefix(s, "~/") || strings.HasPrefix(s, `~\`) {
		return "", problem(codeValue, "`~` does not stand for the home folder in %s", FileName).
			Helpf("write the path from this file's folder, or in full")
	}
	return s, nil
}
