package apidoc

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/batak-lang/batak/internal/java/api"
	"github.com/batak-lang/batak/internal/java/types"
)

// maxDepth bounds inline tags within inline tags, each of which reads its content again.
const maxDepth = 8

// inlineTag returns the HTML of a {@…} that stands within a part of the comment.
func (d *doc) inlineTag(written string, within tag) string {
	if d.depth == maxDepth {
		return escape(written)
	}
	d.depth++
	defer func() { d.depth-- }()
	content := strings.TrimSuffix(written[len("{@"):], "}")
	name, argument := firstWord(content)
	verbatim := escape(strings.TrimPrefix(strings.TrimPrefix(strings.TrimPrefix(content, name), " "), "\n"))
	switch name {
	case "code", "systemProperty":
		return "<code>" + verbatim + "</code>"
	case "literal":
		return verbatim
	case "snippet":
		_, body, _ := strings.Cut(verbatim, "\n")
		return "<pre>" + body + "</pre>"
	case "link", "linkplain":
		return d.reference(argument, name == "link")
	case "value":
		return d.value(argument)
	case "inheritDoc":
		return d.inheritedPart(within)
	case "return":
		return "Returns " + d.html(tag{text: argument}) + "."
	case "summary":
		return d.html(tag{text: argument})
	case "index":
		term, _ := firstWord(argument)
		if quoted, ok := strings.CutPrefix(argument, `"`); ok {
			term, _, _ = strings.Cut(quoted, `"`)
		}
		return escape(term)
	case "docRoot":
		return ""
	}
	return escape(written)
}

// reference returns the HTML of "Class#member(Types) label". What has no page is shown without a link.
func (d *doc) reference(text string, asCode bool) string {
	target, label := splitReference(text)
	shown := d.html(tag{text: label})
	if shown == "" {
		shown = escape(strings.Replace(strings.TrimPrefix(target, "#"), "#", ".", 1))
	}
	if asCode {
		shown = "<code>" + shown + "</code>"
	}
	if address, _ := d.find(target); address != "" {
		return link(address, shown)
	}
	return shown
}

// splitReference cuts at the first space outside parentheses.
func splitReference(text string) (target, label string) {
	open := false
	for i, r := range text {
		if open = r == '(' || open && r != ')'; !open && unicode.IsSpace(r) {
			return text[:i], strings.TrimSpace(text[i:])
		}
	}
	return text, ""
}

// value shows a constant: the one that is named, or else the one whose comment this is.
func (d *doc) value(target string) string {
	_, field := d.find(target)
	if i := slices.IndexFunc(d.owner.Fields, func(f *api.Field) bool { return f.Comment == d.Comment }); target == "" && i >= 0 {
		field = d.owner.Fields[i]
	}
	if field == nil || field.Literal == "" {
		return d.reference(target, true)
	}
	return "<code>" + escape(field.Literal) + "</code>"
}

// find returns the address of a class or a member, and the member itself if it is a field.
func (d *doc) find(target string) (address string, field *api.Field) {
	name, member, _ := strings.Cut(target, "#")
	c := d.owner
	if name != "" {
		c = d.classNamed(name)
	}
	if c == nil || target == "" {
		return "", nil
	} else if member == "" {
		return c.file, nil
	}
	for in := c; in != nil; in = d.page.classes[in.Enclosing.ID] {
		if address, field := d.page.findMember(in, member); address != "" {
			return address, field
		}
		if name != "" || in.Enclosing == nil {
			break
		}
	}
	if name == "" {
		return "", nil
	}
	return c.file, nil
}

// classNamed goes by the scope of the comment. That of a namespace has none, and sees the classes of its release.
func (d *doc) classNamed(name string) *class {
	name, _, _ = strings.Cut(name, "<")
	if d.Resolve != nil {
		id, _ := d.Resolve(name) // no class has the zero ID
		return d.page.classes[id]
	}
	for _, c := range d.owner.release.classes {
		if full := fullName(c.Class.Class); full == name || full == d.owner.ID.Namespace+"."+name {
			return c
		}
	}
	return nil
}

// findMember looks for "name" or "name(Types)" in a class and its ancestors.
func (s *site) findMember(c *class, member string) (address string, field *api.Field) {
	name, list, isMethod := strings.Cut(member, "(")
	params := writtenParams(strings.TrimSuffix(list, ")"))
	for _, in := range s.lineage(c) {
		if i := slices.IndexFunc(in.Fields, func(f *api.Field) bool { return f.Name == name }); i >= 0 && !isMethod {
			return in.file + "#" + name, in.Fields[i]
		}
		for _, m := range in.Methods {
			if methodName(m.Method) == name && (!isMethod || slices.EqualFunc(m.Params, params, isWrittenAs)) {
				address = cmp.Or(address, s.addressOf(m.Method))
			}
		}
		if address != "" {
			break
		}
	}
	return address, nil
}

func isWrittenAs(t types.Type, name string) bool {
	return simpleName(t) == name || simpleName(types.Erase(t)) == name
}

// writtenParams reduces "java.util.Map<K, V> map, int... rest" to "Map" and "int[]".
func writtenParams(list string) (simple []string) {
	depth := 0
	list = strings.Map(func(r rune) rune {
		switch {
		case r == '<':
			depth++
		case r == '>':
			depth--
		case depth == 0:
			return r
		}
		return -1
	}, list)
	for param := range strings.SplitSeq(strings.ReplaceAll(list, "...", "[]"), ",") {
		if name, _ := firstWord(strings.ReplaceAll(param, "[]", " ")); name != "" {
			simple = append(simple, name[strings.LastIndexAny(name, ".]")+1:]+strings.Repeat("[]", strings.Count(param, "[]")))
		}
	}
	return simple
}
