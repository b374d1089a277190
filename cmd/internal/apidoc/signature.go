package apidoc

import (
	"fmt"
	"strings"

	"github.com/batak-lang/batak/internal/java/api"
	"github.com/batak-lang/batak/internal/java/types"
)

func shortName(c *types.Class) string {
	if c.Enclosing != nil {
		return shortName(c.Enclosing) + "." + c.SimpleName
	}
	return c.SimpleName
}

func fullName(c *types.Class) string { return c.ID.Namespace + "." + shortName(c) }

func methodName(m *types.Method) string {
	if m.IsConstructor() {
		return m.Owner.SimpleName
	}
	return m.Name
}

// methodLabel returns "put(Object, int[])".
func methodLabel(m *types.Method) string {
	return methodName(m) + "(" + strings.Join(erasedParams(m), ", ") + ")"
}

func erasedParams(m *types.Method) (simple []string) {
	for _, t := range m.Params {
		simple = append(simple, simpleName(types.Erase(t)))
	}
	return simple
}

func simpleName(t types.Type) string {
	switch t := t.(type) {
	case *types.Array:
		return simpleName(t.Elem) + "[]"
	case *types.Named:
		return t.Class.SimpleName
	}
	return t.String()
}

// classLabel gives the class of another release its major, if the build has several.
func (p *page) classLabel(symbol *types.Class) string {
	if c := p.classes[symbol.ID]; c != nil && c.release != p.release && len(c.release.majors) > 1 {
		return fmt.Sprintf("[%d]%s", c.ID.Release.Major, escape(shortName(symbol)))
	}
	return escape(shortName(symbol))
}

func (p *page) className(symbol *types.Class) string {
	if c := p.classes[symbol.ID]; c != nil {
		return fmt.Sprintf(`<a href="%s" title="%s">%s</a>`, c.file, escape(fullName(symbol)+" in "+c.release.String()), p.classLabel(symbol))
	}
	return fmt.Sprintf(`<span title="%s">%s</span>`, escape(fullName(symbol)), p.classLabel(symbol))
}

func (p *page) typ(t types.Type) string {
	switch t := t.(type) {
	case *types.Named:
		return p.named(t)
	case *types.Array:
		return p.typ(t.Elem) + "[]"
	case *types.Intersection:
		return joined(t.Types, " &amp; ", p.typ)
	case *types.Wildcard:
		if t.Extends != nil {
			return "? extends " + p.typ(t.Extends)
		} else if t.Super != nil {
			return "? super " + p.typ(t.Super)
		}
	}
	return escape(t.String())
}

func (p *page) named(t *types.Named) string {
	name := p.className(t.Class)
	if t.Outer != nil {
		name = p.named(t.Outer) + "." + escape(t.Class.SimpleName)
	}
	return name + around("&lt;", joined(t.Args, ", ", p.typ), "&gt;")
}

// around is empty if content is.
func around(before, content, after string) string {
	if content == "" {
		return ""
	}
	return before + content + after
}

func (p *page) typeParams(params []*types.TypeVar) string {
	return around("&lt;", joined(params, ", ", func(v *types.TypeVar) string {
		if v.Upper == nil || types.IsObject(v.Upper) {
			return escape(v.Name)
		}
		return escape(v.Name) + " extends " + p.typ(v.Upper)
	}), "&gt;")
}

// modifiers leaves out public, which nearly all that is exported is.
func modifiers(flags types.Flags) (words string) {
	for _, m := range []struct {
		flag types.Flags
		word string
	}{
		{types.Protected, "protected"}, {types.Abstract, "abstract"}, {types.Default, "default"}, {types.Static, "static"},
		{types.Final, "final"}, {types.Sealed, "sealed"}, {types.NonSealed, "non-sealed"},
	} {
		if flags.Has(m.flag) {
			words += m.word + " "
		}
	}
	return words
}

func (p *page) classSignature(c *types.Class) string {
	keyword := [...]string{
		types.KindClass: "class", types.KindInterface: "interface", types.KindEnum: "enum", types.KindRecord: "record", types.KindAnnotation: "@interface",
	}[c.Kind]
	flags, header := c.Flags, c.Header()
	if c.Kind != types.KindClass { // the kind implies them
		flags &^= types.Abstract | types.Static | types.Final
	}
	text := modifiers(flags) + keyword + " <b>" + escape(c.SimpleName) + "</b>" + p.typeParams(c.TypeParams)
	interfaces := joined(header.Interfaces, ", ", p.named)
	switch {
	case c.Kind == types.KindAnnotation:
		return text
	case c.Kind == types.KindInterface:
		text, interfaces = text+around("\n    extends ", interfaces, ""), ""
	case c.Kind == types.KindRecord:
		text += "(" + joined(c.Members().Components, ", ", func(f *types.Field) string { return p.typ(f.Type) + " " + escape(f.Name) }) + ")"
	case c.Kind == types.KindClass && header.Super != nil && !types.IsObject(header.Super):
		text += "\n    extends " + p.named(header.Super)
	}
	return text + around("\n    implements ", interfaces, "") + around("\n    permits ", joined(header.Permits, ", ", p.className), "")
}

func (p *page) fieldSignature(f *api.Field) string {
	name := "<b>" + escape(f.Name) + "</b>"
	if f.Flags.Has(types.EnumConstant) {
		return name
	}
	return modifiers(f.Flags) + p.typ(f.Type) + " " + name + around(" = ", escape(f.Literal), "")
}

func (p *page) methodSignature(m *api.Method) string {
	flags := m.Flags
	if m.Owner.IsInterface() {
		flags &^= types.Abstract
	}
	text := modifiers(flags) + around("", p.typeParams(m.TypeParams), " ")
	if !m.IsConstructor() {
		text += p.typ(m.Result) + " "
	}
	params := make([]string, len(m.Params))
	for i, t := range m.Params {
		if params[i] = p.typ(t); i == len(params)-1 && flags.Has(types.Varargs) {
			params[i] = strings.TrimSuffix(params[i], "[]") + "..."
		}
		if i < len(m.ParamNames) {
			params[i] += " " + escape(m.ParamNames[i])
		}
	}
	return text + "<b>" + escape(methodName(m.Method)) + "</b>(" + strings.Join(params, ", ") + ")" + around(" throws ", joined(m.Throws, ", ", p.typ), "")
}
