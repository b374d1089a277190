package emit

import (
	"math"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/internal/java/jlang"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

var operators = [...]string{
	typed.Add: "+", typed.Sub: "-", typed.Mul: "*", typed.Div: "/", typed.Rem: "%",
	typed.Shl: "<<", typed.Shr: ">>", typed.Ushr: ">>>", typed.And: "&", typed.Or: "|", typed.Xor: "^",
	typed.Eq: "==", typed.Ne: "!=", typed.Lt: "<", typed.Le: "<=", typed.Gt: ">", typed.Ge: ">=",
	typed.AndAlso: "&&", typed.OrElse: "||", typed.Neg: "-", typed.Complement: "~", typed.Not: "!",
}

// javaType returns an erased type that javac knows x to have.
func (p *printer) javaType(x typed.Expr) types.Type {
	switch x := x.(type) {
	case *typed.LocalRef:
		return p.locals[x.Local].typ
	case *typed.Current:
		return p.current.typ
	case *typed.Call:
		return p.erase(p.link(x.Method).Result)
	case *typed.FieldRef:
		return p.erase(p.linkField(x.Field).Type)
	case *typed.Assign:
		return p.javaType(x.Target)
	case *typed.Update:
		return p.javaType(x.Target)
	case *typed.This, *typed.New:
		return types.Erase(x.Type())
	case *typed.Const:
		if x.Constant == nil {
			return types.Null
		}
	}
	return p.erase(x.Type())
}

// as writes x with exactly the erasure of t for its type. It adds no parentheses round the whole, since javac would
// then check an argument twice at each level of nesting.
func (p *printer) as(x typed.Expr, t types.Type) {
	have, want := p.javaType(x), p.erase(t)
	if sameErasure(have, want) && isExact(x, want) {
		p.expr(x)
		return
	}
	p.write("(", p.typeName(want), ") ")
	if types.IsReference(have) && types.IsReference(want) && !p.isSubtype(have, want) && !p.isSubtype(want, have) {
		p.write("(java.lang.Object) ") // javac refuses a cast that it can prove to fail
	}
	p.operand(x)
}

// operandAs is as, for an operand.
func (p *printer) operandAs(x typed.Expr, t types.Type) {
	p.write("(")
	p.as(x, t)
	p.write(")")
}

// isExact reports whether javac cannot know more of x than its erased type t, such as type arguments.
func isExact(x typed.Expr, t types.Type) bool {
	switch x.(type) {
	case *typed.LocalRef, *typed.This, *typed.New, *typed.NewArray, *typed.Convert:
		return true
	case *typed.Call, *typed.Conditional, *typed.SwitchExpr:
		return false // as an argument, javac would try it against each overload
	}
	return types.IsPrimitive(t) || types.IsString(t)
}

// operand writes x so that it binds as tightly as a name.
func (p *printer) operand(x typed.Expr) {
	switch x := x.(type) {
	case *typed.Const, *typed.LocalRef, *typed.This, *typed.FieldRef, *typed.Index, *typed.Length, *typed.Call, *typed.Current:
		p.expr(x)
	default:
		p.write("(")
		p.expr(x)
		p.write(")")
	}
}

func (p *printer) expr(x typed.Expr) {
	switch x := x.(type) {
	case *typed.Const:
		p.write(literal(x.Constant, x.Type()))
	case *typed.LocalRef:
		p.at(x.Span())
		p.write(p.locals[x.Local].name)
	case *typed.Current:
		p.write(p.current.name)
	case *typed.This:
		p.write(p.enclosing(x.Class), "this")
	case *typed.FieldRef:
		p.fieldRef(x)
	case *typed.Index:
		p.operandAs(x.X, x.X.Type())
		p.at(x.Span())
		p.write("[")
		p.expr(x.Index)
		p.write("]")
	case *typed.Length:
		p.operandAs(x.X, x.X.Type())
		p.write(".length")
	case *typed.CloneArray:
		p.operandAs(x.X, x.X.Type())
		p.write(".clone()")
	case *typed.Call:
		p.call(x)
	case *typed.New:
		p.create(x)
	case *typed.NewArray:
		p.newArray(x)
	case *typed.Lambda:
		p.lambda(x)
	case *typed.ClassLiteral:
		p.write(p.typeName(x.Of), ".class")
	case *typed.SwitchExpr:
		p.cases(&x.Cases)
	default:
		p.operation(x)
	}
}

func (p *printer) operation(x typed.Expr) {
	switch x := x.(type) {
	case *typed.Unary:
		p.write(operators[x.Op])
		p.operand(x.X)
	case *typed.Binary:
		p.side(x.X)
		p.at(x.Span())
		p.write(" ", operators[x.Op], " ")
		p.side(x.Y)
	case *typed.Concat:
		p.concat(x.Parts)
	case *typed.Assign:
		p.assign(x)
	case *typed.Update:
		p.update(x)
	case *typed.Convert:
		p.convert(x)
	case *typed.InstanceOf:
		p.operandAs(x.X, p.universe.Object())
		p.write(" instanceof ", p.typeName(x.Tested))
		if x.Binding != nil {
			p.write(" ", p.bind(x.Binding, x.Tested))
		}
	case *typed.Conditional:
		p.operand(x.Cond)
		p.write(" ? ")
		p.operandAs(x.Then, x.Type())
		p.write(" : ")
		p.operandAs(x.Else, x.Type())
	default:
		p.unexpected(x)
	}
}

// side writes an operand of a binary operator. References are compared as Objects.
func (p *printer) side(x typed.Expr) {
	if types.IsReference(x.Type()) {
		p.operandAs(x, p.universe.Object())
	} else {
		p.operand(x)
	}
}

// concat turns each object into text at once, which the javac of JDK 17 would put off until all are evaluated.
func (p *printer) concat(parts []typed.Expr) {
	p.write(`""`)
	for _, part := range parts {
		p.write(" + ")
		if t := p.javaType(part); types.IsPrimitive(t) || types.IsString(t) {
			p.operand(part)
			continue
		}
		p.write(p.qualifier(p.universe.StringType().Class, true), "valueOf(")
		p.as(part, p.universe.Object())
		p.write(")")
	}
}

func (p *printer) convert(x *typed.Convert) {
	switch x.Kind {
	case typed.Numeric, typed.Box:
		p.write("(", p.typeName(x.Type()), ") ")
		p.operandAs(x.X, x.X.Type())
	case typed.Unbox:
		p.write("(", p.typeName(x.Type()), ") ")
		if call := p.primitiveHandleCall(x); call != nil {
			p.expr(call)
		} else {
			p.operandAs(x.X, p.universe.Boxed(x.Type()))
		}
	default:
		if all, ok := x.Type().(*types.Intersection); ok && x.Kind == typed.Downcast {
			p.write("(", p.typeName(all), ") (", p.typeNames(all.Types, " & "), ") ")
			p.operandAs(x.X, p.universe.Object())
			return
		}
		p.as(x.X, x.Type())
	}
}

func (p *printer) newArray(x *typed.NewArray) {
	array := p.erase(x.Type()).(*types.Array)
	name := p.typeName(array)
	p.at(x.Span())
	if len(x.Dims) == 0 {
		p.write("new ", name, " {")
		p.commas(len(x.Elems), func(i int) { p.as(x.Elems[i], array.Elem) })
		p.write("}")
		return
	}
	p.write("new ", strings.TrimRight(name, "[]"))
	for _, size := range x.Dims {
		p.write("[")
		p.expr(size)
		p.write("]")
	}
	p.write(strings.Repeat("[]", strings.Count(name, "[]")-len(x.Dims)))
}

// effect writes x as a statement expression.
func (p *printer) effect(x typed.Expr) {
	switch x := x.(type) {
	case *typed.Convert:
		if x.Kind == typed.Erasure {
			p.effect(x.X)
			return
		}
	case *typed.Assign:
		if p.fieldOutOfReach(x.Target) == nil {
			p.at(x.Target.Span())
			p.assign(x)
			return
		}
	case *typed.Call:
		p.invoke(x)
		return
	case *typed.New:
		p.expr(x)
		return
	case *typed.Update:
		if p.compound(x) {
			return
		}
	}
	p.write(runtimeClass, ".drop(")
	p.expr(x)
	p.write(")")
}

// compound writes an update with Java's own operator, if its target is a primitive or a String.
func (p *printer) compound(x *typed.Update) bool {
	if p.fieldOutOfReach(x.Target) != nil {
		return false
	}
	value := x.X
	if narrowed, ok := value.(*typed.Convert); ok {
		value = narrowed.X
	}
	t := p.javaType(x.Target)
	if text, ok := value.(*typed.Concat); ok && types.IsString(t) {
		p.expr(x.Target)
		p.write(" += ")
		p.concat(text.Parts[1:])
		return true
	}
	operation, ok := value.(*typed.Binary)
	if !ok || !types.IsPrimitive(t) {
		return false
	}
	p.expr(x.Target)
	p.at(x.Span())
	if op := operators[operation.Op]; x.Postfix {
		p.write(op, op)
	} else {
		p.write(" ", op, "= ")
		p.operand(operation.Y)
	}
	return true
}

// update spells out the steps for any other target, whose erased type may not allow the operator.
func (p *printer) update(x *typed.Update) {
	if p.compound(x) {
		return
	}
	hold := func(operand typed.Expr) typed.Expr {
		if _, ok := operand.(*typed.This); ok || operand == nil {
			return operand
		}
		l := &typed.Local{Name: "held", Type: operand.Type()}
		if ref, ok := operand.(*typed.LocalRef); ok && !p.isSubtype(p.erase(l.Type), p.javaType(ref)) {
			return operand // it has an anonymous type, which a copy would lose
		}
		p.stmt(&typed.Declare{Local: p.temporary(l), Init: operand})
		return &typed.LocalRef{Value: typed.Value{T: l.Type}, Local: l}
	}
	p.statementsAsValue(func() {
		target := x.Target
		switch place := target.(type) {
		case *typed.FieldRef:
			target = &typed.FieldRef{Value: place.Value, X: hold(place.X), Field: place.Field}
		case *typed.Index:
			target = &typed.Index{Value: place.Value, X: hold(place.X), Index: hold(place.Index)}
		}
		old := &typed.Local{Name: "old", Type: p.javaType(target)}
		p.stmt(&typed.Declare{Local: p.temporary(old), Init: target})
		defer func(outer variable) { p.current = outer }(p.current)
		p.current = p.locals[old]
		var result typed.Expr = &typed.Assign{Target: target, X: x.X}
		if x.Postfix {
			p.stmt(&typed.ExprStmt{X: result})
			result = &typed.Current{}
		}
		p.yield(result, old.Type)
	})
}

// literal returns a constant as an operand of type t.
func literal(value types.Constant, t types.Type) string {
	switch v := value.(type) {
	case types.BoolConst:
		return strconv.FormatBool(bool(v))
	case types.StringConst:
		return jlang.QuoteString(string(v))
	case types.IntConst:
		switch text := strconv.FormatInt(int64(v), 10); {
		case t == types.Long:
			return "(" + text + "L)"
		case t != types.Int:
			return "((" + t.String() + ") " + text + ")"
		case v < 0:
			return "(" + text + ")"
		default:
			return text
		}
	case types.FloatConst:
		suffix, bits := "d", 64
		if t == types.Float {
			suffix, bits = "f", 32
		}
		switch f := float64(v); {
		case math.IsNaN(f):
			return "(0" + suffix + " / 0)"
		case math.IsInf(f, 0):
			return "(" + strconv.Itoa(int(math.Copysign(1, f))) + suffix + " / 0)"
		default:
			return "(" + strconv.FormatFloat(f, 'g', -1, bits) + suffix + ")"
		}
	}
	return "null"
}
