package repo

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/sys/text"
)

// settings is what matters of settings.xml. In each list, the first entry that fits counts.
type settings struct {
	LocalRepository string    `xml:"localRepository"`
	Servers         []server  `xml:"servers>server"`
	Mirrors         []mirror  `xml:"mirrors>mirror"`
	Proxies         []proxy   `xml:"proxies>proxy"`
	Profiles        []profile `xml:"profiles>profile"`
	ActiveProfiles  []string  `xml:"activeProfiles>activeProfile"`
	// Repositories outside any profile are new in Maven 4.
	Repositories []declaration `xml:"repositories>repository"`
}

type mirror struct {
	ID      string `xml:"id"`
	URL     string `xml:"url"`
	Of      string `xml:"mirrorOf"`
	Blocked string `xml:"blocked"`
}

type profile struct {
	ID           string        `xml:"id"`
	ByDefault    string        `xml:"activation>activeByDefault"`
	Repositories []declaration `xml:"repositories>repository"`
}

// A declaration is a <repository>.
type declaration struct {
	ID        string `xml:"id"`
	URL       string `xml:"url"`
	Releases  string `xml:"releases>enabled"`
	Snapshots string `xml:"snapshots>enabled"`
}

func repositoriesOf(declared []declaration) (repositories []Repository) {
	for _, d := range declared {
		repositories = append(repositories, Repository{d.ID, d.URL, isFalse(d.Releases), isFalse(d.Snapshots)})
	}
	return repositories
}

// settings reads the file that was named, or else the user's over the installation's.
func (u User) settings() (*settings, error) {
	if u.Settings != "" {
		return u.readSettings(u.Settings)
	}
	var paths []string
	if u.Home != "" {
		paths = append(paths, filepath.Join(u.Home, ".m2", "settings.xml"))
	}
	if home := u.installation(); home != "" {
		paths = append(paths, filepath.Join(home, "conf", "settings.xml"))
	}
	all := &settings{}
	for _, path := range paths {
		if s, err := u.readSettings(path); err == nil {
			all.inherit(s)
		} else if !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
	}
	return all, nil
}

func (u User) readSettings(path string) (*settings, error) {
	data, err := text.ReadBytes(path, path, maxXML)
	s := &settings{}
	if err == nil {
		err = decodeXML(data, "settings", s, u.expand)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read Maven's settings in %s: %w", path, err)
	}
	return s, nil
}

// expand fills in ${env.NAME} and ${user.home}, once, and Maven 4's ${name:-default}. As in Maven, any other stays.
func (u User) expand(s string) string {
	var out strings.Builder
	for s = strings.TrimSpace(s); ; {
		before, rest, _ := strings.Cut(s, "${")
		expression, after, closed := strings.Cut(rest, "}")
		if !closed {
			return out.String() + s
		}
		name, value, hasDefault := strings.Cut(expression, ":-")
		if variable, ok := strings.CutPrefix(name, "env."); ok && u.getenv(variable) != "" {
			value = u.getenv(variable)
		} else if name == "user.home" && u.Home != "" {
			value = u.Home
		} else if !hasDefault {
			value = "${" + expression + "}"
		}
		out.WriteString(before + value)
		s = after
	}
}

// inherit adds what other has under IDs that s does not use.
func (s *settings) inherit(other *settings) {
	if s.LocalRepository == "" {
		s.LocalRepository = other.LocalRepository
	}
	s.Servers = append(s.Servers, other.Servers...)
	s.Repositories = append(s.Repositories, other.Repositories...)
	s.ActiveProfiles = append(s.ActiveProfiles, other.ActiveProfiles...)
	s.Mirrors = appendUnshadowed(s.Mirrors, other.Mirrors, func(m mirror) string { return m.ID })
	s.Proxies = appendUnshadowed(s.Proxies, other.Proxies, func(p proxy) string { return p.ID })
	s.Profiles = appendUnshadowed(s.Profiles, other.Profiles, func(p profile) string { return p.ID })
}

func appendUnshadowed[T any](own, others []T, id func(T) string) []T {
	return append(own, slices.DeleteFunc(others, func(other T) bool {
		return slices.ContainsFunc(own, func(entry T) bool { return id(entry) == id(other) })
	})...)
}

// repositories lists those of all profiles, active or not: each says whose URL an ID is.
func (s *settings) repositories() (all []Repository) {
	for _, p := range s.Profiles {
		all = append(all, repositoriesOf(p.Repositories)...)
	}
	return append(all, repositoriesOf(s.Repositories)...)
}

// activeRepositories puts a later profile's first, as Maven does.
func (s *settings) activeRepositories() (active []Repository) {
	for _, p := range slices.Backward(s.Profiles) {
		if isTrue(p.ByDefault) || slices.Contains(s.ActiveProfiles, p.ID) {
			active = append(active, repositoriesOf(p.Repositories)...)
		}
	}
	return append(active, repositoriesOf(s.Repositories)...)
}

// mirrorOf finds the mirror that names a location's ID alone, or else the first whose pattern covers it.
func (s *settings) mirrorOf(l location) (mirror, bool) {
	i := slices.IndexFunc(s.Mirrors, func(m mirror) bool { return l.id != "" && m.Of == l.id })
	if i < 0 {
		i = slices.IndexFunc(s.Mirrors, func(m mirror) bool { return m.covers(l) })
	}
	if i < 0 || !l.external() {
		return mirror{}, false
	}
	return s.Mirrors[i], true
}

// covers is only meant for a server on another machine.
func (m mirror) covers(l location) (covered bool) {
	for pattern := range strings.SplitSeq(m.Of, ",") {
		switch pattern = strings.TrimSpace(pattern); {
		case l.id != "" && pattern == "!"+l.id:
			return false
		case l.id != "" && pattern == l.id:
			return true
		case pattern == "*", pattern == "external:*", pattern == "external:http:*" && l.url.Scheme == "http":
			covered = true
		}
	}
	return covered
}
