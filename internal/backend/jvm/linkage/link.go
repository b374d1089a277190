package linkage

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/classfile"
)

// Link reports what a jar needs from its dependencies that the selected releases
// do not supply. Code that reaches for an optional library, or for a newer JDK,
// is usually guarded, so that is not reported. The error is for a damaged class.
func Link(r *Release, jdk JDK) (diag.List, error) {
	if len(r.Deps) == 0 {
		return nil, nil
	}
	k := &linker{loader: newLoader(jdk), release: r, expected: map[string]*Release{}, users: map[fault][]string{}}
	for _, release := range slices.Backward(r.visible()) {
		for _, namespace := range Namespaces(release.Files) {
			k.expected[namespace] = release
		}
	}
	for _, c := range k.own(r) {
		k.user = c
		k.supertypes()
		k.code()
	}
	if k.err != nil {
		return nil, k.err
	}
	return k.diagnostics(), nil
}

// Unsupplied returns the dotted, sorted names of the classes that a jar uses and
// that neither it, a dependency nor the JDK holds. Annotations do not count, as
// the JVM ignores those that it cannot find.
func Unsupplied(r *Release, jdk JDK) ([]string, error) {
	l := newLoader(jdk)
	missing := map[string]bool{}
	for _, c := range l.own(r) {
		var names []string
		for i, constant := range c.Pool {
			if constant.Tag == classfile.TagClass {
				names = append(names, c.Pool.ClassesAt(classfile.Index(i))...)
			}
		}
		for _, m := range slices.Concat(c.Fields, c.Methods) {
			names = append(names, classfile.ClassesIn(c.Pool.Text(m.Descriptor))...)
		}
		for _, name := range names {
			if l.load(r, name) == nil {
				missing[dotted(name)] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(missing)), l.err
}

type linker struct {
	*loader
	release  *Release
	expected map[string]*Release // the nearest holder of each namespace
	user     *class              // the class being checked
	faults   []fault             // in the order found
	users    map[fault][]string
}

// foreign reports whether a class comes from a dependency.
func (k *linker) foreign(c *class) bool { return c != nil && c.holder != nil && c.holder != k.release }

// need returns a class that the user needs, or nil.
func (k *linker) need(name string) *class {
	c := k.load(k.release, name)
	if c == nil {
		if holder := k.expected[namespaceOf(name)]; holder != nil && holder != k.release {
			k.report(holder, describeClass(name), "lacks it")
		}
	} else if k.foreign(c) && !c.Flags.Has(classfile.Public) {
		k.report(c.holder, describeClass(name), "does not make it public")
	}
	return c
}

// needKind is like need, where the JVM tells classes from interfaces.
func (k *linker) needKind(name string, wantInterface bool) *class {
	c := k.need(name)
	switch {
	case !k.foreign(c) || c.Flags.Has(classfile.Interface) == wantInterface:
		return c
	case wantInterface:
		k.report(c.holder, fmt.Sprintf("the interface `%s`", dotted(name)), "makes it a class")
	default:
		k.report(c.holder, describeClass(name), "makes it an interface")
	}
	return nil
}

func (k *linker) supertypes() {
	if k.user.Super != 0 {
		if c := k.needKind(k.user.SuperName(), false); k.foreign(c) && c.Flags.Has(classfile.Final) {
			k.report(c.holder, fmt.Sprintf("to extend `%s`", dotted(c.name)), "makes it final")
		}
	}
	for _, name := range k.user.InterfaceNames() {
		k.needKind(name, true)
	}
}

func (k *linker) code() {
	uses, err := k.user.Uses()
	k.check(k.user.classKey, err)
	seen := map[classfile.Use]bool{}
	for _, use := range uses {
		if seen[use] {
			continue
		}
		seen[use] = true
		switch tag := k.user.Pool.At(use.Constant).Tag; tag {
		case classfile.TagClass:
			for _, name := range k.user.Pool.ClassesAt(use.Constant) {
				k.need(name)
			}
		case classfile.TagField:
			owner, name, descriptor := k.user.Pool.Ref(use.Constant)
			k.member(k.need(owner), member{name, descriptor, true}, use.Static)
		case classfile.TagMethod, classfile.TagInterfaceMethod:
			if owner, name, descriptor := k.user.Pool.Ref(use.Constant); !strings.HasPrefix(owner, "[") {
				k.member(k.needKind(owner, tag == classfile.TagInterfaceMethod), member{name, descriptor, false}, use.Static)
			}
		}
	}
}

func (k *linker) member(owner *class, m member, static bool) {
	if owner == nil || owner.holder == nil {
		return
	}
	ancestry, complete := k.ancestry(owner, m.field)
	if m.name == constructor {
		ancestry, complete = ancestry[:1], true
	}
	declarer, flags := m.find(ancestry)
	if declarer == nil {
		// A jar's own class may have inherited the member from a dependency.
		if i := slices.IndexFunc(ancestry, k.foreign); i >= 0 && complete {
			k.report(ancestry[i].holder, m.describe(ancestry[i].name), "lacks it")
		}
	} else if k.foreign(declarer) {
		if problem := k.mismatch(declarer, m, flags, static); problem != "" {
			k.report(declarer.holder, m.describe(declarer.name), problem)
		}
	}
}

// mismatch says why a dependency's member does not fit a use, or returns "".
func (k *linker) mismatch(declarer *class, m member, flags classfile.Flags, static bool) string {
	switch {
	case flags.Has(classfile.Static) && !static:
		return "makes it static"
	case !flags.Has(classfile.Static) && static:
		return "does not make it static"
	case !flags.Has(classfile.Public | classfile.Protected):
		// Two releases never share a package on the JVM.
		return "does not make it public"
	case flags.Has(classfile.Protected):
		if ancestry, complete := k.ancestry(k.user, false); complete && !slices.Contains(ancestry, declarer) {
			return "makes it protected"
		}
	}
	for _, name := range classfile.ClassesIn(m.descriptor) {
		ours, theirs := k.scope(k.release)[name+classSuffix].holder, k.scope(declarer.holder)[name+classSuffix].holder
		if ours != nil && theirs != nil && ours.ID != theirs.ID {
			return fmt.Sprintf("takes its `%s` from %s, not from %s", dotted(name), theirs.Label, ours.Label)
		}
	}
	return ""
}
