package types

import "slices"

// HasWildcards reports whether a type argument of t or of its enclosing types is a wildcard.
func (t *Named) HasWildcards() bool {
	return slices.ContainsFunc(t.Args, isWildcard) || t.Outer != nil && t.Outer.HasWildcards()
}

func isWildcard(t Type) bool { _, ok := t.(*Wildcard); return ok }

// Capture returns t with a fresh type variable for each wildcard argument (JLS 5.1.10).
func (u *Universe) Capture(t Type) Type {
	switch t := t.(type) {
	case *Named:
		return u.capture(t)
	case *Intersection:
		if parts := mapTypes(t.Types, u.Capture); !sameSlice(parts, t.Types) {
			return &Intersection{parts}
		}
	}
	return t
}

func (u *Universe) capture(t *Named) *Named {
	if !t.HasWildcards() || len(t.Args) != len(t.Class.TypeParams) {
		return t
	}
	t.Class.Header() // sets the parameters' bounds
	captured := &Named{Class: t.Class, Args: slices.Clone(t.Args)}
	if t.Outer != nil {
		captured.Outer = u.capture(t.Outer)
	}
	for i, arg := range t.Args {
		if w, ok := arg.(*Wildcard); ok {
			captured.Args[i] = &TypeVar{Name: "?", Upper: u.orObject(w.Extends), Lower: w.Super, Captured: w}
		}
	}
	subst := SubstOf(captured)
	for i, arg := range t.Args {
		if !isWildcard(arg) {
			continue
		}
		v := captured.Args[i].(*TypeVar)
		if declared := t.Class.TypeParams[i].Upper; declared != nil && !IsObject(declared) {
			v.Upper = u.meet([]Type{v.Upper, subst.Apply(declared)}, u.impliesByClass)
		}
	}
	for i, arg := range captured.Args {
		if v, ok := arg.(*TypeVar); ok && arg != t.Args[i] && v.Lower != nil && Identical(v.Lower, v.Upper) {
			captured.Args[i] = v.Lower // only one type lies between the bounds
		}
	}
	return captured
}

// impliesByClass reports whether the bound s makes t needless. It stands in for subtyping, which would capture again.
func (u *Universe) impliesByClass(s, t Type) bool {
	n, ok := t.(*Named)
	if !ok {
		return Identical(s, t)
	}
	if same, ok := s.(*Named); ok && same.Class == n.Class {
		return IsReifiable(n) || Identical(s, t)
	}
	return u.AsSuper(s, n.Class) != nil
}

// Upward returns the nearest supertype of t that mentions no captured variable (JLS 4.10.5).
func (u *Universe) Upward(t Type) Type {
	p := projection{Universe: u}
	return p.up(t)
}

type projection struct {
	*Universe
	open []*TypeVar // the variables whose bounds are being projected
}

func hasCapture(t Type) bool { return Mentions(t, func(v *TypeVar) bool { return v.Captured != nil }) }

func (p *projection) up(t Type) Type {
	if !hasCapture(t) {
		return t
	}
	switch t := t.(type) {
	case *TypeVar:
		if slices.Contains(p.open, t) {
			return p.Object()
		}
		p.open = append(p.open, t)
		upper := p.up(t.Upper)
		p.open = p.open[:len(p.open)-1]
		return upper
	case *Array:
		return &Array{p.up(t.Elem)}
	case *Intersection:
		return p.meet(mapTypes(t.Types, p.up), p.impliesByClass)
	case *Named:
		projected := &Named{Class: t.Class, Args: make([]Type, len(t.Args))}
		if t.Outer != nil {
			projected.Outer = p.up(t.Outer).(*Named)
		}
		for i, arg := range t.Args {
			projected.Args[i] = p.upArgument(arg, t.Class, i)
		}
		return projected
	}
	return t
}

func (p *projection) upArgument(arg Type, c *Class, i int) Type {
	if !hasCapture(arg) {
		return arg
	}
	if w, ok := arg.(*Wildcard); ok {
		if w.Extends != nil {
			return &Wildcard{Extends: p.up(w.Extends)}
		}
		return &Wildcard{Super: p.down(w.Super)}
	}
	upper, declared := p.up(arg), p.orObject(c.TypeParams[i].Upper)
	if !IsObject(upper) && (c.mentionsParams(declared) || !p.IsSubtype(declared, upper)) {
		return &Wildcard{Extends: upper}
	}
	return &Wildcard{Super: p.down(arg)}
}

func (c *Class) mentionsParams(t Type) bool {
	return Mentions(t, func(v *TypeVar) bool { return slices.Contains(c.TypeParams, v) })
}

// down returns the downward projection of t, or nil if it has none.
func (p *projection) down(t Type) Type {
	if !hasCapture(t) {
		return t
	}
	switch t := t.(type) {
	case *TypeVar:
		return p.down(t.Lower)
	case *Array:
		return arrayOf(p.down(t.Elem))
	case *Named:
		defined := true
		projected := t.mapArgs(func(arg Type) Type {
			w, ok := arg.(*Wildcard)
			switch {
			case !hasCapture(arg):
				return arg
			case ok && w.Super != nil:
				return &Wildcard{Super: p.up(w.Super)}
			case ok:
				if lower := p.down(w.Extends); lower != nil {
					return &Wildcard{Extends: lower}
				}
			}
			defined = false
			return arg
		})
		if defined {
			return projected
		}
	}
	return nil
}
