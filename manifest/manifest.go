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
	"io/fs"
	"path"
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
	Registry    string // the first location, as written; see RegistryLocation and RegistryLocations
	Services    Services

	License, Repository string
	Readme              string // a file's path within the package, with forward slashes; may be empty
	Authors             []string
	Unpublishable       bool // publish = false
	SingleMajor         bool // a build that holds this release may hold no other major of the package

	// In the order of the file, with one entry for each major.
	Dependencies, DevDependencies []Dependency
	// Overrides says what stands for a major throughout the build, if this is the root's manifest: the folder at Path,
	// or else exactly the release Requirement.Min.
	Overrides []Dependency

	// The entries of the same three tables whose names have a colon, in the order of the file.
	Artifacts, DevArtifacts, ArtifactOverrides []Artifact
	Maven                                      Maven

	Source *diag.Source
	Dir    string // the project's folder, absolute and without links; empty unless the manifest came from Load

	laterRegistries []string   // the locations after Registry
	needsFormat2    bool       // it uses what format 1 lacks
	formatSpan      *diag.Span // of the value of `format`, if there is one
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
	doc, ok := r.document(manifestFormat)
	if !ok {
		return nil, r.err()
	}
	m := &Manifest{Source: src, Language: Batak}
	if pkg := doc.get("package"); pkg.data == nil && doc.get("name").data != nil {
		r.errorf(codeMissingKey, doc.get("name").key, "the [package] table is missing").Helpf("add the line `[package]` above this one")
	} else if r.keys(doc, "package", "registry", "dependencies", "dev-dependencies", "overrides", "services", "maven", "format") && pkg.data == nil {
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
		if all := r.locations(table.get("location")); len(all) > 0 {
			m.Registry, m.laterRegistries = all[0], all[1:]
		}
	}
	m.Dependencies = r.dependencies(doc.get("dependencies"))
	m.DevDependencies = r.dependencies(doc.get("dev-dependencies"))
	m.Overrides = r.overrides(doc.get("overrides"))
	m.Artifacts = r.artifacts(doc.get("dependencies"), false)
	m.DevArtifacts = r.artifacts(doc.get("dev-dependencies"), true)
	m.ArtifactOverrides = r.artifactOverrides(doc.get("overrides"))
	m.Maven = r.maven(doc.get("maven"))
	if err := r.err(); err != nil {
		return nil, err
	}
	m.noteFormat(doc)
	return m, nil
}

func (r *reader) packageTable(m *Manifest, table value) {
	if r.keys(table, "name", "version", "description", "main", "language",
		"license", "repository", "authors", "readme", "publish", "single-major") {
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
	m.License, _ = r.text(table.get("license"))
	m.Repository, _ = r.text(table.get("repository"))
	m.Readme = parsed(r, table.get("readme"), parseReadme)
	for _, v := range r.list(table.get("authors")) {
		author, _ := r.text(v)
		m.Authors = append(m.Authors, author)
	}
	m.Unpublishable = !r.boolean(table.get("publish"), true)
	m.SingleMajor = r.boolean(table.get("single-major"), false)
}

// parseReadme keeps to the package's folder, because the file is published.
func parseReadme(s string) (string, error) {
	clean := path.Clean(strings.ReplaceAll(s, `\`, "/"))
	if !fs.ValidPath(clean) || clean == "." || strings.Contains(clean, ":") {
		return "", problem(codeValue, "expected a file within the package's folder, found %q", s).Helpf(`write a path such as "README.md"`)
	}
	return clean, nil
}

// locations reads one location, or a list of them.
func (r *reader) locations(v value) []string {
	values, isList := v.elements()
	if !isList {
		values = []value{v}
	} else if len(values) == 0 {
		r.errorf(codeValue, v.value, "the list of registries is empty").Helpf(`name one, as in "../registry", or remove the line`)
	}
	var all []string
	for _, v := range values {
		all = append(all, parsed(r, v, parseLocation))
	}
	return all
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
