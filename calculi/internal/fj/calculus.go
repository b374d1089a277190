// Package fj is what the calculi share: Featherweight Java (Igarashi, Pierce and Wadler) inside versioned packages.
//
// A back end fills in a [Calculus], and so holds only what its paper adds. The work is divided as follows.
//
//   - Syntax. A [Parser] reads packages, classes and the five terms, and offers each place to the [Grammar] first.
//   - Names. Every class name that is written becomes a [Ref], and all are resolved before a typing rule runs.
//   - Tables. A release has a [Table] of its classes, and another of what it exports. A [Scope] shows the first for
//     its own release and the second for every other, so that no rule can see too much.
//   - Terms. A [Term] gives its parts and says how many are evaluated first. Substitution, evaluation contexts and
//     printing are written once in those words, so a new form of term or value needs no change here.
//   - Evaluation. One machine serves running and stepping, and asks the [Semantics] to contract each redex.
//   - Rules. A [Judge] and a [Reducer] hold the rules of Featherweight Java and of the primitive types, under the
//     names that a paper gives them. A back end handles its own forms, and passes them the rest.
//   - Interfaces. A calculus that exports everything stores its [Outlines].
package fj

import (
	"sync"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/diag"
)

// A Calculus describes one back end.
type Calculus struct {
	Name, Extension string
	Grammar         Grammar
	Rules           Rules
	Storage         Storage
	Acyclic         string // the paper's name for the rule against cyclic inheritance, if it has one
}

// Rules are the judgements of a calculus. They run only on a release whose names all resolve, and whose inheritance
// has no cycle. They may record in a term what they resolved, but only the first time that they meet it.
type Rules interface {
	// Declarations checks the declarations of the scope's release.
	Declarations(s *Scope)
	// Exports checks and returns what other releases see of the scope's release. It is nil after errors.
	Exports(s *Scope) *Table
	// Expression returns the least type of a closed term, or nil after errors.
	Expression(s *Scope, t Term) Type
	// Subtype reports whether sub is super or below it.
	Subtype(s *Scope, sub, super Type) bool
	// Start returns the semantics for one evaluation, which may therefore hold a store or a cache.
	Start(s *Scope) Semantics
}

// Storage is the stored form of a calculus's interfaces.
type Storage interface {
	// Print returns the text that follows the line with the format's number.
	Print(id ID, exports *Table) string
	// Parse reads that text back.
	Parse(p *Parser, id ID) *Table
	// Entries lists all that a dependent can rely on in a declaration, inherited members included. The first entry
	// stands for the declaration itself, and its Key, or else its Member, tells it from the others.
	Entries(s *Scope, d Decl) []Entry
}

// Language returns the calculus as its users see it.
func (c *Calculus) Language() calculi.Language { return language{c} }

type language struct{ calculus *Calculus }

func (l language) Name() string      { return l.calculus.Name }
func (l language) Extension() string { return l.calculus.Extension }

func (l language) NewBuild() calculi.Build {
	return &build{calculus: l.calculus, nodes: map[ID]*node{}}
}

func (l language) Parse(src *diag.Source) (calculi.File, diag.List) {
	parsed, problems := parseFile(l.calculus, src)
	if problems.HasErrors() {
		return nil, problems
	}
	return file(sync.OnceValues(func() (calculi.Program, diag.List) { return checkFile(l.calculus, parsed) })), problems
}

// A file is checked only once, because checking writes into its terms.
type file func() (calculi.Program, diag.List)

func (f file) Check() (calculi.Program, diag.List) { return f() }
