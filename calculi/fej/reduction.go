package fej

import (
	"context"
	"fmt"
	"strings"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A reducer applies the rules for expanded objects, and remembers their bodies.
type reducer struct {
	*fj.Reducer
	tables tables
	bodies map[dispatch]body
}

// A dispatch is the arguments of mbody(m, X, C, C).
type dispatch struct {
	method string
	by     *expander
	class  fj.Type
}

func newReducer(s *fj.Scope) *reducer {
	return &reducer{fj.NewReducer(s, fj.ReductionNames{
		Field: "E-ProjNew", Invk: "E-InvkNew", Cast: "E-CastVal",
		InField: "E-Field", InReceiver: "E-Invk-Recv", InArg: "E-Invk-Arg", InNew: "E-New-Arg", InCast: "E-Cast",
		Step: "E-", Context: "E-",
	}), tables{s}, map[dispatch]body{}}
}

func (r *reducer) Contract(ctx context.Context, redex fj.Term) (fj.Reduction, error) {
	switch t := redex.(type) {
	case *fj.Select:
		if v, ok := t.Receiver.(*withValue); ok {
			return r.eProjWith(t, v), nil
		}
	case *fj.Call:
		if v, ok := t.Receiver.(*withValue); ok {
			return r.eInvkWith(t, v), nil
		}
	case *fj.Cast:
		return r.eCastVal(t)
	case *peel:
		if v, ok := t.operand.(*withValue); ok {
			return fj.Reduction{Rule: "E-PeelWith", Result: v.operand}, nil
		}
	}
	return r.Reducer.Contract(ctx, redex)
}

func (r *reducer) eProjWith(t *fj.Select, v *withValue) fj.Reduction {
	x := r.tables.expander(v.by.Class)
	if i := fj.IndexOf(x.fields, t.Field.Text); i >= 0 {
		return fj.Reduction{Rule: "E-ProjWith1", Result: x.defaults[i]}
	}
	return fj.Reduction{Rule: "E-ProjWith2", Result: t.With(v.Parts())}
}

func (r *reducer) eInvkWith(t *fj.Call, v *withValue) fj.Reduction {
	rule, b := r.expanderBody(t.Method.Text, v)
	if b.Method == nil {
		return fj.Reduction{Rule: rule, Result: t.With(append(v.Parts(), t.Args...))}
	}
	return fj.Reduction{Rule: rule, Result: b.Instantiate(v, t.Args), IsCall: true}
}

// expanderBody chooses among the rules for a call of m on v. E-InvkWith3 has no body.
func (r *reducer) expanderBody(m string, v *withValue) (rule string, b body) {
	rule, key := "E-InvkWith2", dispatch{m, r.tables.expander(v.by.Class), fj.ObjectClass()}
	if fj.FindMethod(key.by.methods, m) == nil {
		return "E-InvkWith3", b
	}
	if object, ok := v.operand.(*fj.Object); ok {
		rule, key.class = "E-InvkWith1", object.Class.Type()
	}
	b, known := r.bodies[key]
	if !known {
		b = r.tables.expanderBody(m, key.by, key.class)
		r.bodies[key] = b
	}
	return rule, b
}

func (r *reducer) eCastVal(t *fj.Cast) (fj.Reduction, error) {
	target := t.Target.Type()
	_, layers := unwrap(target)
	if r.tables.IsSubtype(r.runtimeType(t.Operand, len(layers)), target) {
		return fj.Reduction{Rule: r.Names.Cast, Result: t.Operand}, nil
	}
	return fj.Reduction{}, r.FailedCast(r.Names.Cast, t, r.runtimeType(t.Operand, len(layers)+spareLayers), target)
}

// spareLayers is how many more expanders than its target has the message of a failed cast shows exactly.
const spareLayers = 8

// runtimeType returns the type of a value, exact in its outer layers. A run can stack expanders without bound, but
// below those layers a cast asks only for an expander's interfaces, and T-With has seen to it that the value has them.
func (r *reducer) runtimeType(value fj.Term, layers int) fj.Type {
	v, ok := value.(*withValue)
	switch {
	case !ok:
		return value.(*fj.Object).Class.Type()
	case layers == 0:
		return r.tables.expander(v.by.Class).top()
	}
	return expanded{r.runtimeType(v.operand, layers-1), v.by.Class}
}

func (r *reducer) Congruence(t fj.Term, part int) string {
	switch t.(type) {
	case *with:
		return "E-With"
	case *peel:
		return "E-Peel"
	}
	return r.Reducer.Congruence(t, part)
}

// Detail names the body that a call reached, and the rules of mbody that found it.
func (r *reducer) Detail(redex fj.Term) string {
	var b body
	if call, ok := redex.(*fj.Call); ok {
		switch v := call.Receiver.(type) {
		case *fj.Object:
			b = r.tables.classBody(call.Method.Text, v.Class.Type())
		case *withValue:
			_, b = r.expanderBody(call.Method.Text, v)
		}
	}
	if b.Method == nil {
		return ""
	}
	return fmt.Sprintf("runs %s.%s, by %s", b.in, b.Text, strings.Join(b.rules, ", "))
}
