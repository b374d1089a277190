package cli

import (
	"bytes"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"os"
	"path"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/internal/testing/ocitest"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

// These tests hold the promise that what users stored still opens. If one fails, mend batak, and never the record.
const releasedFolder = "../../../testdata/released/format1"

// jarProject is the one project of the record that runs only on the JVM.
const jarProject = "imported"

// A record is a scratch copy of what a release wrote. The README beside it says what it holds.
type record struct{ root string }

// openRecord also empties the cache, so that all is read from the record.
func openRecord(t *testing.T) record {
	r := record{t.TempDir()}
	must(t, os.CopyFS(r.root, os.DirFS(releasedFolder)))
	t.Setenv("BATAK_HOME", t.TempDir())
	return r
}

func (r record) path(names ...string) string { return filepath.Join(r.root, filepath.Join(names...)) }

// each runs a subtest for every match of a pattern, with the match's base name.
func (r record) each(t *testing.T, pattern string, test func(t *testing.T, name string)) {
	matches, err := filepath.Glob(r.path(pattern))
	if len(matches) == 0 {
		t.Fatalf("the record has no %s (%v)", pattern, err)
	}
	for _, match := range matches {
		t.Run(filepath.Base(match), func(t *testing.T) { test(t, filepath.Base(match)) })
	}
}

// in runs a command that must succeed in a folder of the record, and returns its output.
func (r record) in(t *testing.T, dir, registry string, args ...string) string {
	t.Helper()
	return batakIn(t, r.path(dir), append(args, "--registry", registry)...).expect(t, 0).stdout
}

// holds compares a text with the file that was committed, which no command can have touched.
func (record) holds(t *testing.T, name, got string) {
	t.Helper()
	if diff := cmp.Diff(readFile(t, filepath.Join(releasedFolder, name)), got); diff != "" {
		t.Errorf("%s (-released +today):\n%s", name, diff)
	}
}

// builds expects that a project runs and verifies as it did, and that its lock is left as it is.
func (r record) builds(t *testing.T, project, registry string) {
	t.Helper()
	if project == jarProject {
		testenv.JavaHome(t)
	}
	dir := path.Join("projects", project)
	r.holds(t, dir+"/expected.out", r.in(t, dir, registry, "run", "--locked"))
	r.in(t, dir, registry, "verify")
	r.in(t, dir, registry, "lock")
	r.holds(t, dir+"/batak.lock", readFile(t, r.path(dir, "batak.lock")))
}

// yankHolds expects that a new resolution finds nothing, where only the yanked release would do.
func (r record) yankHolds(t *testing.T, registry string) {
	t.Helper()
	dir := r.path("projects", "yanked")
	must(t, os.Remove(filepath.Join(dir, "batak.lock")))
	refusal := batakIn(t, dir, "lock", "--registry", registry).expect(t, 1).stderr
	if !strings.Contains(refusal, "1.2.0 (yanked)") {
		t.Errorf("the refusal does not say that the release is yanked:\n%s", refusal)
	}
}

func TestReleasedProjects(t *testing.T) {
	r := openRecord(t)
	r.each(t, "projects/*", func(t *testing.T, name string) { r.builds(t, name, r.path("registry")) })
	r.yankHolds(t, r.path("registry"))
}

func TestReleasedProjectsOnTheJVM(t *testing.T) {
	testenv.JavaHome(t)
	r := openRecord(t)
	for _, dir := range []string{"projects/rich", "projects/deprecated", "projects/homonyms"} {
		r.holds(t, dir+"/expected.out", r.in(t, dir, r.path("registry"), "run", "--locked", "--target", "jvm"))
	}
}

func TestReleasedVendorFolder(t *testing.T) {
	r := openRecord(t)
	r.builds(t, "wallet", r.path("vendor"))
	r.in(t, "projects/wallet", r.path("vendor"), "test", "--locked")
}

func TestReleasedBundles(t *testing.T) {
	r := openRecord(t)
	r.each(t, "bundles/*.bundle", func(t *testing.T, name string) {
		got := batak("run", r.path("bundles", name)).expect(t, 0).stdout
		r.holds(t, path.Join("projects", strings.TrimSuffix(name, ".bundle"), "expected.out"), got)
	})
}

func TestReleasedInterfaces(t *testing.T) {
	r := openRecord(t)
	r.each(t, "registry/packages/*", func(t *testing.T, name string) {
		dir := path.Join("registry/packages", name)
		r.each(t, dir+"/[0-9]*", func(t *testing.T, version string) {
			r.holds(t, path.Join(dir, version, "interface.batak"), r.in(t, ".", r.path("registry"), "interface", name+"@"+version))
		})
	})
}

// A release's checksum is the hash of its file `checksums`, so equal files mean equal checksums.
func TestReleasedSourcesPublishAsTheyDid(t *testing.T) {
	r, fresh := openRecord(t), t.TempDir()
	same := func(t *testing.T, name, version string) {
		for _, file := range []string{"interface.batak", "checksums"} {
			file = path.Join("packages", strings.ToLower(name), version, file)
			r.holds(t, "registry/"+file, readFile(t, filepath.Join(fresh, file)))
		}
	}
	r.each(t, "sources/*", func(t *testing.T, release string) {
		r.in(t, "sources/"+release, fresh, "publish")
		name, version, _ := strings.Cut(release, "-")
		same(t, name, version)
	})
	t.Run("jar", func(t *testing.T) {
		testenv.JavaHome(t)
		r.in(t, ".", fresh, "import", r.path("jar", "tally.jar"), "--name", "Tally", "--version", "1.0.0")
		same(t, "Tally", "1.0.0")
	})
}

func TestReleasedOCIRegistry(t *testing.T) {
	r := openRecord(t)
	ocitest.Logout(t)
	server := httptest.NewServer(r.replayOCI(t))
	defer server.Close()
	registry := ocitest.Host(server.Listener.Addr().String()).Location("team")
	for _, project := range []string{"wallet", "yanked", jarProject} {
		t.Run(project, func(t *testing.T) { r.builds(t, project, registry) })
	}
	r.yankHolds(t, registry)
}

// replayOCI serves the recorded tags, manifests and blobs by the reading half of the distribution protocol.
func (r record) replayOCI(t *testing.T) http.Handler {
	tags, digests := map[string][]string{}, map[string]string{}
	for line := range strings.Lines(readFile(t, r.path("oci", "tags"))) {
		fields := strings.Fields(line)
		repository, tag, digest := fields[0], fields[1], fields[2]
		tags[repository] = append(tags[repository], tag)
		digests[repository+":"+tag] = digest
	}
	serve := func(w http.ResponseWriter, req *http.Request, mediaType, digest string) {
		data, err := os.ReadFile(r.path("oci", "blobs", path.Base(strings.TrimPrefix(digest, "sha256:"))))
		if err != nil {
			http.NotFound(w, req)
			return
		}
		w.Header().Set("Content-Type", mediaType)
		w.Header().Set("Docker-Content-Digest", digest)
		http.ServeContent(w, req, "", time.Time{}, bytes.NewReader(data))
	}
	mux := http.NewServeMux()
	mux.HandleFunc("GET /v2/{$}", func(http.ResponseWriter, *http.Request) {})
	mux.HandleFunc("GET /v2/team/{name}/tags/list", func(w http.ResponseWriter, req *http.Request) {
		list, ok := tags["team/"+req.PathValue("name")]
		if !ok {
			http.NotFound(w, req)
		} else if err := json.NewEncoder(w).Encode(map[string][]string{"tags": list}); err != nil {
			t.Log(err)
		}
	})
	mux.HandleFunc("GET /v2/team/{name}/manifests/{reference}", func(w http.ResponseWriter, req *http.Request) {
		digest, tagged := digests["team/"+req.PathValue("name")+":"+req.PathValue("reference")]
		if !tagged {
			digest = req.PathValue("reference")
		}
		serve(w, req, "application/vnd.oci.image.manifest.v1+json", digest)
	})
	mux.HandleFunc("GET /v2/team/{name}/blobs/{digest}", func(w http.ResponseWriter, req *http.Request) {
		serve(w, req, "application/octet-stream", req.PathValue("digest"))
	})
	return mux
}
