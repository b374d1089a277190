package decl

import (
	"fmt"
	"slices"

	"github.com/batak-lang/batak/checker/internal/message"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

// checkInherited checks the methods that meet in the class without its declaring them (JLS 8.4.8.4, 9.4.1.3).
func (k *classCheck) checkInherited() {
	k.checkCollapsed()
	if supers := k.universe.Supertypes(k.self); len(supers) == 1 && !supers[0].IsParameterized() {
		return
	}
	for _, m := range k.interfaceMethods() {
		if k.blamed[m.Name] || hasInvalidParam(m) {
			continue
		}
		reported := len(*k.report)
		switch by := k.inClasses(m); {
		case by == nil && !k.checkInheritedStatic(m):
		case by == nil:
			k.checkRivals(k.mostSpecific(m))
			k.checkInheritedErasures(m)
		case by.Owner == k.symbol || k.settledAbove(by, m):
		case by.Flags.Has(types.Abstract):
			k.checkResults(append(k.mostSpecific(m), by))
		default:
			k.checkOverride(by, m, k.class.span)
		}
		k.blamed[m.Name] = len(*k.report) > reported
	}
}

// checkInheritedStatic reports whether the interface method m is clear of the static methods of the superclasses.
func (k *classCheck) checkInheritedStatic(m *types.Method) bool {
	for _, by := range k.namesakes(m) {
		if by.Flags.Has(types.Static) && k.matches(by, m) && !k.inheritedTogether(by, m) {
			return k.checkOverride(by, m, k.class.span)
		}
	}
	return true
}

// checkCollapsed reports two methods of a generic superclass that its type arguments give one signature.
func (k *classCheck) checkCollapsed() {
	super := k.symbol.Header().Super
	if super == nil || !super.IsParameterized() {
		return
	}
	for _, m := range super.Class.Members().Methods {
		for _, other := range super.Class.Methods(m.Name) {
			if other == m {
				break
			}
			concrete := isVirtual(m) && isVirtual(other) && !(m.Flags | other.Flags).Has(types.Abstract)
			if concrete && !hasInvalidParam(m) && k.matches(m, other) && k.inClasses(m).Owner != k.symbol {
				k.errorf(codeInheritedConflict, k.class.span, "%s and %s have the same signature in %s", other, m, super)
				return
			}
		}
	}
}

// inheritedTogether reports whether one direct supertype has all the methods, and so has had any error about them.
func (k *classCheck) inheritedTogether(methods ...*types.Method) bool {
	return slices.ContainsFunc(k.universe.Supertypes(k.self), func(super *types.Named) bool {
		return !slices.ContainsFunc(methods, func(m *types.Method) bool { return !super.Class.IsSubclassOf(m.Owner) })
	})
}

// checkRivals checks interface methods with one signature, none of which overrides another.
func (k *classCheck) checkRivals(rivals []*types.Method) {
	if len(rivals) < 2 || k.inheritedTogether(rivals...) {
		return
	}
	i := slices.IndexFunc(rivals, func(m *types.Method) bool { return m.Flags.Has(types.Default) })
	if i < 0 {
		k.checkResults(rivals)
		return
	}
	chosen, other := rivals[i], rivals[0]
	if i == 0 {
		other = rivals[1]
	}
	d := k.errorf(codeInheritedConflict, k.class.span, "%s inherits %s from both %s and %s", k.class, chosen, chosen.Owner, other.Owner)
	if k.class.Body != nil { // An intersection has none.
		d.Helpf("override it; the body may call %s.super.%s(…)", chosen.Owner, chosen.Name)
	}
}

// checkResults checks that one of several abstract methods has a result that suits them all.
func (k *classCheck) checkResults(methods []*types.Method) {
	misfit := func(m *types.Method) int {
		return slices.IndexFunc(methods, func(other *types.Method) bool { return !k.resultFits(k.signature(m), k.signature(other)) })
	}
	if k.inheritedTogether(methods...) || slices.ContainsFunc(methods, func(m *types.Method) bool { return misfit(m) < 0 }) {
		return
	}
	a, b := methods[0], methods[misfit(methods[0])]
	x, y := k.signature(a).Result, k.signature(b).Result
	d := k.errorf(codeInheritedConflict, k.class.span, "%s inherits %s, which returns %s, and %s, which returns %s", k.class, qualified(a), x, qualified(b), y)
	noteClash(d, x, y)
}

// checkInheritedErasures reports an inherited method that has the erasure of m, but not its signature.
func (k *classCheck) checkInheritedErasures(m *types.Method) {
	for _, other := range k.namesakes(m) {
		if sameErasure(m, other) && !k.matches(m, other) && !k.matches(other, m) && !k.inheritedTogether(m, other) {
			k.errorf(codeErasureClash, k.class.span, "%s inherits %s and %s, which have the same erasure", k.class, qualified(m), qualified(other))
			return
		}
	}
}

// unimplemented lists the abstract methods of the class, its own or inherited.
func (k *classCheck) unimplemented() []*types.Method {
	// A superclass that is not abstract has them all, even if its release hides some of its methods.
	concrete := k.symbol.Superclass()
	for concrete != nil && (concrete.Flags.Has(types.Abstract) || concrete.Kind == types.KindEnum) {
		concrete = concrete.Superclass()
	}
	done := map[*types.Class]bool{}
	if concrete != nil {
		for _, ancestor := range concrete.Ancestors() {
			done[ancestor] = true
		}
	}
	var missing []*types.Method
	for _, owner := range append([]*types.Class{k.symbol}, k.ancestors...) {
		if done[owner] {
			continue
		}
		for _, m := range owner.Members().Methods {
			if !m.Flags.Has(types.Abstract) || k.blamed[m.Name] || k.implementation(m) != m || k.mayBeImplemented(m) {
				continue
			}
			if !slices.ContainsFunc(missing, func(other *types.Method) bool { return other.Name == m.Name && k.matches(other, m) }) {
				missing = append(missing, m)
			}
		}
	}
	return missing
}

// mayBeImplemented reports whether an error in a signature leaves it open that m is implemented.
func (k *classCheck) mayBeImplemented(m *types.Method) bool {
	return slices.ContainsFunc(k.namesakes(m), hasInvalidParam)
}

// checkImplemented checks that a class that can have instances has no abstract method (JLS 8.1.1.1, 8.9.2).
func (k *classCheck) checkImplemented() {
	c := k.class
	if k.symbol.Flags.Has(types.Abstract) {
		return
	}
	missing := k.unimplemented()
	if len(missing) == 0 {
		return
	}
	if k.symbol.Kind == types.KindEnum && !k.symbol.Flags.Has(types.Final) {
		for _, constant := range c.Body.Constants {
			if constant.Body == nil {
				k.reportMissing(constant.Name.Span(), constant.Name.Text, missing).Helpf("give the constant a body that implements it")
			}
		}
		return
	}
	if m := missing[0]; m.Owner == k.symbol {
		d := k.errorf(codeMissingMethod, c.span, "%s is not abstract, but its method %s is", c, m)
		if k.symbol.Kind == types.KindClass && c.Decl != nil {
			d.Helpf("declare %s abstract, or give the method a body", c)
		}
		return
	}
	d := k.reportMissing(c.span, c.String(), missing)
	if m := missing[0]; !visibleFrom(k.symbol, m) {
		d.Notef("%s is package-private, so it can be implemented only beside %s", m, m.Owner)
	} else {
		d.Helpf("add %s { … }", k.stub(m))
	}
}

func (k *classCheck) reportMissing(span diag.Span, subject string, missing []*types.Method) *diag.Diagnostic {
	var names []string
	for _, m := range missing {
		names = append(names, fmt.Sprintf("%s.%s(%s)", m.Owner, m.Name, types.TypeList(k.signature(m).Params)))
	}
	d := k.errorf(codeMissingMethod, span, "%s does not implement %s", subject, message.As(list(names, "or"), missing))
	for _, m := range missing {
		for _, near := range slices.Concat(k.symbol.Methods(m.Name), k.namesakes(m)) {
			switch {
			case near.Flags.Has(types.Abstract) || k.noteParamClash(d, near, m) || len(missing) > 1:
			case near.Owner == k.symbol && !k.matches(near, m):
				d.Notef("its own %s has other parameters", near)
			}
		}
	}
	return d
}

// stub returns the header of a method that would implement m.
func (k *classCheck) stub(m *types.Method) string {
	signature, modifier := k.signature(m), ""
	if level := accessOf(m.Flags &^ types.Exported); level > packageAccess {
		modifier = level.String() + " "
	}
	if len(signature.TypeParams) > 0 {
		modifier += "<" + types.TypeList(types.AsTypes(signature.TypeParams)) + "> "
	}
	return fmt.Sprintf("%s%s %s(%s)", modifier, signature.Result, m.Name, types.TypeList(signature.Params))
}
