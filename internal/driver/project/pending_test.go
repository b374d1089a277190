package project

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/sys/atomicfile"
	"github.com/batak-lang/batak/internal/sys/workdir"
	"github.com/batak-lang/batak/manifest"
)

// warnings is a Reporter that keeps the codes of the warnings.
type warnings []diag.Code

func (*warnings) Status(string, string) {}

func (w *warnings) Warn(problems diag.List) {
	for _, d := range problems {
		*w = append(*w, d.Code)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// killedAdd makes a locked project in a new working folder, and leaves it as `batak add Health` does if it is killed
// after some of its renames.
func killedAdd(t *testing.T, renames int) config.Config {
	examples, err := filepath.Abs("../../../examples/registry")
	must(t, err)
	t.Chdir(t.TempDir())
	dir, err := workdir.Open(".")
	must(t, err)
	cfg := config.Config{Dir: dir, Registry: examples, Reporter: new(warnings)}
	must(t, os.WriteFile(manifest.FileName, []byte("[package]\r\nname = 'App'\r\nversion = '1.0.0'\r\n"), 0o666))
	lockedReleases(t, cfg)
	p, draft, lock := adding(t, cfg, "Health")
	must(t, atomicfile.WriteAll(p.rewritten(draft, lock)[:renames]...))
	return cfg
}

// adding resolves the project with one more dependency, and writes nothing.
func adding(t *testing.T, cfg config.Config, name manifest.Name) (*Project, *manifest.Draft, *manifest.Lock) {
	p, err := Open(cfg)
	must(t, err)
	draft, err := p.Folder.Edit()
	must(t, err)
	must(t, draft.Add(manifest.Dependency{Name: name, Requirement: &manifest.Requirement{Min: manifest.Version{Major: 1}}}, false))
	graph, err := p.ResolveWith(t.Context(), draft.Manifest(), Updates{}, "lock")
	must(t, err)
	return p, draft, graph.Lock()
}

// lockedReleases runs `batak lock`.
func lockedReleases(t *testing.T, cfg config.Config) int {
	t.Helper()
	p, err := Open(cfg)
	must(t, err)
	graph, err := p.Lock(t.Context())
	must(t, err)
	return len(graph.Lock().Packages)
}

// wantOnDisk asserts that the folder holds the manifest, a lock of that many releases, and nothing else.
func wantOnDisk(t *testing.T, releases int) {
	t.Helper()
	lock, err := manifest.LoadLock(".")
	must(t, err)
	entries, err := os.ReadDir(".")
	must(t, err)
	entries = slices.DeleteFunc(entries, func(e os.DirEntry) bool { return e.Name() == guardName })
	if len(lock.Packages) != releases || len(entries) != 2 {
		t.Errorf("the lock has %d releases, want %d; the folder has %v", len(lock.Packages), releases, entries)
	}
}

func TestKilledEditIsOldOrNew(t *testing.T) {
	for renames, want := range []int{0, 0, 2, 2} {
		t.Run("", func(t *testing.T) {
			cfg := killedAdd(t, renames)
			before, err := os.ReadFile(manifest.LockName)
			must(t, err)

			var warned warnings
			if got := lockedReleases(t, config.Config{Dir: cfg.Dir, Registry: cfg.Registry, Locked: true, Reporter: &warned}); got != want {
				t.Errorf("--locked resolves %d releases, want %d", got, want)
			}
			if after, _ := os.ReadFile(manifest.LockName); string(after) != string(before) {
				t.Error("--locked wrote the lock")
			}
			if slices.Contains(warned, codeUnfinishedEdit) != (renames == 2) {
				t.Errorf("the warnings are %v", warned)
			}

			lockedReleases(t, cfg)
			wantOnDisk(t, want)
		})
	}
}

func TestEditFollowsAKilledOne(t *testing.T) {
	p, draft, lock := adding(t, killedAdd(t, 2), "Education")
	must(t, p.Rewrite(draft, lock))
	wantOnDisk(t, 4)
}

func TestPendingLockIsOnlyForItsManifest(t *testing.T) {
	cfg := killedAdd(t, 2)
	must(t, os.WriteFile(manifest.FileName, []byte("[package]\nname = 'App'\nversion = '1.0.0'\n# restored\n"), 0o666))
	cfg.Locked = true
	if got := lockedReleases(t, cfg); got != 0 {
		t.Errorf("--locked resolves %d releases", got)
	}
}
