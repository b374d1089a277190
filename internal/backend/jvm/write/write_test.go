package write_test

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/write"
	"github.com/batak-lang/batak/internal/backend/lower"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/testing/classdiff"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

// entry makes a program of a sample. Its class is left out of what is written.
const entry = "package entry; class Main { public static void main(String[] args) {} }"

// checkSample returns a configuration for a release of these sources, and its top-level classes.
func checkSample(t *testing.T, b *checker.Build, sources ...*diag.Source) (write.Config, []typed.Class) {
	t.Helper()
	r := checker.Release{ID: checker.ID{Package: "sample", Major: 1}}
	if err := b.Check(r, append(slices.Clip(sources), diag.NewSource("Main.java", entry))).Diagnostics.Err(); err != nil {
		t.Fatal(err)
	}
	program, _ := must(b.Program(r.ID, checker.Main{Name: "entry.Main"})).Typed()
	config := write.Config{Program: lower.New(program), Version: write.Java17, Namespace: func(_ types.ReleaseID, name string) string { return name }}
	return config, slices.DeleteFunc(program.Releases[types.ReleaseID(r.ID)].Classes(), func(c typed.Class) bool { return c.Symbol().ID.Namespace == "entry" })
}

func writeSample(config write.Config, classes []typed.Class) (classdiff.Set, diag.List) {
	w, set := write.New(config), classdiff.Set{}
	var all diag.List
	for _, c := range classes {
		files, report := w.Class(c)
		all = append(all, report...)
		for _, f := range files {
			set.Add(f.Name, f.Data)
		}
	}
	return set, all
}

// firstRelease has the samples that are newer than Java 8.
var firstRelease = map[string]int{"Enums.java": 14, "Members.java": 16, "Records.java": 17}

// declarationSamples returns those that a release of Java can compile.
func declarationSamples(release int) (paths []string, sources []*diag.Source) {
	paths = must(filepath.Glob(filepath.Join("testdata", "declarations", "*", "*.java")))
	paths = slices.DeleteFunc(paths, func(path string) bool { return release < firstRelease[filepath.Base(path)] })
	paths = append(paths, filepath.Join("testdata", "code", "Privates.java"))
	for _, path := range paths {
		sources = append(sources, diag.NewSource(path, string(must(os.ReadFile(path)))))
	}
	return paths, sources
}

// openJDK returns the path of javac, and its library.
func openJDK(t *testing.T) (string, *checker.JDK) {
	t.Helper()
	javac := must(filepath.EvalSymlinks(testenv.Tool(t, "javac")))
	return javac, must(checker.OpenJDK(filepath.Dir(filepath.Dir(javac))))
}

func TestDeclarationsAreWrittenAsJavacWritesThem(t *testing.T) {
	javac, jdk := openJDK(t)
	if version := must(exec.Command(javac, "-J-XX:TieredStopAtLevel=1", "-version").Output()); !bytes.HasPrefix(version, []byte("javac 17")) {
		t.Skipf("%s differs from Java 17's in its synthetic members", bytes.TrimSpace(version))
	}
	for _, c := range []struct {
		release    int
		parameters bool
	}{{17, false}, {17, true}, {16, false}, {11, false}, {8, true}} {
		t.Run(fmt.Sprintf("%+v", c), func(t *testing.T) {
			t.Parallel()
			out := t.TempDir()
			args := []string{"-J-XX:TieredStopAtLevel=1", "-g", "-d", out, "--release", strconv.Itoa(c.release)}
			if c.parameters {
				args = append(args, "-parameters")
			}
			paths, sources := declarationSamples(c.release)
			if text, err := exec.Command(javac, append(args, paths...)...).CombinedOutput(); err != nil {
				t.Fatalf("javac: %v\n%s", err, text)
			}
			config, classes := checkSample(t, jdk.New(), sources...)
			config.Version, config.Parameters = versionOf(c.release), c.parameters
			got, report := writeSample(config, classes)
			if err := report.Err(); err != nil {
				t.Fatal(err)
			}
			if differences := classdiff.Compare(must(classdiff.Read(out)), got); len(differences) > 0 {
				t.Errorf("the classes differ from javac's:\n%s", differences.Report(20))
			}
		})
	}
}

func TestTheOrderOfWritingChangesNoByte(t *testing.T) {
	_, jdk := openJDK(t)
	_, sources := declarationSamples(17)
	forwards, _ := writeSample(checkSample(t, jdk.New(), sources...))
	config, classes := checkSample(t, jdk.New(), sources...)
	slices.Reverse(classes)
	if backwards, _ := writeSample(config, classes); len(forwards) == 0 || !maps.EqualFunc(forwards, backwards, bytes.Equal) {
		t.Error("the classes differ")
	}
}

func TestInnerClassesListsWhatTheFileNames(t *testing.T) {
	_, jdk := openJDK(t)
	set, _ := writeSample(checkSample(t, jdk.New(), diag.NewSource("A.java", `package p;
		class A { java.util.List<B.InSignature> field; B<String>.Dotted dotted; void m(B.Mid.InDescriptor[] x) { B.Folded.class.getName(); } }
		class B<T> { interface InSignature {} class Dotted {} interface Mid { interface InDescriptor {} } interface Folded {} interface Unused {} }`)))
	var got []string
	for _, row := range must(must(classfile.Parse(set["p/A"])).InnerClasses()) {
		got = append(got, row.Name)
	}
	if slices.Sort(got); fmt.Sprint(got) != "[Dotted Folded InDescriptor InSignature Mid]" {
		t.Errorf("the table lists %v", got)
	}
}

func TestOnlyTheJDKsPackagesAreRenamed(t *testing.T) {
	_, jdk := openJDK(t)
	for _, c := range []struct{ namespace, want string }{
		{"javax.inject", "javax/inject/A"},
		{"Math", "Math/A"},
		{"java.mine", "java$/mine/A"},
		{"org.w3c.dom", "org$/w3c/dom/A"},
	} {
		config, _ := checkSample(t, jdk.New(), diag.NewSource("A.java", "package p; class A {}"))
		id := types.ClassID{Release: types.ReleaseID{Package: "sample", Major: 1}, Namespace: c.namespace, Name: "A"}
		if got := write.New(config).InternalName(id); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func repeated(n int, separator, format string) string {
	items := make([]string, n)
	for i := range items {
		items[i] = fmt.Sprintf(format, i)
	}
	return strings.Join(items, separator)
}

func TestLimitsAreReportedAtTheDeclaration(t *testing.T) {
	long := strings.Repeat("n", classfile.MaxText)
	for name, c := range map[string]struct{ member, at, message string }{
		"most parameters":    {member: "static void m(" + repeated(255, ",", "int p%d") + ") {}"},
		"parameters":         {"void m(" + repeated(255, ",", "int p%d") + ") {}", "m", "256 slots"},
		"wide parameters":    {"static native void m(" + repeated(128, ",", "long p%d") + ");", "m", "256 slots"},
		"an enum's":          {"enum E { ; E(" + repeated(253, ",", "int p%d") + ") {} }", "E", "256 slots"},
		"most dimensions":    {member: "int" + strings.Repeat("[]", 255) + " f;"},
		"dimensions":         {"int" + strings.Repeat("[]", 256) + " f;", "f", "256 dimensions"},
		"longest string":     {member: `static final String f = "` + long[2:] + `\0";`},
		"string":             {`static final String f = "` + long[3:] + `\0\0";`, "f", "longer than"},
		"name":               {"void " + long + "x() {}", long + "x", "longer than"},
		"name of a class":    {"class " + long + " {}", long, "longer than"},
		"signature":          {"<" + long + "> void m() {}", "m", "longer than"},
		"constants":          {repeated(22000, "", "static final long f%[1]d = %[1]d;"), "A", "too many constants"},
		"constants in use":   {"void m() { Runnable r = (Runnable & java.io.Serializable) () -> {}; }" + repeated(22000, "", "static final long f%[1]d = %[1]d;"), "A", "too many constants"},
		"name of a variable": {"void m(int " + long + "x) {}", "m", "longer than"},
	} {
		t.Run(name, func(t *testing.T) {
			_, jdk := openJDK(t)
			set, report := writeSample(checkSample(t, jdk.New(), diag.NewSource("A.java", "package p; class A { "+c.member+" }")))
			if c.message == "" {
				if len(report) > 0 || len(set) == 0 {
					t.Fatalf("refused: %.200v", report)
				}
				return
			}
			if len(report) != 1 || len(set) > 0 {
				t.Fatalf("got %d classes and %d errors, want only one error", len(set), len(report))
			}
			d := report[0]
			if at := d.Source.Text[d.Span.Start:d.Span.End]; d.Code != "class-file-limit" || at != c.at || !strings.Contains(d.Message, c.message) {
				t.Errorf("got %s at %.20q: %s", d.Code, at, d.Message)
			}
		})
	}
}
