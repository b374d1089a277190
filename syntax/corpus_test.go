package syntax

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

// jdkSources returns the files under dir in the sources of the JDK on the PATH.
func jdkSources(t testing.TB, dir string) []*diag.Source {
	t.Helper()
	archive := testenv.JDKSources(t)
	var sources []*diag.Source
	for _, file := range archive.File {
		if strings.HasPrefix(file.Name, dir) && strings.HasSuffix(file.Name, ".java") {
			text, err := fs.ReadFile(archive, file.Name)
			if err != nil {
				t.Fatal(err)
			}
			sources = append(sources, diag.NewSource(file.Name, string(text)))
		}
	}
	if len(sources) == 0 {
		t.Fatalf("src.zip has no sources under %s", dir)
	}
	return sources
}

func TestParsesTheJDK(t *testing.T) {
	for _, src := range jdkSources(t, "java.base/") {
		file, errs := Parse(src)
		if len(errs) > 0 {
			t.Error(errs[0])
		}
		checkTree(t, file, len(errs) == 0)
	}
}

func BenchmarkParseJDK(b *testing.B) { benchmark(b, jdkSources(b, "java.base/java/util/")) }

func BenchmarkParse(b *testing.B) { benchmark(b, samples(b, "testdata/valid/*")) }

func benchmark(b *testing.B, sources []*diag.Source) {
	var size, lines int
	for _, src := range sources {
		size += len(src.Text)
		lines += strings.Count(src.Text, "\n")
	}
	b.SetBytes(int64(size))
	b.ReportAllocs()
	for b.Loop() {
		for _, src := range sources {
			if _, errs := Parse(src); len(errs) > 0 {
				b.Fatal(errs)
			}
		}
	}
	b.ReportMetric(float64(lines*b.N)/b.Elapsed().Seconds(), "lines/s")
}

func samples(t testing.TB, pattern string) []*diag.Source {
	t.Helper()
	names, err := filepath.Glob(pattern)
	if err != nil || len(names) == 0 {
		t.Fatalf("no files match %s: %v", pattern, err)
	}
	var sources []*diag.Source
	for _, name := range names {
		text, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		sources = append(sources, diag.NewSource(name, strings.ReplaceAll(string(text), "\r\n", "\n")))
	}
	return sources
}

// checkTree checks what holds of every tree. In a clean one, each node also lies within its parent, and none is bad.
func checkTree(t testing.TB, file *File, clean bool) {
	t.Helper()
	var check func(parent Node)
	check = func(parent Node) {
		Inspect(parent, func(n Node) bool {
			if n == parent {
				return true
			}
			span, outer := n.Span(), parent.Span()
			wrong := span.Start < 0 || span.Start > span.End || span.End > file.End
			switch n := n.(type) {
			case *BadExpr, *BadStmt, *BadType, *BadMember:
				wrong = wrong || clean
			case *ClassDecl:
				wrong = wrong || n.Body == nil || n.Name.Text == ""
			case *Declarator:
				wrong = wrong || n.Type == nil || n.Name.Text == ""
			}
			if wrong || clean && (span.Start == span.End || span.Start < outer.Start || span.End > outer.End) {
				t.Fatalf("%s:%d: wrong %T at %v, in %T at %v", file.Source.Name, file.Source.Line(span.Start), n, span, parent, outer)
			}
			check(n)
			return false
		})
	}
	check(file)
}
