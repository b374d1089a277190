package decl

import (
	"sync"
	"testing"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/stdlib"
	"github.com/batak-lang/batak/internal/java/types"
)

// embedded is the real library, and records the files that are read.
type embedded struct{ read sync.Map }

func (e *embedded) Read(namespace, name string) (*diag.Source, bool) {
	src, ok := stdlib.Read(namespace, name)
	if ok {
		e.read.Store(name, true)
	}
	return src, ok
}

func (*embedded) HasNamespace(namespace string) bool { return stdlib.HasNamespace(namespace) }

func (*embedded) List() (ids []types.ClassID) {
	for _, namespace := range stdlib.Namespaces() {
		for _, name := range stdlib.List(namespace) {
			ids = append(ids, types.ClassID{Namespace: namespace, Name: name})
		}
	}
	return ids
}

func newUniverse(source LibrarySource) (*types.Universe, *Library) {
	u := types.NewUniverse()
	l := NewLibrary(u, source, nil)
	u.Add(types.ReleaseID{}, l)
	return u, l
}

func TestLibraryDeclarationsAreSound(t *testing.T) {
	_, l := newUniverse(new(embedded))
	classes, report := l.Check()
	if len(classes) == 0 || len(report) > 0 {
		t.Errorf("%d classes, with these errors:\n%v", len(classes), report)
	}
}

func TestLibraryLoadsFromManyGoroutines(t *testing.T) {
	_, l := newUniverse(new(embedded))
	ids := l.ClassIDs()
	var wg sync.WaitGroup
	for worker := range 8 {
		wg.Go(func() {
			for i := range ids {
				id := ids[(i+worker*len(ids)/8)%len(ids)]
				for _, c := range l.Lookup(id).group(nil) {
					if l.Lookup(c.Symbol.ID) != c {
						t.Errorf("%s was loaded twice", c.Symbol)
					}
					c.Overrides()
				}
			}
		})
	}
	wg.Wait()
}

func TestLibraryReadsOnlyWhatIsMentioned(t *testing.T) {
	source := new(embedded)
	u, _ := newUniverse(source)
	u.JDK("java.util", "ArrayList")
	for name := range source.read.Range {
		if name != "ArrayList" {
			t.Errorf("naming ArrayList read %s", name)
		}
	}
}

// BenchmarkHelloWorld measures the loading that the smallest program needs.
func BenchmarkHelloWorld(b *testing.B) {
	for b.Loop() {
		u, _ := newUniverse(new(embedded))
		for _, c := range []*types.Class{u.Lang("Object"), u.Lang("String"), u.Lang("System"), u.JDK("java.io", "PrintStream")} {
			c.Members()
		}
	}
}
