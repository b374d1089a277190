package gi

import (
	"maps"
	"slices"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A Subst replaces type variables, all at once.
type Subst map[Var]Type

// Bind returns [types/vars]. There must be a type for each variable.
func Bind(vars []Var, types []Type) Subst { return Subst(nil).With(vars, types) }

// With returns a copy of s that also replaces vars with types.
func (s Subst) With(vars []Var, types []Type) Subst {
	wider := make(Subst, len(s)+len(vars))
	maps.Copy(wider, s)
	for i, v := range vars {
		wider[v] = types[i]
	}
	return wider
}

// Type applies s to t, which may be nil.
func (s Subst) Type(t Type) Type { return (&application{subst: s}).toType(t) }

// Class applies s to a class type.
func (s Subst) Class(t ClassType) ClassType { return ClassType{t.Name, s.List(t.Args)} }

// Iface applies s to an interface type.
func (s Subst) Iface(t IfaceType) IfaceType { return IfaceType{t.Name, s.List(t.Args)} }

// Types applies s to each type.
func (s Subst) Types(types []Type) []Type { return fj.Map(types, s.Type) }

// List applies s to each type.
func (s Subst) List(l List) List { return (&application{subst: s}).toList(l) }

// An application is one use of a substitution. Types share their parts, so it meets some of them many times.
type application struct {
	subst Subst
	lists int           // how many it has met
	done  map[List]List // nil until there have been enough to be worth remembering
}

const fewLists = 16

func (a *application) toType(t Type) Type {
	switch t := t.(type) {
	case Var:
		if image, ok := a.subst[t]; ok {
			return image
		}
	case ClassType:
		return ClassType{t.Name, a.toList(t.Args)}
	case IfaceType:
		return IfaceType{t.Name, a.toList(t.Args)}
	}
	return t
}

func (a *application) toList(l List) List {
	if len(a.subst) == 0 || !l.isOpen() {
		return l
	}
	image, known := a.done[l]
	if !known {
		if a.lists++; a.lists == fewLists {
			a.done = map[List]List{}
		}
		if image = ListOf(fj.Map(l.Slice(), a.toType)...); a.done != nil {
			a.done[l] = image
		}
	}
	return image
}

// Implements applies s to an implementation constraint.
func (s Subst) Implements(c Implements) Implements {
	return Implements{s.List(c.Types), s.Iface(c.Iface)}
}

// Constraint applies s to c.
func (s Subst) Constraint(c Constraint) Constraint {
	if e, ok := c.(Extends); ok {
		return Extends{s.Type(e.Sub), s.Type(e.Super)}
	}
	return s.Implements(c.(Implements))
}

// Clauses applies s to each constraint, which keeps its place.
func (s Subst) Clauses(clauses []Clause) []Clause {
	return fj.Map(clauses, func(c Clause) Clause { return Clause{c.Pos, s.Constraint(c.Constraint)} })
}

// Bindings applies s to the type of each field or parameter.
func (s Subst) Bindings(bindings []fj.Binding) []fj.Binding {
	return fj.Map(bindings, func(b fj.Binding) fj.Binding { return fj.Binding{Name: b.Name, Type: s.expr(b.Type)} })
}

func (s Subst) expr(t fj.TypeExpr) fj.TypeExpr { return &fj.Known{Pos: t.At(), Is: s.Type(t.Type())} }

// Signature applies s to sig, and renames those of its type parameters that would capture a variable.
func (s Subst) Signature(sig Signature) Signature {
	if len(sig.TypeParams) > 0 {
		images := FreeVars(slices.Collect(maps.Values(s))...)
		taken := slices.Concat(images, sig.TypeParams, FreeVars(sig.mentions()...))
		renamed := slices.Clone(sig.TypeParams)
		for i, v := range renamed {
			if slices.Contains(images, v) {
				renamed[i] = Fresh(v, taken)
				taken = append(taken, renamed[i])
			}
		}
		s, sig.TypeParams = s.With(sig.TypeParams, AsTypes(renamed)), renamed
	}
	return Signature{sig.TypeParams, s.Bindings(sig.Params), s.expr(sig.Result), s.Clauses(sig.Where)}
}

// Fresh returns a variable with the name of v that is not among taken.
func Fresh(v Var, taken []Var) Var {
	for slices.Contains(taken, v) {
		v.Index++
	}
	return v
}

// Match extends s so that it turns pattern into t, and reports whether that is possible.
func (s Subst) Match(pattern, t Type) bool {
	if v, ok := pattern.(Var); ok {
		if s[v] == nil {
			s[v] = t
		}
		return s[v] == t
	}
	name, patterns, _ := Split(pattern)
	other, args, ok := Split(t)
	return ok && name == other && slices.EqualFunc(patterns.Slice(), args.Slice(), s.Match)
}
