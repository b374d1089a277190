package jar

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"sync"

	"github.com/batak-lang/batak/internal/sys/atomicfile"
)

// An Archive is a jar with an index of its files, so that asking what it holds reads nothing, and reading one file
// reads no other. It is on disk if a [Store] could keep it, and else in memory. It is safe for concurrent use.
type Archive struct {
	name         string
	path         string // empty if the jar is only in memory
	sum          [sha256.Size]byte
	multiRelease bool
	index        index
	data         []byte // nil if there is a path
	forget       func() // drops the jar from its store; nil if there is no path

	entries func() ([]Entry, error)
}

// Open indexes a jar in memory. Name is that of its file, such as "asm-9.7.jar".
func Open(name string, data []byte) (*Archive, error) {
	entries, err := List(name, data)
	if err != nil {
		return nil, err
	}
	a := &Archive{name: name, sum: sha256.Sum256(data), index: newIndex(entries), data: data}
	a.multiRelease = isTrue(a.Manifest().Get("Multi-Release"))
	return a.ready(), nil
}

func (a *Archive) ready() *Archive {
	a.entries = sync.OnceValues(a.readEntries)
	return a
}

// Name returns the name of the jar's file.
func (a *Archive) Name() string { return a.name }

// Sum returns the SHA-256 of the jar.
func (a *Archive) Sum() [sha256.Size]byte { return a.sum }

// Path returns where the jar is, or "" if it is only in memory. Nobody may change the file.
func (a *Archive) Path() string { return a.path }

// OnDisk is [Archive.Path], but writes a jar that is only in memory under scratch, a folder that the caller removes.
func (a *Archive) OnDisk(scratch string) (string, error) {
	if a.path != "" {
		return a.path, nil
	}
	path := filepath.Join(scratch, hex.EncodeToString(a.sum[:8]), plainName(a.name))
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return "", err
	}
	return path, atomicfile.WriteDerived(path, a.data)
}

// Bytes returns the whole jar, which the caller must not change.
func (a *Archive) Bytes() ([]byte, error) {
	if a.path == "" {
		return a.data, nil
	}
	data, err := os.ReadFile(a.path)
	if err == nil && sha256.Sum256(data) != a.sum {
		err = errChanged
	}
	return data, a.lost(err)
}

// lost makes sure that a copy which cannot be read fails one command at most.
func (a *Archive) lost(err error) error {
	if err == nil {
		return nil
	} else if a.path == "" {
		return fmt.Errorf("%s is damaged: %w", a.name, err)
	}
	a.forget()
	return fmt.Errorf("cannot read the cache's copy of %s, which the next command will replace: %w", a.name, err)
}

// Names yields the names of the files, sorted.
func (a *Archive) Names() iter.Seq[string] { return a.index.under("") }

// Under yields the names that start with prefix, sorted.
func (a *Archive) Under(prefix string) iter.Seq[string] { return a.index.under(prefix) }

// Has reports whether the jar holds a file.
func (a *Archive) Has(name string) bool {
	_, ok := a.index.find(name)
	return ok
}

// Checksum returns the CRC-32 and the size of a file: enough to tell, without reading them, that two files differ.
func (a *Archive) Checksum(name string) (crc uint32, size uint64, ok bool) {
	at, ok := a.index.find(name)
	if !ok {
		return 0, 0, false
	}
	e, _ := a.index.entry(at)
	return e.crc, e.size, true
}

// Read returns the content of a file, which the caller must not change, or nil if there is no such file.
func (a *Archive) Read(name string) ([]byte, error) {
	at, ok := a.index.find(name)
	if !ok {
		return nil, nil
	}
	e, length := a.index.entry(at)
	var err error
	if e.packed, err = a.section(e.offset, length); err != nil {
		return nil, a.lost(err)
	}
	data, err := e.Unpack()
	return data, a.lost(err)
}

// section holds no file open, since a build may have more jars than a process may have files.
func (a *Archive) section(offset, length uint32) ([]byte, error) {
	if a.path == "" {
		return a.data[offset:][:length:length], nil
	}
	file, err := os.Open(a.path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	data := make([]byte, length)
	_, err = file.ReadAt(data, int64(offset))
	return data, err
}

// Entries is [List] of the jar. It reads the whole jar, once. The caller must not change the result.
func (a *Archive) Entries() ([]Entry, error) { return a.entries() }

func (a *Archive) readEntries() ([]Entry, error) {
	data, err := a.Bytes()
	if err != nil {
		return nil, err
	}
	entries := make([]Entry, a.index.count())
	for i := range entries {
		e, length := a.index.entry(i)
		e.packed = data[e.offset:][:length:length]
		entries[i] = e
	}
	return entries, nil
}

// Manifest returns the main section of the manifest. It is empty if there is none, or it cannot be read.
func (a *Archive) Manifest() Section {
	data, _ := a.Read(Manifest)
	return ParseManifest(data)[0]
}

// MultiRelease reports whether Java looks under META-INF/versions.
func (a *Archive) MultiRelease() bool { return a.multiRelease }
