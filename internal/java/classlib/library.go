// Package classlib shows class files to the checker as a types.Library: those of an installed JDK, of an older
// Java that the JDK describes (history.go), or of a jar, alone or among others (classpath.go).
//
// A class is read in three steps, each when it is first needed. Its file is parsed and admitted; its symbol is made,
// with those of its member classes; and its header is resolved, and its members name by name. The first two steps hold
// the library's lock and ask for no header, so no load waits for itself.
//
// Admission works on names alone, and keeps out whatever the JVM could not load or the checker could not survive:
// a class with a missing supertype, or one on a cycle. To everything else, a class that is kept out does not exist.
// A generic signature that Java has no words for is no fault, since the JVM ignores signatures: the descriptor counts.
package classlib

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/types"
)

// A Source holds class files. Its names are the JVM's: "java/util/Map$Entry", and "java/util" for a package.
type Source interface {
	// Read returns a class file, or nil if there is none.
	Read(name string) ([]byte, error)
	// Exports reports whether code elsewhere may name the classes of a package.
	Exports(pkg string) bool
	// TopLevel lists the top-level classes of those packages, in any order.
	TopLevel() []string
}

// Config describes a Library.
type Config struct {
	Universe *types.Universe // it must hold the Java library before a header is loaded
	Release  types.ReleaseID
	Source   Source
	// Others, unless it is nil, returns the libraries in which to look, in order, for a class that the source lacks.
	Others func() []types.Library
	// Spellable, unless it is nil, says which names to keep. Its first argument says what kind of name it is.
	Spellable func(kind NameKind, name string) bool
	// HidePreviews leaves the JDK's preview APIs without names. Such a class can still be a supertype of another.
	HidePreviews bool
	// HidesPackageFields leaves out the fields that have package access, as an interface does.
	HidesPackageFields bool
	// Report is told of each damaged class, from any goroutine. It must not use the library.
	Report func(error)
}

// A NameKind says what a name is of.
type NameKind uint8

// The kinds of name.
const (
	NamespaceName NameKind = iota // with dots; empty for the unnamed package
	TypeName
	MemberName
)

// A Library is a Source as a types.Library.
type Library struct {
	config Config
	ids    func() []types.ClassID

	supplier func(name string) *Library // nil unless it is on a ClassPath

	mu      *sync.Mutex
	classes map[string]*class // nil for one that is missing or kept out
	parser  classfile.Parser

	foundMu sync.RWMutex               // apart from mu, so that an answer given before waits for no file
	found   map[[2]string]*types.Class // the answers of Class
}

// maxHeight limits a chain of supertypes and enclosing classes.
const maxHeight = 256

// New returns a library that has read nothing yet.
func New(config Config) *Library {
	l := &Library{config: config, mu: new(sync.Mutex), classes: map[string]*class{}, found: map[[2]string]*types.Class{}}
	l.ids = sync.OnceValue(func() (ids []types.ClassID) {
		for _, name := range slices.Sorted(slices.Values(config.Source.TopLevel())) {
			ids = append(ids, l.id(name))
		}
		return slices.Clip(ids)
	})
	return l
}

// Class implements types.Library.
func (l *Library) Class(namespace, name string) *types.Class {
	key := [2]string{namespace, name}
	l.foundMu.RLock()
	c, known := l.found[key]
	l.foundMu.RUnlock()
	if !known {
		c = l.find(namespace, name)
		l.foundMu.Lock()
		l.found[key] = c
		l.foundMu.Unlock()
	}
	return c
}

func (l *Library) find(namespace, name string) *types.Class {
	if !l.HasNamespace(namespace) {
		return nil
	}
	if namespace != "" {
		name = strings.ReplaceAll(namespace, ".", "/") + "/" + name
	}
	if c := l.own(name); c != nil && !c.nested && !c.preview {
		return c.symbol
	}
	return nil
}

// HasNamespace implements types.Library.
func (l *Library) HasNamespace(namespace string) bool {
	return l.config.Source.Exports(strings.ReplaceAll(namespace, ".", "/"))
}

// ClassIDs implements types.Library. It may list a class that is kept out.
func (l *Library) ClassIDs() []types.ClassID { return l.ids() }

func split(name string) (pkg, base string) {
	i := strings.LastIndexByte(name, '/')
	return name[:max(i, 0)], name[i+1:]
}

func (l *Library) id(name string) types.ClassID {
	pkg, base := split(name)
	return types.ClassID{Release: l.config.Release, Namespace: strings.ReplaceAll(pkg, "/", "."), Name: base}
}

func (l *Library) spellable(kind NameKind, name string) bool {
	return l.config.Spellable == nil || l.config.Spellable(kind, name)
}

func (l *Library) damaged(name string, err error) {
	l.config.Report(fmt.Errorf("the class file %q cannot be used: %w", name+".class", err))
}

// resolve returns the class that a class file means by a name, or nil.
func (l *Library) resolve(name string) *types.Class {
	if c := l.home(name).own(name); c != nil {
		return c.symbol
	}
	return l.foreign(name)
}

// own returns a class of the source, with its symbol, or nil.
func (l *Library) own(name string) *class {
	l.mu.Lock()
	defer l.mu.Unlock()
	c := l.admit(name, 0)
	if c == nil {
		return nil
	}
	top := c
	for top.outer != nil {
		top = top.outer
	}
	if top.symbol == nil {
		top.enter()
	}
	return c
}

// foreign finds a class in the other libraries, unless the source has a file of that name.
func (l *Library) foreign(name string) *types.Class {
	if data, _ := l.config.Source.Read(name); data != nil || l.config.Others == nil {
		return nil
	}
	id := l.id(name)
	for _, other := range l.config.Others() {
		for end := 1; end <= len(id.Name); end++ {
			if end == len(id.Name) || id.Name[end] == '$' {
				if c := within(other.Class(id.Namespace, id.Name[:end]), id.Name); c != nil {
					return c
				}
			}
		}
	}
	return nil
}

// within finds a binary name among c and its member classes.
func within(c *types.Class, name string) *types.Class {
	if c == nil || c.ID.Name == name {
		return c
	}
	for _, nested := range c.Nested {
		if found := within(nested, name); found != nil {
			return found
		}
	}
	return nil
}

var errTooHigh = fmt.Errorf("its supertypes and enclosing classes go more than %d deep", maxHeight)

// admit parses a class and those above and round it. It returns nil for one that is missing or kept out.
func (l *Library) admit(name string, depth int) *class {
	c, known := l.classes[name]
	if known {
		if c != nil && c.height == 0 {
			l.damaged(name, errors.New("its supertypes and enclosing classes form a cycle"))
			return nil
		}
		return c
	}
	c, err := l.read(name)
	l.classes[name] = c
	if c != nil {
		switch {
		case depth > maxHeight:
			err = errTooHigh
		case !c.link(depth + 1):
			c = nil
		case c.height > maxHeight:
			err = errTooHigh
		}
	}
	if err != nil {
		l.damaged(name, err)
		c = nil
	}
	l.classes[name] = c
	return c
}

// read returns nil for a class that is missing, or that has no name to be known by.
func (l *Library) read(name string) (*class, error) {
	data, err := l.config.Source.Read(name)
	if data == nil || err != nil {
		return nil, err
	}
	d, err := readDeclaration(&l.parser, data, l.config.HidePreviews)
	if err != nil {
		return nil, err
	}
	if !hasGoodTypeParams(d.signature) {
		d.signature = ""
	}
	switch {
	case d.name != name, d.access.Has(classfile.Synthetic), d.nested && name != d.outerName+"$"+d.simpleName:
		return nil, nil
	case d.super == "" && name != objectName:
		return nil, errors.New("it has no superclass")
	case !l.spellable(NamespaceName, l.id(name).Namespace), !l.spellable(TypeName, d.simpleName), !l.spellsAll(typeVariables(d.signature)):
		return nil, nil
	}
	return &class{declaration: d, library: l}, nil
}
