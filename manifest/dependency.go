package manifest

import (
	"strings"

	"github.com/batak-lang/batak/diag"
)

// A Dependency is one major of one package that a manifest asks for. It has a requirement, a path, or both; with both,
// the path serves in a project and the requirement in a published release.
type Dependency struct {
	Name        Name
	Requirement *Requirement // nil where only a path is given
	Path        string       // as written; empty for a dependency from the registry

	NameSpan, Span diag.Span // of the key, and of the value
}

// A versionReader reads the version in an entry of a table of packages. It returns nil after an error.
type versionReader func(value) *Requirement

func (r *reader) dependencies(table value) []Dependency { return r.packages(table, r.requirement) }

func (r *reader) overrides(table value) []Dependency { return r.packages(table, r.exactVersion) }

func (r *reader) packages(table value, read versionReader) []Dependency {
	if !r.table(table) {
		return nil
	}
	var all []Dependency
	seen := map[string]Name{}
	for _, entry := range table.entries() {
		if isArtifact(entry) {
			continue
		}
		name, err := ParseName(entry.name)
		if !r.locate(err, entry.key) {
			continue
		}
		if first, ok := seen[name.Key()]; ok {
			r.errorf(codeDuplicate, entry.key, "%s is already listed as %s: letter case does not count", name, first).
				Helpf("name a package once; " + listMajors)
			continue
		}
		seen[name.Key()] = name
		all = append(all, r.majors(name, entry, read)...)
	}
	return all
}

// majors reads all that follows one package's name: a dependency, or a list of them.
func (r *reader) majors(name Name, entry value, read versionReader) []Dependency {
	values, isList := entry.elements()
	if !isList {
		values = []value{entry}
	} else if len(values) == 0 {
		r.errorf(codeRequirement, entry.value, "the list of requirements for %s is empty", name).
			Helpf("name a version, as in \"1.0\", or remove the line")
	}
	var deps []Dependency
	seen := map[int]bool{}
	for _, v := range values {
		d := Dependency{Name: name, NameSpan: entry.key, Span: v.value}
		if _, isTable := v.data.(map[string]any); isTable {
			r.detailed(&d, v, read)
		} else {
			d.Requirement = read(v)
		}
		if d.Requirement != nil {
			major := d.Requirement.Min.Major
			if seen[major] {
				r.errorf(codeDuplicate, v.value, "major %d of %s is listed twice, but a build holds one release of each major", major, name).
					Helpf("keep the higher of the two")
			}
			seen[major] = true
		}
		deps = append(deps, d)
	}
	return deps
}

// detailed reads the form { path = "…", version = "…" }.
func (r *reader) detailed(d *Dependency, table value, read versionReader) {
	path, version := table.get("path"), table.get("version")
	// In org.util = "1", TOML sees a table org with a key util.
	if entries := table.entries(); len(entries) > 0 && table.value == table.key && path.data == nil && version.data == nil {
		last := entries[0]
		for len(last.entries()) > 0 && last.value == last.key {
			last = last.entries()[0]
		}
		if span := table.key.To(last.key); span.Start < span.End && !strings.Contains(r.written(span), "\n") {
			r.errorf(codeName, span, "a package name with a dot needs quotes").Helpf("write %q", r.written(span))
			return
		}
	}
	if r.keys(table, "path", "version") && path.data == nil && version.data == nil {
		r.errorf(codeMissingKey, table.value, "%s has neither a version nor a path", d.Name).
			Helpf(`write a requirement such as "1.0", or { path = "../folder" }`)
	}
	d.Path = parsed(r, path, parseLocation)
	if version.data != nil {
		d.Requirement = read(version)
	}
}

// exactVersion wants all three numbers, so that nobody takes an override for a minimum.
func (r *reader) exactVersion(v value) *Requirement {
	s, ok := v.data.(string)
	if v.kind() == "a number" {
		s, ok = r.written(v.value), true
	}
	if r.expect(v, ok, `a version such as "1.2.0"`) != nil {
		return nil
	}
	version, err := ParseVersion(s)
	if err == nil {
		return &Requirement{version}
	}
	d := r.errorf(codeVersion, v.value, "an override names one release in full, as in \"1.2.0\", but found %s", r.written(v.value))
	if near, err := ParseRequirement(strings.TrimLeft(s, "=~")); err == nil {
		d.Helpf("write %q", near.Min)
	} else if advice := adviceOnRequirement(s); advice != "" {
		d.Helpf("%s", advice)
	}
	return nil
}

func (r *reader) requirement(v value) *Requirement {
	s, ok := v.data.(string)
	switch v.data.(type) {
	case int64:
		s, ok = r.written(v.value), true
	case float64:
		r.errorf(codeRequirement, v.value, "the requirement %s needs quotes: as a number, 1.10 is the same as 1.1", r.written(v.value)).
			Helpf("write %q", r.written(v.value))
		return nil
	}
	if r.expect(v, ok, `a requirement such as "1.2"`) != nil {
		return nil
	}
	requirement, err := ParseRequirement(s)
	if err == nil {
		return &requirement
	}
	if advice := adviceOnRequirement(s); advice != "" {
		r.errorf(codeRequirement, v.value, "%q is not a requirement, which is one version such as \"1.2\"", s).Helpf("%s", advice)
	} else {
		r.locate(err, v.value)
	}
	return nil
}
