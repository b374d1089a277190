package decl

import (
	"fmt"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/sys/suggest"
	"github.com/batak-lang/batak/syntax"
)

// advise adds the likeliest fix to the error for an unknown class, names[last].
func (rs resolver) advise(d *diag.Diagnostic, n failedName, last int) {
	name := n.names[last].Text
	if last == 0 && n.major == nil && n.inScope {
		if help := rs.scope.Suggest(name); help != "" {
			d.Helpf("%s", help)
		}
		return
	}
	var same, siblings []string
	for _, id := range rs.release().nameable() {
		if id.Name == name && id.Namespace != "" {
			same = append(same, writtenID(id))
		} else if inMajor(id.Release, n.major) && (last == 0 || id.Namespace == syntax.Dotted(n.names[:last])) {
			siblings = append(siblings, id.Name)
		}
	}
	if len(same) > 0 {
		d.Helpf("did you mean %s?", list(same, "or"))
	} else if near, ok := suggest.Nearest(name, siblings); ok {
		d.Helpf("did you mean %s?", near)
	} else if last > 0 && rs.release().ID().Versioned() && !rs.startsNamespace(n.names[0].Text) {
		d.Notef("no direct dependency has the namespace %s", syntax.Dotted(n.names[:last]))
	}
}

// Suggest returns the text of a help note for a simple name that is unknown as a type, or "".
func (s *Scope) Suggest(name string) string {
	r := s.release()
	if paths := r.importable(name); len(paths) > 0 {
		return "add import " + strings.Join(paths, "; or import ") + ";"
	}
	for _, namespace := range commonNamespaces {
		if r.missingFromJDK(namespace, name) {
			return fmt.Sprintf("%s.%s needs an import, and --target jvm", namespace, name)
		}
	}
	for _, c := range r.classes {
		if c.Outer != nil && c.Symbol.SimpleName == name {
			return fmt.Sprintf("did you mean %s?", sourceName(c.Symbol))
		}
	}
	if near, ok := suggest.Nearest(name, s.visibleNames()); ok {
		return fmt.Sprintf("did you mean %s?", near)
	}
	return ""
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
		d.Notef("%s and %s are two majors of a class, and so unrelated types", f, w)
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
