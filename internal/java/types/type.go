// Package types is the checker's model of Java with versions: types, the classes and members that declare them,
// and the relations between them that the Java Language Specification (JLS) defines.
//
// Within one release's check, a class is its pointer. Two majors of a class are two *Class values, so they are
// unrelated without any rule saying so. Across releases a class is its ClassID: a dependent holds the Class that was
// read from an interface, the release itself the one built from source, and a back end links the two by ID.
//
// Classes come from a Library and fill themselves in on first use, whether the library reads sources, an interface
// or class files. Once filled in they never change, so releases are checked in parallel without locks.
package types

// A Type is a Basic, *Named, *Array, *TypeVar, *Wildcard or *Intersection.
type Type interface {
	// String returns the type as a message shows it, such as "List<[2]Base.Person>".
	String() string
	isType()
}

// Basic is a type that no class declares.
type Basic uint8

// The basic types. The numeric ones are in the order of widening, with Char beside Short.
const (
	Invalid Basic = iota // the type of something erroneous; it is related to every type, to silence follow-on errors
	Void
	Null
	Boolean
	Byte
	Short
	Char
	Int
	Long
	Float
	Double
)

// Named is a class or interface type. Without Args, a generic class is raw.
type Named struct {
	Class *Class
	Args  []Type
	Outer *Named // the enclosing instance's type, only where that is parameterised
}

// Array is an array type.
type Array struct{ Elem Type }

// A TypeVar is a type parameter, a captured wildcard or an inference variable. It is identified by its pointer.
type TypeVar struct {
	Name      string
	Upper     Type      // an *Intersection for several bounds; Object for none
	Lower     Type      // nil except in a capture of `? super T`
	Captured  *Wildcard // the wildcard that this variable stands for, if any
	Inference bool      // its bounds are kept by an inference context
}

// A Wildcard is a type argument `?`, `? extends T` or `? super T`. At most one bound is set.
type Wildcard struct{ Extends, Super Type }

// An Intersection is `A & B`. A class, if there is one, comes first.
type Intersection struct{ Types []Type }

func (Basic) isType()         {}
func (*Named) isType()        {}
func (*Array) isType()        {}
func (*TypeVar) isType()      {}
func (*Wildcard) isType()     {}
func (*Intersection) isType() {}

// IsPrimitive reports whether t is one of the eight primitive types.
func IsPrimitive(t Type) bool { b, ok := t.(Basic); return ok && b >= Boolean }

// IsNumeric reports whether t is a primitive type other than boolean.
func IsNumeric(t Type) bool { b, ok := t.(Basic); return ok && b >= Byte }

// IsIntegral reports whether t is byte, short, char, int or long.
func IsIntegral(t Type) bool { b, ok := t.(Basic); return ok && b >= Byte && b <= Long }

// IsReference reports whether values of t are references. The null type is one.
func IsReference(t Type) bool { b, ok := t.(Basic); return !ok || b == Null }
