package decl

import (
	"slices"

	"github.com/batak-lang/batak/checker/internal/message"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A resolver turns the syntax of types into types, in one scope.
type resolver struct {
	scope  *Scope
	report *diag.List
	// later, where it is set, collects the types whose bounds cannot be checked yet.
	later *[]instantiation
	// erased says that only the class is wanted: type arguments are skipped, and errors need no advice.
	erased bool
}

func (s *Scope) resolver(report *diag.List) resolver { return resolver{scope: s, report: report} }

func (rs resolver) release() *Release { return rs.scope.release() }

func (rs resolver) errorf(code diag.Code, span diag.Span, format string, args ...any) *diag.Diagnostic {
	return rs.report.Add(message.Errorf(code, rs.scope.Source(), span, format, args...))
}

// Type resolves a type and checks that it is well formed. It is Invalid after an error, and for var. It refuses void.
func (s *Scope) Type(t syntax.Type, report *diag.List) types.Type { return s.resolver(report).typ(t) }

// TypeOrVoid is Type, for a result or a class literal.
func (s *Scope) TypeOrVoid(t syntax.Type, report *diag.List) types.Type {
	return s.resolver(report).typeOrVoid(t)
}

// Diamond resolves the C<> of a new: a *Named without Args, or Invalid.
func (s *Scope) Diamond(t *syntax.ClassType, report *diag.List) types.Type {
	return s.resolver(report).classType(t)
}

// MemberType resolves the C, C<A> or C<> of outer.new C(): a *Named, or Invalid.
func (s *Scope) MemberType(outer types.Type, t *syntax.ClassType, report *diag.List) types.Type {
	rs := s.resolver(report)
	if len(t.Parts) > 1 || t.Major != nil {
		rs.errorf(codeBadType, t.Span(), "after .new, a class is named by its simple name alone")
		return types.Invalid
	}
	outer = types.Components(s.release().universe.UpperBound(outer))[0]
	return rs.selectClass(outer, t.Parts[0])
}

var primitives = [...]types.Basic{
	syntax.Boolean: types.Boolean, syntax.Byte: types.Byte, syntax.Short: types.Short, syntax.Char: types.Char,
	syntax.Int: types.Int, syntax.Long: types.Long, syntax.Float: types.Float, syntax.Double: types.Double,
	syntax.Void: types.Void,
}

func (rs resolver) typ(t syntax.Type) types.Type {
	resolved := rs.typeOrVoid(t)
	if resolved == types.Void {
		rs.errorf(codeBadType, t.Span(), "void is not a type of values; only a method's result can be void")
		return types.Invalid
	}
	return resolved
}

func (rs resolver) typeOrVoid(t syntax.Type) types.Type {
	switch t := t.(type) {
	case *syntax.PrimitiveType:
		return primitives[t.Kind]
	case *syntax.ArrayType:
		return arrayOf(rs.typ(t.Elem))
	case *syntax.ClassType:
		return rs.classType(t)
	case *syntax.WildcardType:
		rs.errorf(codeBadType, t.Span(), "a wildcard is not allowed here; write a class or a type variable")
	}
	return types.Invalid
}

func arrayOf(elem types.Type) types.Type {
	if elem == types.Invalid {
		return elem
	}
	return &types.Array{Elem: elem}
}

func (rs resolver) classType(t *syntax.ClassType) types.Type {
	names := make([]syntax.Name, len(t.Parts))
	for i, part := range t.Parts {
		if names[i] = part.Name; part.Name.Text == "" {
			return types.Invalid
		}
	}
	// Type arguments end the namespace.
	if i := slices.IndexFunc(t.Parts, func(p syntax.TypePart) bool { return len(p.Args) > 0 }); i >= 0 {
		names = names[:i+1]
	}
	m, used := rs.head(t.Major, t.Origin, names)
	if !m.found() {
		rs.unknownClass(t.Major, names)
		return types.Invalid
	}
	result := rs.headType(m, names[:used], t.Parts[used-1])
	for _, part := range t.Parts[used:] {
		result = rs.selectClass(result, part)
	}
	return result
}

// Qualifier finds the type that a dotted name in an expression starts with, and how many names it takes. It stops
// before a field. The first name must not be a variable. If there is no such type it reports why, and returns Invalid.
func (s *Scope) Qualifier(major *syntax.Major, names []syntax.Name, report *diag.List) (types.Type, int) {
	rs := s.resolver(report)
	m, used := rs.head(major, syntax.Name{}, names)
	if !m.found() {
		rs.unknownQualifier(major, names)
		return types.Invalid, len(names)
	}
	m.via = nil // A qualifier needs no enclosing instance.
	result := rs.headType(m, names[:used], syntax.TypePart{Name: names[used-1]})
	for ; used < len(names); used++ {
		name := names[used]
		named, ok := rs.memberOwner(result, name.Text)
		if !ok || len(s.release().memberClasses(named.Class, name.Text)) == 0 ||
			len(s.release().universe.FindFields(named, name.Text)) > 0 {
			break
		}
		result = rs.selectClass(result, syntax.TypePart{Name: name})
	}
	if result == types.Invalid {
		return result, len(names)
	}
	return result, used
}

// StartsWithType reports whether Qualifier would find a type in the names, which have no major.
func (s *Scope) StartsWithType(names []syntax.Name) bool {
	m, _ := s.resolver(nil).head(nil, syntax.Name{}, names)
	return m.found()
}

// head finds the first class or type variable in a dotted name, and how many names lead up to it.
func (rs resolver) head(major *syntax.Major, origin syntax.Name, names []syntax.Name) (meaning, int) {
	if origin.Text != "" {
		return rs.fromOrigin(major, origin.Text, names)
	}
	if major != nil { // After [n], a namespace is tried before a class.
		if m, used := rs.qualified(major, names); m.found() {
			return m, used
		}
		return rs.scope.lookup(major, names[0].Text), 1
	}
	m := rs.scope.lookup(nil, names[0].Text)
	if m.found() && !rs.namedAfterNamespace(m, names) {
		if shadows := rs.release().config.Shadows; m.shadowed != "" && len(m.classes) == 1 && shadows != nil {
			shadows(rs.scope.Source(), names[0].Span(), m.classes[0], written(m.classes[0]), m.shadowed)
		}
		return m, 1
	}
	if qualified, used := rs.qualified(nil, names); qualified.found() {
		return qualified, used
	}
	return m, 1
}

// namedAfterNamespace reports whether the first name is a class such as Note.Note, and the second is no member of it.
// Java would let the class obscure its namespace, which in a package is not the author's choice.
func (rs resolver) namedAfterNamespace(m meaning, names []syntax.Name) bool {
	if len(names) == 1 || len(m.classes) == 0 {
		return false
	}
	return !slices.ContainsFunc(m.classes, func(c *types.Class) bool {
		return !c.ID.Release.Versioned() || c.ID.Namespace != names[0].Text ||
			len(rs.release().memberClasses(c, names[1].Text)) > 0 || c.Field(names[1].Text) != nil
	})
}

// qualified finds the class after the shortest namespace that has one.
func (rs resolver) qualified(major *syntax.Major, names []syntax.Name) (meaning, int) {
	for i, namespace := range namespaces(names) {
		if classes := rs.release().inNamespace(major, namespace, names[i].Text); len(classes) > 0 {
			return meaning{classes: classes}, i + 1
		}
	}
	return meaning{}, 0
}

// maxNamespaceParts keeps a long chain of field accesses from costing quadratic time.
const maxNamespaceParts = 255

// namespaces yields each index after the first, with the namespace that the names before it spell.
func namespaces(names []syntax.Name) func(yield func(int, string) bool) {
	return func(yield func(int, string) bool) {
		namespace := names[0].Text
		for i := 1; i < len(names) && i <= maxNamespaceParts && yield(i, namespace); i++ {
			namespace += "." + names[i].Text
		}
	}
}

// fromOrigin finds a name in a package interface that says which release it comes from.
func (rs resolver) fromOrigin(major *syntax.Major, origin string, names []syntax.Name) (meaning, int) {
	r := rs.release()
	var id types.ReleaseID
	if major != nil {
		id = types.ReleaseID{Package: origin, Major: major.Value}
		for given := range r.config.WrittenAs {
			if given.Package == origin && r.inMajor(given, major) {
				id = given
			}
		}
	} else if origin != syntax.JDKOrigin {
		return meaning{}, 0
	}
	for i, namespace := range namespaces(names) {
		var c *types.Class
		switch {
		case id == r.ID():
			c = r.ownClass(namespace, names[i].Text)
		case id.IsJDK() || id.Package != r.ID().Package && slices.Contains(r.config.Dependencies, id):
			c = r.foreignClass(id, namespace, names[i].Text)
		}
		if c != nil {
			return meaning{classes: []*types.Class{c}}, i + 1
		}
	}
	return meaning{}, 0
}

// headType makes a type of what head found, with the type arguments of part.
func (rs resolver) headType(m meaning, names []syntax.Name, part syntax.TypePart) types.Type {
	span := part.Name.Span()
	switch {
	case m.problem:
		return types.Invalid
	case m.variable != nil && m.static:
		rs.errorf(codeStaticTypeVariable, span, "the type variable %s cannot be used in a static context", m.variable.Name).
			Helpf("declare a type parameter here too, or remove static")
		return types.Invalid
	case m.variable != nil && (len(part.Args) > 0 || part.Diamond):
		rs.errorf(codeTypeArguments, span, "%s is a type variable, and takes no type arguments", m.variable.Name)
		return types.Invalid
	case m.variable != nil:
		return m.variable
	}
	c := rs.choose(m.classes, names)
	if c == nil {
		return types.Invalid
	}
	if rs.erased {
		return c.Raw()
	}
	outer := rs.implicitOuter(c, m.via)
	if outer != nil && m.static {
		rs.errorf(codeStaticTypeVariable, span, "%s is an inner class of the generic %s, so it cannot be used in a static context", c.SimpleName, outer).
			Helpf("declare %s static", c.SimpleName)
		return types.Invalid
	}
	if len(c.TypeParams) > 0 && len(part.Args) == 0 && !part.Diamond {
		return c.Raw()
	}
	return rs.instantiate(c, outer, part)
}

// implicitOuter returns the parameterised type that encloses an inner class named by its simple name, or nil.
func (rs resolver) implicitOuter(c, via *types.Class) *types.Named {
	if via == nil || !c.IsInner() || !c.Enclosing.IsGeneric() {
		return nil
	}
	return parameterised(rs.release().asSuper(via.Self(), c.Enclosing))
}

func parameterised(t *types.Named) *types.Named {
	if t == nil || !t.IsParameterized() {
		return nil
	}
	return t
}

// choose returns the one class that a name found, if the place may use it. Otherwise it reports why not.
func (rs resolver) choose(classes []*types.Class, names []syntax.Name) *types.Class {
	span := names[0].Span().To(names[len(names)-1].Span())
	switch {
	case len(classes) > 1:
		rs.ambiguous(span, syntax.Dotted(names), classes)
	case !rs.scope.canAccess(classes[0]):
		rs.inaccessible(span, classes[0])
	default:
		if used := rs.release().config.Used; used != nil {
			used(rs.scope.Source(), span, classes[0])
		}
		return classes[0]
	}
	return nil
}

// memberOwner returns the class in which t.name is looked up: t, or the bound of a type variable that has such a member.
func (rs resolver) memberOwner(t types.Type, name string) (*types.Named, bool) {
	seen := map[*types.TypeVar]bool{} // Bounds are still being set, and may yet hold a cycle.
	for v, ok := t.(*types.TypeVar); ok && !seen[v]; v, ok = t.(*types.TypeVar) {
		seen[v], t = true, v.Upper
	}
	if several, ok := t.(*types.Intersection); ok {
		t = several.Types[max(0, slices.IndexFunc(several.Types, func(bound types.Type) bool {
			named, ok := bound.(*types.Named)
			return ok && len(rs.release().memberClasses(named.Class, name)) > 0
		}))]
	}
	named, ok := t.(*types.Named)
	return named, ok
}

// selectClass resolves the member class in outer.part.
func (rs resolver) selectClass(outer types.Type, part syntax.TypePart) types.Type {
	named, ok := rs.memberOwner(outer, part.Name.Text)
	if !ok {
		if outer != types.Invalid {
			rs.errorf(codeBadType, part.Name.Span(), "%s is not a class, so it has no member class %s", outer, part.Name.Text)
		}
		return types.Invalid
	}
	classes := rs.release().memberClasses(named.Class, part.Name.Text)
	if len(classes) == 0 {
		rs.unknownMemberClass(named.Class, part.Name)
		return types.Invalid
	}
	c := rs.choose(classes, []syntax.Name{part.Name})
	switch {
	case c == nil:
		return types.Invalid
	case rs.erased:
		return c.Raw()
	case !c.IsInner() && len(named.Args) > 0 && outer == named:
		rs.errorf(codeTypeArguments, part.Name.Span(), "%s is static, so the class before it takes no type arguments", c.SimpleName).
			Helpf("write %s", sourceName(c))
		return types.Invalid
	case !c.IsInner() || !c.Enclosing.IsGeneric():
		return rs.instantiate(c, nil, part)
	}
	enclosing := parameterised(rs.release().asSuper(named, c.Enclosing))
	if enclosing != nil && len(c.TypeParams) > 0 && len(part.Args) == 0 && !part.Diamond {
		rs.errorf(codeTypeArguments, part.Name.Span(), "%s needs type arguments, since %s has them", c.SimpleName, named)
		return types.Invalid
	}
	if enclosing == nil && len(part.Args) > 0 {
		rs.errorf(codeTypeArguments, part.Name.Span(), "%s cannot have type arguments, since %s is raw", c.SimpleName, named)
		return types.Invalid
	}
	return rs.instantiate(c, enclosing, part)
}
