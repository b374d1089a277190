package decl

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
)

func (c *Class) loadPermits(rs resolver, h *types.Header) {
	for _, written := range c.Decl.Permits {
		resolved := rs.typ(written)
		t, ok := resolved.(*types.Named)
		switch {
		case resolved == types.Invalid:
			c.lostPermit = true
		case !ok || len(t.Args) > 0:
			rs.errorf(codeSealed, written.Span(), "permits lists classes, without type arguments; found %s", resolved)
			c.lostPermit = true
		case slices.Contains(h.Permits, t.Class):
			rs.errorf(codeSealed, written.Span(), "%s is permitted twice", t.Class)
		default:
			h.Permits = append(h.Permits, t.Class)
			c.permits = append(c.permits, supertype{t, written.Span()})
		}
	}
}

// inferPermission adds c to the subclasses of each sealed supertype in its file that has no permits clause (JLS 8.1.6).
// The lazily loaded library cannot do this, so its sealed classes spell the clause out.
func (c *Class) inferPermission() {
	if c.isLocal() {
		return
	}
	for _, super := range c.supers {
		parent := c.Release.ClassOf(super.typ.Class)
		if parent != nil && parent.Symbol.Flags.Has(types.Sealed) && len(parent.Decl.Permits) == 0 && parent.Scope.file == c.Scope.file {
			header := parent.Symbol.Header()
			header.Permits = append(header.Permits, c.Symbol)
		}
	}
}

// isLocal reports whether c is local or anonymous.
func (c *Class) isLocal() bool { return c.Symbol.Nesting >= types.Local }

// checkPermits checks a class as the parent in a sealed hierarchy.
func (k *classCheck) checkPermits() {
	c, symbol := k.class, k.class.Symbol
	if c.Decl == nil || c.Decl.BrokenHeader {
		return
	}
	if !symbol.Flags.Has(types.Sealed) {
		if len(c.Decl.Permits) > 0 {
			k.errorf(codeSealed, c.Decl.Permits[0].Span(), "only a sealed class has a permits clause").Helpf("declare %s sealed", c)
		}
		return
	}
	if len(c.Decl.Permits) == 0 && len(symbol.Header().Permits) == 0 && !c.Release.broken {
		k.errorf(codeSealed, c.span, "%s is sealed, but has no subclass in this file", c).
			Helpf("list its subclasses after permits, or remove sealed")
	}
	for _, permitted := range c.permits {
		switch sub := permitted.typ.Class; {
		case !types.SamePackage(sub, symbol):
			k.errorf(codeSealed, permitted.span, "a sealed class can permit only classes of its own namespace and release, not %s", inFull(sub))
		case !slices.Contains(c.Release.bases(sub), symbol) && !c.Release.Incomplete(sub):
			k.errorf(codeSealed, permitted.span, "%s is permitted, but is not a direct subclass of %s", sub, c)
		}
	}
}

// checkPermitted checks a class as a child in a sealed hierarchy.
func (k *classCheck) checkPermitted() {
	c, symbol := k.class, k.class.Symbol
	var sealed *types.Class
	for _, super := range c.supers {
		parent := super.typ.Class
		if !parent.Flags.Has(types.Sealed) {
			continue
		}
		sealed = parent
		if c.isLocal() {
			k.errorf(codeSealed, super.span, "%s is sealed, so a local or anonymous class cannot extend it", parent)
			return
		}
		own := c.Release.ClassOf(parent)
		if slices.Contains(parent.Header().Permits, symbol) || own != nil && (own.lostPermit || own.Decl.BrokenHeader) {
			continue
		}
		d := k.errorf(codeSealed, c.span, "%s is sealed, and does not permit %s", parent, c)
		if own != nil {
			d.Helpf("add %s to the permits clause of %s", c, own)
		}
		return
	}
	switch {
	case sealed == nil && symbol.Flags.Has(types.NonSealed) && !c.lostSuper:
		k.errorf(codeSealed, c.span, "%s is non-sealed, but has no sealed supertype", c)
	case sealed == nil || symbol.Kind == types.KindEnum || symbol.Flags.Has(types.Final|types.Sealed|types.NonSealed):
	case symbol.IsInterface():
		k.errorf(codeSealed, c.span, "%s extends the sealed %s, so it must be sealed or non-sealed", c, sealed)
	default:
		k.errorf(codeSealed, c.span, "%s is a subclass of the sealed %s, so it must be final, sealed or non-sealed", c, sealed)
	}
}
