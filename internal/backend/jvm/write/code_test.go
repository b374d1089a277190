package write_test

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/write"
	"github.com/batak-lang/batak/internal/backend/lower"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

// A program is a Java file with a main method, and what it prints.
type program struct{ name, text, want string }

func installedJDK(t *testing.T) *checker.JDK {
	t.Helper()
	jdk, err := checker.OpenJDK(testenv.JavaHome(t))
	if err != nil {
		t.Fatal(err)
	}
	return jdk
}

// generate returns the class files of a program and the name of its main class, or the limits that it passes.
func generate(t *testing.T, check func(*diag.Source) *checker.File, p program, version int) (files []jar.File, main string, limits diag.List) {
	t.Helper()
	file := check(diag.NewSource(p.name, p.text))
	checked, err := file.Program()
	if err != nil {
		t.Fatal(p.name, err, file.Diagnostics)
	}
	code, entry := checked.Typed()
	namespace := func(_ types.ReleaseID, namespace string) string { return namespace }
	w := write.New(write.Config{Program: lower.New(code), Namespace: namespace, Version: version})
	for _, class := range code.Releases[entry.Owner.ID.Release].Classes() {
		written, found := w.Class(class)
		files, limits = append(files, written...), append(limits, found...)
	}
	return files, strings.ReplaceAll(w.InternalName(entry.Owner.ID), "/", "."), limits
}

// runAll runs the programs in one JVM, with the verifier and assertions on.
func runAll(t *testing.T, programs []program) {
	t.Helper()
	runAllAs(t, programs, write.Java17)
}

// versionOf returns that of the class files of a release of Java.
func versionOf(release int) int { return write.Java17 - 17 + release }

func runAllAs(t *testing.T, programs []program, version int) {
	t.Helper()
	jdk, root := installedJDK(t), t.TempDir()
	save := func(folder string, p program) string {
		files, main, limits := generate(t, jdk.CheckFile, p, version)
		if len(limits) > 0 {
			t.Fatal(p.name, limits)
		}
		for _, f := range files {
			path := filepath.Join(folder, f.Name)
			if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, f.Data, 0o666)); err != nil {
				t.Fatal(err)
			}
		}
		return main
	}
	args := []string{"-XX:TieredStopAtLevel=1", "-Duser.language=en", "-Duser.country=US", "-Duser.timezone=UTC", "-Dfile.encoding=UTF-8", "-cp", root}
	args = append(args, save(root, program{name: "RunAll.java", text: contents(t, "testdata/RunAll.java")}))
	for i, p := range programs {
		folder := filepath.Join(root, strconv.Itoa(i)+filepath.Base(p.name))
		args = append(args, folder, save(folder, p))
	}
	java := exec.CommandContext(t.Context(), filepath.Join(testenv.JavaHome(t), "bin", "java"), args...)
	java.Dir = root
	if out, err := java.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	for i, p := range programs {
		got := strings.ReplaceAll(contents(t, filepath.Join(root, strconv.Itoa(i)+filepath.Base(p.name), "out")), "\r\n", "\n")
		got = ownLoader.ReplaceAllString(got, "'app'")
		if diff := cmp.Diff(p.want, got); diff != "" {
			t.Errorf("%s prints (-want +got):\n%s", p.name, diff)
		}
	}
}

var ownLoader = regexp.MustCompile(`java\.net\.URLClassLoader @\w+`)

func contents(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// Each .out file is what OpenJDK 17 prints after javac -g.
func TestProgramsPrintWhatJavacsDo(t *testing.T) {
	t.Parallel()
	var programs []program
	for _, folder := range []string{"testdata/code", "../../vm/testdata/java", "../../vm/natives/testdata", "../../../../testdata/cases/java/*"} {
		outputs, err := filepath.Glob(folder + "/*.out")
		if err != nil || len(outputs) == 0 {
			t.Fatalf("no programs in %s: %v", folder, err)
		}
		for _, output := range outputs {
			name := strings.TrimSuffix(output, ".out") + ".java"
			p := program{name, contents(t, name), contents(t, output)}
			// These end the JVM, or show the frames below main.
			if !strings.Contains(p.text, "System.exit") && !strings.Contains(p.want, "\tat ") {
				programs = append(programs, p)
			}
		}
	}
	runAll(t, programs)
	// The JVM knows no records and no sealed classes in an old class file.
	recent := regexp.MustCompile(`\b(record|sealed) `)
	runAllAs(t, slices.DeleteFunc(programs, func(p program) bool { return recent.MatchString(p.text) }), versionOf(8))
}

func mainOf(statements string) string {
	return "class Main { public static void main(String[] args) {\n" + statements + "\n} }"
}

// numbered repeats a text, with the number of each copy for every #.
func numbered(n int, text string) string {
	var all strings.Builder
	for i := range n {
		all.WriteString(strings.ReplaceAll(text, "#", strconv.Itoa(i)))
	}
	return all.String()
}

func TestLargeMethods(t *testing.T) {
	t.Parallel()
	const show = "System.out.println(n);"
	long := strings.Repeat("é", 30_000)
	runAll(t, []program{
		{"FarJumps.java", mainOf("int n = 0; for (int i = 0; i < 3; i++) { if (i != 1 && n >= 0) {" + numbered(9000, "n ^= i;") + "n += 5; } else n += i > 0 ? 1 : 2; }" + show), "11\n"},
		{"WideSlots.java", mainOf(numbered(300, "long v# = #;") + "int n = 0; while (n < 3) n++; n += 1000; n += v299;" + show), "1302\n"},
		{"ManyParts.java", mainOf(`long v = 1; int n = ("" ` + numbered(700, `+ v + "\1"`) + ").length();" + show), "1400\n"},
		{"LongParts.java", mainOf(`int n = 1; n = (n` + numbered(4, `+ "`+long+`" + n`) + ").length();" + show), "120005\n"},
	})
}

// javac crashes on this one.
func TestWideOperandsWaitForATry(t *testing.T) {
	t.Parallel()
	const sum = "0.5 + (3L + switch (args.length) { default -> { try { yield 1 / args.length; } catch (Exception e) { yield 7; } } })"
	runAll(t, []program{{"Spill.java", mainOf("System.out.println(" + sum + ");"), "10.5\n"}})
}

func TestLimitsOfCode(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ name, statements, want string }{
		{"statements", "int n = 0;" + numbered(20_000, "n ^= #;"), "code is too large"},
		{"sum", "int n = 1; n = n" + strings.Repeat(" + n", 99_000) + ";", "code is too large"},
		{"condition", "boolean b = true; b = b" + strings.Repeat(" && b", 99_000) + ";", "code is too large"},
		{"text", `int n = 1; String s = ""` + strings.Repeat(" + n", 99_000) + ";", "code is too large"},
		{"variables", numbered(33_000, "long v#;"), "too many local variables"},
		{"string", `String s = "` + strings.Repeat("é", 40_000) + `";`, "longer than the 65535 bytes"},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := program{name: "Main.java", text: mainOf(c.statements)}
			_, _, limits := generate(t, checker.CheckFile, p, write.Java17)
			if len(limits) != 1 || !strings.Contains(limits[0].Message, c.want) || !strings.HasPrefix(p.text[limits[0].Span.Start:], "main") {
				t.Errorf("got %v, want %q at main", limits, c.want)
			}
		})
	}
}
