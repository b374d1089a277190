package decl

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A supertype is a class in an extends, implements or permits clause.
type supertype struct {
	typ  *types.Named
	span diag.Span
}

// completeHeader takes a class that is not the library's through the header step.
func (c *Class) completeHeader() {
	if c.stage < headerBegun {
		c.findBases()
		c.stage = headerBegun
		c.loadHeader(c.Symbol.Header(), &c.problems)
	}
}

func (c *Class) loadHeader(h *types.Header, report *diag.List) {
	rs := resolver{scope: c.headerScope, report: report, later: &c.unchecked}
	c.addImplicitSupers(h)
	for i, written := range c.writtenSupers() {
		isSuperclass := i == 0 && c.Decl.Extends != nil
		t := c.supertype(rs, written, !isSuperclass)
		if t != nil && !c.lazy && t.Class != c.bases[i] {
			// The hierarchy step cut this link, or could not follow it without already knowing where it leads.
			if !c.lostSuper {
				rs.errorf(codeCyclicInheritance, c.span, "the supertypes of %s depend on themselves", c)
			}
			t = nil
		}
		switch {
		case t == nil:
			c.lostSuper = true
			continue
		case isSuperclass:
			h.Super = t
			c.checkExtensible(rs, t.Class, written.Span())
		case slices.ContainsFunc(h.Interfaces, func(earlier *types.Named) bool { return earlier.Class == t.Class }):
			rs.errorf(codeBadSupertype, written.Span(), "the interface %s is repeated", t.Class)
			continue
		default:
			h.Interfaces = append(h.Interfaces, t)
		}
		c.supers = append(c.supers, supertype{t, written.Span()})
	}
	rs.setBounds(c.Symbol.TypeParams, c.Decl.TypeParams)
	c.loadPermits(rs, h)
}

func (c *Class) addImplicitSupers(h *types.Header) {
	u, symbol := c.Release.universe, c.Symbol
	switch symbol.Kind {
	case types.KindClass:
		if !symbol.Is("java.lang", "Object") {
			h.Super = u.Object()
		}
	case types.KindEnum:
		h.Super = &types.Named{Class: u.Lang("Enum"), Args: []types.Type{symbol.Raw()}}
	case types.KindRecord:
		h.Super = u.RecordSuper()
	case types.KindAnnotation:
		if annotation := u.JDK(annotationNamespace, "Annotation"); annotation != nil {
			h.Interfaces = append(h.Interfaces, annotation.Raw())
		}
	}
}

// supertype resolves a type in an extends or implements clause. It is nil after an error.
func (c *Class) supertype(rs resolver, written syntax.Type, wantInterface bool) *types.Named {
	resolved := rs.typ(written)
	t, ok := resolved.(*types.Named)
	span := written.Span()
	switch {
	case resolved == types.Invalid:
	case !ok:
		rs.errorf(codeBadSupertype, span, "a supertype must be a class or an interface, found %s", resolved)
	case wantInterface && !t.Class.IsInterface() && c.Symbol.IsInterface():
		rs.errorf(codeBadSupertype, span, "an interface can extend only interfaces, and %s is a class", t.Class)
	case wantInterface && !t.Class.IsInterface():
		rs.errorf(codeBadSupertype, span, "%s is a class, so it cannot be implemented", t.Class).Helpf("write extends %s", t.Class)
	case !wantInterface && t.Class.IsInterface():
		rs.errorf(codeBadSupertype, span, "%s is an interface, so a class cannot extend it", t.Class).Helpf("write implements %s", t.Class)
	case t.HasWildcards():
		rs.errorf(codeBadSupertype, span, "the type arguments of a supertype cannot be wildcards, found %s", t)
	default:
		return t
	}
	return nil
}

// checkExtensible reports a superclass that takes no subclasses, or none from this release.
func (c *Class) checkExtensible(rs resolver, super *types.Class, span diag.Span) {
	switch {
	case super.Kind == types.KindEnum || super.Kind == types.KindRecord:
		rs.errorf(codeBadSupertype, span, "%s is %s, so it cannot be extended", super, describeKind(super.Kind))
	case super.Flags.Has(types.Final):
		rs.errorf(codeBadSupertype, span, "%s is final, so it cannot be extended", super)
	case super.Is("java.lang", "Enum"):
		rs.errorf(codeBadSupertype, c.span, "a class cannot extend Enum").Helpf("declare an enum")
	case super.Is("java.lang", "Record"):
		rs.errorf(codeBadSupertype, c.span, "a class cannot extend Record").Helpf("declare a record")
	case c.Decl != nil && c.Release.hidesConstructors(super): // Rule 3.
		rs.errorf(codeExtendsWithoutNew, span, "cannot extend %s, since %s exports no constructor of it", super, super.ID.Release).
			Helpf("hold a %s in a field instead, or have the interface of %s list its new", super.SimpleName, super.ID.Release.Package)
	default:
		return
	}
	c.lostSuper = true
}

func (r *Release) hidesConstructors(c *types.Class) bool {
	if !c.ID.Release.Versioned() || c.ID.Release == r.ID() {
		return false
	}
	return !slices.ContainsFunc(c.Members().Constructors, func(m *types.Method) bool {
		return accessOf(m.Flags) >= protectedAccess
	}) && !r.Incomplete(c)
}

func describeKind(kind types.ClassKind) string {
	return [...]string{"a class", "an interface", "an enum", "a record", "an annotation"}[kind]
}

// checkSupertypes checks what the supertypes mean together, once every header is known.
func (k *classCheck) checkSupertypes() {
	u, symbol := k.universe, k.class.Symbol
	if len(k.class.supers) > 0 && (symbol.IsGeneric() || k.inGenericClass()) && symbol.IsSubclassOf(u.Lang("Throwable")) {
		k.errorf(codeBadSupertype, k.class.supers[0].span, "an exception class cannot be generic, or an inner class of a generic one")
	}
	k.conflicted = !k.checkInheritedOnce(u.Supertypes(symbol.Self()), k.class.span, k.class.String())
}

// inGenericClass reports whether the class is a local or anonymous one with an enclosing instance that is generic.
func (k *classCheck) inGenericClass() bool {
	for c := k.class.Symbol; c.IsInner(); c = c.Enclosing {
		if len(c.Enclosing.TypeParams) > 0 {
			return true
		}
	}
	return false
}

// checkInheritedOnce reports whether the supertypes agree on the arguments of each generic interface (JLS 8.1.5).
func (rs resolver) checkInheritedOnce(supers []*types.Named, span diag.Span, heir string) bool {
	if len(supers) < 2 {
		return true
	}
	type route struct {
		typ  *types.Named
		from int // the index of the supertype that it is reached through
	}
	var queue []route
	for i, super := range supers {
		queue = append(queue, route{super, i})
	}
	for seen := map[*types.Class]route{}; len(queue) > 0; queue = queue[1:] {
		at := queue[0]
		first, again := seen[at.typ.Class]
		if !again {
			seen[at.typ.Class] = at
			for _, super := range rs.release().universe.Supertypes(at.typ) {
				queue = append(queue, route{super, at.from})
			}
		} else if first.from != at.from && !types.Identical(first.typ, at.typ) {
			d := rs.errorf(codeInheritedConflict, span, "%s cannot be both a %s and a %s", heir, first.typ, at.typ)
			noteClash(d, first.typ, at.typ)
			return false
		}
	}
	return true
}
