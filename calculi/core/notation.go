package core

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/scan"
)

// A notation reads the classes of an interface. The stored form is the written one with the fields spelled out.
type notation struct {
	*fj.Parser
	stored bool
}

func (p notation) classes() (classes []fj.Decl) {
	p.Block(func() {
		c := &fj.Class{Name: p.Name("the name of a class")}
		if p.Peek(0) == scan.LBrace {
			p.Lacks("entries without `<: Superclass`")
		}
		if p.Peek(0) != scan.Lt || p.Peek(1) != scan.Colon {
			p.Expected("`<:`")
		}
		p.Want(scan.Lt, scan.Colon)
		c.Super = p.ref()
		p.Block(func() { p.entry(c) })
		classes = append(classes, c)
	})
	return classes
}

func (p notation) entry(c *fj.Class) {
	param := func() fj.Binding { return fj.Binding{Type: p.ref()} }
	name := fj.Name{Pos: p.Here(), Text: "new"}
	if !p.GotWord("new") {
		name = p.Name("the name of a method, or `new`")
	}
	p.Want(scan.ColonColon)
	switch {
	case name.Text == "new":
		if c.Constructor != nil {
			p.Abandon(name.Errorf(fj.CodeDuplicate, "the entry of %s lists `new` twice", c.Text).Helpf("remove one of them"))
		}
		c.Constructor = &fj.Constructor{Name: name, Params: fj.List(p.Parser, param)}
		p.Want(scan.Arrow)
		c.Constructor.Result = p.ref()
	case p.Peek(0) == scan.LParen:
		m := &fj.Method{Name: name, Params: fj.List(p.Parser, param)}
		p.Want(scan.Arrow)
		m.Result, c.Methods = p.ref(), append(c.Methods, m)
	case p.stored:
		c.Fields = append(c.Fields, fj.Binding{Name: name, Type: p.ref()})
	default:
		p.Lacks("fields in an interface, where `new` exports them all")
	}
	if p.Peek(0) != scan.RBrace {
		p.Want(scan.Semi)
	}
}

// ref reads a class name. The stored form has longer names for Object, where a package's name would capture it.
func (p notation) ref() *fj.Ref {
	if p.stored && p.Word(0) == "jdk" && p.Peek(1) == scan.Colon {
		p.Want(scan.Ident, scan.Colon)
	}
	if p.stored && p.Word(0) == "java" && p.Peek(1) == scan.Dot {
		p.Want(scan.Ident, scan.Dot, scan.Ident, scan.Dot)
	}
	return p.Ref()
}

// storage is the form in which the production checker stores an interface, so that batak code can depend on core code.
type storage struct{}

func (storage) Parse(p *fj.Parser, id fj.ID) *fj.Table {
	p.WantWord("interface")
	if at, major := p.Here(), p.Major(); major != id.Major {
		p.Abandon(at.Errorf(codeSyntax, "it is the interface of major %d", major))
	}
	return fj.NewTable(notation{p, true}.classes())
}

func (storage) Print(id fj.ID, exports *fj.Table) string {
	show := namer(id, exports)
	text := fmt.Appendf(nil, "interface %d {\n", id.Major)
	for _, c := range slices.SortedFunc(slices.Values(exports.Classes), func(a, b *fj.Class) int { return cmp.Compare(a.Text, b.Text) }) {
		entries := entriesOf(c, c.Fields, c.Methods, show)
		if len(entries) == 1 {
			text = fmt.Appendf(text, "  %s { }\n", entries[0].Text)
			continue
		}
		text = fmt.Appendf(text, "  %s {\n", entries[0].Text)
		for _, e := range entries[1:] {
			text = fmt.Appendf(text, "    %s;\n", e.Text)
		}
		text = append(text, "  }\n"...)
	}
	return string(text) + "}\n"
}

func (storage) Entries(s *fj.Scope, d fj.Decl) []fj.Entry {
	c := d.(*fj.Class)
	var methods []*fj.Method
	for super := range s.Ancestors(c.Self()) {
		for _, m := range super.Methods {
			if (tables{s}).imtype(m.Text, c.Self()) == m {
				methods = append(methods, m)
			}
		}
	}
	show := namer(s.Home, s.Release().Exports)
	entries := entriesOf(c, tables{s}.ifields(c.Self()), methods, show)
	// A class may gain a superclass, so each one is an entry of its own.
	entries[0].Text = c.Text
	for super := range s.Ancestors(c.Super.Class) {
		header := c.Text + " <: " + show(super.Self())
		entries = append(entries, fj.Entry{Key: header, Member: c.Text, Text: header})
	}
	return entries
}

// entriesOf returns the header of c, and then its members in the stored order.
func entriesOf(c *fj.Class, fields []fj.Binding, methods []*fj.Method, show func(fj.Type) string) []fj.Entry {
	entries := []fj.Entry{{Member: c.Text, Text: c.Text + " <: " + show(c.Super.Class)}}
	add := func(key, member, name, typ string) {
		entries = append(entries, fj.Entry{Key: key, Member: c.Text + "." + member, Text: name + " :: " + typ})
	}
	params := func(bindings []fj.Binding) string { return "(" + fj.Join(fj.Types(bindings), show) + ")" }
	for _, f := range fields {
		add(f.Text, f.Text, f.Text, show(f.Type.Type()))
	}
	if k := c.Constructor; k != nil {
		add("new", "new"+params(k.Params), "new", newType(c, k.Params, show))
	}
	for _, m := range methods {
		add(m.Text+"()", m.Text+params(m.Params), m.Text, arrow(m, show))
	}
	return entries
}

// namer returns the way in which the stored interface of a release writes classes.
func namer(id fj.ID, exports *fj.Table) func(fj.Type) string {
	first, _, _ := strings.Cut(fj.Namespace(id.Package), ".")
	return func(t fj.Type) string {
		c := t.(fj.ClassName)
		pkg, namespace := c.Release.Package, fj.Namespace(c.Release.Package)
		switch {
		case c == fj.ObjectClass() && first == c.Name && exports.Class("java") != nil:
			return "jdk:java.lang.Object"
		case c == fj.ObjectClass() && first == c.Name:
			return "java.lang.Object"
		case c == fj.ObjectClass() || c.Release == id:
			return c.Name
		case slices.ContainsFunc(strings.Split(namespace, "."), isNotJavaName):
			return fmt.Sprintf("[%d]%s:%s", c.Release.Major, pkg, c.Name)
		case pkg != namespace || strings.Contains(pkg, "."):
			return fmt.Sprintf("[%d]%s:%s.%s", c.Release.Major, pkg, namespace, c.Name)
		}
		return c.String()
	}
}

func isNotJavaName(word string) bool {
	tokens := scan.Scan(diag.NewSource("", word), scan.JavaKeywords).Tokens
	return len(tokens) != 2 || tokens[0].Kind != scan.Ident
}
