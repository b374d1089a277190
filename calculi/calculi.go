// Package calculi is the interface to batak's calculi: small languages that follow a paper rule for rule. Each is a
// package below this one whose New returns a [Language].
//
// A program goes from text to a [File], which has parsed, and then to a [Program], which has checked. Only a Program
// can be stepped, run or derived. A project takes the other road, a [Build], which checks one release at a time.
//
// Rules have their paper's names wherever they appear: in a [Step], in a [Derivation] and in a diagnostic.
//
// The interfaces here are for calling. Only the packages below this one implement them, and they may gain methods.
package calculi

import "github.com/batak-lang/batak/diag"

// A Language is one calculus. It is safe for concurrent use.
type Language interface {
	// Name returns the name that a manifest gives the language: "core".
	Name() string
	// Extension returns how the names of its source files end: ".batak".
	Extension() string
	// Parse reads a whole program in one file. The File is nil if there are errors.
	Parse(src *diag.Source) (File, diag.List)
	// NewBuild returns an empty build.
	NewBuild() Build
	// Compare lists the changes from one interface of a package to another, sorted by member. They may be of
	// different majors. The error is a [diag.List] of the faults in the stored texts.
	Compare(before, after API) ([]Change, error)
}

// A File is a whole program that has parsed.
type File interface {
	// Check typechecks the program. The diagnostics are in source order, and the Program is nil if they hold an error.
	Check() (Program, diag.List)
}

// Check parses and checks a whole program in one file. The Program is nil if there are errors.
func Check(lang Language, src *diag.Source) (Program, diag.List) {
	file, problems := lang.Parse(src)
	if file == nil {
		return nil, problems
	}
	program, more := file.Check()
	problems = append(problems, more...)
	problems.Sort()
	return program, problems
}
