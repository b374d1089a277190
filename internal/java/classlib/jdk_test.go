package classlib

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"testing"

	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

func open(t testing.TB, home string) *JDK {
	t.Helper()
	jdk, err := OpenJDK(home)
	if err != nil {
		t.Fatal(err)
	}
	return jdk
}

func TestEveryClassOfTheJDKLoads(t *testing.T) {
	u := types.NewUniverse()
	lib := New(Config{Universe: u, Source: open(t, testenv.JavaHome(t)), Report: func(err error) { t.Error(err) }})
	u.Add(types.ReleaseID{}, lib)
	var load func(*types.Class)
	load = func(c *types.Class) {
		c.Members()
		for _, nested := range c.Nested {
			load(nested)
		}
	}
	var readers sync.WaitGroup
	for range 2 {
		readers.Go(func() {
			for _, id := range lib.ClassIDs() {
				if c := lib.Class(id.Namespace, id.Name); c != nil {
					load(c)
				} else {
					t.Errorf("%v is listed, but was kept out", id)
				}
			}
		})
	}
	readers.Wait()
	if lib.Class("java.util", "Map$Entry") != nil || lib.HasNamespace("jdk.internal.misc") || !lib.HasNamespace("java.sql") {
		t.Error("only the top-level classes of exported packages should have names")
	}
}

func TestJmodsHoldWhatTheImageDoes(t *testing.T) {
	home, other := testenv.JavaHome(t), t.TempDir()
	if _, err := os.Stat(filepath.Join(home, "jmods")); err != nil {
		t.Skip("this JDK has no jmods")
	}
	if err := os.Symlink(filepath.Join(home, "jmods"), filepath.Join(other, "jmods")); err != nil {
		t.Skip(err)
	}
	image, jmods := open(t, home), open(t, other)
	if !slices.Equal(slices.Sorted(slices.Values(image.TopLevel())), slices.Sorted(slices.Values(jmods.TopLevel()))) {
		t.Error("they list different classes")
	}
	want, _ := image.Read("java/util/Map$Entry")
	if got, err := jmods.Read("java/util/Map$Entry"); err != nil || len(got) == 0 || !bytes.Equal(got, want) {
		t.Errorf("Map.Entry differs: %v", err)
	}
}

func TestDamagedImage(t *testing.T) {
	const start = "\xda\xda\xfe\xca\x00\x00\x01\x00" + "\x00\x00\x00\x00\x01\x00\x00\x00"
	for _, data := range []string{
		"", "not an image, though long enough for one",
		start + "\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff",
		start + "\x01\x00\x00\x00\x01\x00\x00\x00\x00\x00\x00\x00" + "\x00\x00\x00\x00\xff\xff\xff\xff\x0f",
	} {
		if _, err := readImage(bytes.NewReader([]byte(data)), int64(len(data))); err == nil {
			t.Errorf("%q was accepted", data)
		}
	}
	if _, err := OpenJDK(t.TempDir()); err == nil {
		t.Error("an empty directory was accepted")
	}
}

func BenchmarkOpenJDK(b *testing.B) {
	home := testenv.JavaHome(b)
	for b.Loop() {
		open(b, home)
	}
}
