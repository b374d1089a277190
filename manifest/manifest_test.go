package manifest

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/diag"
)

const header = "[package]\nname = \"App\"\nversion = \"1.0.0\"\n"

const everything = `format = 1 # [not] a "table"
[package]
name = "org.App"
version = "1.2.3-rc.1+build.5"
description = """
[dependencies]
Fake = "9" \""""
main = 'Main'
language = "fej"

[registry]
location = "../registry"

[dependencies]
Education = "1.2"
Base = [ "^1.0", # the old one
  "v2.1.3", 3 ]
"org.util" = { path = "../util" }

[dependencies.Both]
path = '..\both'
version = "0.3"

[dev-dependencies]
Base = "1.5.0-beta"
`

func TestParse(t *testing.T) {
	m, err := Parse(diag.NewSource(FileName, everything))
	if err != nil {
		t.Fatal(err)
	}
	at := func(s diag.Span) string { return everything[s.Start:s.End] }
	got := []string{fmt.Sprintf("%s %s %s %s %s", m.ID(), m.Main, at(m.MainSpan), m.Language, m.Registry)}
	for _, d := range append(m.Dependencies, m.DevDependencies...) {
		got = append(got, fmt.Sprintf("%s|%v|%s|%s|%s", d.Name, d.Requirement, d.Path, at(d.NameSpan), at(d.Span)))
	}
	want := []string{
		`org.App 1.2.3-rc.1 Main 'Main' fej ../registry`,
		`Education|1.2||Education|"1.2"`,
		`Base|1.0||Base|"^1.0"`,
		`Base|2.1.3||Base|"v2.1.3"`,
		`Base|3.0||Base|3`,
		`org.util|<nil>|../util|"org.util"|{ path = "../util" }`,
		`Both|0.3|..\both|Both|[dependencies.Both]`,
		`Base|1.5.0-beta||Base|"1.5.0-beta"`,
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

// wantError checks that err is one diagnostic, whose code, place, message and notes hold all the parts given.
func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	list, _ := errors.AsType[diag.List](err)
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		list = diag.List{d}
	}
	if len(list) != 1 {
		t.Errorf("got %v, want one error with %q", err, parts)
		return
	}
	got := fmt.Sprintf("%s %v\n%s", list[0].Code, list[0], strings.Join(list[0].Notes, "\n"))
	for _, part := range parts {
		if !strings.Contains(got, part) {
			t.Errorf("no %q in:\n%s", part, got)
		}
	}
}

func TestParseErrors(t *testing.T) {
	const deps = header + "[dependencies]\n"
	for _, tt := range [][]string{
		{deps + `Base = ">=1.2, <2"`, "invalid-requirement m:5:8", "range", `write "1.2"`},
		{deps + `Base = "<2"`, "range", "write a version"},
		{deps + `Base = "1 || 2"`, "several majors"},
		{deps + `Base = "~1.2.3"`, "`~`", `write "1.2.3"`},
		{deps + `Base = "=1.2.0"`, "`=`", `write "1.2.0"`},
		{deps + `Base = "*"`, "wildcard", "write a version"},
		{deps + `Base = ["1", "2.*"]`, "m:5:14", `write "2"`},
		{deps + `Base = "latest"`, "not a valid requirement"},
		{deps + `Base = "99999999999"`, "not a valid requirement"},
		{deps + `Base = -1`, "not a valid requirement"},
		{deps + `Base = 1.10`, "m:5:8", `write "1.10"`},
		{deps + `Base = 1.2.3`, "toml-syntax m:5:8", `write "1.2.3"`},
		{deps + `Base = ^1.2 # why`, "toml-syntax m:5:8", `write "^1.2"`},
		{deps + `Base = true`, "invalid-value", "is a boolean"},
		{deps + `Base = []`, "empty"},
		{deps + `Base = {}`, "missing-key"},
		{deps + `Base = [["1"]]`, "is a list"},
		{deps + `Base = ["1.0", "1.2"]`, "duplicate-dependency m:5:16"},
		{deps + "Base = 1\nbase = 2", "duplicate-dependency m:6:1"},
		{deps + "Base = 1\nBase = 2", "m:6:", "several majors"},
		{deps + `Base = { pth = "x" }`, "unknown-key m:5:10", "`path`?"},
		{deps + `Base = { path = "..\base\x" }`, "m:5:", "write /"},
		{deps + `Base = { path = "..\lib" }`, "m:5:", "write /"},
		{deps + `org.ow2.asm = "1"`, "m:5:1", `write "org.ow2.asm"`},
		{deps + `"../x" = "1"`, "invalid-package-name m:5:1"},
		{header + "[dependancies]", "unknown-key m:4:2", "`dependencies`?"},
		{header + "edition = 1", "m:4:1", "the keys here are"},
		{header + `Base = "1"`, "m:4:1", "below a line [dependencies]"},
		{header + "[patch]", "[overrides]"},
		{header + "[overrides]\nLog = '1.1'", "invalid-version m:5:7", `write "1.1.0"`},
		{header + "[overrides]\nLog = '=1.1.2'", `write "1.1.2"`},
		{header + "[overrides]\nLog = ['1.1.0', '1.2.0']", "duplicate-dependency"},
		{header + "readme = '../README.md'", "within the package's folder"},
		{header + "authors = 'Ann'", "must be a list"},
		{header + "publish = 'no'", "true or false"},
		{header + "[registry]\nlocation = []", "empty"},
		{header + "[workspace]", "path ="},
		{deps + `Base = { git = "x" }`, "clone the repository"},
		{deps + `Base = "../base"`, `{ path = "../base" }`},
		{deps + `Base = "1.2, 2"`, `write ["1.2", "2"]`},
		{deps + "Base\n", "a key, = and a value"},
		{deps + `Base = { path = "C:\Users" }`, "write /"},
		{deps + "[dependencies]", "merge the two"},
		{"registry = '../r'\n" + header, "location = '../r'"},
		{header + "[registry]\nlocation = '~/r'", "m:5:12", "home folder"},
		{header + `language = "fje"`, "m:4:12", `"fej"?`},
		{header + `description = "open`, "toml-syntax m:4:"},
		{header + "<<<<<<< HEAD\n", "merge-conflict m:4:1"},
		{header + "a = " + strings.Repeat("[", 100_000), "the limit is 32"},
		{header + "a = " + strings.Repeat("{a=", 100_000), "the limit is 32"},
		{header + strings.Repeat("a.", 100_000) + "a = 1", "the limit is 32"},
		{header + "[" + strings.Repeat("a", 100_000) + "]", "key is too long"},
		{"format = 3\nnovelty = 1", "newer-format m:1:10"},
		{"", "missing-key m:1:1", "[package]"},
		{"name = \"A\"\nversion = \"1.0.0\"", "missing-key m:1:1", "`[package]` above"},
		{"[pakage]", "`package`?"},
		{"package = 1", "must be a table"},
		{"\n[package]\nname = \"A\"", "missing-key m:2:1", "`version`"},
		{"[package]\nname = \"A\"\nverison = \"1.0.0\"", "unknown-key m:3:1"},
		{"[package]\nname = \"A\"\nversion = \"1.0\"", "invalid-version m:3:11", `write "1.0.0"`},
		{"[package]\nname = \"A\"\nversion = 1.10", "invalid-version m:3:11", `write "1.10.0"`},
	} {
		_, err := Parse(diag.NewSource("m", tt[0]))
		wantError(t, err, tt[1:]...)
	}
}

func TestIndependentErrorsComeInOrder(t *testing.T) {
	_, err := Parse(diag.NewSource("m", "[dependencies]\nZ = 1.5\nA = '*'\n[package]\nname = ''\nversion = 'x'"))
	list, _ := errors.AsType[diag.List](err)
	var lines []int
	for _, d := range list {
		lines = append(lines, d.Source.Line(d.Span.Start))
	}
	if diff := cmp.Diff([]int{2, 3, 5, 6}, lines); diff != "" {
		t.Error(diff)
	}
}

func TestParseName(t *testing.T) {
	for _, name := range []string{"a", "Base", "org.ow2.asm-tree", "_x", "3d"} {
		if _, err := ParseName(name); err != nil {
			t.Error(err)
		}
	}
	for _, name := range []string{"", ".", "..", "a/b", `a\b`, "a b", "é", "-a", ".a", "a.", "NUL", "con.x", strings.Repeat("a", 129)} {
		_, err := ParseName(name)
		wantError(t, err, "invalid-package-name")
	}
}

func TestVersionOrder(t *testing.T) {
	var previous Version
	for _, s := range strings.Fields("0.0.1 0.9.0 0.10.0 1.0.0-2 1.0.0-10 1.0.0-rc.2 1.0.0-rc.10 1.0.0 1.0.1 10.0.0") {
		v, err := ParseVersion(s)
		if err != nil || v.String() != s || previous.Compare(v) >= 0 || v.Compare(previous) <= 0 {
			t.Errorf("%s reads as %s, %v, and must be above %s", s, v, err, previous)
		}
		previous = v
	}
}

func TestLoad(t *testing.T) {
	root, err := filepath.EvalSymlinks(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(root)
	for dir, content := range map[string]string{
		"app":   "\uFEFF" + header + "[registry]\r\nlocation = '../reg'\r\n[dependencies]\r\nLib.path = '..\\lib é'\r\nGone = { path = 'gone' }",
		"lib é": strings.Replace(header, "App", "Lib", 1),
	} {
		if err := errors.Join(os.MkdirAll(dir+"/src", 0o777), os.WriteFile(dir+"/"+FileName, []byte(content), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	if dir, err := Find("app/src"); dir != filepath.Join(root, "app") {
		t.Errorf("Find gives %q, %v", dir, err)
	}
	_, err = Find(".")
	wantError(t, err, "no-manifest")

	m, err := Load("app")
	if err != nil {
		t.Fatal(err)
	}
	if got := m.RegistryLocation(); got != filepath.Join(root, "reg") {
		t.Errorf("the registry is %q", got)
	}
	lib, err := m.LoadDependency(m.Dependencies[0])
	if err != nil || lib.Dir != filepath.Join(root, "lib é") || lib.Source.Name != filepath.Join("lib é", FileName) {
		t.Errorf("LoadDependency gives %+v, %v", lib, err)
	}
	_, err = m.LoadDependency(m.Dependencies[1])
	wantError(t, err, "missing-path-dependency", "batak.toml:8:8")
}

// checkSpans fails unless err is nil, or a list of diagnostics that lie within the text.
func checkSpans(t *testing.T, text string, err error) {
	list, ok := errors.AsType[diag.List](err)
	if err != nil && !ok {
		t.Fatalf("not a list: %v", err)
	}
	for _, d := range list {
		if d.Source == nil || d.Span.Start < 0 || d.Span.Start > d.Span.End || int(d.Span.End) > len(text) {
			t.Fatalf("%q has the span %v", d.Message, d.Span)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(everything)
	f.Add(withArtifacts)
	f.Add(header + "[dependencies]\n org.demo:text:1.0\n")
	f.Add(header + "[[dependencies.A]]\nversion = 1\n[dev-dependencies]\na.b.c = [{path='x'}]")
	f.Fuzz(func(t *testing.T, text string) {
		m, err := Parse(diag.NewSource("m", text))
		if checkSpans(t, text, err); err != nil {
			return
		}
		for _, a := range slices.Concat(m.Artifacts, m.DevArtifacts, m.ArtifactOverrides, m.Maven.BOMs) {
			checkStaysInside(t, a.Name, a.Version, a.Classifier, "jar")
		}
	})
}

func BenchmarkParse(b *testing.B) {
	src := diag.NewSource("m", header+"[dependencies]\nA = \"1.2\"\nB = \"2.0\"\nC = [\"1\", \"3.1\"]\n")
	for b.Loop() {
		if _, err := Parse(src); err != nil {
			b.Fatal(err)
		}
	}
}
