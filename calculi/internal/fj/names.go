package fj

import (
	"slices"

	"github.com/batak-lang/batak/internal/suggest"
)

// maxInheritance bounds the superclasses of a class, since every lookup may walk them all.
const maxInheritance = 1000

// check resolves the names of the scope's release and applies the rules to it. It returns the exports, or nil if
// errors have made them unknown.
func (s *Scope) check(final Term) *Table {
	r := s.Release()
	s.Distinct("class table", "class", Map(r.Table.Classes, func(c *Class) Name { return c.Name }))
	if c := r.Table.Class(ObjectClass().Name); c != nil {
		s.Fail("class table", CodeDuplicate, c.Pos, "Object is built in, and cannot be declared").Helpf("choose another name")
	}
	for _, site := range r.sites {
		site.Release = r.ID
		for _, ref := range site.refs {
			s.resolve(ref)
		}
	}
	if s.problems.HasErrors() || !s.acyclic(r.Table) {
		return nil
	}
	s.calculus.Rules.Declarations(s)
	if final != nil {
		s.calculus.Rules.Expression(s, final)
	}
	return s.calculus.Rules.Exports(s)
}

// resolve finds the class that a name means. The rules that keep majors apart hold wherever a name is written.
func (s *Scope) resolve(ref *Ref) {
	names := func(id ID) bool { return Namespace(id.Package) == Namespace(ref.qualifier) }
	home, wanted := s.Release(), ID{Package: ref.qualifier, Major: ref.major}
	direct := slices.IndexFunc(home.Dependencies, func(id ID) bool { return names(id) && id.Major == ref.major })
	switch {
	case ref.qualifier == "" && ref.Class == ObjectClass():
	case ref.qualifier == "" || names(s.Home) && ref.major == s.Home.Major:
		if ref.Class.Release = s.Home; s.Declared(ref.Class) == nil {
			s.unknown(ref, home.Table)
		}
	case names(s.Home):
		s.Fail("rule 5", codeOwnOtherMajor, ref.Pos, "%s cannot name a class of %s, another major of its own package", Label(s.Home), Label(wanted)).
			Helpf("put code that needs both majors in a package of its own")
	case direct >= 0:
		if ref.Class.Release = home.Dependencies[direct]; s.Exported(ref.Class) == nil {
			s.unknown(ref, s.releases[ref.Class.Release].Exports)
		}
	case home.Version != "":
		s.Fail("rule 4", codeIndirect, ref.Pos, "%s is not a direct dependency of %s, so its classes cannot be named here", Label(wanted), s.Home.Package).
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
	if ref.qualifier == "" && s.Beyond(Name{ref.Pos, name}) {
		return
	}
	if s.releases[owner].Table.Class(name) != nil {
		s.Fail("rule 2", codeNotExported, ref.Pos, "%s does not export the class %s", Label(owner), name).Helpf("list it in `interface %d`", owner.Major)
		return
	}
	d := s.Fail("class table", codeUnknownClass, ref.Pos, "cannot find the class %s", ref.Class)
	for _, id := range s.Release().Dependencies {
		if other := (ClassName{id, name}); s.Exported(other) != nil {
			d.Helpf("the class of %s is written %s", Label(id), other)
		}
	}
	if near, ok := suggest.Nearest(name, Map(in.Classes, func(c *Class) string { return c.Text })); ok {
		d.Helpf("did you mean %s?", near)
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
				s.Fail("rule 6", codeCyclicInheritance, c.Super.Pos, "%s is its own superclass", c.Text).Helpf("let one class of the cycle extend Object")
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
	return true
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
