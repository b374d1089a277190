package jar

import (
	"slices"
	"strconv"
	"strings"
)

const (
	versions    = "META-INF/versions/"
	classSuffix = ".class"
	// firstVersioned is the lowest folder that Java looks in. The specification says 9, but every JDK also tries 8.
	firstVersioned = 8
)

// Versioned splits "META-INF/versions/11/p/A.class" into 11 and "p/A.class". Any other name has the version 0.
func Versioned(name string) (version int, base string) {
	if rest, ok := strings.CutPrefix(name, versions); ok {
		number, base, _ := strings.Cut(rest, "/")
		if version, err := strconv.Atoi(number); err == nil && version >= firstVersioned && number == strconv.Itoa(version) && base != "" {
			return version, base
		}
	}
	return 0, name
}

// ClassName returns the class that a class loader would look for in a file: "p/A" for "p/A.class". There is none for
// a module's descriptor, under META-INF, or for junk such as "p/._A.class", whose name no class can have (JVMS 4.2.1).
func ClassName(file string) (string, bool) {
	name, ok := strings.CutSuffix(file, classSuffix)
	if !ok || name == "" || name == "module-info" || strings.HasPrefix(name, "META-INF/") || strings.ContainsAny(name, ".;[") {
		return "", false
	}
	return name, true
}

func packageOf(class string) string { return class[:max(strings.LastIndexByte(class, '/'), 0)] }

// A View is a jar as one version of Java sees it. Classes and packages have the JVM's names: "java/util/Map$Entry",
// "java/util".
type View struct {
	archive *Archive
	newer   map[string]string // the files under META-INF/versions that count, by the names that they stand for

	newerPackages map[string]bool // those with a class among them
}

// For returns the jar as a version of Java, such as 17, sees it. Java 8 and the version 0 see no versioned file.
func (a *Archive) For(java int) View {
	v := View{archive: a}
	if !a.multiRelease || java <= firstVersioned {
		return v
	}
	v.newer, v.newerPackages = map[string]string{}, map[string]bool{}
	for name := range a.Under(versions) {
		version, base := Versioned(name)
		if best, _ := Versioned(v.newer[base]); best < version && version <= java && !strings.HasPrefix(base, "META-INF/") {
			v.newer[base] = name
			if class, ok := ClassName(base); ok {
				v.newerPackages[packageOf(class)] = true
			}
		}
	}
	return v
}

// File returns the name of the file that Java reads when it is asked for name. The jar may lack it.
func (v View) File(name string) string {
	if newer, ok := v.newer[name]; ok {
		return newer
	}
	return name
}

// Class returns a class file, or nil if there is none.
func (v View) Class(name string) ([]byte, error) { return v.archive.Read(v.File(name + classSuffix)) }

// HasClass reports whether there is a file for a class.
func (v View) HasClass(name string) bool { return v.archive.Has(v.File(name + classSuffix)) }

// HasPackage reports whether a package has a class.
func (v View) HasPackage(pkg string) bool {
	if v.newerPackages[pkg] {
		return true
	}
	for file := range v.archive.index.in(pkg) {
		if _, ok := ClassName(file); ok {
			return true
		}
	}
	return false
}

// Classes returns the names of all classes, sorted.
func (v View) Classes() (classes []string) {
	for file := range v.archive.Names() {
		if _, base := Versioned(file); v.File(base) == file {
			if class, ok := ClassName(base); ok {
				classes = append(classes, class)
			}
		}
	}
	slices.Sort(classes)
	return classes
}

// ClassesNamed returns the classes of any named package that have a name such as "Map", sorted.
func (v View) ClassesNamed(name string) (classes []string) {
	for file := range v.archive.index.ending("/" + name + classSuffix) {
		if _, base := Versioned(file); v.File(base) == file {
			if class, ok := ClassName(base); ok {
				classes = append(classes, class)
			}
		}
	}
	slices.Sort(classes)
	return classes
}
