package pom

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestLocal(t *testing.T) {
	dir := t.TempDir()
	via := func(text, path string) string { return tag("parent", gav(text), tag("relativePath", path)) }
	for folder, text := range map[string]string{
		".": gav("top:${revision}") + properties("revision=3") + needs("x:${project.version}") + tag("modules", tags("module=near")) +
			tag("profiles", profile(tag("file", tags("exists=${basedir}/far")), tag("modules", tags("module=far", "module=near")))),
		"near":     parent("top:${revision}") + tags("artifactId=near"),
		"far/away": via("near:${revision}", "../../near") + tags("artifactId=away"),
		"other":    parent("top:1") + tags("artifactId=other"),
		"base":     gav("top:1") + needs("local:1"),
		"base/off": via("top:1", "") + tags("artifactId=off"),
		"faulty":   gav("faulty:1") + needs("x scope=test"),
		"circle":   via("circle:1", "pom.xml") + gav("circle:1"),
	} {
		file := filepath.Join(dir, folder, "pom.xml")
		if err := errors.Join(os.MkdirAll(filepath.Dir(file), 0o755), os.WriteFile(file, []byte(tag("project", text)), 0o644)); err != nil {
			t.Fatal(err)
		}
	}
	r := NewReader(shelf{"top:1": needs("published:1")}, Environment{})
	for path, want := range map[string]string{
		"pom.xml":  "g:top:pom:3 x:3 [near far] map[revision:3]",
		"near":     "g:near:pom:3 x:3 [] map[revision:3]",
		"far/away": "g:away:pom:3 x:3 [] map[revision:3]",
		"other":    "g:other:pom:1 published:1 []",
		"base/off": "g:off:pom:1 published:1 []",
		"faulty":   "pom.xml: its dependency g:x: it has no version",
		"circle":   "parents cannot form a circle",
	} {
		p, err := r.Local(t.Context(), filepath.Join(dir, path))
		got := fmt.Sprint(err)
		if err == nil {
			got = fmt.Sprintf("%s %s %v %v", p.Coordinates, show(p.Dependencies), p.Modules, p.Properties)
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s: got %s\nwant %s", path, got, want)
		}
	}
	if _, err := r.Local(t.Context(), filepath.Join(dir, "far")); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a folder without a POM gives %v", err)
	}
}
