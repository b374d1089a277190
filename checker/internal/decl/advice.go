package decl

import (
	"fmt"
	"strings"

	"github.com/batak-lang/batak/checker/internal/message"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/sys/suggest"
	"github.com/batak-lang/batak/syntax"
)

// advise adds the likeliest fix to the error for an unknown class, names[last].
func (rs resolver) advise(d *diag.Diagnostic, n failedName, last int) {
	name := n.names[last].Text
	if last == 0 && n.major == nil && n.inScope {
		if add := rs.scope.suggestion(name); add != nil {
			add(d)
		}
		return
	}
	var same, siblings []string
	for _, id := range rs.release().nameable() {
		if last > 0 && rs.release().inMajor(id.Release, n.major) && id.Namespace == syntax.Dotted(n.names[:last]) {
			message.About(d, id.Release) // The class was looked for there.
		}
		if id.Name == name && id.Namespace != "" {
			same = append(same, writtenID(id))
		} else if rs.release().inMajor(id.Release, n.major) && (last == 0 || id.Namespace == syntax.Dotted(n.names[:last])) {
			siblings = append(siblings, id.Name)
		}
	}
	if len(same) > 0 {
		d.Helpf("did you mean %s?", list(same, "or"))
		// The fix is for the name as it was read. Under a member class's error, d is at only the end of that.
		if _, text := n.upTo(last); d.Source.Text[d.Span.Start:d.Span.End] == text {
			for _, full := range same {
				d.Offer("write "+full, diag.Edit{Source: d.Source, Span: d.Span, Text: full})
			}
		}
	} else if near, ok := suggest.Nearest(name, siblings); ok {
		message.DidYouMean(d, name, near)
	} else if last > 0 && rs.release().ID().Versioned() && !rs.startsNamespace(n.names[0].Text) {
		d.Notef("no direct dependency has the namespace %s", syntax.Dotted(n.names[:last]))
	}
}

// HasSuggestion reports whether there is advice for a simple name that is unknown as a type.
func (s *Scope) HasSuggestion(name string) bool { return s.suggestion(name) != nil }

// suggestion returns what adds that advice to an error at the name, or nil.
func (s *Scope) suggestion(name string) func(*diag.Diagnostic) {
	r := s.release()
	if paths := r.importable(name); len(paths) > 0 {
		return func(d *diag.Diagnostic) { s.file.suggestImports(d, paths) }
	}
	for _, namespace := range commonNamespaces {
		if r.config.Level == nil && r.missingFromJDK(namespace, name) {
			return func(d *diag.Diagnostic) { d.Helpf("%s.%s needs an import, and --target jvm", namespace, name) }
		}
	}
	for _, c := range r.classes {
		if c.Outer != nil && c.Symbol.SimpleName == name {
			return func(d *diag.Diagnostic) { message.DidYouMean(d, name, sourceName(c.Symbol)) }
		}
	}
	if near, ok := suggest.Nearest(name, s.visibleNames()); ok {
		return func(d *diag.Diagnostic) { message.DidYouMean(d, name, near) }
	}
	return nil
}

// suggestImports advises an import of one of the paths, with a fix for each.
func (f *file) suggestImports(d *diag.Diagnostic, paths []string) {
	d.Helpf("add import %s;", strings.Join(paths, "; or import "))
	for _, path := range paths {
		line := "import " + path + ";"
		if at, gap, ok := f.importPlace(); ok {
			d.Offer("add "+line, diag.Edit{Source: f.Source, Span: diag.Span{Start: at, End: at}, Text: line + gap})
		}
	}
}

// importPlace returns where a new import goes, and the white space to follow it: before the first import, or else
// before the first class and its doc comment.
func (f *file) importPlace() (at int32, gap string, ok bool) {
	switch {
	case len(f.Imports) > 0:
		at, gap = f.Imports[0].Span().Start, "\n"
	case len(f.Classes) > 0:
		at, gap = f.Classes[0].Span().Start, "\n\n"
		before := strings.TrimRight(f.Source.Text[:at], " \t\n")
		if open := strings.LastIndex(before, "/**"); open >= 0 && open+strings.Index(before[open:], "*/") == len(before)-len("*/") {
			at = int32(open)
		}
	default:
		return 0, "", false
	}
	lead := f.Source.Text[f.Source.LineSpan(f.Source.Line(at)).Start:at]
	return at, gap + lead[:len(lead)-len(strings.TrimLeft(lead, " \t"))], true
}

// commonNamespaces are searched for a class that is neither imported nor in the embedded library.
var commonNamespaces = [...]string{
	"java.util", "java.util.stream", "java.util.concurrent", "java.util.concurrent.atomic", "java.util.regex",
	"java.io", "java.nio.file", "java.math", "java.time", "java.text",
}

// importable lists the paths of the public classes with that simple name in the release and the JDK.
func (r *Release) importable(name string) []string {
	var paths []string
	for _, c := range r.byName[name] {
		if c.ID.Namespace != "" {
			paths = append(paths, c.ID.Namespace+"."+name)
		}
	}
	for _, id := range r.classIDs(types.ReleaseID{}) {
		if id.Name != name {
			continue
		}
		if c := r.universe.JDK(id.Namespace, name); c != nil && c.Flags.Has(types.Public) {
			paths = append(paths, writtenID(id))
		}
	}
	return paths
}

// nameable lists the top-level classes of the release, its direct dependencies and the JDK.
func (r *Release) nameable() []types.ClassID {
	r.nameableOnce.Do(func() {
		for _, c := range r.classes {
			if c.Outer == nil {
				r.nameableIDs = append(r.nameableIDs, c.Symbol.ID)
			}
		}
		for _, id := range r.config.Dependencies {
			r.nameableIDs = append(r.nameableIDs, r.classIDs(id)...)
		}
		r.nameableIDs = append(r.nameableIDs, r.classIDs(types.ReleaseID{})...)
	})
	return r.nameableIDs
}

// visibleNames lists the simple names that are types at the place.
func (s *Scope) visibleNames() []string {
	r := s.release()
	names := []string{"boolean", "byte", "short", "char", "int", "long", "float", "double", "void"}
	for link := s; link != nil; link = link.parent {
		for _, v := range link.vars {
			names = append(names, v.Name)
		}
		if link.local != nil {
			names = append(names, link.local.SimpleName)
		}
		if link.body {
			names = append(names, r.memberClassNames(link.class.Symbol)...)
		}
	}
	open := map[string]bool{"java.lang": true, s.file.Namespace: true}
	for _, im := range s.file.imports {
		if im.OnDemand {
			open[syntax.Dotted(im.Path)] = true
		} else {
			names = append(names, im.name().Text)
		}
	}
	for _, id := range r.nameable() {
		if open[id.Namespace] || id.Release.Versioned() && id.Release != r.ID() {
			names = append(names, id.Name)
		}
	}
	return names
}

func (r *Release) memberClassNames(c *types.Class) []string {
	var names []string
	for _, ancestor := range r.ancestors(c) {
		for _, nested := range ancestor.Nested {
			names = append(names, nested.SimpleName)
		}
	}
	return names
}

// noteClash says so where two types differ in the major of a class, and reports whether they do.
func noteClash(d *diag.Diagnostic, found, want types.Type) bool {
	f, w := types.VersionClash(found, want)
	if f != nil {
		message.About(d, f, w).Notef("%s and %s are two majors of a class, and so unrelated types", f, w)
	}
	return f != nil
}

// count returns "1 thing" or "2 things".
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

// list returns "a, b or c", and cuts a long list short.
func list(items []string, conjunction string) string {
	const most = 12
	if len(items) > most {
		items = append(items[:most-1:most-1], count(len(items)-most+1, "other"))
	}
	last := len(items) - 1
	if last == 0 {
		return items[0]
	}
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}
