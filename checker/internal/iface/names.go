package iface

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// invalidName stands for an erroneous type in the interface of a release with errors. It names no class.
const invalidName = syntax.JDKOrigin + ":invalid"

// A namer writes types as the stored form has them: each class by the shortest name that nothing in scope captures.
// It is the inverse of Library.find, and its names mean the same in a written interface.
type namer struct {
	release   types.ReleaseID
	namespace string                    // of the class being printed
	topLevel  map[types.ClassID]bool    // the release's own
	taken     map[string]bool           // the names of all its classes, and the first names of its namespaces
	members   map[string]bool           // the names of its member classes
	names     map[*types.TypeVar]string // the type variables in scope
	variables map[string]bool           // their names
}

func newNamer(in *Interface) *namer {
	n := &namer{
		release: in.Release, topLevel: map[types.ClassID]bool{}, taken: map[string]bool{}, members: map[string]bool{},
		names: map[*types.TypeVar]string{}, variables: map[string]bool{},
	}
	for c := range in.All() {
		symbol := c.Symbol
		n.taken[symbol.SimpleName], n.taken[firstName(symbol.ID.Namespace)] = true, true
		if symbol.Enclosing == nil {
			n.topLevel[symbol.ID] = true
		} else {
			n.members[symbol.SimpleName] = true
		}
	}
	return n
}

// enter moves into the body of c, and returns the way out.
func (n *namer) enter(c *types.Class) (leave func()) {
	outer := n.variables
	n.namespace = c.ID.Namespace
	if !c.IsInner() {
		n.variables = nil
	}
	n.declare(c.TypeParams, func(string) bool { return true })
	return func() { n.variables = outer }
}

// enterMethod moves into the signature of m, and returns the way out.
func (n *namer) enterMethod(m *types.Method) (leave func()) {
	outer := n.variables
	n.declare(m.TypeParams, func(name string) bool {
		isOuter := func(v *types.TypeVar) bool { return n.names[v] == name && !slices.Contains(m.TypeParams, v) }
		return slices.ContainsFunc(methodTypes(m), func(t types.Type) bool { return types.Mentions(t, isOuter) })
	})
	return func() { n.variables = outer }
}

// declare brings type variables into scope. One is numbered if it would shadow another that is needed, as happens
// where an inherited signature has had its type arguments put in.
func (n *namer) declare(params []*types.TypeVar, needed func(name string) bool) {
	if len(params) == 0 {
		return
	}
	outer := n.variables
	n.variables = map[string]bool{}
	for _, v := range params {
		name := v.Name
		for i := 2; n.variables[name] || outer[name] && needed(name); i++ {
			name = v.Name + strconv.Itoa(i)
		}
		n.names[v], n.variables[name] = name, true
	}
	maps.Copy(n.variables, outer)
}

func (n *namer) typ(t types.Type) string {
	switch t := t.(type) {
	case *types.Named:
		var text string
		if t.Outer != nil {
			text = n.typ(t.Outer) + "." + t.Class.SimpleName
		} else {
			text = n.className(t.Class)
		}
		if len(t.Args) > 0 {
			text += "<" + join(t.Args, n.typ) + ">"
		}
		return text
	case *types.Array:
		return n.typ(t.Elem) + "[]"
	case *types.TypeVar:
		if name, ok := n.names[t]; ok {
			return name
		}
		return t.Name
	case *types.Wildcard:
		switch {
		case t.Extends != nil:
			return "? extends " + n.typ(t.Extends)
		case t.Super != nil:
			return "? super " + n.typ(t.Super)
		}
		return "?"
	case *types.Intersection:
		return strings.Join(mapped(t.Types, n.typ), " & ")
	}
	if t == types.Invalid {
		return invalidName
	}
	return t.String()
}

func (n *namer) className(c *types.Class) string {
	if c.Enclosing != nil {
		return n.className(c.Enclosing) + "." + c.SimpleName
	}
	id, name := c.ID, c.SimpleName
	own := id.Release == n.release
	switch {
	case own && id.Namespace == n.namespace && !n.variables[name] && !n.members[name]:
		return name
	case own && isDotted(id.Namespace) && n.isFree(firstName(id.Namespace)):
		return id.Namespace + "." + name
	case id.Release.IsJDK():
		return n.jdkName(id.Namespace, name)
	case id.Namespace == id.Release.Package && isIdentifier(id.Namespace):
		return fmt.Sprintf("[%d]%s.%s", id.Release.Major, id.Namespace, name)
	case isDotted(id.Namespace):
		name = id.Namespace + "." + name
	}
	// Only a default namespace can be one that Java cannot spell, such as 3d, and then it is left out.
	return fmt.Sprintf("[%d]%s:%s", id.Release.Major, origin(id.Release.Package), name)
}

// origin quotes the name of a package that holds a colon, as one from Maven does.
func origin(name string) string {
	if strings.Contains(name, ":") {
		return `"` + name + `"`
	}
	return name
}

func (n *namer) jdkName(namespace, name string) string {
	unused := func(first string) bool { return !n.variables[first] && !n.taken[first] }
	switch {
	case namespace == "java.lang" && unused(name):
		return name
	case unused(firstName(namespace)):
		return namespace + "." + name
	}
	return syntax.JDKOrigin + ":" + namespace + "." + name
}

// isFree reports whether a name means no type variable and no class of the release here.
func (n *namer) isFree(name string) bool {
	return !n.variables[name] && !n.members[name] && !n.topLevel[types.ClassID{Release: n.release, Namespace: n.namespace, Name: name}]
}

func firstName(dotted string) string {
	first, _, _ := strings.Cut(dotted, ".")
	return first
}

func isDotted(name string) bool {
	for part := range strings.SplitSeq(name, ".") {
		if !isIdentifier(part) {
			return false
		}
	}
	return true
}

const reservedWords = " _ abstract assert boolean break byte case catch char class const continue default do double else" +
	" enum extends false final finally float for goto if implements import instanceof int interface long native new null" +
	" package private protected public return short static strictfp super switch synchronized this throw throws" +
	" transient true try void volatile while "

// isIdentifier reports whether a part of a package's name or of a namespace is a Java identifier.
func isIdentifier(name string) bool {
	return name != "" && !unicode.IsDigit([]rune(name)[0]) && !strings.ContainsAny(name, "-.") &&
		!strings.Contains(reservedWords, " "+name+" ")
}

// SpellsMember reports whether the stored form can spell a field or a method of a class file, where nearly any name
// is allowed.
func SpellsMember(name string) bool {
	return isIdentifier(name) && !strings.ContainsFunc(name, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && r != '$'
	})
}

// SpellsType is SpellsMember for a class or a type variable (JLS 3.8).
func SpellsType(name string) bool {
	return SpellsMember(name) && !strings.Contains(" permits record sealed var yield ", " "+name+" ")
}

// SpellsNamespace is SpellsMember for a namespace.
func SpellsNamespace(name string) bool {
	return !slices.ContainsFunc(strings.Split(name, "."), func(part string) bool { return !SpellsMember(part) })
}
