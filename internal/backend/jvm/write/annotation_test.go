package write_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/write"
	"github.com/batak-lang/batak/internal/backend/lower"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/testing/classdiff"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

// The uses in notes must come out the same wherever the annotation types in kinds come from.
func TestAnnotationsAreWrittenAsJavacWritesThem(t *testing.T) {
	javac, out := must(filepath.EvalSymlinks(testenv.Tool(t, "javac"))), t.TempDir()
	args := append([]string{"-J-XX:TieredStopAtLevel=1", "-g", "-encoding", "UTF-8", "-d", out}, annotationSample("*")...)
	if text, err := exec.Command(javac, args...).CombinedOutput(); err != nil {
		t.Fatalf("javac: %v\n%s", err, text)
	}
	jdk, all := must(checker.OpenJDK(filepath.Dir(filepath.Dir(javac)))), must(classdiff.Read(out))
	uses, compiled, files := classdiff.Set{}, map[string][]byte{}, []jar.File{}
	for name, data := range all {
		if strings.HasPrefix(name, "notes/") {
			uses[name] = data
		} else {
			compiled[name+".class"], files = data, append(files, jar.File{Name: name + ".class", Data: data})
		}
	}
	kinds := checker.Release{ID: checker.ID{Package: "kinds", Major: 1}}
	notes := checker.Release{ID: checker.ID{Package: "notes", Major: 1}, Dependencies: []checker.ID{kinds.ID}}

	t.Run("own", func(t *testing.T) {
		compareAnnotated(t, all, jdk.New(), checker.Release{ID: notes.ID}, "*")
	})
	t.Run("sources", func(t *testing.T) {
		b := jdk.New()
		checkAnnotated(t, b, kinds, "kinds")
		compareAnnotated(t, uses, b, notes, "notes")
	})
	t.Run("jar", func(t *testing.T) {
		b := jdk.New()
		b.AddInterface(kinds, diag.NewSource("interface", must(b.JarInterface(kinds, compiled))))
		b.AddContent(kinds.ID, checker.Content{Jar: must(jar.Encode(files))})
		compareAnnotated(t, uses, b, notes, "notes")
	})
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func annotationSample(folder string) []string {
	return must(filepath.Glob(filepath.Join("testdata", "annotations", folder, "*.java")))
}

func checkAnnotated(t *testing.T, b *checker.Build, r checker.Release, folder string) {
	t.Helper()
	var sources []*diag.Source
	for _, path := range annotationSample(folder) {
		sources = append(sources, diag.NewSource(path, string(must(os.ReadFile(path)))))
	}
	if err := b.Check(r, sources).Diagnostics.Err(); err != nil {
		t.Fatal(err)
	}
}

func compareAnnotated(t *testing.T, want classdiff.Set, b *checker.Build, r checker.Release, folder string) {
	t.Helper()
	checkAnnotated(t, b, r, folder)
	program, _ := must(b.Program(r.ID, checker.Main{})).Typed()
	w := write.New(write.Config{Program: lower.New(program), Version: write.Java17, Namespace: func(_ types.ReleaseID, name string) string { return name }})
	got, release := classdiff.Set{}, program.Releases[types.ReleaseID(r.ID)]
	add := func(files []jar.File, report diag.List) {
		if err := report.Err(); err != nil {
			t.Fatal(err)
		}
		for _, f := range files {
			got.Add(f.Name, f.Data)
		}
	}
	for _, c := range release.Classes() {
		add(w.Class(c))
	}
	for _, p := range release.Packages() {
		add(w.Package(p))
	}
	if differences := slices.DeleteFunc(classdiff.Compare(want, got), isOfOtherTests); len(differences) > 0 {
		t.Errorf("the classes differ from javac's:\n%s", differences.Report(20))
	}
}

// isOfOtherTests reports whether a difference is in neither an annotation nor the presence of what might have one.
func isOfOtherTests(d classdiff.Difference) bool {
	return !slices.ContainsFunc([]string{"Annotation", "component", "missing", "extra", "damaged"}, func(word string) bool {
		return strings.Contains(d.Kind, word)
	})
}
