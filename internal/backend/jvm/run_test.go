package jvm

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

// A cancellingWriter cancels as soon as the program shows that it is running.
type cancellingWriter context.CancelFunc

func (cancel cancellingWriter) Write(p []byte) (int, error) { cancel(); return len(p), nil }

func TestRun(t *testing.T) {
	jdk, err := Find(testenv.JavaHome(t))
	if err != nil {
		t.Fatal(err)
	}
	source := diag.NewSource("Main.java", `package batak$;
		public class Main { public static void main(String[] args) throws Exception {
			System.out.println("started");
			java.nio.file.Files.write(java.nio.file.Path.of("copy"), System.in.readAllBytes());
		} }`)
	library, err := checker.OpenJDK(jdk.Home)
	if err != nil {
		t.Fatal(err)
	}
	classes, err := NewLayout(nil).CompileAlone(t.Context(), library, []*diag.Source{source})
	if err != nil {
		t.Fatal(err)
	}
	program := ClassPath{must(jar.Open("program.jar", must(jar.Join(classes))))}

	dir := t.TempDir()
	status, err := jdk.Run(t.Context(), program, nil, Process{Dir: dir, In: strings.NewReader("horas")})
	if copied, _ := os.ReadFile(filepath.Join(dir, "copy")); status != 0 || err != nil || string(copied) != "horas" {
		t.Errorf("got status %d, the error %v and the file %q; want the input copied into the folder", status, err, copied)
	}

	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	silent, writer := io.Pipe()
	defer func() { _ = writer.Close() }()
	if _, err := jdk.Run(ctx, program, nil, Process{Dir: dir, In: silent, Out: cancellingWriter(cancel)}); err != context.Canceled {
		t.Errorf("a program that waits for input ended with %v, want the context's error", err)
	}
	if _, err := jdk.RunTest(ctx, program, 0, Process{Dir: dir}); err != context.Canceled {
		t.Errorf("a test ended with %v, want the context's error", err)
	}
}

func TestLongClassPathInOddFolder(t *testing.T) {
	jdk := must(Find(testenv.JavaHome(t)))
	source := diag.NewSource("Main.java", `package batak$;
		public class Main { public static void main(String[] args) throws Exception {
			System.out.print(java.util.Collections.list(ClassLoader.getSystemResources("mark")).size() + args[0]);
		} }`)
	classes := must((&Layout{}).CompileAlone(t.Context(), must(checker.OpenJDK(jdk.Home)), []*diag.Source{source}))
	path := ClassPath{must(jar.Open("program.jar", must(jar.Join(classes))))}
	stores := []jar.Store{
		jar.NewStore(filepath.Join(t.TempDir(), "a #'b")), jar.NewStore(filepath.Join(t.TempDir(), "a"+string(os.PathListSeparator)+"b")),
	}
	for i := range 100 {
		name := strconv.Itoa(i)
		data := must(jar.Encode([]jar.File{{Name: "mark", Data: []byte(name)}}))
		path = append(path, must(stores[i%2].Add(name, strings.Repeat("x", longestPath/100), data)))
	}
	var out strings.Builder
	if _, err := jdk.Run(t.Context(), path, []string{"@kept"}, Process{Out: &out, Err: &out}); err != nil || out.String() != "100@kept" {
		t.Errorf("got %q and the error %v, want all 100 files and the argument", &out, err)
	}
}
