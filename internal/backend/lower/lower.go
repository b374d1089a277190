// Package lower turns checked code into the smaller language that every back end reads.
//
// The lowered tree is made of the nodes of package typed, with these differences:
//
//   - There is no ForEach, no Assert and no Try with Resources. They become loops, ifs and tries, in javac's shapes and
//     on its lines, with Hidden locals.
//   - Every method and field is the declaration, never what an interface lists. The classes in types are left as they
//     are, since they have the declaration's ID.
//   - Wherever a value goes, the erasure of its type is a subtype of the erasure that is wanted there. An Erasure
//     conversion stands where it would not be.
//   - A switch has its Kind and Keys, and a Lambda its Closure.
//
// A body is lowered when it is first asked for, so a run pays only for what it reaches. The checker's tree is never
// changed: a node is copied if something in or under it differs, and else shared.
package lower

import (
	"github.com/batak-lang/batak/internal/backend/link"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A Program lowers the classes of one program. It is safe for concurrent use.
type Program struct{ *link.Linker }

// New returns a program of which nothing is lowered yet.
func New(program *typed.Program) *Program { return &Program{link.New(program)} }

// A Unit holds lowered classes for as long as a back end needs them: those of one top-level class, or of a whole run.
// A unit and its classes are for one goroutine.
type Unit struct {
	*Program

	// NoNestHandles says that a method handle cannot reach the private members of another class. Set it before any use.
	NoNestHandles bool

	classes map[*types.Class]*Class
}

// NewUnit returns an empty unit.
func (p *Program) NewUnit() *Unit { return &Unit{Program: p, classes: map[*types.Class]*Class{}} }

// Lower returns the lowered form of a class, which is the same each time.
func (u *Unit) Lower(code typed.Class) *Class {
	c := u.classes[code.Symbol()]
	if c == nil {
		c = &Class{Class: code, Unit: u}
		u.classes[code.Symbol()] = c
	}
	return c
}

// Find returns a class that the unit has met, or nil. It meets a local or anonymous class, and the members of one, on
// lowering the body that declares it: so before any code that can name it is handed out.
func (u *Unit) Find(symbol *types.Class) *Class { return u.classes[symbol] }
