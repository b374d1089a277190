package cli

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/registry"
)

const (
	examplesFolder = "../../../examples"
	updateHint     = "if the change is meant, run: go test ./cmd/internal/cli -run Example -update"
)

// batakIn runs the tool with -C.
func batakIn(t *testing.T, dir string, args ...string) outcome {
	t.Setenv("BATAK_REGISTRY", "")
	return batak(append(args, "-C", dir)...)
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func projectsIn(t *testing.T, folder string) []string {
	paths, err := filepath.Glob(filepath.Join(folder, "*", manifest.FileName))
	if len(paths) == 0 {
		t.Fatalf("no projects in %s (%v)", folder, err)
	}
	for i, path := range paths {
		paths[i] = filepath.Dir(path)
	}
	return paths
}

func filesIn(t *testing.T, folder string) map[string]string {
	files := map[string]string{}
	must(t, fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && !registry.Stray(entry.Name()) {
			files[name] = readFile(t, filepath.Join(folder, name))
		}
		return err
	}))
	return files
}

func TestExampleRegistryIsWhatPublishingGives(t *testing.T) {
	fresh, committed := t.TempDir(), filepath.Join(examplesFolder, "registry")

	// Each round publishes the libraries whose dependencies are there.
	for waiting := projectsIn(t, filepath.Join(examplesFolder, "libraries")); len(waiting) > 0; {
		before, failures := len(waiting), ""
		waiting = slices.DeleteFunc(waiting, func(library string) bool {
			result := batakIn(t, library, "publish", "-q", "--registry", fresh)
			failures += result.stderr
			return result.status == 0
		})
		if len(waiting) == before {
			t.Fatalf("cannot publish %v:\n%s", waiting, failures)
		}
	}
	must(t, os.Remove(filepath.Join(fresh, ".batak-publish.lock")))
	if *update {
		must(t, os.RemoveAll(committed))
		must(t, os.CopyFS(committed, os.DirFS(fresh)))
	}
	if diff := cmp.Diff(filesIn(t, committed), filesIn(t, fresh)); diff != "" {
		t.Errorf("-committed +published:\n%s\n%s", diff, updateHint)
	}
}

func TestReadmeShowsTheRealMessage(t *testing.T) {
	message := strings.TrimSpace(readFile(t, filepath.Join(examplesFolder, "mismatch", "expected.err")))
	if !strings.Contains(readFile(t, "../../../README.md"), message) {
		t.Errorf("README.md should show:\n%s", message)
	}
}

// A source file that a page or a command's help runs is in examples/files, unless that page has the reader save it.
func TestExampleFilesThatAreRunExist(t *testing.T) {
	texts := filesIn(t, "../../../docs")
	texts["the README"] = readFile(t, "../../../README.md")
	for _, command := range []string{"check", "run", "trace", "derive", "translate", "serve"} {
		texts[command+" --help"] = batak(command, "--help").expect(t, 0).stdout
	}
	run := regexp.MustCompile(`batak (?:check|run|trace|derive|translate|serve) (?:[-\w]+ )*([\w/]+\.(?:batak|java|fej|fsj|coregi))\b`)
	files, named := filesIn(t, filepath.Join(examplesFolder, "files")), map[string]bool{"README.md": true}
	for where, text := range texts {
		for _, match := range run.FindAllStringSubmatch(text, -1) {
			name := strings.TrimPrefix(match[1], "examples/files/")
			named[name] = true
			if files[name] == "" && !strings.Contains(text, "this as `"+name+"`") {
				t.Errorf("%s runs %s, which is not in examples/files", where, name)
			}
		}
	}
	for name := range files {
		if !named[name] {
			t.Errorf("nothing runs examples/files/%s", name)
		}
	}
}

// Each file checks, and one that ends with "// gives VALUE" gives it.
func TestExampleFiles(t *testing.T) {
	folder := filepath.Join(examplesFolder, "files")
	for name, text := range filesIn(t, folder) {
		if name == "README.md" {
			continue
		}
		t.Run(name, func(t *testing.T) {
			batak("check", filepath.Join(folder, name)).expect(t, 0)
			if _, want, found := strings.Cut(text, "\n// gives "); found {
				got := batak("run", filepath.Join(folder, name)).expect(t, 0).stdout
				if strings.TrimSpace(got) != strings.TrimSpace(want) {
					t.Errorf("got %swant %s", got, want)
				}
			}
		})
	}
}

func TestExamples(t *testing.T) {
	for _, dir := range projectsIn(t, examplesFolder) {
		t.Run(filepath.Base(dir), func(t *testing.T) {
			if *update {
				must(t, os.RemoveAll(filepath.Join(dir, manifest.LockName)))
				batakIn(t, dir, "lock").expect(t, 0)
			}
			result := batakIn(t, dir, "run", "-q", "--locked")
			expected, got, status := filepath.Join(dir, "expected.out"), result.stdout, 0
			if _, err := os.Stat(expected); err != nil { // the example is meant to fail
				expected, got, status = filepath.Join(dir, "expected.err"), strings.ReplaceAll(result.stderr, `\`, "/"), exitError
			}
			result.expect(t, status)
			if *update {
				must(t, os.WriteFile(expected, []byte(got), 0o644))
			}
			if diff := cmp.Diff(readFile(t, expected), got); diff != "" {
				t.Errorf("-want +got:\n%s\n%s", diff, updateHint)
			}
		})
	}
}
