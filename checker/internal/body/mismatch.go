package body

import (
	"strings"

	"github.com/batak-lang/batak/checker/internal/message"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

// A mismatch is the reason why an operand does not fit a target. Overload resolution makes many and reports few,
// so its text is put together only when it is reported.
type mismatch struct {
	at          diag.Span
	found, want types.Type
	left, right types.Type            // the bounds that inference could not reconcile, if it got that far
	code        diag.Code             // with describe, where the reason is more than two types
	describe    func() message.Phrase // the message
	cause       *diag.Diagnostic
}

func (s *solver) mismatch(at diag.Span, found, want types.Type) *mismatch {
	m := &mismatch{at: at, found: s.apply(found), want: s.apply(want)}
	if s.bounds != nil && (isOpen(found) || isOpen(want)) {
		m.left, m.right = s.bounds.Conflict()
	}
	return m
}

func (s *solver) uninferable(at diag.Span) *mismatch {
	m := misfit(codeCannotInfer, at, "cannot infer the type arguments here")
	m.left, m.right = s.bounds.Conflict()
	return m
}

// misfit returns a mismatch with a message of its own.
func misfit(code diag.Code, at diag.Span, format string, args ...any) *mismatch {
	return &mismatch{at: at, code: code, describe: func() message.Phrase { return message.Sprintf(format, args...) }}
}

// clash returns the two majors of one class that are behind m, if that is the trouble.
func (m *mismatch) clash() (found, want *types.Class) {
	if m.found != nil {
		if found, want = types.VersionClash(m.found, m.want); found != nil {
			return found, want
		}
	}
	if m.left != nil && m.right != nil {
		return types.VersionClash(m.left, m.right)
	}
	return nil, nil
}

func (m *mismatch) message() message.Phrase {
	switch {
	case m.cause != nil:
		return message.As(m.cause.Message)
	case m.describe != nil:
		return m.describe()
	case m.found == types.Void:
		return message.Sprintf("expected %s, but this call returns nothing", m.want)
	}
	found, want := distinguish(m.found, m.want)
	if v, ok := m.want.(*types.TypeVar); ok && v.Inference && !types.IsObject(v.Upper) {
		want = message.Sprintf("%s extends %s", want, v.Upper)
	}
	return message.Sprintf("expected %s, found %s", want, found)
}

// distinguish returns the names of two types, with their namespaces where they would read the same without.
func distinguish(a, b types.Type) (message.Phrase, message.Phrase) {
	x, isClass := a.(*types.Named)
	y, bothClasses := b.(*types.Named)
	if !isClass || !bothClasses || x.Class == y.Class || x.Class.String() != y.Class.String() {
		return message.Sprintf("%s", a), message.Sprintf("%s", b)
	}
	qualify := func(t *types.Named) message.Phrase {
		if id := t.Class.ID; id.Release.Versioned() {
			return message.Sprintf("%s of %s", t, id.Release)
		}
		return message.As(strings.TrimPrefix(t.Class.ID.Namespace+"."+t.String(), "."), t)
	}
	return qualify(x), qualify(y)
}

func (e *env) reportMismatch(m *mismatch) *diag.Diagnostic {
	if c := classOf(m.found); c != nil && e.incomplete(m.found) && types.IsReference(m.want) {
		e.faults++ // The wanted type may be the supertype that an earlier error has cost c.
		return e.newError(codeTypeMismatch, m.at, "%s", m.message())
	}
	if m.cause != nil {
		return e.add(m.cause)
	}
	said := m.message()
	d := e.errorf(codeTypeMismatch, m.at, "%s", said)
	if m.code != "" {
		d.Code = m.code
	}
	if found, want := m.clash(); found != nil {
		e.explainClash(d, said, found, want)
		if m.code == codeBadLambda {
			return d.Helpf("give the parameter the type %s, or leave the types out", m.want)
		}
		subject := "it"
		if m.want != nil && classOf(e.u.UpperBound(m.want)) != want {
			subject = "each " + found.String()
		}
		e.suggestConversion(d, want, subject)
		return d
	}
	if m.left != nil && m.right != nil && !isOpen(m.left) && !isOpen(m.right) {
		d.Notef("no type argument agrees with both %s and %s", m.left, m.right)
	}
	switch {
	case m.found == nil:
	case types.IsNumeric(m.found) && types.IsNumeric(m.want):
		d.Helpf("the conversion may lose information, so it needs a cast: (%s)", m.want)
	case types.IsString(m.want) && types.IsPrimitive(m.found):
		d.Helpf("turn it into text with String.valueOf(…)")
	}
	return d
}

// incompatible reports that two types have nothing in common, as a version mismatch if that is why.
func (e *env) incompatible(code diag.Code, at diag.Span, a, b types.Type, format string) {
	first, second := distinguish(a, b)
	said := message.Sprintf(format, first, second)
	d := e.errorf(code, at, "%s", said)
	if x, y := types.VersionClash(a, b); x != nil {
		e.explainClash(d, said, x, y)
	} else if y, x := types.VersionClash(b, a); x != nil {
		e.explainClash(d, said, x, y)
	}
}

// explainClash turns d, whose message is said, into a version mismatch (rule 1), and says how each major came into the build.
func (e *env) explainClash(d *diag.Diagnostic, said message.Phrase, found, want *types.Class) {
	d.Code = codeVersionMismatch
	message.About(d, found, want)
	if !said.Names(found) || !said.Names(want) {
		d.Notef("%s and %s are unrelated types", found, want)
	}
	for _, c := range []*types.Class{found, want} {
		if e.config.Origin == nil {
			break
		}
		if origin := e.config.Origin(c.ID.Release); origin != "" {
			d.Notef("%s", origin)
		}
	}
}

// suggestConversion points to the fullest constructor, or else a factory method, of the class that is wanted.
func (e *env) suggestConversion(d *diag.Diagnostic, want *types.Class, subject string) {
	switch permits := want.Header().Permits; {
	case want.Kind == types.KindEnum:
		d.Helpf("convert %s with a switch, or by name: %s.valueOf(….name())", subject, want)
		return
	case want.Flags.Has(types.Abstract) && !want.Flags.Has(types.Sealed):
		d.Helpf("write an adapter: a %s that passes each call on to this value", want)
		return
	case want.Flags.Has(types.Abstract) && len(permits) > 0:
		names := make([]string, len(permits))
		for i, c := range permits {
			names[i] = c.String()
		}
		d.Helpf("build from %s one of the classes that %s permits: %s", subject, want, strings.Join(names, ", "))
		return
	}
	var best *types.Method
	consider := func(m *types.Method) {
		if !m.Flags.Has(types.Protected) && e.canAccess(m.Owner, m.Flags, nil) && (best == nil || len(m.Params) > len(best.Params)) {
			best = m
		}
	}
	for _, m := range want.Constructors() {
		consider(m)
	}
	name := "new"
	if best == nil {
		for _, m := range want.Members().Methods {
			if m.Flags.Has(types.Static) && classOf(m.Result) == want {
				consider(m)
			}
		}
		if best == nil {
			d.Helpf("two majors of a class are unrelated types, and %s exports no way to build one", want)
			return
		}
		name = best.Name
	}
	d.Helpf("build a %s from %s: %s :: (%s) -> %s", want, subject, name, types.TypeList(best.Params), want.SimpleName)
}
