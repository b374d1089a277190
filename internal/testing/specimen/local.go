package specimen

import (
	"archive/zip"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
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

// fromJDK takes a module from the sources of the JDK whose javac is on the PATH.
func fromJDK(module string) (*Library, func(string) error, error) {
	javac, err := exec.LookPath("javac")
	if err == nil {
		javac, err = filepath.EvalSymlinks(javac)
	}
	if err != nil {
		return nil, nil, err
	}
	home := filepath.Dir(filepath.Dir(javac))
	fill := func(dir string) error {
		return withZip(filepath.Join(home, "lib", "src.zip"), func(all fs.FS) error {
			if _, err := fs.Stat(all, module+"/module-info.java"); err != nil {
				return errors.New("expected a folder, GROUP:ARTIFACT:VERSION, or a module of the JDK such as java.xml")
			}
			sources, err := fs.Sub(all, module)
			if err != nil {
				return err
			}
			return unpackSources(dir, sources)
		})
	}
	return &Library{Name: filepath.Base(module) + "-" + filepath.Base(home), Module: module}, fill, nil
}

func withZip(path string, use func(fs.FS) error) error {
	archive, err := zip.OpenReader(path)
	if err != nil {
		return fmt.Errorf("opening %s: %w", path, err)
	}
	return errors.Join(use(archive), archive.Close())
}
