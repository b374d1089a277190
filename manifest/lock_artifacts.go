package manifest

import (
	"cmp"
	"crypto/sha256"
	"slices"
	"strings"
	"unicode"

	"github.com/batak-lang/batak/diag"
)

// LockedArtifacts is what a lock says of Maven artifacts: enough to build without reading a POM. It names no
// repository. The zero value is that of a project without artifacts.
type LockedArtifacts struct {
	Requests string            // a digest of all that was asked for, to tell whether this is still the answer
	Releases []*LockedArtifact // in the order of the class path
	Roots    []LockedRoot
	Warnings []LockedWarning
	Updates  []LockedUpdate
}

// A LockedUpdate says that where the root's manifest has one version of an artifact, an update has put a newer one.
type LockedUpdate struct{ Name, From, To string }

func (u LockedUpdate) text() string { return u.Name + " " + u.From + " -> " + u.To }

func parseUpdate(s string) (u LockedUpdate, err error) {
	words := strings.Split(s, " ")
	if len(words) != 4 || words[2] != "->" {
		return u, problem(codeValue, "expected an artifact and two versions, found %q", s)
	}
	var badFrom, badTo error
	u.Name, err = parseArtifactName(words[0])
	u.From, badFrom = parseFolderVersion(words[1])
	u.To, badTo = parseFolderVersion(words[3])
	return u, cmp.Or(err, badFrom, badTo)
}

// A LockedArtifact is one release of an artifact. Its pointers lead to releases of the same lock, and may form cycles.
// In a lock that was parsed, no part of its coordinates can lead out of a folder.
type LockedArtifact struct {
	Name       string // GROUP:ARTIFACT
	Version    string
	Classifier string // may be empty
	Extension  string // empty means "jar", which is what parsing gives
	Snapshot   string // the version with its timestamp, for a snapshot that has one
	SHA256     string // of its jar, in hex; empty if it has none
	Scope      string // one of Maven's
	Role       string // "main", "shadowed" or "extra"

	Behind       *LockedArtifact // another artifact that holds some of its classes, or nil
	Forced       []LockedCause   // why it is extra
	Dependencies []LockedEdge

	Span diag.Span // of its checksum, or else of its heading
}

// A LockedEdge says which release a jar or a root gets.
type LockedEdge struct {
	To    *LockedArtifact
	Asked string // a version or a range; may be empty
	Scope string
}

// A LockedRoot is the project, or a package, with the artifacts that it names.
type LockedRoot struct {
	Name         string // empty for the project
	Dependencies []LockedEdge
}

// A LockedCause is the member for which a jar cannot use a main release. By has no space in it.
type LockedCause struct{ By, Member string }

// A LockedWarning is one that choosing the releases gave, kept so that it can be shown without choosing again.
type LockedWarning struct {
	Code, Message, Help string
	Notes               []string
}

// What the file leaves unsaid.
const (
	usualScope     = "compile"
	usualRole      = "main"
	usualExtension = "jar"
)

// String returns the release as Gradle spells it: GROUP:ARTIFACT:VERSION[:CLASSIFIER][@EXTENSION].
func (a *LockedArtifact) String() string {
	s := a.Name + ":" + a.Version
	if a.Classifier != "" {
		s += ":" + a.Classifier
	}
	if a.Extension != "" && a.Extension != usualExtension {
		s += "@" + a.Extension
	}
	return s
}

func (l *LockedArtifacts) isZero() bool {
	return l.Requests == "" && len(l.Releases)+len(l.Roots)+len(l.Warnings)+len(l.Updates) == 0
}

// appendTo writes the releases sorted by name, and their order as a list apart, so that a release which only moves on
// the class path changes one line.
func (l *LockedArtifacts) appendTo(b []byte) []byte {
	if l.isZero() {
		return b
	}
	b = appendUnless(append(b, "\n[maven]\n"...), "requests", l.Requests, "")
	b = appendList(b, "class-path", l.Releases, (*LockedArtifact).String)
	if len(l.Updates) > 0 {
		b = appendList(b, "updated", l.Updates, LockedUpdate.text)
	}
	for _, root := range l.Roots {
		b = appendUnless(append(b, "\n[[root]]\n"...), "name", root.Name, "")
		b = appendList(b, "dependencies", root.Dependencies, LockedEdge.text)
	}
	for _, a := range slices.SortedFunc(slices.Values(l.Releases), compareArtifacts) {
		b = a.appendTo(b)
	}
	for _, w := range l.Warnings {
		b = appendPair(append(b, "\n[[warning]]\n"...), "code", w.Code)
		b = appendPair(b, "message", w.Message)
		b = appendList(b, "notes", w.Notes, strings.Clone)
		b = appendUnless(b, "help", w.Help, "")
	}
	return b
}

func compareArtifacts(a, b *LockedArtifact) int {
	return cmp.Or(cmp.Compare(a.Name, b.Name), cmp.Compare(a.Version, b.Version), cmp.Compare(a.Classifier, b.Classifier),
		cmp.Compare(cmp.Or(a.Extension, usualExtension), cmp.Or(b.Extension, usualExtension)))
}

func (a *LockedArtifact) appendTo(b []byte) []byte {
	b = appendPair(append(b, "\n[[artifact]]\n"...), "name", a.Name)
	b = appendPair(b, "version", a.Version)
	b = appendUnless(b, "classifier", a.Classifier, "")
	b = appendUnless(b, "extension", a.Extension, usualExtension)
	b = appendUnless(b, "snapshot", a.Snapshot, "")
	b = appendUnless(b, "sha256", a.SHA256, "")
	b = appendUnless(b, "scope", a.Scope, usualScope)
	b = appendUnless(b, "role", a.Role, usualRole)
	if a.Behind != nil {
		b = appendPair(b, "behind", a.Behind.String())
	}
	if len(a.Forced) > 0 {
		b = appendList(b, "forced-by", a.Forced, func(c LockedCause) string { return c.By + needs + c.Member })
	}
	return appendList(b, "dependencies", a.Dependencies, LockedEdge.text)
}

const needs = " needs "

// text is the release, then the scope unless it is the usual one, then what was asked for unless it is what is got.
func (e LockedEdge) text() string {
	s := e.To.String()
	if e.Scope != "" && e.Scope != usualScope {
		s += " " + e.Scope
	}
	if e.Asked != e.To.Version {
		s += " asked=" + e.Asked
	}
	return s
}

func appendUnless(b []byte, key, value, usual string) []byte {
	if value == "" || value == usual {
		return b
	}
	return appendPair(b, key, value)
}

// An artifactsReader reads the releases of a lock first, and then all that refers to them.
type artifactsReader struct {
	*reader
	releases map[string]*LockedArtifact
}

func (r *reader) lockedArtifacts(doc value) (l LockedArtifacts) {
	a := artifactsReader{r, map[string]*LockedArtifact{}}
	tables := r.list(doc.get("artifact"))
	all := make([]*LockedArtifact, len(tables))
	for i, table := range tables {
		all[i] = a.release(table)
	}
	if len(r.errors) > 0 { // each reference to a bad entry would be one more error
		return l
	}
	for i, table := range tables {
		all[i].Behind = parsed(r, table.get("behind"), a.find)
		all[i].Dependencies = parsedList(r, table.get("dependencies"), a.parseEdge)
	}
	maven := doc.get("maven")
	if r.table(maven) && r.keys(maven, "requests", "class-path", "updated") {
		l.Updates = parsedList(r, maven.get("updated"), parseUpdate)
		l.Requests, _ = r.text(maven.get("requests"))
		l.Releases = parsedList(r, maven.get("class-path"), a.find)
	}
	a.checkClassPath(maven.get("class-path"), l.Releases, all)
	for _, table := range r.list(doc.get("root")) {
		if r.table(table) && r.keys(table, "name", "dependencies") {
			l.Roots = append(l.Roots, LockedRoot{parsed(r, table.get("name"), parseProse), parsedList(r, table.get("dependencies"), a.parseEdge)})
		}
	}
	for _, table := range r.list(doc.get("warning")) {
		if r.table(table) && r.keys(table, "code", "message", "notes", "help") {
			prose := func(key string) string { return parsed(r, table.get(key), parseProse) }
			l.Warnings = append(l.Warnings, LockedWarning{prose("code"), prose("message"), prose("help"), parsedList(r, table.get("notes"), parseProse)})
		}
	}
	return l
}

// release reads an entry, but for its references to others.
func (r artifactsReader) release(table value) *LockedArtifact {
	before := len(r.errors)
	if !r.table(table) || !r.keys(table, "name", "version", "classifier", "extension", "snapshot", "sha256", "scope", "role", "behind", "forced-by", "dependencies") {
		return nil
	}
	r.require(table, "name", `"org.example:text"`)
	r.require(table, "version", `"1.0"`)
	a := &LockedArtifact{
		Name:       parsed(r.reader, table.get("name"), parseArtifactName),
		Version:    parsed(r.reader, table.get("version"), parseFolderVersion),
		Classifier: parsed(r.reader, table.get("classifier"), parseClassifier),
		Extension:  cmp.Or(parsed(r.reader, table.get("extension"), parseExtension), usualExtension),
		Snapshot:   parsed(r.reader, table.get("snapshot"), parseFolderVersion),
		SHA256:     parsed(r.reader, table.get("sha256"), parseSHA256),
		Scope:      cmp.Or(parsed(r.reader, table.get("scope"), parseLockedScope), usualScope),
		Role:       cmp.Or(parsed(r.reader, table.get("role"), parseRole), usualRole),
		Forced:     parsedList(r.reader, table.get("forced-by"), parseCause),
		Span:       table.get("sha256").value,
	}
	if r.releases[a.String()] != nil && len(r.errors) == before {
		r.errorf(codeDuplicate, table.get("version").value, "%s is locked twice", a)
	}
	r.releases[a.String()] = a
	return a
}

// checkClassPath wants each entry once in the order, and every chain of releases behind one another to end.
func (r artifactsReader) checkClassPath(list value, order, all []*LockedArtifact) {
	if len(r.errors) > 0 {
		return
	}
	times := map[*LockedArtifact]int{}
	for _, a := range order {
		times[a]++
	}
	for _, a := range all {
		if times[a] != 1 {
			r.errorf(codeValue, list.key, "%s must be on the class path once, but is there %d times", a, times[a])
			return
		}
	}
	ends := map[*LockedArtifact]bool{nil: true}
	for _, a := range all {
		for at, steps := a, 0; !ends[at]; at, steps = at.Behind, steps+1 {
			if steps > len(all) {
				r.errorf(codeValue, a.Span, "%s is behind itself", at)
				return
			}
		}
		for at := a; !ends[at]; at = at.Behind {
			ends[at] = true
		}
	}
}

func (r artifactsReader) find(s string) (*LockedArtifact, error) {
	if a := r.releases[s]; a != nil {
		return a, nil
	}
	return nil, problem(codeValue, "%q has no entry in the lock", s)
}

func (r artifactsReader) parseEdge(s string) (e LockedEdge, err error) {
	s, asked, differs := strings.Cut(s, " asked=")
	to, scope, scoped := strings.Cut(s, " ")
	if e.To, err = r.find(to); err != nil {
		return e, err
	}
	e.Asked, e.Scope = e.To.Version, usualScope
	if scoped {
		e.Scope, err = parseLockedScope(scope)
	}
	if differs {
		e.Asked = ""
	}
	if asked != "" && err == nil {
		e.Asked, err = parseAnyVersion(asked)
	}
	return e, err
}

func parseCause(s string) (LockedCause, error) {
	by, member, ok := strings.Cut(s, needs)
	if _, err := parseProse(s); err != nil || !ok {
		return LockedCause{}, problem(codeValue, "expected a jar and what it needs, found %q", s)
	}
	return LockedCause{by, member}, nil
}

// parseProse keeps a terminal's commands out of text that will be shown.
func parseProse(s string) (string, error) {
	if strings.ContainsFunc(s, func(r rune) bool { return unicode.IsControl(r) && r != '\n' && r != '\t' }) {
		return "", problem(codeValue, "expected plain text, found %q", s)
	}
	return s, nil
}

func parseSHA256(s string) (string, error) {
	if len(s) != 2*sha256.Size || strings.Trim(s, "0123456789abcdef") != "" {
		return "", problem(codeValue, "%q is not a SHA-256 in hex", s)
	}
	return s, nil
}

func parseLockedScope(s string) (string, error) {
	return oneOf(s, "scope", usualScope, "provided", "runtime", "test", "system")
}

func parseRole(s string) (string, error) { return oneOf(s, "role", usualRole, "shadowed", "extra") }

func oneOf(s, what string, known ...string) (string, error) {
	if !slices.Contains(known, s) {
		return "", problem(codeValue, "unknown %s %q: expected one of %s", what, s, strings.Join(known, ", "))
	}
	return s, nil
}
