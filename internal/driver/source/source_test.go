package source

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/batak-lang/batak/internal/sys/workdir"
)

type buffers map[string]string

func (b buffers) Paths() []string { return slices.Collect(maps.Keys(b)) }

func (b buffers) Text(path string) ([]byte, bool) {
	text, ok := b[path]
	return []byte(text), ok
}

func TestUnsavedTextStandsInForTheDisk(t *testing.T) {
	dir, err := workdir.Open(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	at := func(name string) string { return filepath.Join(string(dir), name) }
	if err := os.CopyFS(at("src"), fstest.MapFS{"A.java": {Data: []byte("saved")}, "B.java": {Data: []byte("saved")}}); err != nil {
		t.Fatal(err)
	}
	unsaved := buffers{at("src/B.java"): "edited\r\n", at("src/new/C.java"): "new", at("src/notes.txt"): "", at("src/.hidden/D.java"): "", at("tests/E.java"): ""}
	files, err := Reader{dir, unsaved}.ReadFolder(string(dir), Folder, func(name string) bool { return strings.HasSuffix(name, ".java") })
	var got []string
	for _, f := range files {
		got = append(got, filepath.ToSlash(f.Name)+" "+f.Text)
	}
	if want := []string{"src/A.java saved", "src/B.java edited\n", "src/new/C.java new"}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q and %v, want %q", got, err, want)
	}
}
