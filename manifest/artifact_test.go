package manifest

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/artifact"
)

const withArtifacts = header + `[maven]
repositories = ["../repo", "https://repo.example.com/releases"]
boms = ["org.demo:platform:7"]

[dependencies]
Money = "1"
"org.demo:text" = ["1.33", { version = "2.4-jre", default = true }]
"org.demo:starter" = {}
"org.demo:client" = { version = "[3,4)", exclude = ["org.demo:log", "org.old:*"] }
"org.demo:engine" = ["3.1", { version = "3.1", classifier = "linux-x86_64", scope = "runtime" }]

[dev-dependencies]
"org.demo:kit" = { version = "1.0-SNAPSHOT", scope = "compile" }

[overrides]
"org.demo:log" = "2.0.17"
`

func TestArtifacts(t *testing.T) {
	m, err := Parse(diag.NewSource("m", withArtifacts))
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, list := range [][]Artifact{m.Artifacts, m.DevArtifacts, m.ArtifactOverrides, m.Maven.BOMs} {
		for _, a := range list {
			got = append(got, fmt.Sprint(m.Source.Line(a.Span.Start), " ", a.item().pair()))
		}
		got = append(got, "")
	}
	want := []string{
		`10 "org.demo:text" = "1.33"`,
		`10 "org.demo:text" = { version = "2.4-jre", default = true }`,
		`11 "org.demo:starter" = {}`,
		`12 "org.demo:client" = { version = "[3,4)", exclude = ["org.demo:log", "org.old:*"] }`,
		`13 "org.demo:engine" = "3.1"`,
		`13 "org.demo:engine" = { version = "3.1", classifier = "linux-x86_64", scope = "runtime" }`, "",
		`16 "org.demo:kit" = "1.0-SNAPSHOT"`, "",
		`19 "org.demo:log" = "2.0.17"`, "",
		`6 "org.demo:platform" = "7"`, "",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if len(m.Dependencies) != 1 || len(m.Overrides) != 0 || m.MavenLocations()[1] != "https://repo.example.com/releases" {
		t.Errorf("got the packages %v, the overrides %v and the repositories %v", m.Dependencies, m.Overrides, m.MavenLocations())
	}
}

func TestArtifactsNeedFormat2(t *testing.T) {
	for _, table := range []string{"[maven]", "[dependencies]\n'g:a' = '1'", "[dev-dependencies]\n'g:a' = {}"} {
		m, err := Parse(diag.NewSource("m", header+table))
		if err != nil || m.PublishedText() != "format = 2\n"+header+table {
			t.Errorf("%s is not published as format 2 (%v)", table, err)
		}
	}
}

func TestArtifactErrors(t *testing.T) {
	const deps = header + "[dependencies]\n"
	for _, tt := range [][]string{
		{deps + `org.demo:text = "1.0"`, "toml-syntax m:5:1", "needs quotes", `write "org.demo:text"`},
		{deps + `  org.demo:text:1.0 # mine`, "toml-syntax m:5:3", `write "org.demo:text" = "1.0"`},
		{deps + `"org.demo:text:1.0"` + "\n", "toml-syntax m:5:1", `write "org.demo:text" = "1.0"`},
		{deps + `"org.demo:text"`, "has no version"},
		{deps + `"org.demo:text" = 1.0.0`, `write "1.0.0"`},
		{deps + `"org.demo:text" = 1.10`, "invalid-version", `write "1.10"`},
		{deps + `"org.demo:text:1.0" = {}`, "invalid-artifact-name m:5:1", `write "org.demo:text" = "1.0"`},
		{deps + `"g:a:1.0:linux" = ""`, `"g:a" = { version = "1.0", classifier = "linux" }`},
		{deps + `"g:" = "1"`, "is empty"},
		{deps + `"../g:a" = "1"`, "invalid-artifact-name"},
		{deps + `"g:a" = "../1"`, "invalid-version m:5:9"},
		{deps + `"g:a" = ""`, "is empty"},
		{deps + `"g:a" = "1.+"`, "batak add"},
		{deps + `"g:a" = "^1.2"`, "expected a Maven version"},
		{deps + `"g:a" = "[1,"`, "not a range"},
		{deps + `"g:a" = []`, "is empty"},
		{deps + `"g:a" = ["1.0", "1.2"]`, "duplicate-dependency m:5:17", "major 1"},
		{deps + `"g:a" = ["1.0", {}]`, "the only one"},
		{deps + `"g:a" = [{ version = "1", default = true }, { version = "2", default = true }]`, "two defaults, 1 and 2"},
		{deps + `"g:a" = { scope = "test" }`, "[dev-dependencies]"},
		{deps + `"g:a" = { scope = "import" }`, "boms"},
		{deps + `"g:a" = { scope = "privided" }`, `"provided" or "runtime"`},
		{deps + `"g:a" = { classifier = "a/b" }`, "classifier"},
		{deps + `"g:a" = { excludes = [] }`, "did you mean `exclude`"},
		{deps + `"g:a" = { exclude = "g:b" }`, "brackets"},
		{deps + `"g:a" = { exclude = ["g:b:1"] }`, "no version"},
		{header + "[dev-dependencies]\n'g:a' = { scope = 'runtime' }", "test scope"},
		{header + "[overrides]\n'g:a' = ['1', '2']", "one release"},
		{header + "[overrides]\n'g:a' = '[1,2)'", "found the range"},
		{header + "[overrides]\n'g:a' = {}", "`version` is missing"},
		{header + "[maven]\nboms = ['g:a']", "GROUP:ARTIFACT:VERSION"},
		{header + "[maven]\nbom = []", "did you mean `boms`"},
		{header + "[maven]\nrepositories = ['~/.m2/repository']", "home folder"},
	} {
		_, err := Parse(diag.NewSource("m", tt[0]))
		wantError(t, err, tt[1:]...)
	}
}

func TestEditingArtifacts(t *testing.T) {
	add := func(version string) func(*Draft) error {
		return func(d *Draft) error { return d.AddArtifact(Artifact{Name: "g:a", Version: version}, false) }
	}
	set := func(d *Draft) error { return d.SetArtifactVersion(d.Manifest().Artifacts[0], "1.5") }
	remove := func(d *Draft) error { return d.RemoveArtifact(d.Manifest().Artifacts[0]) }
	for _, tt := range []struct {
		before string
		edit   func(*Draft) error
		after  string
	}{
		{"A = '1' # kept", add(""), "A = '1' # kept\n\"g:a\" = {}"},
		{"'g:a' = '2.0' # kept", add("1.0"), `'g:a' = ["1.0", '2.0'] # kept`},
		{"'g:a'.version = '1'\n'g:a'.scope = 'runtime'\n'g:a'.default = true", add("2"), `'g:a' = [{ version = "1", scope = "runtime", default = true }, "2"]`},
		{"'g:a' = {}", set, `'g:a' = "1.5"`},
		{"'g:a' = { scope = 'compile', exclude = [ 'g:*' ] }", set, `'g:a' = { scope = 'compile', exclude = [ 'g:*' ], version = "1.5" }`},
		{"[dependencies.'g:a']", set, "[dependencies.'g:a']\nversion = \"1.5\""},
		{"'g:a' = [{ version = '1', exclude = ['g:b'] }, '2'] # kept", remove, "'g:a' = '2' # kept"},
		{"'g:a' = {}\n'g:A' = '1'", remove, "'g:A' = '1'"},
	} {
		const deps = header + "[dependencies]\n"
		d, err := parseDraft("m", []byte(deps+tt.before+"\n"))
		if err == nil {
			err = tt.edit(d)
		}
		if err != nil {
			t.Errorf("%s: %v", tt.before, err)
		} else if diff := cmp.Diff(deps+tt.after+"\n", string(d.Bytes())); diff != "" {
			t.Error(diff)
		}
	}
}

// checkStaysInside wants a file of a repository, unless the version is yet to be found.
func checkStaysInside(t *testing.T, name, version, classifier, extension string) {
	t.Helper()
	if version == "" || artifact.Version(version).IsRange() {
		version = "1"
	}
	group, id, _ := strings.Cut(name, ":")
	key := artifact.Key{Name: artifact.Name{Group: group, ID: id}, Classifier: classifier, Extension: extension}
	path := key.At(artifact.Version(version)).Path()
	if !fs.ValidPath(path) || strings.ContainsAny(path, `\:`) || slices.ContainsFunc([]string{id, version, classifier, extension}, func(s string) bool { return strings.Contains(s, "/") }) {
		t.Errorf("%s %s %s %s was accepted, and has the path %s", name, version, classifier, extension, path)
	}
}
