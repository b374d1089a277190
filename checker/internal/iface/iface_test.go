package iface_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/checker/internal/iface"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/stdlib"
	"github.com/batak-lang/batak/internal/java/types"
)

var update = flag.Bool("update", false, "rewrite the expected interfaces")

// universeOf returns the universe of a build, which is reached through a program.
func universeOf(t *testing.T, b *checker.Build) *types.Universe {
	t.Helper()
	probe := checker.Release{ID: checker.ID{Package: "probe"}}
	result := b.Check(probe, []*diag.Source{diag.NewSource("probe", "class A { public static void main(String[] a) { } }")})
	p, err := b.Program(probe.ID, checker.Main{})
	if err != nil {
		t.Fatal(err, result.Diagnostics)
	}
	code, _ := p.Typed()
	return code.Universe
}

// roundTrip checks that the text loads without a fault, and prints as itself.
func roundTrip(t *testing.T, u *types.Universe, id types.ReleaseID, text string) {
	t.Helper()
	library := iface.Load(u, id, diag.NewSource("stored", text), func(d *diag.Diagnostic) { t.Error(d.Render(diag.Plain)) })
	if diff := cmp.Diff(text, library.Interface().Text()); diff != "" {
		t.Errorf("the text does not read back (-printed +printed again):\n%s", diff)
	}
}

// A story is an archive whose files are named NAME@MAJOR/FILE. Each release depends on those before it, and the
// interface of the last is the file "want".
type story struct {
	archive  *txtar.Archive
	releases []checker.Release
	sources  map[checker.ID][]*diag.Source
	want     *txtar.File
}

func readStory(t *testing.T, path string) *story {
	t.Helper()
	archive, err := txtar.ParseFile(path)
	if err != nil {
		t.Fatal(err)
	}
	s := &story{archive: archive, sources: map[checker.ID][]*diag.Source{}}
	for i, f := range archive.Files {
		if f.Name == "want" {
			s.want = &archive.Files[i]
			continue
		}
		var r checker.Release
		if _, err := fmt.Sscanf(strings.NewReplacer("@", " ", "/", " ").Replace(f.Name), "%s %d", &r.Package, &r.Major); err != nil {
			t.Fatal(f.Name, err)
		}
		if s.sources[r.ID] == nil {
			for _, earlier := range s.releases {
				if earlier.Package != r.Package {
					r.Dependencies = append(r.Dependencies, earlier.ID)
				}
			}
			s.releases = append(s.releases, r)
		}
		s.sources[r.ID] = append(s.sources[r.ID], diag.NewSource(f.Name, string(f.Data)))
	}
	return s
}

// check returns the build, and the last release with its interface.
func (s *story) check(t *testing.T) (b *checker.Build, last types.ReleaseID, text string) {
	t.Helper()
	b = checker.New()
	for _, r := range s.releases {
		result := b.Check(r, s.sources[r.ID])
		if len(result.Diagnostics) > 0 {
			t.Fatal(result.Diagnostics)
		}
		last, text = types.ReleaseID(r.ID), result.Interface
	}
	return b, last, text
}

func stories(t *testing.T, test func(t *testing.T, path string, s *story)) {
	paths, err := filepath.Glob("testdata/*.txtar")
	if err != nil || len(paths) == 0 {
		t.Fatal("no stories", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) { test(t, path, readStory(t, path)) })
	}
}

func TestStoredText(t *testing.T) {
	stories(t, func(t *testing.T, path string, s *story) {
		b, id, text := s.check(t)
		if *update {
			s.want.Data = []byte(text)
			if err := os.WriteFile(path, txtar.Format(s.archive), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		if diff := cmp.Diff(string(s.want.Data), text); diff != "" {
			t.Errorf("-want +got:\n%s", diff)
		}
		roundTrip(t, universeOf(t, b), id, text)
	})
}

// The stored text can be pasted into the release as its written interface.
func TestStoredTextAsWritten(t *testing.T) {
	stories(t, func(t *testing.T, _ string, s *story) {
		last := s.releases[len(s.releases)-1].ID
		pasted := []*diag.Source{diag.NewSource("pasted", string(s.want.Data))}
		for _, src := range s.sources[last] {
			if filepath.Base(src.Name) != "interface.batak" {
				pasted = append(pasted, src)
			}
		}
		s.sources[last] = pasted
		if _, _, text := s.check(t); text != string(s.want.Data) {
			t.Errorf("-pasted +got:\n%s", cmp.Diff(string(s.want.Data), text))
		}
	})
}

func TestJavaLibraryReadsBack(t *testing.T) {
	u := universeOf(t, checker.New())
	var classes []*types.Class
	for _, namespace := range stdlib.Namespaces() {
		for _, name := range stdlib.List(namespace) {
			classes = append(classes, u.JDK(namespace, name))
		}
	}
	text := iface.Derive(u, types.ReleaseID{}, classes).Text()
	if want := "public static final MAX_VALUE :: long = 9223372036854775807L;"; !strings.Contains(text, want) {
		t.Errorf("the text lacks %q", want)
	}
	roundTrip(t, u, types.ReleaseID{}, text)
}

// Swapping the words of a stored text gives cycles, wrong kinds and wrong arities that still parse. Whatever it gives
// must load to the end, and either be reported or print as a text that reads back.
func TestScrambledTextLoads(t *testing.T) {
	word := regexp.MustCompile(`\b(?:[A-Z]\w*|int|void)\b`)
	stories(t, func(t *testing.T, _ string, s *story) {
		b, id, text := s.check(t)
		u, spans, random := universeOf(t, b), word.FindAllStringIndex(text, -1), rand.New(rand.NewPCG(1, 2))
		for range 200 {
			to, from := spans[random.IntN(len(spans))], spans[random.IntN(len(spans))]
			scrambled, faulty := text[:to[0]]+text[from[0]:from[1]]+text[to[1]:], false
			loaded := iface.Load(u, id, diag.NewSource("scrambled", scrambled), func(*diag.Diagnostic) { faulty = true }).Interface()
			if !faulty {
				roundTrip(t, u, id, loaded.Text())
			}
		}
	})
}
