package decl

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/sys/suggest"
	"github.com/batak-lang/batak/syntax"
)

// importedClass resolves the path of an import, which is a canonical name: no import applies to it, and it passes
// through declared member classes only (JLS 7.5).
func (rs resolver) importedClass(im *syntax.Import, path []syntax.Name) *types.Class {
	if len(path) == 0 {
		rs.errorf(codeBadImport, im.Span(), "a static import names a class and then a member")
		return nil
	}
	m, used := rs.qualified(im.Major, path)
	if !m.found() && im.Major != nil {
		m, used = rs.scope.lookup(im.Major, path[0].Text), 1
	}
	if !m.found() {
		rs.unknownImport(im, path)
		return nil
	}
	c := rs.choose(m.classes, path[:used])
	for ; c != nil && used < len(path); used++ {
		nested := declaredClass(c, path[used].Text)
		if nested == nil {
			rs.unknownMemberClass(c, path[used])
			return nil
		}
		c = rs.choose([]*types.Class{nested}, path[used:used+1])
	}
	return c
}

// checkImports reports the imports that fail or that contradict one another.
func (f *file) checkImports(report *diag.List) {
	rs := f.scope.resolver(report)
	named := map[string]*types.Class{}
	for _, im := range f.imports {
		*report = append(*report, f.resolved(im).problems...)
		if im.OnDemand || im.failed() {
			continue
		}
		if im.Static {
			f.checkStaticImport(rs, im)
			continue
		}
		name := im.name()
		declaredHere := slices.ContainsFunc(f.Classes, func(d *syntax.ClassDecl) bool { return d.Name.Text == name.Text })
		var d *diag.Diagnostic
		switch earlier := named[name.Text]; {
		case declaredHere && f.release.ownClass(f.Namespace, name.Text) != im.class:
			d = rs.errorf(codeImportConflict, im.Span(), "%s is imported, but this file declares a class of that name", name.Text)
		case earlier != nil && earlier != im.class:
			d = rs.errorf(codeImportConflict, im.Span(), "%s is already imported, as %s", name.Text, inFull(earlier))
		default:
			named[name.Text] = im.class
			continue
		}
		d.Helpf("give it another name: import %s as Other%s;", written(im.class), name.Text)
	}
}

func (f *file) checkStaticImport(rs resolver, im *imported) {
	name := im.last()
	if im.Alias.Text != "" && len(f.staticClasses(im.class, name.Text)) == 0 {
		rs.errorf(codeBadImport, im.Alias.Span(), "only a class can be imported under another name")
		return
	}
	if f.importsMember(im) || f.release.Incomplete(im.class) {
		return
	}
	if f.release.missingMember(im.class, name.Text) {
		rs.lacksMember(name.Span(), im.class, name.Text)
		return
	}
	d := rs.errorf(codeBadImport, im.Span(), "%s has no static member %s that this file can use", inFull(im.class), name.Text)
	if near, ok := suggest.Nearest(name.Text, f.staticMembers(im.class)); ok {
		d.Replacef(name.Span(), near, "did you mean %s?", near)
	}
}

// importsMember reports whether a single static import brings anything.
func (f *file) importsMember(im *imported) bool {
	im.memberOnce.Do(func() { im.hasMember = f.hasStaticMember(im.class, im.last().Text) })
	return im.hasMember
}

// hasStaticMember reports whether c has a static member of that name that the file can import.
func (f *file) hasStaticMember(c *types.Class, name string) bool {
	return slices.ContainsFunc(f.release.ancestors(c), func(owner *types.Class) bool {
		samePackage := owner.ID.Release == f.release.ID() && owner.ID.Namespace == f.Namespace
		importable := func(flags types.Flags) bool {
			return flags.Has(types.Static) && (accessOf(flags) == publicAccess || samePackage && !flags.Has(types.Private))
		}
		nested, field := declaredClass(owner, name), owner.Field(name)
		return nested != nil && importable(nested.Flags) || field != nil && importable(field.Flags) ||
			(owner == c || !owner.IsInterface()) && // An interface's static methods are not inherited.
				slices.ContainsFunc(owner.Methods(name), func(m *types.Method) bool { return importable(m.Flags) })
	})
}

// staticMembers lists the names of the static members of c that the file can import.
func (f *file) staticMembers(c *types.Class) []string {
	var names []string
	for _, owner := range f.release.ancestors(c) {
		for _, nested := range owner.Nested {
			names = append(names, nested.SimpleName)
		}
		for _, field := range owner.Members().Fields {
			names = append(names, field.Name)
		}
		for _, method := range owner.Members().Methods {
			names = append(names, method.Name)
		}
	}
	return slices.DeleteFunc(names, func(name string) bool { return !f.hasStaticMember(c, name) })
}
