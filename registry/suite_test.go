package registry

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/batak-lang/batak/manifest"
)

func TestDirSuite(t *testing.T) {
	runSuite(t, func(t *testing.T) Registry {
		d, err := OpenDir(filepath.Join(t.TempDir(), "registry"))
		must(t, err)
		return d
	})
}

// runSuite checks what every kind of Registry must do. Each call of open gives a new, empty one.
func runSuite(t *testing.T, open func(*testing.T) Registry) {
	for name, test := range map[string]func(*testing.T, Registry){
		"empty": testEmpty, "content": testContent, "order": testOrder, "odd names": testOddNames,
		"odd versions": testOddVersions, "letter case": testLetterCase, "republish": testRepublish, "yank": testYank,
		"other checksum": testOtherChecksum, "invalid names": testInvalidNames, "cancelled": testCancelled,
		"concurrent use": testConcurrentUse, "yank reason": testYankReason,
	} {
		t.Run(name, func(t *testing.T) { test(t, open(t)) })
	}
}

func publish(t *testing.T, reg Registry, name, version string, files ...File) *Release {
	t.Helper()
	r := newRelease(t, name, version, files...)
	must(t, reg.Publish(t.Context(), r))
	return r
}

func listing(t *testing.T, reg Registry) string {
	t.Helper()
	names, err := reg.Packages(t.Context())
	must(t, err)
	var words []string
	for _, name := range names {
		versions, err := reg.Versions(t.Context(), name)
		must(t, err)
		words = append(words, fmt.Sprint(name, versions))
	}
	return strings.Join(words, " ")
}

func wantListing(t *testing.T, reg Registry, want string) {
	t.Helper()
	if got := listing(t, reg); got != want {
		t.Errorf("the registry has %s\nwant %s", got, want)
	}
}

// wantRelease checks that each way of reading id gives r.
func wantRelease(t *testing.T, reg Registry, id manifest.ID, r *Release) {
	t.Helper()
	m, sum, err := reg.Manifest(t.Context(), id)
	must(t, err)
	if m.ID() != r.Manifest().ID() || sum != r.Checksum() {
		t.Errorf("got %s with %s, want %s with %s", m.ID(), sum, r.Manifest().ID(), r.Checksum())
	}
	for _, want := range []manifest.Checksum{"", r.Checksum()} {
		src, err := reg.Interface(t.Context(), id, want)
		must(t, err)
		got, err := reg.Fetch(t.Context(), id, want)
		must(t, err)
		diff := cmp.Diff(r.Files(), got.Files(), cmpopts.EquateEmpty())
		if diff != "" || got.Checksum() != sum || got.Manifest().ID() != m.ID() || src.Text != r.Interface().Text {
			t.Errorf("fetched %s with %s and the interface %q: %s", got.Manifest().ID(), got.Checksum(), src.Text, diff)
		}
	}
}

// wantUnreadable checks that each way of reading id fails with the parts given.
func wantUnreadable(t *testing.T, reg Registry, id manifest.ID, parts ...string) {
	t.Helper()
	_, _, err := reg.Manifest(t.Context(), id)
	wantError(t, err, parts...)
	_, err = reg.Interface(t.Context(), id, "")
	wantError(t, err, parts...)
	_, err = reg.Fetch(t.Context(), id, "")
	wantError(t, err, parts...)
}

func testEmpty(t *testing.T, reg Registry) {
	wantListing(t, reg, "")
	if versions, err := reg.Versions(t.Context(), "Base"); len(versions) > 0 || err != nil {
		t.Errorf("an unknown package has %v, %v", versions, err)
	}
	id := manifest.ID{Name: "Base", Version: manifest.Version{Major: 1}}
	wantUnreadable(t, reg, id, "missing-version")
	wantError(t, reg.Yank(t.Context(), id, true), "missing-version")
}

func testContent(t *testing.T, reg Registry) {
	r := publish(t, reg, "Base", "1.0.0",
		File{"lib/a.jar", []byte("\xFF\x00\r\n")}, File{"src/Empty.batak", nil}, File{"src/é x/名.java", []byte("é\n")},
		File{"src/" + strings.Repeat("deep/", 30) + "B.batak", []byte("class B {}")})
	wantRelease(t, reg, r.Manifest().ID(), r)
}

func testOrder(t *testing.T, reg Registry) {
	for _, version := range []string{"1.10.0", "1.9.0", "1.10.0-rc.10", "1.10.0-rc.2"} {
		publish(t, reg, "Base", version)
	}
	publish(t, reg, "app", "0.1.0")
	wantListing(t, reg, "app[{0.1.0 false}] Base[{1.9.0 false} {1.10.0-rc.2 false} {1.10.0-rc.10 false} {1.10.0 false}]")
}

// Most of these are no OCI repository names, and a careless escape would give two of them the same one.
func testOddNames(t *testing.T, reg Registry) {
	names := []string{"A-b", "A.b", "A_", "A_.-b", "A___b", "A_b", "Ab", "blobs", "tags"}
	var want []string
	for _, name := range names {
		r := publish(t, reg, name, "1.0.0")
		wantRelease(t, reg, r.Manifest().ID(), r)
		want = append(want, name+"[{1.0.0 false}]")
	}
	wantListing(t, reg, strings.Join(want, " "))
}

// A label must not pass for the mark of a yanked release.
func testOddVersions(t *testing.T, reg Registry) {
	for _, version := range []string{"1.0.0-RC1", "1.0.0-a--b.0", "1.0.0-yanked", "1.0.0"} {
		r := publish(t, reg, "Base", version)
		wantRelease(t, reg, r.Manifest().ID(), r)
	}
	wantListing(t, reg, "Base[{1.0.0-RC1 false} {1.0.0-a--b.0 false} {1.0.0-yanked false} {1.0.0 false}]")
}

func testLetterCase(t *testing.T, reg Registry) {
	r := publish(t, reg, "Base", "1.0.0-RC1")
	id := manifest.ID{Name: "bASE", Version: r.Manifest().Version}
	wantRelease(t, reg, id, r)
	wantError(t, reg.Publish(t.Context(), newRelease(t, "base", "2.0.0")), "name-taken", `"Base"`)
	wantError(t, reg.Publish(t.Context(), newRelease(t, "Base", "1.0.0-rc1")), "already-published")
	must(t, reg.Yank(t.Context(), id, true))
	wantListing(t, reg, "Base[{1.0.0-RC1 true}]")
}

func testRepublish(t *testing.T, reg Registry) {
	r := publish(t, reg, "Base", "1.0.0")
	wantError(t, reg.Publish(t.Context(), r), "already-published", reg.Location())
	must(t, reg.Yank(t.Context(), r.Manifest().ID(), true))
	wantError(t, reg.Publish(t.Context(), newRelease(t, "Base", "1.0.0", File{"src/B.batak", nil})), "already-published")
	wantRelease(t, reg, r.Manifest().ID(), r)
}

func testYank(t *testing.T, reg Registry) {
	publish(t, reg, "Base", "1.0.0")
	r := publish(t, reg, "Base", "1.1.0")
	for _, yanked := range []bool{false, true, true, false, false, true} {
		must(t, reg.Yank(t.Context(), r.Manifest().ID(), yanked))
		wantListing(t, reg, fmt.Sprintf("Base[{1.0.0 false} {1.1.0 %t}]", yanked))
		wantRelease(t, reg, r.Manifest().ID(), r)
	}
	wantError(t, reg.Yank(t.Context(), manifest.ID{Name: "Base"}, true), "missing-version")
	wantUnreadable(t, reg, manifest.ID{Name: "Base"}, "missing-version")
}

func testOtherChecksum(t *testing.T, reg Registry) {
	r := publish(t, reg, "Base", "1.0.0")
	locked := newRelease(t, "Base", "1.0.0", File{"src/B.batak", nil}).Checksum()
	_, err := reg.Fetch(t.Context(), r.Manifest().ID(), locked)
	wantError(t, err, "checksum-mismatch", string(locked), string(r.Checksum()))
	_, err = reg.Interface(t.Context(), r.Manifest().ID(), locked)
	wantError(t, err, "checksum-mismatch")
}

func testInvalidNames(t *testing.T, reg Registry) {
	publish(t, reg, "Base", "1.0.0")
	_, err := reg.Versions(t.Context(), "../base")
	wantError(t, err, "invalid-package-name")
	wantUnreadable(t, reg, manifest.ID{Name: "x/../base", Version: manifest.Version{Major: 1}}, "invalid-package-name")
	wantUnreadable(t, reg, manifest.ID{Name: "Base", Version: manifest.Version{Pre: "/../1.0.0"}}, "not a version")
}

func testCancelled(t *testing.T, reg Registry) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := reg.Publish(ctx, newRelease(t, "Base", "1.0.0")); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want a cancellation", err)
	}
	wantListing(t, reg, "")
}

func testConcurrentUse(t *testing.T, reg Registry) {
	r := publish(t, reg, "Base", "1.0.0")
	errs := make([]error, 8)
	var users sync.WaitGroup
	for i := range errs {
		own := newRelease(t, fmt.Sprint("P", i), "1.0.0")
		users.Go(func() {
			_, err := reg.Fetch(t.Context(), r.Manifest().ID(), r.Checksum())
			errs[i] = errors.Join(err, reg.Publish(t.Context(), own))
		})
	}
	users.Wait()
	must(t, errors.Join(errs...))
	if names, err := reg.Packages(t.Context()); len(names) != len(errs)+1 || err != nil {
		t.Errorf("the registry has %v, %v", names, err)
	}
}
