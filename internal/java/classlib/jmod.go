package classlib

import (
	"archive/zip"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"strings"
)

// maxClassSize is far above the size of any class of a JDK.
const maxClassSize = 64 << 20

// readJmods indexes a directory of jmod files. Each is a zip archive, after four bytes, with its code under classes/.
func readJmods(dir string) (index, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	found := index{}
	for _, entry := range entries {
		module, ok := strings.CutSuffix(entry.Name(), ".jmod")
		if !ok {
			continue
		}
		archive, err := zip.OpenReader(filepath.Join(dir, entry.Name()))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", entry.Name(), err)
		}
		for directory, files := range jmodClasses(archive.File) {
			found.add(module, directory, func() map[string]opener { return files })
		}
	}
	return found, nil
}

func jmodClasses(files []*zip.File) map[string]map[string]opener {
	byDirectory := map[string]map[string]opener{}
	for _, f := range files {
		name, ok := strings.CutPrefix(f.Name, "classes/")
		if !ok || path.Ext(name) != ".class" {
			continue
		}
		directory, base := split(strings.TrimSuffix(name, ".class"))
		if byDirectory[directory] == nil {
			byDirectory[directory] = map[string]opener{}
		}
		byDirectory[directory][base] = func() ([]byte, error) {
			r, err := f.Open()
			if err != nil {
				return nil, err
			}
			defer func() { _ = r.Close() }()
			return io.ReadAll(io.LimitReader(r, maxClassSize))
		}
	}
	return byDirectory
}
