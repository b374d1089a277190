package vm

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/internal/java/jlang"
	"github.com/batak-lang/batak/internal/java/types"
)

// A printer writes a value as the expression that would build it. It keeps a stack of its own, so a value may be
// nested to any depth.
type printer struct {
	m      *Machine
	out    strings.Builder
	open   []composite
	onPath map[*Object]bool
	fields map[*Class][]*field
}

// A composite is an instance, an array or a collection that is partly printed.
type composite struct {
	o           *Object
	elements    *Object // an array of the parts, or nil if they are the fields of o
	done, parts int
	closing     string
}

// printValue writes v, which has the type t, on one line, or nothing if the library throws on the way.
func (m *Machine) printValue(w io.Writer, v Value, t types.Type) error {
	p := &printer{m: m, onPath: map[*Object]bool{}, fields: map[*Class][]*field{}}
	err := p.value(v, t)
	for err == nil && len(p.open) > 0 {
		err = p.step()
	}
	if err == nil {
		_, _ = fmt.Fprintln(w, p.out.String())
	}
	return err
}

func (p *printer) write(text string) { p.out.WriteString(text) }

func (p *printer) step() error {
	top := &p.open[len(p.open)-1]
	i := top.done
	if i == top.parts {
		p.write(top.closing)
		delete(p.onPath, top.o)
		p.open = p.open[:len(p.open)-1]
		return nil
	}
	if i > 0 {
		p.write(", ")
	}
	top.done++
	if array := top.elements; array != nil {
		return p.value(array.element(i), array.class.elem.basic)
	}
	f := p.fieldsOf(top.o.class)[i]
	return p.value(f.get(top.o), f.symbol.Type)
}

// value writes v, or just its opening if it has parts.
func (p *printer) value(v Value, t types.Type) error {
	if types.IsPrimitive(t) {
		p.write(literalText(v, t.(types.Basic)))
		return nil
	}
	o := v.ref
	switch text, isAtom := p.atom(o); {
	case isAtom:
		p.write(text)
	case o.class.elem != nil:
		p.begin("{", composite{o: o, elements: o, parts: o.Len(), closing: "}"})
	case o.class.inLibrary():
		return p.libraryObject(o)
	default:
		p.begin("new "+p.name(o.class)+"(", composite{o: o, parts: len(p.fieldsOf(o.class)), closing: ")"})
	}
	return nil
}

func (p *printer) begin(opening string, c composite) {
	p.write(opening)
	p.onPath[c.o] = true
	p.open = append(p.open, c)
}

// libraryObject shows o by what its methods tell, because its fields are not those that it has on the JVM.
func (p *printer) libraryObject(o *Object) error {
	factory, elements, err := p.contents(o)
	if err != nil {
		return err
	}
	if elements != nil {
		p.begin(factory+"(", composite{o: o, elements: elements, parts: elements.Len(), closing: ")"})
		return nil
	}
	text, err := p.m.Invoke(p.m.objectClass, "toString()", Ref(o))
	if err != nil {
		return err
	}
	argument := ""
	if text.ref != nil && !strings.HasPrefix(text.ref.Text(), o.class.name+"@") {
		argument = jlang.QuoteString(text.ref.Text())
	}
	p.write("new " + p.name(o.class) + "(" + argument + ")")
	return nil
}

// contents returns the method that would make the collection or map o, and its arguments. Anything else has none.
func (p *printer) contents(o *Object) (factory string, elements *Object, err error) {
	is := func(name string) bool { return o.class.IsSubtypeOf(p.m.Class(name)) }
	switch {
	case is("java.util.Map"):
		factory = "java.util.Map.of"
		elements, err = p.entries(o)
	case is("java.util.Set"):
		factory = "java.util.Set.of"
		elements, err = p.toArray(o)
	case is("java.util.Collection"):
		factory = "java.util.List.of"
		elements, err = p.toArray(o)
	}
	return factory, elements, err
}

func (p *printer) toArray(collection *Object) (*Object, error) {
	array, err := p.m.Invoke(p.m.Class("java.util.Collection"), "toArray()", Ref(collection))
	return array.ref, err
}

// entries returns an array of the keys of a map, each followed by its value.
func (p *printer) entries(o *Object) (*Object, error) {
	set, err := p.m.Invoke(p.m.Class("java.util.Map"), "entrySet()", Ref(o))
	if err != nil {
		return nil, err
	}
	entries, err := p.toArray(set.ref)
	if err != nil {
		return nil, err
	}
	flat := p.m.NewArray(p.m.objectClass, 2*entries.Len())
	for i := range flat.Len() {
		getter := [...]string{"getKey()", "getValue()"}[i%2]
		part, err := p.m.Invoke(p.m.Class("java.util.Map$Entry"), getter, Ref(entries.Refs()[i/2]))
		if err != nil {
			return nil, err
		}
		flat.Refs()[i] = part.ref
	}
	return flat, nil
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

// fieldsOf returns the declared instance fields of c, the inherited ones first, without the library's.
func (p *printer) fieldsOf(c *Class) []*field {
	fields, ok := p.fields[c]
	if !ok && c.super != nil && !c.inLibrary() {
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
