package stdlib

import (
	_ "embed"
	"slices"
	"strings"
)

//go:generate java gen/Compare.java src missing.txt

// missing lists what Java 17 has and the library lacks; gen/Compare.java describes its lines.
// It is searched in place, since only a program with an error asks.
//
//go:embed missing.txt
var missing string

// Missing reports whether Java 17 has a public class that the library lacks. A nested class is named as Map.Entry.
func Missing(namespace, name string) bool { return slices.Contains(missingIn(namespace), name) }

// MissingNamespace reports whether Java 17 has a namespace of which the library has nothing.
func MissingNamespace(namespace string) bool {
	return len(missingIn(namespace)) > 0 && !HasNamespace(namespace)
}

// MissingMember reports whether one of the library's classes has no field, method or nested class of a name that it
// declares or inherits in Java 17.
func MissingMember(namespace, class, member string) bool {
	return slices.Contains(missingMembers(namespace, class), member)
}

// MissingOverloads returns the erased parameter types, such as "char[]" or "java.util.Locale", of each method of the
// name that one of the library's classes has in Java 17 and lacks here. Constructors are named "<init>".
func MissingOverloads(namespace, class, method string) [][]string {
	var overloads [][]string
	for _, word := range missingMembers(namespace, class) {
		if parameters, ok := strings.CutPrefix(word, method+"("); ok {
			overloads = append(overloads, strings.FieldsFunc(parameters, func(r rune) bool { return r == ',' || r == ')' }))
		}
	}
	return overloads
}

func missingMembers(namespace, class string) []string {
	const object = "java.lang/Object"
	if key := namespace + "/" + class; key != object {
		return append(missingIn(key), missingIn(object)...)
	}
	return missingIn(object)
}

func missingIn(key string) []string {
	_, rest, _ := strings.Cut(missing, "\n"+key+": ")
	line, _, _ := strings.Cut(rest, "\n")
	return strings.Fields(line)
}
