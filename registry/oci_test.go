package registry

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"net/http"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/batak-lang/batak/internal/testing/ocitest"
)

// openOCI opens location with a new cache, unless options name one, and with no wait between tries.
func openOCI(t *testing.T, location string, options OCIOptions) *OCI {
	t.Helper()
	if options.Cache == "" {
		options.Cache = t.TempDir()
	}
	options.Backoff = time.Millisecond
	reg, err := OpenOCI(location, options)
	must(t, err)
	return reg
}

// prefixes opens a new registry on host at each call. One prefix starts with another, as team1 and team10.
func prefixes(host ocitest.Host) func(*testing.T) Registry {
	n := 0
	return func(t *testing.T) Registry {
		n++
		return openOCI(t, host.Location(fmt.Sprint("firm/team", n)), OCIOptions{})
	}
}

func TestOCISuite(t *testing.T) {
	ocitest.Logout(t)
	runSuite(t, prefixes(ocitest.Start(t)))
}

func TestOCISuiteWithPassword(t *testing.T) {
	host := ocitest.StartWithPassword(t)
	ocitest.Login(t, host, ocitest.Password)
	runSuite(t, prefixes(host))
}

// bulk is a size that a served release's sources exceed, and that its other parts do not reach.
const bulk = 32 << 10

// served is a release on a server behind a proxy, and a cache that starts empty.
type served struct {
	*Release
	proxy           *ocitest.Proxy
	location, cache string
}

func serve(t *testing.T) served {
	ocitest.Logout(t)
	proxy := ocitest.NewProxy(t, ocitest.Start(t))
	noise := make([]byte, 2*bulk)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise) // it cannot fail
	location := proxy.Location("team")
	r := publish(t, openOCI(t, location, OCIOptions{}), "Base", "1.0.0", File{"lib/a.jar", noise})
	proxy.Traffic()
	return served{r, proxy, location, t.TempDir()}
}

func (s served) open(t *testing.T, options OCIOptions) *OCI {
	options.Cache = s.cache
	return openOCI(t, s.location, options)
}

func (s served) fetch(t *testing.T, options OCIOptions) error {
	_, err := s.open(t, options).Fetch(t.Context(), s.Manifest().ID(), s.Checksum())
	return err
}

func cached(t *testing.T, cache string) (paths []string) {
	walk(t, cache, func(path string, entry fs.DirEntry) {
		if !entry.IsDir() {
			paths = append(paths, path)
		}
	})
	return paths
}

func TestOCIPartsNeedNoSources(t *testing.T) {
	s := serve(t)
	reg := s.open(t, OCIOptions{})
	m, sum, err := reg.Manifest(t.Context(), s.Manifest().ID())
	must(t, err)
	_, err = reg.Interface(t.Context(), m.ID(), sum)
	must(t, err)
	if requests, size := s.proxy.Traffic(); size >= bulk {
		t.Errorf("downloaded %d bytes, by %q", size, requests)
	}
}

func TestOCIFailureCachesNothing(t *testing.T) {
	s := serve(t)
	for _, tt := range []struct {
		name    string
		fault   ocitest.Fault
		timeout time.Duration
		want    []string
	}{
		{"cut", ocitest.Cut(bulk), 0, []string{"registry-unreachable", "cut"}},
		{"stalled", ocitest.Stall(bulk), 200 * time.Millisecond, []string{"registry-unreachable", "timed out"}},
		{"silent", ocitest.Silence, 50 * time.Millisecond, []string{"registry-unreachable", "timed out"}},
		{"altered sources", ocitest.Alter(bulk), 0, []string{"checksum-mismatch"}},
		{"every blob altered", ocitest.Alter(0), 0, []string{"checksum-mismatch"}},
		{"forbidden", ocitest.Refuse("/", http.StatusForbidden), 0, []string{"registry-denied", "without asking"}},
		{"overloaded", ocitest.Refuse("/", http.StatusTooManyRequests), 0, []string{"registry-error", "429"}},
		{"failing", ocitest.Refuse("/blobs/", http.StatusServiceUnavailable), 0, []string{"registry-error", "503"}},
	} {
		t.Run(tt.name, func(t *testing.T) {
			s.cache = t.TempDir()
			s.proxy.Inject(tt.fault)
			err := s.fetch(t, OCIOptions{Timeout: tt.timeout})
			wantError(t, err, append(tt.want, s.location)...)
			if left := cached(t, s.cache); len(left) > 0 {
				t.Errorf("the cache holds %q", left)
			}
			s.proxy.Inject(nil)
			must(t, s.fetch(t, OCIOptions{}))
		})
	}
}

func TestOCIDeadServer(t *testing.T) {
	ocitest.Logout(t)
	location, cache := ocitest.Dead(t).Location("team"), t.TempDir()
	reg, r := openOCI(t, location, OCIOptions{Cache: cache}), newRelease(t, "Base", "1.0.0")
	wantUnreadable(t, reg, r.Manifest().ID(), "registry-unreachable", location, "refused")
	wantError(t, reg.Publish(t.Context(), r), "registry-unreachable", location)
	_, err := reg.Packages(t.Context())
	wantError(t, err, "registry-unreachable", location)
	if left := cached(t, cache); len(left) > 0 {
		t.Errorf("the cache holds %q", left)
	}
}

func TestOCICancelEndsAStalledDownload(t *testing.T) {
	s := serve(t)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	s.proxy.Inject(func(w http.ResponseWriter, r *http.Request, forward func() ocitest.Answer) bool {
		if len(forward().Body) >= bulk {
			cancel()
		}
		return ocitest.Stall(bulk)(w, r, forward)
	})
	if _, err := s.open(t, OCIOptions{}).Fetch(ctx, s.Manifest().ID(), ""); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want a cancellation", err)
	}
}

func TestOCIRetries(t *testing.T) {
	s := serve(t)
	for _, status := range []int{429, 500, 502, 503, 504} {
		location := s.proxy.Location(fmt.Sprint("team", status))
		s.proxy.Inject(ocitest.Once(ocitest.Refuse("/", status)))
		must(t, openOCI(t, location, OCIOptions{}).Publish(t.Context(), s.Release))
		s.proxy.Inject(ocitest.Once(ocitest.Refuse("/", status)))
		reg := openOCI(t, location, OCIOptions{})
		wantListing(t, reg, "Base[{1.0.0 false}]")
		wantRelease(t, reg, s.Manifest().ID(), s.Release)
	}
}

func TestOCIFailedUploadLeavesNoRelease(t *testing.T) {
	s := serve(t)
	s.proxy.Inject(ocitest.Refuse("/uploads/", http.StatusInternalServerError))
	wantError(t, s.open(t, OCIOptions{}).Publish(t.Context(), newRelease(t, "Base", "2.0.0")), "registry-error", s.location)
	s.proxy.Inject(nil)
	wantListing(t, s.open(t, OCIOptions{}), "Base[{1.0.0 false}]")
	publish(t, s.open(t, OCIOptions{}), "Base", "2.0.0")
}

func TestOCIPagedTags(t *testing.T) {
	s := serve(t)
	reg := s.open(t, OCIOptions{})
	publish(t, reg, "Base", "1.1.0")
	must(t, reg.Yank(t.Context(), publish(t, reg, "Base", "1.2.0").Manifest().ID(), true))
	s.proxy.Inject(ocitest.PageTags(1))
	wantListing(t, openOCI(t, s.location, OCIOptions{}), "Base[{1.0.0 false} {1.1.0 false} {1.2.0 true}]")
}

func TestOCIOfflineSurvivesDamageToAnyCachedFile(t *testing.T) {
	s := serve(t)
	offline := OCIOptions{Offline: true}
	wantError(t, s.fetch(t, offline), "offline", "Base 1.0.0")
	must(t, s.fetch(t, OCIOptions{}))
	for _, path := range cached(t, s.cache) {
		data, err := os.ReadFile(path)
		must(t, err)
		if len(data) == 0 { // the mark of the last trim
			continue
		}
		data[len(data)/2] ^= 1
		must(t, os.WriteFile(path, data, 0o666))
		s.proxy.Traffic()
		// A file that this fetch does not need may be damaged unnoticed, but the content must never be.
		if got, err := s.open(t, offline).Fetch(t.Context(), s.Manifest().ID(), ""); err != nil {
			wantError(t, err, "offline", "Base 1.0.0")
		} else if got.Checksum() != s.Checksum() {
			t.Errorf("with %s damaged, the checksum is %s", path, got.Checksum())
		}
		if requests, _ := s.proxy.Traffic(); len(requests) > 0 {
			t.Errorf("offline, it asked for %q", requests)
		}
		must(t, s.fetch(t, OCIOptions{}))
		wantRelease(t, s.open(t, offline), s.Manifest().ID(), s.Release)
	}
}

func TestOCILocations(t *testing.T) {
	for _, location := range []string{
		"oci://", "oci:///team", "oci://example.com/Team", "oci://example.com/a//b", "oci://example.com/team:1",
		"oci://example.com/team?x", "oci+ftp://example.com/team", "oci://ann:hunter2@example.com/team",
	} {
		_, err := OpenOCI(location, OCIOptions{Cache: t.TempDir(), Offline: true})
		wantError(t, err, "invalid-registry-location")
		if strings.Contains(fmt.Sprint(err), "hunter2") {
			t.Errorf("the password shows in: %v", err)
		}
	}
}

func TestOCIBrokenLogin(t *testing.T) {
	const secret = "hunter2"
	host := ocitest.StartWithPassword(t)
	store := func(script string) func(testing.TB) { return func(t testing.TB) { ocitest.LoginByStore(t, script) } }
	config := func(text string) func(testing.TB) { return func(t testing.TB) { ocitest.Configure(t, text) } }
	for _, tt := range []struct {
		want    string
		login   func(testing.TB)
		timeout time.Duration
	}{
		{"none is stored", store("echo 'credentials not found in native keychain'; exit 1"), 0},
		{"docker-credential-fake failed", store("echo " + secret + "; exit 1"), 0},
		{"docker-credential-fake failed", store("echo " + secret), 0},
		{"docker-credential-fake gave no answer in 1s", store("exec sleep 60"), time.Second},
		{"docker-credential-absent is not on the PATH", config(`{"credsStore": "absent"}`), 0},
		{"not valid JSON", config(`{"auths": ` + secret), 0},
		{"config.json is not valid", config(fmt.Sprintf(`{"auths": {%q: {"auth": "ann:%s"}}}`, host, secret)), 0},
	} {
		t.Run(tt.want, func(t *testing.T) {
			tt.login(t)
			_, err := openOCI(t, host.Location("team"), OCIOptions{Timeout: tt.timeout}).Versions(t.Context(), "Base")
			wantError(t, err, "registry-denied", tt.want)
			if strings.Contains(fmt.Sprint(err), secret) {
				t.Errorf("the secret shows in: %v", err)
			}
		})
	}
}
