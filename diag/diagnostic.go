package diag

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// A Code names a kind of diagnostic, such as "version-mismatch". Codes are stable, and `batak explain` describes each.
type Code string

// Severity says whether a diagnostic stops the build.
type Severity uint8

// The severities.
const (
	Error Severity = iota
	Warning
)

func (s Severity) String() string {
	if s == Warning {
		return "warning"
	}
	return "error"
}

// A Diagnostic is one problem, with its place where it has one. It is also an error.
type Diagnostic struct {
	Severity Severity
	Code     Code
	Message  string
	Source   *Source // nil where the problem is in no file
	Span     Span
	Notes    []string // every line under the message, in order: plain notes, related places, and help after "help: "

	Help     []string  // what to do, without the label
	Related  []Related // the other places that the notes name
	Releases []Release // the releases that the message is about
	Fixes    []Fix     // alternatives: at most one is to be applied
}

// Errorf returns an error at span in src, which may be nil.
func Errorf(code Code, src *Source, span Span, format string, args ...any) *Diagnostic {
	return &Diagnostic{Code: code, Message: fmt.Sprintf(format, args...), Source: src, Span: span}
}

// Warningf returns a warning at span in src, which may be nil.
func Warningf(code Code, src *Source, span Span, format string, args ...any) *Diagnostic {
	d := Errorf(code, src, span, format, args...)
	d.Severity = Warning
	return d
}

// Notef adds a note to d, and returns d.
func (d *Diagnostic) Notef(format string, args ...any) *Diagnostic {
	d.Notes = append(d.Notes, fmt.Sprintf(format, args...))
	return d
}

// Helpf adds a note that says what to do, and returns d.
func (d *Diagnostic) Helpf(format string, args ...any) *Diagnostic {
	advice := fmt.Sprintf(format, args...)
	d.Help = append(d.Help, advice)
	d.Notes = append(d.Notes, helpNote(advice))
	return d
}

// Error returns the place and the message on one line.
func (d *Diagnostic) Error() string {
	if d.Source == nil {
		return d.Message
	}
	line, column := d.Source.Position(d.Span.Start)
	return fmt.Sprintf("%s:%d:%d: %s", d.Source.Name, line, column, d.Message)
}

// A List is the diagnostics of one run. It is also an error.
type List []*Diagnostic

// Add appends d to the list, and returns d so that notes can follow.
func (l *List) Add(d *Diagnostic) *Diagnostic {
	*l = append(*l, d)
	return d
}

// HasErrors reports whether the list holds anything worse than a warning.
func (l List) HasErrors() bool {
	return slices.ContainsFunc(l, func(d *Diagnostic) bool { return d.Severity == Error })
}

// Err returns the list as an error, or nil if it holds only warnings.
func (l List) Err() error {
	if l.HasErrors() {
		return l
	}
	return nil
}

// Sort puts the list in source order: by file name, then by position.
func (l List) Sort() {
	slices.SortStableFunc(l, func(a, b *Diagnostic) int {
		return cmp.Or(cmp.Compare(a.fileName(), b.fileName()), cmp.Compare(a.Span.Start, b.Span.Start))
	})
}

// Error returns each diagnostic on a line of its own.
func (l List) Error() string {
	lines := make([]string, len(l))
	for i, d := range l {
		lines[i] = d.Error()
	}
	return strings.Join(lines, "\n")
}

func (d *Diagnostic) fileName() string {
	if d.Source == nil {
		return ""
	}
	return d.Source.Name
}
