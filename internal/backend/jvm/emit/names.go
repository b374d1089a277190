package emit

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/batak-lang/batak/internal/java/types"
)

const reserved = " _ abstract assert boolean break byte case catch char class const continue default do double else" +
	" enum extends false final finally float for goto if implements import instanceof int interface long native new" +
	" null package private protected public return short static strictfp super switch synchronized this throw throws" +
	" transient true try void volatile while "

// identifier returns name if Java allows it, and else a name made from it.
func identifier(name string) string {
	if name == "" || strings.Contains(reserved, " "+name+" ") {
		return name + "$"
	}
	var b strings.Builder
	for i, r := range name {
		switch {
		case unicode.IsLetter(r) || unicode.In(r, unicode.Sc, unicode.Pc, unicode.Nl):
			b.WriteRune(r)
		case i > 0 && unicode.In(r, unicode.Nd, unicode.Mn, unicode.Mc):
			b.WriteRune(r)
		default:
			fmt.Fprintf(&b, "$%x", r)
		}
	}
	return b.String()
}

// javaPackage returns the package of a class on the JVM.
func (e *Emitter) javaPackage(id types.ClassID) string {
	if id.Release.IsJDK() {
		return id.Namespace
	}
	name := e.namespace(id.Release, id.Namespace)
	if name == "" || e.classes[id] == nil {
		return name
	}
	parts := strings.Split(name, ".")
	for i, part := range parts {
		parts[i] = identifier(part)
	}
	// Java takes `Note.Note` for a member of the class Note, and keeps the packages of its library to itself.
	root := parts[0]
	if e.classNames[root] || e.universe.Lang(root) != nil || root == "java" || e.universe.Library(types.ReleaseID{}).HasNamespace(name) {
		parts[0] += "$"
	}
	return strings.Join(parts, ".")
}

func qualify(pkg, name string) string {
	if pkg == "" {
		return name
	}
	return pkg + "." + name
}

func (e *Emitter) binaryName(id types.ClassID) string {
	return qualify(e.javaPackage(id), identifier(id.Name))
}

func withMajor(id types.ClassID) string {
	if !id.Release.Versioned() {
		return id.Namespace
	}
	return fmt.Sprintf("[%d]%s", id.Release.Major, id.Namespace)
}

// shownPackage returns what getName() puts before the name of a class.
func (e *Emitter) shownPackage(id types.ClassID) string {
	if e.majors[id.Release.Package] > 1 {
		return withMajor(id)
	}
	return id.Namespace
}

func (e *Emitter) isDisguised(id types.ClassID) bool { return e.javaPackage(id) != e.shownPackage(id) }

// methodName returns the Java name of a linked method.
func (e *Emitter) methodName(m *types.Method) string {
	if name := e.renamed[m]; name != "" {
		return name
	}
	return identifier(m.Name)
}

func (p *printer) className(c *types.Class) string {
	switch {
	case c.Nesting == types.TopLevel:
		return qualify(p.javaPackage(c.ID), identifier(c.SimpleName))
	case c.Nesting == types.Member && c.Enclosing.Nesting != types.Anonymous:
		return p.className(c.Enclosing) + "." + identifier(c.SimpleName)
	}
	return identifier(c.SimpleName)
}

// canName reports whether Java has a name for c at this point.
func (p *printer) canName(c *types.Class) bool {
	switch {
	case c.Nesting == types.Anonymous:
		return false
	case c.Nesting == types.Local:
		return p.inScope(c)
	case p.isCompiled(c) && (c.Flags.Has(types.Unnamed) || !c.Flags.Has(types.Public|types.Protected|types.Exported)):
		return false
	case c.Nesting == types.Member && c.Enclosing.Nesting == types.Anonymous:
		return p.inScope(c.Enclosing)
	}
	return c.Nesting == types.TopLevel || p.canName(c.Enclosing)
}

// erase returns the erasure of t, or its nearest supertype that has a name.
func (p *printer) erase(t types.Type) types.Type {
	switch t := types.Erase(t).(type) {
	case *types.Array:
		return &types.Array{Elem: p.erase(t.Elem)}
	case *types.Named:
		switch header := t.Class.Header(); {
		case p.canName(t.Class):
			return t
		case t.Class.Nesting == types.Anonymous && len(header.Interfaces) > 0:
			return p.erase(header.Interfaces[0])
		case header.Super != nil:
			return p.erase(header.Super)
		}
	case types.Basic:
		if t != types.Null && t != types.Invalid {
			return t
		}
	}
	return p.universe.Object()
}

func (p *printer) typeName(t types.Type) string {
	switch t := p.erase(t).(type) {
	case *types.Array:
		return p.typeName(t.Elem) + "[]"
	case *types.Named:
		return p.className(t.Class)
	default:
		return t.String()
	}
}

// typeNames joins the names of some types.
func (p *printer) typeNames(ts []types.Type, separator string) string {
	names := make([]string, len(ts))
	for i, t := range ts {
		names[i] = p.typeName(t)
	}
	return strings.Join(names, separator)
}

// qualifier returns what goes before a static member of c. In an expression, a variable hides a package or a class
// of its name; in a cast or an import it does not.
func (p *printer) qualifier(c *types.Class, isMethod bool) string {
	if !p.canName(c) {
		return ""
	}
	name := p.className(c)
	root, _, qualified := strings.Cut(name, ".")
	switch {
	case !p.fieldNames[root] && !p.localNames[root]:
		return name + "."
	case !isMethod || !c.IsInterface():
		return "((" + name + ") null)."
	case qualified && p.javaPackage(c.ID) != "" && p.importClass(name, identifier(c.SimpleName)):
		return identifier(c.SimpleName) + "."
	}
	return name + "."
}
