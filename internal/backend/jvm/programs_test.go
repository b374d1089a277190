package jvm

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/link"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// The outputs of the .java programs are OpenJDK 17's, after javac -g. Those of the .batak ones are model-labelled.
func TestPrograms(t *testing.T) {
	jdk := must(Find(testenv.JavaHome(t)))
	library := must(checker.OpenJDK(jdk.Home))
	var outputs []string
	for _, pattern := range []string{"testdata/*.out", "../vm/testdata/versions/*.out", "../vm/testdata/java/dispatch.out"} {
		outputs = append(outputs, must(filepath.Glob(pattern))...)
	}
	for _, output := range outputs {
		t.Run(filepath.Base(output), func(t *testing.T) {
			t.Parallel()
			path := strings.TrimSuffix(output, ".out") + ".java"
			if _, err := os.Stat(path); err != nil {
				path = strings.TrimSuffix(output, ".out") + ".batak"
			}
			program := jarOf(t, library, diag.NewSource(path, string(must(os.ReadFile(path)))))
			var got strings.Builder
			status := must(jdk.Run(t.Context(), ClassPath{must(jar.Open("program.jar", program))}, nil, Process{Out: &got, Err: &got}))
			want, wantStatus := string(must(os.ReadFile(output))), 0
			if strings.Contains(want, "Exception in thread") {
				wantStatus = 1
			}
			if diff := cmp.Diff(want, strings.ReplaceAll(got.String(), "\r\n", "\n")); diff != "" || status != wantStatus {
				t.Errorf("status %d, want %d; output (-want +got):\n%s", status, wantStatus, diff)
			}
		})
	}
}

// jarOf compiles a program in one file. Unless a method is renamed, its classes must be the same whether they are
// written during the check or from the whole program.
func jarOf(t *testing.T, library *checker.JDK, src *diag.Source) []byte {
	t.Helper()
	layout, outputs := NewLayout(HeldInFile(src)), map[types.ReleaseID]*Output{}
	program, err := library.WithBackEnd(func(p *typed.Program, id types.ReleaseID) typed.TakeFile {
		outputs[id] = layout.NewOutput(p)
		return outputs[id].Take
	}).CheckFile(src).Program()
	if err != nil {
		t.Fatal(err)
	}
	whole, entry := program.Typed()
	entries := must(layout.CompileAlone(t.Context(), library, layout.Support(whole, []*types.Method{entry}, program.PrintsResult())))
	rewrite, renames := layout.Rewriter(whole), link.New(whole).RenamesKey() != ""
	for id, early := range outputs {
		late := must(rewrite(id))
		if !renames && !slices.Equal(must(jar.Join(early.Entries())), must(jar.Join(late))) {
			t.Errorf("the classes of %s depend on when they are written", id)
		}
		entries = append(entries, late...)
	}
	return must(jar.Join(entries))
}
