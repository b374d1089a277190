package linkage

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/classfile"
)

// Check returns every way in which a jar's classes fail to link, in a fixed order. That includes each reference to an
// optional library that is absent.
func (l *Linker) Check(j *Jar) (findings []Finding) {
	for _, c := range l.own(j) {
		findings = append(findings, slices.DeleteFunc(l.checkClass(c), func(f Finding) bool { return f.Problem == undecided })...)
	}
	return findings
}

// Broken returns the findings of [Linker.Check] that the jar does not have among the jars that it asked for, which
// another linker holds. A jar links if there are none.
func (l *Linker) Broken(j *Jar, asked *Linker) []Finding {
	before, said := map[string][]Finding{}, map[Finding]bool{}
	return slices.DeleteFunc(l.Check(j), func(f Finding) bool {
		user := asked.held(j, f.User.Class)
		if _, ok := before[user.name]; !ok {
			before[user.name] = asked.checkClass(user)
		}
		if asked.ancestry(user).incomplete || // it could never be loaded
			slices.ContainsFunc(before[user.name], func(old Finding) bool { return old.User == f.User && old.written == f.written }) {
			return true
		}
		f.written = Ref{} // the uses of a class that is amiss, and of its members, are one fault
		repeated := said[f]
		said[f] = true
		return repeated
	})
}

// Unsupplied returns the sorted classes that a jar's code or descriptors name, and that nothing holds. Annotations do
// not count, as the JVM ignores those that it cannot find.
func (l *Linker) Unsupplied(j *Jar) []string {
	var names []string
	for _, c := range l.own(j) {
		names = append(names, c.named()...)
	}
	names = slices.DeleteFunc(names, func(name string) bool { return l.load(j, name) != nil })
	slices.Sort(names)
	return slices.Compact(names)
}

func (l *Linker) checkClass(c *class) []Finding {
	findings := append(l.checkHeader(c), l.checkAbstract(c)...)
	for i := range c.members {
		for _, u := range c.members[i].uses {
			if f := l.checkUse(c, &c.members[i], u); f.Problem != 0 && !slices.Contains(findings, f) {
				findings = append(findings, f)
			}
		}
	}
	return findings
}

// checkHeader finds what keeps a class from being loaded (JVMS 5.3.5).
func (l *Linker) checkHeader(c *class) (findings []Finding) {
	report := func(p Problem, needed Ref, supplier *Jar) {
		findings = append(findings, Finding{Problem: p, Jar: c.jar, User: Ref{Class: c.name}, Needed: needed, Supplier: supplier, written: needed})
	}
	for _, name := range c.supertypes() {
		switch super, needed := l.load(c.jar, name), (Ref{Class: name}); {
		case super == nil:
			report(Missing, needed, nil)
		case !canSee(c, super):
			report(NotPublic, needed, super.jar)
		case super.isInterface() && name == c.super:
			report(IsInterface, needed, super.jar)
		case !super.isInterface() && name != c.super:
			report(IsClass, needed, super.jar)
		case super.flags.Has(classfile.Final):
			report(IsFinal, needed, super.jar)
		}
	}
	for _, super := range l.ancestry(c).classes[1:] {
		for i, m := range super.members {
			if m.flags.Has(classfile.Final) && isVirtual(&m) && (m.flags.Has(classfile.Public|classfile.Protected) || samePackage(c, super)) {
				if own := c.declared(m.signature); own != nil && isVirtual(own) {
					report(IsFinal, super.ref(&super.members[i]), super.jar)
				}
			}
		}
	}
	return findings
}

// checkAbstract finds the methods that an object of c has no body for.
func (l *Linker) checkAbstract(c *class) (findings []Finding) {
	if c.flags.Has(classfile.Abstract|classfile.Interface) || l.ancestry(c).incomplete {
		return nil
	}
	for _, super := range l.ancestry(c).classes[1:] {
		for i := range super.members {
			if m := &super.members[i]; m.flags.Has(classfile.Abstract) {
				if _, selected := l.resolve(c, super.ref(m)); selected == m {
					findings = append(findings, Finding{
						Problem: Unimplemented, Jar: c.jar, User: Ref{Class: c.name}, Needed: super.ref(m), Supplier: super.jar,
						written: Ref{c.name, m.name, m.descriptor},
					})
				}
			}
		}
	}
	return findings
}

// checkUse returns a finding with no Problem if the use links.
func (l *Linker) checkUse(c *class, in *member, u use) Finding {
	f := Finding{Jar: c.jar, User: c.ref(in), Needed: Ref{Class: u.Class}, Guarded: u.mode.has(guarded), written: u.Ref}
	owner := l.load(c.jar, u.Class)
	if owner == nil {
		f.Problem = Missing
		return f
	}
	if f.Problem, f.Supplier = classProblem(c, owner, u), owner.jar; f.Problem != 0 || u.Name == "" {
		return f
	}
	declarer, m := l.resolve(owner, u.Ref)
	if m == nil {
		return l.lacking(f, owner)
	}
	f.Needed, f.Supplier = declarer.ref(m), declarer.jar
	if f.Problem = l.memberProblem(c, declarer, m, u.mode); f.Problem == 0 && declarer.jar != nil && declarer.jar != c.jar {
		for _, name := range classfile.ClassesIn(u.Descriptor) { // JVMS 5.3.4
			if ours, theirs := l.load(c.jar, name), l.load(declarer.jar, name); ours != nil && theirs != nil && ours != theirs {
				f.Problem, f.Clash = OtherType, Clash{name, ours.jar, theirs.jar}
			}
		}
	}
	return f
}

// lacking completes the finding of a member that owner does not have.
func (l *Linker) lacking(f Finding, owner *class) Finding {
	f.Problem, f.Needed = Missing, f.written
	if f.Needed.Name == constructor {
		return f
	}
	above := l.ancestry(owner)
	if above.incomplete {
		f.Problem = undecided
	}
	// A jar's own class will have inherited the member from another jar.
	if i := slices.IndexFunc(above.classes, func(c *class) bool { return c.jar != f.Jar && c.jar != nil }); i >= 0 {
		f.Needed.Class, f.Supplier = above.classes[i].name, above.classes[i].jar
	}
	return f
}

func classProblem(user, owner *class, u use) Problem {
	isCall := u.Name != "" && !u.isField()
	switch {
	case !canSee(user, owner):
		return NotPublic
	case u.mode.has(asInterface) && !owner.isInterface():
		return IsClass
	case (isCall || u.mode.has(asNew)) && !u.mode.has(asInterface) && owner.isInterface():
		return IsInterface
	case u.mode.has(asNew) && owner.flags.Has(classfile.Abstract):
		return IsAbstract
	}
	return 0
}

// memberProblem applies JVMS 5.4.4, and the rules of the instructions. It takes a package of one jar for a nest.
func (l *Linker) memberProblem(user, declarer *class, m *member, how mode) Problem {
	switch {
	case m.flags.Has(classfile.Static) && !how.has(asStatic):
		return IsStatic
	case !m.flags.Has(classfile.Static) && how.has(asStatic):
		return NotStatic
	case how.has(asWrite) && m.flags.Has(classfile.Final) && user != declarer:
		return IsFinal
	case how.has(asSpecial) && m.flags.Has(classfile.Abstract):
		return IsAbstract
	case m.flags.Has(classfile.Public), samePackage(user, declarer) && (user.jar == declarer.jar || !m.flags.Has(classfile.Private)):
		return 0
	case !m.flags.Has(classfile.Protected):
		return NotPublic
	case !l.isSubtype(user, declarer) && !l.ancestry(user).incomplete:
		return IsProtected
	}
	return 0
}

func canSee(user, c *class) bool { return c.flags.Has(classfile.Public) || samePackage(user, c) }

// samePackage is about run-time packages, so the JDK shares none with a jar.
func samePackage(a, b *class) bool {
	return namespaceOf(a.name) == namespaceOf(b.name) && (a.jar == nil) == (b.jar == nil)
}

func isVirtual(m *member) bool {
	return !m.flags.Has(classfile.Static|classfile.Private) && m.name != constructor && !(Ref{"", m.name, m.descriptor}).isField()
}
