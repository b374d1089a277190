package repo

import (
	"errors"
	"fmt"
	"net/netip"
	"net/url"
	"path/filepath"
	"strings"

	"github.com/batak-lang/batak/internal/java/artifact"
)

// A location is a folder or a server.
type location struct {
	id                      string
	folder                  string
	url                     *url.URL // nil for a folder; it has no user and no final slash
	login                   login
	noReleases, noSnapshots bool
}

// parseLocation reads a URL or a path. Its errors quote nothing of a URL that could hold a secret.
func parseLocation(r Repository, base string) (location, error) {
	l := location{id: r.ID, noReleases: r.NoReleases, noSnapshots: r.NoSnapshots}
	place := strings.TrimSpace(r.URL)
	if path, ok := strings.CutPrefix(place, "file:"); ok {
		place = filePath(path)
	} else if strings.Contains(place, "://") {
		return l, l.setURL(place)
	}
	if place == "" {
		return l, errors.New("the location of a Maven repository is empty; write a folder or an https URL")
	}
	if l.folder = filepath.Clean(place); !filepath.IsAbs(place) {
		l.folder = filepath.Join(base, place)
	}
	return l, nil
}

// filePath reads what follows "file:". POMs often put a path there as it is, with no escapes.
func filePath(path string) string {
	if plain, err := url.PathUnescape(path); err == nil {
		path = plain
	}
	if rest, ok := strings.CutPrefix(path, "//localhost/"); ok {
		path = "/" + rest
	}
	path = strings.TrimPrefix(path, "//")
	if rest := strings.TrimPrefix(path, "/"); filepath.VolumeName(rest) != "" {
		return rest
	}
	return path
}

func (l *location) setURL(text string) error {
	u, err := url.Parse(strings.TrimRight(text, "/"))
	switch {
	case err != nil || u.Hostname() == "" || strings.ContainsAny(text, "?#") || strings.Contains(u.Path, "@") && u.Port() != "":
		return errors.New("the URL of a Maven repository is malformed; write https://HOST/PATH, with no query, and put credentials in settings.xml")
	case u.Scheme != "http" && u.Scheme != "https":
		return fmt.Errorf("a Maven repository has a URL of the kind %s://; write a folder or an https URL", u.Scheme)
	}
	if u.User != nil {
		password, _ := u.User.Password()
		l.login = basicLogin(u.User.Username(), password)
	}
	u.User, u.Host = nil, strings.ToLower(u.Host)
	l.url = u
	return nil
}

func (l location) String() string {
	if l.url == nil {
		return l.folder
	}
	return l.url.String()
}

// at spells the place of a file, given its path with slashes.
func (l location) at(path string) string {
	if l.url == nil {
		return filepath.Join(l.folder, filepath.FromSlash(path))
	}
	return l.url.String() + "/" + path
}

func (l location) serves(v artifact.Version) bool {
	if v.IsSnapshot() {
		return !l.noSnapshots
	}
	return !l.noReleases
}

// external is Maven's word for a location on another machine.
func (l location) external() bool { return l.url != nil && !isLoopback(l.url) }

// within reports whether l is a server's URL, or below it.
func (l location) within(server location) bool {
	return l.url != nil && server.url != nil && sameServer(l.url, server.url) && strings.HasPrefix(l.url.Path+"/", server.url.Path+"/")
}

func isLoopback(u *url.URL) bool {
	address, err := netip.ParseAddr(u.Hostname())
	return err == nil && address.IsLoopback() || strings.EqualFold(u.Hostname(), "localhost")
}

func sameServer(a, b *url.URL) bool {
	return a.Scheme == b.Scheme && strings.EqualFold(a.Hostname(), b.Hostname()) && port(a) == port(b)
}

func port(u *url.URL) string {
	switch {
	case u.Port() != "":
		return u.Port()
	case u.Scheme == "http":
		return "80"
	}
	return "443"
}

// checkScheme refuses a URL that anyone on the way could answer for.
func checkScheme(u *url.URL) error {
	if u.Scheme == "https" || u.Scheme == "http" && isLoopback(u) {
		return nil
	}
	return fmt.Errorf("%s://%s is not https, and plain HTTP is for this machine only; use the repository's https URL", u.Scheme, u.Host)
}
