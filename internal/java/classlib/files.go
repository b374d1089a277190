package classlib

import (
	"strings"

	"github.com/batak-lang/batak/internal/java/classfile"
)

// files is a Source in memory.
type files struct {
	classes  map[string][]byte
	packages map[string]bool
}

// Files returns the classes among the entries of a jar, given by path. It leaves out what the JVM would not load from
// there: the packages under java, and META-INF with its classes for later versions of Java.
func Files(entries map[string][]byte) Source {
	f := files{map[string][]byte{}, map[string]bool{}}
	for path, data := range entries {
		name, ok := strings.CutSuffix(path, ".class")
		if ok && !strings.HasPrefix(name, "java/") && !strings.ContainsAny(name, "-.") {
			pkg, _ := split(name)
			f.classes[name], f.packages[pkg] = append([]byte{}, data...), true
		}
	}
	return f
}

func (f files) Read(name string) ([]byte, error) { return f.classes[name], nil }

func (f files) Exports(pkg string) bool { return f.packages[pkg] }

func (f files) TopLevel() (names []string) {
	var parser classfile.Parser
	for name, data := range f.classes {
		if d, err := readDeclaration(&parser, data); err != nil || !d.nested { // so that loading it reports the fault
			names = append(names, name)
		}
	}
	return names
}
