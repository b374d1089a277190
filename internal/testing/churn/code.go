package churn

import (
	"fmt"
	"strings"

	"github.com/batak-lang/batak/syntax"
)

// body adds a statement to a method. Some bring classes or synthetic members with them, and one a warning.
func (e *editor) body() {
	e.addStatement(fmt.Sprintf(oneOf(e.random,
		`int %s = 1;`,
		`Runnable %s = () -> {};`,
		`Object %s = new Object() {};`,
		`class %s {}`,
		`assert !"%s".isEmpty();`,
		`java.util.List<String> %s = new java.util.ArrayList();`,
	), e.fresh("local")))
}

func (e *editor) addStatement(text string) {
	somewhere(e, func(f *file, m *syntax.MethodDecl) {
		if m.Body != nil && !m.IsConstructor() && strings.HasPrefix(f.path, "src/") {
			e.splice(f, m.Body.Start+1, m.Body.Start+1, " "+text)
		}
	})
}

// digit changes a number and no file's size, so that its time is kept too.
func (e *editor) digit() { somewhere(e, e.changeDigit) }

func (e *editor) changeDigit(f *file, l *syntax.Literal) {
	if last := f.text[l.End-1]; l.Kind == syntax.IntLit && last >= '0' && last <= '9' {
		e.splice(f, l.End-1, l.End, string(last^1))
	}
}

// constant changes the value of a final field, or makes it no constant (JLS 4.12.4).
func (e *editor) constant() {
	somewhere(e, func(f *file, d *syntax.FieldDecl) {
		v := d.Vars[0]
		if v.Init == nil || !e.reaches(f, d.Modifiers.Flags, v.Name) {
			return
		}
		switch t, value := f.of(d.Type), f.of(v.Init); {
		case t != "String" && t != "int" && t != "long":
		case e.random.IntN(4) == 0:
			e.replace(f, v.Init, fmt.Sprintf("new %s[] {%s}[0]", t, value))
		default:
			e.replace(f, v.Init, fmt.Sprintf("(%s) + %d", value, 1+e.random.IntN(9)))
		}
	})
}

// comment moves the lines or the columns of a file, which other files' diagnostics may point into.
func (e *editor) comment() {
	f := e.file(oneOf(e.random, e.draft.sources()...))
	if classes := nodes[*syntax.ClassDecl](f.File); len(classes) > 0 {
		e.before(f, oneOf(e.random, classes...), oneOf(e.random, "// moved\n", "/* moved */ ", "/*\n\n*/\n"))
	} else {
		e.splice(f, 0, 0, "// moved\n")
	}
}

func (e *editor) syntaxError() {
	somewhere(e, func(f *file, m *syntax.MethodDecl) {
		switch choice := e.random.IntN(4); {
		case m.Body == nil || choice == 0:
			e.after(f, m.Name, "(")
		case choice == 1:
			e.splice(f, m.Body.End-1, m.Body.End, "")
		default:
			e.splice(f, m.Body.End-1, m.Body.End-1, oneOf(e.random, "int = ;", `"open`, "/* open"))
		}
	})
}

// dependency changes a constant in a path dependency of the editor's own, which it adds if need be, and uses it once
// more. The manifest's last table must be its dependencies.
func (e *editor) dependency() {
	const own = "churned/" + manifestName
	if _, ok := e.draft[own]; !ok {
		e.draft[manifestName] += "churned = { path = \"churned\" }\n"
		e.draft[own] = "[package]\nname = \"churned\"\nversion = \"1.0.0\"\n"
	}
	e.addStatement(fmt.Sprintf("String %s = churned.Knob.VALUE;", e.fresh("knob")))
	e.draft["churned/src/churned/Knob.java"] = fmt.Sprintf(
		"package churned;\n\npublic class Knob { public static final String VALUE = %q; }\n", e.fresh("value"))
}
