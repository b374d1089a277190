// Package cache keeps results on disk, each under a hash of all that it depends on.
//
// The cache is only ever a shortcut, so its methods report no failure: what cannot be read is a miss, and what cannot
// be written is worked out again next time. An entry is one file that states its format and carries its own checksum.
// That makes locks and flushes needless. A rename reveals an entry, so of rival writers one wins whole, and
// whatever a crash or a full disk leaves behind fails the checksum and is replaced.
//
// A key may also name a place, such as the last check of a project. Such an entry says itself what it depends on.
package cache

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"os"
	"path/filepath"
	"sync/atomic"
	"time"

	"github.com/batak-lang/batak/internal/sys/text"
)

const (
	format   = "batak-cache 1"
	maxEntry = 320 << 20 // the largest release, packed
	// timeGrain is how exact an entry's time of last use is, and how often the cache is trimmed.
	timeGrain = time.Hour
)

// A Cache is a folder of entries. It is safe for concurrent use, by any number of processes.
type Cache struct {
	dir    string
	grown  atomic.Bool
	memory *memory // nil unless it takes the place of the folder
}

// Open returns the cache in dir, which the first Put creates.
func Open(dir string) *Cache { return &Cache{dir: dir} }

func (c *Cache) path(key Key) string { return filepath.Join(c.dir, hex.EncodeToString(key[:])) }

// header ties data to its key, so that an entry under another's name is refused too.
func header(key Key, data []byte) []byte {
	sum := sha256.New()
	sum.Write(key[:])
	sum.Write(data)
	return fmt.Appendf(nil, "%s %x", format, sum.Sum(nil))
}

// Get returns what was put under key, if it is still there and whole. The caller must not change it.
func (c *Cache) Get(key Key) ([]byte, bool) {
	if c.memory != nil {
		return c.memory.get(key)
	}
	path := c.path(key)
	info, err := os.Lstat(path)
	if err != nil || !info.Mode().IsRegular() || info.Size() > maxEntry {
		return nil, false
	}
	entry, err := text.ReadBytes(path, path, maxEntry)
	first, data, _ := bytes.Cut(entry, []byte("\n"))
	if err != nil || !bytes.Equal(first, header(key, data)) {
		return nil, false
	}
	touch(path, info)
	return data, true
}

// Put stores data under key, if it can, in place of what was there. The caller must not change it afterwards.
func (c *Cache) Put(key Key, data []byte) {
	if c.memory != nil {
		c.memory.put(key, data)
		return
	}
	first := append(header(key, data), '\n')
	if len(first)+len(data) <= maxEntry && os.MkdirAll(c.dir, 0o777) == nil {
		c.write(key, c.path(key), first, data)
	}
}

// write fills a draft of key, and reports whether it could then rename it to path.
func (c *Cache) write(key Key, path string, parts ...[]byte) bool {
	file, err := os.CreateTemp(c.dir, filepath.Base(c.path(key))+draftMark)
	if err != nil {
		return false
	}
	c.grown.Store(true)
	for _, part := range parts {
		if err == nil {
			_, err = file.Write(part)
		}
	}
	if file.Close() != nil || err != nil || os.Rename(file.Name(), path) != nil {
		_ = os.Remove(file.Name()) // or else Trim does
		return false
	}
	return true
}
