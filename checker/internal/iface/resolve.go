package iface

import (
	"fmt"
	"math"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/jlang"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A resolver turns the notation into types and members. Written and stored interfaces differ only in how they find a
// class and in what they make of a fault.
type resolver struct {
	universe  *types.Universe
	variables []variable                               // innermost last
	find      func(*syntax.ClassType) *types.Class     // ignores type arguments; nil once it has reported why
	fault     func(span diag.Span, description string) // a type that is not well formed
}

// A variable is a type variable under the name that an entry gives it.
type variable struct {
	name string
	*types.TypeVar
}

var primitives = [...]types.Basic{
	syntax.Boolean: types.Boolean, syntax.Byte: types.Byte, syntax.Short: types.Short, syntax.Char: types.Char,
	syntax.Int: types.Int, syntax.Long: types.Long, syntax.Float: types.Float, syntax.Double: types.Double,
	syntax.Void: types.Void,
}

func newTypeVars(params []*syntax.TypeParam) []*types.TypeVar {
	return mapped(params, func(p *syntax.TypeParam) *types.TypeVar { return &types.TypeVar{Name: p.Name.Text} })
}

// with returns a resolver in which the names of params mean vars.
func (r resolver) with(params []*syntax.TypeParam, vars []*types.TypeVar) resolver {
	r.variables = slices.Clip(r.variables)
	for i, p := range params {
		r.variables = append(r.variables, variable{p.Name.Text, vars[i]})
	}
	return r
}

func (r resolver) invalid(n syntax.Node, format string, args ...any) types.Type {
	r.fault(n.Span(), fmt.Sprintf(format, args...))
	return types.Invalid
}

// result resolves a type that may be void.
func (r resolver) result(t syntax.Type) types.Type {
	if p, ok := t.(*syntax.PrimitiveType); ok {
		return primitives[p.Kind]
	}
	return r.typ(t)
}

func (r resolver) typ(t syntax.Type) types.Type {
	switch t := t.(type) {
	case *syntax.PrimitiveType:
		if t.Kind == syntax.Void {
			return r.invalid(t, "void can only be the result of a method")
		}
		return primitives[t.Kind]
	case *syntax.ArrayType:
		return arrayOf(r.typ(t.Elem))
	case *syntax.ClassType:
		return r.classType(t)
	}
	return types.Invalid // the parser has reported it
}

func arrayOf(elem types.Type) types.Type {
	if elem == types.Invalid {
		return elem
	}
	return &types.Array{Elem: elem}
}

func (r resolver) reference(t syntax.Type) types.Type {
	resolved := r.typ(t)
	if types.IsPrimitive(resolved) {
		return r.invalid(t, "expected a reference type, found %s", resolved)
	}
	return resolved
}

func (r resolver) argument(t syntax.Type) types.Type {
	w, ok := t.(*syntax.WildcardType)
	switch {
	case !ok:
		return r.reference(t)
	case w.Bound == nil:
		return &types.Wildcard{}
	case w.Super:
		return &types.Wildcard{Super: r.reference(w.Bound)}
	}
	return &types.Wildcard{Extends: r.reference(w.Bound)}
}

func (r resolver) classType(t *syntax.ClassType) types.Type {
	if first := t.Parts[0]; len(t.Parts) == 1 && len(first.Args) == 0 && t.Major == nil && t.Origin.Text == "" {
		for _, v := range slices.Backward(r.variables) {
			if v.name == first.Name.Text {
				return v.TypeVar
			}
		}
	}
	if c := r.find(t); c != nil {
		return r.instantiate(c, t.Parts, t)
	}
	return types.Invalid
}

// instantiate gives c the type arguments of the last part, and its enclosing classes those of the parts before.
func (r resolver) instantiate(c *types.Class, parts []syntax.TypePart, whole syntax.Node) types.Type {
	last := len(parts) - 1
	named := &types.Named{Class: c, Args: mapped(parts[last].Args, r.argument)}
	if n := len(named.Args); n > 0 && n != len(c.TypeParams) {
		return r.invalid(whole, "%s has %d type parameters, but %d type arguments are given", c.Raw(), len(c.TypeParams), n)
	}
	if c.IsInner() && last > 0 {
		outer, ok := r.instantiate(c.Enclosing, parts[:last], whole).(*types.Named)
		if !ok {
			return types.Invalid
		}
		if outer != c.Enclosing.Raw() {
			named.Outer = outer
		}
	}
	if len(named.Args) == 0 && named.Outer == nil {
		return c.Raw()
	}
	return named
}

// bound resolves the bounds of one type parameter.
func (r resolver) bound(p *syntax.TypeParam) types.Type {
	bounds := mapped(p.Bounds, r.reference)
	switch {
	case len(bounds) == 0:
		return r.universe.Object()
	case slices.Contains(bounds, types.Type(types.Invalid)):
		return types.Invalid
	case len(bounds) == 1:
		return bounds[0]
	}
	for i, b := range bounds {
		if _, ok := b.(*types.Named); !ok {
			return r.invalid(p.Bounds[i], "one of several bounds must be a class or an interface, found %s", b)
		}
	}
	return &types.Intersection{Types: bounds}
}

// setBounds gives vars the bounds of params. It cuts a cycle such as <T extends U, U extends T>.
func (r resolver) setBounds(params []*syntax.TypeParam, vars []*types.TypeVar) {
	for i, p := range params {
		upper := r.bound(p)
		for v, ok := upper.(*types.TypeVar); ok; v, ok = v.Upper.(*types.TypeVar) {
			if v == vars[i] {
				upper = r.invalid(p, "the type parameter %s is its own bound", p.Name.Text)
				break
			}
		}
		vars[i].Upper = upper
	}
}

func (r resolver) field(e *syntax.FieldEntry, owner *types.Class) *types.Field {
	f := &types.Field{Owner: owner, Name: e.Name.Text, Type: r.typ(e.Type), Flags: flagsOf(e.Flags) | impliedOnField(owner)}
	if e.Value == nil || f.Type == types.Invalid {
		return f
	}
	if value := constant(e.Value, f.Type); value != nil {
		f.Value = func() types.Constant { return value }
	} else {
		r.invalid(e.Value, "expected a constant of type %s, found %s", f.Type, syntax.Format(e.Value))
	}
	return f
}

// constant returns the value of a literal as a t, or nil if it is not one.
func constant(lit *syntax.Literal, t types.Type) types.Constant {
	switch lit.Kind {
	case syntax.BoolLit:
		if t == types.Boolean {
			return types.BoolConst(lit.Int != 0)
		}
	case syntax.StringLit:
		if types.IsString(t) {
			return types.StringConst(jlang.FromUnits(lit.Units))
		}
	case syntax.CharLit, syntax.IntLit, syntax.LongLit:
		if fits(lit.Int, t) {
			return types.IntConst(lit.Int)
		}
		return floating(float64(lit.Int), t)
	case syntax.FloatLit, syntax.DoubleLit:
		return floating(lit.Float, t)
	}
	return nil
}

func floating(v float64, t types.Type) types.Constant {
	switch t {
	case types.Float:
		return types.FloatConst(float32(v))
	case types.Double:
		return types.FloatConst(v)
	}
	return nil
}

func fits(v int64, t types.Type) bool {
	switch t {
	case types.Byte:
		return v == int64(int8(v))
	case types.Short:
		return v == int64(int16(v))
	case types.Char:
		return v >= 0 && v <= math.MaxUint16
	case types.Int:
		return v == int64(int32(v))
	}
	return t == types.Long
}

// method resolves an entry. The result of a constructor is what the entry says; the caller makes it Void.
func (r resolver) method(e *syntax.MethodEntry, owner *types.Class) *types.Method {
	m := &types.Method{Owner: owner, Name: e.Name.Text, Flags: flagsOf(e.Flags), TypeParams: newTypeVars(e.TypeParams)}
	m.Flags |= impliedOnMethod(owner, m.Flags)
	if e.IsConstructor() {
		m.Name = types.ConstructorName
	}
	r = r.with(e.TypeParams, m.TypeParams)
	r.setBounds(e.TypeParams, m.TypeParams)
	m.Params, m.Result, m.Throws = mapped(e.Params, r.typ), r.result(e.Result), mapped(e.Throws, r.reference)
	if last := len(m.Params) - 1; e.Varargs && last >= 0 {
		m.Flags |= types.Varargs
		m.Params[last] = &types.Array{Elem: m.Params[last]}
	}
	return m
}

func (r resolver) component(p *syntax.Param, owner *types.Class) *types.Field {
	t := r.typ(p.Type)
	if p.Varargs {
		t = arrayOf(t)
	}
	return &types.Field{Owner: owner, Name: p.Name.Text, Flags: types.Private | types.Final | types.Implicit, Type: t}
}
