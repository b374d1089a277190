package floors

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestInternalIsNarrow(t *testing.T) {
	const most = 8
	entries, err := os.ReadDir(filepath.Join(root, "internal"))
	if err != nil {
		t.Fatal(err)
	}
	entries = slices.DeleteFunc(entries, func(entry fs.DirEntry) bool { return strings.HasPrefix(entry.Name(), ".") })
	if len(entries) > most {
		t.Errorf("internal/ has %d entries, want at most %d; put the new one on a floor", len(entries), most)
	}
}

// Two projects can be open in one process, so neither may change its working folder or its environment.
func TestProcessStateIsLeftAlone(t *testing.T) {
	for _, file := range productFiles(t) {
		for _, pkg := range []string{"os", "syscall"} {
			for _, use := range file.uses(pkg, "Chdir", "Fchdir", "Setenv", "Unsetenv", "Clearenv") {
				t.Errorf("%s uses %s, which changes the whole process; pass the value as a parameter", file.name, use)
			}
		}
	}
}
