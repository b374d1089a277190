package lower

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A Class is a typed.Class whose bodies are lowered. Each may be asked for any number of times.
type Class struct {
	typed.Class
	Unit *Unit

	methods          map[*types.Method]*typed.Body
	static, instance initializer
	members          []*Class
	complete         bool // every body is lowered

	// What the bodies lowered so far hold.
	locals  []*Class
	lambdas []lambda
	asserts bool
	names   map[*typed.Lambda]string

	// Of a local or anonymous class.
	place place
	free  *typed.Free
}

type initializer struct {
	body    *typed.Body
	lowered bool
}

// A place is where in the code of its enclosing class a local or anonymous class is declared.
type place struct {
	method   *types.Method // nil in an initialiser
	prologue bool          // in the arguments of this(…) or super(…)
	inLambda bool
	inField  bool // in the initialiser of a field
	static   bool
}

// Body implements typed.Class.
func (c *Class) Body(m *types.Method) *typed.Body {
	body, ok := c.methods[m]
	if !ok {
		if c.methods == nil {
			c.methods = map[*types.Method]*typed.Body{}
		}
		body = c.lowerBody(c.Class.Body(m), m.Flags.Has(types.Static))
		c.methods[m] = body
	}
	return body
}

// StaticInit implements typed.Class.
func (c *Class) StaticInit() *typed.Body {
	if !c.static.lowered {
		c.static = initializer{c.lowerBody(c.Class.StaticInit(), true), true}
	}
	return c.static.body
}

// InstanceInit implements typed.Class.
func (c *Class) InstanceInit() *typed.Body {
	if !c.instance.lowered {
		c.instance = initializer{c.lowerBody(c.Class.InstanceInit(), false), true}
	}
	return c.instance.body
}

// Members returns the member classes.
func (c *Class) Members() []*Class {
	if c.members == nil && len(c.Symbol().Nested) > 0 {
		for _, member := range c.Nested() {
			c.members = append(c.members, c.Unit.Lower(member))
		}
	}
	return c.members
}

func (c *Class) lowerAll() {
	if !c.complete {
		c.complete = true
		typed.Bodies(c)
	}
}

// Locals returns the local and anonymous classes that the class's own code declares. It lowers every body.
func (c *Class) Locals() []*Class {
	c.lowerAll()
	return c.locals
}

// Asserts reports whether the class's own code holds an AssertionsDisabled. It lowers every body.
func (c *Class) Asserts() bool {
	c.lowerAll()
	return c.asserts
}

// declare notes a class that the code of c declares.
func (c *Class) declare(code typed.Class, at place) *Class {
	local := c.Unit.Lower(code)
	local.place = at
	c.locals = append(c.locals, local)
	local.meetMembers()
	return local
}

func (c *Class) meetMembers() {
	for _, member := range c.Members() {
		member.meetMembers()
	}
}

// BelongsToField reports whether c is declared in the initialiser of a field, and not in a lambda there that javac
// counts as part of a constructor.
func (c *Class) BelongsToField() bool {
	return c.place.inField && (c.place.static || !c.place.inLambda)
}

// EnclosingMethod returns the method or constructor that declares a local or anonymous class, through any lambdas.
// It is nil for one in an initialiser (JVMS 4.7.7).
// But javac counts a lambda there as part of the last constructor, or of <clinit>.
func (c *Class) EnclosingMethod() *types.Method {
	switch owner := c.Symbol().Enclosing; {
	case c.place.method != nil || !c.place.inLambda:
		return c.place.method
	case c.place.static:
		return &types.Method{Owner: owner, Name: "<clinit>", Flags: types.Static, Result: types.Void}
	default:
		return owner.Constructors()[len(owner.Constructors())-1]
	}
}

// Outer returns the class of the enclosing instance that each instance keeps, and that New.Outer gives; nil for none.
// A class in the arguments of this(…) or super(…) cannot keep the instance that is being made, so it keeps the one
// around that, if it uses any.
func (c *Class) Outer() *types.Class {
	symbol := c.Symbol()
	switch {
	case !symbol.IsInner():
		return nil
	case !c.place.prologue:
		return symbol.Enclosing
	case slices.ContainsFunc(c.Free().Instances, func(used *types.Class) bool { return used != symbol.Enclosing }):
		return c.Unit.Find(symbol.Enclosing).Outer()
	}
	return nil
}

// IsLocal reports whether c is a local or an anonymous class.
func IsLocal(c *types.Class) bool { return c.Nesting == types.Local || c.Nesting == types.Anonymous }

// IsWithinLocal reports whether c is a local or an anonymous class, or lies within one. No Release can find such a class.
func IsWithinLocal(c *types.Class) bool {
	return c != nil && (IsLocal(c) || IsWithinLocal(c.Enclosing))
}

// An Implicit is a member that an enum (JLS 8.9.3) or a record (JLS 8.10.3) has without declaring it. Its Body does
// what it must, but javac writes most in a form of their own.
type Implicit uint8

// The implicit members.
const (
	Declared Implicit = iota // none of these
	EnumValues
	EnumValueOf
	RecordAccessor
	RecordToString
	RecordHashCode
	RecordEquals
)

// ImplicitOf says which implicit member m is.
func ImplicitOf(m *types.Method) Implicit {
	switch kind := m.Owner.Kind; {
	case !m.Flags.Has(types.Implicit) || m.IsConstructor():
		return Declared
	case kind == types.KindEnum && m.Name == "values":
		return EnumValues
	case kind == types.KindEnum:
		return EnumValueOf
	case kind != types.KindRecord:
		return Declared
	case m.Name == "toString":
		return RecordToString
	case m.Name == "hashCode":
		return RecordHashCode
	case m.Name == "equals" && len(m.Params) == 1:
		return RecordEquals
	}
	return RecordAccessor
}

// EnumConstants returns those of a declared enum, by ordinal. The New that makes one has its Enum set.
func EnumConstants(enum *types.Class) []*types.Field {
	return slices.DeleteFunc(slices.Clone(enum.Members().Fields), func(f *types.Field) bool { return !f.Flags.Has(types.EnumConstant) })
}
