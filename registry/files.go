package registry

import (
	"path"
	"slices"
	"strings"

	"golang.org/x/mod/module"

	"github.com/batak-lang/batak/internal/sys/text"
	"github.com/batak-lang/batak/manifest"
)

// The layout of a release.
const (
	interfaceFile = "interface.batak"
	sourceFolder  = "src/"
	binaryFolder  = "lib/"
)

// The limits of a release.
const (
	maxBytes = 256 << 20
	maxFiles = 50_000
)

// A File is one file of a release.
type File struct {
	Path string // with slashes, from the release's folder: text below src/, or any bytes below lib/
	Data []byte
}

// Stray reports whether a file or folder of this name is one that systems and editors drop into folders.
// Such a file is no part of any release.
func Stray(name string) bool {
	name = strings.ToLower(name)
	switch name {
	case "thumbs.db", "ehthumbs.db", "desktop.ini", "icon\r", "__macosx", "@eadir", "$recycle.bin", "lost+found":
		return true
	}
	switch path.Ext(name) {
	case ".bak", ".orig", ".rej", ".swp", ".swo", ".tmp":
		return true
	}
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") ||
		strings.HasPrefix(name, "#") && strings.HasSuffix(name, "#") ||
		strings.HasSuffix(name, "~") || strings.HasSuffix(name, ":zone.identifier")
}

func isText(file string) bool { return !strings.HasPrefix(file, binaryFolder) }

// sizeLimit returns the most bytes that one file of a release may have.
func sizeLimit(file string) int64 {
	switch {
	case file == manifest.FileName:
		return text.MaxManifest
	case isText(file):
		return text.MaxSource
	}
	return maxBytes
}

// A budget counts the files and bytes of one release against the limits.
type budget struct {
	id           manifest.ID
	files, bytes int64
}

func (b *budget) add(size int64) error {
	if b.files++; b.files > maxFiles {
		return problem(codeTooLarge, "%s has too many files: the limit for a release is 50,000", b.id)
	}
	if b.bytes += size; b.bytes > maxBytes {
		return problem(codeTooLarge, "%s is too large: the limit for a release is %d MiB", b.id, maxBytes>>20)
	}
	return nil
}

// checkPath refuses a path that leaves its folder, or that some system could not store.
func checkPath(id manifest.ID, file string) error {
	if err := module.CheckFilePath(file); err != nil {
		return problem(codeFile, "%s cannot hold a file whose name is not safe on every system: %v", id, err).Helpf("rename the file")
	}
	if !strings.HasPrefix(file, sourceFolder) && !strings.HasPrefix(file, binaryFolder) {
		return problem(codeFile, "%s cannot hold %q: files go below %s or %s", id, file, sourceFolder, binaryFolder)
	}
	return nil
}

func isStrayPath(file string) bool {
	return slices.ContainsFunc(strings.Split(file, "/"), func(part string) bool { return Stray(part) && part != "." && part != ".." })
}

// checkClashes refuses files and folders that would be the same one where letter case does not count.
func checkClashes(id manifest.ID, files []File) error {
	seen := map[string]string{} // a folder's spelling ends in a slash
	for _, f := range files {
		for name, slash := f.Path, ""; name != "."; name, slash = path.Dir(name), "/" {
			key := strings.ToLower(strings.ToUpper(name))
			if other, ok := seen[key]; ok && (slash == "" || other != name+slash) {
				return problem(codeFile, "%s cannot hold both %s and %s: some systems do not tell them apart", id, other, name+slash).
					Helpf("rename one of them")
			}
			seen[key] = name + slash
		}
	}
	return nil
}
