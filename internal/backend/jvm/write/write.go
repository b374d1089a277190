// Package write turns checked code into class files, as `javac -g` would write them wherever a program can tell.
//
// The unit of work is a nest: a top-level class with every class within it. What is written for a nest depends on its
// own code and on the declarations that it uses, and on nothing else, so nests are written in any order and in parallel.
// The classes of a nest stay open until all its code is written, since code in one may ask for a member in another.
//
// The files code*.go write the bodies of methods, annot*.go the annotations, and the others the declarations.
package write

import (
	"sync"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/backend/link"
	"github.com/batak-lang/batak/internal/backend/lower"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A Config says what to write.
type Config struct {
	Program    *lower.Program
	Namespace  func(types.ReleaseID, string) string // the Java package that holds a namespace of a release
	Compiled   func(types.ReleaseID) bool           // whether a release is a jar, whose classes are named already; nil if none is
	Version    int                                  // the major version of the class files
	Parameters bool                                 // record the names of all parameters, as javac's -parameters does

	// Shown gives the package by which users know a namespace. It is nil if none differs from that on the JVM.
	Shown func(types.ReleaseID, string) string
}

// A Writer writes the classes of one program. It is safe for concurrent use.
type Writer struct {
	*link.Linker
	config   Config
	packages sync.Map // place -> string

	mu   sync.Mutex
	idle []*desk
}

// New returns a writer. It reads nothing yet.
func New(config Config) *Writer {
	return &Writer{Linker: config.Program.Linker, config: config}
}

// Class writes a top-level class and every class within it. Where a limit of the class file is passed, it returns
// only the errors.
func (w *Writer) Class(top typed.Class) ([]jar.File, diag.List) {
	n := w.newNest(top.Source())
	defer n.release()
	if n.open(n.unit.Lower(top)); len(n.report) > 0 {
		return nil, n.report
	}
	declared := n.classes                      // the helper may join them
	if n.before(java11) && len(declared) > 1 { // a loan may change the flags of a constructor
		n.openLedger()
	}
	for _, k := range declared {
		k.writeMembers()
	}
	for _, k := range declared {
		k.writeAccessors()
	}
	n.writeHelper()
	return n.finish()
}

// A desk holds what one goroutine keeps from nest to nest: buffers, and what it has spelled already.
// Nothing in it may change what is written.
type desk struct {
	spellings       map[*types.Class]*spelling
	methodSpellings map[*types.Method]methodSpelling
	texts           map[string]string
	text            []byte
	bench           bench
	pools           []*classfile.Builder // not in use
	serials         int                  // the classes opened so far
	synthetic       asm.Method           // for the methods that have no source
}

func (w *Writer) takeDesk() *desk {
	w.mu.Lock()
	defer w.mu.Unlock()
	if last := len(w.idle) - 1; last >= 0 {
		d := w.idle[last]
		w.idle = w.idle[:last]
		return d
	}
	return &desk{spellings: map[*types.Class]*spelling{}, methodSpellings: map[*types.Method]methodSpelling{}, texts: map[string]string{}}
}

func (w *Writer) leaveDesk(d *desk) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.idle = append(w.idle, d)
}

func (d *desk) takePool() *classfile.Builder {
	last := len(d.pools) - 1
	if last < 0 {
		return classfile.NewBuilder()
	}
	pool := d.pools[last]
	d.pools = d.pools[:last]
	pool.Reset()
	return pool
}
