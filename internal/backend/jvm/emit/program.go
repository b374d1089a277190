package emit

import (
	"math"
	"path"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A class is a class with source, and all its code.
type class struct {
	*types.Class
	annotations      typed.Annotations
	source           *diag.Source
	bodies           map[*types.Method]*typed.Body
	static, instance []typed.Stmt
	overrides        []typed.Override
	bridges          []bridge
	lambdas          []*typed.Lambda
	members          []*class
	start            int32 // where its first code is
}

// fileName returns the base name of the user's file, which stack traces show.
func (c *class) fileName() string { return path.Base(strings.ReplaceAll(c.source.Name, `\`, "/")) }

// load enters a class and all those within it.
func (e *Emitter) load(release typed.Release, code typed.Class) *class {
	c := &class{
		Class: code.Symbol(), annotations: code.Annotations(), source: code.Source(), overrides: code.Overrides(),
		bodies: map[*types.Method]*typed.Body{}, start: math.MaxInt32,
	}
	e.classes[c.ID], e.ordered, e.classNames[c.SimpleName] = c, append(e.ordered, c), true
	for _, f := range c.Members().Fields {
		e.fieldNames[f.Name] = true
	}
	for _, m := range slices.Concat(c.Members().Constructors, c.Members().Methods) {
		if isLeftToJavac(m) && (!m.IsConstructor() || c.Kind != types.KindClass) && c.Nesting != types.Anonymous {
			continue
		}
		if body := code.Body(m); body != nil {
			c.bodies[m] = body
			e.scan(release, c, body.Block)
		}
	}
	if body := code.StaticInit(); body != nil {
		c.static = body.Block.Stmts
	}
	if body := code.InstanceInit(); body != nil {
		c.instance = body.Block.Stmts
	}
	for _, s := range slices.Concat(c.static, c.instance) {
		e.scan(release, c, s)
	}
	nested := code.Nested()
	if nested == nil {
		for _, member := range c.Nested {
			nested = append(nested, release.Class(member.ID))
		}
	}
	for _, member := range nested {
		loaded := e.load(release, member)
		c.members, c.start = append(c.members, loaded), min(c.start, loaded.start)
	}
	return c
}

// isLeftToJavac reports whether javac supplies m: a default constructor, or a method of an enum or a record.
func isLeftToJavac(m *types.Method) bool {
	return m.Flags.Has(types.Implicit) && !m.Owner.Flags.Has(types.Implicit)
}

func (e *Emitter) scan(release typed.Release, c *class, s typed.Stmt) {
	c.start = min(c.start, s.Span().Start)
	typed.Walk(s, func(n typed.Node) bool {
		switch n := n.(type) {
		case *typed.DeclareClass:
			e.load(release, n.Class)
		case *typed.New:
			if n.Body != nil {
				e.load(release, n.Body)
			}
		case *typed.Lambda:
			c.lambdas = append(c.lambdas, n)
		}
		return true
	})
}

// isCompiled reports whether c comes from the Java library or a jar, and so keeps its generics and its access.
func (e *Emitter) isCompiled(c *types.Class) bool { return e.classes[c.ID] == nil }

// declared returns the class that a symbol from an interface stands for.
func (e *Emitter) declared(c *types.Class) *types.Class {
	if source := e.classes[c.ID]; source != nil {
		return source.Class
	}
	return c
}

// supers returns the direct supertypes of c, hidden ones included, the superclass first.
func (e *Emitter) supers(c *types.Class) []*types.Class {
	var all []*types.Class
	header := e.declared(c).Header()
	if header.Super != nil {
		all = append(all, e.declared(header.Super.Class))
	}
	for _, i := range header.Interfaces {
		all = append(all, e.declared(i.Class))
	}
	return all
}

// ancestors returns c and all its supertypes, the nearest first.
func (e *Emitter) ancestors(c *types.Class) []*types.Class {
	all := []*types.Class{e.declared(c)}
	for i := 0; i < len(all); i++ {
		for _, super := range e.supers(all[i]) {
			if !slices.Contains(all, super) {
				all = append(all, super)
			}
		}
	}
	return all
}

func (e *Emitter) extends(c, super *types.Class) bool {
	return c.ID == super.ID || slices.Contains(e.ancestors(c), e.declared(super))
}

// isSubtype relates two erased types.
func (e *Emitter) isSubtype(s, t types.Type) bool {
	if s == types.Null || types.IsObject(t) {
		return types.IsReference(s)
	}
	switch s := s.(type) {
	case *types.Named:
		t, ok := t.(*types.Named)
		return ok && e.extends(s.Class, t.Class)
	case *types.Array:
		t, ok := t.(*types.Array)
		return ok && e.isSubtype(s.Elem, t.Elem)
	}
	return s == t
}

func sameErasure(s, t types.Type) bool {
	s, t = types.Erase(s), types.Erase(t)
	switch s := s.(type) {
	case *types.Named:
		t, ok := t.(*types.Named)
		return ok && s.Class.ID == t.Class.ID
	case *types.Array:
		t, ok := t.(*types.Array)
		return ok && sameErasure(s.Elem, t.Elem)
	}
	return s == t
}

func sameParams(a, b []types.Type) bool { return slices.EqualFunc(a, b, sameErasure) }

// link returns the declaration of a method that may have been read from an interface.
func (e *Emitter) link(m *types.Method) *types.Method {
	if owner := e.declared(m.Owner); owner != m.Owner {
		if found := e.findListed(owner.Self(), m); found != nil {
			return found
		}
	}
	return m
}

// findListed searches site and its supertypes, since an interface may list a method that the class inherits.
func (e *Emitter) findListed(site *types.Named, listed *types.Method) *types.Method {
	site = &types.Named{Class: e.declared(site.Class), Args: site.Args, Outer: site.Outer}
	candidates := site.Class.Members().Named(listed.Name)
	if listed.IsConstructor() {
		candidates = site.Class.Members().Constructors
	}
	for _, m := range candidates {
		if !m.Flags.Has(types.Private) && sameParams(e.universe.SignatureIn(site, m).Params, listed.Params) {
			return m
		}
	}
	for _, super := range e.universe.Supertypes(site) {
		if found := e.findListed(super, listed); found != nil {
			return found
		}
	}
	return nil
}

// linkField is link for a field.
func (e *Emitter) linkField(f *types.Field) *types.Field {
	for _, c := range e.ancestors(f.Owner) {
		if found := c.Members().Field(f.Name); found != nil {
			return found
		}
	}
	return f
}

// seenIn returns the signature that javac finds for m in the raw type of c. That is the declared one, unless a
// compiled class on the way, not generic itself, has given its supertype arguments.
func (e *Emitter) seenIn(c *types.Class, m *types.Method) types.Signature {
	switch {
	case c.ID == m.Owner.ID:
	case !e.isCompiled(c):
		for _, super := range e.supers(c) {
			if e.extends(super, m.Owner) {
				return e.seenIn(super, m)
			}
		}
	case !c.IsGeneric():
		return e.universe.SignatureIn(c.Raw(), m)
	}
	return m.Signature()
}
