package manifest

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
)

// A splice replaces a span of the text.
type splice struct {
	diag.Span
	text string
}

func replacing(start, end int, text string) splice {
	return splice{diag.Span{Start: int32(start), End: int32(end)}, text}
}

func inserting(at int, text string) splice { return replacing(at, at, text) }

// A layout is a valid TOML text with its outline. It works out the splices that add or drop a statement in the style
// of those around it, and knows nothing of manifests.
type layout struct {
	outliner
	root *place
}

func layoutOf(text string) *layout {
	l := &layout{outliner: outliner{text: text, forEditing: true}}
	l.root = l.document()
	return l
}

// last returns the last statement that matches, or nil.
func (l *layout) last(matches func(statement) bool) *statement {
	for i, s := range slices.Backward(l.statements) {
		if matches(s) {
			return &l.statements[i]
		}
	}
	return nil
}

// definition returns nil for a table that is only implied by dotted keys, or by the headers of the tables in it.
func (l *layout) definition(p *place) *statement {
	return l.last(func(s statement) bool { return s.target == p })
}

// lastPart returns the last of the statements that make up p, taking a value in brackets as a whole.
func (l *layout) lastPart(p *place) *statement {
	return l.last(func(s statement) bool { return s.target.within(p) })
}

// addPair adds `key = value` at the end of a table. It returns nil if the table has no place for one.
func (l *layout) addPair(table *place, pair string) []splice {
	sibling := l.last(func(s statement) bool { return s.target != table && s.target.within(table) && table.within(s.table) })
	if sibling != nil {
		// The sibling's key may lead to the table, as in dependencies.Base.
		parts := 0
		for p := table; p != sibling.table; p = p.parent {
			parts++
		}
		return l.after(sibling, l.text[sibling.Start:sibling.parts[parts]]+pair)
	}
	switch own := l.definition(table); {
	case own == nil:
		return nil
	case own.table == nil:
		return l.after(own, pair)
	case l.text[table.value.Start+1] == '}':
		pair += " "
	}
	return []splice{inserting(int(table.value.Start)+1, " "+pair)}
}

// addTable puts a table at the end of the file, after an empty line.
func (l *layout) addTable(lines string) []splice {
	return []splice{inserting(l.lineEnd(len(strings.TrimRight(l.text, " \t\n"))), "\n\n"+lines)}
}

// after adds a statement behind s: on a line of its own, if s has one.
func (l *layout) after(s *statement, text string) []splice {
	end := int(s.End)
	indent, first := l.indent(int(s.Start))
	if !s.listed {
		return []splice{inserting(l.lineEnd(end), "\n"+indent+text)}
	}
	switch comma := l.commaAfter(end); {
	case first && comma < 0 && l.endsLine(end):
		return []splice{inserting(end, ","), inserting(l.lineEnd(end), "\n"+indent+text)}
	case first && comma >= 0 && comma < l.lineEnd(end) && l.endsLine(comma+1):
		return []splice{inserting(l.lineEnd(end), "\n"+indent+text+",")}
	}
	return []splice{inserting(end, ", "+text)}
}

// drop removes a statement with its comma. If it has its lines to itself, they go too, with a comment at their end.
func (l *layout) drop(s *statement) []splice {
	start, end := int(s.Start), int(s.End)
	if !s.listed {
		return []splice{l.dropLines(start, end, s.table == nil)}
	}
	before, _ := slices.BinarySearch(l.commas, start)
	switch comma := l.commaAfter(end); {
	case comma >= l.lineEnd(end):
		return []splice{l.erase(start, end), replacing(comma, comma+1, "")}
	case comma >= 0:
		return []splice{l.erase(start, comma+1)}
	case before == 0 || l.commas[before-1] < int(s.table.value.Start):
		return []splice{l.erase(start, end)}
	}
	comma := l.commas[before-1]
	if l.lineEnd(comma) > start {
		return []splice{replacing(comma, end, "")}
	}
	return []splice{replacing(comma, comma+1, ""), l.erase(start, end)}
}

// erase removes a part of a list, and the space that would be left over.
func (l *layout) erase(start, end int) splice {
	if !l.endsLine(end) {
		return replacing(start, len(l.text)-len(strings.TrimLeft(l.text[end:], " \t")), "")
	}
	if _, first := l.indent(start); first {
		return l.dropLines(start, end, false)
	}
	return replacing(len(strings.TrimRight(l.text[:start], " \t")), end, "")
}

// dropLines removes whole lines. A header takes the empty line above it along, if that would part nothing.
func (l *layout) dropLines(start, end int, isHeader bool) splice {
	start, end = l.lineStart(start), l.lineEnd(end)
	if start == 0 {
		return replacing(0, min(end+1, len(l.text)), "")
	}
	if rest := l.text[end:]; isHeader && strings.HasSuffix(l.text[:start], "\n\n") && (len(rest) <= 1 || rest[1] == '\n') {
		start--
	}
	// Taking the line end before, and not the one after, leaves a file without a final one as it was.
	return replacing(start-1, end, "")
}

func (l *layout) lineStart(at int) int { return strings.LastIndexByte(l.text[:at], '\n') + 1 }

func (l *layout) lineEnd(at int) int {
	line, _, _ := strings.Cut(l.text[at:], "\n")
	return at + len(line)
}

// indent returns what stands before an offset on its line, and whether that is only space.
func (l *layout) indent(at int) (string, bool) {
	before := l.text[l.lineStart(at):at]
	return before, strings.Trim(before, " \t") == ""
}

// endsLine reports whether at most a comment follows an offset on its line.
func (l *layout) endsLine(at int) bool {
	rest := strings.TrimLeft(l.text[at:l.lineEnd(at)], " \t")
	return rest == "" || rest[0] == '#'
}

// commaAfter returns the offset of the comma that comes next, or -1 if something else does.
func (l *layout) commaAfter(at int) int {
	o := outliner{text: l.text, at: at}
	if o.skipBlank(); o.peek() != ',' {
		return -1
	}
	return o.at
}

// hasComment reports whether a comment follows a statement, or its comma, on the same line.
func (l *layout) hasComment(s *statement) bool {
	return strings.HasPrefix(strings.TrimLeft(l.text[s.End:], " \t,"), "#")
}
