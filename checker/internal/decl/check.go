package decl

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A classCheck is the check of one class's declarations.
type classCheck struct {
	resolver
	inheritance
	class      *Class
	conflicted bool            // the supertypes contradict one another, so their methods are not compared
	blamed     map[string]bool // names of methods whose overriding has had its error
}

// CheckClass checks the declarations of c, but not those of its member classes.
func (r *Release) CheckClass(c *Class, report *diag.List) {
	c.Symbol.Members()
	k := &classCheck{resolver: c.Scope.resolver(report), inheritance: c.inheritance(), class: c, blamed: map[string]bool{}}
	for _, in := range c.unchecked {
		k.checkBounds(in)
	}
	k.checkLevel()
	k.checkSupertypes()
	k.checkPermits()
	k.checkPermitted()
	if c.Decl != nil {
		k.checkClassAnnotations()
		k.checkComponents()
		k.checkIntersections(c.Symbol.TypeParams, c.Decl.TypeParams)
	}
	for _, constant := range c.Body.Constants {
		k.annotations(constant.Annotations, OnField|OnType)
	}
	for _, member := range c.Body.Members {
		if d, ok := member.(*syntax.FieldDecl); ok {
			k.annotations(d.Modifiers.Annotations, OnField|OnType)
		}
	}
	for _, m := range c.Methods {
		if m.Decl != nil && !m.Decl.BrokenHeader {
			k.checkMethod(m)
		}
		if !m.Symbol.IsConstructor() && !m.duplicate && !k.conflicted && (m.Decl == nil || !m.Decl.BrokenHeader) {
			k.checkOverriding(m)
		}
	}
	if !k.conflicted && !r.Incomplete(c.Symbol) {
		k.checkInherited()
		k.checkImplemented()
	}
}

// checkMethod checks what a written method or constructor says, apart from what it overrides.
func (k *classCheck) checkMethod(m *Method) {
	d, symbol := m.Decl, m.Symbol
	reported := len(*k.report)
	k.checkBody(m)
	k.checkIntersections(symbol.TypeParams, d.TypeParams)
	for i, param := range d.Params {
		name := param.Name
		k.scope.CheckVariable(param.Modifiers, true, k.report)
		if name.Text != "" && slices.ContainsFunc(d.Params[:i], func(p *syntax.Param) bool { return p.Name.Text == name.Text }) {
			k.errorf(codeDuplicateDeclaration, name.Span(), "the parameter %s is declared twice", name.Text)
		}
	}
	for i, thrown := range symbol.Throws {
		if !k.universe.IsSubtype(thrown, k.universe.Lang("Throwable").Raw()) {
			k.errorf(codeBadType, d.Throws[i].Span(), "%s is not a Throwable, so it cannot be thrown", thrown)
		}
	}
	k.checkReceiver(m)
	k.checkMethodAnnotations(m)
	switch k.class.Symbol.Kind {
	case types.KindRecord:
		k.checkRecordMethod(m)
	case types.KindAnnotation:
		k.checkElement(m)
	}
	if len(*k.report) > reported {
		k.blamed[symbol.Name] = true
	}
}

// checkBody checks that a method has a body exactly where it should (JLS 8.4.7, 9.4.3).
func (k *classCheck) checkBody(m *Method) {
	d, flags, span := m.Decl, m.Symbol.Flags, m.Decl.Name.Span()
	owner := k.class.Symbol
	switch {
	case d.Default != nil && owner.Kind != types.KindAnnotation:
		k.errorf(codeBadMember, span, "only an element of an annotation can have a default value")
	case d.Modifiers.Flags.Has(syntax.Abstract|syntax.Native) && !flags.Has(types.Abstract|types.Native):
		// The modifier was refused, so what was meant is not known.
	case flags.Has(types.Abstract) && d.Body != nil && owner.IsInterface():
		if !d.Modifiers.Flags.Has(syntax.Default | syntax.Static | syntax.Private) {
			k.errorf(codeMethodBody, d.Body.Span(), "%s is abstract, as a method of an interface, so it cannot have a body", m.Symbol).
				Helpf("declare it default, static or private")
		}
	case flags.Has(types.Abstract|types.Native) && d.Body != nil:
		k.errorf(codeMethodBody, span, "%s is %s, so it cannot have a body", m.Symbol, d.Modifiers.Flags&(syntax.Abstract|syntax.Native))
	case flags.Has(types.Native) && k.release().library == nil && !k.release().config.Natives:
		k.errorf(codeNativeMethod, span, "the embedded runtime cannot call native methods").
			Helpf("give %s a body, or build for the JVM with `--target jvm`", m.Symbol)
	case !flags.Has(types.Abstract|types.Native) && d.Body == nil:
		problem := k.errorf(codeMethodBody, span, "%s has no body", m.Symbol)
		if !d.IsConstructor() && !flags.Has(types.Static|types.Private|types.Default|types.Final) {
			problem.Helpf("give it one, or declare it abstract")
		}
	}
}

// checkReceiver checks an explicit `C this` parameter (JLS 8.4).
func (k *classCheck) checkReceiver(m *Method) {
	receiver, want := m.Decl.Receiver, k.class.Symbol
	if receiver == nil {
		return
	}
	if m.Symbol.Flags.Has(types.Static) || m.Symbol.IsConstructor() && !want.IsInner() {
		k.errorf(codeBadMember, receiver.Span(), "%s has no receiver to declare", m.Symbol)
		return
	}
	if m.Symbol.IsConstructor() {
		want = want.Enclosing
	}
	if t := m.Scope.Type(receiver.Type, k.report); t != types.Invalid && !types.Identical(t, want.Self()) {
		k.errorf(codeBadMember, receiver.Span(), "the receiver must have the type %s, found %s", want.Self(), t)
	}
}
