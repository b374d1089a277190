package decl

import (
	"slices"
	"sync"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A file is the outermost scope: the imports of a unit, and the classes that need none.
type file struct {
	Unit
	release *Release
	scope   *Scope
	imports []*imported

	mu    sync.Mutex
	cache map[string]meaning // by simple name
}

// An imported is an import. It is resolved on first use, so that the library loads only what it needs.
type imported struct {
	*syntax.Import
	once           sync.Once
	class          *types.Class // the class that is imported, or whose members are
	namespace      string       // or else the namespace that is imported on demand
	problems       diag.List
	annotationOnly bool // it names a JDK class that the library lacks and that only annotations need

	memberOnce sync.Once
	hasMember  bool // a single static import names a member that exists
}

func (r *Release) newFile(unit Unit) *file {
	f := &file{Unit: unit, release: r, cache: map[string]meaning{}}
	f.scope = &Scope{file: f}
	imports := make([]imported, len(unit.Imports))
	f.imports = make([]*imported, len(imports))
	for i, decl := range unit.Imports {
		imports[i].Import, f.imports[i] = decl, &imports[i]
	}
	return f
}

// name returns the simple name that a single import declares.
func (im *imported) name() syntax.Name {
	if im.Alias.Text != "" {
		return im.Alias
	}
	return im.last()
}

func (im *imported) last() syntax.Name { return im.Path[len(im.Path)-1] }

func (im *imported) failed() bool { return im.class == nil && im.namespace == "" }

func (f *file) resolved(im *imported) *imported {
	im.once.Do(func() {
		path := im.Path
		if im.Static && !im.OnDemand {
			path = path[:len(path)-1]
		}
		if im.OnDemand && !im.Static && (f.release.hasNamespace(im.Major, syntax.Dotted(path)) || syntax.Dotted(path) == annotationNamespace) {
			im.namespace = syntax.Dotted(path)
			return
		}
		if im.annotationOnly = im.Major == nil && f.release.assumed(path); im.annotationOnly {
			return
		}
		im.class = f.scope.resolver(&im.problems).importedClass(im.Import, path)
	})
	return im
}

// lookup finds a simple name that no class round the place declares.
func (f *file) lookup(name string) meaning {
	f.mu.Lock()
	m, known := f.cache[name]
	f.mu.Unlock()
	if known {
		return m
	}
	m = f.search(name)
	// A static import brings inherited classes, which are not all known until the hierarchy is.
	if f.release.settled {
		f.mu.Lock()
		f.cache[name] = m
		f.mu.Unlock()
	}
	return m
}

// search tries each source of names in the order in which they shadow one another (JLS 6.4.1).
func (f *file) search(name string) meaning {
	r := f.release
	if m := f.singlyImported(name); m.found() {
		return m
	}
	if own := r.ownClass(f.Namespace, name); own != nil {
		return meaning{classes: []*types.Class{own}}
	}
	imported, neighbours := f.importedOnDemand(name), r.exportedIn(nil, f.Namespace, name)
	if m := f.neighbour(name, neighbours, imported); m.found() {
		return m
	}
	if len(imported) > 0 {
		return meaning{classes: imported}
	}
	if f.missingNamespace(name) != "" {
		return meaning{} // Java's imports come first, even where the library lacks the class.
	}
	return meaning{classes: r.exported(nil, name)}
}

// neighbour lets the dependencies' classes of the file's own package shadow those that are imported on demand.
//
// Earlier releases of batak let the import win, and stored sources do not say which batak they were written for. So in
// those it still wins, and other sources are warned wherever that makes a difference.
func (f *file) neighbour(name string, neighbours, imported []*types.Class) meaning {
	var rival string
	switch {
	case len(neighbours) == 0:
		return meaning{}
	case len(imported) == 1 && slices.Contains(neighbours, imported[0]): // the import chooses a major
		return meaning{}
	case len(imported) == 1:
		rival = written(imported[0])
	case len(imported) == 0 && f.missingNamespace(name) != "":
		rival = f.missingNamespace(name) + "." + name
	}
	if rival != "" && f.release.config.Stored {
		return meaning{}
	}
	return meaning{classes: neighbours, shadowed: rival}
}

func (f *file) singlyImported(name string) meaning {
	for _, im := range f.imports {
		if im.OnDemand || im.name().Text != name {
			continue
		}
		switch {
		case f.resolved(im).annotationOnly:
			continue
		case im.failed():
			return meaning{problem: true}
		case !im.Static:
			return meaning{classes: []*types.Class{im.class}}
		}
		if classes := f.staticClasses(im.class, im.last().Text); len(classes) > 0 {
			return meaning{classes: classes}
		}
	}
	return meaning{}
}

func (f *file) importedOnDemand(name string) []*types.Class {
	r := f.release
	var found []*types.Class
	add := func(classes ...*types.Class) {
		for _, c := range classes {
			if c != nil && f.scope.canAccess(c) && !slices.Contains(found, c) {
				found = append(found, c)
			}
		}
	}
	for _, im := range f.imports {
		switch {
		case !im.OnDemand || f.resolved(im).failed():
		case im.Static:
			add(f.staticClasses(im.class, name)...)
		case im.class != nil:
			add(declaredClass(im.class, name))
		default:
			add(r.inNamespace(im.Major, im.namespace, name)...)
		}
	}
	add(r.universe.JDK("java.lang", name))
	if len(f.OnDemand) == 0 {
		return found
	}
	for _, c := range r.exported(nil, name) {
		if slices.Contains(f.OnDemand, c.ID.Release) {
			add(c)
		}
	}
	return found
}

func (f *file) staticClasses(owner *types.Class, name string) []*types.Class {
	return slices.DeleteFunc(f.release.memberClasses(owner, name), func(c *types.Class) bool {
		return !c.Flags.Has(types.Static) || !f.scope.canAccess(c)
	})
}

// inMajor finds [n]C.
func (f *file) inMajor(major *syntax.Major, name string) []*types.Class {
	r := f.release
	if r.inMajor(r.ID(), major) {
		if own := r.ownClass(f.Namespace, name); own != nil {
			return []*types.Class{own}
		}
		if own := r.byName[name]; len(own) > 0 { // ownClass has taken them from the shelf.
			return own
		}
	}
	return r.exported(major, name)
}

// missingNamespace returns the namespace, among those imported, in which only the real JDK has the class.
func (f *file) missingNamespace(name string) string {
	if f.release.missingFromJDK("java.lang", name) {
		return "java.lang"
	}
	for _, im := range f.imports {
		if im.OnDemand && f.resolved(im).namespace != "" && f.release.missingFromJDK(im.namespace, name) {
			return im.namespace
		}
		if !im.OnDemand && im.name().Text == name && f.resolved(im).annotationOnly {
			return syntax.Dotted(im.Path[:len(im.Path)-1])
		}
	}
	return ""
}

// lostNames reports whether an error already reported may have cost the file any simple name.
func (f *file) lostNames() bool {
	return f.release.lostClasses() || slices.ContainsFunc(f.imports, func(im *imported) bool {
		return im.OnDemand && f.resolved(im).failed() && !im.annotationOnly
	})
}

// StaticImports returns the classes whose static members of that name are imported, singly and on demand.
// A class need not have such a member. Lost says that a failed static import might have supplied the name.
func (s *Scope) StaticImports(name string) (single, onDemand []*types.Class, lost bool) {
	lost = s.file.Broken
	for _, im := range s.file.imports {
		switch {
		case !im.Static || !im.OnDemand && im.last().Text != name:
		case s.file.resolved(im).failed():
			lost = lost || !im.annotationOnly
		case im.OnDemand && !slices.Contains(onDemand, im.class):
			onDemand = append(onDemand, im.class)
			lost = lost || s.release().Incomplete(im.class)
		case !im.OnDemand && !slices.Contains(single, im.class):
			single = append(single, im.class)
			lost = lost || !s.file.importsMember(im)
		}
	}
	return single, onDemand, lost
}
