// Package classdiff compares the class files that batak writes with those of javac -g, wherever a program or a
// debugger can tell them apart.
//
// Each class is described as a list of facts that do not depend on the layout of its file (describe.go), and the
// facts of two builds are compared (compare.go). Instructions are not compared: the verifier and the programs' own
// tests judge those. Nor are the places of variables, or annotations within code, which reflection cannot reach.
package classdiff

import (
	"archive/zip"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"
)

// A Set maps internal names, such as java/util/Map$Entry, to class files.
type Set map[string][]byte

// Add puts a file in the set, if its slash-separated path is that of a class.
func (s Set) Add(path string, data []byte) {
	if name, ok := className(path); ok {
		s[name] = data
	}
}

// className leaves out module descriptors, and the support classes that batak adds to every jar.
func className(path string) (name string, ok bool) {
	name, ok = strings.CutSuffix(path, ".class")
	return name, ok && name != "module-info" && !strings.HasPrefix(name, "batak$/") && !strings.HasPrefix(name, "META-INF/")
}

// Read returns the classes in a folder or a jar.
func Read(path string) (Set, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return readAll(os.DirFS(path))
	}
	archive, err := zip.OpenReader(path)
	if err != nil {
		return nil, fmt.Errorf("reading the classes of %s: %w", path, err)
	}
	set, err := readAll(archive)
	return set, errors.Join(err, archive.Close())
}

func readAll(files fs.FS) (Set, error) {
	set := Set{}
	return set, fs.WalkDir(files, ".", func(path string, _ fs.DirEntry, err error) error {
		if name, ok := className(path); ok && err == nil {
			set[name], err = fs.ReadFile(files, path)
		}
		return err
	})
}
