package gi

import (
	"fmt"
	"slices"

	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
)

// The checks that wait until names are resolved. They let every rule substitute without counting first.

const (
	codeSyntax        diag.Code = "syntax-error"
	codeTypeArguments diag.Code = "wrong-number-of-types"
)

func (t *Applied) argumentCount(s *fj.Scope) {
	var params []Var
	rule := "OK-CLASS"
	switch d := s.Lookup(t.Ref.Class).(type) {
	case *fj.Class:
		params = declOf(d).params
	case *ifaceDecl:
		params, rule = d.params, "OK-IFACE"
	default:
		if t.Ref.Class != fj.ObjectClass() {
			return // it can be missing from interfaces under comparison
		}
	}
	if len(t.Args) != len(params) {
		s.Fail(rule, codeTypeArguments, t.Pos, "%s takes %s, but is given %d", t.Ref.Class, count(len(params), "type argument"), len(t.Args)).
			Helpf("write it in the form `%s%s`", fj.Relative(t.Ref.Class, t.Release), Angled(params))
	}
}

func headCount(iface *Applied, given int) func(*fj.Scope) {
	return func(s *fj.Scope) {
		if d, ok := s.Lookup(iface.Ref.Class).(*ifaceDecl); ok && len(d.heads) != given {
			s.Fail("OK-IMPL-CONSTR", codeTypeArguments, iface.Pos, "%s has %s, but is given %d", iface.Ref.Class, count(len(d.heads), "implementing type"), given).
				Helpf("give one type for each of [%s]", fj.Join(d.heads, Var.String))
		}
	}
}

func amongHeads(receiver fj.TypeExpr, d *implDecl) func(*fj.Scope) {
	return func(s *fj.Scope) {
		if heads := fj.Map(d.heads, (*Applied).Type); !s.Failed() && !slices.Contains(heads, receiver.Type()) {
			s.Fail("OK-IMPL", fj.CodeBadType, receiver.At(), "%s is not an implementing type of this implementation", receiver.Type()).
				Helpf("write one of these: %s", fj.Join(heads, Type.String))
		}
	}
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
