package vm

import (
	"fmt"
	"strings"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// nullMessage returns the message of the NullPointerException at pc, as java words it when it knows the names of
// local variables (JEP 358).
func (m *Machine) nullMessage(pc *instr) string {
	site := pc.site()
	if site.nullMessage == nil {
		action, operand := m.failedAction(site.node, pc.op)
		site.nullMessage = new(action + m.because(operand))
	}
	return *site.nullMessage
}

// failedAction says what could not be done, and to which operand.
func (m *Machine) failedAction(node typed.Node, op opcode) (string, typed.Expr) {
	invoke := func(x typed.Expr, method string) (string, typed.Expr) {
		return `Cannot invoke "` + m.briefName(x.Type()) + "." + method + `()"`, x
	}
	switch n := node.(type) {
	case *typed.Call:
		return `Cannot invoke "` + m.calledName(n) + `"`, n.Receiver
	case *typed.FieldRef:
		if op == opPutInt || op == opPutLong || op == opPutRef {
			return `Cannot assign field "` + n.Field.Name + `"`, n.X
		}
		return `Cannot read field "` + n.Field.Name + `"`, n.X
	case *typed.Index:
		if opStoreByte <= op && op <= opStoreRef {
			return "Cannot store to " + arrayKind(n.Type()) + " array", n.X
		}
		return "Cannot load from " + arrayKind(n.Type()) + " array", n.X
	case *typed.Length:
		return "Cannot read the array length", n.X
	case *typed.CloneArray:
		return `Cannot invoke "` + m.classOf(n.X.Type()).name + `.clone()"`, n.X
	case *typed.Convert:
		return invoke(n.X, n.Type().String()+"Value")
	case *typed.Throw:
		return "Cannot throw exception", n.X
	case *typed.Synchronized:
		return "Cannot enter synchronized block", n.Lock
	case selection:
		if op == opSwitchString {
			return invoke(n.Expr, "hashCode")
		}
		return invoke(n.Expr, "ordinal")
	}
	return "", nil
}

func arrayKind(elem types.Type) string {
	switch {
	case elem == types.Byte || elem == types.Boolean:
		return "byte/boolean"
	case types.IsPrimitive(elem):
		return elem.String()
	}
	return "object"
}

func (m *Machine) because(operand typed.Expr) string {
	if ref, ok := operand.(*typed.LocalRef); ok && m.holds[ref.Local] != nil {
		operand = m.holds[ref.Local]
	}
	if call, ok := withoutCasts(operand).(*typed.Call); ok {
		return ` because the return value of "` + m.calledName(call) + `" is null`
	}
	if text := m.describe(operand, maxDescribed); text != unknownOperand {
		return ` because "` + text + `" is null`
	}
	return ""
}

const (
	maxDescribed   = 5 // levels of an operand
	unknownOperand = "..."
)

func (m *Machine) describe(e typed.Expr, levels int) string {
	if levels == 0 {
		return unknownOperand
	}
	switch e := withoutCasts(e).(type) {
	case *typed.This:
		return "this"
	case *typed.LocalRef:
		if e.Local.Name != "" {
			return e.Local.Name
		}
	case *typed.Const:
		if e.Constant == nil {
			return "null"
		}
		return fmt.Sprint(e.Constant)
	case *typed.Call:
		return m.calledName(e)
	case *typed.Index:
		return m.describe(e.X, levels-1) + "[" + m.describe(e.Index, levels) + "]"
	case *typed.FieldRef:
		if e.Field.Flags.Has(types.Static) {
			return m.className(e.Field.Owner.ID) + "." + e.Field.Name
		}
		return strings.TrimPrefix(m.describe(e.X, levels-1)+".", unknownOperand+".") + e.Field.Name
	}
	return unknownOperand
}

func withoutCasts(e typed.Expr) typed.Expr {
	for {
		cast, ok := e.(*typed.Convert)
		if !ok || cast.Kind == typed.Box || cast.Kind == typed.Unbox {
			return e
		}
		e = cast.X
	}
}

// calledName names a method as a class file would: through the receiver's type, unless Object declares it.
func (m *Machine) calledName(call *typed.Call) string {
	var owner types.Type = call.Method.Owner.Raw()
	if call.Kind == typed.VirtualCall && !types.IsObject(owner) {
		owner = call.Receiver.Type()
	}
	params := make([]string, len(call.Method.Params))
	for i, p := range call.Method.Params {
		params[i] = m.briefName(p)
	}
	return m.briefName(owner) + "." + call.Method.Name + "(" + strings.Join(params, ", ") + ")"
}

// briefName returns the name of t's erasure, in which only Object and String go without their package.
func (m *Machine) briefName(t types.Type) string {
	e := erase(t)
	if e.class == nil || e.class.Is("java.lang", "Object") || e.class.Is("java.lang", "String") {
		return e.simpleName()
	}
	return m.className(e.class.ID) + strings.Repeat("[]", e.dims)
}
