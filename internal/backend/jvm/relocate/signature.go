package relocate

import "strings"

// mapTypes replaces each class name in a descriptor or a generic signature. It
// returns any other text as it is.
func mapTypes(text string, rename func(class string) string) string {
	s := signature{rest: text, rename: rename}
	if s.accept('<') {
		s.typeParameters()
	}
	if s.accept('(') {
		s.typesUntil(')')
	}
	for s.rest != "" {
		s.accept('^')
		s.oneType()
	}
	if s.malformed {
		return text
	}
	return s.out.String()
}

// A signature copies rest to out as it parses. Searching for "L" would not do,
// as the letter may also be in the name of a type variable or an inner class.
type signature struct {
	rest      string
	out       strings.Builder
	rename    func(string) string
	malformed bool
}

func (s *signature) fail() { s.malformed, s.rest = true, "" }

func (s *signature) accept(c byte) bool {
	if s.rest == "" || s.rest[0] != c {
		return false
	}
	s.out.WriteByte(c)
	s.rest = s.rest[1:]
	return true
}

func (s *signature) acceptAny(set string) bool {
	return s.rest != "" && strings.IndexByte(set, s.rest[0]) >= 0 && s.accept(s.rest[0])
}

// name consumes, without copying, what comes before one of the bytes in ends.
func (s *signature) name(ends string) (name string) {
	i := strings.IndexAny(s.rest, ends)
	if i <= 0 {
		s.fail()
		return ""
	}
	name, s.rest = s.rest[:i], s.rest[i:]
	return name
}

func (s *signature) typeParameters() {
	for !s.malformed && !s.accept('>') {
		s.out.WriteString(s.name(":"))
		for s.accept(':') {
			if !strings.HasPrefix(s.rest, ":") { // the class bound may be empty
				s.oneType()
			}
		}
	}
}

func (s *signature) typesUntil(end byte) {
	for !s.malformed && !s.accept(end) {
		s.oneType()
	}
}

func (s *signature) oneType() {
	switch {
	case s.acceptAny("BCDFIJSZV*"):
	case s.acceptAny("[+-"):
		s.oneType()
	case s.accept('T'):
		s.out.WriteString(s.name(";"))
		s.accept(';')
	case s.accept('L'):
		s.classType()
	default:
		s.fail()
	}
}

func (s *signature) classType() {
	s.out.WriteString(s.rename(s.name("<.;")))
	for !s.malformed && !s.accept(';') {
		switch {
		case s.accept('<'):
			s.typesUntil('>')
		case s.accept('.'):
			s.out.WriteString(s.name("<.;"))
		default:
			s.fail()
		}
	}
}
