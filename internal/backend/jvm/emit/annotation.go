package emit

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// annotate writes the annotations of a declaration, and reports whether there were any.
func (p *printer) annotate(all []typed.Annotation) (written bool) {
	for _, a := range all {
		// Those of java.lang speak to the compiler, and about the code as it was before erasure.
		if (a.Class.ID.Namespace != "java.lang" || a.Class.SimpleName == "Deprecated") && !p.isForTypesOnly(a.Class) {
			p.annotation(a)
			written = true
		}
	}
	return written
}

// isForTypesOnly reports whether c is known to annotate only the uses of types, which erasure does not keep.
func (p *printer) isForTypesOnly(c *types.Class) bool {
	if p.isCompiled(c) {
		return false
	}
	return slices.ContainsFunc(p.classes[c.ID].annotations.Class, func(a typed.Annotation) bool {
		return a.Class.Is("java.lang.annotation", "Target") && !slices.ContainsFunc(a.Elements[0].Values, func(x typed.Expr) bool {
			return !strings.HasPrefix(x.(*typed.FieldRef).Field.Name, "TYPE_")
		})
	})
}

func (p *printer) annotation(a typed.Annotation) {
	p.write("@", p.className(a.Class), "(")
	p.commas(len(a.Elements), func(i int) {
		p.write(identifier(a.Elements[i].Method.Name), " = ")
		p.element(a.Elements[i])
	})
	p.write(") ")
}

func (p *printer) element(e typed.Element) {
	if _, ok := e.Method.Result.(*types.Array); ok {
		p.write("{")
		defer p.write("}")
	}
	p.commas(len(e.Nested), func(i int) { p.annotation(e.Nested[i]) })
	p.commas(len(e.Values), func(i int) {
		if constant, ok := e.Values[i].(*typed.FieldRef); ok {
			p.write(p.className(constant.Field.Owner), ".", identifier(constant.Field.Name))
		} else {
			p.expr(e.Values[i])
		}
	})
}

// annotated writes the annotations, modifiers and type of a declaration. An annotation from a jar may be one for
// types, which Java forbids before a package's name, so a library's class is imported where that is safe.
func (p *printer) annotated(all []typed.Annotation, flags types.Flags, t types.Type) {
	name := p.typeName(t)
	if p.annotate(all) {
		class, dims, _ := strings.Cut(name, "[")
		simple := class[strings.LastIndexByte(class, '.')+1:]
		if simple != class && !p.classNames[simple] && p.importClass(class, simple) {
			name = strings.TrimSuffix(simple+"["+dims, "[")
		}
	}
	p.modifiers(flags)
	p.write(name, " ")
}

// importClass reports whether the simple name now means the class.
func (p *printer) importClass(name, simple string) bool {
	if p.imports[simple] == "" {
		p.imports[simple] = name
	}
	return p.imports[simple] == name
}
