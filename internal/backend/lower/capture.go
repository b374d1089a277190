package lower

import (
	"cmp"
	"slices"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// Captures are found in the checker's tree. A class in a body is checked with that body, so its code is at hand, and
// can be asked for again.

// Free returns all that a local or anonymous class uses from the code around it, and nothing for any other class.
func (c *Class) Free() typed.Free {
	if c.free == nil {
		c.free = &typed.Free{}
		if IsLocal(c.Symbol()) {
			s := usage{unit: c.Unit}
			s.class(c.Class)
			*c.free = s.free()
		}
	}
	return *c.free
}

// Captured returns the variables that javac copies into `val$` fields, in the order of the fields and of the last
// parameters of each constructor. The class reaches the rest of its Free ones through its Outer instance.
func (c *Class) Captured() []*typed.Local {
	locals, outer := c.Free().Locals, c.Outer()
	if m := c.place.method; len(locals) == 0 || outer == nil || m != nil && m.IsConstructor() {
		return locals
	}
	around := c.Unit.Find(outer)
	return slices.DeleteFunc(slices.Clone(locals), around.reaches)
}

// reaches reports whether an instance of c holds the variable, or one around it does.
func (c *Class) reaches(local *typed.Local) bool {
	for c != nil && !IsLocal(c.Symbol()) {
		c = c.Unit.Find(c.Outer())
	}
	return c != nil && slices.Contains(c.Free().Locals, local)
}

// A usage is what a stretch of code declares and mentions.
type usage struct {
	unit    *Unit
	used    typed.Free
	locals  []*typed.Local
	classes []*types.Class
	entered []*types.Class // the classes from outside whose code led here
}

// free returns what is used and not declared.
func (s *usage) free() typed.Free {
	return typed.Free{
		Locals:    slices.DeleteFunc(s.used.Locals, func(l *typed.Local) bool { return slices.Contains(s.locals, l) }),
		Instances: slices.DeleteFunc(s.used.Instances, func(c *types.Class) bool { return slices.Contains(s.classes, c) }),
	}
}

// class visits the code of a class in the order of the text, as javac does.
func (s *usage) class(code typed.Class) {
	var stmts []typed.Stmt
	s.gather(code, &stmts)
	slices.SortStableFunc(stmts, func(a, b typed.Stmt) int { return cmp.Compare(a.Span().Start, b.Span().Start) })
	for _, stmt := range stmts {
		typed.Walk(stmt, s.visit)
	}
}

func (s *usage) gather(code typed.Class, stmts *[]typed.Stmt) {
	s.classes = append(s.classes, code.Symbol())
	for _, body := range typed.Bodies(code) {
		s.locals = append(s.locals, body.Params...)
		*stmts = append(*stmts, body.Block.Stmts...)
	}
	for _, member := range code.Nested() {
		s.gather(member, stmts)
	}
}

// construct adds what a local class from outside the code needs to be made. That class may hold the very code, whose
// own variables it declares, so it has a usage of its own.
func (s *usage) construct(c *types.Class) {
	if !IsLocal(c) || slices.Contains(s.classes, c) {
		return
	}
	created := s.unit.Find(c)
	if created == nil {
		return // declared further on in the code, and visited there
	}
	inner := usage{unit: s.unit, entered: append(slices.Clip(s.entered), c)}
	if !slices.Contains(s.entered, c) {
		inner.class(created.Class)
	}
	free := inner.free()
	slices.Reverse(free.Locals) // as javac takes them over
	s.used.Locals, s.used.Instances = appendNew(s.used.Locals, free.Locals...), appendNew(s.used.Instances, free.Instances...)
}

func (s *usage) visit(n typed.Node) bool {
	switch n := n.(type) {
	case *typed.LocalRef:
		s.used.Locals = appendNew(s.used.Locals, n.Local)
	case *typed.This:
		s.used.Instances = appendNew(s.used.Instances, n.Class)
	case *typed.DeclareClass:
		if c := n.Class.Symbol(); c.IsInner() { // javac keeps the instance whether or not the class is ever made
			s.used.Instances = appendNew(s.used.Instances, c.Enclosing)
		}
		s.class(n.Class)
	case *typed.New:
		if n.Body == nil {
			s.construct(n.Constructor.Owner)
			break
		}
		typed.Walk(n.Outer, s.visit)
		for _, arg := range n.Args {
			typed.Walk(arg, s.visit)
		}
		s.class(n.Body)
		return false
	case *typed.ConstructorCall:
		s.construct(n.Constructor.Owner)
	default:
		s.declarations(n)
	}
	return true
}

func (s *usage) declarations(n typed.Node) {
	switch n := n.(type) {
	case *typed.Declare:
		s.locals = append(s.locals, n.Local)
	case *typed.InstanceOf:
		s.locals = append(s.locals, n.Binding)
	case *typed.ForEach:
		s.locals = append(s.locals, n.Item, n.Var)
	case *typed.Lambda:
		s.locals = append(append(s.locals, n.Params...), n.Bound)
	case *typed.Try:
		for _, r := range n.Resources {
			s.locals = append(s.locals, r.Local)
		}
		for _, c := range n.Catches {
			s.locals = append(s.locals, c.Param)
		}
	}
}

func appendNew[T comparable](set []T, items ...T) []T {
	for _, item := range items {
		if !slices.Contains(set, item) {
			set = append(set, item)
		}
	}
	return set
}
