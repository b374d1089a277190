package detail

import (
	"cmp"
	"maps"
	"slices"
	"sort"
	"strconv"
	"strings"
	"sync"
	"unicode/utf16"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// FromSources returns the details of a release with these sources. Namespace is that of a file that declares none.
func FromSources(id types.ReleaseID, namespace string, files []*diag.Source) *Release {
	return &Release{reader: sources(sync.OnceValue(func() (marked []markedFile) {
		for _, src := range files {
			if spellsKept(src.Text) {
				marked = append(marked, markedFile{src.Text, sync.OnceValue(func() map[string]*class { return readSource(src, id, namespace) })})
			}
		}
		return marked
	}))}
}

// spellsKept reports whether a text may hold an annotation that is kept. Those of java.lang.annotation, whose names
// are common words, stand only on an @interface.
func spellsKept(text string) bool {
	for name, namespace := range kept() {
		if strings.Contains(text, name) && (namespace == "java.lang" || strings.Contains(text, "interface")) {
			return true
		}
	}
	return false
}

// sources yields the files that spell the name of an annotation that is kept.
type sources func() []markedFile

type markedFile struct {
	text    string
	classes func() map[string]*class
}

func (s sources) mayHaveDetails() bool { return len(s()) > 0 }

func (s sources) class(c *types.Class) *class {
	top, path := c.Outermost().SimpleName, pathOf(c.ID.Namespace, c.ID.Name)
	for _, f := range s() {
		if strings.Contains(f.text, top) && f.classes()[path] != nil {
			return f.classes()[path]
		}
	}
	return nil
}

func (s sources) all() map[string]*class {
	all := map[string]*class{}
	for _, f := range s() {
		maps.Copy(all, f.classes())
	}
	return all
}

// A sourceReader collects the details of one file.
type sourceReader struct {
	file  *syntax.File
	found map[string]*class
}

func readSource(src *diag.Source, id types.ReleaseID, namespace string) map[string]*class {
	file, _ := syntax.ParseOutline(src) // the release's own check reports its errors
	r := sourceReader{file, map[string]*class{}}
	if file.Namespace != nil {
		namespace = syntax.Dotted(file.Namespace.Path)
	}
	classes := slices.Clip(file.Classes)
	for _, p := range file.Packages {
		for _, v := range p.Versions {
			if strings.EqualFold(p.Name.Text, id.Package) && v.Major.Value == id.Major {
				classes = append(classes, v.Classes...)
			}
		}
	}
	for _, d := range classes {
		r.class(d, pathOf(namespace, d.Name.Text), nil)
	}
	return r.found
}

// class reads d and its member classes. Vars are the type parameters round it, the innermost first.
func (r sourceReader) class(d *syntax.ClassDecl, path string, vars []*syntax.TypeParam) {
	c, vars := newClass(r.declaration(d, d.Modifiers.Annotations)), slices.Concat(d.TypeParams, vars)
	for _, member := range d.Body.Members {
		switch m := member.(type) {
		case *syntax.ClassDecl:
			r.class(m, path+"$"+m.Name.Text, vars)
		case *syntax.FieldDecl:
			for _, v := range m.Vars {
				if !m.Modifiers.Flags.Has(syntax.Private) {
					c.Fields[v.Name.Text] = r.declaration(m, m.Modifiers.Annotations)
				}
			}
		case *syntax.MethodDecl:
			if !m.Modifiers.Flags.Has(syntax.Private) {
				r.method(c, m, d.Components, vars)
			}
		}
	}
	for _, constant := range d.Body.Constants {
		c.Fields[constant.Name.Text] = r.declaration(constant, constant.Annotations)
	}
	for _, component := range d.Components { // an implicit accessor has its annotations (JLS 8.10.3); a written one comes first
		name := component.Name.Text
		c.Methods[name] = append(c.Methods[name], method{Declaration: r.declaration(component, component.Modifiers.Annotations)})
	}
	if c = c.pruned(); c != nil {
		r.found[path] = c
	}
}

func (r sourceReader) method(c *class, d *syntax.MethodDecl, components []*syntax.Param, vars []*syntax.TypeParam) {
	name, params := d.Name.Text, d.Params
	if d.Result == nil {
		name = types.ConstructorName
	}
	if d.Compact {
		params = components
	}
	m := method{Declaration: r.declaration(d, d.Modifiers.Annotations)}
	for _, written := range params {
		p := erase(written.Type, slices.Concat(d.TypeParams, vars))
		if written.Varargs {
			p.Dims++
		}
		m.Params = append(m.Params, p)
	}
	c.Methods[name] = append(c.Methods[name], m)
}

// erase follows JLS 4.6. Each type variable is followed once, so a cycle of bounds ends.
func erase(t syntax.Type, vars []*syntax.TypeParam) (p param) {
	switch t := t.(type) {
	case *syntax.PrimitiveType:
		p.Name = t.Kind.String()
	case *syntax.ArrayType:
		p = erase(t.Elem, vars)
		p.Dims++
	case *syntax.ClassType:
		p.Name = dotted(nameOf(t))
		switch i := slices.IndexFunc(vars, func(v *syntax.TypeParam) bool { return v.Name.Text == p.Name }); {
		case t.Major != nil:
			p.Major = new(t.Major.Value)
		case i >= 0 && len(vars[i].Bounds) == 0:
			p.Name = "java.lang.Object"
		case i >= 0:
			return erase(vars[i].Bounds[0], slices.Concat(vars[:i], vars[i+1:]))
		}
	}
	return p
}

func nameOf(t *syntax.ClassType) string {
	names := make([]string, len(t.Parts))
	for i, part := range t.Parts {
		names[i] = part.Name.Text
	}
	return strings.Join(names, ".")
}

func (r sourceReader) declaration(n syntax.Node, annotations []*syntax.Annotation) (d Declaration) {
	if len(annotations) == 0 {
		return d
	}
	d.Annotations = map[string]Annotation{}
	for name, namespace := range kept() {
		if a, ok := Written(annotations, namespace, name); ok {
			d.Annotations[name] = a
		}
	}
	if _, ok := d.Deprecation(); ok {
		d.Advice = advice(DocComment(r.file.Source, r.file.Comments, n))
	}
	return d
}

// Written returns the annotation that is written with that name, qualified or not.
func Written(annotations []*syntax.Annotation, namespace, name string) (Annotation, bool) {
	for _, a := range annotations {
		if a.Type == nil || nameOf(a.Type) != name && nameOf(a.Type) != namespace+"."+name {
			continue
		}
		elements := Annotation{}
		for _, arg := range a.Args {
			elements[cmp.Or(arg.Name.Text, "value")] = valuesOf(arg.Value)
		}
		return elements, true
	}
	return nil, false
}

func valuesOf(x syntax.Expr) (values []string) {
	switch x := syntax.Unparen(x).(type) {
	case *syntax.Ident:
		return []string{x.Name.Text}
	case *syntax.Select:
		return []string{x.Name.Text}
	case *syntax.ClassLiteral:
		if t, ok := x.Type.(*syntax.ClassType); ok {
			return []string{nameOf(t)}
		}
	case *syntax.ArrayInit:
		for _, element := range x.Elems {
			values = append(values, valuesOf(element)...)
		}
	case *syntax.Literal:
		switch x.Kind {
		case syntax.StringLit:
			return []string{string(utf16.Decode(x.Units))}
		case syntax.BoolLit:
			return []string{strconv.FormatBool(x.Int != 0)}
		}
	}
	return values
}

// DocComment returns the last doc comment that only space and other comments part from a declaration.
func DocComment(src *diag.Source, comments []syntax.Comment, at syntax.Node) string {
	start := at.Span().Start
	for _, c := range slices.Backward(comments[:sort.Search(len(comments), func(i int) bool { return comments[i].End > start })]) {
		if strings.TrimSpace(src.Text[c.End:start]) != "" {
			break
		}
		if strings.HasPrefix(c.Text, "/**") && c.Text != "/**/" {
			return c.Text
		}
		start = c.Start
	}
	return ""
}

// advice returns the first sentence after @deprecated in a doc comment, on one line and without its inline tags.
func advice(comment string) string {
	_, text, _ := strings.Cut(strings.TrimSuffix(comment, "*/"), "@deprecated")
	var words []string
	for line := range strings.Lines(text) {
		if line = strings.TrimLeft(line, " \t*"); strings.HasPrefix(line, "@") {
			break
		}
		words = append(words, strings.Fields(line)...)
	}
	if last := slices.IndexFunc(words, func(word string) bool { return strings.HasSuffix(word, ".") }); last >= 0 {
		words = words[:last+1]
	}
	return strings.NewReplacer("{@link #", "", "{@link ", "", "{@linkplain ", "", "{@code ", "", "}", "", "#", ".").Replace(strings.Join(words, " "))
}
