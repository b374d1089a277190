package registry

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"golang.org/x/mod/sumdb/dirhash"

	"github.com/batak-lang/batak/manifest"
)

// published returns a new registry with Base 1.0.0, and that release's folder.
func published(t *testing.T) (*Dir, *Release, string) {
	t.Helper()
	d, err := OpenDir(filepath.Join(t.TempDir(), "new", "régistry x"))
	must(t, err)
	r := newRelease(t, "Base", "1.0.0")
	must(t, d.Publish(t.Context(), r))
	return d, r, filepath.Join(d.root, "packages", "base", "1.0.0")
}

func write(t *testing.T, dir, file, content string) {
	t.Helper()
	path := filepath.Join(dir, file)
	must(t, errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(content), 0o666)))
}

func walk(t *testing.T, root string, visit func(path string, entry fs.DirEntry)) {
	t.Helper()
	must(t, filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err == nil {
			visit(path, entry)
		}
		return err
	}))
}

func TestChecksumIsThatOfGoModules(t *testing.T) {
	_, r, folder := published(t)
	must(t, os.Remove(filepath.Join(folder, indexFile)))
	if sum, err := dirhash.HashDir(folder, "", dirhash.Hash1); sum != string(r.Checksum()) {
		t.Errorf("dirhash gives %s, %v; want %s", sum, err, r.Checksum())
	}
}

func TestPartsNeedNoSources(t *testing.T) {
	d, r, folder := published(t)
	must(t, os.RemoveAll(filepath.Join(folder, "src")))
	m, sum, err := d.Manifest(t.Context(), r.Manifest().ID())
	must(t, err)
	src, err := d.Interface(t.Context(), m.ID(), sum)
	if err != nil || sum != r.Checksum() || src.Text != "interface\n" {
		t.Errorf("got %s, %v, %v", sum, src, err)
	}
}

func TestReadOnlyCheckoutWithCRLFAndStrayFiles(t *testing.T) {
	d, r, _ := published(t)
	walk(t, d.root, func(path string, entry fs.DirEntry) {
		if entry.IsDir() {
			for _, name := range []string{".DS_Store", "Thumbs.db", "A.batak~", "#A.batak#", "A.batak.orig"} {
				write(t, path, name, "stray")
			}
			return
		}
		data, err := os.ReadFile(path)
		must(t, err)
		write(t, path, "", strings.ReplaceAll(string(data), "\n", "\r\n"))
	})
	write(t, d.root, ".batak-killed.tmp/2.0.0/batak.toml", "half")
	walk(t, d.root, func(path string, _ fs.DirEntry) { must(t, os.Chmod(path, 0o555)) })
	defer walk(t, d.root, func(path string, _ fs.DirEntry) { must(t, os.Chmod(path, 0o777)) })

	d, err := OpenDir(d.root)
	must(t, err)
	_, err = d.Fetch(t.Context(), r.Manifest().ID(), r.Checksum())
	must(t, err)
	if got := listing(t, d); got != "Base[{1.0.0 false}]" {
		t.Errorf("the registry has %s", got)
	}
}

func TestAlteredContentIsRefused(t *testing.T) {
	for file, content := range map[string]string{
		"src/p/A.batak": "caf\xE9", "src/B.batak": "class B {}", "batak.toml": "broken", "interface.batak": "",
	} {
		d, r, folder := published(t)
		id := r.Manifest().ID()
		write(t, folder, file, content)
		_, err := d.Fetch(t.Context(), id, "")
		switch file {
		case "batak.toml":
			_, _, err = d.Manifest(t.Context(), id)
		case "interface.batak":
			_, err = d.Interface(t.Context(), id, r.Checksum())
		}
		wantError(t, err, "checksum-mismatch", "expected "+string(r.Checksum()), "found    h1:", file+" was ")
	}
}

func TestDamage(t *testing.T) {
	d, r, folder := published(t)
	must(t, os.CopyFS(filepath.Join(folder, "..", "2.0.0"), os.DirFS(folder)))
	_, _, err := d.Manifest(t.Context(), manifest.ID{Name: "Base", Version: manifest.Version{Major: 2}})
	wantError(t, err, "damaged-registry", "stored as Base 2.0.0")

	if os.Symlink(filepath.Join(folder, "batak.toml"), filepath.Join(folder, "src", "L.batak")) == nil {
		_, err = d.Fetch(t.Context(), r.Manifest().ID(), "")
		wantError(t, err, "invalid-release-file", "link")
	}
	must(t, os.Remove(filepath.Join(folder, indexFile)))
	_, _, err = d.Manifest(t.Context(), r.Manifest().ID())
	wantError(t, err, "damaged-registry", "checksums")
}

func TestOpenDir(t *testing.T) {
	for _, tt := range []struct{ file, content, want string }{
		{"README.md", "", ""},
		{"batak.toml", "", "not-a-registry"},
		{markerFile, "format = 2", "newer-format"},
		{markerFile, "???", "damaged-registry"},
	} {
		root := t.TempDir()
		write(t, root, tt.file, tt.content)
		if _, err := OpenDir(root); tt.want == "" {
			must(t, err)
		} else {
			wantError(t, err, tt.want)
		}
	}
}

func TestInterruptedPublishLeavesNoRelease(t *testing.T) {
	d, _, _ := published(t)
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	// No file system takes this name, so the write fails part of the way through.
	unwritable := newRelease(t, "Base", "2.0.0", File{"src/" + strings.Repeat("z", 300), nil})
	if d.Publish(cancelled, newRelease(t, "Base", "2.0.0")) == nil || d.Publish(t.Context(), unwritable) == nil {
		t.Fatal("a publish succeeded")
	}
	// The three are the marker, the lock and the packages.
	if entries, _ := os.ReadDir(d.root); len(entries) != 3 || listing(t, d) != "Base[{1.0.0 false}]" {
		t.Errorf("left %v and %s", entries, listing(t, d))
	}
	must(t, d.Publish(t.Context(), newRelease(t, "Base", "2.0.0")))
}

func TestRivalPublishesHaveOneWinner(t *testing.T) {
	root := filepath.Join(t.TempDir(), "registry")
	for _, round := range []struct {
		refusal string
		id      func(i int) (name, version string)
	}{
		{"already-published", func(int) (string, string) { return "Base", "1.0.0" }},
		{"already-published", func(int) (string, string) { return "Base", "2.0.0" }},
		{"name-taken", func(i int) (string, string) {
			return strings.ToUpper("spelling"[:i]) + "spelling"[i:], fmt.Sprintf("%d.0.0", i)
		}},
	} {
		releases, errs := make([]*Release, 8), make([]error, 8)
		var rivals sync.WaitGroup
		for i := range releases {
			name, version := round.id(i)
			releases[i] = newRelease(t, name, version, File{fmt.Sprintf("src/%d.java", i), nil})
			rivals.Go(func() {
				var d *Dir
				if d, errs[i] = OpenDir(root); errs[i] == nil {
					errs[i] = d.Publish(t.Context(), releases[i])
				}
			})
		}
		rivals.Wait()
		winners := 0
		for i, err := range errs {
			if err != nil {
				wantError(t, err, round.refusal)
				continue
			}
			winners++
			_, err := (&Dir{root: root}).Fetch(t.Context(), releases[i].Manifest().ID(), releases[i].Checksum())
			must(t, err)
		}
		if winners != 1 {
			t.Errorf("%d winners, want 1", winners)
		}
	}
}
