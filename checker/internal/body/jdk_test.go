package body

import (
	"bytes"
	"io/fs"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/testing/testenv"
	"github.com/batak-lang/batak/syntax"
)

// jdkSource is the module java.base as a decl.LibrarySource, which wants one class to a file.
type jdkSource struct {
	classes    []types.ClassID
	files      map[types.ClassID]*diag.Source
	namespaces map[string]bool
}

func readJDK(t *testing.T) *jdkSource {
	archive := testenv.JDKSources(t)
	s := &jdkSource{files: map[types.ClassID]*diag.Source{}, namespaces: map[string]bool{}}
	for _, f := range archive.File {
		name, ok := strings.CutPrefix(f.Name, "java.base/")
		if !ok {
			continue
		}
		text, err := fs.ReadFile(archive, f.Name)
		if err != nil {
			t.Fatal(err)
		}
		if name == "java/lang/Enum.java" { // the constructor that enums call here takes no name and ordinal
			text = slices.Insert(text, bytes.LastIndexByte(text, '}'), []byte("protected Enum() { this(null, 0); }")...)
		}
		s.add(name, text)
	}
	return s
}

func (s *jdkSource) add(name string, text []byte) {
	namespace := strings.ReplaceAll(path.Dir(name), "/", ".")
	s.namespaces[namespace] = true
	tree, _ := syntax.Parse(diag.NewSource(name, string(text)))
	for _, class := range tree.Classes {
		alone := slices.Clone(text)
		for _, other := range tree.Classes {
			for i := other.Start; other != class && i < other.End; i++ {
				if alone[i] != '\n' {
					alone[i] = ' '
				}
			}
		}
		id := types.ClassID{Namespace: namespace, Name: class.Name.Text}
		s.classes, s.files[id] = append(s.classes, id), diag.NewSource(name, string(alone))
	}
}

func (s *jdkSource) HasNamespace(namespace string) bool { return s.namespaces[namespace] }
func (s *jdkSource) List() []types.ClassID              { return s.classes }

func (s *jdkSource) Read(namespace, name string) (*diag.Source, bool) {
	src, ok := s.files[types.ClassID{Namespace: namespace, Name: name}]
	return src, ok
}

// The JDK's own code leans on inference harder than most, and javac accepts all of it.
func TestAcceptsTheJDK(t *testing.T) {
	source := readJDK(t)
	u := types.NewUniverse()
	c := New(Config{Universe: u})
	library := decl.NewLibrary(u, source, c.Constant)
	u.Add(types.ReleaseID{}, library)

	var report diag.List
	checked := 0
	var check func(*types.Class)
	check = func(symbol *types.Class) {
		checked++
		c.Check(library.ClassOf(symbol), nil, &report)
		for _, member := range symbol.Nested {
			check(member)
		}
	}
	for _, id := range source.classes {
		check(library.Class(id.Namespace, id.Name))
	}
	for _, d := range report {
		// Within a module, and only there, a sealed class may permit classes of other namespaces (JLS 8.1.6).
		if !strings.Contains(d.Message, "can permit only classes of its own namespace") {
			t.Error(d)
		}
	}
	if checked < 5000 {
		t.Errorf("java.base has only %d classes", checked)
	}
	t.Logf("checked %d classes", checked)
}
