package fj

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"slices"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/diag"
)

// A Release is one major of a package, with its sources, its exports or both.
type Release struct {
	calculi.Release
	Table      *Table  // nil where only the exports are known
	Exports    *Table  // nil until they are known
	Interfaces []*Part // each `interface n { … }` that is written for it
	Pos        Pos     // where it is declared, for messages; in a project, the start of a file

	sites []*Site
}

// A Scope is the view from one release, and collects what the rules report and derive. It serves one goroutine.
type Scope struct {
	Home ID

	calculus  *Calculus
	releases  map[ID]*Release
	linked    bool // the classes of all releases are at hand
	last      bool // see [Scope.Completes]
	stopped   bool
	problems  diag.List
	recording bool
	worded    int                   // bytes in the judgements so far
	proofs    []*calculi.Derivation // finished, and not yet the premises of another
}

// Release returns the scope's own release.
func (s *Scope) Release() *Release { return s.releases[s.Home] }

// Declared returns the declaration of a class, or nil. Until the program is linked, only those of Home are at hand.
func (s *Scope) Declared(t Type) *Class {
	if name, ok := className(t); ok && (s.linked || name.Release == s.Home) && s.releases[name.Release] != nil {
		return s.releases[name.Release].Table.Class(name.Name)
	}
	return nil
}

// Exported returns what other releases see of a class, or nil.
func (s *Scope) Exported(t Type) *Class {
	if name, ok := className(t); ok && s.releases[name.Release] != nil {
		return s.releases[name.Release].Exports.Class(name.Name)
	}
	return nil
}

// Lookup returns the declaration that a name means, as far as the scope can see it, or nil.
func (s *Scope) Lookup(t Type) Named {
	if name, ok := className(t); ok {
		return s.TableOf(name.Release).Named(name.Name)
	}
	return nil
}

// Class returns the declaration of a class or, failing that, its exports. It is nil for Object and for any other type.
func (s *Scope) Class(t Type) *Class {
	if c := s.Declared(t); c != nil {
		return c
	}
	return s.Exported(t)
}

// TableOf returns as much of a release as the scope can see, or nil.
func (s *Scope) TableOf(id ID) *Table {
	switch r := s.releases[id]; {
	case r == nil:
		return nil
	case r.Table != nil && (s.linked || id == s.Home):
		return r.Table
	default:
		return r.Exports
	}
}

// Below returns a release and all that it depends on, directly or not, each after its own dependencies.
func (s *Scope) Below(id ID) []*Release { return s.closure(id) }

func (s *Scope) closure(ids ...ID) (all []*Release) {
	seen := map[ID]bool{}
	var visit func(ID)
	visit = func(id ID) {
		if r := s.releases[id]; r != nil && !seen[id] {
			seen[id] = true
			for _, dependency := range r.Dependencies {
				visit(dependency)
			}
			all = append(all, r)
		}
	}
	for _, id := range ids {
		visit(id)
	}
	return all
}

// Program returns every release at hand, related to Home or not, each after its own dependencies.
func (s *Scope) Program() []*Release {
	return s.closure(slices.SortedFunc(maps.Keys(s.releases), func(a, b ID) int {
		return cmp.Or(cmp.Compare(a.Package, b.Package), cmp.Compare(a.Major, b.Major))
	})...)
}

// Completes reports whether this check is the last of a program whose other releases are all good: that of the root
// of a build, or of a file's last release. Rules about the whole program belong there.
func (s *Scope) Completes() bool { return s.last }

// Evaluating reports whether the scope serves an evaluation, whose terms may come from any release.
func (s *Scope) Evaluating() bool { return s.linked && !s.recording }

// Failed reports whether there has been an error.
func (s *Scope) Failed() bool { return s.problems.HasErrors() }

// Stop ends the check of the release with its declarations, after errors that leave the other rules without meaning.
func (s *Scope) Stop() { s.stopped = true }

// Ancestors yields a class and then its superclasses, without Object.
func (s *Scope) Ancestors(t Type) iter.Seq[*Class] {
	return func(yield func(*Class) bool) {
		for next := t; ; {
			c := s.Class(next)
			if c == nil || !yield(c) {
				return
			}
			next = c.Super.Class
		}
	}
}

// Subclass is the reflexive and transitive closure of extends. It holds only between [Nominal] types.
func (s *Scope) Subclass(below, above Type) bool {
	sub, ok := className(below)
	super, ok2 := className(above)
	if !ok || !ok2 {
		return false
	}
	if sub == super || super == ObjectClass() && s.Class(sub) != nil {
		return true
	}
	for c := range s.Ancestors(sub) {
		if c.Super.Class == super {
			return true
		}
	}
	return false
}

// Report adds a diagnostic.
func (s *Scope) Report(d *diag.Diagnostic) *diag.Diagnostic { return s.problems.Add(d) }

// Fail reports that a rule does not hold.
func (s *Scope) Fail(rule string, code diag.Code, at Pos, format string, args ...any) *diag.Diagnostic {
	return s.Report(about(at.Errorf(code, "%s (%s)", fmt.Sprintf(format, args...), rule), args...))
}

// Mismatch reports that what has the type found, which is not below wanted.
func (s *Scope) Mismatch(rule string, at Pos, what string, found, wanted Type) {
	d := s.Fail(rule, codeTypeMismatch, at, "%s has the type %s, but %s is wanted", what, found, wanted)
	if s.NoteMajors(d, found, wanted) {
		d.Code = codeVersionMismatch
		if s.Class(wanted) != nil {
			d.Helpf("to convert, build a new %s from the parts of this object", wanted)
		}
	} else if a, ok := s.calculus.Rules.(Adviser); ok && !IsPrimitive(found) && !IsPrimitive(wanted) {
		a.Advise(s, d, found, wanted)
	}
}

// An Adviser is [Rules] whose subtyping can surprise someone who knows Java's.
type Adviser interface {
	// Advise may say in d why found is not below wanted, and what to do. Neither is primitive.
	Advise(s *Scope, d *diag.Diagnostic, found, wanted Type)
}

// Kindred are [Rules] whose types involve more than classes.
type Kindred interface {
	// Kin returns the declarations that found is made of or is below, and those that wanted is made of.
	Kin(s *Scope, found, wanted Type) (has, wants []ClassName)
}

func (s *Scope) kin(found, wanted Type) (has, wants []ClassName) {
	if k, ok := s.calculus.Rules.(Kindred); ok {
		return k.Kin(s, found, wanted)
	}
	want, _ := className(wanted)
	return Map(slices.Collect(s.Ancestors(found)), (*Class).Self), []ClassName{want}
}

// NoteMajors explains d if found is, or extends, another major of wanted, and reports whether it is.
func (s *Scope) NoteMajors(d *diag.Diagnostic, found, wanted Type) bool {
	has, wants := s.kin(found, wanted)
	for _, want := range wants {
		i := slices.IndexFunc(has, func(c ClassName) bool {
			return c.Name == want.Name && c.Release.Package == want.Release.Package && c != want
		})
		if i < 0 {
			continue
		}
		about(d, has[i], want).Notef("%s and %s are from different majors, so they are unrelated", has[i], want)
		for _, id := range []ID{has[i].Release, want.Release} {
			if r := s.releases[id]; r != nil && r.Through != "" {
				d.Notef("%s is %s, through %s", Label(id), r.Version, r.Through)
			}
		}
		return true
	}
	return false
}

// Distinct reports each name that repeats an earlier one, and returns whether there is none.
func (s *Scope) Distinct(rule, kind string, names []Name) bool {
	seen := make(map[string]bool, len(names))
	for _, name := range names {
		if seen[name.Text] {
			s.Fail(rule, CodeDuplicate, name.Pos, "there is already a %s named %s", kind, name.Text).Helpf("rename or remove one of them")
		}
		seen[name.Text] = true
	}
	return len(seen) == len(names)
}

// Names returns the name of each binding.
func Names(bindings []Binding) []Name { return Map(bindings, func(b Binding) Name { return b.Name }) }

// Canonical holds the constructor of c against the only one that it may have.
func (s *Scope) Canonical(rule string, c *Class, inherited []Binding) {
	k, all := c.Constructor, slices.Concat(inherited, c.Fields)
	if slices.EqualFunc(k.Params, all, func(p, f Binding) bool { return p.Text == f.Text && p.Type.Type() == f.Type.Type() }) &&
		slices.EqualFunc(k.Passed, inherited, func(p Name, f Binding) bool { return p.Text == f.Text }) &&
		slices.EqualFunc(k.Assigns, c.Fields, func(a struct{ Field, From Name }, f Binding) bool {
			return a.Field.Text == f.Text && a.From.Text == f.Text
		}) {
		return
	}
	s.Fail(rule, codeNotCanonical, k.Pos, "the constructor of %s must take each field in order, inherited ones first, and only store it", c.Text).
		Helpf("write `%s`", CanonicalText(c, inherited))
}

// CanonicalText returns the constructor that c must have.
func CanonicalText(c *Class, inherited []Binding) string {
	params := Join(slices.Concat(inherited, c.Fields), func(f Binding) string { return Relative(f.Type.Type(), c.Release) + " " + f.Text })
	text := fmt.Appendf(nil, "%s(%s) { super(%s);", c.Text, params, Join(inherited, func(f Binding) string { return f.Text }))
	for _, f := range c.Fields {
		text = fmt.Appendf(text, " this.%s = %[1]s;", f.Text)
	}
	return string(text) + " }"
}

// Relative returns a type as the release from would write it.
func Relative(t Type, from ID) string {
	if name, ok := t.(ClassName); ok && name.Release == from {
		return name.Name
	}
	return t.String()
}

// A Premises marks the start of a rule: all that is derived from then until its conclusion.
type Premises int

// Begin starts a rule.
func (s *Scope) Begin() Premises { return Premises(len(s.proofs)) }

// maxDerivation bounds the bytes of the judgements that a scope records. Each repeats its term, so those of a chain grow
// with the square of its length.
const maxDerivation = 32 << 20

// Conclude ends a rule. The judgement is worded only if a derivation was asked for.
func (s *Scope) Conclude(from Premises, rule string, judgement func() string) {
	if s.recording && s.worded <= maxDerivation {
		d := &calculi.Derivation{Rule: rule, Judgement: judgement(), Premises: append([]*calculi.Derivation(nil), s.proofs[from:]...)}
		s.proofs, s.worded = append(s.proofs[:from], d), s.worded+len(d.Judgement)
	}
}

// Axiom records a judgement whose proof is not shown.
func (s *Scope) Axiom(rule string, judgement func() string) { s.Conclude(s.Begin(), rule, judgement) }
