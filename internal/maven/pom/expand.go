package pom

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"deps.dev/util/maven"
)

// An expander replaces each ${name} that has a value, and leaves the others. It expands a name once, and stops at its
// first error.
type expander struct {
	doc         *document
	environment Environment
	properties  map[string]string
	values      map[string]string // expanded
	open        []string          // the names that are being expanded
	made        int               // bytes
	err         error
}

func newExpander(d *document, e Environment) *expander {
	properties := make(map[string]string, len(d.Properties.Properties))
	for _, p := range d.Properties.Properties {
		properties[p.Name] = p.Value
	}
	return &expander{doc: d, environment: e, properties: properties, values: map[string]string{}}
}

// expanded returns a copy in which all that a Project shows is expanded.
func (d *document) expanded(e Environment) (*document, error) {
	x, out := newExpander(d, e), *d
	out.ProjectKey, out.Packaging = x.key(d.ProjectKey), x.text(d.Packaging)
	out.Dependencies = mapped(d.Dependencies, x.dependency)
	out.DependencyManagement.Dependencies = mapped(d.DependencyManagement.Dependencies, x.dependency)
	out.Modules = mapped(d.Modules, x.text)
	out.Repositories = mapped(d.Repositories, x.repository)
	if moved := d.DistributionManagement.Relocation; moved != nil {
		out.DistributionManagement.Relocation = &relocation{x.key(moved.ProjectKey), x.text(moved.Message)}
	}
	out.Description = x.text(d.Description)
	out.Licenses = mapped(d.Licenses, func(l maven.License) maven.License { return maven.License{Name: x.text(l.Name)} })
	out.Properties.Properties = nil
	if d.file != "" {
		out.Properties.Properties = mapped(d.Properties.Properties, func(p maven.Property) maven.Property {
			return maven.Property{Name: p.Name, Value: x.expand(x.properties[p.Name])}
		})
	}
	return &out, x.err
}

func mapped[From, To any](list []From, f func(From) To) []To {
	if len(list) == 0 {
		return nil
	}
	out := make([]To, len(list))
	for i, each := range list {
		out[i] = f(each)
	}
	return out
}

func (x *expander) key(k maven.ProjectKey) maven.ProjectKey {
	return maven.ProjectKey{GroupID: x.text(k.GroupID), ArtifactID: x.text(k.ArtifactID), Version: x.text(k.Version)}
}

func (x *expander) dependency(d maven.Dependency) maven.Dependency {
	return maven.Dependency{
		GroupID: x.text(d.GroupID), ArtifactID: x.text(d.ArtifactID), Version: x.text(d.Version),
		Type: x.text(d.Type), Classifier: x.text(d.Classifier), Scope: x.text(d.Scope),
		Optional: maven.FalsyBool(x.expand(string(d.Optional))),
		Exclusions: mapped(d.Exclusions, func(e maven.Exclusion) maven.Exclusion {
			return maven.Exclusion{GroupID: x.text(e.GroupID), ArtifactID: x.text(e.ArtifactID)}
		}),
	}
}

func (x *expander) repository(r maven.Repository) maven.Repository {
	r.ID, r.URL = x.text(r.ID), x.text(r.URL)
	r.Releases.Enabled = maven.TruthyBool(x.expand(string(r.Releases.Enabled)))
	r.Snapshots.Enabled = maven.TruthyBool(x.expand(string(r.Snapshots.Enabled)))
	return r
}

func (x *expander) text(s maven.String) maven.String { return maven.String(x.expand(string(s))) }

func (x *expander) expand(text string) string {
	if !strings.Contains(text, "${") {
		return text
	}
	var out strings.Builder
	for x.err == nil {
		before, after, _ := strings.Cut(text, "${")
		name, rest, closed := strings.Cut(after, "}")
		if !closed {
			break
		}
		x.write(&out, before)
		x.write(&out, x.value(name))
		text = rest
	}
	x.write(&out, text)
	return out.String()
}

func (x *expander) write(out *strings.Builder, text string) {
	switch x.made += len(text); {
	case x.err != nil:
	case out.Len()+len(text) > maxValue:
		x.err = fmt.Errorf("properties expand to a text longer than the limit of %d KiB", maxValue>>10)
	case x.made > maxExpansion:
		x.err = fmt.Errorf("properties expand to more than the limit of %d MiB in all", maxExpansion>>20)
	default:
		out.WriteString(text)
	}
}

func (x *expander) value(name string) string {
	if value, ok := x.values[name]; ok {
		return value
	}
	value, defined := x.lookup(name)
	switch {
	case x.err != nil:
	case !defined:
		value = "${" + name + "}"
	case slices.Contains(x.open, name):
		x.err = fmt.Errorf("the property ${%s} is defined by itself", printable(name))
	case len(x.open) == maxNesting:
		x.err = fmt.Errorf("properties are nested deeper than the limit of %d", maxNesting)
	default:
		x.open = append(x.open, name)
		value = x.expand(value)
		x.open = x.open[:len(x.open)-1]
	}
	x.values[name] = value
	return value
}

// lookup tries Maven's sources in Maven's order. A field that only asks for itself gives way to a property, which
// makes <version>${project.version}</version> work.
func (x *expander) lookup(name string) (string, bool) {
	for _, prefix := range []string{"project.", "pom."} {
		if path, ok := strings.CutPrefix(name, prefix); ok {
			if value := x.doc.field(path); value != "" && !strings.Contains(value, "${"+name+"}") {
				return value, true
			}
		}
	}
	if value, ok := x.environment.Properties[name]; ok {
		return value, true
	}
	if value, ok := x.properties[name]; ok {
		return value, true
	}
	if value := x.environment.system(name); value != "" {
		return value, true
	}
	value := x.doc.field(name)
	return value, value != ""
}

// field returns the part of the model that a path such as parent.version names, or "".
func (d *document) field(path string) string {
	key := d.ProjectKey
	if rest, ok := strings.CutPrefix(path, "parent."); ok && d.Parent != nil {
		key, path = d.Parent.ProjectKey, rest
	}
	switch path {
	case "groupId":
		return string(key.GroupID)
	case "artifactId":
		return string(key.ArtifactID)
	case "version":
		return string(key.Version)
	case "packaging":
		return d.packaging()
	case "name":
		return string(d.Name)
	case "description":
		return string(d.Description)
	case "url":
		return string(d.URL)
	case "prerequisites.maven":
		return string(d.Prerequisite)
	case "basedir":
		if d.file != "" {
			return filepath.Dir(d.file)
		}
	}
	return ""
}
