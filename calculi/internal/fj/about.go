package fj

import (
	"strings"

	"github.com/batak-lang/batak/diag"
)

// A Composite is a type, or a constraint, that is written with other types. A [ClassName] is the smallest part.
type Composite interface{ Parts() []Type }

// Labelled is a release as an argument of a message. It prints as its [Label].
type Labelled ID

func (l Labelled) String() string { return Label(ID(l)) }

// about records in d the releases of the types and labels among a message's arguments, and returns d.
func about(d *diag.Diagnostic, args ...any) *diag.Diagnostic {
	seen := map[Type]bool{} // types share their parts, and written out can be of exponential size
	var visit func(any)
	visit = func(arg any) {
		switch arg := arg.(type) {
		case Labelled:
			if arg.Package != "" {
				d.About(diag.Release{Package: arg.Package, Major: arg.Major})
			}
		case Composite:
			for _, part := range arg.Parts() {
				if !seen[part] {
					seen[part] = true
					visit(part)
				}
			}
		case Nominal:
			visit(Labelled(arg.Class().Release))
		}
	}
	for _, arg := range args {
		visit(arg)
	}
	return d
}

// addVersions completes the releases that diagnostics are about, of which a type knows only the major.
func (s *Scope) addVersions() {
	for _, d := range s.problems {
		for i, r := range d.Releases {
			if known := s.releases[ID{Package: r.Package, Major: r.Major}]; known != nil {
				d.Releases[i].Version = known.Version
			}
		}
	}
}

// respell advises near in place of name. Where d's span ends in the name, the advice comes with its fix.
func respell(d *diag.Diagnostic, name, near string) {
	const advice = "did you mean %s?"
	if d.Source == nil || !strings.HasSuffix(d.Source.Text[d.Span.Start:d.Span.End], name) {
		d.Helpf(advice, near)
		return
	}
	d.Replacef(diag.Span{Start: d.Span.End - int32(len(name)), End: d.Span.End}, near, advice, near)
}
