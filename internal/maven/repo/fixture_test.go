package repo

import (
	"archive/zip"
	"bytes"
	"crypto/sha1"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/sys/retry"
)

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func demo(version artifact.Version) artifact.Coordinates {
	return artifact.Name{Group: "org.demo", ID: "text"}.Jar().At(version)
}

func put(dir, path, content string) string {
	path = filepath.Join(dir, path)
	check(os.MkdirAll(filepath.Dir(path), 0o777))
	check(os.WriteFile(path, []byte(content), 0o666))
	return path
}

func zipOf(name, content string) string {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	must(must(w.CreateHeader(&zip.FileHeader{Name: name})).Write([]byte(content)))
	check(w.Close())
	return out.String()
}

// publish writes a POM and a jar that both hold mark, with checksums, and returns the jar's SHA-256.
func publish(dir string, file artifact.Coordinates, mark string) string {
	for path, content := range map[string]string{file.POM().Path(): mark, file.Path(): zipOf("mark", mark)} {
		put(dir, path, content)
		put(dir, path+".sha1", fmt.Sprintf("%X  %s\n", sha1.Sum([]byte(content)), path))
	}
	return sumOf([]byte(zipOf("mark", mark)))
}

func optionsIn(home string, locations ...string) Options {
	return Options{
		Override: locations, Cache: filepath.Join(home, "maven"), Jars: jar.NewStore(filepath.Join(home, "jars")),
		Retry: retry.Policy{Tries: 3},
	}
}

func open(o Options) *Client { return must(Open(o)) }

// A site serves a folder on a loopback port, and counts the requests.
type site struct {
	dir, url string
	requests atomic.Int64
}

// serve starts a site. Intercept, if set, reports whether it has answered a request itself.
func serve(t *testing.T, intercept func(http.ResponseWriter, *http.Request) bool) *site {
	s := &site{dir: t.TempDir()}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		s.requests.Add(1)
		if intercept == nil || !intercept(w, r) {
			http.FileServer(http.Dir(s.dir)).ServeHTTP(w, r)
		}
	}))
	t.Cleanup(server.Close)
	s.url = server.URL
	return s
}

// wantRelease checks that both the POM and the jar hold mark.
func wantRelease(t *testing.T, o Options, file artifact.Coordinates, mark string) {
	t.Helper()
	c := open(o)
	if pom, err := c.POM(t.Context(), file); err != nil || string(pom) != mark {
		t.Fatalf("POM: %q, %v; want %q", pom, err, mark)
	}
	wantJar(t, o, file, "", mark)
}

func wantJar(t *testing.T, o Options, file artifact.Coordinates, sum, mark string) {
	t.Helper()
	archive, err := open(o).Jar(t.Context(), file, sum)
	if err != nil {
		t.Fatal(err)
	}
	if got := string(must(archive.Read("mark"))); got != mark {
		t.Fatalf("the jar holds %q, want %q", got, mark)
	}
}

func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Fatalf("got %v, want an error with %q", err, part)
		}
	}
}
