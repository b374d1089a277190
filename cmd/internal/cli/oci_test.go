package cli

import (
	"encoding/base64"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/batak-lang/batak/internal/testing/ocitest"
)

// TestOCIScripts runs the stories in testdata/oci, each with a registry of its own that asks for a password.
func TestOCIScripts(t *testing.T) {
	host := ocitest.StartWithPassword(t)
	ocitest.Login(t, host, ocitest.Password)
	docker := os.Getenv("DOCKER_CONFIG")
	t.Run("story", func(t *testing.T) { // stories run in parallel, which a test that sets a variable cannot
		testscript.Run(t, testscript.Params{
			Dir: "testdata/oci",
			Setup: func(env *testscript.Env) error {
				env.Setenv("BATAK_HOME", filepath.Join(env.WorkDir, "home"))
				env.Setenv("BATAK_REGISTRY", host.Location(filepath.Base(env.WorkDir)))
				env.Setenv("DOCKER_CONFIG", docker)
				return nil
			},
			Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": scriptStatus, "replace": scriptReplace},
		})
	})
}

// bulk is a size that a team's sources exceed, however they are compressed, and that nothing else reaches.
const bulk = 32 << 10

// A team is a site whose registry is a server, behind a proxy.
type team struct {
	site
	proxy    *ocitest.Proxy
	registry string
}

// newTeam returns a team with the projects lib and app, which depends on it. Nothing is published.
func newTeam(t *testing.T, host ocitest.Host) team {
	ocitest.Logout(t)
	proxy := ocitest.NewProxy(t, host)
	s := team{newSite(t), proxy, proxy.Location("team")}
	s.library("lib", "1.0.0", bulkyComment(0))
	s.dependent("1")
	return s
}

func bulkyComment(seed byte) string {
	noise := make([]byte, 2*bulk)
	_, _ = rand.NewChaCha8([32]byte{seed}).Read(noise) // it cannot fail
	return "// " + base64.StdEncoding.EncodeToString(noise)
}

// wideTeam is like lockedTeam, but the project is wide, which uses n majors of lib.
func wideTeam(t *testing.T, n int) team {
	s := newTeam(t, ocitest.Start(t))
	s.succeeds("new wide")
	add := "add -C wide"
	for major := range n {
		s.library("lib", fmt.Sprintf("%d.0.0", major), bulkyComment(byte(major)))
		s.succeeds("publish -C lib")
		add += fmt.Sprint(" Lib@", major)
	}
	s.forget()
	s.succeeds(add)
	return s
}

// lockedTeam returns a team whose app has locked the published lib, on a machine that has not seen its sources.
func lockedTeam(t *testing.T) team {
	s := newTeam(t, ocitest.Start(t))
	s.succeeds("publish -C lib")
	s.forget()
	s.succeeds("lock -C app")
	return s
}

func (s team) args(line string) []string {
	return append(strings.Fields(line), "--registry", s.registry)
}

func (s team) succeeds(line string) string {
	s.Helper()
	return s.batak(s.args(line)...)
}

// fails runs a command that must end with status 1, and say all the parts.
func (s team) fails(line string, parts ...string) string {
	s.Helper()
	cmd := s.command("batak", s.args(line)...)
	out, err := cmd.CombinedOutput()
	if cmd.ProcessState.ExitCode() != exitError {
		s.Fatalf("batak %s: %v, want status 1\n%s", line, err, out)
	}
	s.Logf("batak %s\n%s", line, out)
	for _, part := range parts {
		if !strings.Contains(string(out), part) {
			s.Errorf("batak %s does not say %q", line, part)
		}
	}
	return string(out)
}

func (s team) forget() { must(s.T, os.RemoveAll(s.path("home"))) }

// files returns the content of each file below dir.
func (s team) files(dir string) map[string]string {
	must(s.T, os.MkdirAll(s.path(dir), 0o777))
	files := map[string]string{}
	s.walk(dir, func(name string, info fs.FileInfo) {
		if !info.IsDir() {
			data, err := os.ReadFile(s.path(name))
			must(s.T, err)
			files[name] = string(data)
		}
	})
	return files
}

// silently asserts that action makes no request.
func (s team) silently(action func()) {
	s.Helper()
	s.proxy.Traffic()
	action()
	if requests, _ := s.proxy.Traffic(); len(requests) > 0 {
		s.Errorf("want no request, got %q", requests)
	}
}

func TestOCIResolutionDownloadsNoSources(t *testing.T) {
	s := lockedTeam(t)
	s.forget()
	must(t, os.Remove(s.path("app/batak.lock")))
	s.proxy.Traffic()
	for _, line := range []string{"lock -C app", "tree -C app", "update -C app", "info Lib", "interface Lib", "search"} {
		s.succeeds(line)
		if requests, served := s.proxy.Traffic(); served >= bulk {
			t.Errorf("batak %s downloaded %d bytes, by %q", line, served, requests)
		}
	}
	s.succeeds("check -C app")
	if _, served := s.proxy.Traffic(); served < bulk {
		t.Errorf("the sources came in %d bytes", served)
	}
}

func TestOCIWarmBuildMakesNoRequest(t *testing.T) {
	s := lockedTeam(t)
	s.succeeds("check -C app")
	for _, line := range []string{"check", "check --locked", "run --locked", "build --locked", "tree --locked", "run --offline"} {
		s.silently(func() { s.succeeds(line + " -C app") })
	}
}

func TestOCIOfflineNamesWhatIsMissing(t *testing.T) {
	s := lockedTeam(t)
	s.silently(func() {
		s.fails("check -C app --offline", "--offline", "Lib 1.0.0")
		s.forget()
		s.fails("check -C app --offline", "--offline", "Lib")
		s.fails("info Lib --offline", "--offline", "Lib")
		s.fails("search --offline", "--offline")
		s.fails("publish -C lib --offline", "--offline")
		s.fails("yank Lib@1.0.0 --offline", "--offline")
	})
}

func TestOCISearchWithoutACatalogue(t *testing.T) {
	s := lockedTeam(t)
	for _, status := range []int{http.StatusNotFound, http.StatusUnauthorized, http.StatusForbidden} {
		s.proxy.Inject(ocitest.Refuse("/_catalog", status))
		s.fails("search", "catalogue", s.registry)
		s.succeeds("info Lib")
		s.fails("info Lob", "missing-package")
	}
}

func TestOCICredentialsStaySecret(t *testing.T) {
	const wrong = "not-the-password"
	s := newTeam(t, ocitest.StartWithPassword(t))
	said := s.fails("publish -C lib", s.registry, "docker login")
	ocitest.LoginByHelper(t, s.proxy.Host, ocitest.Password)
	said += s.succeeds("publish -C lib")

	s.forget()
	ocitest.Login(t, s.proxy.Host, wrong)
	said += s.fails("check -C app", s.registry, "docker login") + s.fails("check -C app --json", s.registry)
	if left := s.files("home"); len(left) > 0 {
		t.Errorf("a refused command cached %d files", len(left))
	}

	ocitest.Login(t, s.proxy.Host, ocitest.Password)
	said += s.succeeds("build -C app") + s.succeeds("vendor -C app vendor")
	texts := s.files(".")
	texts["the output"] = said
	for name, text := range texts {
		for _, secret := range []string{wrong, ocitest.Encoded(wrong), ocitest.Password, ocitest.Encoded(ocitest.Password)} {
			if strings.Contains(text, secret) {
				t.Errorf("%s holds %q", name, secret)
			}
		}
	}
}

func TestOCIBrokenDownload(t *testing.T) {
	s := lockedTeam(t)
	s.proxy.Inject(ocitest.Alter(bulk))
	s.fails("check -C app", s.registry, "Lib 1.0.0")
	for name, data := range s.files("home") {
		if len(data) >= bulk/2 {
			t.Errorf("%s was kept", name)
		}
	}
	s.proxy.Inject(nil)
	s.fails("check -C app --offline", "Lib 1.0.0")
	s.succeeds("check -C app")
}

func TestOCILockCatchesAnOverwrittenTag(t *testing.T) {
	s := lockedTeam(t)
	s.succeeds("check -C app")
	locked := s.files("app")

	// The rival looks before the first publisher's tag is there, and writes after it.
	rival := team{newSite(t), s.proxy, s.registry}
	rival.library("lib", "1.0.0", "public int rival;")
	s.proxy.Inject(ocitest.HideTags())
	rival.succeeds("publish -C lib")
	s.proxy.Inject(nil)

	s.succeeds("check -C app --locked") // the cache still has what was locked
	s.fails("verify -C app", "checksum-mismatch", "Lib 1.0.0")
	s.forget()
	s.fails("check -C app", "checksum-mismatch", "Lib 1.0.0")
	for name, text := range s.files("app") {
		if text != locked[name] {
			t.Errorf("%s changed", name)
		}
	}
}

func TestOCIDamagedCacheHeals(t *testing.T) {
	s := lockedTeam(t)
	s.succeeds("check -C app")
	for name, data := range s.files("home") {
		s.write(name, data[:len(data)/2])
	}
	s.silently(func() { s.fails("run -C app --offline", "Lib") })
	s.succeeds("run -C app --locked")
	s.silently(func() { s.succeeds("run -C app --locked") })
}

// The cache's list of versions is older than a lock that a colleague has committed.
func TestOCILockNewerThanTheCache(t *testing.T) {
	s := lockedTeam(t)
	s.succeeds("check -C app")
	must(t, os.Rename(s.path("home"), s.path("stale")))
	s.library("lib", "1.1.0", "")
	s.succeeds("publish -C lib")
	s.succeeds("update -C app")
	for _, line := range []string{"check -C app --locked", "check -C app"} {
		s.forget()
		must(t, os.CopyFS(s.path("home"), os.DirFS(s.path("stale"))))
		s.succeeds(line)
		if lock := s.files("app")[filepath.FromSlash("/app/batak.lock")]; !strings.Contains(lock, "1.1.0") {
			t.Errorf("after batak %s the lock is\n%s", line, lock)
		}
		s.silently(func() { s.succeeds(line) })
	}
}

// A colleague yanks a release that the cache lists as current.
func TestOCINewResolutionSeesAYank(t *testing.T) {
	s := lockedTeam(t)
	colleague := team{newSite(t), s.proxy, s.registry}
	colleague.succeeds("yank Lib@1.0.0")
	must(t, os.Remove(s.path("app/batak.lock")))
	s.fails("check -C app", "yanked")
}

func TestOCILocationWithAPasswordIsNotRepeated(t *testing.T) {
	s := team{site: newSite(t), registry: "oci+http://ann:hunter2@" + string(ocitest.Dead(t)) + "/team"}
	s.dependent("1")
	for _, line := range []string{"search", "check -C app", "publish -C app"} {
		if strings.Contains(s.fails(line, "invalid-registry-location"), "hunter2") {
			t.Errorf("batak %s prints the password", line)
		}
	}
}

func TestOCIVerifyAsksTheServerForEveryLayer(t *testing.T) {
	s := lockedTeam(t)
	s.succeeds("check -C app")
	s.proxy.Traffic()
	s.succeeds("verify -C app")
	requests, _ := s.proxy.Traffic()
	if blobs := strings.Count(strings.Join(requests, "\n"), "/blobs/"); blobs != 4 {
		t.Errorf("verify fetched %d of the 4 layers: %q", blobs, requests)
	}
}

func TestOCIFetchesInParallel(t *testing.T) {
	const releases = 4
	s := wideTeam(t, releases)
	for _, line := range []string{"check", "verify", "vendor vendor"} {
		s.forget()
		s.proxy.Inject(ocitest.Gather(releases, bulk))
		s.succeeds(line + " -C wide")
	}
}

func TestOCIFailingServerIsOneError(t *testing.T) {
	s := wideTeam(t, 3)
	s.proxy.Inject(ocitest.Refuse("/blobs/", http.StatusForbidden))
	for _, line := range []string{"check", "verify", "vendor vendor"} {
		if said := s.fails(line+" -C wide", "registry-denied"); strings.Count(said, "error[") != 1 {
			t.Errorf("batak %s gives more than one error", line)
		}
	}
	s.fails("check -C wide --offline", "Lib 0.0.0", "Lib 1.0.0", "Lib 2.0.0")
}

func TestOCIVendorTakesSourcesFromTheCache(t *testing.T) {
	s := lockedTeam(t)
	s.succeeds("check -C app")
	team{newSite(t), s.proxy, s.registry}.succeeds("yank Lib@1.0.0")
	s.proxy.Traffic()
	s.succeeds("vendor -C app vendor")
	if requests, _ := s.proxy.Traffic(); len(requests) != 2 {
		t.Errorf("want one request for the versions and one for the tag, got %q", requests)
	}
	if said := s.batak("check", "-C", "app", "--locked", "--registry", "vendor"); !strings.Contains(said, "yanked-release") {
		t.Errorf("the yank was not copied:\n%s", said)
	}
	s.silently(func() { s.succeeds("vendor -C app --offline second") })
}
