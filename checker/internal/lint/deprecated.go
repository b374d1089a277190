package lint

import (
	"strings"
	"unicode"

	"github.com/batak-lang/batak/checker/internal/detail"
	"github.com/batak-lang/batak/checker/internal/message"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

// UseClass is told of a class that the code names.
func (l *Linter) UseClass(src *diag.Source, at diag.Span, c *types.Class) {
	if l.isForeign(c) && !l.finished.Load() {
		if d := l.details(c.ID.Release).Class(c); isDeprecated(d) {
			l.deprecated(src, at, d, message.Sprintf("%s", c))
		}
	}
}

// UseField is told of a field that the code reads or writes, even a constant.
func (l *Linter) UseField(src *diag.Source, at diag.Span, f *types.Field) {
	if l.isForeign(f.Owner) {
		if d := l.details(f.Owner.ID.Release).Field(f); isDeprecated(d) {
			l.deprecated(src, at, d, message.Sprintf("%s.%s", f.Owner, f.Name))
		}
	}
}

// UseMethod is told of a method or a constructor that the code calls or refers to.
func (l *Linter) UseMethod(src *diag.Source, at diag.Span, m *types.Method) {
	if !l.isForeign(m.Owner) {
		return
	}
	switch d := l.details(m.Owner.ID.Release).Method(m); {
	case !isDeprecated(d):
	case m.IsConstructor():
		l.deprecated(src, at, d, message.Sprintf("the constructor %s of %s", m, m.Owner))
	default:
		l.deprecated(src, at, d, message.Sprintf("%s.%s", m.Owner, m))
	}
}

func isDeprecated(d detail.Declaration) bool {
	_, ok := d.Deprecation()
	return ok
}

func (l *Linter) deprecated(src *diag.Source, at diag.Span, d detail.Declaration, what message.Phrase) {
	mark, _ := d.Deprecation()
	var more string
	if since := plain(mark.Value("since")); since != "" {
		more = " since " + since
	}
	if mark.Value("forRemoval") == "true" {
		more += ", and is to be removed"
	}
	w := warningf(codeDeprecated, src, at, "%s is deprecated%s", what, more)
	if d.Advice != "" {
		w.Notef("its author says: %s", plain(d.Advice))
	}
	l.add(w.Helpf("move to what replaces it; to keep it for now, write @SuppressWarnings(%q)", codeDeprecated))
}

// plain keeps another author's text on one line, and from steering a terminal.
func plain(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r == ' ' || !unicode.IsPrint(r) }), " ")
}
