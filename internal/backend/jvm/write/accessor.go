package write

import (
	"fmt"
	"maps"
	"slices"

	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// The last two digits of an accessor's name.
const (
	accessPlain, accessSuper, accessAssign = 0, 1, 2
	accessIncrement, accessDecrement       = 4, 6
	accessPostfix                          = 4  // added to those two
	accessOperator                         = 12 // plus twice the distance of the instruction from iadd
	accessConcat                           = 84
)

// An accessor is made from a use, whose operands become its parameters.
type accessor struct {
	host   *class
	at     typed.At
	method *types.Method
	params []*typed.Local
	call   *typed.Call
}

// lend gives k an accessor that does x, unless it has one, and notes the call that takes the place of x.
func (k *class) lend(x typed.Expr) *types.Method {
	a := accessor{host: k, at: typed.At{Where: k.declared.Class.Span}}
	a.method = &types.Method{Owner: k.sym, Flags: types.Public | types.Static}
	a.call = &typed.Call{Value: typed.Value{At: typed.At{Where: x.Span()}}, Kind: typed.StaticCall, Method: a.method}
	inner, code := a.take(x)
	number := k.ledger.number(borrowedBy(x))
	a.method.Name, a.call.T = fmt.Sprintf("access$%d%02d", number, code), a.method.Result
	k.owe(number, code, func() { k.writeAccessor(a.body(inner)) })
	k.ledger.calls[x] = a.call
	switch x.(type) {
	case *typed.Assign, *typed.Update:
		if k.NeedsCast(a.call.T, x.Type()) {
			k.ledger.calls[x] = &typed.Convert{Value: typed.Value{At: a.call.At, T: x.Type()}, Kind: typed.Erasure, X: a.call}
		}
	}
	return a.method
}

func borrowedBy(use typed.Expr) borrowed {
	member := use
	switch x := use.(type) {
	case *typed.Assign:
		member = x.Target
	case *typed.Update:
		member = x.Target
	case *typed.Call:
		if x.Method.Flags.Has(types.Private) {
			return borrowed{method: x.Method}
		}
	}
	if x, ok := member.(*typed.FieldRef); ok && x.Field.Flags.Has(types.Private) {
		return borrowed{field: x.Field}
	}
	return borrowed{use: use}
}

func (a *accessor) body(x typed.Expr) *typed.Body {
	var s typed.Stmt = &typed.Return{Step: typed.Step{At: a.at}, X: x}
	if a.method.Result == types.Void {
		s = &typed.ExprStmt{Step: typed.Step{At: a.at}, X: x}
	}
	return &typed.Body{Method: a.method, Params: a.params, Block: &typed.Block{Stmts: []typed.Stmt{s}, Close: a.at.Where}}
}

func (a *accessor) value(t types.Type) typed.Value { return typed.Value{At: a.at, T: types.Erase(t)} }

// pass makes x an argument, and returns what stands for it in the accessor.
func (a *accessor) pass(x typed.Expr, t types.Type) typed.Expr {
	local := &typed.Local{Name: fmt.Sprint("x", len(a.params)), Type: types.Erase(t), Kind: typed.Parameter}
	a.params, a.method.Params, a.call.Args = append(a.params, local), append(a.method.Params, local.Type), append(a.call.Args, x)
	return &typed.LocalRef{Value: a.value(t), Local: local}
}

func (a *accessor) receiver(x typed.Expr, flags types.Flags) typed.Expr {
	if flags.Has(types.Static) {
		a.call.Receiver = x // for its effects
		return nil
	}
	return a.pass(x, a.host.sym.Raw())
}

// take returns x as the accessor does it, and the last digits of the accessor's name.
func (a *accessor) take(x typed.Expr) (typed.Expr, int) {
	switch x := x.(type) {
	case *typed.Assign:
		target := a.field(x.Target)
		return &typed.Assign{Value: target.Value, Target: target, X: a.pass(x.X, target.T)}, accessAssign
	case *typed.Update:
		target := a.field(x.Target)
		value, code := a.operation(x, x.X)
		return &typed.Update{Value: target.Value, Target: target, X: value, Postfix: x.Postfix}, code
	case *typed.Call:
		m := x.Method
		call := &typed.Call{Value: a.value(m.Result), Kind: x.Kind, Receiver: a.receiver(x.Receiver, m.Flags), From: a.host.sym, Method: m}
		for i, arg := range x.Args {
			call.Args = append(call.Args, a.pass(arg, m.Params[i]))
		}
		if a.method.Result, a.method.Throws = call.T, m.Throws; x.Kind == typed.SuperCall && !m.Flags.Has(types.Private) {
			call.From = x.From
			return call, accessSuper
		}
		return call, accessPlain
	}
	return a.field(x), accessPlain
}

func (a *accessor) field(x typed.Expr) *typed.FieldRef {
	f := x.(*typed.FieldRef).Field
	a.method.Result = types.Erase(f.Type)
	return &typed.FieldRef{Value: a.value(f.Type), X: a.receiver(x.(*typed.FieldRef).X, f.Flags), From: a.host.sym, Field: f}
}

// operation copies the part x of an update's new value, with a parameter for the right operand.
func (a *accessor) operation(update *typed.Update, x typed.Expr) (typed.Expr, int) {
	switch x := x.(type) {
	case *typed.Convert:
		operand, code := a.operation(update, x.X)
		return &typed.Convert{Value: a.value(x.T), Kind: x.Kind, X: operand}, code
	case *typed.Concat:
		right := x.Parts[1]
		if len(x.Parts) > 2 || types.IsPrimitive(right.Type()) {
			right = &typed.Concat{Value: x.Value, Parts: x.Parts[1:]}
		}
		left, _ := a.operation(update, x.Parts[0])
		return &typed.Concat{Value: a.value(x.T), Parts: []typed.Expr{left, a.pass(right, a.host.Universe.Object())}}, accessConcat
	case *typed.Binary:
		left, _ := a.operation(update, x.X)
		sum := &typed.Binary{Value: a.value(x.T), Op: x.Op, X: left}
		if one, ok := x.Y.(*typed.Const); ok && one.Span() == update.Span() { // ++ or --
			sum.Y = &typed.Const{Value: a.value(one.T), Constant: one.Constant}
			return sum, stepCode(x.Op, update.Postfix)
		}
		if x.T == types.Boolean { // javac passes it as the instruction takes it
			sum.Y = a.pass(x.Y, types.Int)
		} else {
			sum.Y = a.pass(x.Y, x.Y.Type())
		}
		return sum, accessOperator + 2*int(operators[x.Op]-asm.Add+variants[x.T.(types.Basic)])
	}
	return &typed.Current{Value: a.value(a.method.Result)}, 0
}

// variants says how far the instruction for a type is from that for int.
var variants = [...]asm.Op{types.Long: 1, types.Float: 2, types.Double: 3}

func stepCode(op typed.Op, postfix bool) int {
	code := accessIncrement
	if op == typed.Sub {
		code = accessDecrement
	}
	if postfix {
		code += accessPostfix
	}
	return code
}

// owe notes how to write an accessor or a twin, by the two parts of an accessor's name.
func (k *class) owe(number, code int, write func()) {
	if k.accessors == nil {
		k.accessors = map[int]func(){}
	}
	k.accessors[100*number+code] = write
}

// writeAccessors puts them before the other methods, the last first. That is the order in which javac generates code,
// and InnerClasses shows it.
func (k *class) writeAccessors() {
	if k.accessors == nil {
		return
	}
	others := k.file.Methods
	k.file.Methods = nil
	for _, rank := range slices.Backward(slices.Sorted(maps.Keys(k.accessors))) {
		k.accessors[rank]()
	}
	k.file.Methods = append(k.file.Methods, others...)
}

func (k *class) writeAccessor(body *typed.Body) {
	m := body.Method
	attributes := k.appendExceptions(classfile.Attributes{k.methodCode(body, k.declared.Class.Span)}, m.Throws)
	k.checkParameters(k.declared.Class.Span, classfile.Static, k.methodDescriptor(m))
	k.addMethod(classfile.Static|classfile.Synthetic|flagIf(k.sym.IsInterface(), classfile.Public), m.Name, k.methodDescriptor(m), attributes...)
}
