package manifest

import (
	"cmp"
	"strings"

	"github.com/batak-lang/batak/diag"
)

// An Artifact is one release of a Maven artifact that a manifest names. Every part has been checked, so none can lead
// out of a folder.
type Artifact struct {
	Name       string   // GROUP:ARTIFACT; letter case counts, as in Maven
	Version    string   // in Maven's spelling, or a range; empty if a BOM is to give it
	Classifier string   // may be empty
	Scope      string   // "provided" or "runtime"; empty for the usual scope of its table
	Exclude    []string // each GROUP:ARTIFACT, where either part may be *
	Default    bool     // of several majors, this is the main release

	NameSpan, Span diag.Span // of the key, and of the value
}

// Maven is the table [maven]. Only the root's counts.
type Maven struct {
	Repositories []string   // as written; see [Manifest.MavenLocations]
	BOMs         []Artifact // each has only a name and a version
}

// isArtifact tells the two kinds of key apart: no package's name has a colon.
func isArtifact(entry value) bool { return strings.Contains(entry.name, ":") }

// artifacts reads those entries of a table of dependencies that are artifacts.
func (r *reader) artifacts(table value, dev bool) (all []Artifact) {
	for _, entry := range table.entries() {
		if isArtifact(entry) && r.artifactKey(entry) {
			all = append(all, r.artifactMajors(entry, dev)...)
		}
	}
	return all
}

// artifactKey reports whether an entry's key is GROUP:ARTIFACT.
func (r *reader) artifactKey(entry value) bool {
	if parts := strings.Split(entry.name, ":"); len(parts) == 3 || len(parts) == 4 {
		r.errorf(codeArtifact, entry.key, "expected GROUP:ARTIFACT as the key, found %q", entry.name).
			Helpf("the version is the value: write %s", lineFor(parts))
		return false
	}
	_, err := parseArtifactName(entry.name)
	return r.locate(err, entry.key)
}

// lineFor respells Gradle's GROUP:ARTIFACT:VERSION[:CLASSIFIER] as a line of a manifest.
func lineFor(parts []string) string {
	a := Artifact{Name: parts[0] + ":" + parts[1], Version: parts[2], Classifier: strings.Join(parts[3:], ":")}
	return a.item().pair()
}

// artifactMajors reads all that follows one artifact's name: a release, or a list of them.
func (r *reader) artifactMajors(entry value, dev bool) (all []Artifact) {
	values, isList := entry.elements()
	if !isList {
		values = []value{entry}
	} else if len(values) == 0 {
		r.errorf(codeRequirement, entry.value, "the list of versions for %s is empty", entry.name).
			Helpf(`name a version, as in "1.0", or write {} for the one in a BOM`)
	}
	for _, v := range values {
		before := len(r.errors)
		if a := r.artifact(entry, v, dev); len(r.errors) == before && r.fitsBeside(a, all) {
			all = append(all, a)
		}
	}
	return all
}

// fitsBeside reports whether a may stand in one list with others. One major may be there once for each classifier.
func (r *reader) fitsBeside(a Artifact, others []Artifact) bool {
	for _, other := range others {
		switch {
		case other.Classifier != a.Classifier:
			continue
		case a.Version == "" || other.Version == "":
			r.errorf(codeDuplicate, a.Span, "%s is listed both without a version and again, but a BOM's version is the only one", a.Name).
				Helpf("write each version out")
		case a.major() == other.major():
			r.errorf(codeDuplicate, a.Span, "major %d of %s is listed twice, but source code can name only one release of each major", a.major(), a.Name).
				Helpf("keep the higher of the two")
		case a.Default && other.Default:
			r.errorf(codeDuplicate, a.Span, "%s has two defaults, %s and %s", a.Name, other.Version, a.Version).
				Helpf("keep `default = true` on the one that is to be the main release")
		default:
			continue
		}
		return false
	}
	return true
}

func (r *reader) artifact(entry, v value, dev bool) Artifact {
	a := Artifact{Name: entry.name, NameSpan: entry.key, Span: v.value}
	if v.kind() != "a table" {
		a.Version = r.artifactVersion(v, parseAskedVersion)
		return a
	}
	r.keys(v, "version", "classifier", "scope", "exclude", "default")
	a.Version = r.artifactVersion(v.get("version"), parseAskedVersion)
	a.Classifier = parsed(r, v.get("classifier"), parseClassifier)
	a.Scope = parsed(r, v.get("scope"), parseScope)
	if dev && a.Scope != "" {
		r.errorf(codeValue, v.get("scope").value, "an artifact under [dev-dependencies] has Maven's test scope, and cannot have another").
			Helpf("remove `scope`, or move the entry to [dependencies]")
	}
	for _, excluded := range r.texts(v.get("exclude")) {
		a.Exclude = append(a.Exclude, parsed(r, excluded, parseExclusion))
	}
	a.Default = r.boolean(v.get("default"), false)
	return a
}

// artifactVersion wants quotes even for a whole number, since to Maven 1 and 1.0 are different folders.
func (r *reader) artifactVersion(v value, parse func(string) (string, error)) string {
	if v.kind() == "a number" {
		r.errorf(codeVersion, v.value, "the version %s needs quotes: a Maven version is text", r.written(v.value)).
			Replacef(v.value, quote(r.written(v.value)), "write %q", r.written(v.value))
		return ""
	}
	return parsed(r, v, parse)
}

func parseScope(s string) (string, error) {
	help := "leave it out for Maven's compile scope"
	switch s {
	case "provided", "runtime":
		return s, nil
	case "compile":
		return "", nil
	case "test":
		help = "move the entry to [dev-dependencies], which is Maven's test scope"
	case "import":
		help = `name a BOM under [maven], as in boms = ["GROUP:ARTIFACT:VERSION"]`
	case "system":
		help = "`batak import` makes a package of a jar on disk"
	}
	return "", problem(codeValue, `expected the scope "provided" or "runtime", found %q`, s).Helpf("%s", help)
}

// artifactOverrides reads those entries of [overrides] that are artifacts.
func (r *reader) artifactOverrides(table value) (all []Artifact) {
	for _, entry := range table.entries() {
		if !isArtifact(entry) || !r.artifactKey(entry) {
			continue
		}
		version := entry
		switch entry.kind() {
		case "a list":
			r.errorf(codeValue, entry.value, "an override gives everyone one release of %s, but this is a list", entry.name).
				Helpf("name one version here; several majors go under [dependencies]")
			continue
		case "a table":
			if r.keys(entry, "version") {
				r.require(entry, "version", `"1.0"`)
			}
			version = entry.get("version")
		}
		all = append(all, Artifact{Name: entry.name, Version: r.artifactVersion(version, parseArtifactVersion), NameSpan: entry.key, Span: entry.value})
	}
	return all
}

func (r *reader) maven(table value) (m Maven) {
	if !r.table(table) {
		return m
	}
	r.keys(table, "repositories", "boms")
	for _, v := range r.texts(table.get("repositories")) {
		m.Repositories = append(m.Repositories, parsed(r, v, parseLocation))
	}
	for _, v := range r.texts(table.get("boms")) {
		bom := parsed(r, v, parseBOM)
		bom.NameSpan, bom.Span = v.value, v.value
		m.BOMs = append(m.BOMs, bom)
	}
	return m
}

// texts is list, with advice for a string that has been left without its brackets.
func (r *reader) texts(v value) []value {
	if v.kind() == "a string" {
		r.expect(v, false, "a list").Replacef(v.value, "["+r.written(v.value)+"]", "put it in brackets")
		return nil
	}
	return r.list(v)
}

func parseBOM(s string) (bom Artifact, err error) {
	if strings.Count(s, ":") != 2 {
		return bom, problem(codeArtifact, "expected a BOM as GROUP:ARTIFACT:VERSION, found %q", s).Helpf(`write one such as "org.example:platform:1.0"`)
	}
	at := strings.LastIndexByte(s, ':')
	var badVersion error
	bom.Name, err = parseArtifactName(s[:at])
	bom.Version, badVersion = parseArtifactVersion(s[at+1:])
	return bom, cmp.Or(err, badVersion)
}

// MavenLocations returns the repositories that the manifest names, in order. A folder is made relative to Dir.
func (m *Manifest) MavenLocations() (all []string) {
	for _, location := range m.Maven.Repositories {
		all = append(all, m.resolveLocation(location))
	}
	return all
}

// unquotedArtifact explains a syntax error at an offset, if its line starts with an artifact that TOML cannot take
// for a key: one without quotes, or one without a value, as Gradle writes it.
func (r *reader) unquotedArtifact(at int) bool {
	span := r.src.LineSpan(r.src.Line(int32(at)))
	line, _, _ := strings.Cut(r.written(span), "#")
	key, _, hasValue := strings.Cut(line, "=")
	span.Start += int32(len(key) - len(strings.TrimLeft(key, " \t")))
	key = strings.TrimSpace(key)
	span.End = span.Start + int32(len(key))
	name := strings.Trim(key, `"'`)
	parts := strings.Split(name, ":")
	if _, err := parseArtifactName(strings.Join(parts[:min(2, len(parts))], ":")); err != nil {
		return false
	}
	switch {
	case len(parts) > 2:
		r.errorf(codeSyntax, span, "invalid TOML: an artifact's name is the key, in quotes, and its version is the value").Helpf("write %s", lineFor(parts))
	case !hasValue:
		r.errorf(codeSyntax, span, "invalid TOML: %s has no version", name).Helpf(`write %q = "1.0", or %[1]q = {} for the version in a BOM`, name)
	case name == key:
		r.errorf(codeSyntax, span, "invalid TOML: a name with a colon needs quotes").Replacef(span, quote(name), "write %q", name)
	default:
		return false
	}
	return true
}
