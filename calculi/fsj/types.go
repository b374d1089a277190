package fsj

import (
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
)

// A qualifier is Q. They are in the order of S-Qual, the most specific first.
type qualifier uint8

const (
	singleton qualifier = iota
	sequence
	pool
)

func (q qualifier) String() string { return [...]string{"singleton", "sequence", "pool"}[q] }

func qualifierNamed(word string) (qualifier, bool) {
	for q := singleton; q <= pool; q++ {
		if word == q.String() {
			return q, true
		}
	}
	return singleton, false
}

// of returns the type Q C. A singleton is its bare class, so Featherweight Java's rules apply to it as they are.
func (q qualifier) of(class fj.ClassName) fj.Type {
	if q == singleton {
		return class
	}
	return plural{q, class}
}

// A plural is the type of a pool or a sequence.
type plural struct {
	qualifier qualifier
	class     fj.ClassName
}

func (t plural) Class() fj.ClassName { return t.class }
func (t plural) String() string      { return t.qualifier.String() + " " + t.class.String() }

func qualifierOf(t fj.Type) qualifier {
	p, _ := t.(plural)
	return p.qualifier
}

// classOf returns the C of a type that is not primitive.
func classOf(t fj.Type) fj.ClassName { return t.(fj.Nominal).Class() }

// subtype is S-Ref and S-Typ.
func subtype(s *fj.Scope, sub, super fj.Type) bool {
	return sub == super || qualifierOf(sub) <= qualifierOf(super) && s.Subclass(sub, super)
}

// Advise speaks where only the qualifier is in the way.
func (rules) Advise(s *fj.Scope, d *diag.Diagnostic, found, wanted fj.Type) {
	switch {
	case !s.Subclass(found, wanted):
	case qualifierOf(wanted) == sequence:
		d.Helpf("make a sequence of the pool with `orderby`")
	default:
		d.Notef("a type without a qualifier is a singleton, which a %s never becomes", qualifierOf(found)).
			Helpf("declare the place that takes it as `%s %s`", qualifierOf(found), fj.Relative(wanted, s.Home))
	}
}

// toSequence is Definition 3.
func toSequence(t fj.Type) fj.Type { return min(qualifierOf(t), sequence).of(classOf(t)) }

// isFilled reports whether `new` fills a field by lookup.
func isFilled(field fj.Binding) bool { return qualifierOf(field.Type.Type()) != singleton }

// A qualifiedRef is Q C as written.
type qualifiedRef struct {
	fj.Pos
	qualifier qualifier
	class     *fj.Ref
}

func (r *qualifiedRef) Type() fj.Type { return r.qualifier.of(r.class.Class) }
