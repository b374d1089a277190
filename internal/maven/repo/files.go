package repo

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"syscall"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/internal/sys/text"
)

// The kinds of entry in the cache. Each is kept under the place of a file.
const (
	contentEntry = "maven content 1"
	absentEntry  = "maven absent 1"
	sumEntry     = "maven sum 1"
)

func entryKey(kind, place string) cache.Key { return cache.NewHasher(kind, place).Key() }

// POM returns the POM that describes a file, which the caller must not change. That of a snapshot is its newest build's.
func (c *Client) POM(ctx context.Context, file artifact.Coordinates) ([]byte, error) {
	file, err := c.Pin(ctx, file.POM())
	if err != nil {
		return nil, err
	}
	return c.poms.get(ctx, file, func() ([]byte, error) {
		return search(ctx, c, file, func(r *route, l location) ([]byte, error) {
			return c.read(ctx, r, l, file.Path(), mayChange(file.Version))
		})
	})
}

// mayChange reports whether a version is a snapshot that names no build.
func mayChange(v artifact.Version) bool { return v.IsSnapshot() && v == v.Base() }

// search returns what the first location that has a file makes of it. A server that fails ends the search, or else its
// bad day would change where a file comes from.
func search[T any](ctx context.Context, c *Client, file artifact.Coordinates, take func(*route, location) (T, error)) (none T, err error) {
	r, err := c.route()
	if err != nil {
		return none, err
	}
	// A server that lacked the file before is asked again only if no other location has it.
	var likely, unlikely []location
	for _, l := range r.locations {
		switch {
		case !l.serves(file.Version):
		case c.wasAbsent(l, file.Path()):
			unlikely = append(unlikely, l)
		default:
			likely = append(likely, l)
		}
	}
	var changed, offline error
	for _, l := range append(likely, unlikely...) {
		if err := ctx.Err(); err != nil {
			return none, err
		}
		switch found, err := take(r, l); {
		case errors.Is(err, ErrChanged):
			changed = cmp.Or(changed, err)
		case errors.Is(err, ErrOffline):
			offline = cmp.Or(offline, fmt.Errorf("%s: %w", file, err))
		case !errors.Is(err, artifact.ErrNotFound):
			return found, err
		}
	}
	if err := cmp.Or(changed, offline); err != nil {
		return none, err
	}
	return none, r.notFound(file, artifact.ErrNotFound)
}

func (c *Client) wasAbsent(l location, path string) bool {
	if l.url == nil {
		return false
	}
	mark, _ := c.cache.Get(entryKey(absentEntry, l.at(path)))
	return len(mark) > 0
}

// read returns a POM or a metadata file of one location.
func (c *Client) read(ctx context.Context, r *route, l location, path string, mayChange bool) ([]byte, error) {
	if l.url == nil {
		return readFile(l.at(path), maxXML)
	}
	key := entryKey(contentEntry, l.at(path))
	if !mayChange || c.options.Offline {
		if data, ok := c.cache.Get(key); ok {
			return data, nil
		}
	}
	data, err := c.download(ctx, r, download{from: l, path: path, limit: maxXML})
	if err != nil {
		return nil, err
	}
	// A login page has no checksum to fail, and must not pass for a release's POM from now on.
	if isWebPage(data) {
		return nil, fmt.Errorf("%s is a web page, not a file of a repository; check the repository's URL and credentials", l.at(path))
	}
	c.cache.Put(key, data)
	return data, nil
}

// download keeps track of what servers lack, so that offline too, a missing file differs from one never asked for.
func (c *Client) download(ctx context.Context, r *route, d download) ([]byte, error) {
	key, wasAbsent := entryKey(absentEntry, d.from.at(d.path)), c.wasAbsent(d.from, d.path)
	if wasAbsent && c.options.Offline {
		return nil, artifact.ErrNotFound
	}
	data, err := r.network.fetch(ctx, d)
	if !wasAbsent && errors.Is(err, artifact.ErrNotFound) {
		c.cache.Put(key, []byte("absent"))
	} else if wasAbsent && err == nil {
		c.cache.Put(key, nil)
	}
	return data, err
}

func readFile(path string, limit int64) ([]byte, error) {
	data, err := text.ReadBytes(path, path, limit)
	return data, orNotFound(err)
}

func orNotFound(err error) error {
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) {
		return artifact.ErrNotFound
	}
	return err
}
