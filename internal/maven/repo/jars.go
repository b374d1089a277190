package repo

import (
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"strings"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/java/jar"
)

// Jar returns a jar, by way of the store. If wantSHA256 is not empty, the jar has that digest, which is in hexadecimal
// and may start with "sha256:"; if the store holds it, no location is even worked out.
func (c *Client) Jar(ctx context.Context, file artifact.Coordinates, wantSHA256 string) (*jar.Archive, error) {
	want := strings.TrimPrefix(wantSHA256, "sha256:")
	if archive, ok := c.stored(file, want); ok {
		return archive, nil
	}
	file, err := c.Pin(ctx, file)
	if err != nil {
		return nil, err
	}
	return search(ctx, c, file, func(r *route, l location) (*jar.Archive, error) { return c.jarAt(ctx, r, l, file, want) })
}

// identity is what the store knows a jar by. Two artifacts may have the same bytes, and each keeps its own name.
func identity(file artifact.Coordinates, sum string) string {
	return fmt.Sprintf("maven %s %s", sum, file.At(file.Version.Base()))
}

func (c *Client) stored(file artifact.Coordinates, sum string) (*jar.Archive, bool) {
	if sum == "" {
		return nil, false
	}
	return c.options.Jars.Find(identity(file, sum))
}

func sumOf(data []byte) string { return fmt.Sprintf("%x", sha256.Sum256(data)) }

func (c *Client) jarAt(ctx context.Context, r *route, l location, file artifact.Coordinates, want string) (*jar.Archive, error) {
	place := l.at(file.Path())
	// The stamp is taken before the read, so a file that changes meanwhile is read again next time.
	stamp := ""
	if l.url == nil {
		info, err := os.Stat(place)
		if err != nil {
			return nil, orNotFound(err)
		}
		stamp = fmt.Sprintf("%d %d\n", info.Size(), info.ModTime().UnixNano())
	}
	key := entryKey(sumEntry, stamp+place)
	if want == "" && (l.url == nil || !mayChange(file.Version) || c.options.Offline) {
		sum, _ := c.cache.Get(key)
		if archive, ok := c.stored(file, string(sum)); ok {
			return archive, nil
		}
	}
	data, err := c.jarBytes(ctx, r, l, file, want)
	if err != nil {
		return nil, err
	}
	sum := sumOf(data)
	if want != "" && sum != want {
		return nil, fmt.Errorf("%s has changed in %s: %w (it is %s, and the lock has %s)", file, l, ErrChanged, sum, want)
	}
	archive, err := c.options.Jars.Add(identity(file, sum), file.File(), data)
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", place, err)
	}
	c.cache.Put(key, []byte(sum))
	return archive, nil
}

func (c *Client) jarBytes(ctx context.Context, r *route, l location, file artifact.Coordinates, want string) ([]byte, error) {
	if l.url == nil {
		return readFile(l.at(file.Path()), jar.MaxSize)
	}
	d := download{from: l, path: file.Path(), limit: jar.MaxSize, shown: true}
	if want != "" {
		d.pinned = func(data []byte) bool { return sumOf(data) == want }
	}
	return c.download(ctx, r, d)
}
