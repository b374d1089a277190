package churn

import (
	"slices"

	"github.com/batak-lang/batak/syntax"
)

// usedClass edits a class of one of some kinds that another file seems to use.
func (e *editor) usedClass(edit func(*file, *syntax.ClassDecl), kinds ...syntax.ClassKind) {
	somewhere(e, func(f *file, c *syntax.ClassDecl) {
		if slices.Contains(kinds, c.Kind) && !c.BrokenHeader && e.reaches(f, c.Modifiers.Flags, c.Name) {
			edit(f, c)
		}
	})
}

func (e *editor) supertype() {
	e.usedClass(func(f *file, c *syntax.ClassDecl) {
		added := oneOf(e.random, "java.io.Serializable", "Cloneable")
		above, parent := e.parent(c)
		switch choice := e.random.IntN(3); {
		case choice == 0 && c.Extends != nil && parent != nil && parent.Extends != nil:
			e.replace(f, c.Extends, above.of(parent.Extends))
		case choice == 1 && c.Extends != nil:
			e.retype(f, c.Extends)
		case choice == 1 && len(c.Implements) > 0:
			e.replace(f, oneOf(e.random, c.Implements...), added)
		case len(c.Implements) > 0:
			e.before(f, c.Implements[0], added+", ")
		case len(c.Permits) > 0:
		case c.Kind == syntax.Interface:
			e.before(f, c.Body, " extends "+added)
		default:
			e.before(f, c.Body, " implements "+added)
		}
	}, syntax.Class, syntax.Interface, syntax.Enum, syntax.Record)
}

// typeParameter changes a bound, and with it an erasure, or makes a class generic, and its uses raw.
func (e *editor) typeParameter() {
	if e.random.IntN(3) == 0 {
		e.usedClass(func(f *file, c *syntax.ClassDecl) {
			if len(c.TypeParams) == 0 {
				e.after(f, c.Name, "<"+e.fresh("T")+">")
			}
		}, syntax.Class, syntax.Interface)
		return
	}
	somewhere(e, func(f *file, p *syntax.TypeParam) {
		if len(p.Bounds) > 0 {
			e.replace(f, p, p.Name.Text)
		} else {
			e.after(f, p, " extends "+oneOf(e.random, "java.io.Serializable", "CharSequence", "Object"))
		}
	})
}

// functional changes the method that lambdas implement, though they never name it (JLS 9.8).
func (e *editor) functional() {
	e.usedClass(func(f *file, c *syntax.ClassDecl) {
		abstract := slices.DeleteFunc(members[*syntax.MethodDecl](c), func(m *syntax.MethodDecl) bool { return m.Body != nil || m.Result == nil })
		if len(abstract) != 1 {
			return
		}
		switch m := abstract[0]; e.random.IntN(3) {
		case 0:
			e.addMember(f, c, "void "+e.fresh("second")+"();")
		case 1:
			e.retype(f, m.Result)
		default: // the old name stays, for those who call it
			renamed := f.text[m.Start:m.Name.Start] + e.fresh("renamed") + f.text[m.Name.End:m.End]
			e.replace(f, m, renamed+" default "+f.text[m.Result.Span().Start:m.End-1]+stubBody)
		}
	}, syntax.Interface)
}

// editList swaps, drops or adds an item of a list with commas.
func editList[N syntax.Node](e *editor, f *file, items []N, added string) {
	switch choice := e.random.IntN(3); {
	case len(items) > 1 && choice == 0:
		e.exchange(f, items[0], items[1])
	case len(items) > 1 && choice == 1:
		e.splice(f, items[0].Span().Start, items[1].Span().Start, "")
	default:
		e.before(f, items[0], added+", ")
	}
}

func (e *editor) enumConstant() {
	e.usedClass(func(f *file, c *syntax.ClassDecl) {
		if all := c.Body.Constants; len(all) > 0 {
			editList(e, f, all, e.fresh("ADDED")+f.text[all[0].Name.End:all[0].End])
		}
	}, syntax.Enum)
}

func (e *editor) component() {
	e.usedClass(func(f *file, c *syntax.ClassDecl) {
		switch {
		case len(c.Components) == 0:
		case e.coin():
			e.retype(f, oneOf(e.random, c.Components...).Type)
		default:
			editList(e, f, c.Components, "int "+e.fresh("added"))
		}
	}, syntax.Record)
}

// permits changes who may extend a class, or seals one, which lambdas and casts may then fail on (JLS 5.1.6.1).
func (e *editor) permits() {
	e.usedClass(func(f *file, c *syntax.ClassDecl) {
		added := e.fresh("Permitted")
		relation := " extends "
		if c.Kind == syntax.Interface {
			relation = " implements "
		}
		subclass := "\nabstract non-sealed class " + added + relation + c.Name.Text + " {}\n"
		if len(c.Permits) > 0 {
			e.draft[f.path] += subclass
			editList(e, f, c.Permits, added)
		} else if !c.Modifiers.Flags.Has(syntax.Sealed|syntax.Final) && e.random.IntN(20) == 0 {
			e.draft[f.path] += subclass
			e.before(f, c, "sealed ")
		}
	}, syntax.Class, syntax.Interface)
}

func (e *editor) retention() {
	e.metaAnnotate("Retention", "java.lang.annotation.RetentionPolicy."+oneOf(e.random, "SOURCE", "CLASS", "RUNTIME"))
}

// target moves the uses of an annotation between declarations and types (JLS 9.7.4), or forbids some.
func (e *editor) target() {
	const of = "java.lang.annotation.ElementType."
	e.metaAnnotate("Target", oneOf(e.random, of+"TYPE_USE", of+"METHOD",
		"{"+of+"TYPE_USE, "+of+"METHOD, "+of+"FIELD, "+of+"PARAMETER, "+of+"CONSTRUCTOR}"))
}

func (e *editor) metaAnnotate(name, value string) {
	e.usedClass(func(f *file, c *syntax.ClassDecl) {
		text := "@java.lang.annotation." + name + "(" + value + ") "
		if old := annotation(c.Modifiers, name); old != nil {
			e.replace(f, old, text)
		} else {
			e.before(f, c, text)
		}
	}, syntax.AnnotationType)
}
