package atomicfile

import (
	"errors"
	"os"
	"path/filepath"
	"testing"
)

// contents returns the text of a and b in dir, and how many files are there.
func contents(dir string) (string, int) {
	a, _ := os.ReadFile(filepath.Join(dir, "a"))
	b, _ := os.ReadFile(filepath.Join(dir, "b"))
	entries, _ := os.ReadDir(dir)
	return string(a) + " " + string(b), len(entries)
}

func TestWriteAllAtEveryStep(t *testing.T) {
	const steps = 5 // two new contents, one old one, and two renames
	for failing := 1; failing <= steps+1; failing++ {
		dir, killed := t.TempDir(), filepath.Join(t.TempDir(), "copy")
		files := func(dir, text string) []File {
			return []File{{filepath.Join(dir, "a"), []byte(text)}, {filepath.Join(dir, "b"), []byte(text)}}
		}
		if err := WriteAll(files(dir, "old")...); err != nil {
			t.Fatal(err)
		}
		step := 0
		fails := func() bool { step++; return step == failing }
		// A copy of the folder at the failure is what a process killed there would leave.
		fault := func() error { return errors.Join(errors.New("disk full"), os.CopyFS(killed, os.DirFS(dir))) }
		err := disk{
			create: func(path string, data []byte) error {
				if fails() {
					return errors.Join(Create(path, data[:1]), fault())
				}
				return Create(path, data)
			},
			rename: func(from, to string) error {
				if fails() {
					return fault()
				}
				return os.Rename(from, to)
			},
		}.writeAll(files(dir, "new"))

		got, count := contents(dir)
		if failing > steps {
			if err != nil || got != "new new" || count != 2 {
				t.Errorf("with no failure: %q in %d files, error %v", got, count, err)
			}
			break
		}
		if err == nil || got != "old old" || count != 2 {
			t.Errorf("step %d failed: %q in %d files, error %v", failing, got, count, err)
		}
		want := "old old"
		if failing == steps {
			want = "new old"
		}
		Sweep(killed)
		if got, count := contents(killed); got != want || count != 2 {
			t.Errorf("killed at step %d: %q in %d files, want %q in 2", failing, got, count, want)
		}
	}
}
