package types

import "slices"

// A Function is what a lambda must be to implement a functional interface (JLS 9.9).
type Function struct {
	Type    Type      // the interface without wildcards
	Methods []*Method // its abstract methods, the one that gives the Signature first
	Signature
}

// FunctionOf returns the function type of a functional interface (JLS 9.8), or of an intersection that amounts to one.
func (u *Universe) FunctionOf(t Type) (*Function, bool) {
	var parts []Type
	for _, part := range Components(t) {
		n, ok := part.(*Named)
		if ok && n.Class.isObject() {
			continue
		}
		if !ok || n.Class.Kind != KindInterface || n.Class.Flags.Has(Sealed) {
			return nil, false
		}
		parts = append(parts, u.withoutWildcards(n))
	}
	switch len(parts) {
	case 0:
		return nil, false
	case 1:
		c := parts[0].(*Named).Class
		c.abstractOnce.Do(func() { c.abstract = u.abstractMethods(c.Self()) })
		return u.function(parts[0], c.abstract)
	}
	t = &Intersection{parts}
	return u.function(t, u.abstractMethods(t))
}

// abstractMethods returns the abstract members of an interface, apart from those that Object supplies.
func (u *Universe) abstractMethods(t Type) []*Method {
	var abstract []*Method
	for _, name := range u.MemberNames(t, true) {
		for _, m := range u.FindMethods(t, name) {
			if m.Flags.Has(Abstract) && !u.isPublicInObject(m) {
				abstract = append(abstract, m)
			}
		}
	}
	return slices.Clip(abstract)
}

func (u *Universe) isPublicInObject(m *Method) bool {
	return slices.ContainsFunc(u.Object().Class.Methods(m.Name), func(o *Method) bool {
		return !o.Flags.Has(Protected|Private) && IsSubsignature(m.Signature(), o.Signature())
	})
}

// function finds the method that can stand for all the others.
func (u *Universe) function(t Type, methods []*Method) (*Function, bool) {
	if len(methods) == 1 {
		return &Function{t, methods, u.SignatureIn(t, methods[0])}, true
	}
	signatures := make([]Signature, len(methods))
	for i, m := range methods {
		if m.Name != methods[0].Name {
			return nil, false
		}
		signatures[i] = u.SignatureIn(t, m)
	}
	for i, s := range signatures {
		if all(signatures, func(other Signature) bool { return IsSubsignature(s, other) && u.IsReturnSubstitutable(s, other) }) {
			methods = slices.Clone(methods)
			methods[0], methods[i] = methods[i], methods[0]
			s.Throws = u.CommonThrows(s, signatures)
			return &Function{t, methods, s}, true
		}
	}
	return nil, false
}

// CommonThrows returns the exceptions that every one of several abstract methods allows (JLS 15.12.2.5),
// in terms of chosen, which is a subsignature of each.
func (u *Universe) CommonThrows(chosen Signature, signatures []Signature) []Type {
	clauses := make([][]Type, len(signatures))
	for i, s := range signatures {
		clauses[i] = adapted(s, chosen).Throws
	}
	var common []Type
	for _, t := range slices.Concat(clauses...) {
		if !Includes(common, t) && all(clauses, func(clause []Type) bool { return u.IsSubtypeOfAny(t, clause) }) {
			common = append(common, t)
		}
	}
	return common
}

// withoutWildcards returns the non-wildcard parameterisation of t (JLS 9.9). Where a parameter's bound mentions
// the parameters, the JLS gives up, and javac takes the wildcard's own bound.
func (u *Universe) withoutWildcards(t *Named) *Named {
	if !t.HasWildcards() || len(t.Args) != len(t.Class.TypeParams) {
		return t
	}
	t.Class.Header() // sets the parameters' bounds
	args := slices.Clone(t.Args)
	for i, arg := range args {
		w, ok := arg.(*Wildcard)
		switch bound := u.orObject(t.Class.TypeParams[i].Upper); {
		case !ok:
		case w.Super != nil:
			args[i] = w.Super
		case IsObject(bound) || t.Class.mentionsParams(bound):
			args[i] = u.orObject(w.Extends)
		default:
			args[i] = u.Glb(u.orObject(w.Extends), bound)
		}
	}
	return &Named{t.Class, args, t.Outer}
}
