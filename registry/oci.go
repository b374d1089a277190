package registry

import (
	"cmp"
	"context"
	"encoding/json"
	"net/http"
	"slices"
	"strings"
	"time"

	"oras.land/oras-go/v2/registry/remote"
	"oras.land/oras-go/v2/registry/remote/auth"

	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/manifest"
)

// maxListed bounds a listing, so that a server whose pages never end cannot hold a command for ever.
const maxListed = 200_000

// OCIOptions say how an OCI registry is reached. The zero value uses no cache.
type OCIOptions struct {
	Cache   string        // a folder for what has been downloaded and verified
	Offline bool          // answer from the cache alone
	Timeout time.Duration // how long a connection may be silent; 30 s if zero
	Backoff time.Duration // the wait before the first retry, which doubles with each; 250 ms if zero

	Downloading func(manifest.ID) // if set, hears of each release whose sources are about to be downloaded
}

// An OCI is a registry on a server that follows the OCI distribution specification. A package is a repository,
// a version is a tag, and a release is an artifact whose manifest, interface and sources are separate blobs.
// Credentials come from the Docker configuration and its helpers.
type OCI struct {
	location, prefix string
	server           *remote.Registry
	login            *login
	tokens           auth.Cache
	options          OCIOptions
	cache            *cache.Cache // nil if there is none
	remembers        bool         // the cache may answer for the server
}

var _ Registry = (*OCI)(nil)

// OpenOCI opens the registry at oci://HOST/PREFIX, or over plain HTTP at oci+http://HOST:PORT/PREFIX.
// It makes no request.
func OpenOCI(location string, options OCIOptions) (*OCI, error) {
	server, prefix, err := parseLocation(location)
	if err != nil {
		return nil, err
	}
	o := &OCI{location: strings.TrimRight(location, "/"), prefix: prefix, server: server, options: options, remembers: options.Offline}
	timeout := cmp.Or(options.Timeout, 30*time.Second)
	o.login, o.tokens = newLogin(server.Reference.Host(), timeout), auth.NewCache()
	server.Client = o.newClient(timeout, cmp.Or(options.Backoff, 250*time.Millisecond))
	if options.Cache != "" {
		o.cache = cache.Open(options.Cache)
	}
	return o, nil
}

// Remembered returns a view that asks the server only for what the cache lacks. It may miss versions and yank marks
// that are newer than the cache, so it suits a build that a lock has settled.
func (o *OCI) Remembered() Registry {
	view := *o
	view.remembers = true
	return &view
}

// Location returns the registry's URL.
func (o *OCI) Location() string { return o.location }

// Packages implements [Registry]. It needs the server's catalogue, which not all offer.
func (o *OCI) Packages(ctx context.Context) ([]manifest.Name, error) {
	const what = "the list of packages"
	if o.options.Offline {
		return nil, o.offline(what)
	}
	repositories, err := collect(func(page func([]string) error) error { return o.server.Repositories(ctx, "", page) })
	switch statusOf(err) {
	case http.StatusUnauthorized, http.StatusForbidden, http.StatusNotFound, http.StatusMethodNotAllowed, http.StatusNotImplemented:
		if o.login.found.Load() && o.refusesLogin(err) && o.server.Ping(ctx) != nil {
			break // the password is wrong, and not only for the catalogue
		}
		return nil, problem(codeNoCatalogue, "the registry %s offers no catalogue of its packages, or not to these credentials", o.location).
			Helpf("ask for a package by its name: batak info NAME")
	}
	if err != nil {
		return nil, o.failure(err, "read "+what)
	}
	var names []manifest.Name
	for _, repository := range repositories {
		if name, ok := o.packageIn(repository); ok {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return spell(ctx, o, names)
}

// Versions implements [Registry].
func (o *OCI) Versions(ctx context.Context, name manifest.Name) ([]manifest.Published, error) {
	tags, err := o.tags(ctx, name)
	if err != nil {
		return nil, err
	}
	marks := yankMarks(tags)
	var versions []manifest.Published
	for _, tag := range tags {
		if v, err := manifest.ParseVersion(tag); err == nil && v.String() == tag {
			versions = append(versions, manifest.Published{Version: v, Yanked: marks[tag]%2 == 1})
		}
	}
	slices.SortFunc(versions, func(a, b manifest.Published) int { return a.Version.Compare(b.Version) })
	return slices.Compact(versions), nil
}

func (o *OCI) tags(ctx context.Context, name manifest.Name) (tags []string, err error) {
	repository, err := o.repository(ctx, name)
	if err != nil {
		return nil, err
	}
	key, what := o.key("tags", name.Key()), "the versions of "+string(name)
	if data, ok := o.recall(key); ok && o.remembers && json.Unmarshal(data, &tags) == nil {
		return tags, nil
	}
	if o.options.Offline {
		return nil, o.offline(what)
	}
	tags, err = collect(func(page func([]string) error) error { return repository.Tags(ctx, "", page) })
	if statusOf(err) == http.StatusNotFound {
		// In a list of registries, a build must know that this one lacks the name. What was once seen is not forgotten.
		if _, known := o.recall(key); !known && o.cache != nil {
			o.cache.Put(key, []byte("[]"))
		}
		return nil, nil
	} else if err != nil {
		return nil, o.failure(err, "read "+what)
	}
	if data, err := json.Marshal(tags); err == nil && o.cache != nil {
		o.cache.Put(key, data)
	}
	return tags, nil
}

// collect gathers the pages of a listing.
func collect(list func(page func([]string) error) error) (all []string, err error) {
	pages := 0
	err = list(func(page []string) error {
		if all, pages = append(all, page...), pages+1; len(all) > maxListed || pages > maxListed/20 {
			return errEndlessList
		}
		return nil
	})
	return all, err
}

func (o *OCI) key(kind string, parts ...string) cache.Key {
	h := cache.NewHasher(o.location, kind)
	h.Add(parts...)
	return h.Key()
}

func (o *OCI) recall(key cache.Key) ([]byte, bool) {
	if o.cache == nil {
		return nil, false
	}
	return o.cache.Get(key)
}
