package cache

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func keyOf(fields ...string) Key { return NewHasher(fields...).Key() }

// Every prefix is a state that a write can be cut off in.
func TestBadEntryIsAMissAndIsReplaced(t *testing.T) {
	c, key := Open(t.TempDir()), keyOf("a", "b")
	c.Put(key, []byte("one\ntwo"))
	whole, err := os.ReadFile(c.path(key))
	must(t, err)
	for i := range whole {
		flipped := slices.Clone(whole)
		flipped[i] ^= 1
		for _, bad := range [][]byte{whole[:i], flipped} {
			must(t, os.WriteFile(c.path(key), bad, 0o666))
			if data, ok := c.Get(key); ok {
				t.Fatalf("got %q from %q", data, bad)
			}
		}
	}
	c.Put(key, []byte("one\ntwo"))
	if data, _ := c.Get(key); string(data) != "one\ntwo" {
		t.Errorf("got %q", data)
	}
	other := keyOf("ab", "")
	must(t, os.WriteFile(c.path(other), whole, 0o666))
	if _, ok := c.Get(other); ok {
		t.Error("got an entry under another key")
	}
}

func TestTrim(t *testing.T) {
	c := Open(t.TempDir())
	ages := map[string]time.Duration{"new": 0, "used": 9 * time.Hour, "idle": 5 * time.Hour, "stale": 2 * maxUnused}
	for name := range ages {
		c.Put(keyOf(name), nil)
	}
	age := func(path string, by time.Duration) { must(t, os.Chtimes(path, time.Time{}, time.Now().Add(-by))) }
	for name, by := range ages {
		age(c.path(keyOf(name)), by)
	}
	draft, foreign := c.path(keyOf("new"))+draftMark+"1", filepath.Join(c.dir, "notes")
	for _, path := range []string{draft, foreign} {
		must(t, os.WriteFile(path, nil, 0o666))
		age(path, 2*timeGrain)
	}
	expect := func(want bool, paths ...string) {
		t.Helper()
		for _, path := range paths {
			if _, err := os.Stat(path); (err == nil) != want {
				t.Errorf("%s: exists is %v", path, !want)
			}
		}
	}
	c.Trim()
	expect(false, draft, c.path(keyOf("stale")))
	expect(true, c.path(keyOf("idle")))
	c.Get(keyOf("used"))
	c.trim(2 * blockSize)
	expect(false, c.path(keyOf("idle")))
	expect(true, foreign, c.path(keyOf("new")), c.path(keyOf("used")))
}

func TestIdentify(t *testing.T) {
	of := func(file string) string {
		id, err := identify(strings.NewReader(file))
		must(t, err)
		return id
	}
	id := strings.Repeat("/"+strings.Repeat("a", 20), 4)[1:]
	if got := of("MZ\xff Go build ID: \"" + id + "\"\n"); got != id {
		t.Errorf("got %q", got)
	}
	if fixed := "\xff Go build ID: \"redacted\"" + strings.Repeat(" ", 1<<16); of(fixed+"1") == of(fixed+"2") {
		t.Error("two executables without a real ID are taken for one")
	}
	if own, err := Executable(); err != nil || len(own) != len(id) {
		t.Errorf("the test's own build ID is %q, %v", own, err)
	}
}
