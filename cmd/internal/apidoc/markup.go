package apidoc

import (
	"html"
	"slices"
	"strconv"
	"strings"
)

// A markup is the HTML of a part of a comment. Nothing of the comment reaches it unescaped: each element is written
// from its name in the list of allowed ones, and each that is opened is closed, so none can spill into the page.
type markup struct {
	strings.Builder
	open []string
}

// html returns the text of a block tag as HTML. The main description is a tag with no name.
func (d *doc) html(part tag) string {
	var m markup
	for text := part.text; text != ""; {
		length := inlineTagLength(text)
		if e, n := readElement(text); length > 0 {
			m.WriteString(d.inlineTag(text[:length], part))
		} else if strings.HasPrefix(text, "<!--") && strings.Contains(text, "-->") {
			length = strings.Index(text, "-->") + len("-->")
		} else if length = n; n > 0 {
			m.add(e)
		} else {
			if length = 1 + strings.IndexAny(text[1:], "<{"); length == 0 {
				length = len(text)
			}
			m.WriteString(escape(html.UnescapeString(text[:length])))
		}
		text = text[length:]
	}
	m.closeFrom(0)
	return m.String()
}

// An element is a start tag or an end tag.
type element struct {
	name       string // as it is written out
	end        bool
	attributes string // as in the comment
}

// allowed returns the element that stands for one in a comment, or "" if that is to be shown as text.
func allowed(name string) string {
	switch name {
	case "a", "abbr", "b", "blockquote", "br", "caption", "cite", "code", "dd", "del", "dfn", "dl", "dt", "em", "hr", "i", "img", "ins", "kbd", "li",
		"ol", "p", "pre", "q", "s", "samp", "small", "span", "strong", "sub", "sup", "table", "tbody", "td", "tfoot", "th", "thead", "tr", "u", "ul", "var":
		return name
	case "h1", "h2", "h3", "h4", "h5", "h6":
		return "h4"
	case "tt":
		return "code"
	case "div", "center":
		return "p"
	case "font", "big":
		return "span"
	}
	return ""
}

func (e element) isBlock() bool {
	return slices.Contains([]string{"p", "pre", "h4", "hr", "ul", "ol", "dl", "table", "blockquote"}, e.name)
}

// readElement reads the allowed element that text starts with. The length is 0 if there is none.
func readElement(text string) (e element, length int) {
	rest, ok := strings.CutPrefix(text, "<")
	if !ok {
		return e, 0
	}
	rest, e.end = strings.CutPrefix(rest, "/")
	name, end := strings.IndexFunc(rest, func(r rune) bool { return !isLetterOrDigit(r) }), strings.IndexAny(rest, "<>")
	if end < 0 || rest[end] != '>' || !strings.ContainsRune("> \t\n/", rune(rest[name])) {
		return element{}, 0
	}
	if e.name, e.attributes = allowed(strings.ToLower(rest[:name])), rest[name:end]; e.name == "" {
		return element{}, 0
	}
	return e, len(text) - len(rest) + end + 1
}

func (e element) attribute(wanted string) string {
	for rest := e.attributes; ; {
		name, after, ok := strings.Cut(rest, "=")
		if !ok {
			return ""
		}
		var value string
		if after = strings.TrimSpace(after); strings.IndexAny(after, `"'`) == 0 {
			value, rest, _ = strings.Cut(after[1:], after[:1])
		} else {
			value, rest = firstWord(after)
		}
		if strings.EqualFold(strings.TrimSpace(name), wanted) {
			return html.UnescapeString(value)
		}
	}
}

func (m *markup) add(e element) {
	switch e.name {
	case "img": // it would be fetched
		m.WriteString(escape(e.attribute("alt")))
	case "p", "br", "hr":
		m.WriteString("<" + e.name + ">")
	case "li":
		m.addItem(e, "ul", "ol")
	case "dt", "dd":
		m.addItem(e, "dl")
	case "caption", "thead", "tbody", "tfoot", "tr", "td", "th":
		m.addItem(e, "table")
	default:
		if !e.end {
			m.start(e)
			m.open = append(m.open, e.name)
		} else if i := m.innermost(e.name); i >= 0 {
			m.closeFrom(i)
		}
	}
}

// addItem writes an element that needs no end tag. Outside its container it would end a part of the page.
func (m *markup) addItem(e element, containers ...string) {
	if i := m.innermost(containers...); i >= 0 && !e.end {
		m.closeFrom(i + 1)
		m.start(e)
	}
}

func (m *markup) start(e element) {
	m.WriteString("<" + e.name)
	if address := e.attribute("href"); e.name == "a" && isWebAddress(address) {
		m.WriteString(` href="` + escape(address) + `"`)
	}
	for _, span := range []string{"colspan", "rowspan"} {
		if n, err := strconv.Atoi(e.attribute(span)); err == nil {
			m.WriteString(" " + span + `="` + strconv.Itoa(n) + `"`)
		}
	}
	m.WriteString(">")
}

func (m *markup) innermost(names ...string) int {
	for i, name := range slices.Backward(m.open) {
		if slices.Contains(names, name) {
			return i
		}
	}
	return -1
}

func (m *markup) closeFrom(depth int) {
	for _, name := range slices.Backward(m.open[depth:]) {
		m.WriteString("</" + name + ">")
	}
	m.open = m.open[:depth]
}

func isWebAddress(address string) bool {
	scheme, _, found := strings.Cut(strings.ToLower(address), ":")
	return found && (scheme == "https" || scheme == "http" || scheme == "mailto")
}
