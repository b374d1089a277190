package diag

import (
	"fmt"
	"strconv"
	"strings"
)

// A Format is a way to print diagnostics.
type Format uint8

// The formats.
const (
	Plain Format = iota // the message, the source line with the span marked, and the notes
	Color               // the same, with a terminal's escape sequences
	JSON                // one object on one line
)

// Render returns d in the given format, ending in a newline. Control characters in the source, the file's name and the
// message are escaped, so the result is safe to send to a terminal.
func (d *Diagnostic) Render(f Format) string {
	if f == JSON {
		return d.json()
	}
	p := printer{color: f == Color, accent: red}
	if d.Severity == Warning {
		p.accent = yellow
	}
	p.headline(d)
	margin := " "
	if d.Source != nil {
		margin = p.place(d.Source, d.Span)
	}
	for _, note := range d.Notes {
		p.note(margin, note, d.isHelp(note))
	}
	return p.out.String()
}

// A style is the parameters of an ANSI "select graphic rendition" sequence.
type style string

const (
	bold   style = "1"
	red    style = "1;31"
	yellow style = "1;33"
	blue   style = "1;34"
)

type printer struct {
	out    strings.Builder
	color  bool
	accent style // of the severity and the marks
}

func (p *printer) paint(s style, text string) string {
	if !p.color {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

func (p *printer) headline(d *Diagnostic) {
	label := d.Severity.String()
	if d.Code != "" {
		label += "[" + string(d.Code) + "]"
	}
	fmt.Fprintf(&p.out, "%s%s\n", p.paint(p.accent, label), p.paint(bold, ": "+hanging(d.Message, "    ")))
}

// place prints where span is and the line that it starts on. It returns blanks as wide as the line's number.
func (p *printer) place(src *Source, span Span) (margin string) {
	line, column := src.Position(span.Start)
	number := strconv.Itoa(line)
	margin = strings.Repeat(" ", len(number))
	bar := p.paint(blue, margin+" |")
	e := excerptOf(src, line, span)

	fmt.Fprintf(&p.out, "%s%s %s:%d:%d\n", margin, p.paint(blue, "-->"), Printable(src.Name), line, column)
	fmt.Fprintln(&p.out, bar)
	fmt.Fprintln(&p.out, strings.TrimRight(p.paint(blue, number+" |")+" "+e.text, " "))
	fmt.Fprintf(&p.out, "%s %s%s\n", bar, strings.Repeat(" ", e.indent), p.paint(p.accent, strings.Repeat("^", e.marks)))
	return margin
}

func (p *printer) note(margin, note string, help bool) {
	note = hanging(note, margin+"   ")
	if help {
		note = p.paint(bold, helpLabel) + note[len(helpLabel):]
	}
	fmt.Fprintf(&p.out, "%s %s %s\n", margin, p.paint(blue, "="), note)
}

// hanging indents each line of text but the first, so that none can pass for the start of another diagnostic.
func hanging(text, indent string) string {
	lines := strings.Split(strings.TrimRight(text, "\n"), "\n")
	for i, line := range lines {
		lines[i] = Printable(line)
	}
	return strings.Join(lines, "\n"+indent)
}
