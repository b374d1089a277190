package fj

import (
	"fmt"
	"strings"

	"github.com/batak-lang/batak/internal/java/scan"
)

// Outlines is the [Storage] of a calculus that exports everything. It stores each declaration as it was written, less
// its bodies and with each name in full, so the grammar that read the source reads it back. The function is
// [Storage.Entries], and may leave the release's own major in its texts.
type Outlines func(s *Scope, d Decl) []Entry

// A Local is a declaration that is no part of an outline.
type Local interface {
	Decl
	// IsLocal marks such declarations.
	IsLocal()
}

// An outline is the tokens of a declaration, and the changes that make them fit to store.
type outline struct {
	file     *scan.File
	from, to int
	edits    []edit
}

// An edit replaces some tokens with a text, or with the full name of ref.
type edit struct {
	from, to int
	text     string
	ref      *Ref
	hidden   bool // a type variable has the bare name of ref
}

// Omit calls read, and puts text in the outline in place of what it reads.
func (p *Parser) Omit(text string, read func()) {
	from, edits := p.at, p.edits
	if read(); p.at > from {
		p.edits = append(edits, edit{from: from, to: p.at, text: text})
	}
}

// Stored reports whether the text is an outline, which lacks what [Parser.Omit] has left out.
func (p *Parser) Stored() bool { return p.stored }

func (p *Parser) keepOutline(d Decl, from int) {
	if p.site.outlines == nil {
		p.site.outlines = map[Decl]outline{}
	}
	p.site.outlines[d] = outline{p.file, from, p.at, p.edits}
}

// Print implements Storage.
func (Outlines) Print(id ID, exports *Table) string {
	var text []byte
	for _, d := range exports.Decls {
		if _, local := d.(Local); !local {
			text = d.At().outlines[d].appendTo(text, id)
		}
	}
	return string(text)
}

// appendTo writes one member to a line, and a space wherever the source had a gap within one.
func (o outline) appendTo(text []byte, home ID) []byte {
	depth, fresh, edits := 0, true, o.edits
	for at := o.from; at < o.to; {
		token := o.file.Tokens[at]
		word, gap := o.file.Text(token), at > 0 && o.file.Tokens[at-1].Span.End < token.Span.Start
		if len(edits) > 0 && edits[0].from == at {
			word, at, edits = edits[0].result(home), edits[0].to, edits[1:]
		} else {
			at++
		}
		if word == "" {
			continue
		} else if word == "}" {
			depth--
		}
		if fresh {
			text = append(text, strings.Repeat("  ", depth)...)
		} else if gap && word != ";" {
			text = append(text, ' ')
		}
		if text = append(text, word...); word == "{" {
			depth++
		}
		if fresh = word == "{" || word == "}" || word == ";" || at == o.to; fresh {
			text = append(text, '\n')
		}
	}
	return text
}

func (e edit) result(home ID) string {
	if e.ref == nil {
		return e.text
	}
	c := e.ref.Class
	if c.Release == home && !e.hidden || c == ObjectClass() {
		return c.Name
	}
	return fmt.Sprintf("[%d]%s.%s", c.Release.Major, c.Release.Package, c.Name)
}

// Parse implements Storage.
func (Outlines) Parse(p *Parser, _ ID) *Table {
	var decls []Decl
	for p.stored = true; p.Peek(0) != scan.EOF; p.typeVariables = nil {
		p.item, p.terms = p.at, 0
		d := p.decl()
		if _, local := d.(Local); d == nil || local {
			p.Expected("a declaration")
		}
		decls = append(decls, d)
	}
	return NewTable(decls)
}

// Entries implements Storage.
func (o Outlines) Entries(s *Scope, d Decl) []Entry {
	relative := strings.NewReplacer(Label(s.Home)+".", "").Replace
	return Map(o(s, d), func(e Entry) Entry {
		return Entry{relative(e.Key), relative(e.Member), relative(e.Text), relative(e.Shape), e.Obliges}
	})
}

// DeclEntry returns the entry that stands for a declaration itself.
func DeclEntry(d Named) Entry {
	name, kind := d.Declares()
	return Entry{Member: name.Text, Text: string(kind) + " " + name.Text}
}

// SuperEntry returns the entry for one supertype of owner, which may gain others.
func SuperEntry(owner string, super Type) Entry {
	text := owner + " <: " + super.String()
	return Entry{Key: text, Member: owner, Text: text}
}

// FieldEntry returns the entry for a field of owner.
func FieldEntry(owner string, f Binding) Entry {
	return Entry{Key: f.Text, Member: owner + "." + f.Text, Text: f.Type.Type().String() + " " + f.Text}
}

// MethodEntry returns the entry for a method of owner. The names of its parameters do not matter.
func MethodEntry(owner string, m *Method) Entry {
	call := m.Text + "(" + Join(Types(m.Params), Type.String) + ")"
	return Entry{Key: m.Text + "()", Member: owner + "." + call, Text: m.Result.Type().String() + " " + call}
}

// ConstructorEntry returns the entry for the `new` of a class.
func ConstructorEntry(class string, params []Binding) Entry {
	return Entry{
		Key: "new", Member: class + ".new(" + Join(Types(params), Type.String) + ")",
		Text: "new " + class + "(" + Join(params, func(f Binding) string { return FieldEntry("", f).Text }) + ")",
	}
}

// ClassEntries returns the entries of a class whose constructor takes params.
func (s *Scope) ClassEntries(c *Class, params []Binding) []Entry {
	entries := []Entry{DeclEntry(c), ConstructorEntry(c.Text, params)}
	for super := range s.Ancestors(c.Super.Class) {
		entries = append(entries, SuperEntry(c.Text, super.Self()))
	}
	for _, f := range s.ClassFields(c.Self()) {
		entries = append(entries, FieldEntry(c.Text, f))
	}
	for _, m := range s.ClassMethods(c.Self()) {
		entries = append(entries, MethodEntry(c.Text, m))
	}
	return entries
}
