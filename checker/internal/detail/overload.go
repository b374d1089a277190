package detail

import (
	"strings"

	"github.com/batak-lang/batak/internal/java/types"
)

type method struct {
	Declaration
	Params []param
}

// A param is the erasure of a parameter's type, as far as the content spells it out.
type param struct {
	Name  string // with dots, and qualified or not
	Major *int   // nil unless it is written
	Dims  int
}

// closest picks the overload that declares m. Two overloads whose parameters have the same simple names must differ in
// a major or a qualifier, so the one that spells out most of m's is the one.
func closest(overloads []method, m *types.Method) (found Declaration) {
	best := -1
	for _, overload := range overloads {
		if score := overload.likeness(m); score > best {
			found, best = overload.Declaration, score
		}
	}
	return found
}

// likeness is negative if the declaration cannot be m's.
func (d method) likeness(m *types.Method) (score int) {
	if len(d.Params) != len(m.Params) {
		return -1
	}
	for i, p := range d.Params {
		likeness := p.likeness(types.Erase(m.Params[i]))
		if likeness < 0 {
			return -1
		}
		score += likeness
	}
	return score
}

func (p param) likeness(t types.Type) int {
	dims := 0
	for array, ok := t.(*types.Array); ok; array, ok = t.(*types.Array) {
		t, dims = array.Elem, dims+1
	}
	var full string
	var major int
	if named, ok := t.(*types.Named); ok {
		id := named.Class.ID
		full, major = dotted(pathOf(id.Namespace, id.Name)), id.Release.Major
	} else {
		full = t.String()
	}
	if dims != p.Dims || lastName(full) != lastName(p.Name) || p.Major != nil && *p.Major != major {
		return -1
	}
	score := 0 // where the qualifier is another, it may be a subclass of the one that declares a member class
	if strings.HasSuffix("."+full, "."+p.Name) {
		score = 1 + strings.Count(p.Name, ".")
	}
	if p.Major != nil {
		score++
	}
	return score
}

func dotted(path string) string {
	return strings.ReplaceAll(strings.ReplaceAll(path, "/", "."), "$", ".")
}

func lastName(name string) string { return name[strings.LastIndexByte(name, '.')+1:] }
