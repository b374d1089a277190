package jar

import (
	"archive/zip"
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/batak-lang/batak/internal/sys/cache"
)

// zipped returns an archive of files given as "name=content", in that order, after a prefix.
func zipped(t testing.TB, prefix string, files ...string) []byte {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, f := range files {
		name, content, _ := strings.Cut(f, "=")
		w, err := archive.CreateHeader(&zip.FileHeader{Name: name})
		if err == nil {
			_, err = w.Write([]byte(content))
		}
		must(t, err)
	}
	must(t, archive.Close())
	return append([]byte(prefix), out.Bytes()...)
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantFile(t *testing.T, a *Archive, name, want string) {
	t.Helper()
	if got, err := a.Read(name); err != nil || string(got) != want {
		t.Errorf("%s is %q, %v; want %q", name, got, err, want)
	}
}

func TestOddJarsReadAsUnderJava(t *testing.T) {
	a, err := Open("x.jar", zipped(t, "#!/bin/sh\nexec java -jar \"$0\"\n",
		"p/A.class=first", "p/A.class=last", "__MACOSX/p/._A.class=junk", "p/._A.class=junk", "../up=x", "/top=x", `a\b=x`, "p/="))
	must(t, err)
	wantFile(t, a, "p/A.class", "last")
	if got := slices.Collect(a.Names()); !slices.Equal(got, []string{"p/._A.class", "p/A.class"}) {
		t.Errorf("the files are %q", got)
	}
	if got := a.For(17).Classes(); !slices.Equal(got, []string{"p/A"}) {
		t.Errorf("the classes are %q", got)
	}
}

func TestZip64(t *testing.T) {
	files := make([]string, 1<<16+1)
	for i := range files {
		files[i] = fmt.Sprintf("%d=%d", i, i)
	}
	a, err := Open("x.jar", zipped(t, "", files...))
	must(t, err)
	wantFile(t, a, "65536", "65536")
}

func TestViews(t *testing.T) {
	files := []string{"p/A.class=8", "p/BA.class=", versions + "11/p/A.class=11", versions + "21/p/A.class=21", versions + "9/q/A.class=9"}
	plain, err := Open("x.jar", zipped(t, "", files...))
	must(t, err)
	multi, err := Open("x.jar", zipped(t, "", append(files, Manifest+"=multi-release: tr\r\n ue\r\n\r\n")...))
	must(t, err)
	for want, v := range map[string]View{
		"8 false [p/A]": plain.For(21), "11 true [p/A q/A]": multi.For(17), "21 true [p/A q/A]": multi.For(25), "8 true [p/A q/A]": multi.For(9),
	} {
		data, err := v.Class("p/A")
		if got := fmt.Sprint(string(data), " ", v.HasPackage("q"), v.ClassesNamed("A")); got != want || err != nil {
			t.Errorf("got %s, %v; want %s", got, err, want)
		}
	}
}

func TestStore(t *testing.T) {
	dir, data := t.TempDir(), zipped(t, "", "a=good")
	store := NewStore(dir)
	add := func() string {
		a, err := store.Add("release", "lib-1.0.jar", data)
		must(t, err)
		return a.Path()
	}
	path := add()
	if filepath.Base(path) != "lib-1.0.jar" {
		t.Errorf("the jar is at %q", path)
	}
	damaged := bytes.Replace(data, []byte("good"), []byte("evil"), 1)
	rewrite := func(content []byte, later time.Duration) {
		info, err := os.Stat(path)
		must(t, err)
		must(t, os.WriteFile(path, content, 0o666))
		must(t, os.Chtimes(path, time.Time{}, info.ModTime().Add(later)))
	}
	find := func(what string, want bool) *Archive {
		a, found := store.Find("release")
		if found != want {
			t.Fatalf("%s: found is %v", what, found)
		}
		return a
	}

	rewrite(data, time.Minute)
	wantFile(t, find("touched", true), "a", "good")
	rewrite(damaged, time.Minute)
	find("changed", false)
	add()
	rewrite(damaged, 0)
	if _, err := find("decayed", true).Read("a"); err == nil {
		t.Error("a damaged entry was read")
	}
	find("known to be damaged", false)
	add()
	wantFile(t, find("replaced", true), "a", "good")

	_, _, err := cache.Open(dir).Clear()
	if left, _ := os.ReadDir(dir); err != nil || len(left) > 0 {
		t.Errorf("clearing left %v, %v", left, err)
	}
}

func TestStoreWithoutAFolder(t *testing.T) {
	a, err := NewStore("").Add("release", "lib.jar", zipped(t, "", "a=good"))
	must(t, err)
	wantFile(t, a, "a", "good")
	path, err := a.OnDisk(t.TempDir())
	must(t, err)
	if data, err := os.ReadFile(path); err != nil || !bytes.Equal(data, a.data) {
		t.Errorf("the jar on disk differs: %v", err)
	}
}

func BenchmarkFind100(b *testing.B) {
	store := NewStore(b.TempDir())
	for i := range 100 {
		var files []string
		for class := range 500 {
			files = append(files, fmt.Sprintf("org/example/library%d/SomeClass%d.class=", i, class))
		}
		_, err := store.Add(fmt.Sprint(i), "lib.jar", zipped(b, "", files...))
		must(b, err)
	}
	for b.Loop() {
		for i := range 100 {
			a, _ := store.Find(fmt.Sprint(i))
			if v := a.For(17); v.HasPackage("org/example/library7") != (i == 7) || v.HasClass("p/A") {
				b.Fatal("wrong answer")
			}
		}
	}
}

func TestHasPackageLooksPastTheFoldersBelow(t *testing.T) {
	a, err := Open("x.jar", zipped(t, "", "a/b/C.class=", "a/b0.class=", "c/d.e/F.class=", "c/d/E.class=", "c/d/x/Y.class=", "c/z.txt=", "z.class="))
	must(t, err)
	for pkg, want := range map[string]bool{"": true, "a": true, "a/b": true, "b": false, "c": false, "c/d": true, "c/d/x": true, "c/d/x/y": false} {
		if got := a.For(17).HasPackage(pkg); got != want {
			t.Errorf("%q: got %t, want %t", pkg, got, want)
		}
	}
}
