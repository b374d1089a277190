package linkage

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// compile runs javac on the sources under a folder of the archive, and makes a jar of each package.
func compile(t *testing.T, archive *txtar.Archive, folder string) map[string]*Jar {
	dir := t.TempDir()
	args := []string{"-d", filepath.Join(dir, "out")}
	for _, f := range archive.Files {
		if name, ok := strings.CutPrefix(f.Name, folder+"/"); ok {
			check(t, os.WriteFile(filepath.Join(dir, name), f.Data, 0o600))
			args = append(args, filepath.Join(dir, name))
		}
	}
	if output, err := exec.Command(testenv.Tool(t, "javac"), args...).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	out, entries := os.DirFS(args[1]), map[string][]jar.Entry{}
	names, err := fs.Glob(out, "*/*.class")
	check(t, err)
	for _, name := range names {
		data, err := fs.ReadFile(out, name)
		check(t, err)
		entries[namespaceOf(name)] = append(entries[namespaceOf(name)], jar.Pack(jar.File{Name: name, Data: data}))
	}
	jars := map[string]*Jar{}
	for name, files := range entries {
		jars[name] = &Jar{Label: name, Summary: SummarizeEntries(files)}
	}
	return jars
}

// TestLinker compares each answer with the file of its name in the archive.
func TestLinker(t *testing.T) {
	library, err := checker.OpenJDK(testenv.JavaHome(t))
	check(t, err)
	archive, err := txtar.ParseFile("testdata/jars.txtar")
	check(t, err)
	old, changed := compile(t, archive, "old"), compile(t, archive, "new")["lib"]
	app, user, jdk := old["app"], old["user"], JDK{99, library.ClassFile}
	asked := New(jdk, ClassPath(app, user, old["lib"]))

	got := map[string]string{}
	for _, f := range asked.Check(user) {
		got["check"] += fmt.Sprintln(f.User, f.Needed, f.Guarded)
	}
	for _, f := range New(jdk, ClassPath(user, changed)).Broken(user, asked) {
		got["broken"] += fmt.Sprintln(f)
	}
	for _, r := range asked.Reached(app) {
		got["reached"] += fmt.Sprintln(r.Needed, r.Path)
	}
	for _, h := range asked.Handovers(user) {
		got["handovers"] += fmt.Sprintln(h.With.Label, h.Via, h.Class)
	}
	got["unsupplied"] = fmt.Sprintln(asked.Unsupplied(user))
	for _, f := range archive.Files {
		if diff := cmp.Diff(string(f.Data), got[f.Name]); diff != "" && !strings.Contains(f.Name, "/") {
			t.Errorf("%s: %s", f.Name, diff)
		}
	}

	if reached := New(JDK{7, library.ClassFile}, ClassPath(app, user, old["lib"])).Reached(app); len(reached) == 0 || reached[0].Problem != TooNew {
		t.Errorf("Java 7 runs into %v, want a class that is too new", reached)
	}
	if found := New(jdk, ClassPath(user, old["lib"], old["extra"])).Check(user); len(found) > 0 {
		t.Errorf("a whole class path has the findings %v", found)
	}
}

func TestDamagedSummary(t *testing.T) {
	w := newWriter()
	w.class(&class{name: "a/A", super: "a/A", interfaces: []string{"a/I"}, members: []member{{signature{"m", "()V"}, 0, []use{{Ref{"a/A", "f", "I"}, certain}}}}})
	whole := w.finish()
	jdk := JDK{17, func(string) ([]byte, bool) { return nil, false }}
	for i := range whole {
		for _, b := range []byte{0, 1, 0x7f, 0xff} {
			data := append([]byte(nil), whole...)
			data[i] = b
			if s, err := Decode(data); err == nil { // then it must serve without a panic or a hang
				j := &Jar{Label: "a", Summary: s}
				New(jdk, ClassPath(j)).Check(j)
			}
		}
	}
	if _, err := Decode(whole[:len(whole)-1]); err == nil {
		t.Error("a truncated summary was accepted")
	}
}
