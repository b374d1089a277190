package iface

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// members checks and exports the fields, constructors and methods that an entry lists.
func (v *verifier) members(l *listing) {
	own := l.Symbol.Members()
	if len(l.entry.Constants) > 0 {
		for _, name := range enumConstants(own.Fields) {
			l.members[name] = true
			v.addField(l.Class, own.Field(name))
		}
	}
	for _, e := range l.entry.Entries {
		switch e := e.(type) {
		case *syntax.FieldEntry:
			v.field(l, e)
		case *syntax.MethodEntry:
			v.method(l, e)
		}
	}
	if len(l.entry.Constants) > 0 {
		for _, m := range own.Methods { // values and valueOf come with the constants
			if m.Flags.Has(types.Implicit) && !v.exported[m] {
				v.addMethod(l.Class, m)
			}
		}
	}
}

// once reports whether the member with this key is listed for the first time.
func (v *verifier) once(l *listing, key string, name syntax.Name) bool {
	if l.members[key] {
		v.errorf(codeDuplicateEntry, name, "the entry of %s lists `%s` twice", l.Symbol.SimpleName, name.Text).Helpf("remove one of the entries")
		return false
	}
	l.members[key] = true
	return true
}

func (v *verifier) undeclaredMember(l *listing, name syntax.Name, method bool) {
	l.Incomplete = true
	if l.entry.Broken || v.release.Incomplete(l.Symbol) {
		return
	}
	kind := "field"
	if method {
		kind = "method"
	}
	d := v.errorf(codeUndeclared, name, "the interface lists the %s %s, but %s neither declares nor inherits it", kind, name.Text, l.Symbol.SimpleName)
	nearMiss(d, name.Text, v.universe.MemberNames(l.Symbol.Self(), method))
}

// isWithheld reports whether a member of another release, or of the Java library, is not this release's to export.
func (v *verifier) isWithheld(owner *types.Class, flags types.Flags) bool {
	return !v.owns(owner) && !flags.Has(access|types.Exported)
}

func (v *verifier) field(l *listing, e *syntax.FieldEntry) {
	written := l.resolver.field(e, l.Symbol)
	found := v.universe.FindFields(l.Symbol.Self(), written.Name)
	switch {
	case len(found) == 0 || v.isWithheld(found[0].Owner, found[0].Flags):
		v.undeclaredMember(l, e.Name, false)
		return
	case !v.once(l, written.Name, e.Name):
		return
	case found[0].Flags.Has(types.Private):
		v.private(e.Name, "field "+written.Name)
	case found[0].Flags.Has(types.EnumConstant):
		v.mismatch(l, e.Name, []string{"case " + written.Name}, "%s is an enum constant, but is listed as a field", written.Name)
	}
	f := v.addField(l.Class, found[0])
	declared := []string{v.show(l.Symbol, func(n *namer, _ *Class) string { return n.field(f) })}
	switch fault := flagsFault(written.Flags, found[0].Flags); {
	case !agrees(written.Type, f.Type):
		v.mismatch(l, e.Type, declared, "the field %s has the type %s, but the interface says %s", f.Name, f.Type, written.Type)
		f.Type, f.Value = types.Invalid, nil
	case fault != "" && !f.Flags.Has(types.EnumConstant):
		v.mismatch(l, e.Name, declared, "the field %s %s", f.Name, fault)
	case written.Constant() != nil && literal(written.Constant(), f.Type) != literal(f.Constant(), f.Type):
		v.mismatch(l, e.Value, declared, "the field %s is not a constant with the value %s", f.Name, syntax.Format(e.Value))
	default:
		v.reportUnlisted(e.Type, "the field "+f.Name, f.Type)
	}
}

func (v *verifier) method(l *listing, e *syntax.MethodEntry) {
	written := l.resolver.method(e, l.Symbol)
	candidates := l.Symbol.Members().Constructors
	if !written.IsConstructor() {
		candidates = slices.DeleteFunc(slices.Clone(v.universe.FindMethods(l.Symbol.Self(), written.Name)),
			func(m *types.Method) bool { return v.isWithheld(m.Owner, m.Flags) })
	} else {
		if l.new == nil {
			l.new = e
		}
		if named, ok := written.Result.(*types.Named); written.Result != types.Invalid &&
			(!ok || named.Class != l.Symbol || len(named.Args) > 0 && !agrees(named, l.Symbol.Self())) {
			v.mismatch(l, e.Result, nil, "the `new` of %s gives a %[1]s, but the interface says %s", l.Symbol.SimpleName, written.Result)
		}
		written.Result = types.Void
	}
	spellings := [...]types.Signature{written.Signature(), signatureWithOuters(written.Signature())}
	i := slices.IndexFunc(candidates, func(m *types.Method) bool {
		return slices.ContainsFunc(spellings[:], func(s types.Signature) bool { return types.IsSameSignature(s, v.signature(l.Class, m)) })
	})
	switch {
	case len(candidates) == 0:
		v.undeclaredMember(l, e.Name, true)
	case i < 0:
		v.noSuchOverload(l, e, written, candidates)
	case slices.ContainsFunc(written.Params, types.IsInvalid):
		l.Incomplete = true
		v.addMethod(l.Class, written)
	case v.once(l, candidates[i].Descriptor(), e.Name):
		v.exportMethod(l, e, written, candidates[i])
	}
}

func signatureWithOuters(s types.Signature) types.Signature {
	s.Params, s.Result = mapped(s.Params, withOuters), withOuters(s.Result)
	return s
}

func (v *verifier) exportMethod(l *listing, e *syntax.MethodEntry, written, declared *types.Method) {
	m := v.addMethod(l.Class, declared)
	if e.Flags.Has(syntax.Hidden) {
		m.Flags &^= types.Exported | access
	}
	name, flags := describe(m), m.Flags|declared.Flags
	if !l.Symbol.IsInterface() {
		written.Flags |= declared.Flags & types.Default
	}
	switch fault := flagsFault(written.Flags, flags); {
	case declared.Flags.Has(types.Private):
		v.private(e.Name, name)
	case !sameType(written.Signature(), m.Signature()) && !sameType(signatureWithOuters(written.Signature()), m.Signature()):
		says := written.Signature().Instantiate(types.AsTypes(m.TypeParams))
		if !agrees(says.Result, m.Result) {
			v.mismatch(l, e.Result, v.entriesOf(l, declared), "the %s returns %s, but the interface says %s", name, m.Result, says.Result)
			m.Result = types.Invalid
		} else {
			v.mismatch(l, e.Name, v.entriesOf(l, declared), "the %s throws %s, but the interface says %s", name, orNothing(m.Throws), orNothing(says.Throws))
			m.Throws = []types.Type{types.Invalid}
		}
	case written.Flags.Has(types.Varargs) != m.Flags.Has(types.Varargs):
		v.mismatch(l, e.Name, v.entriesOf(l, declared), "the %s and its entry must both end in `...`, or neither", name)
	case fault != "":
		v.mismatch(l, e.Name, v.entriesOf(l, declared), "the %s %s", name, fault)
	default:
		v.reportUnlisted(e.Name, "the "+name, methodTypes(m)...)
	}
}

func describe(m *types.Method) string {
	if m.IsConstructor() {
		return "constructor " + m.String()
	}
	return "method " + m.String()
}

func orNothing(ts []types.Type) string {
	if len(ts) == 0 {
		return "nothing"
	}
	return types.TypeList(ts)
}

func (v *verifier) entriesOf(l *listing, methods ...*types.Method) []string {
	return mapped(methods, func(m *types.Method) string {
		return v.show(l.Symbol, func(n *namer, _ *Class) string { return n.method(v.memberOf(l.Class, m)) })
	})
}

// noSuchOverload reports an entry whose parameters no method has. Dependents may follow either side, so it exports
// methods that take any arguments.
func (v *verifier) noSuchOverload(l *listing, e *syntax.MethodEntry, written *types.Method, candidates []*types.Method) {
	l.Incomplete = true
	if !v.release.Incomplete(l.Symbol) {
		v.mismatch(l, e.Name, v.entriesOf(l, candidates...), "the interface lists the %s, but %s has none with those parameters", describe(written), l.Symbol.SimpleName)
	}
	arities := map[int]bool{}
	for _, m := range append([]*types.Method{written}, candidates...) {
		if n := len(m.Params); !arities[n] {
			arities[n] = true
			loose := v.addMethod(l.Class, m)
			loose.Params, loose.Flags = slices.Repeat([]types.Type{types.Invalid}, n), loose.Flags&^(types.Varargs|types.Abstract)
			if !loose.IsConstructor() {
				loose.Result = types.Invalid
			}
		}
	}
}

// fieldsOfNew spells out the paper's ifields: `new` exports each instance field that is not private.
func (v *verifier) fieldsOfNew(l *listing) {
	if l.new == nil {
		return
	}
	var groups [][]*types.Field
	shadowed := map[string]bool{}
	shown := map[string]bool{} // exported already, from the class that declares the field or one below it
	for c := l.Symbol; c != nil && v.owns(c); c = c.Superclass() {
		if super := v.classes[c]; super != nil {
			for _, f := range super.Fields {
				shown[f.Name] = true
			}
		}
		var group []*types.Field
		for _, f := range c.Members().Fields {
			if !f.Flags.Has(types.Static|types.Private) && !shadowed[f.Name] && !shown[f.Name] {
				group = append(group, f)
			}
			shadowed[f.Name] = true
		}
		groups = append(groups, group)
	}
	slices.Reverse(groups)
	for _, f := range slices.Concat(groups...) {
		field := v.addField(l.Class, f)
		if d := v.reportUnlisted(l.new.Name, "`new` exports the field "+f.Name+", whose type", field.Type); d != nil {
			d.Helpf("or make the field private")
		}
	}
}

// hiddenAbstract reports an abstract method that a subclass in another release could not implement.
func (v *verifier) hiddenAbstract(c *Class, m *types.Method) {
	l := v.listed[c.Symbol]
	if l.Incomplete {
		return
	}
	at, why := l.entry.Name, "other releases can implement it"
	if l.new != nil {
		at, why = l.new.Name, "it exports `new`"
	}
	v.errorf(codeHiddenAbstract, at, "%s must export its abstract %s, because %s", c.Symbol.SimpleName, describe(m), why).
		Helpf("add `%s;`", v.entriesOf(l, m)[0])
	v.addMethod(c, m)
}
