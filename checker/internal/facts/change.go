package facts

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/scan"
	"github.com/batak-lang/batak/internal/java/types"
)

// A Change is the reach of an edit: the files that spell one of some names, or extend one of some classes.
type Change struct {
	names    map[string]bool
	extended map[string]bool // by Key
	reshaped map[string]bool // by Key
}

// Between compares the facts of some files before and after an edit. A class may move from one file to another.
func Between(before, after []Set) *Change {
	ch := &Change{names: map[string]bool{}, extended: map[string]bool{}, reshaped: map[string]bool{}}
	old, current := map[subject]string{}, map[subject]string{}
	for _, s := range before {
		s.addTo(old)
	}
	for _, s := range after {
		s.addTo(current)
	}
	for _, hashes := range [...]map[subject]string{old, current} {
		for at := range hashes {
			switch shapeOf := (subject{at.class, shape}); {
			case old[at] == current[at]:
			case old[shapeOf] == "" || current[shapeOf] == "":
				// Whatever signature names a class that came or went has changed too.
				ch.addClass(at.class)
			default:
				ch.add(at)
			}
		}
	}
	return ch
}

func (ch *Change) add(at subject) {
	ch.extended[at.class] = true
	switch at.name {
	case legacy:
	case shape:
		ch.reshaped[at.class] = true
		ch.addClass(at.class)
	case types.ConstructorName:
		ch.addClass(at.class)
	default:
		ch.names[at.name] = true
	}
}

// addClass adds whatever may be the simple name of a class, in which a `$` may be a letter like any other.
func (ch *Change) addClass(key string) {
	_, name, _ := strings.Cut(key, "/")
	for more := true; more; _, name, more = strings.Cut(name, "$") {
		ch.names[name] = true
	}
}

// AddName adds the files that spell a name, which has gained or lost a meaning.
func (ch *Change) AddName(name string) { ch.names[name] = true }

// Reshapes reports whether the shape of any class has changed.
func (ch *Change) Reshapes() bool { return len(ch.reshaped) > 0 }

// Spread adds each fact of a release's classes that names a class whose shape has changed, directly or not.
func (ch *Change) Spread(classes []*decl.Class) {
	if !ch.Reshapes() {
		return
	}
	naming := map[*types.Class][]subject{}
	byKey := map[string]*types.Class{}
	var queue []*types.Class
	var s sketch
	for _, c := range classes {
		key := Key(c.Symbol)
		if byKey[key] = c.Symbol; ch.reshaped[key] {
			queue = append(queue, c.Symbol)
		}
		s.facts(c, func(name string) {
			for _, named := range s.classes {
				naming[named] = append(naming[named], subject{key, name})
			}
		})
	}
	for i := 0; i < len(queue); i++ {
		for _, at := range naming[queue[i]] {
			if at.name == shape && !ch.reshaped[at.class] {
				queue = append(queue, byKey[at.class])
			}
			ch.add(at)
		}
	}
}

// Reinterpret is told of the classes of a file in which a name may have a new meaning. The annotations of their
// methods may then have new values, which a subclass's bridges copy.
func (ch *Change) Reinterpret(classes []*decl.Class) {
	for _, c := range classes {
		if annotatesMethods(c) {
			ch.extended[Key(c.Symbol)] = true
		}
	}
}

// IsInherited reports whether the change reaches a file that extends the classes with those keys.
func (ch *Change) IsInherited(keys []string) bool {
	return slices.ContainsFunc(keys, func(key string) bool { return ch.extended[key] })
}

// IsSpelled reports whether one of the names is an identifier in src.
func (ch *Change) IsSpelled(src *diag.Source) bool {
	if !ch.mayBeSpelled(src.Text) {
		return false
	}
	file := scan.Scan(src, scan.JavaKeywords)
	return slices.ContainsFunc(file.Tokens, func(t scan.Token) bool { return t.Kind == scan.Ident && ch.names[file.Text(t)] })
}

// mayBeSpelled saves scanning most files, where there are few enough names for searching to be the quicker.
func (ch *Change) mayBeSpelled(text string) bool {
	const few = 16
	if len(ch.names) > few {
		return true
	}
	for name := range ch.names {
		if strings.Contains(text, name) {
			return true
		}
	}
	return len(ch.names) > 0 && mayDisguise(text)
}

// mayDisguise reports whether an identifier in text may hold an escape or a character that Java ignores (JLS 3.3, 3.8).
func mayDisguise(text string) bool {
	for i := range len(text) {
		if c := text[i]; c >= utf8.RuneSelf-1 || c < ' ' && c != '\n' && c != '\t' && c != '\r' {
			return true
		}
	}
	return strings.Contains(text, `\u`)
}
