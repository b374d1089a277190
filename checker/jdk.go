package checker

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/batak-lang/batak/checker/internal/body"
	"github.com/batak-lang/batak/checker/internal/detail"
	"github.com/batak-lang/batak/checker/internal/iface"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/classlib"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A JDK is the Java library of an installed JDK, to check against in place of the embedded one. Programs checked
// against it can use all of Java's library, and run only on the JVM. It is safe for concurrent use.
type JDK struct {
	classes *classlib.JDK // what code is checked against
	version int           // of the installed Java
	java    javaVersion
	backEnd *typed.BackEnd // may be nil; a pointer keeps the type comparable
}

// OpenJDK opens the JDK in the directory home. It reads an index, and each class when a build first mentions it.
func OpenJDK(home string) (*JDK, error) {
	classes, err := classlib.OpenJDK(home)
	if err != nil {
		return nil, err
	}
	j := &JDK{classes: classes, version: classes.History().Newest}
	u := j.New().universe
	for _, name := range [...]string{"Object", "String", "Enum", "Record"} {
		if u.Lang(name) == nil {
			return nil, fmt.Errorf("the JDK in %s has no usable java.lang.%s: it is damaged, or older than Java 17", home, name)
		}
	}
	return j, nil
}

// Identity returns a text that changes when the JDK is replaced or updated, for the keys of caches.
func (j *JDK) Identity() string { return fmt.Sprint(j.classes.Identity(), " ", j.java.version) }

// ClassFile returns the class file of a name such as "java/util/Map$Entry", whether or not its module exports it.
// It is the JDK's own, whatever [JDK.ForRelease] was given.
func (j *JDK) ClassFile(name string) ([]byte, bool) {
	return classFile(cmp.Or(j.java.installed, j.classes), name)
}

func classFile(classes *classlib.JDK, name string) ([]byte, bool) {
	data, err := classes.Read(name)
	return data, data != nil && err == nil
}

// WithBackEnd returns the same JDK, whose builds hand their code to a back end as they check it. What the back end
// refuses is an error of the release. Only batak's own back ends can use it.
func (j *JDK) WithBackEnd(backEnd typed.BackEnd) *JDK {
	return &JDK{j.classes, j.version, j.java, &backEnd}
}

// New is [New] over this JDK.
func (j *JDK) New() *Build {
	b := &Build{universe: types.NewUniverse(), releases: map[types.ReleaseID]*node{}}
	b.java = cmp.Or(j.java.version, j.version)
	b.inJDK = func(class string) bool { _, ok := classFile(j.classes, class); return ok }
	if j.backEnd != nil {
		b.backEnd = *j.backEnd
	}
	b.bodies = body.New(j.java.holdTo(b, body.Config{Universe: b.universe, Origin: b.origin}))
	b.details.Store(types.ReleaseID{}, detail.FromJDK(func(name string) ([]byte, bool) { return classFile(j.classes, name) }))
	report := b.reporter(types.ReleaseID{})
	b.universe.Add(types.ReleaseID{}, classlib.New(classlib.Config{Universe: b.universe, Source: j.classes, HidePreviews: b.level != nil, Report: func(err error) {
		report(diag.Errorf(codeDamagedJDK, nil, diag.Span{}, "in the JDK, %v", err).Helpf("reinstall the JDK, or set JAVA_HOME to another"))
	}}))
	return b
}

// CheckFile is [CheckFile] over this JDK.
func (j *JDK) CheckFile(src *diag.Source) *File { return j.New().checkFile(src) }

// Compare is [Compare] over this JDK.
func (j *JDK) Compare(before, after API) ([]Change, error) {
	return compare(j.New(), j.New(), before, after)
}

// JarInterface derives the interface to store for a compiled library, given the entries of its jar by path.
// The build must hold the interfaces of what r depends on, directly or not. It does not gain that of r.
//
// A name in a class file means a class of the jar, else one of the nearest dependency that has it, else one of the
// Java library. A class with a supertype that none of them supplies is left out, since the JVM could not load it, and
// so is each member that mentions a missing class. So is whatever Java cannot name, such as the unnamed package.
func (b *Build) JarInterface(r Release, entries map[string][]byte) (string, error) {
	id := types.ReleaseID(r.ID)
	var damage error
	config := classlib.Config{
		Universe: b.universe, Release: id, Source: classlib.Files(entries), Spellable: spellable,
		Report: func(err error) { damage = cmp.Or(damage, err) },
	}
	var others []types.Library
	config.Others = func() []types.Library { return others }
	for _, other := range append(b.reachable(r, math.MaxInt)[1:], types.ReleaseID{}) {
		lib := b.universe.Library(other)
		if lib == nil {
			return "", fmt.Errorf("%s depends on %s, which the build does not hold", id, other)
		}
		others = append(others, lib)
	}
	text := b.deriveFrom(id, classlib.New(config))
	if damage != nil {
		return "", damage
	}
	var unreadable *diag.Diagnostic
	iface.Load(b.universe, id, diag.NewSource(fmt.Sprintf("interface of %s", id), text), func(d *diag.Diagnostic) {
		unreadable = cmp.Or(unreadable, d)
	}).Interface()
	if faults := b.faultsUnder(r); len(faults) > 0 {
		return "", inOrder(faults)
	}
	if unreadable != nil {
		line := strings.Split(text, "\n")[unreadable.Source.Line(unreadable.Span.Start)-1]
		return "", fmt.Errorf("the jar declares `%s`, which Java does not allow (%s)", strings.TrimSpace(line), unreadable.Message)
	}
	return text, nil
}

func spellable(kind classlib.NameKind, name string) bool {
	switch kind {
	case classlib.NamespaceName:
		return iface.SpellsNamespace(name)
	case classlib.TypeName:
		return iface.SpellsType(name)
	}
	return iface.SpellsMember(name)
}
