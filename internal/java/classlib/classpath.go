package classlib

import (
	"strings"
	"sync"

	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
)

// A ClassPath makes libraries that may name one another's classes, even in a cycle. Admission follows supertypes from
// one to the next, so they share one lock. The zero value is ready to use.
type ClassPath struct{ mu sync.Mutex }

// Add is [New] for a library on the class path. Supplier returns the library of the same class path whose class a name
// means in the source's class files, or nil to look among Config.Others. It must not use any of them.
func (p *ClassPath) Add(config Config, supplier func(name string) *Library) *Library {
	l := New(config)
	l.mu, l.supplier = &p.mu, supplier
	return l
}

// home returns the library that is to admit a name in one of l's class files.
func (l *Library) home(name string) *Library {
	if l.supplier != nil {
		if other := l.supplier(name); other != nil {
			return other
		}
	}
	return l
}

// An Indexed is an indexed jar as a Source. It reads no class file to say what it holds.
type Indexed struct {
	View jar.View
	// Hidden reports whether a class is to count as missing, since another library's takes its place.
	Hidden func(name string) bool
}

// loadable leaves out the packages under java, which the JVM takes from no jar, and names such as package-info.
func loadable(name string) bool {
	return !strings.HasPrefix(name, "java/") && !strings.ContainsAny(name, "-.")
}

// Has reports whether there is a file for a class.
func (x Indexed) Has(name string) bool {
	return x.View.HasClass(name) && loadable(name) && !x.Hidden(name)
}

// Read implements [Source].
func (x Indexed) Read(name string) ([]byte, error) {
	if !x.Has(name) {
		return nil, nil
	}
	return x.View.Class(name)
}

// Exports implements [Source].
func (x Indexed) Exports(pkg string) bool { return x.View.HasPackage(pkg) && loadable(pkg+"/") }

// TopLevel implements [Source]. It takes A$B for a member of A wherever there is an A.
func (x Indexed) TopLevel() (names []string) {
	for _, name := range x.View.Classes() {
		end := strings.LastIndexByte(name, '$')
		if nested := end > 0 && end < len(name)-1 && x.View.HasClass(name[:end]); !nested && loadable(name) && !x.Hidden(name) {
			names = append(names, name)
		}
	}
	return names
}

// Named lists the classes that may have a simple name, far faster than a search of ClassIDs would.
func (l *Library) Named(name string) (ids []types.ClassID) {
	if x, ok := l.config.Source.(Indexed); ok {
		for _, class := range x.View.ClassesNamed(name) {
			ids = append(ids, l.id(class))
		}
		return ids
	}
	for _, id := range l.ClassIDs() {
		if id.Name == name {
			ids = append(ids, id)
		}
	}
	return ids
}
