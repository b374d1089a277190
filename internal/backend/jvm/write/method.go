package write

import (
	"cmp"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/backend/lower"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// writeMembers writes the methods and the fields, but for the accessors, which other classes may still ask for.
func (k *class) writeMembers() {
	retained := k.code.Retained()
	for _, d := range inJavacOrder(k.declared.Methods) {
		k.writeMethod(d, retained)
	}
	for _, b := range slices.Backward(k.Bridges(k.sym)) {
		k.writeBridge(b, retained)
	}
	if k.sym.Kind == types.KindEnum {
		k.writeValuesMaker()
	}
	k.writeToString()
	code, initialises := k.staticCode()
	if k.writeLambdas(); initialises {
		k.addMethod(classfile.Static|k.strictFlag(false), "<clinit>", "()V", code)
	}
	k.writeDeserializer()
	k.writeFields(retained)
}

// inJavacOrder puts the implicit methods before the written ones, except those of a record.
func inJavacOrder(methods []typed.MethodDeclaration) []typed.MethodDeclaration {
	if len(methods) == 0 || !methods[len(methods)-1].Method.Flags.Has(types.Implicit) {
		return methods
	}
	rank := func(m *types.Method) int {
		switch implicit := lower.ImplicitOf(m); {
		case implicit == lower.EnumValues || implicit == lower.EnumValueOf:
			return -2
		case m.IsConstructor() && m.Flags.Has(types.Implicit):
			return -1
		case implicit == lower.Declared:
			return 0
		case implicit == lower.RecordAccessor:
			return 2
		}
		return 1
	}
	return slices.SortedStableFunc(slices.Values(methods), func(a, b typed.MethodDeclaration) int {
		return cmp.Compare(rank(a.Method), rank(b.Method))
	})
}

func (k *class) writeMethod(d typed.MethodDeclaration, retained typed.Retained) {
	m := d.Method
	flags, descriptor := k.methodFlags(d), k.fullDescriptor(m)
	k.checkParameters(d.Span, flags, descriptor)
	k.checkDimensions(d.Span, m.Result)
	for _, t := range m.Params {
		k.checkDimensions(d.Span, t)
	}
	attributes := make(classfile.Attributes, 0, 2)
	if code, ok := k.implicitCode(m); ok {
		attributes = append(attributes, code)
	} else if body := k.code.Body(m); body != nil {
		attributes = append(attributes, k.methodCode(body, d.Span))
	}
	attributes = k.appendExceptions(attributes, m.Throws)
	if k.config.Parameters || d.Canonical {
		attributes = k.appendParameters(attributes, k.parametersOf(d))
	}
	attributes = k.annotate(k.describe(attributes, d.Declaration, k.declaredSignature(m)), retained.Method(m))
	k.addMethod(flags, k.Name(m), descriptor, attributes...)
	k.checkTexts(d.Span)
}

func (k *class) appendExceptions(to classfile.Attributes, thrown []types.Type) classfile.Attributes {
	if len(thrown) == 0 {
		return to
	}
	return append(to, k.classesAttribute("Exceptions", len(thrown), func(i int) string { return k.typeName(thrown[i]) }))
}

// declaredSignature returns the Signature attribute's text, or "" for none. A constructor that is given more than an
// enclosing instance always has one, from which reflection learns which parameters were declared.
func (k *class) declaredSignature(m *types.Method) string {
	switch {
	case !m.IsConstructor():
	case k.sym.Nesting == types.Anonymous && (k.declared.Diamond || len(k.sym.Header().Interfaces) == 0): // it only passes its arguments on
		return ""
	case k.sym.Kind == types.KindEnum || len(k.captured) > 0:
		return k.spellMethod(m)
	}
	return k.methodSignature(m)
}

// takesNameAndOrdinal reports whether the constructors of c start with those of an enum constant.
func takesNameAndOrdinal(c *types.Class) bool { return c.Kind == types.KindEnum || isEnumBody(c) }

// fullDescriptor returns the descriptor that m has on the JVM.
func (k *class) fullDescriptor(m *types.Method) string {
	if params := k.fullParameters(m); len(params) > len(m.Params) {
		return k.descriptorOf(params, types.Void)
	}
	return k.methodDescriptor(m)
}

// fullParameters returns those that m has on the JVM. A constructor's own come after an enum constant's name and
// ordinal or an enclosing instance, and before the captured variables.
func (k *class) fullParameters(m *types.Method) []types.Type {
	if !m.IsConstructor() {
		return m.Params
	}
	var before, after []types.Type
	switch owner := k.bySymbol[m.Owner]; {
	case takesNameAndOrdinal(m.Owner):
		before = []types.Type{k.Universe.StringType(), types.Int}
	case owner != nil:
		if owner.outer.name != "" {
			before = []types.Type{owner.outer.typ}
		}
		for _, f := range owner.captured {
			after = append(after, f.typ)
		}
	case m.Owner.IsInner():
		before = []types.Type{m.Owner.Enclosing.Raw()}
	}
	if before == nil && after == nil {
		return m.Params
	}
	return slices.Concat(before, m.Params, after)
}

// A parameter is a row of the MethodParameters attribute (JVMS 4.7.24).
type parameter struct {
	name  string
	flags classfile.Flags
}

func (k *class) parametersOf(d typed.MethodDeclaration) (all []parameter) {
	m := d.Method
	switch {
	case lower.ImplicitOf(m) == lower.EnumValueOf:
		return []parameter{{"name", classfile.Mandated}}
	case lower.ImplicitOf(m) == lower.RecordEquals:
		return []parameter{{"o", 0}}
	case !m.IsConstructor():
	case takesNameAndOrdinal(k.sym):
		all = []parameter{{"$enum$name", classfile.Synthetic}, {"$enum$ordinal", classfile.Synthetic}}
	case k.outer.name != "":
		all = []parameter{k.outerParameter()}
	}
	for _, p := range d.Params {
		all = append(all, parameter{p.Name, flagIf(p.Final, classfile.Final)})
	}
	if m.IsConstructor() {
		for _, f := range k.captured {
			all = append(all, parameter{f.name, classfile.Final | classfile.Synthetic})
		}
	}
	return all
}

// outerParameter describes the enclosing instance. It is mandated where another compiler's code may pass it (JLS 13.1).
func (k *class) outerParameter() parameter {
	name := strings.TrimRight(k.outer.name, "$")
	if k.sym.Flags.Has(types.Private) {
		return parameter{name, classfile.Final | classfile.Synthetic}
	}
	return parameter{name, classfile.Final | classfile.Mandated}
}

// shown returns the name that a debugger has for p, if any.
func (p parameter) shown() string {
	if p.flags.Has(classfile.Synthetic) {
		return ""
	}
	return p.name
}

func (k *class) appendParameters(to classfile.Attributes, params []parameter) classfile.Attributes {
	if len(params) == 0 {
		return to
	}
	data := []byte{byte(len(params))}
	for _, p := range params {
		data = appendIndex(data, k.pool.Text(p.name), classfile.Index(p.flags))
	}
	return append(to, k.pool.Attribute("MethodParameters", data))
}
