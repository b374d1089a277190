package manifest

import (
	"strconv"
	"strings"

	"github.com/batak-lang/batak/diag"
)

// The TOML library copies the whole path of every key, so deep or long paths cost it quadratic time and memory.
// No valid file comes near these bounds.
const (
	maxDepth      = 32 // of keys, tables and arrays
	bytesPerLevel = 16 // a long key counts as several levels
)

// A place says where a TOML value and its key are written. Places form a tree of the same shape as the values.
type place struct {
	key, value diag.Span
	fields     map[string]*place
	items      []*place
	parent     *place
}

// within reports whether p is other, or lies below it.
func (p *place) within(other *place) bool {
	for p != nil && p != other {
		p = p.parent
	}
	return p != nil
}

// A statement is a piece of text that an edit takes as a whole: a header, a pair, or an element of an array.
type statement struct {
	diag.Span
	target *place // what it defines
	table  *place // the table or array that it is written in; nil for a header
	listed bool   // it stands between brackets or braces, so commas part it from its neighbours
	parts  []int  // where each part of a pair's dotted key starts
}

// An outliner finds the places in a TOML text, which the TOML library does not report. It judges nothing: it gets
// through any text, and what it finds is right for valid text.
type outliner struct {
	text    string
	at      int
	bare    []diag.Span // the values that have no quotes
	tooDeep *diag.Span  // where maxDepth was passed

	forEditing bool        // only an edit needs the statements
	statements []statement // in the order in which they end
	commas     []int
}

func (o *outliner) document() *place {
	root := &place{}
	current, depth := root, 0
	for o.skipBlank(); o.at < len(o.text); o.skipBlank() {
		if o.peek() == '[' {
			current, depth = o.header(root)
		} else {
			o.pair(current, depth, false)
		}
	}
	return root
}

func (o *outliner) record(s statement) {
	if o.forEditing {
		o.statements = append(o.statements, s)
	}
}

// header reads [a.b] or [[a.b]], and returns the table that the following keys belong to.
func (o *outliner) header(root *place) (*place, int) {
	start := o.at
	o.accept("[")
	isArray := o.accept("[")
	p, depth, _ := o.key(root, 0)
	o.skip("]")
	p.value = o.spanFrom(start)
	if isArray {
		item := &place{key: p.key, value: p.value, parent: p}
		p.items = append(p.items, item)
		p = item
	}
	o.record(statement{Span: p.value, target: p})
	return p, depth
}

// pair reads key = value, and always moves on.
func (o *outliner) pair(table *place, depth int, listed bool) {
	start := o.at
	p, depth, parts := o.key(table, depth)
	if o.accept("=") {
		o.skip(" \t")
		o.value(p, depth)
	}
	o.record(statement{o.spanFrom(start), p, table, listed, parts})
	o.at = max(o.at, start+1)
}

// key reads a dotted key, and returns its place below table, that place's depth, and where each part starts.
func (o *outliner) key(table *place, depth int) (*place, int, []int) {
	var parts []int
	for {
		o.skip(" \t")
		start := o.at
		if o.forEditing {
			parts = append(parts, start)
		}
		name := o.keyPart()
		if len(table.items) > 0 {
			table = table.items[len(table.items)-1]
		}
		if table.fields == nil {
			table.fields = map[string]*place{}
		}
		if table.fields[name] == nil {
			table.fields[name] = &place{key: o.spanFrom(start), value: o.spanFrom(start), parent: table}
		}
		table, depth = table.fields[name], depth+1+len(name)/bytesPerLevel
		o.skip(" \t")
		if !o.within(depth) || !o.accept(".") {
			return table, depth, parts
		}
	}
}

func (o *outliner) keyPart() string {
	start, quote := o.at, o.peek()
	if quote != '"' && quote != '\'' {
		for isBareKeyChar(rune(o.peek())) {
			o.at++
		}
		return o.text[start:o.at]
	}
	o.quoted()
	if name, err := strconv.Unquote(o.text[start:o.at]); err == nil && quote == '"' {
		return name
	}
	return strings.Trim(o.text[start:o.at], string(quote))
}

func (o *outliner) value(p *place, depth int) {
	start := o.at
	switch o.peek() {
	case '"', '\'':
		o.quoted()
	case '[':
		o.list("]", depth+1, func() {
			item := &place{key: p.key, parent: p}
			p.items = append(p.items, item)
			o.value(item, depth+1)
			o.record(statement{Span: item.value, target: item, table: p, listed: true})
		})
	case '{':
		o.list("}", depth, func() { o.pair(p, depth, true) })
	default:
		for o.at < len(o.text) && !strings.ContainsRune(",[]{}\"'#\n", rune(o.peek())) {
			o.at++
		}
		o.at = start + len(strings.TrimRight(o.text[start:o.at], " \t"))
		o.bare = append(o.bare, o.spanFrom(start))
	}
	p.value = o.spanFrom(start)
}

// list reads the elements between an opening bracket and its closer.
func (o *outliner) list(closer string, depth int, element func()) {
	o.at++
	for o.skipBlank(); o.within(depth) && o.at < len(o.text) && !o.accept(closer); o.skipBlank() {
		if start := o.at; o.accept(",") {
			o.commas = append(o.commas, start)
		} else {
			element()
			o.at = max(o.at, start+1)
		}
	}
}

// quoted reads any of TOML's four kinds of string.
func (o *outliner) quoted() {
	quote := o.text[o.at : o.at+1]
	closer := quote
	if triple := strings.Repeat(quote, 3); strings.HasPrefix(o.text[o.at:], triple) {
		closer = triple
	}
	o.at += len(closer)
	for o.at < len(o.text) && !o.accept(closer) && (closer != quote || o.peek() != '\n') {
		if o.peek() == '\\' && quote == `"` {
			o.at++
		}
		o.at = min(o.at+1, len(o.text))
	}
	if closer != quote {
		o.skip(quote) // a long string may end in quotes of its own
	}
}

// within reports whether depth is allowed. If it is not, the outline ends here.
func (o *outliner) within(depth int) bool {
	if depth > maxDepth && o.tooDeep == nil {
		span := o.spanFrom(o.at - 1)
		o.tooDeep, o.at = &span, len(o.text)
	}
	return o.tooDeep == nil
}

func (o *outliner) skipBlank() {
	for o.skip(" \t\n"); o.peek() == '#'; o.skip(" \t\n") {
		for o.at < len(o.text) && o.peek() != '\n' {
			o.at++
		}
	}
}

func (o *outliner) skip(chars string) {
	for strings.IndexByte(chars, o.peek()) >= 0 {
		o.at++
	}
}

func (o *outliner) accept(s string) bool {
	if !strings.HasPrefix(o.text[o.at:], s) {
		return false
	}
	o.at += len(s)
	return true
}

func (o *outliner) peek() byte {
	if o.at < len(o.text) {
		return o.text[o.at]
	}
	return 0
}

func (o *outliner) spanFrom(start int) diag.Span {
	return diag.Span{Start: int32(start), End: int32(o.at)}
}

func isBareKeyChar(r rune) bool {
	return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' || r == '_' || r == '-'
}
