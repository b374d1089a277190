package jvm

import (
	"context"
	"io"
	"os"
	"path/filepath"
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
