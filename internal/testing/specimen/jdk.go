package specimen

import (
	"fmt"
	"io/fs"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/jar"
)

// fromJDK takes a module of the JDK whose javac is on the PATH. Its exported packages are left out: batak would move a
// second copy of those to another namespace, as it does for any two releases. The rest is most of a large module.
func fromJDK(module string) (*Library, func(string) error, error) {
	javac, err := exec.LookPath("javac")
	if err == nil {
		javac, err = filepath.EvalSymlinks(javac)
	}
	if err != nil {
		return nil, nil, err
	}
	j := jdk(filepath.Dir(filepath.Dir(javac)))
	fill := func(dir string) error { return j.unpack(module, dir) }
	return &Library{Name: filepath.Base(module) + "-" + filepath.Base(string(j)), Module: module}, fill, nil
}

// A jdk is the folder of an installed JDK.
type jdk string

func (j jdk) path(folder, file string) string { return filepath.Join(string(j), folder, file) }

// A descriptor is what a module says of itself.
type descriptor struct {
	requires, exports []string
	lends             map[string][]string // to each module, the packages that it does not export to all
}

func (j jdk) describe(module string) (descriptor, error) {
	d := descriptor{lends: map[string][]string{}}
	output, err := exec.Command(j.path("bin", "java"), "--describe-module", module).Output()
	if err != nil {
		return d, fmt.Errorf("%q is not a folder, GROUP:ARTIFACT:VERSION, or a module of the JDK such as java.xml: %w", module, err)
	}
	for line := range strings.Lines(string(output)) {
		switch words := strings.Fields(line); {
		case strings.HasPrefix(line, "requires "):
			d.requires = append(d.requires, words[1])
		case strings.HasPrefix(line, "exports "):
			d.exports = append(d.exports, words[1])
		case strings.HasPrefix(line, "qualified exports "): // PACKAGE to MODULE…
			for _, friend := range words[4:] {
				d.lends[friend] = append(d.lends[friend], words[2])
			}
		}
	}
	return d, nil
}

// unpack writes a module's sources. The packages that other modules export to it alone become a dependency, since
// batak shows no program those.
func (j jdk) unpack(module, dir string) error {
	d, err := j.describe(module)
	if err != nil {
		return err
	}
	err = withZip(j.path("lib", "src.zip"), func(all fs.FS) error {
		sources, err := fs.Sub(all, module)
		if err != nil {
			return err
		}
		return unpackSources(dir, sources, d.exports...)
	})
	if err != nil {
		return err
	}
	for _, lender := range d.requires {
		if err := j.borrow(lender, module, filepath.Join(dir, "deps", lender+".jar")); err != nil {
			return err
		}
	}
	return nil
}

// borrow writes a jar of what one module lends to another, if there is anything.
func (j jdk) borrow(lender, borrower, to string) error {
	d, err := j.describe(lender)
	if err != nil || len(d.lends[borrower]) == 0 {
		return err
	}
	var lent []jar.File
	err = withZip(j.path("jmods", lender+".jmod"), func(files fs.FS) error {
		return eachFile(files, func(name string, data []byte) error {
			if name, ok := strings.CutPrefix(name, "classes/"); ok && slices.Contains(d.lends[borrower], packageOf(name)) {
				lent = append(lent, jar.File{Name: name, Data: data})
			}
			return nil
		})
	})
	if err != nil {
		return err
	}
	return WriteJar(to, lent)
}

func packageOf(file string) string { return strings.ReplaceAll(path.Dir(file), "/", ".") }

// WriteJar writes a jar, and the folders above it.
func WriteJar(to string, files []jar.File) error {
	data, err := jar.Encode(files)
	if err != nil {
		return err
	}
	return writeFile(to, data)
}
