package write

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/types"
)

const reserved = " _ abstract assert boolean break byte case catch char class const continue default do double else" +
	" enum extends false final finally float for goto if implements import instanceof int interface long native new" +
	" null package private protected public return short static strictfp super switch synchronized this throw throws" +
	" transient true try void volatile while "

// identifier returns name if Java allows it, and else a name made from it, so that Java code can call what batak built.
func identifier(name string) string {
	if name == "" || strings.Contains(reserved, " "+name+" ") {
		return name + "$"
	}
	var b strings.Builder
	for i, r := range name {
		switch {
		case unicode.IsLetter(r) || unicode.In(r, unicode.Sc, unicode.Pc, unicode.Nl):
			b.WriteRune(r)
		case i > 0 && unicode.In(r, unicode.Nd, unicode.Mn, unicode.Mc):
			b.WriteRune(r)
		default:
			fmt.Fprintf(&b, "$%x", r)
		}
	}
	return b.String()
}

// A place is a namespace of a release.
type place struct {
	release   types.ReleaseID
	namespace string
}

// JavaPackage returns the package that holds a namespace of a release on the JVM, with dots.
func (w *Writer) JavaPackage(release types.ReleaseID, namespace string) string {
	if release.IsJDK() {
		return namespace
	}
	name, ok := w.packages.Load(place{release, namespace})
	if !ok {
		name = w.choosePackage(release, namespace)
		w.packages.Store(place{release, namespace}, name)
	}
	return name.(string)
}

func (w *Writer) choosePackage(release types.ReleaseID, namespace string) string {
	name := w.config.Namespace(release, namespace)
	if name == "" || w.config.Compiled != nil && w.config.Compiled(release) {
		return name
	}
	parts := strings.Split(name, ".")
	for i, part := range parts {
		parts[i] = identifier(part)
	}
	// The JVM loads nothing from the class path into a package of the JDK's, or into one that starts with java.
	if parts[0] == "java" || w.Universe.Library(types.ReleaseID{}).HasNamespace(name) {
		parts[0] += "$"
	}
	return strings.Join(parts, ".")
}

// InternalName returns the name of a class in class files: java/util/Map$Entry.
func (w *Writer) InternalName(id types.ClassID) string {
	name := id.Name
	if strings.HasPrefix(name, "<") { // made by the checker, for a final expression
		name = identifier(name)
	}
	if pkg := w.JavaPackage(id.Release, id.Namespace); pkg != "" {
		return strings.ReplaceAll(pkg, ".", "/") + "/" + name
	}
	return name
}

// writeToString makes the toString of Object or Throwable show the name that users know a moved class by.
func (k *class) writeToString() {
	id := k.sym.ID
	if k.config.Shown == nil || k.sym.Kind != types.KindClass || k.config.Shown(id.Release, id.Namespace) == k.JavaPackage(id.Release, id.Namespace) {
		return
	}
	const descriptor = "()Ljava/lang/String;"
	owner := k.Implementation(k.sym, k.Universe.Object().Class.Members().Named("toString")[0]).Owner
	if !owner.Is("java.lang", "Object") && !owner.Is("java.lang", "Throwable") {
		return
	}
	k.addMethod(classfile.Public|classfile.Synthetic, "toString", descriptor, k.assemble("toString", func(a *asm.Method) {
		a.Load(k.declareThis(a))
		a.Invoke(asm.InvokeSpecial, k.className(k.sym.Superclass()), "toString", descriptor, false)
		a.Invoke(asm.InvokeStatic, namesClass, "restore", "(Ljava/lang/String;)Ljava/lang/String;", false)
		a.ReturnValue()
	}))
}
