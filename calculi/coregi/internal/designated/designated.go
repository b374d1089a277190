// Package designated spells the names that iFJ sets aside for the translation, and knows a wrapper when it sees one.
// The translation writes these names and iFJ reads them.
package designated

import (
	"strings"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// Field is the one field of a wrapper.
const Field = "wrapped"

// Wrapper returns the name of an interface's wrapper class.
func Wrapper(iface string) string { return "Wrap^" + iface }

// DictInterface returns the name of an interface's dictionary interface.
func DictInterface(iface string) string { return "Dict^" + iface }

// Dictionary returns the name of the dictionary class of an interface for a class.
func Dictionary(iface, class string) string { return "Dict^{" + iface + "," + class + "}" }

// AsWrapper is the inverse of [Wrapper].
func AsWrapper(name string) (iface string, ok bool) { return strings.CutPrefix(name, Wrapper("")) }

// AsDictInterface is the inverse of [DictInterface].
func AsDictInterface(name string) (iface string, ok bool) {
	iface, ok = strings.CutPrefix(name, DictInterface(""))
	return iface, ok && !strings.HasPrefix(iface, "{")
}

// AsDictionary is the inverse of [Dictionary].
func AsDictionary(name string) (iface, class string, ok bool) {
	pair, ok := strings.CutPrefix(name, "Dict^{")
	iface, class, _ = strings.Cut(strings.TrimSuffix(pair, "}"), ",")
	return iface, class, ok
}

// ClassOf returns the class of an iFJ object.
func ClassOf(v *fj.Object) fj.ClassName { return v.Class.Type().(fj.ClassName) }

// Unwrap removes the wrappers at the top of an object: UNWRAP-STEP-IFJ until UNWRAP-BASE-IFJ applies.
func Unwrap(v *fj.Object) *fj.Object {
	for {
		if _, ok := AsWrapper(ClassOf(v).Name); !ok {
			return v
		}
		v = v.Args[0].(*fj.Object) // WF-IFJ-6
	}
}
