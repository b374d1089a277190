package calculi

import "github.com/batak-lang/batak/diag"

// A Build holds the releases of one project. Each is checked from its own sources against the stored interfaces of
// those below it, never against their sources. It is safe for concurrent use.
//
// Before a release is checked, each release that it depends on, directly or not, must have been given to AddInterface
// or Check.
type Build interface {
	// AddInterface makes a stored interface what other releases see of r. Anything wrong with the text is reported
	// by the Check of a release that needs it.
	AddInterface(r Release, stored *diag.Source)
	// Check checks a release from its sources. Unless r has an interface already, it also gives r's dependents one.
	// A file whose name is main, with the language's extension, may end with an expression.
	Check(r Release, sources []*diag.Source) Result
	// Link returns the program whose final expression is that of the release root. Every release of it must have
	// been given to Check, and found good. The error is a *[diag.Diagnostic] or a [diag.List].
	Link(root ID) (Program, error)
}

// An ID names a release within a build, which holds at most one release of each major of a package.
type ID struct {
	Package string
	Major   int
}

// A Release describes one release and its place in a build.
type Release struct {
	ID
	Version      string // for messages: "1.2.0"
	Through      string // for messages: the chain that brings the release in, "App -> Education 1.0.0"; "" for the root
	Dependencies []ID   // the direct ones
}

// A Result is the outcome of checking a release.
type Result struct {
	// Interface is the text to store for the release. It is empty after errors, in the release or below it.
	Interface string
	// Diagnostics are in source order. A fault in a stored interface is the same pointer in each Result that it affects.
	Diagnostics diag.List
}

// A Stored is the interface of a release, as [Result.Interface] gave it.
type Stored struct {
	ID
	Text *diag.Source
}

// An API is the interface of a release, with those of all that it depends on, directly or not.
type API struct {
	Stored
	Dependencies []Stored
}

// A Change is one difference between two interfaces.
type Change struct {
	Breaking      bool   // it can break a dependent of the earlier interface
	Member        string // "Shape", "Shape.side" or "Shape.scale(Object)"
	Description   string // "removed"
	Before, After string // the member's entries; empty on the side that lacks it
}
