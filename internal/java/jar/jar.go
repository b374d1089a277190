// Package jar reads and writes jars: in memory, as lists of files or of entries that stay compressed, or as an
// [Archive], which reads one file at a time through an index that a [Store] keeps from one command to the next.
//
// Reading accepts what java does, and leaves out junk and the names that are not plain paths. But it trusts nothing:
// it applies the limits of a release before it unpacks a byte. Writing depends only on the names and contents of the
// files, so the same files always give the same jar.
package jar

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
)

const (
	// MaxSize is the limit on a jar in bytes, both packed and unpacked.
	MaxSize = 256 << 20
	// MaxFiles is the limit on the files in a jar.
	MaxFiles = 200_000
	// Manifest is the name of a jar's manifest.
	Manifest = "META-INF/MANIFEST.MF"

	macJunk = "__MACOSX/" // where the archiver of macOS puts the attributes of files
)

// A File is one entry of a jar. Directories are not files.
type File struct {
	Name string // with slashes
	Data []byte
}

// Read unpacks a jar, which errors call name. The files are sorted by name.
func Read(name string, data []byte) ([]File, error) {
	entries, err := List(name, data)
	if err != nil {
		return nil, err
	}
	files := make([]File, len(entries))
	for i, entry := range entries {
		content, err := entry.Unpack()
		if err != nil {
			return nil, fmt.Errorf("%s is damaged: %w", name, err)
		}
		files[i] = File{entry.Name, content}
	}
	return files, nil
}

// List is [Read] without the unpacking. The entries share data.
func List(name string, data []byte) ([]Entry, error) {
	headers, err := list(data)
	if err != nil {
		return nil, fmt.Errorf("%s %w", name, err)
	}
	entries := make([]Entry, 0, len(headers))
	for _, header := range headers {
		entry, err := locate(header, data)
		if err != nil {
			return nil, fmt.Errorf("%s is damaged: cannot unpack %q: %w", name, header.Name, err)
		}
		entries = append(entries, entry)
	}
	return entries, nil
}

// list returns the sorted entries. Its errors continue the jar's name.
func list(data []byte) ([]*zip.File, error) {
	if len(data) > MaxSize {
		return nil, fmt.Errorf("is too large: the limit is %d MiB", MaxSize>>20)
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	switch {
	case err == nil || errors.Is(err, zip.ErrInsecurePath): // names are checked below
	case bytes.HasPrefix(data, []byte("PK")):
		return nil, errors.New("is truncated or damaged: its list of files cannot be read")
	default:
		return nil, errors.New("is not a jar: it is no zip archive")
	}
	entries := slices.DeleteFunc(archive.File, func(f *zip.File) bool { return !validName(f.Name) || strings.HasPrefix(f.Name, macJunk) })
	if len(entries) > MaxFiles {
		return nil, fmt.Errorf("is too large: it holds %d files, and the limit is %d", len(entries), MaxFiles)
	}
	room := uint64(MaxSize)
	for _, entry := range entries {
		if entry.UncompressedSize64 > room {
			return nil, fmt.Errorf("is too large: it unpacks to more than the limit of %d MiB", MaxSize>>20)
		}
		room -= entry.UncompressedSize64
	}
	slices.Reverse(entries) // of several files of one name, java reads the last
	slices.SortStableFunc(entries, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	return slices.CompactFunc(entries, func(a, b *zip.File) bool { return a.Name == b.Name }), nil
}

func validName(name string) bool {
	hasDrive := len(name) > 1 && name[1] == ':'
	return fs.ValidPath(name) && name != "." && !hasDrive && !strings.ContainsAny(name, "\\\x00")
}

// locate finds the bytes of an entry in its archive.
func locate(f *zip.File, archive []byte) (Entry, error) {
	start, err := f.DataOffset()
	switch {
	case err != nil:
		return Entry{}, err
	case f.Method != zip.Store && f.Method != zip.Deflate:
		return Entry{}, zip.ErrAlgorithm
	case start < 0 || start > int64(len(archive)) || f.CompressedSize64 > uint64(len(archive[start:])):
		return Entry{}, io.ErrUnexpectedEOF
	}
	packed := slices.Clip(archive[start:][:f.CompressedSize64])
	return Entry{f.Name, packed, f.Method == zip.Deflate, f.UncompressedSize64, f.CRC32, uint32(start)}, nil
}

// Extension ends the name of a jar.
const Extension = ".jar"

// Named reports whether a path is that of a jar, going by its name.
func Named(file string) bool { return strings.EqualFold(filepath.Ext(file), Extension) }
