package classlib

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
)

// A JDK is the class files of an installed JDK. It is a Source, and safe for concurrent use.
type JDK struct {
	home     string
	identity string
	packages map[string]directory       // by internal name: "java/util"
	exports  map[string]func() []string // by module

	exportsAll bool // it is of a Java without modules
}

type opener func() ([]byte, error)

// A directory is the class files that a module holds in one package, by their names without the extension.
type directory struct {
	module, name string
	files        func() map[string]opener
}

// An index holds the directories of each module.
type index map[string][]directory

func (x index) add(module, name string, files func() map[string]opener) {
	x[module] = append(x[module], directory{module, name, sync.OnceValue(files)})
}

// OpenJDK indexes the JDK in home, from lib/modules or else from jmods. Its files stay open while it is in use.
func OpenJDK(home string) (*JDK, error) {
	path := filepath.Join(home, "lib", "modules")
	found, err := openImage(path)
	if err != nil {
		jmods := filepath.Join(home, "jmods")
		path = filepath.Join(jmods, "java.base.jmod")
		var fallback error
		if found, fallback = readJmods(jmods); fallback != nil {
			return nil, fmt.Errorf("cannot read the classes of the JDK in %s: lib/modules: %w; jmods: %w", home, err, fallback)
		}
	}
	j := newJDK(home, found)
	if !j.Exports("java/lang") {
		return nil, fmt.Errorf("cannot read the classes of the JDK in %s: it has no java.lang", home)
	}
	j.identity, err = identify(home, path)
	return j, err
}

func newJDK(home string, found index) *JDK {
	j := &JDK{home: home, packages: map[string]directory{}, exports: map[string]func() []string{}}
	for module, directories := range found {
		for _, d := range directories {
			if d.name == "" {
				j.exports[module] = sync.OnceValue(d.exports)
			} else if module != "packages" && module != "modules" { // an image's tables of contents
				j.packages[d.name] = d
			}
		}
	}
	return j
}

func openImage(path string) (index, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	var found index
	info, err := file.Stat()
	if err == nil {
		found, err = readImage(file, info.Size())
	}
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return found, nil
}

func identify(home, classes string) (string, error) {
	info, err := os.Stat(classes)
	if err != nil {
		return "", err
	}
	release, _ := os.ReadFile(filepath.Join(home, "release")) // not every JDK has one
	sum := sha256.Sum256(fmt.Appendf(release, "\x00%d %d", info.Size(), info.ModTime().UnixNano()))
	return fmt.Sprintf("%x", sum[:16]), nil
}

// exports returns the packages that a module exports to all, given its top directory.
func (d directory) exports() []string {
	open := d.files()["module-info"]
	if open == nil || strings.HasPrefix(d.module, "jdk.incubator.") { // java leaves those modules out unless asked
		return nil
	}
	data, err := open()
	if err != nil {
		return nil
	}
	return exportedPackages(data)
}

// Identity returns a text that changes when the JDK is replaced or updated.
func (j *JDK) Identity() string { return j.identity }

// Read implements Source. It finds every class, exported or not.
func (j *JDK) Read(name string) ([]byte, error) {
	pkg, base := split(name)
	if d, ok := j.packages[pkg]; ok {
		if open := d.files()[base]; open != nil {
			return open()
		}
	}
	return nil, nil
}

// Exports implements Source.
func (j *JDK) Exports(pkg string) bool {
	d, ok := j.packages[pkg]
	return ok && (j.exportsAll || j.exports[d.module] != nil && slices.Contains(j.exports[d.module](), pkg))
}

// TopLevel implements Source. In the JDK, only the names of nested classes have a dollar sign.
func (j *JDK) TopLevel() (names []string) {
	for pkg, d := range j.packages {
		if j.Exports(pkg) {
			for base := range d.files() {
				if !strings.ContainsAny(base, "$-") {
					names = append(names, pkg+"/"+base)
				}
			}
		}
	}
	return names
}
