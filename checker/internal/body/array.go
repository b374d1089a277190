package body

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// index checks an array access (JLS 15.10.3).
func (e *env) index(x *syntax.Index) typed.Expr {
	array, index := e.value(x.X), e.exprAs(x.Index, types.Int)
	at := e.mark(x, x.Open)
	if t, ok := e.u.UpperBound(array.Type()).(*types.Array); ok {
		return &typed.Index{Value: value(at, t.Elem), X: array, Index: index}
	}
	if !types.IsInvalid(array.Type()) {
		d := e.errorf(codeBadOperand, at, "only an array can be indexed, and this is %s", array.Type())
		if types.IsString(array.Type()) {
			d.Helpf("use charAt(…)")
		}
	}
	return e.bad(at)
}

// newArray checks an array creation (JLS 15.10.1).
func (e *env) newArray(x *syntax.NewArray) typed.Expr {
	t := e.typ(x.Type)
	if x.Init != nil {
		return e.arrayInit(x.Init, t)
	}
	created := &typed.NewArray{Value: value(x.Span(), t)}
	for _, length := range x.Lengths {
		created.Dims = append(created.Dims, e.exprAs(length, types.Int))
	}
	e.requireReifiable(t, x.Span())
	return created
}

// arrayInit checks `{a, b}` as a value of type t (JLS 10.6).
func (e *env) arrayInit(x *syntax.ArrayInit, t types.Type) typed.Expr {
	elem := types.Type(types.Invalid)
	if array, ok := t.(*types.Array); ok {
		elem = array.Elem
		e.requireReifiable(t, x.Span())
	} else if !types.IsInvalid(t) {
		e.errorf(codeTypeMismatch, x.Span(), "expected %s, found an array initialiser", t)
	}
	created := &typed.NewArray{Value: value(x.Span(), t), Elems: make([]typed.Expr, len(x.Elems))}
	for i, element := range x.Elems {
		created.Elems[i] = e.exprAs(element, elem)
	}
	return created
}

func (e *env) requireReifiable(t types.Type, at diag.Span) {
	if types.IsInvalid(t) {
		e.faults++
	} else if !types.IsReifiable(t) {
		e.errorf(codeErasedType, at, "cannot create an array of type %s, as its element type is erased", t).
			Helpf("create it as %s and cast it, or use a List", types.Erase(t))
	}
}

// innermost returns t without its array dimensions.
func innermost(t types.Type) types.Type {
	for {
		array, ok := t.(*types.Array)
		if !ok {
			return t
		}
		t = array.Elem
	}
}
