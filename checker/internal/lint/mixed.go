package lint

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// Call is told of each call, also of the one that a method reference makes.
func (l *Linter) Call(src *diag.Source, at diag.Span, call *typed.Call) {
	if l == nil {
		return
	}
	m := call.Method
	l.UseMethod(src, at, m)
	switch s := (site{l, src, at, m.Name}); {
	case len(call.Args) == 0:
	case m.Flags.Has(types.Static):
		if id := m.Owner.ID; len(call.Args) == 2 && id.Release.IsJDK() && id.Namespace == "java.util" {
			s.utility(id.Name, typeOf(call.Args[0]), typeOf(call.Args[1]))
		}
	case call.Receiver == nil:
	case types.IsObject(m.Params[0]):
		s.takingObject(typeOf(call.Receiver), call.Args)
	case m.Name == "containsAll" || m.Name == "removeAll" || m.Name == "retainAll":
		s.lookUp(s.element(typeOf(call.Args[0])), s.element(typeOf(call.Receiver)))
	}
}

// typeOf returns the most that is known of x, which a cast to a supertype only hides.
func typeOf(x typed.Expr) types.Type {
	for cast, ok := x.(*typed.Convert); ok && cast.Kind == typed.Upcast; cast, ok = x.(*typed.Convert) {
		x = cast.X
	}
	return x.Type()
}

// A site is a place where two values may meet.
type site struct {
	*Linter
	source *diag.Source
	at     diag.Span
	name   string // of the method or the operator
}

// takingObject looks at the instance methods that take an Object where they mean an element, a key or a value.
func (s site) takingObject(receiver types.Type, args []typed.Expr) {
	const key, value = 0, 1
	first := typeOf(args[0])
	switch s.name {
	case "equals":
		if len(args) == 1 {
			s.compare(receiver, first)
		}
	case "indexOf", "lastIndexOf", "removeFirstOccurrence", "removeLastOccurrence", "removeElement", "search":
		s.lookUp(first, s.element(receiver))
	case "get", "getOrDefault", "containsKey":
		s.lookUp(first, s.ofMap(receiver, key))
	case "containsValue":
		s.lookUp(first, s.ofMap(receiver, value))
	case "contains":
		s.lookUp(first, s.element(receiver))
		s.lookUp(first, s.ofMap(receiver, value)) // of Hashtable and ConcurrentHashMap
	case "remove":
		s.lookUp(first, s.element(receiver))
		s.lookUp(first, s.ofMap(receiver, key))
		if len(args) == 2 {
			s.lookUp(typeOf(args[1]), s.ofMap(receiver, value))
		}
	}
}

// utility looks at the static methods of java.util that have two parameters.
func (s site) utility(class string, a, b types.Type) {
	switch class + "." + s.name {
	case "Objects.equals", "Objects.deepEquals", "Arrays.equals", "Arrays.deepEquals":
		s.compare(a, b)
	case "Collections.frequency":
		s.lookUp(b, s.element(a))
	case "Collections.disjoint", "Collections.indexOfSubList", "Collections.lastIndexOfSubList":
		s.lookUp(s.element(b), s.element(a))
	case "Arrays.binarySearch":
		if array, ok := a.(*types.Array); ok {
			s.lookUp(b, array.Elem)
		}
	}
}

func (s site) element(t types.Type) types.Type { return s.argument(t, "Collection", 0) }

func (s site) ofMap(t types.Type, i int) types.Type {
	if arg := s.argument(t, "Map", i); arg != nil {
		return arg
	}
	return s.argument(t, "Dictionary", i)
}

// argument returns a type argument of t as a class of java.util, or nil.
func (s site) argument(t types.Type, class string, i int) types.Type {
	if c := s.u.JDK("java.util", class); c != nil {
		if super := s.u.AsSuper(t, c); super != nil && i < len(super.Args) {
			return super.Args[i]
		}
	}
	return nil
}

func (s site) compare(a, b types.Type) {
	s.warn(a, b, "%s compares %s with %s, so it will find them different")
}

func (s site) lookUp(sought, among types.Type) {
	s.warn(sought, among, "%s looks for %s among values of %s, so it will not find it")
}

func (s site) warn(a, b types.Type, format string) {
	search := clashSearch{u: s.u}
	if x, y := search.find(a, b); x != nil {
		s.add(warningf(CodeMixedMajors, s.source, s.at, format, s.name, s.u.Upward(upper(s.u, a)), s.u.Upward(upper(s.u, b))).
			Notef("%s and %s are the same class in two majors, and so are unrelated", x, y).
			About(releaseOf(x), releaseOf(y)).
			Helpf("build a value of the one major from the other's; if this is meant, write @SuppressWarnings(%q)", CodeMixedMajors))
	}
}

func releaseOf(c *types.Class) diag.Release {
	return diag.Release{Package: c.ID.Release.Package, Major: c.ID.Release.Major}
}

// Identity is told of `x == y` and `x != y`.
func (l *Linter) Identity(src *diag.Source, at diag.Span, x, y typed.Expr) {
	if l != nil && (isUpcast(x) || isUpcast(y)) {
		site{l, src, at, "this"}.never(typeOf(x), typeOf(y), "%s compares %s with %s, which are never the same object")
	}
}

// Test is told of a cast of x to t, and of `x instanceof t`.
func (l *Linter) Test(src *diag.Source, at diag.Span, x typed.Expr, t types.Type) {
	if l != nil && isUpcast(x) {
		site{l, src, at, "this"}.never(typeOf(x), t, "%s value is a %s, so it is never a %s")
	}
}

// isUpcast reports whether a cast hides the type of x. Without one, rule 1 has made the meeting an error.
func isUpcast(x typed.Expr) bool {
	cast, ok := x.(*typed.Convert)
	return ok && cast.Kind == typed.Upcast
}

// never warns only if no object has both types. One class may implement two majors of an interface.
func (s site) never(a, b types.Type, format string) {
	mayBeBoth := func(iface, other types.Type) bool {
		named, ok := other.(*types.Named)
		return types.IsInterface(iface) && (!ok || !named.Class.Flags.Has(types.Final))
	}
	if a, b = types.Erase(a), types.Erase(b); !mayBeBoth(a, b) && !mayBeBoth(b, a) {
		s.warn(a, b, format)
	}
}
