// Package facts says which files an edit to a release's declarations can affect.
//
// A file's declarations are summed up as facts, each a hash of resolved symbols and evaluated constants, without
// positions. A class has three kinds:
//
//   - a member fact for each name of a field, a method or the constructors;
//   - its shape: the header, and the members that code can use without naming them;
//   - its legacy: what only a subclass can tell, such as the order of methods and the names of their parameters.
//
// The rule rests on this: code comes by a declaration only by spelling its name, by inheriting it, or through the shape
// of a class that it has come by. And it comes by a class only by its name, or from the signature or the shape of
// something that it has come by. So [Spread] follows each changed shape backwards through shapes and signatures, to
// names. A file that spells none of the names and extends none of the classes means what it meant. A name that a file
// looked for in vain is spelled there too, so a new class or member needs no rule of its own.
//
// Whoever teaches the checker or a back end to use a member that the code does not spell must add it to the shape.
package facts

import (
	"crypto/sha256"
	"encoding/binary"
	"strings"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/internal/java/types"
)

// The facts that are not about the members of one name. No member can be called so.
const (
	shape  = "<shape>"
	legacy = "<legacy>"
)

const hashSize = 12

// A Set is the facts of one file, in a form that can be stored and compared. For each class it has a line with its
// Key, then for each fact a name, a line feed and the hash, and then an empty line.
type Set string

// Key names a class within its release.
func Key(c *types.Class) string { return c.ID.Namespace + "/" + c.ID.Name }

// Of returns the facts of the top-level and member classes of a file.
func Of(classes []*decl.Class) Set {
	var out []byte
	var s sketch
	for _, c := range classes {
		out = append(append(out, Key(c.Symbol)...), '\n')
		s.facts(c, func(name string) {
			sum := sha256.Sum256(s.text)
			out = append(append(append(out, name...), '\n'), sum[:hashSize]...)
		})
		out = append(out, '\n')
	}
	return Set(out)
}

// A subject is what a fact is about.
type subject struct{ class, name string }

func (s Set) addTo(hashes map[subject]string) {
	for rest := string(s); rest != ""; {
		var at subject
		at.class, rest, _ = strings.Cut(rest, "\n")
		for at.name, rest, _ = strings.Cut(rest, "\n"); at.name != "" && len(rest) >= hashSize; at.name, rest, _ = strings.Cut(rest[hashSize:], "\n") {
			hashes[at] = rest[:hashSize]
		}
	}
}

// A sketch is the text that one fact is the hash of, and the classes that the text names.
type sketch struct {
	text    []byte
	classes []*types.Class
}

// facts sketches each fact of c in turn, and calls done with its name.
func (s *sketch) facts(c *decl.Class, done func(name string)) {
	finish := func(name string) {
		done(name)
		s.text, s.classes = s.text[:0], s.classes[:0]
	}
	s.shape(c)
	finish(shape)
	s.legacy(c)
	finish(legacy)
	members := c.Symbol.Members()
	s.methods(members.Constructors)
	finish(types.ConstructorName)
	for _, f := range members.Fields {
		s.field(f)
		s.methods(members.Named(f.Name))
		finish(f.Name)
	}
	for _, m := range members.Methods {
		if named := members.Named(m.Name); named[0] == m && members.Field(m.Name) == nil {
			s.methods(named)
			finish(m.Name)
		}
	}
}

func (s *sketch) word(w string) { s.number(uint64(len(w))); s.text = append(s.text, w...) }

func (s *sketch) number(n uint64) { s.text = binary.AppendUvarint(s.text, n) }
