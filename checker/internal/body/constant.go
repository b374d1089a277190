package body

import (
	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// Constant returns the value of a constant variable (JLS 4.12.4), or nil. It is a decl.ConstantFunc.
// Outside the Java library, the first calls for one release must not be concurrent: see EvaluateConstants.
func (c *Checker) Constant(d *decl.Class, f *types.Field) types.Constant {
	field := d.Field(f)
	if field == nil {
		return nil
	}
	if known := field.Evaluated.Load(); known != nil {
		return *known
	}
	return c.newRun(d.Source, nil).class(d).constant(field)
}

// EvaluateConstants evaluates the constants of a class, after which any goroutine may read them.
func (c *Checker) EvaluateConstants(d *decl.Class) {
	for _, f := range d.Fields {
		f.Symbol.Constant()
	}
}

func (k *class) constant(f *decl.Field) types.Constant {
	if f.Var == nil || f.Var.Init == nil {
		return nil
	}
	if known := f.Evaluated.Load(); known != nil {
		return *known
	}
	// A field that depends on itself is not constant. The Java library has no such field, and there another goroutine
	// could take the mark for the answer.
	if !k.sym.ID.Release.IsJDK() {
		f.Evaluated.Store(new(types.Constant))
	}
	var result types.Constant
	if mayBeConstant(f.Var.Init) {
		e := k.enter(f.Scope, f.Symbol.Flags.Has(types.Static))
		e.run = k.newRun(k.source, new(diag.List)) // errors are reported with the initialisers
		result = constantOf(e.exprAs(f.Var.Init, f.Symbol.Type))
	}
	f.Evaluated.Store(&result)
	return result
}

// mayBeConstant reports whether x has the form of a constant expression (JLS 15.29).
func mayBeConstant(x syntax.Expr) bool {
	switch x := x.(type) {
	case *syntax.Literal, *syntax.Ident:
		return true
	case *syntax.Select:
		return isName(x.X)
	case *syntax.Paren:
		return mayBeConstant(x.X)
	case *syntax.Cast:
		return mayBeConstant(x.X)
	case *syntax.Unary:
		return x.Op < syntax.PreInc && mayBeConstant(x.X)
	case *syntax.Binary:
		return mayBeConstant(x.Y) && mayBeConstant(x.X)
	case *syntax.Conditional:
		return mayBeConstant(x.Cond) && mayBeConstant(x.Then) && mayBeConstant(x.Else)
	}
	return false
}
