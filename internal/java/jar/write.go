package jar

import (
	"archive/zip"
	"bytes"
	"fmt"
	"path"
	"slices"
	"strings"
	"time"
)

// Encode returns a jar of the files: the manifest first, where streaming readers
// look for it, and the rest by name. Each directory gets an entry, since class
// path scanners ask for packages as resources.
func Encode(files []File) ([]byte, error) {
	entries := slices.Clone(files)
	seen := map[string]bool{}
	for _, f := range files {
		if !validName(f.Name) || seen[f.Name] {
			return nil, fmt.Errorf("cannot put %q in a jar: the name is repeated or is not a plain path", f.Name)
		}
		seen[f.Name] = true
		for dir := path.Dir(f.Name); dir != "." && !seen[dir+"/"]; dir = path.Dir(dir) {
			seen[dir+"/"] = true
			entries = append(entries, File{Name: dir + "/"})
		}
	}
	slices.SortFunc(entries, func(a, b File) int { return strings.Compare(sortKey(a.Name), sortKey(b.Name)) })

	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	// A month into the format's epoch is a valid date in every time zone.
	modified := time.Date(1980, time.February, 1, 0, 0, 0, 0, time.UTC)
	for _, f := range entries {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: f.Name, Method: zip.Deflate, Modified: modified})
		if err == nil {
			_, err = w.Write(f.Data)
		}
		if err != nil {
			return nil, fmt.Errorf("cannot put %q in a jar: %w", f.Name, err)
		}
	}
	if err := archive.Close(); err != nil {
		return nil, fmt.Errorf("cannot finish a jar: %w", err)
	}
	return out.Bytes(), nil
}

func sortKey(name string) string {
	if name == Manifest || name == "META-INF/" {
		return "\x00" + name
	}
	return name
}
