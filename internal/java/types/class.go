package types

import (
	"strings"
	"sync"
	"sync/atomic"
)

// A ReleaseID names a release within a build, which holds one of each (package, major).
// The zero value is the Java library.
type ReleaseID struct {
	Package string
	Major   int
}

// Standalone returns the ID of a plain Java file, which belongs to no package.
func Standalone() ReleaseID { return ReleaseID{Major: -1} }

// IsJDK reports whether r is the Java library.
func (r ReleaseID) IsJDK() bool { return r == ReleaseID{} }

// Versioned reports whether r is a major of a package, and so neither the Java library nor a plain file.
func (r ReleaseID) Versioned() bool { return r.Package != "" }

// IsArtifact reports whether r is from Maven. The name of no batak package has a colon.
func (r ReleaseID) IsArtifact() bool { return strings.Contains(r.Package, ":") }

// A ClassID identifies a class throughout a build.
type ClassID struct {
	Release   ReleaseID
	Namespace string // "java.util"; empty for Java's unnamed package
	Name      string // the binary name within the namespace: "Map$Entry", "Main$1"
}

// Flags are the modifiers and other marks of a class or member.
type Flags uint32

// The flags. Those that Java implies are set as if written: an interface is Abstract, its fields Public|Static|Final,
// a member enum, record or interface Static.
const (
	Public Flags = 1 << iota
	Protected
	Private
	Static
	Final
	Abstract
	Native
	Synchronized
	Volatile
	Transient
	Default
	Sealed
	NonSealed
	Varargs
	EnumConstant
	Implicit // not written in the source: a default constructor, an enum's values, a record's fields and accessors
	Exported // read from a package interface, and so accessible unless Protected, whatever modifier it was declared with
	Unnamed  // a class that a derived interface carries along, but that no other release can name
)

// Has reports whether any flag of mask is set.
func (f Flags) Has(mask Flags) bool { return f&mask != 0 }

// ClassKind tells the kinds of class declaration apart.
type ClassKind uint8

// The kinds of class.
const (
	KindClass ClassKind = iota
	KindInterface
	KindEnum
	KindRecord
	KindAnnotation
)

// Nesting says where a class is declared.
type Nesting uint8

// The places where a class may be declared.
const (
	TopLevel Nesting = iota
	Member
	Local
	Anonymous
)

// A Class is a class, interface, enum, record or annotation declaration. Make one with NewClass.
type Class struct {
	ID         ClassID
	SimpleName string // empty for an anonymous class
	Kind       ClassKind
	Flags      Flags // Static also marks a local or anonymous class that has no enclosing instance
	Nesting    Nesting
	Enclosing  *Class     // nil at top level
	TypeParams []*TypeVar // known from the start; their bounds are set with the Header
	Nested     []*Class   // the member classes

	loader                  Loader
	byName                  NameLoader // the loader, if it is one
	headerOnce, membersOnce sync.Once
	header                  Header
	members                 Members
	raw                     Named
	self                    atomic.Pointer[Named]
	supers                  atomic.Pointer[knownSuper]
	abstractOnce            sync.Once
	abstract                []*Method // see Universe.abstractMethods
}

// A Header is what a class declares before its body.
type Header struct {
	Super      *Named // nil for Object and for interfaces
	Interfaces []*Named
	Permits    []*Class // of a sealed class, written or not
}

// A Loader fills in a class on first use. Each method is called once. LoadHeader must not ask for the header
// that it is loading, nor LoadMembers for the members.
type Loader interface {
	LoadHeader(c *Class, into *Header)
	LoadMembers(c *Class, into *Members)
}

// A NameLoader is a Loader that can also load the members of one name alone. It gives the same symbols each time, and
// the same as LoadMembers does. It is safe for concurrent use.
type NameLoader interface {
	Loader
	LoadNamed(name string) (*Field, []*Method)
}

// NewClass returns a class that loader fills in. With a nil loader the caller writes to the Header and the
// Members itself, before it shares the class.
func NewClass(id ClassID, simpleName string, loader Loader) *Class {
	c := &Class{ID: id, SimpleName: simpleName, loader: loader}
	c.raw.Class = c
	c.byName, _ = loader.(NameLoader)
	return c
}

// Header returns the class's supertypes.
func (c *Class) Header() *Header {
	if c.loader != nil {
		c.headerOnce.Do(func() { c.loader.LoadHeader(c, &c.header) })
	}
	return &c.header
}

// Members returns the fields, constructors and methods that the class itself declares.
func (c *Class) Members() *Members {
	if c.loader != nil {
		c.membersOnce.Do(func() {
			c.Header()
			c.loader.LoadMembers(c, &c.members)
		})
	}
	return &c.members
}

// Field is Members().Field, but may load less.
func (c *Class) Field(name string) *Field {
	if c.byName == nil {
		return c.Members().Field(name)
	}
	field, _ := c.byName.LoadNamed(name)
	return field
}

// Methods is Members().Named, but may load less.
func (c *Class) Methods(name string) []*Method {
	if c.byName == nil || name == ConstructorName {
		return c.Members().Named(name)
	}
	_, methods := c.byName.LoadNamed(name)
	return methods
}

// Constructors is Members().Constructors, but may load less.
func (c *Class) Constructors() []*Method {
	if c.byName == nil {
		return c.Members().Constructors
	}
	_, constructors := c.byName.LoadNamed(ConstructorName)
	return constructors
}

// Raw returns the class as a type without type arguments.
func (c *Class) Raw() *Named { return &c.raw }

// IsInterface reports whether c is an interface or an annotation.
func (c *Class) IsInterface() bool { return c.Kind == KindInterface || c.Kind == KindAnnotation }

// IsInner reports whether each instance of c has an enclosing instance.
func (c *Class) IsInner() bool { return c.Enclosing != nil && !c.Flags.Has(Static) }
