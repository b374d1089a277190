package churn

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/batak-lang/batak/syntax"
)

const stubBody = " { throw new UnsupportedOperationException(); }"

// nearby returns a type that often fits where another stood, so that its users compile to other code.
func (e *editor) nearby(t string) string {
	switch t {
	case "int":
		return oneOf(e.random, "long", "Integer", "short")
	case "long", "double", "void":
		return "int"
	case "boolean":
		return "Boolean"
	case "Object", "CharSequence":
		return "String"
	case "String":
		return oneOf(e.random, "CharSequence", "Object")
	}
	if raw, _, generic := strings.Cut(t, "<"); generic {
		return raw
	}
	return "Object"
}

func (e *editor) retype(f *file, t syntax.Type) { e.replace(f, t, e.nearby(f.of(t))) }

// usedMethod edits a method that another file seems to use.
func (e *editor) usedMethod(edit func(*file, *syntax.MethodDecl)) {
	somewhere(e, func(f *file, m *syntax.MethodDecl) {
		if !m.BrokenHeader && !m.Compact && e.reaches(f, m.Modifiers.Flags, m.Name) {
			edit(f, m)
		}
	})
}

// usedDeclaration edits a method, a field or a class that another file seems to use.
func (e *editor) usedDeclaration(edit func(*file, syntax.Member, syntax.Modifiers)) {
	somewhere(e, func(f *file, m syntax.Member) {
		var modifiers syntax.Modifiers
		var name syntax.Name
		switch m := m.(type) {
		case *syntax.MethodDecl:
			modifiers, name = m.Modifiers, m.Name
		case *syntax.FieldDecl:
			modifiers, name = m.Modifiers, m.Vars[0].Name
		case *syntax.ClassDecl:
			modifiers, name = m.Modifiers, m.Name
		default:
			return
		}
		if e.reaches(f, modifiers.Flags, name) {
			edit(f, m, modifiers)
		}
	})
}

func (e *editor) signature() {
	e.usedMethod(func(f *file, m *syntax.MethodDecl) {
		switch choice := e.random.IntN(4); {
		case choice == 0 && m.Result != nil:
			e.retype(f, m.Result)
		case len(m.Params) == 0:
		case choice == 1:
			e.after(f, m.Params[len(m.Params)-1], ", int... "+e.fresh("rest"))
		default:
			e.retype(f, oneOf(e.random, m.Params...).Type)
		}
	})
}

func (e *editor) fieldType() {
	e.usedDeclaration(func(f *file, m syntax.Member, _ syntax.Modifiers) {
		if field, ok := m.(*syntax.FieldDecl); ok {
			e.retype(f, field.Type)
		}
	})
}

func (e *editor) modifier() {
	access := regexp.MustCompile(`\b(public|protected) `)
	e.usedDeclaration(func(f *file, m syntax.Member, modifiers syntax.Modifiers) {
		written, word := f.of(modifiers), oneOf(e.random, "public ", "protected ", "private ", "static ", "final ", "abstract ")
		switch {
		case written == "":
			e.before(f, m, word)
		case strings.Contains(written+" ", word):
			e.replace(f, modifiers, strings.Replace(written+" ", word, "", 1))
		case word[0] == 'p':
			e.replace(f, modifiers, word+access.ReplaceAllString(written+" ", ""))
		default:
			e.before(f, m, word)
		}
	})
}

func (e *editor) throws() {
	e.usedMethod(func(f *file, m *syntax.MethodDecl) {
		thrown := oneOf(e.random, "Exception", "java.io.IOException", "IllegalStateException")
		switch {
		case len(m.Throws) > 0:
			e.replace(f, m.Throws[0], thrown)
		case m.Body != nil:
			e.before(f, m.Body, "throws "+thrown+" ")
		default:
			e.splice(f, m.End-1, m.End-1, " throws "+thrown)
		}
	})
}

func (e *editor) newMethod() {
	somewhere(e, func(f *file, c *syntax.ClassDecl) {
		if c.Kind != syntax.AnnotationType {
			e.addMember(f, c, fmt.Sprintf("public %svoid %s() {}", concrete(c), e.fresh("added")))
		}
	})
}

// concrete is the modifier that an instance method of a class needs to have a body.
func concrete(c *syntax.ClassDecl) string {
	if c.Kind == syntax.Interface {
		return "default "
	}
	return ""
}

func (e *editor) deleteMember() {
	e.usedDeclaration(func(f *file, m syntax.Member, _ syntax.Modifiers) { e.replace(f, m, "") })
}

// overload declares a method again with another type of parameter, which may steal its calls (JLS 15.12.2).
func (e *editor) overload() {
	e.usedMethod(func(f *file, m *syntax.MethodDecl) {
		if m.Body != nil && len(m.Params) > 0 {
			t := oneOf(e.random, m.Params...).Type
			header := f.text[m.Start:t.Span().Start] + e.nearby(f.of(t)) + f.text[t.Span().End:m.Body.Start]
			e.after(f, m, " "+strings.ReplaceAll(header, "@Override", "")+stubBody)
		}
	})
}

// override repeats an inherited method, which changes the bridges of the classes below and what their super calls.
func (e *editor) override() {
	somewhere(e, func(f *file, c *syntax.ClassDecl) {
		above, ancestor := e.ancestor(c)
		if ancestor == nil {
			return
		}
		for _, m := range shuffled(e.random, members[*syntax.MethodDecl](ancestor)) {
			if m.Result != nil && m.Body != nil && len(m.TypeParams) == 0 && !m.Modifiers.Flags.Has(syntax.Private|syntax.Final|syntax.Static) &&
				!strings.Contains(f.of(c), " "+m.Name.Text+"(") {
				e.addMember(f, c, "public "+concrete(c)+above.text[m.Result.Span().Start:m.Body.Start]+stubBody)
				return
			}
		}
	})
}

// hidingField gives a class a field that hides an inherited one (JLS 8.3), or gives its ancestor one that shadows what
// a name in the class meant (JLS 6.4.1).
func (e *editor) hidingField() {
	somewhere(e, func(f *file, c *syntax.ClassDecl) {
		above, ancestor := e.ancestor(c)
		if ancestor == nil {
			return
		}
		fields, names := members[*syntax.FieldDecl](ancestor), nodes[*syntax.Ident](c)
		if len(fields) > 0 && e.coin() {
			e.addMember(f, c, above.of(oneOf(e.random, fields...)))
		} else if len(names) > 0 {
			e.addMember(above, ancestor, fmt.Sprintf("public static final int %s = 77;", oneOf(e.random, names...).Name.Text))
		}
	})
}

func (e *editor) deprecate() {
	e.usedDeclaration(func(f *file, m syntax.Member, modifiers syntax.Modifiers) {
		if a := annotation(modifiers, "Deprecated"); a != nil {
			e.replace(f, a, "")
		} else {
			e.before(f, m, oneOf(e.random, "@Deprecated ", "@Deprecated(forRemoval = true) ", "/** @deprecated */ "))
		}
	})
}

func annotation(modifiers syntax.Modifiers, name string) *syntax.Annotation {
	for _, a := range modifiers.Annotations {
		if a.Type != nil && a.Type.Parts[len(a.Type.Parts)-1].Name.Text == name {
			return a
		}
	}
	return nil
}
