package jvm

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/internal/java/jar"
)

// longestPath leaves the program's arguments most of the shortest command line, that of Windows: 32,767 characters.
const longestPath = 8000

// A ClassPath is the jars of a program, in the order in which the JVM searches them.
type ClassPath []*jar.Archive

// options returns those that give java the class path.
func (p ClassPath) options(s scratch) ([]string, error) {
	files := make([]string, len(p))
	for i, archive := range p {
		var err error
		if files[i], err = s.locate(archive, i); err != nil {
			return nil, fmt.Errorf("cannot put %s on the class path: %w", archive.Name(), err)
		}
	}
	joined := strings.Join(files, string(os.PathListSeparator))
	if len(joined) <= longestPath {
		return []string{"-cp", joined}, nil
	}
	quoted := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\r", `\r`).Replace(joined)
	return []string{"@" + s.path("arguments")}, s.write("arguments", []byte(`-cp "`+quoted+"\"\n"))
}

// locate returns the absolute path of a jar. A class path has no way to quote its separator, so a jar in a folder
// with one in its name is copied.
func (s scratch) locate(archive *jar.Archive, place int) (string, error) {
	path, err := archive.OnDisk(s.dir)
	if err == nil {
		path, err = filepath.Abs(path)
	}
	if err != nil || !strings.ContainsRune(path, os.PathListSeparator) {
		return path, err
	}
	data, err := archive.Bytes()
	if err != nil {
		return "", err
	}
	name := strconv.Itoa(place) + "/" + filepath.Base(path)
	return s.path(name), s.write(name, data)
}
