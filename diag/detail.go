package diag

import (
	"fmt"
	"slices"
)

// A Related is another place that bears on a diagnostic, such as the first of two declarations.
type Related struct {
	Source  *Source
	Span    Span
	Message string
}

// A Release is one major of a package, as far as the reporter knows it.
type Release struct {
	Package string `json:"package"`
	Major   int    `json:"major"`
	Version string `json:"version,omitempty"` // empty where only the major is known
}

// A Fix is a mechanical change that removes the problem. Its edits do not overlap, and are applied together.
type Fix struct {
	Title string
	Edits []Edit
}

// An Edit replaces a span of a source with text. An empty span inserts, and empty text deletes.
type Edit struct {
	Source *Source
	Span   Span
	Text   string
}

// Relatef adds a note about span in src, records that place with the note's text, and returns d.
func (d *Diagnostic) Relatef(src *Source, span Span, format string, args ...any) *Diagnostic {
	message := fmt.Sprintf(format, args...)
	d.Notes = append(d.Notes, message)
	if src != nil {
		d.Related = append(d.Related, Related{src, span, message})
	}
	return d
}

// About records that d concerns the releases, each once, and returns d.
func (d *Diagnostic) About(releases ...Release) *Diagnostic {
	for _, r := range releases {
		if !slices.Contains(d.Releases, r) {
			d.Releases = append(d.Releases, r)
		}
	}
	return d
}

// Offer adds a fix, and returns d. It adds no note: only tools see the title.
func (d *Diagnostic) Offer(title string, edits ...Edit) *Diagnostic {
	d.Fixes = append(d.Fixes, Fix{title, edits})
	return d
}

// Replacef adds help as Helpf does, with the fix that follows it: to replace span, in d's source, with text.
// It returns d.
func (d *Diagnostic) Replacef(span Span, text, format string, args ...any) *Diagnostic {
	d.Helpf(format, args...)
	if d.Source == nil {
		return d
	}
	return d.Offer(d.Help[len(d.Help)-1], Edit{d.Source, span, text})
}

// DropHelp removes all help, and so the fixes too, for a reader who cannot follow it. It returns d.
func (d *Diagnostic) DropHelp() *Diagnostic {
	d.Notes = slices.DeleteFunc(slices.Clone(d.Notes), d.isHelp)
	d.Help, d.Fixes = nil, nil
	return d
}

// DropNotes removes every note, related place, help and fix, and returns d.
func (d *Diagnostic) DropNotes() *Diagnostic {
	d.Notes, d.Related, d.Help, d.Fixes = nil, nil, nil, nil
	return d
}

const helpLabel = "help:"

// helpNote returns the entry of Notes that stands for an entry of Help.
func helpNote(advice string) string { return helpLabel + " " + advice }

// isHelp reports whether note stands for an entry of d.Help. A note that merely starts like one, as a user's text may, does not.
func (d *Diagnostic) isHelp(note string) bool {
	return slices.ContainsFunc(d.Help, func(advice string) bool { return note == helpNote(advice) })
}
