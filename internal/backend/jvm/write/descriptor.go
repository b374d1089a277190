package write

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
)

// This file spells types as class files do (JVMS 4.3 and 4.7.9.1). Whatever spells a nested class also notes it for
// the InnerClasses attribute, so a spelling must not be carried from one class to another.

var basicLetters = [...]string{
	types.Void: "V", types.Boolean: "Z", types.Byte: "B", types.Short: "S", types.Char: "C",
	types.Int: "I", types.Long: "J", types.Float: "F", types.Double: "D",
	types.Null: objectDescriptor, types.Invalid: objectDescriptor,
}

const (
	objectName       = "java/lang/Object"
	objectDescriptor = "L" + objectName + ";"
)

// A spelling is how class files write a class.
type spelling struct {
	class            *types.Class
	name, descriptor string
	notedBy          int // the serial number of the last class that noted it
}

// A methodSpelling is the descriptor of a method, and the nested classes in it.
type methodSpelling struct {
	descriptor string
	nested     []*spelling
}

func (k *class) spell(c *types.Class) *spelling {
	s := k.spellings[c]
	if s == nil {
		descriptor := "L" + k.InternalName(c.ID) + ";"
		s = &spelling{class: c, name: descriptor[1 : len(descriptor)-1], descriptor: descriptor}
		k.spellings[c] = s
	}
	if c.Nesting != types.TopLevel {
		k.note(s)
	}
	return s
}

func (k *class) note(s *spelling) {
	if s.notedBy != k.serial {
		s.notedBy, k.noted = k.serial, append(k.noted, s)
	}
}

// className returns the internal name of a class: java/util/Map$Entry.
func (k *class) className(c *types.Class) string { return k.spell(c).name }

// typeName returns what a Class constant holds for the erasure of a reference type: a name, or an array's descriptor.
func (k *class) typeName(t types.Type) string {
	switch t := erasedHead(t).(type) {
	case *types.Named:
		return k.className(t.Class)
	case *types.Array:
		return k.descriptor(t)
	}
	return objectName
}

// erasedHead erases t only as far as it takes to tell a class, an array and a basic type apart, and so allocates nothing.
func erasedHead(t types.Type) types.Type {
	if _, ok := t.(*types.Array); ok {
		return t
	}
	return types.Erase(t)
}

// descriptor returns that of the erasure of t.
func (k *class) descriptor(t types.Type) string {
	switch t := erasedHead(t).(type) {
	case types.Basic:
		return basicLetters[t]
	case *types.Named:
		return k.spell(t.Class).descriptor
	}
	return k.keep(k.appendDescriptor(k.text[:0], t))
}

func (k *class) appendDescriptor(to []byte, t types.Type) []byte {
	if array, ok := erasedHead(t).(*types.Array); ok {
		return k.appendDescriptor(append(to, '['), array.Elem)
	}
	return append(to, k.descriptor(t)...)
}

// keep turns what was spelled in the scratch buffer into a string, which is allocated once however often it is spelled.
func (k *class) keep(text []byte) string {
	k.text = text
	s, ok := k.texts[string(text)]
	if !ok {
		s = string(text)
		k.texts[s] = s
	}
	return s
}

// descriptorOf returns the descriptor of a method with the erasures of these parameters and this result.
func (k *class) descriptorOf(params []types.Type, result types.Type) string {
	text := append(k.text[:0], '(')
	for _, t := range params {
		text = k.appendDescriptor(text, t)
	}
	return k.keep(k.appendDescriptor(append(text, ')'), result))
}

// methodDescriptor returns the descriptor of m as it is declared, without the parameters that a constructor is given.
func (k *class) methodDescriptor(m *types.Method) string {
	s, ok := k.methodSpellings[m]
	if !ok {
		s.descriptor = k.descriptorOf(m.Params, m.Result)
		for _, t := range m.Params {
			s.nested = k.appendNested(s.nested, t)
		}
		s.nested = k.appendNested(s.nested, m.Result)
		k.methodSpellings[m] = s
	}
	for _, nested := range s.nested {
		k.note(nested)
	}
	return s.descriptor
}

func (k *class) appendNested(to []*spelling, t types.Type) []*spelling {
	switch t := erasedHead(t).(type) {
	case *types.Array:
		return k.appendNested(to, t.Elem)
	case *types.Named:
		if t.Class.Nesting != types.TopLevel {
			return append(to, k.spell(t.Class))
		}
	}
	return to
}

// isGeneric reports whether the signature of t says more than its descriptor.
func isGeneric(t types.Type) bool {
	switch t := t.(type) {
	case types.Basic:
		return false
	case *types.Array:
		return isGeneric(t.Elem)
	case *types.Named:
		return isParameterized(t)
	}
	return true
}

// isParameterized counts the type parameters of the classes round a local one too, though no signature spells them.
func isParameterized(t *types.Named) bool {
	if t.IsParameterized() {
		return true
	}
	local := false
	for c := t.Class; c.IsInner(); c = c.Enclosing {
		if local = local || c.Nesting != types.Member; local && len(c.Enclosing.TypeParams) > 0 {
			return true
		}
	}
	return false
}

// signature returns the generic signature of t, or "" if its descriptor says it all.
func (k *class) signature(t types.Type) string {
	if !isGeneric(t) {
		return ""
	}
	return k.keep(k.appendSignature(k.text[:0], t))
}

func (k *class) appendSignature(to []byte, t types.Type) []byte {
	switch t := t.(type) {
	case *types.Array:
		return k.appendSignature(append(to, '['), t.Elem)
	case *types.Named:
		return append(k.appendParameterized(append(to, 'L'), t), ';')
	case *types.Wildcard:
		switch {
		case t.Extends != nil:
			return k.appendSignature(append(to, '+'), t.Extends)
		case t.Super != nil:
			return k.appendSignature(append(to, '-'), t.Super)
		}
		return append(to, '*')
	case *types.TypeVar:
		if t.Captured == nil {
			return append(append(append(to, 'T'), t.Name...), ';')
		}
	}
	return k.appendDescriptor(to, t)
}

func (k *class) appendParameterized(to []byte, t *types.Named) []byte {
	s, outer := k.spell(t.Class), t.Outer
	if outer == nil && t.Class.Enclosing != nil {
		outer = t.Class.Enclosing.Raw()
	}
	if t.Class.Nesting == types.Member && t.Class.IsInner() && isParameterized(outer) {
		to = append(append(k.appendParameterized(to, outer), '.'), t.Class.SimpleName...)
		k.dotted = append(k.dotted, s)
	} else {
		to = append(to, s.name...)
	}
	if len(t.Args) == 0 {
		return to
	}
	to = append(to, '<')
	for _, arg := range t.Args {
		to = k.appendSignature(to, arg)
	}
	return append(to, '>')
}

func (k *class) appendTypeParameters(to []byte, vars []*types.TypeVar) []byte {
	if len(vars) == 0 {
		return to
	}
	to = append(to, '<')
	for _, v := range vars {
		to = append(to, v.Name...)
		bounds := types.Components(v.Upper)
		if first, ok := bounds[0].(*types.Named); ok && first.Class.IsInterface() {
			to = append(to, ':') // the place of the class bound stays empty
		}
		for _, bound := range bounds {
			to = k.appendSignature(append(to, ':'), bound)
		}
	}
	return append(to, '>')
}

// methodSignature returns the generic signature of m, or "" if it mentions no type variable and no type argument.
func (k *class) methodSignature(m *types.Method) string {
	if len(m.TypeParams) == 0 && !isGeneric(m.Result) && !slices.ContainsFunc(m.Params, isGeneric) && !slices.ContainsFunc(m.Throws, isGeneric) {
		return ""
	}
	return k.spellMethod(m)
}

func (k *class) spellMethod(m *types.Method) string {
	text := append(k.appendTypeParameters(k.text[:0], m.TypeParams), '(')
	for _, t := range m.Params {
		text = k.appendSignature(text, t)
	}
	text = k.appendSignature(append(text, ')'), m.Result)
	if slices.ContainsFunc(m.Throws, isGeneric) {
		for _, t := range m.Throws {
			text = k.appendSignature(append(text, '^'), t)
		}
	}
	return k.keep(text)
}

// classSignature returns the generic signature of a class with these supertypes, or "" if it needs none.
func (k *class) classSignature(vars []*types.TypeVar, super *types.Named, interfaces []*types.Named) string {
	if len(vars) == 0 && !isParameterized(super) && !slices.ContainsFunc(interfaces, isParameterized) {
		return ""
	}
	text := k.appendSignature(k.appendTypeParameters(k.text[:0], vars), super)
	for _, i := range interfaces {
		text = k.appendSignature(text, i)
	}
	return k.keep(text)
}
