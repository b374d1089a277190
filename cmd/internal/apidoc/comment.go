package apidoc

import (
	"slices"
	"strings"
	"unicode"

	"github.com/batak-lang/batak/internal/java/api"
)

// A doc is a doc comment in its parts, with the place that gives its names their meaning.
type doc struct {
	api.Note
	page   *page // where it is shown
	owner  *class
	method *api.Method // nil unless it is a method's
	main   string
	tags   []tag

	depth    int          // of the inline tag that is being written
	expanded map[tag]bool // the parts that have had their {@inheritDoc}
}

// A tag is a block tag, such as "@param key what to look for".
type tag struct{ name, subject, text string }

func (p *page) docOf(note api.Note, owner *class) *doc {
	d := &doc{Note: note, page: p, owner: owner, expanded: map[tag]bool{}}
	d.main, d.tags = splitComment(note.Comment)
	return d
}

// methodDoc is that of the nearest overridden method with a comment, where m has none.
func (p *page) methodDoc(m *api.Method) *doc {
	d := p.docOf(m.Note, p.classes[m.Owner.ID])
	if d.method = m; m.Comment == "" {
		if inherited := d.inherited(); inherited != nil {
			return inherited.shownAs(m)
		}
	}
	return d
}

// shownAs gives the parameters the names that they have in m. Deprecation is not inherited.
func (d *doc) shownAs(m *api.Method) *doc {
	d.Deprecated, d.tags = m.Deprecated, slices.DeleteFunc(d.tags, func(t tag) bool { return t.name == "deprecated" })
	for i, t := range d.tags {
		if t.name == "param" {
			d.tags[i].subject = sameParam(t.subject, d.method, m)
		}
	}
	return d
}

// sameParam returns the name in to of the parameter that has a name in from.
func sameParam(name string, from, to *api.Method) string {
	if i := slices.Index(from.ParamNames, name); i >= 0 && i < len(to.ParamNames) {
		return to.ParamNames[i]
	}
	return name
}

func (d *doc) inherited() *doc {
	if d.method == nil {
		return nil
	}
	for _, symbol := range d.method.Overrides {
		if m := d.page.methods[symbol]; m != nil && m.Comment != "" {
			return d.page.methodDoc(m)
		}
	}
	return nil
}

// splitComment takes off the stars, and cuts at each line that starts with @ outside an inline tag.
func splitComment(comment string) (main string, tags []tag) {
	var lines []string
	for line := range strings.SplitSeq(strings.TrimRight(strings.TrimSuffix(strings.TrimPrefix(comment, "/**"), "*/"), "*"), "\n") {
		if bare := strings.TrimLeft(line, " \t"); strings.HasPrefix(bare, "*") {
			line = strings.TrimPrefix(strings.TrimLeft(bare, "*"), " ")
		}
		lines = append(lines, line)
	}
	text := strings.Join(lines, "\n")
	var blocks []string
	start, fresh := 0, true // fresh: only space so far on this line
	for i := 0; i < len(text); i++ {
		if fresh && text[i] == '@' {
			blocks, start = append(blocks, text[start:i]), i+1
		}
		fresh = text[i] == '\n' || fresh && (text[i] == ' ' || text[i] == '\t')
		i += max(inlineTagLength(text[i:])-1, 0)
	}
	blocks = append(blocks, text[start:])
	for _, block := range blocks[1:] {
		var t tag
		if t.name, t.text = firstWord(block); t.name == "exception" {
			t.name = "throws"
		}
		if t.name == "param" || t.name == "throws" {
			t.subject, t.text = firstWord(t.text)
		}
		tags = append(tags, t)
	}
	return strings.TrimSpace(blocks[0]), tags
}

func firstWord(text string) (word, rest string) {
	text = strings.TrimSpace(text)
	if i := strings.IndexFunc(text, unicode.IsSpace); i >= 0 {
		return text[:i], strings.TrimSpace(text[i:])
	}
	return text, ""
}

// inlineTagLength is that of the {@…} that text starts with, whose braces are balanced, or else 0.
// One that is never closed takes the rest.
func inlineTagLength(text string) int {
	if !strings.HasPrefix(text, "{@") {
		return 0
	}
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return len(text)
}

// firstSentence ends at a full stop before space, or where a block starts.
func firstSentence(text string) string {
	for i := 0; i < len(text); i++ {
		if text[i] == '.' && i+1 < len(text) && unicode.IsSpace(rune(text[i+1])) && text[i+1] < unicode.MaxASCII {
			return text[:i+1]
		}
		e, length := readElement(text[i:])
		if i > 0 && e.isBlock() {
			return text[:i]
		}
		i += max(length-1, inlineTagLength(text[i:])-1, 0)
	}
	return text
}

func (d *doc) deprecation() (t tag, deprecated bool) {
	if i := slices.IndexFunc(d.tags, func(t tag) bool { return t.name == "deprecated" }); i >= 0 {
		return d.tags[i], true
	}
	return tag{}, d.Deprecated
}

func (d *doc) summary() string {
	summary := d.html(tag{text: firstSentence(d.main)})
	if _, deprecated := d.deprecation(); deprecated {
		return `<b class="warn">Deprecated.</b> ` + summary
	}
	return summary
}

// comment writes a whole comment. The tags of one name stand together, where the first of them stood.
func (p *page) comment(d *doc) {
	if t, deprecated := d.deprecation(); deprecated {
		p.printf("<div class=\"deprecated\"><b class=\"warn\">Deprecated.</b> %s</div>\n", d.html(t))
	}
	p.WriteString(around(`<div class="comment">`, d.html(tag{text: d.main}), "</div>\n"))
	shown := map[string]bool{"deprecated": true, "serial": true, "serialData": true, "serialField": true}
	for _, first := range d.tags {
		if !shown[first.name] {
			shown[first.name] = true
			group := slices.DeleteFunc(slices.Clone(d.tags), func(t tag) bool { return t.name != first.name })
			p.fact(tagTitle(first.name), joined(group, "</dd><dd>", d.blockTag))
		}
	}
}

func tagTitle(name string) string {
	switch name {
	case "param":
		return "Parameters"
	case "return":
		return "Returns"
	case "see":
		return "See also"
	case "throws", "since", "author", "version":
		return strings.ToUpper(name[:1]) + name[1:]
	case "apiNote":
		return "Note"
	case "implNote", "implSpec":
		return "Implementation"
	}
	return escape(name)
}

func (d *doc) blockTag(t tag) string {
	switch {
	case t.name == "param":
		return "<code>" + escape(t.subject) + "</code>" + around(" – ", d.html(t), "")
	case t.name == "throws":
		return d.reference(t.subject, true) + around(" – ", d.html(t), "")
	case t.name == "see" && strings.IndexAny(t.text, `<"{`) != 0:
		return d.reference(t.text, true)
	}
	return d.html(t)
}

// inheritedPart is what {@inheritDoc} stands for in a part of the comment. Only the first counts, or else
// the text could double at each level of a hierarchy.
func (d *doc) inheritedPart(within tag) string {
	from, part := d.inherited(), tag{name: within.name, subject: within.subject}
	if from == nil || d.expanded[part] {
		return ""
	}
	d.expanded[part] = true
	if within.name == "" {
		return from.html(tag{text: from.main})
	}
	for _, t := range from.tags {
		if t.name == within.name && t.subject == sameParam(within.subject, d.method, from.method) {
			return from.html(t)
		}
	}
	return ""
}
