package body

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

func (e *env) throw(s *syntax.Throw) typed.Stmt {
	x := e.value(s.X)
	if e.isThrowable(x.Type(), s.Span()) {
		e.throws(x.Type())
	}
	return &typed.Throw{Step: step(s.Span()), X: x}
}

func (e *env) isThrowable(t types.Type, at diag.Span) bool {
	throwable := e.u.Lang("Throwable").Raw()
	if e.u.IsSubtype(t, throwable) {
		return t != types.Invalid
	}
	if e.faults++; !e.incomplete(t) {
		e.reportMismatch(&mismatch{at: at, found: t, want: throwable})
	}
	return false
}

// tryStmt checks a try statement (JLS 14.20).
func (e *env) tryStmt(s *syntax.Try) typed.Stmt {
	result := &typed.Try{Step: step(s.Span())}
	before := len(e.code.thrown)
	inner := e.nested()
	for _, r := range s.Resources {
		result.Resources = append(result.Resources, inner.resource(r))
	}
	result.Body = inner.block(s.Body)
	escaping := slices.Clone(e.code.thrown[before:])
	e.code.thrown = e.code.thrown[:before]
	for _, c := range s.Catches {
		handler := e.catch(c)
		result.Catches = append(result.Catches, handler)
		escaping = slices.DeleteFunc(escaping, func(t types.Type) bool { return e.u.IsSubtypeOfAny(t, handler.Types) })
	}
	e.throws(escaping...)
	if s.Finally != nil {
		result.Finally = e.block(s.Finally)
	}
	return result
}

func (e *env) resource(n syntax.Node) typed.TryResource {
	var r typed.TryResource
	if d, ok := n.(*syntax.LocalDecl); ok {
		declared := e.declareVariable(d.Modifiers, d.Vars[0], typed.Resource)
		r = typed.TryResource{Local: declared.Local, Init: declared.Init, Declared: true}
	} else {
		r.Init = e.value(n.(syntax.Expr))
		r.Local = &typed.Local{Name: "resource", Type: r.Init.Type(), Kind: typed.Resource, Span: n.Span()}
		if f, ok := withoutErasureCast(r.Init).(*typed.FieldRef); ok && !f.Field.Flags.Has(types.Final) {
			e.errorf(codeNotAssignable, n.Span(), "the field %s must be final to be used as a resource", f.Field.Name)
		}
	}
	r.Local.Final = true
	t, at := r.Local.Type, r.Local.Span
	switch {
	case t == types.Invalid || e.incomplete(t):
		e.faults++
	case !e.u.IsSubtype(t, e.u.Lang("AutoCloseable").Raw()):
		e.errorf(codeTypeMismatch, at, "a resource must be AutoCloseable, and %s is not", t)
	default:
		closed := e.useLocal(level{}, r.Local, at, reading)
		r.Close, _ = e.callMethod(e.methodRequest(closed.Type(), "close", at, at), receiver{value: closed}).alone().(*typed.Call)
	}
	return r
}

func (e *env) catch(c *syntax.Catch) typed.Catch {
	handler := typed.Catch{At: typed.At{Where: c.Span()}}
	for _, written := range c.Types {
		t := e.typ(written)
		if _, isVar := t.(*types.TypeVar); isVar {
			e.errorf(codeErasedType, written.Span(), "cannot catch %s, as type variables are erased", t)
		} else if e.isThrowable(t, written.Span()) {
			handler.Types, handler.Spans = append(handler.Types, t), append(handler.Spans, written.Span())
		}
	}
	for i, t := range handler.Types {
		for j, other := range handler.Types {
			if i != j && e.u.IsSubtype(t, other) && (i > j || !types.Identical(t, other)) {
				e.errorf(codeRedundantCatch, handler.Spans[i], "%s is already covered by %s in the same catch", t, other)
				break
			}
		}
	}
	t := types.Type(types.Invalid)
	if len(handler.Types) == len(c.Types) && len(c.Types) > 0 {
		t = e.u.Lub(handler.Types...)
	}
	inner := e.nested()
	handler.Param = inner.declare(c.Name, c.Modifiers, t, typed.CatchParameter)
	handler.Param.Final = handler.Param.Final || len(c.Types) > 1
	handler.Body = inner.block(c.Body)
	return handler
}
