// Package gi is the model of CoreGI that its checker, its evaluator and its translation share.
//
// Types and constraints are interned values: == compares them in constant time, and they serve as keys of maps.
// The parser leaves declarations in their written form, since their names are not yet resolved. A [Table] turns those
// into a [Class], an [Interface] or an [Implementation], with every abbreviation expanded.
//
// Whatever a Table returns, and every type in a term, has the right shape: each name means a declaration of the right
// kind, with as many type arguments and implementing types as that takes, none of them primitive, and inheritance has
// no cycle. All else is for the rules to check.
package gi

import (
	"slices"
	"strings"
	"unique"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A Type is a [Var], a [ClassType], an [IfaceType] or an [fj.Primitive]. Nil is the type of a term with an error.
type Type = fj.Type

// A Var is a type variable. Index tells apart those of one name: it is 0 unless the variable hides another, or was renamed.
type Var struct {
	Name  string
	Index int
}

// A ClassType is C<T…> or Object.
type ClassType struct {
	Name fj.ClassName
	Args List
}

// An IfaceType is I<T…>. Only that of an interface with one implementing type is the type of a term.
type IfaceType struct {
	Name fj.ClassName
	Args List
}

// Object returns the type above every class and interface.
func Object() ClassType { return ClassType{Name: fj.ObjectClass()} }

// Class implements [fj.Nominal].
func (t ClassType) Class() fj.ClassName { return t.Name }

// Parts implements [fj.Composite].
func (t ClassType) Parts() []Type { return append([]Type{t.Name}, t.Args.Slice()...) }

// Parts implements [fj.Composite].
func (t IfaceType) Parts() []Type { return append([]Type{t.Name}, t.Args.Slice()...) }

func (t ClassType) String() string { return fj.Abridge(t, maxShown) }
func (t IfaceType) String() string { return fj.Abridge(t, maxShown) }
func (v Var) String() string {
	if v.Index > 0 {
		return v.Name + "'"
	}
	return v.Name
}

// Split returns the name and the arguments of a class type or an interface type, and whether t is one.
func Split(t Type) (name fj.ClassName, args List, ok bool) {
	switch t := t.(type) {
	case ClassType:
		return t.Name, t.Args, true
	case IfaceType:
		return t.Name, t.Args, true
	}
	return name, args, false
}

// maxShown bounds the String of a type. One that holds another twice, as Pair<X, X> does, doubles with each call.
const maxShown = 1 << 16

// Layout lets the type print in full within a term.
func (t ClassType) Layout(l *fj.Layout) { angled(l.Text(t.Name.String()), t.Args.Slice()) }

// Layout is that of a class type.
func (t IfaceType) Layout(l *fj.Layout) { ClassType(t).Layout(l) }

func angled(l *fj.Layout, types []Type) {
	if len(types) > 0 {
		commas(l.Text("<"), types).Text(">")
	}
}

func commas(l *fj.Layout, types []Type) *fj.Layout {
	for i, t := range types {
		if i > 0 {
			l.Text(", ")
		}
		l.Type(t)
	}
	return l
}

// A List is a sequence of types that == compares. The zero List is empty.
type List struct{ first unique.Handle[cell] }

type cell struct {
	head Type
	tail List
	// Of the types from here on:
	depth int32 // see [List.Depth]
	open  bool  // one has a variable
}

// ListOf returns the list of those types.
func ListOf[T Type](types ...T) (l List) {
	for _, t := range slices.Backward(types) {
		_, args, _ := Split(t)
		l = List{unique.Make(cell{t, l, int32(max(l.Depth(), 1+args.Depth())), l.isOpen() || isOpen(t)})}
	}
	return l
}

// Depth returns how deeply the deepest of the types nests. That of a type without arguments is 1.
func (l List) Depth() int {
	if l == (List{}) {
		return 0
	}
	return int(l.first.Value().depth)
}

func (l List) isOpen() bool { return l != (List{}) && l.first.Value().open }

func isOpen(t Type) bool {
	_, isVar := t.(Var)
	_, args, _ := Split(t)
	return isVar || args.isOpen()
}

// Slice returns the types in a new slice.
func (l List) Slice() (types []Type) {
	for l != (List{}) {
		c := l.first.Value()
		types, l = append(types, c.head), c.tail
	}
	return types
}

// Len returns the number of types.
func (l List) Len() (n int) {
	for ; l != (List{}); l = l.first.Value().tail {
		n++
	}
	return n
}

// At returns the type with that index.
func (l List) At(i int) Type {
	for range i {
		l = l.first.Value().tail
	}
	return l.first.Value().head
}

func (l List) String() string { return fj.Join(l.Slice(), Type.String) }

// Angled returns "<A, B>", or "" if there are no types.
func Angled[T Type](types []T) string {
	if len(types) == 0 {
		return ""
	}
	return "<" + fj.Join(types, T.String) + ">"
}

// AsTypes returns variables or class types as types.
func AsTypes[T Type](types []T) []Type { return fj.Map(types, func(t T) Type { return t }) }

// FreeVars is ftv: the variables in types, each once, in the order in which they occur.
func FreeVars(types ...Type) (vars []Var) {
	seen := map[Type]bool{}
	var visit func([]Type)
	visit = func(types []Type) {
		for _, t := range types {
			if !isOpen(t) || seen[t] {
				continue
			}
			seen[t] = true
			if v, ok := t.(Var); ok {
				vars = append(vars, v)
			} else if _, args, ok := Split(t); ok {
				visit(args.Slice())
			}
		}
	}
	visit(types)
	return vars
}

// A Constraint is an [Extends] or an [Implements].
type Constraint interface {
	String() string
	// Mentions returns its types: those on the left, and then the one on the right.
	Mentions() []Type
}

// An Extends is the constraint Sub extends Super.
type Extends struct{ Sub, Super Type }

// An Implements is the constraint Types implements Iface.
type Implements struct {
	Types List
	Iface IfaceType
}

func (c Extends) Mentions() []Type    { return []Type{c.Sub, c.Super} }
func (c Implements) Mentions() []Type { return append(c.Types.Slice(), c.Iface) }

// Parts implements [fj.Composite].
func (c Extends) Parts() []Type { return c.Mentions() }

// Parts implements [fj.Composite].
func (c Implements) Parts() []Type { return c.Mentions() }

func (c Extends) String() string { return c.Sub.String() + " extends " + c.Super.String() }
func (c Implements) String() string {
	return strings.Join(fj.Map(c.Types.Slice(), Type.String), "*") + " implements " + c.Iface.String()
}
