package classlib

import (
	"slices"
	"sync"

	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/types"
)

const (
	objectName = "java/lang/Object"
	enumName   = "java/lang/Enum"
	recordName = "java/lang/Record"
)

// A class is an admitted class file, and the types.Loader of its symbol.
type class struct {
	*declaration
	library     *Library
	outer       *class
	height      int // of the longest chain of classes above and round it; 0 until it is linked
	underSealed bool

	symbol *types.Class

	indexOnce sync.Once
	byName    map[string]*namesakes
}

func (d *declaration) supertypes() []string {
	if d.super == "" {
		return d.interfaces
	}
	return append([]string{d.super}, d.interfaces...)
}

// link admits the classes above and round c, and reports whether they are all there and of the right kinds.
func (c *class) link(depth int) bool {
	l, height := c.library, 0
	if c.nested {
		if c.outer = l.admit(c.outerName, depth); c.outer == nil || !slices.Contains(c.outer.memberClasses, c.name) {
			return false
		}
		height = c.outer.height
	}
	for i, name := range c.supertypes() {
		var isInterface, sealed bool
		if own := l.home(name).admit(name, depth); own != nil {
			isInterface, sealed, height = own.access.Has(classfile.Interface), len(own.permits) > 0, max(height, own.height)
		} else if other := l.foreign(name); other != nil {
			isInterface, sealed = other.IsInterface(), other.Flags.Has(types.Sealed)
		} else {
			return false
		}
		if isInterface != (i > 0) {
			return false
		}
		c.underSealed = c.underSealed || sealed
	}
	c.height = height + 1
	return true
}

// enter makes the symbols of a class and its member classes.
func (c *class) enter() {
	s := types.NewClass(c.library.id(c.name), c.simpleName, c)
	c.symbol, s.Kind, s.TypeParams = s, c.kind(), typeVariables(c.signature)
	if c.outer != nil {
		s.Nesting, s.Enclosing = types.Member, c.outer.symbol
	}
	s.Flags = c.flags()
	for _, name := range c.memberClasses {
		if nested := c.library.admit(name, 0); nested != nil && nested.outer == c && nested.symbol == nil {
			nested.enter()
			if !nested.preview {
				s.Nested = append(s.Nested, nested.symbol)
			}
		}
	}
}

func (c *class) kind() types.ClassKind {
	switch {
	case c.access.Has(classfile.Interface) && c.access.Has(classfile.Annotation):
		return types.KindAnnotation
	case c.access.Has(classfile.Interface):
		return types.KindInterface
	case c.access.Has(classfile.Enum) && c.super == enumName:
		return types.KindEnum
	case c.super == recordName:
		return types.KindRecord
	}
	return types.KindClass
}

func (c *class) flags() types.Flags {
	s, flags := c.symbol, commonFlags(c.access)
	switch {
	case c.outer == nil:
		flags &^= types.Private | types.Protected | types.Static
	case s.Kind != types.KindClass || s.Enclosing.IsInterface():
		flags |= types.Static
	}
	if s.IsInterface() {
		flags = flags&^types.Final | types.Abstract
	}
	switch {
	case s.Kind == types.KindEnum: // whether a constant has a body is the enum's own business
		flags = flags&^types.Abstract | types.Final
	case len(c.permits) > 0:
		flags |= types.Sealed
	case c.underSealed && !flags.Has(types.Final):
		flags |= types.NonSealed
	}
	return flags
}

// scope returns the type variables that the members of c can mention.
func (c *class) scope() []*types.TypeVar {
	if !c.symbol.IsInner() {
		return c.symbol.TypeParams
	}
	return slices.Concat(c.outer.scope(), c.symbol.TypeParams)
}

// LoadHeader implements types.Loader. The plain names of the supertypes decide, since admission has checked those.
// The signature only gives them type arguments.
func (c *class) LoadHeader(s *types.Class, into *types.Header) {
	p := &parser{library: c.library, rest: c.signature}
	if c.outer != nil {
		s.Enclosing.Header() // for the bounds of its type parameters
		if s.IsInner() {
			p.variables = c.outer.scope()
		}
	}
	var generic []*types.Named
	if c.signature != "" {
		for p.bind(s.TypeParams); p.rest != ""; {
			if t, ok := p.reference().(*types.Named); ok && !t.HasWildcards() {
				generic = append(generic, t)
			}
		}
	}
	for i, name := range c.supertypes() {
		super := c.library.resolve(name).Raw()
		if at := slices.IndexFunc(generic, func(t *types.Named) bool { return t.Class == super.Class }); at >= 0 {
			super = generic[at]
		}
		if i > 0 {
			into.Interfaces = append(into.Interfaces, super)
		} else if !s.IsInterface() {
			into.Super = super
		}
	}
	for _, name := range c.permits {
		if sub := c.library.own(name); sub != nil && s.Kind != types.KindEnum && slices.Contains(sub.supertypes(), c.name) {
			into.Permits = append(into.Permits, sub.symbol)
		}
	}
}

func (l *Library) spellsAll(vars []*types.TypeVar) bool {
	return !slices.ContainsFunc(vars, func(v *types.TypeVar) bool { return !l.spellable(TypeName, v.Name) })
}
