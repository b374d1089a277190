package registry

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// wantError checks that err is a diagnostic whose code, message and notes hold all the parts given.
func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	if list, ok := errors.AsType[diag.List](err); ok {
		err = list[0]
	}
	d, ok := errors.AsType[*diag.Diagnostic](err)
	if !ok {
		t.Errorf("got %v, want a diagnostic with %q", err, parts)
		return
	}
	got := fmt.Sprintf("%s %v\n%s", d.Code, d, strings.Join(d.Notes, "\n"))
	for _, part := range parts {
		if !strings.Contains(got, part) {
			t.Errorf("no %q in:\n%s", part, got)
		}
	}
}

func newManifest(t testing.TB, name, version, rest string) *manifest.Manifest {
	t.Helper()
	m, err := manifest.Parse(diag.NewSource("m", fmt.Sprintf("[package]\nname = %q\nversion = %q\n%s", name, version, rest)))
	must(t, err)
	return m
}

func newRelease(t testing.TB, name, version string, files ...File) *Release {
	t.Helper()
	r, err := NewRelease(newManifest(t, name, version, ""), "interface\n", append(files, File{"src/p/A.batak", []byte("class A {\n}\n")}))
	must(t, err)
	return r
}

func TestChecksumIgnoresHowFilesWereSaved(t *testing.T) {
	plain := newRelease(t, "Base", "1.0.0", File{"src/é.java", []byte("a\n")})
	saved := newRelease(t, "Base", "1.0.0", File{"src/e\u0301.java", []byte("\xFF\xFEa\x00\r\x00\n\x00")},
		File{"src/.DS_Store", []byte{0xFF}}, File{"src/A.java~", nil}, File{"src/.idea/x.xml", nil})
	if plain.Checksum() != saved.Checksum() || plain.Checksum() != plain.index().checksum() {
		t.Errorf("%s, %s and the index's %s differ", plain.Checksum(), saved.Checksum(), plain.index().checksum())
	}
	lf := newRelease(t, "Base", "1.0.0", File{"lib/a.jar", []byte("\xFF\n")})
	crlf := newRelease(t, "Base", "1.0.0", File{"lib/a.jar", []byte("\xFF\r\n")})
	if lf.Checksum() == crlf.Checksum() {
		t.Error("a binary file was normalised")
	}
}

func TestNewReleaseRefuses(t *testing.T) {
	m := newManifest(t, "Base", "1.0.0", "")
	for _, paths := range []string{
		"../A.java", "src/../../A.java", "/src/A.java", `src/a\b.java`, "src/a:b.java", "src/aux.java", "src//A.java", "src/a\x01",
		"A.java", "checksums", "src/A.java src/a.java", "src/A.java src/A.java", "src/p/A.java src/P/B.java", "src/p src/p/A.java",
	} {
		var files []File
		for path := range strings.FieldsSeq(paths) {
			files = append(files, File{Path: path})
		}
		_, err := NewRelease(m, "", files)
		wantError(t, err, "invalid-release-file")
	}

	_, err := NewRelease(m, "", []File{{"src/A.java", []byte("caf\xE9")}})
	wantError(t, err, "text-encoding src/A.java:1:4")
	_, err = NewRelease(newManifest(t, "Base", "1.0.0", "[dependencies]\nUtil = { path = '../u' }"), "", nil)
	wantError(t, err, "unpublishable-dependency m:5:8")

	many := make([]File, maxFiles)
	for i := range many {
		many[i].Path = fmt.Sprintf("src/%d", i)
	}
	_, err = NewRelease(m, "", many)
	wantError(t, err, "release-too-large", "50,000")
	spent := budget{id: m.ID()}
	must(t, spent.add(maxBytes))
	wantError(t, spent.add(1), "release-too-large", "256 MiB")
}
