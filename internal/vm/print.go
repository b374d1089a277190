package vm

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/internal/jlang"
	"github.com/batak-lang/batak/internal/types"
)

// A printer writes a value as the expression that would build it. It keeps a stack of its own, so a value may be
// nested to any depth.
type printer struct {
	m      *Machine
	w      *bufio.Writer
	open   []composite
	onPath map[*Object]bool
	fields map[*Class][]*field
}

// A composite is an instance or an array that is partly printed.
type composite struct {
	o           *Object
	done, parts int
	closing     string
}

// printValue writes v, which has the type t, on one line.
func (m *Machine) printValue(w io.Writer, v Value, t types.Type) {
	p := &printer{m: m, w: bufio.NewWriter(w), onPath: map[*Object]bool{}, fields: map[*Class][]*field{}}
	p.value(v, t)
	for len(p.open) > 0 {
		top := &p.open[len(p.open)-1]
		if top.done == top.parts {
			p.write(top.closing)
			delete(p.onPath, top.o)
			p.open = p.open[:len(p.open)-1]
			continue
		}
		if top.done > 0 {
			p.write(", ")
		}
		top.done++
		p.part(top.o, top.done-1)
	}
	p.write("\n")
	_ = p.w.Flush()
}

func (p *printer) write(text string) { _, _ = p.w.WriteString(text) }

func (p *printer) part(o *Object, i int) {
	if elem := o.class.elem; elem != nil {
		p.value(o.element(i), elem.basic)
		return
	}
	f := p.fieldsOf(o.class)[i]
	p.value(f.get(o), f.symbol.Type)
}

// value writes v, or just its opening if it has parts.
func (p *printer) value(v Value, t types.Type) {
	if types.IsPrimitive(t) {
		p.write(literalText(v, t.(types.Basic)))
		return
	}
	o := v.ref
	if text, ok := p.atom(o); ok {
		p.write(text)
		return
	}
	p.onPath[o] = true
	if o.class.elem != nil {
		p.write("{")
		p.open = append(p.open, composite{o: o, parts: o.Len(), closing: "}"})
	} else {
		p.write("new " + p.name(o.class) + "(")
		p.open = append(p.open, composite{o: o, parts: len(p.fieldsOf(o.class)), closing: ")"})
	}
}

// atom returns the text of a reference that is not shown by its fields.
func (p *printer) atom(o *Object) (string, bool) {
	switch {
	case o == nil:
		return "null", true
	case p.onPath[o]:
		return "...", true
	case o.class == p.m.stringClass:
		return jlang.QuoteString(o.Text()), true
	case o.class.name == "java.lang.StringBuilder":
		return "new java.lang.StringBuilder(" + jlang.QuoteString(jlang.FromUnits(o.Buffer().UTF16())) + ")", true
	case o.class.name == "java.math.BigInteger":
		return fmt.Sprintf(`new java.math.BigInteger("%s")`, p.m.Field(o, "value").ref.Unwrap()), true
	case o.class.name == "java.lang.Class":
		return p.name(o.Mirrored()) + ".class", true
	}
	for c := o.class; c.super != nil; c = c.super {
		if c.super.name == "java.lang.Enum" {
			return p.name(c) + "." + p.m.libraryField(c.super, "name").get(o).ref.Text(), true
		}
	}
	for t := types.Boolean; t <= types.Double && o.class.inLibrary(); t++ {
		if o.class.name == boxName(t) {
			return literalText(p.m.Field(o, "value"), t), true
		}
	}
	return "", false
}

// fieldsOf returns the declared instance fields of c, the inherited ones first.
func (p *printer) fieldsOf(c *Class) []*field {
	fields, ok := p.fields[c]
	if !ok && c.super != nil {
		fields = slices.Clone(p.fieldsOf(c.super))
		for _, f := range c.stored {
			if f.symbol != nil {
				fields = append(fields, f)
			}
		}
		p.fields[c] = fields
	}
	return fields
}

// name returns the fully qualified name of c, which always has its major.
func (p *printer) name(c *Class) string {
	switch {
	case c == p.m.objectClass:
		return "Object"
	case c.elem != nil:
		return p.name(c.elem) + "[]"
	case c.symbol == nil:
		return c.name
	case c.symbol.Nesting == types.Member:
		return p.name(p.m.class(c.symbol.Enclosing)) + "." + c.symbol.SimpleName
	case c.symbol.ID.Release.Versioned():
		return fmt.Sprintf("[%d]%s", c.symbol.ID.Release.Major, javaName(c.symbol.ID))
	}
	return c.name
}

func literalText(v Value, t types.Basic) string {
	switch t {
	case types.Boolean:
		return strconv.FormatBool(v.Bool())
	case types.Char:
		return jlang.QuoteChar(uint16(v.bits))
	case types.Long:
		return strconv.FormatInt(v.bits, 10) + "L"
	case types.Float, types.Double:
		return floatingText(v.Double(), t)
	}
	return strconv.FormatInt(v.bits, 10)
}

func floatingText(v float64, t types.Basic) string {
	box := strings.TrimPrefix(boxName(t), "java.lang.")
	switch {
	case math.IsNaN(v):
		return box + ".NaN"
	case math.IsInf(v, 1):
		return box + ".POSITIVE_INFINITY"
	case math.IsInf(v, -1):
		return box + ".NEGATIVE_INFINITY"
	case t == types.Float:
		return jlang.FormatFloat(float32(v)) + "f"
	}
	return jlang.FormatDouble(v)
}
