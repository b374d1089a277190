package iface

import (
	"slices"

	"github.com/batak-lang/batak/checker/internal/message"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// header checks what an entry says before its brace. It reports the first difference only.
func (v *verifier) header(l *listing) {
	checks := [...]func(*listing) (syntax.Node, message.Phrase){
		v.kindFault, v.typeParamsFault, v.superclassFault, v.interfacesFault, v.permitsFault, v.componentsFault, v.constantsFault,
	}
	for _, check := range checks {
		if at, fault := check(l); fault.String() != "" {
			l.Incomplete, l.Interfaces = true, l.Symbol.Header().Interfaces
			if !l.decl.Decl.BrokenHeader && !v.release.Incomplete(l.Symbol) {
				declared := v.show(l.Symbol, func(n *namer, c *Class) string { return n.header(c) })
				v.mismatch(l, at, []string{declared}, "%s %s", l.Symbol.SimpleName, fault)
			}
			return
		}
	}
	v.reportUnlisted(l.entry.Name, "the entry of "+l.Symbol.SimpleName, headerTypes(l.Class)...)

	// The subtypes of a sealed interface are part of its meaning, so they carry it along even where it is not listed.
	for _, super := range l.Symbol.Header().Interfaces {
		if super.Class.Flags.Has(types.Sealed) && !l.implements(super.Class) {
			l.Interfaces = append(l.Interfaces, super)
		}
	}
}

func (v *verifier) kindFault(l *listing) (syntax.Node, message.Phrase) {
	e, c := l.entry, l.Symbol
	if kinds[e.Kind] != c.Kind {
		return e.Name, message.Sprintf("is listed as `%s`, but declared as `%s`", e.Kind, keyword(c.Kind))
	}
	return e.Name, message.As(flagsFault(flagsOf(e.Flags)|impliedOnClass(c), exportedFlags(c)))
}

func (v *verifier) typeParamsFault(l *listing) (syntax.Node, message.Phrase) {
	e, params := l.entry, l.Symbol.TypeParams
	if len(e.TypeParams) != len(params) {
		return e.Name, message.Sprintf("is listed with %d type parameters, but declared with %d", len(e.TypeParams), len(params))
	}
	for i, p := range e.TypeParams {
		if bound := l.resolver.bound(p); !agrees(bound, params[i].Upper) {
			return p, message.Sprintf("bounds %s by %s, but the interface says %s", params[i], params[i].Upper, bound)
		}
	}
	return nil, message.Phrase{}
}

func (v *verifier) superclassFault(l *listing) (syntax.Node, message.Phrase) {
	var at syntax.Node = l.entry.Name
	var written types.Type = v.universe.Object()
	switch {
	case l.Super == nil:
		return nil, message.Phrase{}
	case l.entry.Extends != nil:
		at, written = l.entry.Extends, l.resolver.typ(l.entry.Extends)
	case !hasOwnSuper(l.Symbol):
		return nil, message.Phrase{}
	}
	if !agrees(written, l.Super) && (hasOwnSuper(l.Symbol) || !types.IsObject(written)) {
		return at, message.Sprintf("extends %s, but the interface says %s", l.Super, written)
	}
	return nil, message.Phrase{}
}

// interfacesFault also narrows the exported interfaces to the listed ones: an unlisted one is hidden, like a member.
func (v *verifier) interfacesFault(l *listing) (syntax.Node, message.Phrase) {
	if l.Symbol.Kind == types.KindAnnotation {
		return nil, message.Phrase{}
	}
	l.Interfaces = nil
	for _, t := range l.entry.Implements {
		written := l.resolver.typ(t)
		named, _ := written.(*types.Named)
		switch {
		case written == types.Invalid:
			l.Incomplete = true
		case types.IsObject(written) && l.Symbol.IsInterface():
		case named == nil || !named.Class.IsInterface() || named.Class == l.Symbol || !l.Symbol.IsSubclassOf(named.Class):
			return t, message.Sprintf("is listed with the superinterface %s, but does not have it", written)
		default:
			declared := v.universe.AsSuper(l.Symbol.Self(), named.Class)
			if !agrees(written, declared) {
				return t, message.Sprintf("implements %s, but the interface says %s", declared, written)
			}
			if !l.implements(named.Class) {
				l.Interfaces = append(l.Interfaces, declared)
			}
		}
	}
	return nil, message.Phrase{}
}

func (l *listing) implements(c *types.Class) bool {
	return slices.ContainsFunc(l.Interfaces, func(super *types.Named) bool { return super.Class == c })
}

// permitsFault allows an entry to leave out the whole list.
func (v *verifier) permitsFault(l *listing) (syntax.Node, message.Phrase) {
	if len(l.entry.Permits) == 0 {
		return nil, message.Phrase{}
	}
	written := types.EraseAll(mapped(l.entry.Permits, l.resolver.typ))
	declared := mapped(l.Permits, func(c *types.Class) types.Type { return c.Raw() })
	if !includesAll(written, declared) || !includesAll(declared, written) {
		return l.entry.Permits[0], message.Sprintf("permits (%s), but the interface says (%s)", message.Types(declared), message.Types(written))
	}
	v.reportUnlisted(l.entry.Permits[0], "the entry of "+l.Symbol.SimpleName, written...)
	return nil, message.Phrase{}
}

func (v *verifier) componentsFault(l *listing) (syntax.Node, message.Phrase) {
	if !slices.EqualFunc(l.entry.Components, l.Components, func(p *syntax.Param, f *types.Field) bool {
		return p.Name.Text == f.Name && agrees(l.resolver.component(p, l.Symbol).Type, f.Type)
	}) {
		return l.entry.Name, message.As("is listed with other components than it is declared with")
	}
	return nil, message.Phrase{}
}

// constantsFault wants all of an enum's constants or none, since a switch that covers the listed ones needs no default.
func (v *verifier) constantsFault(l *listing) (syntax.Node, message.Phrase) {
	written := mapped(l.entry.Constants, func(n syntax.Name) string { return n.Text })
	declared := enumConstants(l.Symbol.Members().Fields)
	if len(written) > 0 && !slices.Equal(written, declared) {
		same := func(s string) string { return s }
		return l.entry.Constants[0], message.Sprintf("has the constants (%s), but the interface says (%s)", join(declared, same), join(written, same))
	}
	return nil, message.Phrase{}
}
