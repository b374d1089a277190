package repo

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/batak-lang/batak/internal/java/artifact"
)

func TestLocationsInOrder(t *testing.T) {
	lacking, first, second := serve(t, nil), serve(t, nil), t.TempDir()
	publish(first.dir, demo("1"), "first")
	publish(second, demo("1"), "second")
	publish(second, demo("2"), "second")
	o := optionsIn(t.TempDir(), lacking.url, first.url, second)
	for range 2 {
		lacking.requests.Store(0)
		first.requests.Store(0)
		wantRelease(t, o, demo("1"), "first")
		wantRelease(t, o, demo("2"), "second")
	}
	if n := lacking.requests.Load() + first.requests.Load(); n != 0 {
		t.Errorf("%d requests with a warm cache", n)
	}

	_, err := open(o).POM(t.Context(), demo("3"))
	wantError(t, err, "org.demo:text", "not found", first.url, second)
	publish(lacking.dir, demo("3"), "late")
	wantRelease(t, o, demo("3"), "late")

	o.Override = []string{second}
	wantRelease(t, o, demo("1"), "second")
}

func TestOffline(t *testing.T) {
	s := serve(t, nil)
	publish(s.dir, demo("1"), "one")
	put(s.dir, "org/demo/text/maven-metadata.xml", "<metadata><versioning><versions><version>1</version></versions></versioning></metadata>")
	o := optionsIn(t.TempDir(), s.url)
	wantRelease(t, o, demo("1"), "one")
	must(open(o).Versions(t.Context(), demo("1").Name))
	_, err := open(o).POM(t.Context(), demo("2"))
	wantError(t, err, "not found")

	s.requests.Store(0)
	o.Offline = true
	wantRelease(t, o, demo("1"), "one")
	if got := must(open(o).Versions(t.Context(), demo("1").Name)); fmt.Sprint(got) != "[1]" {
		t.Errorf("versions %v", got)
	}
	if _, err := open(o).POM(t.Context(), demo("2")); !errors.Is(err, artifact.ErrNotFound) {
		t.Errorf("a POM that the server lacked: %v", err)
	}
	if _, err := open(o).POM(t.Context(), demo("3")); !errors.Is(err, ErrOffline) || errors.Is(err, artifact.ErrNotFound) {
		t.Errorf("a POM that was never asked for: %v", err)
	}
	if n := s.requests.Load(); n != 0 {
		t.Errorf("%d requests offline", n)
	}
}

func TestLockedJar(t *testing.T) {
	dir, other, home := t.TempDir(), t.TempDir(), t.TempDir()
	sum := publish(dir, demo("1"), "old")
	wantRelease(t, optionsIn(home, dir), demo("1"), "old")
	wantJar(t, optionsIn(home), demo("1"), sum, "old")

	publish(dir, demo("1"), "replaced")
	if _, err := open(optionsIn(t.TempDir(), dir)).Jar(t.Context(), demo("1"), sum); !errors.Is(err, ErrChanged) {
		t.Errorf("a replaced jar: %v", err)
	}
	publish(other, demo("1"), "old")
	wantJar(t, optionsIn(t.TempDir(), dir, other), demo("1"), sum, "old")

	_, err := open(optionsIn(t.TempDir())).Jar(t.Context(), demo("1"), sum)
	wantError(t, err, "[maven]", "repositories = ")
}

func TestJarInFolderIsReadOnce(t *testing.T) {
	dir := t.TempDir()
	o, path := optionsIn(t.TempDir(), dir), filepath.Join(dir, demo("1").Path())
	publish(dir, demo("1"), "old")
	wantJar(t, o, demo("1"), "", "old")
	// Content that changes under the same size and time shows whether the file is read.
	then := must(os.Stat(path)).ModTime()
	publish(dir, demo("1"), "new")
	check(os.Chtimes(path, then, then))
	wantJar(t, o, demo("1"), "", "old")
	check(os.Chtimes(path, then, then.Add(time.Hour)))
	wantJar(t, o, demo("1"), "", "new")
}

func TestVersions(t *testing.T) {
	s, dir := serve(t, nil), t.TempDir()
	put(s.dir, "org/demo/text/maven-metadata.xml", `<?xml version="1.0" encoding="ISO-8859-1"?><metadata><versioning><versions>
		<version> 1.10 </version><version>../x</version><version>1.2</version></versions></versioning></metadata>`)
	publish(dir, demo("1.9"), "")
	publish(dir, demo("1.2"), "")
	put(dir, "org/demo/text/7/text-7.pom.lastUpdated", "")
	put(dir, "org/demo/text/extras/1/extras-1.pom", "")
	c := open(optionsIn(t.TempDir(), s.url, dir))
	if got := must(c.Versions(t.Context(), demo("1").Name)); fmt.Sprint(got) != "[1.2 1.9 1.10]" {
		t.Errorf("versions %v", got)
	}
	if _, err := c.Versions(t.Context(), artifact.Name{Group: "org.demo", ID: "none"}); !errors.Is(err, artifact.ErrNotFound) {
		t.Errorf("an unknown artifact: %v", err)
	}
}

func TestSnapshots(t *testing.T) {
	s, local := serve(t, nil), t.TempDir()
	o, snapshot := optionsIn(t.TempDir(), local, s.url), demo("1-SNAPSHOT")
	deploy := func(number string) (artifact.Coordinates, string) {
		put(s.dir, snapshot.Dir()+"/maven-metadata.xml",
			"<metadata><versioning><snapshot><timestamp>20240131.120000</timestamp><buildNumber>"+number+"</buildNumber></snapshot></versioning></metadata>")
		build := demo(artifact.Version("1-20240131.120000-" + number))
		return build, publish(s.dir, build, number)
	}
	ninth, sum := deploy("9")
	if got := must(open(o).Pin(t.Context(), snapshot)); got != ninth {
		t.Errorf("pinned to %v", got)
	}
	wantRelease(t, o, snapshot, "9")
	deploy("10")
	wantRelease(t, o, snapshot, "10")
	wantRelease(t, optionsIn(t.TempDir(), s.dir), snapshot, "10")
	wantJar(t, optionsIn(t.TempDir(), s.url), ninth, sum, "9")

	publish(local, ninth, "9")
	publish(local, snapshot, "copy")
	wantRelease(t, o, snapshot, "10")
	put(local, snapshot.Dir()+"/"+installedFile, "")
	wantRelease(t, o, snapshot, "copy")
}

func TestVendor(t *testing.T) {
	s, dir := serve(t, nil), t.TempDir()
	sum := publish(s.dir, demo("1"), "one")
	c := open(optionsIn(t.TempDir(), s.url))
	must(c.POM(t.Context(), demo("1")))
	check(c.Vendor(t.Context(), dir, []Locked{{demo("1"), sum}}))
	wantRelease(t, Options{Vendored: dir, Offline: true}, demo("1"), "one")
}

func TestCoordinatesStayInside(t *testing.T) {
	c := open(optionsIn(t.TempDir(), t.TempDir()))
	_, pomErr := c.POM(t.Context(), demo("../1"))
	_, jarErr := c.Jar(t.Context(), demo("../1"), "")
	_, listErr := c.Versions(t.Context(), artifact.Name{Group: "org", ID: ".."})
	for _, err := range []error{pomErr, jarErr, listErr} {
		if err == nil || errors.Is(err, artifact.ErrNotFound) {
			t.Errorf("got %v, want a refusal", err)
		}
	}
}

func FuzzMetadata(f *testing.F) {
	f.Add([]byte(`<metadata><versioning><versions><version>1</version></versions><snapshot><timestamp>20240131.120000</timestamp>
		<buildNumber>1</buildNumber></snapshot><snapshotVersions><snapshotVersion><extension>jar</extension>
		<value>1-20240131.120000-2</value></snapshotVersion></snapshotVersions></versioning></metadata>`))
	f.Fuzz(func(t *testing.T, data []byte) {
		m, err := parseMetadata(data)
		if err != nil {
			return
		}
		for _, v := range append(m.Versions, m.build(demo("1-SNAPSHOT"))) {
			if v != "" && !filepath.IsLocal(demo(v).Path()) {
				t.Errorf("the version %q leaves the repository", v)
			}
		}
	})
}
