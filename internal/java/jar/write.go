package jar

import (
	"archive/zip"
	"bytes"
	"fmt"
	"slices"
	"strings"
)

// Encode is [Join] for files that are not packed yet.
func Encode(files []File) ([]byte, error) { return Join(PackAll(files)) }

// Join returns a jar of the entries: the manifest first, where streaming readers
// look for it, and the rest by name. Each directory gets an entry, since class
// path scanners ask for packages as resources.
func Join(entries []Entry) ([]byte, error) {
	all := slices.Clone(entries)
	seen := make(map[string]bool, len(entries))
	for _, e := range entries {
		if !validName(e.Name) || seen[e.Name] {
			return nil, fmt.Errorf("cannot put %q in a jar: the name is repeated or is not a plain path", e.Name)
		}
		seen[e.Name] = true
		for dir := directoryOf(e.Name); dir != "" && !seen[dir]; dir = directoryOf(dir[:len(dir)-1]) {
			seen[dir] = true
			all = append(all, Entry{Name: dir})
		}
	}
	slices.SortFunc(all, func(a, b Entry) int { return strings.Compare(sortKey(a.Name), sortKey(b.Name)) })

	out := bytes.NewBuffer(make([]byte, 0, sizeOf(all)))
	archive := zip.NewWriter(out)
	for _, e := range all {
		w, err := archive.CreateRaw(e.header())
		if err == nil {
			_, err = w.Write(e.packed)
		}
		if err != nil {
			return nil, fmt.Errorf("cannot put %q in a jar: %w", e.Name, err)
		}
	}
	if err := archive.Close(); err != nil {
		return nil, fmt.Errorf("cannot finish a jar: %w", err)
	}
	return out.Bytes(), nil
}

// directoryOf keeps the final slash, and is empty at the top.
func directoryOf(name string) string { return name[:strings.LastIndexByte(name, '/')+1] }

// sizeOf returns room enough for an archive of the entries, each of which has two headers that hold its name.
func sizeOf(entries []Entry) int {
	const headers, end = 30 + 46, 128
	size := end
	for _, e := range entries {
		size += headers + 2*len(e.Name) + len(e.packed)
	}
	return size
}

func (e Entry) header() *zip.FileHeader {
	const (
		version   = 20       // the first with deflate
		utf8Names = 1 << 11  // a flag
		date      = 2<<5 | 1 // a month into the format's epoch, which is a valid date in every time zone
	)
	h := &zip.FileHeader{
		Name: e.Name, CreatorVersion: version, ReaderVersion: version, Flags: utf8Names, Method: e.method(),
		CRC32: e.crc, CompressedSize64: uint64(len(e.packed)), UncompressedSize64: e.size,
	}
	h.ModifiedDate = date //nolint:staticcheck // CreateRaw reads no other field for it
	return h
}

func (e Entry) method() uint16 {
	if e.deflated {
		return zip.Deflate
	}
	return zip.Store
}

func sortKey(name string) string {
	if name == Manifest || name == "META-INF/" {
		return "\x00" + name
	}
	return name
}
