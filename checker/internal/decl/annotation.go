package decl

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// Annotations do nothing when a program runs, so those of the JDK are known by name and the library need not hold
// them. The values of elements are expressions, which package body checks.

const annotationNamespace = "java.lang.annotation"

// jdkAnnotation returns the namespace and the targets of an annotation of the JDK, given its simple name.
func jdkAnnotation(name string) (namespace string, targets Target) {
	switch name {
	case "Override":
		return "java.lang", OnMethod
	case "FunctionalInterface":
		return "java.lang", onClass
	case "SafeVarargs":
		return "java.lang", OnMethod | OnConstructor
	case "Deprecated", "SuppressWarnings":
		return "java.lang", onDeclarations
	case "Retention", "Target", "Documented", "Inherited", "Repeatable":
		return annotationNamespace, onAnnotation
	case "Native":
		return annotationNamespace, OnField
	case "Serial":
		return "java.io", OnMethod | OnField
	}
	return "", 0
}

// assumed reports whether an import names a JDK class that only annotations use, and that the library lacks.
func (r *Release) assumed(path []syntax.Name) bool {
	if len(path) < 2 {
		return false
	}
	qualifier, name := syntax.Dotted(path[:len(path)-1]), path[len(path)-1].Text
	namespace, _ := jdkAnnotation(name)
	if name == "RetentionPolicy" || name == "ElementType" {
		namespace = annotationNamespace
	}
	return qualifier == namespace && r.universe.JDK(namespace, name) == nil
}

// jdkAnnotationName returns the simple name of the JDK annotation that a is, or "".
func (rs resolver) jdkAnnotationName(a *syntax.Annotation) string {
	if a.Type == nil || a.Type.Major != nil {
		return ""
	}
	var names []string
	for _, part := range a.Type.Parts {
		names = append(names, part.Name.Text)
	}
	name := names[len(names)-1]
	namespace, _ := jdkAnnotation(name)
	if namespace == "" || len(names) > 1 && strings.Join(names, ".") != namespace+"."+name {
		return ""
	}
	if len(names) > 1 {
		return name
	}
	if m := rs.scope.lookup(nil, name); m.found() {
		if len(m.classes) == 1 && m.classes[0].Is(namespace, name) {
			return name
		}
		return ""
	}
	if namespace == "java.lang" || slices.ContainsFunc(rs.scope.file.imports, func(im *imported) bool {
		return syntax.Dotted(im.Path) == namespace && im.OnDemand || syntax.Dotted(im.Path) == namespace+"."+name
	}) {
		return name
	}
	return ""
}

// findAnnotation returns the JDK's annotation of that name among the annotations, or nil.
func (rs resolver) findAnnotation(annotations []*syntax.Annotation, name string) *syntax.Annotation {
	for _, a := range annotations {
		if rs.jdkAnnotationName(a) == name {
			return a
		}
	}
	return nil
}

// annotations checks the annotations of one declaration or type.
func (rs resolver) annotations(annotations []*syntax.Annotation, on Target) {
	var seen []string
	for _, a := range annotations {
		name, targets, repeatable := rs.annotation(a)
		switch {
		case name == "":
		case targets&on == 0 && on == OnType:
			rs.errorf(CodeBadAnnotation, a.Span(), "@%s does not apply to a type", name).
				Notef("only an annotation with @Target(ElementType.TYPE_USE) does")
		case targets&on == 0:
			rs.errorf(CodeBadAnnotation, a.Span(), "@%s does not apply to this kind of declaration", name)
		case !repeatable && slices.Contains(seen, name):
			rs.errorf(CodeBadAnnotation, a.Span(), "@%s is not repeatable, so it can be written only once here", name)
		}
		seen = append(seen, name)
	}
}

// CheckElementAnnotation checks an annotation that is the value of another's element.
func (s *Scope) CheckElementAnnotation(a *syntax.Annotation, report *diag.List) {
	s.resolver(report).annotation(a)
}

// AnnotationType returns the annotation type that a names, or nil. It reports nothing.
func (s *Scope) AnnotationType(a *syntax.Annotation) *types.Named {
	if a.Type == nil {
		return nil
	}
	if t, ok := s.Type(a.Type, new(diag.List)).(*types.Named); ok && t.Class.Kind == types.KindAnnotation {
		return t
	}
	return nil
}

// annotation checks one annotation, wherever it stands. The name is empty after an error.
func (rs resolver) annotation(a *syntax.Annotation) (name string, targets Target, repeatable bool) {
	if name = rs.jdkAnnotationName(a); name != "" {
		_, targets = jdkAnnotation(name)
		if len(a.Args) > 0 || name == "SuppressWarnings" { // a plain @Override loads no class
			rs.checkJDKElementNames(a)
		}
		return name, targets, false
	}
	if a.Type == nil {
		return "", 0, false
	}
	resolved := rs.classType(a.Type)
	t, ok := resolved.(*types.Named)
	if !ok || t.Class.Kind != types.KindAnnotation {
		if resolved != types.Invalid {
			rs.errorf(CodeBadAnnotation, a.Type.Span(), "%s is not an annotation", resolved)
		}
		return "", 0, false
	}
	c := rs.release().ClassOf(t.Class)
	if c == nil || c.Body.Broken { // Published sources were never held to the rules of another release's annotation.
		return written(t.Class), anywhere, true
	}
	rs.checkElementNames(a, t.Class, func(m *types.Method) bool { return c.methods[m].Decl.Default != nil })
	usage := rs.scope.Usage(t.Class)
	return written(t.Class), usage.Targets, usage.IsRepeatable()
}

// checkJDKElementNames checks an annotation of the JDK, where only an element named value lacks a default.
func (rs resolver) checkJDKElementNames(a *syntax.Annotation) {
	if t := rs.scope.AnnotationType(a); t != nil {
		rs.checkElementNames(a, t.Class, func(m *types.Method) bool { return m.Name != "value" })
	}
}

// checkElementNames checks that a gives each element of c that has no default, and none twice (JLS 9.7.1).
func (rs resolver) checkElementNames(a *syntax.Annotation, c *types.Class, hasDefault func(*types.Method) bool) {
	given := map[string]bool{}
	for _, arg := range a.Args {
		name := arg.Name.Text
		if name == "" {
			name = "value"
		}
		switch {
		case len(c.Members().Named(name)) == 0 && rs.release().config.Level != nil && rs.release().missingMember(c, name):
			rs.lacksMember(arg.Span(), c, name)
			return
		case len(c.Members().Named(name)) == 0:
			rs.errorf(CodeBadAnnotation, arg.Span(), "@%s has no element %s", c, name)
			return
		case given[name]:
			rs.errorf(CodeBadAnnotation, arg.Span(), "the element %s is given twice", name)
		}
		given[name] = true
	}
	var missing []string
	for _, element := range c.Members().Methods {
		if !given[element.Name] && !hasDefault(element) {
			missing = append(missing, element.Name)
		}
	}
	if len(missing) > 0 {
		rs.errorf(CodeBadAnnotation, a.Span(), "@%s needs the element %s", c, list(missing, "and"))
	}
}

func (k *classCheck) checkClassAnnotations() {
	c := k.class
	rs := c.headerScope.resolver(k.report)
	on := onClass | OnType
	if k.symbol.Kind == types.KindAnnotation {
		on |= onAnnotation
	}
	rs.annotations(c.Decl.Modifiers.Annotations, on)
	mark := rs.findAnnotation(c.Decl.Modifiers.Annotations, "FunctionalInterface")
	if mark == nil || c.Release.Incomplete(k.symbol) {
		return
	}
	if _, ok := k.universe.FunctionOf(k.self); !ok {
		k.errorf(CodeBadAnnotation, mark.Span(), "%s is marked @FunctionalInterface, but is not one", c).
			Notef("a functional interface is an interface that is not sealed, and has exactly one abstract method")
	}
}

func (k *classCheck) checkMethodAnnotations(m *Method) {
	annotations, flags := m.Decl.Modifiers.Annotations, m.Symbol.Flags
	on := OnMethod
	if m.Symbol.IsConstructor() {
		on = OnConstructor | OnType
	} else if m.Symbol.Result != types.Void {
		on |= OnType
	}
	k.annotations(annotations, on)
	overridable := on&OnMethod != 0 && !flags.Has(types.Static|types.Final|types.Private)
	if k.findAnnotation(annotations, "SafeVarargs") != nil && (overridable || !isVarargs(m.Params)) {
		k.errorf(CodeBadAnnotation, m.Decl.Name.Span(), "@SafeVarargs needs a method of variable arity that is static, final or private")
	}
}

// checkElement checks a method of an annotation type (JLS 9.6.1).
func (k *classCheck) checkElement(m *Method) {
	symbol := m.Symbol
	if len(symbol.Params)+len(symbol.TypeParams)+len(symbol.Throws) > 0 {
		k.errorf(CodeBadAnnotation, m.Decl.Name.Span(), "an element of an annotation has no parameters, type parameters or throws clause")
		return
	}
	t := elementOf(symbol)
	named, _ := t.(*types.Named)
	switch {
	case isObjectMethod(symbol.Name) || symbol.Name == "annotationType":
		k.errorf(CodeBadAnnotation, m.Decl.Name.Span(), "every annotation has a method %s, so an element cannot have that name", symbol.Name)
	case t == types.Invalid, types.IsPrimitive(t), types.IsString(t):
	case contains(t, k.symbol, map[*types.Class]bool{}):
		k.errorf(CodeBadAnnotation, m.Decl.Name.Span(), "the annotation %s cannot contain itself", k.class)
	case named != nil && (named.Class.Is("java.lang", "Class") || named.Class.Kind == types.KindEnum || named.Class.Kind == types.KindAnnotation):
	default:
		k.errorf(CodeBadAnnotation, m.Decl.Result.Span(), "an element of an annotation cannot have the type %s", symbol.Result).
			Helpf("use a primitive, String, Class, an enum, an annotation, or an array of one of those")
	}
}

// elementOf returns the type of each value of an annotation's element.
func elementOf(m *types.Method) types.Type {
	if array, ok := m.Result.(*types.Array); ok {
		return array.Elem
	}
	return m.Result
}

// contains reports whether t is the annotation type c, or one that holds a c at any depth.
func contains(t types.Type, c *types.Class, seen map[*types.Class]bool) bool {
	named, ok := t.(*types.Named)
	if !ok || named.Class.Kind != types.KindAnnotation || seen[named.Class] {
		return false
	}
	seen[named.Class] = true
	return named.Class == c || slices.ContainsFunc(named.Class.Members().Methods, func(m *types.Method) bool {
		return contains(elementOf(m), c, seen)
	})
}
