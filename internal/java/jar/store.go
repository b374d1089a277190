package jar

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/internal/sys/text"
)

// indexFormat changes with the form of an index, and with what [List] keeps.
const indexFormat = "jar index 1"

var errChanged = errors.New("it has changed")

// A Store keeps jars that have been verified, each with its index, so that no later command reads one whole.
//
// A jar's file is kept by its content and its name, and its index under an identity that the caller chooses: one that
// it knows without the jar, and that fixes the content, such as a release's checksum. A file is trusted for as long as
// it has the size and the time that the index states, and each read of an entry checks that entry's CRC.
// The zero Store keeps nothing.
type Store struct{ cache *cache.Cache }

// NewStore returns the store in a folder. If dir is empty, the store keeps nothing.
func NewStore(dir string) Store {
	if dir == "" {
		return Store{}
	}
	return Store{cache.Open(dir)}
}

// The fields of a stored index.
const (
	nameField = iota
	sumField
	stampField
	multiReleaseField
	rowsField
	namesField
	fieldCount
)

func indexKey(identity string) cache.Key { return cache.NewHasher(indexFormat, identity).Key() }

func (a *Archive) fileKey() cache.Key { return cache.NewHasher(string(a.sum[:]), a.name).Key() }

func stamp(info fs.FileInfo) string { return fmt.Sprint(info.Size(), info.ModTime().UnixNano()) }

// Find returns the jar that was added under an identity, if the store still has it whole.
func (s Store) Find(identity string) (*Archive, bool) {
	if s.cache == nil {
		return nil, false
	}
	data, _ := s.cache.Get(indexKey(identity))
	fields := cache.Split(data)
	if len(fields) != fieldCount || len(fields[sumField]) != sha256.Size {
		return nil, false
	}
	a := &Archive{
		name: string(fields[nameField]), sum: [sha256.Size]byte(fields[sumField]), multiRelease: isTrue(string(fields[multiReleaseField])),
		index: index{fields[rowsField], text.String(fields[namesField])},
	}
	path, info, ok := s.cache.GetFile(a.fileKey(), plainName(a.name))
	if !ok || stamp(info) != string(fields[stampField]) && !s.adopt(identity, a) {
		return nil, false
	}
	return s.onDisk(a, path), true
}

// Add indexes a jar that the caller has verified, and keeps it. Name is what its file is to be called. It fails only
// if data is no jar: one that cannot be kept stays in memory.
func (s Store) Add(identity, name string, data []byte) (*Archive, error) {
	a, err := Open(name, data)
	if err != nil || s.cache == nil {
		return a, err
	}
	// A good file stays, since a JVM may have it open.
	if s.adopt(identity, a) || s.cache.PutFile(a.fileKey(), plainName(name), data) && s.adopt(identity, a) {
		path, _, _ := s.cache.GetFile(a.fileKey(), plainName(name))
		return s.onDisk(a, path), nil
	}
	return a, nil
}

// adopt stores the index of a jar, if its file is there with the right content.
func (s Store) adopt(identity string, a *Archive) bool {
	path, info, ok := s.cache.GetFile(a.fileKey(), plainName(a.name))
	if !ok || info.Size() > MaxSize {
		return false
	}
	if data, err := os.ReadFile(path); err != nil || sha256.Sum256(data) != a.sum {
		return false
	}
	s.cache.Put(indexKey(identity), cache.Join([]byte(a.name), a.sum[:], []byte(stamp(info)), fmt.Append(nil, a.multiRelease), a.index.rows, text.Bytes(a.index.names)))
	return true
}

func (s Store) onDisk(a *Archive, path string) *Archive {
	a.path, a.data = path, nil
	a.forget = func() { _ = os.Remove(path) } // or else the next command fails as this one did
	return a.ready()
}

// Trim drops the jars that have long been unused, as [cache.Cache.Trim] does.
func (s Store) Trim() {
	if s.cache != nil {
		s.cache.Trim()
	}
}

// plainName makes a name fit for any file system, and for a class path.
func plainName(name string) string {
	name = strings.Map(func(r rune) rune {
		if 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' || strings.ContainsRune("._-+", r) {
			return r
		}
		return '_'
	}, strings.TrimSuffix(name, Extension))
	const longest = 120
	return name[:min(len(name), longest)] + Extension
}
