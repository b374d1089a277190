package cli

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// A site is a folder with projects and a registry, which real processes work on.
type site struct {
	*testing.T
	root string
}

func newSite(t *testing.T) site { return site{t, t.TempDir()} }

func (s site) path(name string) string { return filepath.Join(s.root, name) }

func (s site) write(name, text string) {
	must(s.T, os.MkdirAll(filepath.Dir(s.path(name)), 0o777))
	must(s.T, os.WriteFile(s.path(name), []byte(text), 0o666))
}

func (s site) library(dir, version, members string) {
	s.write(dir+"/batak.toml", fmt.Sprintf("[package]\nname = \"Lib\"\nversion = %q\n", version))
	s.write(dir+"/src/A.batak", "public class A {\n"+members+"\n}\n")
}

func (s site) dependent(version string) {
	s.write("app/batak.toml", fmt.Sprintf("[package]\nname = \"App\"\nversion = \"1.0.0\"\n[dependencies]\nLib = %q\n", version))
	s.write("app/src/Main.batak", "class Main {\n Lib.A a;\n public static void main(String[] args) { }\n}\n")
}

func (s site) command(program string, args ...string) *exec.Cmd {
	cmd := exec.Command(program, args...)
	cmd.Dir, cmd.Env = s.root, append(os.Environ(), "BATAK_HOME="+s.path("home"), "BATAK_REGISTRY="+s.path("registry"))
	return cmd
}

func (s site) batak(args ...string) string {
	s.Helper()
	out, err := s.command("batak", args...).CombinedOutput()
	if err != nil {
		s.Fatalf("batak %v: %v\n%s", args, err, out)
	}
	return string(out)
}

// race publishes n libraries at once, and returns the one that wins. The others must be refused with the code.
func (s site) race(n int, code string) int {
	outputs, errs := make([][]byte, n), make([]error, n)
	var rivals sync.WaitGroup
	for i := range n {
		rivals.Go(func() { outputs[i], errs[i] = s.command("batak", "publish", "-C", fmt.Sprint(i)).CombinedOutput() })
	}
	rivals.Wait()
	var winners []int
	for i, err := range errs {
		if err == nil {
			winners = append(winners, i)
		} else if !strings.Contains(string(outputs[i]), code) {
			s.Errorf("rival %d: %s", i, outputs[i])
		}
	}
	if len(winners) != 1 {
		s.Fatalf("the winners are %v", winners)
	}
	return winners[0]
}

func TestOfEightRivalPublishesOneWins(t *testing.T) {
	s := newSite(t)
	for i := range 8 {
		s.library(fmt.Sprint(i), "1.0.0", fmt.Sprintf("public int x%d;", i))
	}
	winner := s.race(8, "already-published")
	if got := s.batak("interface", "Lib"); !strings.Contains(got, fmt.Sprintf("x%d ::", winner)) {
		t.Errorf("rival %d won, but the registry has\n%s", winner, got)
	}
}

func TestRivalVersionsMeetAtTheGate(t *testing.T) {
	s := newSite(t)
	s.library("first", "1.0.0", "")
	s.batak("publish", "-C", "first")
	for i := range 8 { // each may follow 1.0.0, but no two go together
		s.library(fmt.Sprint(i), fmt.Sprintf("1.%d.0", i+1), fmt.Sprintf("public int x%d;", i))
	}
	s.race(8, "breaking-change")
}

// recovers asserts that the release in lib is absent or whole, and that publishing goes on and leaves no litter.
func (s site) recovers(version string) {
	s.Helper()
	if out, err := s.command("batak", "publish", "-C", "lib").CombinedOutput(); err != nil && !strings.Contains(string(out), "already-published") {
		s.Fatalf("the next publish: %s", out)
	}
	s.dependent(version)
	s.batak("check", "-C", "app")
	s.library("lib", "2.0.0", "")
	s.batak("publish", "-C", "lib")
	if left, _ := filepath.Glob(s.path("registry/.batak-*.tmp")); len(left) > 0 {
		s.Errorf("not swept: %v", left)
	}
}

func TestKilledPublish(t *testing.T) {
	// The publisher is killed as soon as each sign of its progress shows.
	for _, sign := range []string{"", ".batak-publish.lock", "packages", ".batak-*.tmp", ".batak-*.tmp/*/src/B20.batak", ".batak-*.tmp/*/checksums", "packages/lib/1.1.0"} {
		for _, first := range []bool{true, false} {
			s := newSite(t)
			if !first {
				s.library("lib", "1.0.0", "")
				s.batak("publish", "-C", "lib")
			}
			s.library("lib", "1.1.0", "")
			for i := range 40 {
				s.write(fmt.Sprintf("lib/src/B%d.batak", i), fmt.Sprintf("class B%d { }", i))
			}
			s.killAt(filepath.Join("registry", sign), s.command("batak", "publish", "-C", "lib"))
			s.recovers("1.1")
		}
	}
}

func (s site) killAt(pattern string, cmd *exec.Cmd) {
	must(s.T, cmd.Start())
	ended := make(chan struct{}, 1)
	go func() {
		_ = cmd.Wait() // killed or finished, the registry must be sound
		ended <- struct{}{}
	}()
	for len(ended) == 0 {
		if found, _ := filepath.Glob(s.path(pattern)); len(found) > 0 {
			_ = cmd.Process.Kill() // it may have just ended
			break
		}
	}
	<-ended
}

func TestPublishWhoseWriteFails(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs ulimit")
	}
	for _, blocks := range []string{"0", "1"} { // the marker fails; a source fails halfway
		s := newSite(t)
		s.library("lib", "1.0.0", strings.Repeat("// filler\n", 1000))
		out, err := s.command("sh", "-c", "ulimit -f "+blocks+" && exec batak publish -C lib").CombinedOutput()
		if err == nil || !strings.Contains(string(out), "cannot write to the registry") {
			t.Fatalf("with %s blocks: %v\n%s", blocks, err, out)
		}
		if _, err := os.Stat(s.path("registry/packages/lib")); err == nil {
			t.Error("a part of the release is visible")
		}
		s.recovers("1.0")
	}
}

func (s site) walk(dir string, visit func(name string, info fs.FileInfo)) {
	must(s.T, filepath.Walk(s.path(dir), func(path string, info fs.FileInfo, err error) error {
		if err == nil {
			visit(path[len(s.root):], info)
		}
		return err
	}))
}

func TestCheckoutWithCRLFAndStrayFiles(t *testing.T) {
	s := newSite(t)
	s.library("lib", "1.0.0", "")
	s.dependent("1")
	checksum := func() string { return s.batak("publish", "-C", "lib", "--dry-run", "--json", "--registry", "none") }
	want := checksum()
	s.batak("publish", "-C", "lib")
	s.batak("lock", "-C", "app")
	for _, dir := range []string{"lib", "app", "registry"} {
		s.walk(dir, func(name string, info fs.FileInfo) {
			if info.IsDir() {
				for _, stray := range []string{".DS_Store", "._A.batak", "Thumbs.db", "A.batak~"} {
					s.write(name+"/"+stray, "\x00\xff")
				}
				return
			}
			data, err := os.ReadFile(s.path(name))
			must(t, err)
			s.write(name, strings.ReplaceAll(string(data), "\n", "\r\n"))
		})
	}
	s.batak("verify", "-C", "app", "--locked")
	s.batak("run", "-C", "app", "--locked")
	if got := checksum(); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// Permissions do not stop the superuser, so this looks at the times: a folder's changes even for a passing file.
func TestBuildingWritesNothingToTheRegistry(t *testing.T) {
	s := newSite(t)
	s.library("lib", "1.0.0", "")
	s.dependent("1")
	s.batak("publish", "-C", "lib")
	must(t, os.Remove(s.path("registry/.batak-publish.lock")))
	s.walk("registry", func(name string, _ fs.FileInfo) { must(t, os.Chtimes(s.path(name), longAgo, longAgo)) })
	state := func() (entries []string) {
		s.walk("registry", func(name string, info fs.FileInfo) { entries = append(entries, fmt.Sprint(name, info.ModTime())) })
		return entries
	}
	before := state()
	for _, command := range []string{"lock", "check", "run", "verify", "vendor copy", "diff Lib@1 Lib@1", "publish --dry-run"} {
		s.batak(append(strings.Fields(command), "-C", "app")...)
	}
	if diff := cmp.Diff(before, state()); diff != "" {
		t.Error(diff)
	}
}

func TestANameCannotLeaveTheRegistry(t *testing.T) {
	s := newSite(t)
	for _, name := range []string{"..", "../../out", `..\out`, s.path("out"), "a/b"} {
		s.write("lib/batak.toml", fmt.Sprintf("[package]\nname = %q\nversion = \"1.0.0\"\n", name))
		for _, args := range [][]string{{"publish", "-C", "lib"}, {"yank", name + "@1.0.0"}, {"diff", name, name}} {
			if out, err := s.command("batak", args...).CombinedOutput(); err == nil || !strings.Contains(string(out), "name") {
				t.Errorf("batak %v: %v\n%s", args, err, out)
			}
		}
	}
	if entries, err := os.ReadDir(s.root); err != nil || len(entries) != 1 {
		t.Errorf("beside the project there is %v, %v", entries, err)
	}
}
