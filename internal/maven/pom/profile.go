package pom

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"deps.dev/util/maven"
)

// applyProfiles merges the active profiles into a document that is not shared yet. A profile's entries win.
func (d *document) applyProfiles(e Environment) {
	d.Dependencies = distinct(d.Dependencies)
	for _, p := range d.activeProfiles(e) {
		d.Properties.Properties = append(d.Properties.Properties, p.Properties.Properties...)
		d.Dependencies = overridden(d.Dependencies, p.Dependencies)
		d.DependencyManagement.Dependencies = overridden(d.DependencyManagement.Dependencies, p.DependencyManagement.Dependencies)
		d.Repositories = slices.Concat(p.Repositories, d.Repositories)
		d.Modules = append(d.Modules, p.Modules...)
	}
	d.Profiles = nil
}

// activeProfiles are those whose conditions hold, or else the default ones.
func (d *document) activeProfiles(e Environment) []maven.Profile {
	var active, defaults []maven.Profile
	for _, p := range d.Profiles {
		if d.activates(p.Activation, e) {
			active = append(active, p)
		} else if isTrue(p.Activation.ActiveByDefault) {
			defaults = append(defaults, p)
		}
	}
	if len(active) == 0 {
		return defaults
	}
	return active
}

// activates reports whether there is a condition, and all hold.
func (d *document) activates(a maven.Activation, e Environment) bool {
	if a == (maven.Activation{ActiveByDefault: a.ActiveByDefault}) {
		return false
	}
	is := func(value string) func(string) bool {
		return func(wanted string) bool { return strings.EqualFold(wanted, value) }
	}
	return jdkMatches(string(a.JDK), e.JDK) &&
		holds(a.OS.Family, e.inFamily) && holds(a.OS.Name, is(e.osName())) && holds(a.OS.Arch, is(e.osArch())) &&
		holds(a.OS.Version, is("")) && // a graph should not change with the kernel
		propertyMatches(a.Property, e) && d.fileMatches(a.File, e)
}

// holds tests a condition that may be absent, or negated by a leading !.
func holds(condition maven.String, test func(string) bool) bool {
	wanted, negated := strings.CutPrefix(string(condition), "!")
	return condition == "" || test(wanted) != negated
}

func propertyMatches(p maven.ActivationProperty, e Environment) bool {
	name := strings.TrimPrefix(string(p.Name), "!")
	value := cmp.Or(e.Properties[name], e.system(name))
	if p.Value != "" {
		return name != "" && holds(p.Value, func(wanted string) bool { return wanted == value })
	}
	return holds(p.Name, func(string) bool { return value != "" })
}

// fileMatches looks at the disk only for a local POM.
func (d *document) fileMatches(f maven.ActivationFile, e Environment) bool {
	wanted := cmp.Or(f.Exists, f.Missing)
	if wanted == "" || d.file == "" {
		return wanted == ""
	}
	path := filepath.FromSlash(string(newExpander(d, e).text(wanted)))
	if !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(d.file), path)
	}
	_, err := os.Stat(path)
	return (err == nil) == (f.Exists != "")
}

// jdkMatches tests a prefix or a range. This is not artifact.Range: only three numbers count, only the first interval
// does, and published POMs leave brackets open.
func jdkMatches(condition, jdk string) bool {
	if !strings.HasPrefix(condition, "[") && !strings.HasPrefix(condition, "(") {
		return holds(maven.String(condition), func(prefix string) bool { return strings.HasPrefix(jdk, prefix) })
	}
	low, high, _ := strings.Cut(condition, ",")
	high, _, _ = strings.Cut(high, ",")
	inside := func(bound string, side int, bracket string) bool {
		numbers := jdkNumbers(bound)
		order := slices.Compare(jdkNumbers(jdk), numbers)
		return numbers == nil || order == side || order == 0 && strings.Contains(bound, bracket)
	}
	return inside(low, 1, "[") && inside(high, -1, "]")
}

// jdkNumbers returns the first three numbers of a text, filled up with zeros, or nil if it has none.
func jdkNumbers(text string) []int {
	fields := strings.FieldsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
	if len(fields) == 0 {
		return nil
	}
	numbers := make([]int, 3)
	for i, field := range fields[:min(len(fields), 3)] {
		numbers[i], _ = strconv.Atoi(field) // too many digits give the largest int, which will do
	}
	return numbers
}
