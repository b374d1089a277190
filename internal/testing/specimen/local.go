package specimen

import (
	"archive/zip"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// fromFolder takes the Java files below a folder, and the jars as their dependencies. The library is named after its
// contents too, so that an edit is never compared with what javac made before it.
func fromFolder(folder string) (*Library, func(string) error, error) {
	folder, err := filepath.Abs(folder)
	if err != nil {
		return nil, nil, err
	}
	files, sum := os.DirFS(folder), sha256.New()
	jars := map[string][]byte{}
	err = eachFile(files, func(path string, data []byte) error {
		if strings.HasSuffix(path, ".jar") {
			jars[strings.ReplaceAll(path, "/", "-")] = data
		}
		_, err := fmt.Fprintf(sum, "%q %x\n", path, sha256.Sum256(data))
		return err
	})
	fill := func(dir string) error {
		err := unpackSources(dir, files)
		for name, data := range jars {
			err = errors.Join(err, writeFile(filepath.Join(dir, "deps", name), data))
		}
		return err
	}
	return &Library{Name: fmt.Sprintf("%s-%.6x", filepath.Base(folder), sum.Sum(nil))}, fill, err
}

func withZip(path string, use func(fs.FS) error) error {
	archive, err := zip.OpenReader(path)
	if err != nil {
		return fmt.Errorf("opening %s: %w", path, err)
	}
	return errors.Join(use(archive), archive.Close())
}
