package classlib

import (
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jar"
)

// files is a Source in memory.
type files struct {
	classes  map[string]func() ([]byte, error)
	packages map[string]bool
}

// Files returns the classes among the entries of a jar, given by path. It leaves out what the JVM would not load from
// there: the packages under java, and META-INF with its classes for later versions of Java.
func Files(entries map[string][]byte) Source {
	f := files{map[string]func() ([]byte, error){}, map[string]bool{}}
	for path, data := range entries {
		f.add(path, func() ([]byte, error) { return append([]byte{}, data...), nil })
	}
	return f
}

// Packed is [Files] for entries that are unpacked when they are read.
func Packed(entries []jar.Entry) Source {
	f := files{make(map[string]func() ([]byte, error), len(entries)), map[string]bool{}}
	for _, e := range entries {
		f.add(e.Name, e.Unpack)
	}
	return f
}

func (f files) add(path string, read func() ([]byte, error)) {
	if name, ok := jar.ClassName(path); ok && loadable(name) {
		pkg, _ := split(name)
		f.classes[name], f.packages[pkg] = read, true
	}
}

func (f files) Read(name string) ([]byte, error) {
	if read := f.classes[name]; read != nil {
		return read()
	}
	return nil, nil
}

func (f files) Exports(pkg string) bool { return f.packages[pkg] }

func (f files) TopLevel() (names []string) {
	var parser classfile.Parser
	for name, read := range f.classes {
		data, _ := read()                                                             // nothing, which is no class file
		if d, err := readDeclaration(&parser, data, false); err != nil || !d.nested { // so that loading it reports the fault
			names = append(names, name)
		}
	}
	return names
}
