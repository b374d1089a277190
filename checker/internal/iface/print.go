package iface

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/internal/java/jlang"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// The first line of a stored interface is formatPrefix and the number of its format.
const (
	formatPrefix = "// batak interface, format "
	format       = 1
)

// Text returns the stored form of the interface.
func (in *Interface) Text() string {
	p := &printer{namer: newNamer(in)}
	p.line("%s%d", formatPrefix, format)
	p.open("interface %d", in.Release.Major)
	group := DefaultNamespace(in.Release.Package)
	for _, c := range in.Classes {
		if ns := c.Symbol.ID.Namespace; ns != group {
			p.closeTo(1)
			p.open("package %s", ns)
			group = ns
		}
		p.class(c)
	}
	p.closeTo(0)
	return p.out.String()
}

type printer struct {
	*namer
	out   strings.Builder
	depth int
}

func (p *printer) line(format string, args ...any) {
	const usualLine = 256
	p.out.Grow(usualLine) // this doubles the buffer, where writing would add a quarter
	p.out.WriteString(strings.Repeat("  ", p.depth))
	fmt.Fprintf(&p.out, format, args...)
	p.out.WriteByte('\n')
}

func (p *printer) open(format string, args ...any) {
	p.line(format+" {", args...)
	p.depth++
}

func (p *printer) closeTo(depth int) {
	for p.depth > depth {
		p.depth--
		p.line("}")
	}
}

func (p *printer) class(c *Class) {
	defer p.enter(c.Symbol)()
	if len(c.Fields)+len(c.Methods)+len(c.Nested) == 0 {
		p.line("%s { }", p.header(c))
		return
	}
	p.open("%s", p.header(c))
	if constants := enumConstants(c.Fields); len(constants) > 0 {
		p.line("case %s;", strings.Join(constants, ", "))
	}
	for _, f := range c.Fields {
		if !f.Flags.Has(types.EnumConstant) {
			p.line("%s;", p.field(f))
		}
	}
	for _, constructors := range [...]bool{true, false} {
		for _, m := range c.Methods {
			if m.IsConstructor() == constructors {
				p.line("%s;", p.method(m))
			}
		}
	}
	for _, nested := range c.Nested {
		p.class(nested)
	}
	p.closeTo(p.depth - 1)
}

func enumConstants(fields []*types.Field) (names []string) {
	for _, f := range fields {
		if f.Flags.Has(types.EnumConstant) {
			names = append(names, f.Name)
		}
	}
	return names
}

// header returns a class's entry up to its brace. The namer must have entered the class.
func (n *namer) header(c *Class) string {
	symbol := c.Symbol
	text := prefix(c.Flags&^impliedOnClass(symbol), c.Flags.Has(types.Unnamed))
	if symbol.Kind != types.KindClass || symbol.SimpleName == syntax.Hidden.String() {
		text += keyword(symbol.Kind) + " "
	}
	text += symbol.SimpleName + n.typeParams(symbol.TypeParams)
	if symbol.Kind == types.KindRecord {
		text += "(" + join(c.Components, func(f *types.Field) string { return f.Name + " :: " + n.typ(f.Type) }) + ")"
	}
	if c.Super != nil && hasOwnSuper(symbol) {
		text += " <: " + n.typ(c.Super)
	}
	if len(c.Interfaces) > 0 && symbol.Kind != types.KindAnnotation {
		word := " implements "
		if symbol.IsInterface() {
			word = " <: "
		}
		text += word + join(c.Interfaces, func(t *types.Named) string { return n.typ(t) })
	}
	if len(c.Permits) > 0 {
		text += " permits " + join(c.Permits, n.className)
	}
	return text
}

func (n *namer) field(f *types.Field) string {
	text := prefix(f.Flags&^impliedOnField(f.Owner), false) + f.Name + " :: " + n.typ(f.Type)
	if value := f.Constant(); value != nil {
		text += " = " + literal(value, f.Type)
	}
	return text
}

func (n *namer) method(m *types.Method) string {
	defer n.enterMethod(m)()
	name, result := m.Name, ""
	if m.IsConstructor() {
		name, result = "new", n.className(m.Owner)
	} else {
		result = n.typ(m.Result)
	}
	text := prefix(m.Flags&^impliedOnMethod(m.Owner, m.Flags), !m.Flags.Has(types.Exported)) + name + " :: "
	if len(m.TypeParams) > 0 {
		text += n.typeParams(m.TypeParams) + " "
	}
	params := join(m.Params, n.typ)
	if elements, ok := strings.CutSuffix(params, "[]"); ok && m.Flags.Has(types.Varargs) {
		params = elements + "..."
	}
	text += "(" + params + ") -> " + result
	if len(m.Throws) > 0 {
		text += " throws " + join(m.Throws, n.typ)
	}
	return text
}

func (n *namer) typeParams(params []*types.TypeVar) string {
	if len(params) == 0 {
		return ""
	}
	return "<" + join(params, func(v *types.TypeVar) string {
		if v.Upper == nil || types.IsObject(v.Upper) {
			return n.typ(v)
		}
		return n.typ(v) + " extends " + n.typ(v.Upper)
	}) + ">"
}

// prefix returns the modifiers of an entry, each with a space after it.
func prefix(flags types.Flags, hidden bool) string {
	written := spell(flags)
	if hidden {
		written |= syntax.Hidden
	}
	if written == 0 {
		return ""
	}
	return written.String() + " "
}

func literal(value types.Constant, t types.Type) string {
	switch v := value.(type) {
	case types.BoolConst:
		return strconv.FormatBool(bool(v))
	case types.StringConst:
		return jlang.QuoteString(string(v))
	case types.FloatConst:
		if f := float64(v); t == types.Float && !math.IsNaN(f) && !math.IsInf(f, 0) {
			return jlang.FormatFloat(float32(v)) + "f"
		}
		return jlang.FormatDouble(float64(v))
	case types.IntConst:
		switch t {
		case types.Char:
			return jlang.QuoteChar(uint16(v))
		case types.Long:
			return strconv.FormatInt(int64(v), 10) + "L"
		}
		return strconv.FormatInt(int64(v), 10)
	}
	return ""
}

func join[T any](items []T, show func(T) string) string {
	return strings.Join(mapped(items, show), ", ")
}

func mapped[T, U any](items []T, f func(T) U) []U {
	result := slices.Grow([]U(nil), len(items))
	for _, item := range items {
		result = append(result, f(item))
	}
	return result
}
