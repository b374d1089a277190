package decl

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/types"
	"github.com/batak-lang/batak/syntax"
)

// Annotations do nothing when a program runs, so those of the JDK are known by name and the library need not hold
// them. The values of elements are not checked.

const annotationNamespace = "java.lang.annotation"

// A target is a set of kinds of declaration that an annotation may stand on.
type target uint8

const (
	onClass target = 1 << iota
	onMethod
	onConstructor
	onVariable
	anywhere = onClass | onMethod | onConstructor | onVariable
)

// jdkAnnotation returns the namespace and the targets of an annotation of the JDK, given its simple name.
func jdkAnnotation(name string) (namespace string, targets target) {
	switch name {
	case "Override":
		return "java.lang", onMethod
	case "FunctionalInterface":
		return "java.lang", onClass
	case "SafeVarargs":
		return "java.lang", onMethod | onConstructor
	case "Deprecated", "SuppressWarnings":
		return "java.lang", anywhere
	case "Retention", "Target", "Documented", "Inherited", "Repeatable":
		return annotationNamespace, onClass
	case "Native":
		return annotationNamespace, onVariable
	case "Serial":
		return "java.io", onMethod | onVariable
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

// annotations checks the annotations of one declaration.
func (rs resolver) annotations(annotations []*syntax.Annotation, on target) {
	var seen []string
	for _, a := range annotations {
		name, repeatable := rs.jdkAnnotationName(a), false
		if name == "" {
			name, repeatable = rs.declaredAnnotation(a)
		} else if _, targets := jdkAnnotation(name); targets&on == 0 {
			rs.errorf(codeBadAnnotation, a.Span(), "@%s does not apply to this kind of declaration", name)
		}
		if name != "" && !repeatable && slices.Contains(seen, name) {
			rs.errorf(codeBadAnnotation, a.Span(), "@%s is not repeatable, so it can be written only once here", name)
		}
		seen = append(seen, name)
	}
}

// declaredAnnotation checks a use of an annotation that is not the JDK's. The name is empty after an error.
func (rs resolver) declaredAnnotation(a *syntax.Annotation) (name string, repeatable bool) {
	if a.Type == nil {
		return "", false
	}
	resolved := rs.classType(a.Type)
	t, ok := resolved.(*types.Named)
	if !ok || t.Class.Kind != types.KindAnnotation {
		if resolved != types.Invalid {
			rs.errorf(codeBadAnnotation, a.Type.Span(), "%s is not an annotation", resolved)
		}
		return "", false
	}
	c := rs.release().ClassOf(t.Class)
	if c == nil || c.Body.Broken { // An interface says nothing of defaults, or of being repeatable.
		return written(t.Class), true
	}
	rs.checkElementNames(a, c)
	return written(t.Class), c.Scope.resolver(rs.report).findAnnotation(c.Decl.Modifiers.Annotations, "Repeatable") != nil
}

// checkElementNames checks that a gives each element of c that has no default, and none twice (JLS 9.7.1).
func (rs resolver) checkElementNames(a *syntax.Annotation, c *Class) {
	given := map[string]bool{}
	for _, arg := range a.Args {
		name := arg.Name.Text
		if name == "" {
			name = "value"
		}
		switch {
		case len(c.Symbol.Members().Named(name)) == 0:
			rs.errorf(codeBadAnnotation, arg.Span(), "@%s has no element %s", c, name)
			return
		case given[name]:
			rs.errorf(codeBadAnnotation, arg.Span(), "the element %s is given twice", name)
		}
		given[name] = true
	}
	var missing []string
	for _, element := range c.Symbol.Members().Methods {
		if !given[element.Name] && c.methods[element].Decl.Default == nil {
			missing = append(missing, element.Name)
		}
	}
	if len(missing) > 0 {
		rs.errorf(codeBadAnnotation, a.Span(), "@%s needs the element %s", c, list(missing, "and"))
	}
}

func (k *classCheck) checkClassAnnotations() {
	c := k.class
	rs := c.headerScope.resolver(k.report)
	rs.annotations(c.Decl.Modifiers.Annotations, onClass)
	mark := rs.findAnnotation(c.Decl.Modifiers.Annotations, "FunctionalInterface")
	if mark == nil || c.Release.Incomplete(k.symbol) {
		return
	}
	if _, ok := k.universe.FunctionOf(k.self); !ok {
		k.errorf(codeBadAnnotation, mark.Span(), "%s is marked @FunctionalInterface, but is not one", c).
			Notef("a functional interface is an interface that is not sealed, and has exactly one abstract method")
	}
}

func (k *classCheck) checkMethodAnnotations(m *Method) {
	annotations, flags := m.Decl.Modifiers.Annotations, m.Symbol.Flags
	on := onMethod
	if m.Symbol.IsConstructor() {
		on = onConstructor
	}
	k.annotations(annotations, on)
	overridable := on == onMethod && !flags.Has(types.Static|types.Final|types.Private)
	if k.findAnnotation(annotations, "SafeVarargs") != nil && (overridable || !isVarargs(m.Params)) {
		k.errorf(codeBadAnnotation, m.Decl.Name.Span(), "@SafeVarargs needs a method of variable arity that is static, final or private")
	}
}

// checkElement checks a method of an annotation type (JLS 9.6.1).
func (k *classCheck) checkElement(m *Method) {
	symbol := m.Symbol
	if len(symbol.Params)+len(symbol.TypeParams)+len(symbol.Throws) > 0 {
		k.errorf(codeBadAnnotation, m.Decl.Name.Span(), "an element of an annotation has no parameters, type parameters or throws clause")
		return
	}
	t := symbol.Result
	if array, ok := t.(*types.Array); ok {
		t = array.Elem
	}
	named, _ := t.(*types.Named)
	switch {
	case t == types.Invalid, types.IsPrimitive(t), types.IsString(t):
	case named != nil && named.Class == k.symbol:
		k.errorf(codeBadAnnotation, m.Decl.Name.Span(), "the annotation %s cannot contain itself", k.class)
	case named != nil && (named.Class.Is("java.lang", "Class") || named.Class.Kind == types.KindEnum || named.Class.Kind == types.KindAnnotation):
	default:
		k.errorf(codeBadAnnotation, m.Decl.Result.Span(), "an element of an annotation cannot have the type %s", symbol.Result).
			Helpf("use a primitive, String, Class, an enum, an annotation, or an array of one of those")
	}
}
