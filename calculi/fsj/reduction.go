package fsj

import (
	"context"
	"fmt"
	"strings"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A reducer applies the reduction rules for one evaluation.
type reducer struct {
	*fj.Reducer
	*world
	locked bool // it holds the world's lock
	shapes map[fj.ClassName]*shape

	// What the last step did, for a trace.
	chosen *member
	passed []Attempt
}

func newReducer(w *world) *reducer {
	return &reducer{world: w, shapes: map[fj.ClassName]*shape{}, Reducer: fj.NewReducer(w.scope, fj.ReductionNames{
		Cast: "R-Cast", InField: "RC-Fd", InReceiver: "RC-Invk-Recv", InArg: "RC-Invk-Arg", InNew: "RC-New", InCast: "RC-Cast",
		Step: "R-", Context: "RC-",
	})}
}

func (r *reducer) Contract(ctx context.Context, redex fj.Term) (fj.Reduction, error) {
	r.chosen, r.passed = nil, nil
	switch t := redex.(type) {
	case *fj.Select:
		return r.rFd(ctx, t)
	case *set:
		return r.rSet(ctx, t)
	case *fj.New:
		v, err := r.allocate(ctx, t.Pos, classOf(t.Class.Type()), t.Args, &survey{})
		return fj.Reduction{Rule: "R-New", Result: v}, err
	case *fj.Cast:
		return r.rCast(ctx, t)
	case *fj.Call:
		if g, ok := t.Receiver.(*group); ok {
			return r.rInvkP(ctx, t, g)
		}
		return r.rInvkS(ctx, t)
	case *fj.Let:
		return fj.Reduction{Rule: "R-Let", Result: t.Contractum()}, nil
	case *lookup:
		g, err := r.gather(ctx, t.Pos, plural{pool, t.class.Class}, &survey{})
		return fj.Reduction{Rule: "R-Lookup", Result: g}, err
	case *refine:
		return r.start(ctx, t)
	case *walk:
		return r.advance(ctx, t)
	case *publish:
		r.publish(t.serviceDecl, t.value.(reference))
		return fj.Reduction{Rule: "R-Service", Result: t.rest}, nil
	}
	return r.Reducer.Contract(ctx, redex)
}

func (r *reducer) rFd(ctx context.Context, t *fj.Select) (fj.Reduction, error) {
	slot, err := r.slot(ctx, "R-Fd", t.Receiver, t.Field.Name)
	if err != nil {
		return fj.Reduction{}, err
	}
	return fj.Reduction{Rule: "R-Fd", Result: *slot}, nil
}

func (r *reducer) rSet(ctx context.Context, t *set) (fj.Reduction, error) {
	slot, err := r.slot(ctx, "R-Set", t.target, t.field)
	if err != nil {
		return fj.Reduction{}, err
	}
	*slot = share(t.value.(fj.Value))
	return fj.Reduction{Rule: "R-Set", Result: t.next}, nil
}

// slot returns a field of a singleton, ready to be read or written.
func (r *reducer) slot(ctx context.Context, rule string, receiver fj.Term, field fj.Name) (*fj.Value, error) {
	if remote, ok := receiver.(*proxy); ok {
		return nil, field.Errorf(codeRemoteField, "the field %s cannot be reached: %s is in another program (%s)", field.Text, remote.Service, rule).
			Helpf("give %s a method that uses the field, and call that", remote.class)
	}
	v := receiver.(*object)
	return &v.fields[r.FieldIndex(field.Text, v.class.name)], r.guard(ctx, field.Text)
}

func (r *reducer) shapeOf(class fj.ClassName) *shape {
	if r.shapes[class] == nil {
		r.shapes[class] = &shape{class, r.ClassFields(class)}
	}
	return r.shapes[class]
}

// allocate is R-New.
func (r *reducer) allocate(ctx context.Context, at fj.Pos, class fj.ClassName, args []fj.Term, imports *survey) (*object, error) {
	v := &object{entry: entry{at}, class: r.shapeOf(class)}
	v.fields = make([]fj.Value, len(v.class.fields))
	for i, f := range v.class.fields {
		typ, filled := f.Type.Type().(plural)
		if !filled {
			v.fields[i], args = args[0].(fj.Value), args[1:]
			continue
		}
		g, err := r.gather(ctx, at, typ, imports)
		if err != nil {
			return nil, err
		}
		v.fields[i] = share(g)
	}
	return v, nil
}

func (r *reducer) rCast(ctx context.Context, t *fj.Cast) (fj.Reduction, error) {
	found := typeOfValue(t.Operand)
	if !subtype(r.Scope, found, t.Target.Type()) {
		if err := r.lock(ctx); err != nil { // the message shows the operand's fields
			return fj.Reduction{}, err
		}
	}
	return r.Cast(t, found)
}

func (r *reducer) Congruence(t fj.Term, part int) string {
	switch t := t.(type) {
	case *fj.Let:
		return "RC-Let"
	case *set:
		return [...]string{"RC-Set-L", "RC-Set-R"}[part]
	case *refine:
		return t.op.choose("RC-Where-Recv", "RC-Order-Recv")
	case *walk:
		return t.op.choose("RC-Where-Arg", "RC-Order-Arg")
	case *publish:
		return "RC-Service"
	}
	return r.Reducer.Congruence(t, part)
}

// Detail says which member a step chose, which it passed over, and whose method runs.
func (r *reducer) Detail(redex fj.Term) string {
	details := fj.Map(r.passed, func(a Attempt) string { return "passes over " + a.String() })
	if r.chosen != nil {
		details = append(details, "takes "+r.chosen.String())
	}
	if call, ok := redex.(*fj.Call); ok {
		receiver := call.Receiver
		if r.chosen != nil {
			receiver = r.chosen.value
		}
		if v, ok := receiver.(*object); ok {
			_, owner := r.ClassMethod(call.Method.Text, v.class.name)
			details = append(details, fmt.Sprintf("runs %s.%s", owner.Self(), call.Method.Text))
		}
	}
	return strings.Join(details, "; ")
}
