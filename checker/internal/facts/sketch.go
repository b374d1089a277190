package facts

import (
	"fmt"
	"strings"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/internal/java/types"
)

func (s *sketch) shape(c *decl.Class) {
	symbol, header, members := c.Symbol, c.Symbol.Header(), c.Symbol.Members()
	s.number(uint64(symbol.Kind))
	s.number(uint64(symbol.Flags))
	s.typeParams(symbol.TypeParams)
	if symbol.Enclosing != nil {
		s.class(symbol.Enclosing)
	}
	if header.Super != nil {
		s.typ(header.Super)
	}
	for _, i := range header.Interfaces {
		s.typ(i)
	}
	s.word("permits")
	for _, sub := range header.Permits {
		s.class(sub)
	}
	for _, f := range members.Fields { // A switch must cover the constants.
		if f.Flags.Has(types.EnumConstant) {
			s.word(f.Name)
		}
	}
	for _, f := range members.Components {
		s.field(f)
	}
	for _, m := range members.Methods {
		if isUsedUnnamed(m) {
			s.method(m)
		}
	}
	if symbol.Kind == types.KindAnnotation {
		s.annotationType(c)
	}
}

// isUsedUnnamed reports whether a lambda (JLS 9.8), an enhanced for (14.14.2) or a resource (14.20.3) may depend on m.
// A default method counts, since it can take the place of an abstract one.
func isUsedUnnamed(m *types.Method) bool {
	return m.Name == "iterator" || m.Name == "close" || m.Owner.IsInterface() && !m.Flags.Has(types.Static|types.Private)
}

func (s *sketch) annotationType(c *decl.Class) {
	s.word(fmt.Sprint(*c.Scope.Usage(c.Symbol)))
	if container := c.Scope.Container(c.Symbol); container != nil {
		s.class(container.Owner)
	}
	for _, m := range c.Methods {
		if m.Decl != nil && m.Decl.Default != nil {
			s.word(m.Symbol.Name)
		}
	}
}

// legacy is what a bridge or an anonymous class's constructor copies from the method that it calls.
func (s *sketch) legacy(c *decl.Class) {
	for _, m := range c.Methods {
		s.word(header(c, m))
	}
	if annotatesMethods(c) {
		s.word("annotated")
	}
}

// header returns the text of a method up to its body.
func header(c *decl.Class, m *decl.Method) string {
	switch d := m.Decl; {
	case d == nil:
		return ""
	case d.Body == nil:
		return c.Source.Text[d.Start:d.End]
	default:
		return c.Source.Text[d.Start:max(d.Start, d.Body.Start)]
	}
}

// annotatesMethods reports whether the class file of c may keep an annotation on the header of a method.
func annotatesMethods(c *decl.Class) bool {
	for _, m := range c.Methods {
		text := header(c, m)
		marks := strings.Count(text, "@") + strings.Count(text, `\u`)
		if marks == 0 {
			continue
		}
		for _, a := range m.Decl.Modifiers.Annotations {
			if class := m.Scope.ClassNamed(a.Type); class != nil && !m.Scope.Usage(class).Retained {
				marks--
			}
		}
		if marks > 0 {
			return true
		}
	}
	return false
}

func (s *sketch) field(f *types.Field) {
	s.word(f.Name)
	s.number(uint64(f.Flags))
	s.typ(f.Type)
	if value := f.Constant(); value != nil {
		s.word(fmt.Sprintf("%#v", value))
	}
}

func (s *sketch) methods(list []*types.Method) {
	for _, m := range list {
		s.method(m)
	}
}

func (s *sketch) method(m *types.Method) {
	s.word(m.Name)
	s.number(uint64(m.Flags))
	s.typeParams(m.TypeParams)
	s.types(m.Params)
	s.typ(m.Result)
	s.types(m.Throws)
}

func (s *sketch) typeParams(vars []*types.TypeVar) {
	s.number(uint64(len(vars)))
	for _, v := range vars {
		s.word(v.Name)
		s.typ(v.Upper)
	}
}

func (s *sketch) types(list []types.Type) {
	s.number(uint64(len(list)))
	for _, t := range list {
		s.typ(t)
	}
}

func (s *sketch) typ(t types.Type) {
	switch t := t.(type) {
	case nil:
		s.number('-')
	case types.Basic:
		s.number(uint64(t))
	case *types.Named:
		s.class(t.Class)
		s.types(t.Args)
		if t.Outer != nil {
			s.number('.')
			s.typ(t.Outer)
		}
	case *types.Array:
		s.number('[')
		s.typ(t.Elem)
	case *types.TypeVar: // Its bounds are in the fact that declares it.
		s.number('T')
		s.word(t.Name)
	case *types.Wildcard:
		s.number('?')
		s.typ(t.Extends)
		s.typ(t.Super)
	case *types.Intersection:
		s.number('&')
		s.types(t.Types)
	}
}

func (s *sketch) class(c *types.Class) {
	s.number('L')
	s.word(c.ID.Release.Package)
	s.number(uint64(c.ID.Release.Major))
	s.word(c.ID.Namespace)
	s.word(c.ID.Name)
	s.classes = append(s.classes, c)
}
