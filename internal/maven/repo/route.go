package repo

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A route is the locations in the order that they are tried, with the way to those that are servers.
type route struct {
	locations []location
	skipped   []string // why each of Maven's that cannot be used is left out
	known     bool     // whether there is more than the vendored folder
	network   *network
}

func (c *Client) findRoute() (*route, error) {
	o := c.options
	named, err := o.named()
	if err != nil {
		return nil, err
	}
	s := &settings{}
	if len(named) == 0 || slices.ContainsFunc(named, func(l location) bool { return l.url != nil }) {
		if s, err = o.User.settings(); err != nil {
			return nil, err
		}
	}
	r := &route{network: newNetwork(o, s)}
	declared := slices.Concat(o.Declared, s.repositories())
	for _, l := range named {
		if l, err = s.reach(l, declared, o.Base); err != nil {
			return nil, err
		}
		r.add(l)
	}
	if len(named) == 0 {
		r.addMavens(o, s, declared)
	}
	r.known = len(r.locations) > 0
	if isFolder(o.Vendored) {
		r.locations = slices.Insert(r.locations, 0, location{folder: o.Vendored})
	}
	return r, nil
}

// named returns the locations that batak itself was given.
func (o Options) named() ([]location, error) {
	places := o.Override
	if len(places) == 0 {
		places = o.Repositories
	}
	var named []location
	for _, place := range places {
		l, err := parseLocation(Repository{URL: place}, o.Base)
		if err != nil {
			return nil, err
		}
		named = append(named, l)
	}
	return named, nil
}

// addMavens adds what the user's Maven would use. These were not written for batak, so one that it cannot use is no
// error until something is not found.
func (r *route) addMavens(o Options, s *settings, declared []Repository) {
	local := s.LocalRepository
	if local == "" && o.User.Home != "" {
		local = filepath.Join(o.User.Home, ".m2", "repository")
	}
	if isFolder(local) {
		r.add(location{folder: local})
	}
	defaults, err := installedDefaults(o.User.installation())
	if err != nil {
		r.skipped = append(r.skipped, err.Error())
	}
	// As in Maven, of the repositories with one ID, that of the settings counts, or else the POM's.
	inSettings := s.activeRepositories()
	ranked := slices.Concat(inSettings, o.Declared, defaults)
	for _, each := range slices.Concat(o.Declared, inSettings, defaults) {
		if each.ID != "" {
			each = ranked[slices.IndexFunc(ranked, func(other Repository) bool { return other.ID == each.ID })]
		}
		l, err := parseLocation(each, o.Base)
		if err == nil {
			l, err = s.reach(l, declared, o.Base)
		}
		if err != nil {
			r.skipped = append(r.skipped, fmt.Sprintf("the repository %q is not used: %v", each.ID, err))
			continue
		}
		r.add(l)
	}
}

// add appends a location. Several repositories may have one mirror, which then serves what any of them does.
func (r *route) add(l location) {
	i := slices.IndexFunc(r.locations, func(other location) bool { return other.String() == l.String() })
	if i < 0 {
		r.locations = append(r.locations, l)
		return
	}
	first := &r.locations[i]
	first.noReleases, first.noSnapshots = first.noReleases && l.noReleases, first.noSnapshots && l.noSnapshots
}

// reach returns where requests for a location really go, with the credentials for there.
func (s *settings) reach(l location, declared []Repository, base string) (location, error) {
	if l.url == nil {
		return l, nil
	}
	l.id = cmp.Or(l.id, s.idOf(l, declared))
	if m, ok := s.mirrorOf(l); ok {
		if isTrue(m.Blocked) {
			return l, fmt.Errorf("the mirror %q in settings.xml blocks %s", m.ID, l)
		}
		var err error
		if l, err = parseLocation(Repository{m.ID, m.URL, l.noReleases, l.noSnapshots}, base); err != nil {
			return l, fmt.Errorf("the mirror %q in settings.xml: %w", m.ID, err)
		}
		if l.url == nil {
			return l, nil
		}
	}
	if l.login.headers == nil {
		l.login = s.login(l.id)
	}
	return l, checkScheme(l.url)
}

// idOf finds the ID of a bare URL: that of the nearest mirror or repository that it is within. Of several at one URL,
// one with credentials is preferred.
func (s *settings) idOf(l location, declared []Repository) (id string) {
	candidates := slices.Clone(declared)
	for _, m := range s.Mirrors {
		candidates = append(candidates, Repository{ID: m.ID, URL: m.URL})
	}
	longest := -1
	for _, candidate := range candidates {
		server, err := parseLocation(candidate, "")
		if err != nil || !l.within(server) {
			continue
		}
		_, hasLogin := s.server(id)
		if n := len(server.url.Path); n > longest || n == longest && !hasLogin {
			id, longest = candidate.ID, n
		}
	}
	return id
}

// notFound explains that no location had something.
func (r *route) notFound(what fmt.Stringer, cause error) error {
	var places []string
	for _, l := range r.locations {
		if l.url == nil && !isFolder(l.folder) {
			places = append(places, l.folder+" (which is no folder)")
		} else {
			places = append(places, l.String())
		}
	}
	skipped := strings.Join(append([]string{""}, r.skipped...), "; ")
	if !r.known {
		return fmt.Errorf("%s is needed, but %w%s; add `repositories = [\"FOLDER or URL\"]` under `[maven]` in batak.toml", what, ErrNoRepository, skipped)
	}
	return fmt.Errorf("%s was %w in %s%s", what, cause, strings.Join(places, ", "), skipped)
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
