// Package message makes the checker's diagnostics, so that each lists the releases that its message names.
//
// The releases are taken from the arguments as they are printed: types, classes, members and releases. So pass those
// themselves, and not their names. Where a part of a message is worded beforehand, a [Phrase] carries them along.
package message

import (
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

// Errorf is [diag.Errorf], about the releases of its arguments.
func Errorf(code diag.Code, src *diag.Source, span diag.Span, format string, args ...any) *diag.Diagnostic {
	return About(diag.Errorf(code, src, span, format, args...), args...)
}

// About records in d the releases of subjects, which are as the arguments of [Errorf], and returns d.
func About(d *diag.Diagnostic, subjects ...any) *diag.Diagnostic {
	for _, c := range As("", subjects...).classes {
		if id := c.Release; id.Versioned() {
			d.About(diag.Release{Package: id.Package, Major: id.Major})
		}
	}
	return d
}

// A Phrase is a part of a message, which remembers what it names.
type Phrase struct {
	text    string
	classes []types.ClassID // a release by itself has no Name
}

// Sprintf returns a phrase that names its arguments.
func Sprintf(format string, args ...any) Phrase { return As(fmt.Sprintf(format, args...), args...) }

// As returns a phrase in which text stands for the subjects.
func As(text string, subjects ...any) Phrase {
	p := Phrase{text: text}
	for _, subject := range subjects {
		p.add(subject)
	}
	return p
}

// Types returns a phrase that lists the types.
func Types(ts []types.Type) Phrase { return As(types.TypeList(ts), ts) }

func (p Phrase) String() string { return p.text }

// Names reports whether c is among what the phrase names, by itself or before a member class.
func (p Phrase) Names(c *types.Class) bool { return slices.Contains(p.classes, c.ID) }

func (p *Phrase) add(subject any) {
	switch s := subject.(type) {
	case Phrase:
		p.classes = append(p.classes, s.classes...)
	case types.ReleaseID:
		p.classes = append(p.classes, types.ClassID{Release: s})
	case *types.Class:
		for ; s != nil; s = s.Enclosing {
			p.classes = append(p.classes, s.ID)
		}
	case *types.Field:
		p.add(s.Owner)
	case *types.Method:
		p.add(s.Owner)
		p.add(s.Params)
	case types.Type:
		p.add([]types.Type{s})
	case []types.Type:
		p.add(types.Shown(s))
	case []*types.Method:
		for _, m := range s {
			p.add(m)
		}
	case []*types.Class:
		for _, c := range s {
			p.add(c)
		}
	}
}

// DidYouMean advises near in place of name. Where d's span ends in the name, the advice comes with its fix.
func DidYouMean(d *diag.Diagnostic, name, near string) {
	const advice = "did you mean %s?"
	if d.Source == nil || !strings.HasSuffix(d.Source.Text[d.Span.Start:d.Span.End], name) {
		d.Helpf(advice, near)
		return
	}
	d.Replacef(diag.Span{Start: d.Span.End - int32(len(name)), End: d.Span.End}, near, advice, near)
}
