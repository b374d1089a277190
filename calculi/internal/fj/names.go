package fj

import (
	"cmp"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/sys/suggest"
)

// maxInheritance bounds the superclasses of a class, since every lookup may walk them all.
const maxInheritance = 1000

// check resolves the names of the scope's release and applies the rules to it. It returns the exports, or nil if
// errors have made them unknown.
func (s *Scope) check(final Term) *Table {
	r := s.Release()
	s.distinctDeclarations(r.Table)
	for _, site := range r.sites {
		site.Release = r.ID
		for _, ref := range site.refs {
			before := len(s.problems)
			if s.resolve(ref); len(s.problems) == before {
				s.fits(ref)
			}
		}
	}
	if s.problems.HasErrors() || !s.checkLater(r.sites...) || !s.acyclic(r.Table) {
		return nil
	}
	if s.calculus.Rules.Declarations(s); s.stopped {
		return nil
	}
	if final != nil {
		s.calculus.Rules.Expression(s, final)
	}
	return s.calculus.Rules.Exports(s)
}

// checkLater runs what [Parser.Later] has put off, and reports whether there is no error.
func (s *Scope) checkLater(sites ...*Site) bool {
	for _, site := range sites {
		for _, check := range site.later {
			check(s)
		}
	}
	return !s.Failed()
}

func (s *Scope) distinctDeclarations(t *Table) {
	for _, d := range t.named {
		name := nameOf(d)
		if first := t.Named(name.Text); first != d {
			_, kind := first.Declares()
			s.Fail("class table", CodeDuplicate, name.Pos, "there is already %s named %s", kind.withArticle(), name.Text).Helpf("rename or remove one of them")
		} else if name.Text == ObjectClass().Name || s.isString(name.Text) {
			s.Fail("class table", CodeDuplicate, name.Pos, "%s is built in, and cannot be declared", name.Text).Helpf("choose another name")
		}
	}
}

func (s *Scope) isString(name string) bool {
	return s.calculus.Grammar.Primitives && name == String.String()
}

// fits reports a name that means the wrong kind of declaration, and returns whether it means the right one.
func (s *Scope) fits(ref *Ref) bool {
	kind := ClassKind
	if d := s.Lookup(ref.Class); d != nil {
		_, kind = d.Declares()
	}
	if ref.Kind = kind; slices.Contains(ref.kinds, kind) {
		return true
	}
	wanted := strings.Join(Map(ref.kinds, Kind.withArticle), " or ")
	s.Fail("class table", CodeBadType, ref.Pos, "%s is %s, but %s is wanted", ref.Class, kind.withArticle(), wanted).Helpf("name %s here", wanted)
	return false
}

// resolve finds the class that a name means. The rules that keep majors apart hold wherever a name is written.
func (s *Scope) resolve(ref *Ref) {
	names := func(id ID) bool { return Namespace(id.Package) == Namespace(ref.qualifier) }
	home, wanted := s.Release(), ID{Package: ref.qualifier, Major: ref.major}
	direct := slices.IndexFunc(home.Dependencies, func(id ID) bool { return names(id) && id.Major == ref.major })
	switch {
	case ref.qualifier == "" && ref.Class == ObjectClass():
	case ref.qualifier == "" || names(s.Home) && ref.major == s.Home.Major:
		if ref.Class.Release = s.Home; s.Lookup(ref.Class) == nil {
			s.unknown(ref, home.Table)
		}
	case names(s.Home):
		s.Fail("rule 5", codeOwnOtherMajor, ref.Pos, "%s cannot name a class of %s, another major of its own package", Labelled(s.Home), Labelled(wanted)).
			Helpf("put code that needs both majors in a package of its own")
	case direct >= 0:
		if ref.Class.Release = home.Dependencies[direct]; s.Lookup(ref.Class) == nil {
			s.unknown(ref, s.releases[ref.Class.Release].Exports)
		}
	case home.Version != "":
		s.Fail("rule 4", codeIndirect, ref.Pos, "%s is not a direct dependency of %s, so its classes cannot be named here", Labelled(wanted), s.Home.Package).
			Helpf("run `batak add %s@%d`", ref.qualifier, ref.major)
	case slices.ContainsFunc(home.Dependencies, names):
		s.Fail("package table", codeUndeclaredRelease, ref.Pos, "the package %s has no version %d", ref.qualifier, ref.major).
			Helpf("write one of its majors between the brackets")
	default:
		s.Fail("rule 4", codeIndirect, ref.Pos, "%s is not imported, so its classes cannot be named here", ref.qualifier).
			Helpf("add %s to the `imports` of this package", ref.qualifier)
	}
}

func (s *Scope) unknown(ref *Ref, in *Table) {
	name, owner := ref.Class.Name, ref.Class.Release
	if ref.qualifier == "" && s.isString(name) {
		s.Fail("class table", CodeBadType, ref.Pos, "String is a primitive type here, but %s is wanted", ref.kinds[0].withArticle()).
			Helpf("wrap it in a class with a field of the type String")
		return
	}
	if ref.qualifier == "" && s.Beyond(Name{ref.Pos, name}) {
		return
	}
	if s.releases[owner].Table.Class(name) != nil {
		s.Fail("rule 2", codeNotExported, ref.Pos, "%s does not export the class %s", Labelled(owner), name).Helpf("list it in `interface %d`", owner.Major)
		return
	}
	d := s.Fail("class table", codeUnknownClass, ref.Pos, "cannot find the %s %s", ref.kinds[0], ref.Class)
	for _, id := range s.Release().Dependencies {
		if other := (ClassName{id, name}); s.Lookup(other) != nil {
			d.Helpf("the %s of %s is written %s", ref.kinds[0], Label(id), other)
		}
	}
	if near, ok := suggest.Nearest(name, Map(in.named, func(d Named) string { return nameOf(d).Text })); ok {
		respell(d, name, near)
	}
}

// Beyond reports an undeclared name if it belongs to Java, and returns whether it does.
func (s *Scope) Beyond(name Name) bool {
	what := javaName(name.Text)
	if what != "" {
		s.problems = append(s.problems, s.calculus.Beyond(name.Pos, what))
	}
	return what != ""
}

// acyclic reports the first class of t whose superclasses do not end, and returns whether there is none.
func (s *Scope) acyclic(t *Table) bool {
	for _, c := range t.Classes {
		depth := 0
		for super := range s.Ancestors(c.Super.Class) {
			if depth++; super == c {
				s.Fail(cmp.Or(s.calculus.Acyclic, "rule 6"), codeCyclicInheritance, c.Super.Pos, "%s is its own superclass", c.Text).Helpf("let one class of the cycle extend Object")
				return false
			} else if depth > maxInheritance {
				break
			}
		}
		if depth > maxInheritance && !s.leadsToCycle(c, t) {
			s.Report(c.Errorf(codeDeepInheritance, "%s has more than %d superclasses", c.Text, maxInheritance)).
				Helpf("flatten the hierarchy")
			return false
		}
	}
	heights := map[Named]int{}
	return !slices.ContainsFunc(t.named, func(d Named) bool { return s.height(d, heights, 0) < 0 })
}

// height returns the length of the longest chain of parents above a declaration other than a class, or -1 after it has
// reported a cycle or too long a chain. Below is the length of the chain that led here.
func (s *Scope) height(d Named, heights map[Named]int, below int) int {
	const underWay = -1
	name, kind := d.Declares()
	if h, known := heights[d]; known || kind == ClassKind {
		return h
	}
	heights[d] = underWay
	h := 0
	for _, ref := range d.Parents() {
		parent := s.Lookup(ref.Class)
		if parent == nil || below > maxInheritance {
			continue
		}
		if heights[parent] == underWay {
			s.Fail(cmp.Or(s.calculus.Acyclic, "class table"), codeCyclicInheritance, ref.Pos, "the %s %s inherits from itself", kind, name.Text).Helpf("remove one link of the cycle")
			return -1
		}
		above := s.height(parent, heights, below+1)
		if above < 0 {
			return -1
		}
		h = max(h, above+1)
	}
	if below+h > maxInheritance {
		s.Report(name.Errorf(codeDeepInheritance, "%s is in a chain of inheritance with more than %d links", name.Text, maxInheritance)).Helpf("flatten the hierarchy")
		return -1
	}
	heights[d] = h
	return h
}

// leadsToCycle reports whether c is below a short cycle in t, which is then reported at one of its own classes.
func (s *Scope) leadsToCycle(c *Class, t *Table) bool {
	seen := map[*Class]bool{}
	for super := range s.Ancestors(c.Self()) {
		if seen[super] || len(seen) > maxInheritance {
			return seen[super] && t.Class(super.Text) == super
		}
		seen[super] = true
	}
	return false
}
