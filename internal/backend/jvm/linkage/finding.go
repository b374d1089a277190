package linkage

import (
	"fmt"
	"strings"
)

// A Problem is the way in which something fails to link.
type Problem uint8

// The problems, each said of what is needed.
const (
	Missing Problem = iota + 1
	NotPublic
	IsProtected
	IsStatic
	NotStatic
	IsInterface
	IsClass
	IsAbstract    // and the user makes an object of it, or calls it through super
	IsFinal       // and the user extends, overrides or assigns it
	Unimplemented // it is an abstract method that the user inherits
	OtherType     // a class in its descriptor is another one for the supplier than for the user
	TooNew        // the JVM is older than the class file; only [Linker.Reached] reports it
	undecided     // the member may be in a supertype that is missing, which is a finding of its own
)

// A Finding is one failure to link.
type Finding struct {
	Problem  Problem
	Jar      *Jar // that holds User
	User     Ref  // a method; or a class, if the fault is in what it inherits
	Needed   Ref
	Supplier *Jar  // that has Needed, or its class; nil for the JDK, and if the class is missing
	Guarded  bool  // the user catches the failure
	Clash    Clash // for OtherType
	Java     int   // for TooNew, the release that is needed

	written Ref // as the user spells it, which is the same whatever it is linked against
}

// A Clash is a class name that the user and the supplier take from different jars.
type Clash struct {
	Class        string
	Ours, Theirs *Jar
}

// LacksClass reports whether nothing supplies the class that is needed.
func (f Finding) LacksClass() bool { return f.Problem == Missing && f.Needed.Name == "" }

// String is a sentence about the jars that leaves out the user, so that it is the same for all who share a fault.
func (f Finding) String() string {
	needed, supplier := f.Needed.Describe(), "the JDK"
	if f.Supplier != nil {
		supplier = f.Supplier.Label
	}
	verdict := [undecided + 1]string{
		Missing: "lacks it", NotPublic: "does not make it public", IsProtected: "makes it protected",
		IsStatic: "makes it static", NotStatic: "does not make it static", IsInterface: "makes it an interface",
		IsClass: "makes it a class", IsAbstract: "makes it abstract", IsFinal: "makes it final",
	}[f.Problem]
	switch {
	case f.LacksClass():
		return fmt.Sprintf("%s needs %s, which nothing supplies", f.Jar.Label, needed)
	case f.Problem == Unimplemented:
		return fmt.Sprintf("%s does not implement %s, which %s makes abstract", f.Jar.Label, needed, supplier)
	case f.Problem == TooNew:
		return fmt.Sprintf("%s of %s needs Java %d", needed, supplier, f.Java)
	case f.Problem == OtherType:
		verdict = fmt.Sprintf("takes its `%s` from %s, not from %s", Dotted(f.Clash.Class), f.Clash.Theirs.Label, f.Clash.Ours.Label)
	case f.Problem == IsClass:
		needed = fmt.Sprintf("the interface `%s`", f.Needed)
	case f.Problem == IsFinal && f.Needed.Name == "":
		needed = "to extend " + needed
	case f.Problem == IsFinal && f.Needed.isField():
		needed = "to assign " + needed
	case f.Problem == IsFinal:
		needed = "to override " + needed
	}
	return fmt.Sprintf("%s needs %s, but %s %s", f.Jar.Label, needed, supplier, verdict)
}

// Dotted spells a class's name as Class.getName does.
func Dotted(class string) string { return strings.ReplaceAll(class, "/", ".") }

// String is the short name: a class, or a class and its member.
func (r Ref) String() string {
	if r.Name == "" || r.Name == constructor || r.Name == initializer {
		return Dotted(r.Class)
	}
	return Dotted(r.Class) + "." + r.Name
}

// Describe spells r as Java does, with the types that the JVM also matches.
func (r Ref) Describe() string {
	parameters, result, _ := strings.Cut(strings.TrimPrefix(r.Descriptor, "("), ")")
	switch {
	case r.Name == "":
		return fmt.Sprintf("the class `%s`", r)
	case r.isField():
		return fmt.Sprintf("the field `%s %s`", javaTypes(r.Descriptor), r)
	case r.Name == constructor:
		return fmt.Sprintf("the constructor `%s(%s)`", r, javaTypes(parameters))
	}
	return fmt.Sprintf("the method `%s %s(%s)`", javaTypes(result), r, javaTypes(parameters))
}

// javaTypes spells a run of field descriptors.
func javaTypes(descriptors string) string {
	primitives := map[byte]string{
		'B': "byte", 'C': "char", 'D': "double", 'F': "float", 'I': "int", 'J': "long", 'S': "short", 'Z': "boolean", 'V': "void",
	}
	var spelled []string
	for {
		element := strings.TrimLeft(descriptors, "[")
		if element == "" {
			return strings.Join(spelled, ", ")
		}
		name, rest := primitives[element[0]], element[1:]
		if element[0] == 'L' {
			name, rest, _ = strings.Cut(rest, ";")
		}
		spelled = append(spelled, Dotted(name)+strings.Repeat("[]", len(descriptors)-len(element)))
		descriptors = rest
	}
}
