package decl

import (
	"cmp"
	"strings"

	"github.com/batak-lang/batak/checker/internal/detail"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A Target is a set of kinds of declaration that an annotation may stand on.
type Target uint16

// The targets.
const (
	OnMethod Target = 1 << iota
	OnConstructor
	OnField
	OnParameter
	OnComponent
	onClass
	onAnnotation
	onLocal
	OnType // a type, or a declaration that has or is a type that the annotation can be taken to stand on
	onTypeParameter

	onDeclarations = OnType - 1
	anywhere       = onDeclarations | OnType | onTypeParameter
)

// elementTypes gives the targets that each constant of ElementType stands for (JLS 9.6.4.1).
func elementTypes() map[string]Target {
	return map[string]Target{
		"TYPE": onClass, "ANNOTATION_TYPE": onAnnotation, "METHOD": OnMethod, "CONSTRUCTOR": OnConstructor, "FIELD": OnField,
		"PARAMETER": OnParameter, "LOCAL_VARIABLE": onLocal, "RECORD_COMPONENT": OnComponent, "TYPE_USE": OnType,
		"TYPE_PARAMETER": onTypeParameter,
	}
}

// A Usage is what an annotation type's own annotations say of its uses (JLS 9.6.3, 9.6.4).
type Usage struct {
	Targets  Target
	Retained bool // in class files
	Visible  bool // to reflection

	container string // the class that @Repeatable names, with dots, and qualified or not
}

// IsRepeatable reports whether the type has a container.
func (u *Usage) IsRepeatable() bool { return u.container != "" }

// Usage returns that of an annotation type of this release or of any other.
func (s *Scope) Usage(c *types.Class) *Usage {
	r := s.release()
	if known, ok := r.usages.Load(c); ok {
		return known.(*Usage)
	}
	meta := r.metaAnnotations(c)
	retention := meta["Retention"].Value("value")
	usage := &Usage{Retained: retention != "SOURCE", Visible: retention == "RUNTIME"}
	if repeatable, ok := meta["Repeatable"]; ok {
		usage.container = cmp.Or(repeatable.Value("value"), "?") // what is no class literal has had its error
	}
	targets, limited := meta["Target"]
	if !limited {
		usage.Targets = onDeclarations
	}
	for _, name := range targets["value"] {
		usage.Targets |= elementTypes()[name]
	}
	r.usages.Store(c, usage)
	return usage
}

// metaAnnotations returns the annotations of java.lang.annotation that stand on c, by simple name.
func (r *Release) metaAnnotations(c *types.Class) map[string]detail.Annotation {
	own := r.ClassOf(c)
	if own == nil {
		if r.config.Details == nil {
			return nil
		}
		return r.config.Details(c.ID.Release).Class(c).Annotations
	}
	meta := map[string]detail.Annotation{}
	for i, a := range own.Decl.Modifiers.Annotations {
		name := own.headerScope.resolver(nil).jdkAnnotationName(a)
		if elements, ok := detail.Written(own.Decl.Modifiers.Annotations[i:i+1], annotationNamespace, name); ok {
			meta[name] = elements
		}
	}
	return meta
}

// Container returns the element that holds the annotations of type c where they are repeated, or nil if they cannot be.
// It names c, and c its owner, so the two are of one release.
func (s *Scope) Container(c *types.Class) *types.Method {
	r, written := s.release(), s.Usage(c).container
	if written == "" {
		return nil
	}
	name := written[strings.LastIndexByte(written, '.')+1:]
	if found := containerWithin(c.Outermost(), name, c); found != nil {
		return found
	}
	library := r.universe.Library(c.ID.Release)
	if r.ClassOf(c) != nil {
		library = declarations{r}
	}
	if found := containerWithin(library.Class(c.ID.Namespace, name), name, c); found != nil {
		return found
	}
	for _, id := range library.ClassIDs() {
		if found := containerWithin(library.Class(id.Namespace, id.Name), name, c); found != nil {
			return found
		}
	}
	return hiddenContainer(c, name, strings.HasSuffix("."+written, "."+c.SimpleName+"."+name))
}

// containerWithin searches a class and its member classes for the container of c that has a simple name.
func containerWithin(class *types.Class, name string, c *types.Class) *types.Method {
	if class == nil {
		return nil
	}
	if class.SimpleName == name && class.Kind == types.KindAnnotation {
		for _, m := range class.Members().Named("value") {
			if held, ok := elementOf(m).(*types.Named); ok && held.Class == c {
				return m
			}
		}
	}
	for _, nested := range class.Nested {
		if found := containerWithin(nested, name, c); found != nil {
			return found
		}
	}
	return nil
}

// hiddenContainer stands for a container that a written interface leaves out: a member of c, or else its neighbour.
func hiddenContainer(c *types.Class, name string, member bool) *types.Method {
	class := types.NewClass(c.ID, name, nil)
	class.Kind, class.Flags, class.Enclosing = types.KindAnnotation, types.Public|types.Abstract, c.Enclosing
	if member {
		class.Enclosing = c
	}
	if class.ID.Name = name; class.Enclosing != nil {
		class.ID.Name, class.Nesting = class.Enclosing.ID.Name+"$"+name, types.Member
		class.Flags |= types.Static
	}
	return &types.Method{Owner: class, Name: "value", Result: &types.Array{Elem: c.Raw()}}
}

// ClassNamed returns the class that t names, or nil for a type variable. It reports nothing.
func (s *Scope) ClassNamed(t *syntax.ClassType) *types.Class {
	if named, ok := (resolver{scope: s, report: new(diag.List), erased: true}).classType(t).(*types.Named); ok {
		return named.Class
	}
	return nil
}
