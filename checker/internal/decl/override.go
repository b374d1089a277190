package decl

import (
	"slices"

	"github.com/batak-lang/batak/checker/internal/message"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/sys/suggest"
)

// checkOverriding checks one of the class's own methods against those that it overrides or hides (JLS 8.4.8).
func (k *classCheck) checkOverriding(m *Method) {
	symbol, span := m.Symbol, k.spanOf(m)
	if hasInvalidParam(symbol) {
		k.blamed[symbol.Name] = true
		return
	}
	if isMonitorMethod(symbol) && !k.symbol.Is("java.lang", "Object") {
		k.errorf(codeBadOverride, span, "%s cannot override Object.%s: that method is final", symbol, symbol)
		return
	}
	namesakes := k.namesakes(symbol)
	if k.symbol.IsInterface() {
		for _, other := range k.universe.Object().Class.Methods(symbol.Name) {
			if other.Flags.Has(types.Public) {
				namesakes = append(namesakes, other)
			}
		}
	}
	var overridden, others []*types.Method
	for _, other := range namesakes {
		switch {
		case hasInvalidParam(other):
			return
		case k.matches(symbol, other):
			overridden = append(overridden, other)
		default:
			others = append(others, other)
		}
	}
	if slices.ContainsFunc(overridden, func(other *types.Method) bool { return !k.checkOverride(symbol, other, span) }) ||
		!k.checkErasures(symbol, overridden, others, span) {
		k.blamed[symbol.Name] = true
		return
	}
	if len(overridden) == 0 || symbol.Flags.Has(types.Static) {
		k.checkNotMarkedOverride(m, others)
	}
}

// isMonitorMethod reports whether m has the signature of a final method of Object that a library without threads lacks.
func isMonitorMethod(m *types.Method) bool {
	if m.Flags.Has(types.Implicit) || m.Name != "wait" && m.Name != "notify" && m.Name != "notifyAll" {
		return false
	}
	return len(m.Params) == 0 || m.Name == "wait" &&
		(slices.Equal(m.Params, []types.Type{types.Long}) || slices.Equal(m.Params, []types.Type{types.Long, types.Int}))
}

func hasInvalidParam(m *types.Method) bool { return slices.ContainsFunc(m.Params, types.IsInvalid) }

// spanOf returns the name of a method, or for an implicit one that of its component or class.
func (k *classCheck) spanOf(m *Method) diag.Span {
	if m.Decl != nil {
		return m.Decl.Name.Span()
	}
	if component := componentOf(m.Symbol); component != nil {
		return k.class.fields[component].Name.Span()
	}
	return k.class.span
}

// qualified returns a method with its class: "Shape.area()".
func qualified(m *types.Method) message.Phrase { return message.Sprintf("%s.%s", m.Owner, m) }

// checkOverride reports whether by may take the place of m, and if not, why.
func (k *classCheck) checkOverride(by, m *types.Method, span diag.Span) bool {
	verb := "override"
	if by.Flags.Has(types.Static) && m.Flags.Has(types.Static) {
		verb = "hide"
	} else if m.Owner.IsInterface() && !by.Owner.IsInterface() {
		verb = "implement"
	}
	var d *diag.Diagnostic
	refuse := func(format string, args ...any) {
		subject := message.Sprintf("%s", by)
		if by.Owner != k.symbol {
			subject = message.Sprintf("the inherited %s", qualified(by))
		}
		d = k.errorf(codeBadOverride, span, "%s cannot %s %s: %s", subject, verb, qualified(m), message.Sprintf(format, args...))
	}
	got, want := k.signature(by), k.signature(m)
	// A method that is exported without a modifier may be overridden without one.
	gotAccess, wantAccess := accessOf(by.Flags), accessOf(m.Flags&^types.Exported)
	switch thrown := k.unexpectedException(got, want); {
	case by.Flags.Has(types.Static) && !m.Flags.Has(types.Static):
		refuse("it is static, and that is an instance method")
	case m.Flags.Has(types.Final):
		refuse("that method is final")
	case m.Flags.Has(types.Static) && !by.Flags.Has(types.Static):
		refuse("that method is static")
	case by.Flags.Has(types.Default) && m.Owner.Is("java.lang", "Object"):
		refuse("a default method cannot take the place of a method of Object")
	case gotAccess < wantAccess && wantAccess == packageAccess:
		refuse("it is private")
		d.Helpf("remove private")
	case gotAccess < wantAccess:
		refuse("it is %s, and that method is %s", gotAccess, wantAccess)
		d.Helpf("declare it %s", wantAccess)
	case !k.resultFits(got, want):
		refuse("it returns %s, and that method returns %s", got.Result, want.Result)
		noteClash(d, got.Result, want.Result)
	case thrown != nil:
		refuse("it throws %s, and that method does not", thrown)
		for _, allowed := range want.Throws {
			noteClash(d, thrown, allowed)
		}
	}
	return d == nil
}

func (k *classCheck) resultFits(got, want types.Signature) bool {
	return types.IsInvalid(got.Result) || types.IsInvalid(want.Result) || k.universe.IsReturnSubstitutable(got, want)
}

// unexpectedException returns a checked exception that got throws and want does not allow, or nil.
func (k *classCheck) unexpectedException(got, want types.Signature) types.Type {
	allowed := types.EraseAll(want.Throws)
	for _, thrown := range got.Throws {
		isException := k.universe.IsSubtype(thrown, k.universe.Lang("Throwable").Raw())
		if isException && k.universe.IsChecked(thrown) && !k.universe.IsSubtypeOfAny(thrown, allowed) {
			return thrown
		}
	}
	return nil
}

// checkErasures reports whether m, and the methods that it overrides, differ in erasure from the others (JLS 8.4.8.3).
func (k *classCheck) checkErasures(m *types.Method, overridden, others []*types.Method, span diag.Span) bool {
	for _, other := range others {
		if sameErasure(m, other) {
			d := k.errorf(codeErasureClash, span, "%s has the same erasure as %s, but does not override it", m, qualified(other))
			if !k.noteParamClash(d, m, other) {
				d.Helpf("to override it, write %s(%s)", m.Name, types.TypeList(k.signature(other).Params))
			}
			return false
		}
		for _, above := range overridden {
			if sameErasure(above, other) && !above.Owner.IsSubclassOf(other.Owner) && !other.Owner.IsSubclassOf(above.Owner) {
				k.errorf(codeErasureClash, span, "%s overrides %s, which has the same erasure as %s", m, qualified(above), qualified(other))
				return false
			}
		}
	}
	return true
}

// noteParamClash says so where m fails to override other because of a major, and reports whether it does.
func (k *classCheck) noteParamClash(d *diag.Diagnostic, m, other *types.Method) bool {
	got, want := k.signature(m).Params, k.signature(other).Params
	if len(got) != len(want) {
		return false
	}
	for i := range got {
		if f, _ := types.VersionClash(got[i], want[i]); f != nil {
			d.Notef("parameter %d is %s in %s, but %s in %s", i+1, got[i], m.Owner, want[i], other.Owner)
			return noteClash(d, got[i], want[i])
		}
	}
	return false
}

// checkNotMarkedOverride reports @Override on a method that overrides nothing. Others are its inherited overloads.
func (k *classCheck) checkNotMarkedOverride(m *Method, others []*types.Method) {
	symbol := m.Symbol
	if m.Decl == nil || componentOf(symbol) != nil || k.release().Incomplete(k.symbol) {
		return
	}
	mark := k.findAnnotation(m.Decl.Modifiers.Annotations, "Override")
	if mark == nil {
		if k.class.Diamond && !symbol.Flags.Has(types.Private|types.Static) && !k.overridesMissing(symbol, others, m.Decl.Name.Span()) {
			k.errorf(codeOverridesNothing, m.Decl.Name.Span(), "%s overrides nothing, which an anonymous class made with <> does not allow", symbol).
				Helpf("make it private, or write the type arguments")
		}
		return
	}
	if symbol.Flags.Has(types.Static) {
		k.errorf(codeOverridesNothing, mark.Span(), "%s is static, so it cannot be marked @Override", symbol)
		return
	}
	if k.overridesMissing(symbol, others, mark.Span()) {
		return
	}
	d := k.errorf(codeOverridesNothing, mark.Span(), "%s is marked @Override, but overrides nothing", symbol)
	message.About(d, k.ancestors) // Any of them may have had the method in another release.
	if len(others) > 0 {
		if !slices.ContainsFunc(others, func(other *types.Method) bool { return k.noteParamClash(d, symbol, other) }) {
			d.Notef("%s has %s(%s)", others[0].Owner, symbol.Name, types.TypeList(k.signature(others[0]).Params))
		}
		return
	}
	var names []string
	for _, ancestor := range k.ancestors {
		for _, other := range ancestor.Members().Methods {
			if other.Name == symbol.Name && accessOf(other.Flags) < protectedAccess {
				d.Notef("%s is %s", qualified(other), accessOf(other.Flags))
				return
			}
			names = append(names, other.Name)
		}
	}
	if near, ok := suggest.Nearest(symbol.Name, names); ok {
		d.Replacef(m.Decl.Name.Span(), near, "did you mean %s?", near)
	} else if i := slices.IndexFunc(k.ancestors, k.isForeign); i >= 0 {
		d.Notef("only the methods that %s exports can be overridden", k.ancestors[i].ID.Release)
	}
}

func (k *classCheck) isForeign(c *types.Class) bool {
	return c.ID.Release.Versioned() && c.ID.Release != k.release().ID()
}

// overridesMissing reports a method that overrides one that the library at hand lacks.
func (k *classCheck) overridesMissing(m *types.Method, others []*types.Method, span diag.Span) bool {
	for _, ancestor := range k.ancestors {
		if len(others) == 0 && k.release().missingMember(ancestor, m.Name) {
			k.lacksMember(span, ancestor, m.Name)
			return true
		}
	}
	return false
}
