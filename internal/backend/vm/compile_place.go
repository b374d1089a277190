package vm

import (
	"unsafe"

	"github.com/batak-lang/batak/internal/java/typed"
)

// A place is a field or an array element whose operands have been evaluated.
type place struct {
	node          typed.Expr
	field         *field // nil for an element
	object, index reg
}

// place evaluates the operands of a FieldRef or an Index, so that they outlast the evaluation of later.
func (c *compiler) place(e typed.Expr, later ...typed.Expr) place {
	p := place{node: e}
	switch e := e.(type) {
	case *typed.Index:
		p.object = c.operand(e.X, append([]typed.Expr{e.Index}, later...)...)
		p.index = c.operand(e.Index, later...)
	case *typed.FieldRef:
		if p.field = c.m.field(e.Field); p.field.static != nil {
			c.effect(e.X)
		} else {
			p.object = c.operand(e.X, later...)
		}
	}
	return p
}

func (c *compiler) read(p place, dst reg) {
	ref, ok := p.node.(*typed.FieldRef)
	switch {
	case !ok:
		c.emitAt(p.node, instr{op: elementStorage(p.node.Type()).loadOp(), a: dst, b: p.object, c: p.index})
	case p.field.static == nil:
		c.get(ref, p.field, p.object, dst)
	case p.field.symbol.Constant() != nil:
		c.constant(p.field.symbol.Constant(), dst)
	default:
		op := pick(ref.Type(), opGetStatic, opGetStaticRef)
		c.emitLinked(ref, p.field.owner, instr{op: op, a: dst, x: unsafe.Pointer(p.field.static)})
	}
}

func (c *compiler) write(p place, x reg) {
	switch {
	case p.field == nil:
		c.emitAt(p.node, instr{op: elementStorage(p.node.Type()).storeOp(), a: x, b: p.object, c: p.index})
	case p.field.static == nil:
		c.put(p.node, p.field, p.object, x)
	default:
		op := pick(p.node.Type(), opPutStatic, opPutStaticRef)
		c.emitLinked(p.node, p.field.owner, instr{op: op, a: x, x: unsafe.Pointer(p.field.static)})
	}
}

func (c *compiler) get(node typed.Node, f *field, object, dst reg) {
	op := [...]opcode{storeRef: opGetRef, storeInt: opGetInt, storeLong: opGetLong}[f.storage]
	c.emitAt(node, instr{op: op, a: dst, b: object, k: int64(f.offset)})
}

func (c *compiler) put(node typed.Node, f *field, object, x reg) {
	op := [...]opcode{storeRef: opPutRef, storeInt: opPutInt, storeLong: opPutLong}[f.storage]
	c.emitAt(node, instr{op: op, a: x, b: object, k: int64(f.offset)})
}

func (s storage) loadOp() opcode {
	return [...]opcode{
		storeRef: opLoadRef, storeInt: opLoadInt, storeLong: opLoadLong,
		storeByte: opLoadByte, storeShort: opLoadShort, storeChar: opLoadChar, storeFloat: opLoadFloat,
	}[s]
}

func (s storage) storeOp() opcode {
	return [...]opcode{
		storeRef: opStoreRef, storeInt: opStoreInt, storeLong: opStoreLong,
		storeByte: opStoreByte, storeShort: opStoreShort, storeChar: opStoreShort, storeFloat: opStoreFloat,
	}[s]
}

func (c *compiler) assign(e *typed.Assign) reg {
	if local, ok := e.Target.(*typed.LocalRef); ok {
		r := c.variable(variable{local: local.Local}, c.top)
		c.into(e.X, r)
		return r
	}
	p := c.place(e.Target, e.X)
	x := c.value(e.X)
	c.write(p, x)
	return x
}

// update compiles e, and returns the register of the target's old value if that is wanted, or else of its new one.
func (c *compiler) update(e *typed.Update, wantOld bool) reg {
	defer func(outer reg) { c.current = outer }(c.current)
	var old, updated reg
	if local, ok := e.Target.(*typed.LocalRef); ok {
		updated = c.variable(variable{local: local.Local}, c.top)
		if c.current = updated; wantOld {
			old = c.push(local)
		}
		c.into(e.X, updated)
	} else {
		p := c.place(e.Target, e.X)
		old = c.reserve(1)
		c.read(p, old)
		c.current = old
		updated = c.value(e.X)
		c.write(p, updated)
	}
	if wantOld {
		return old
	}
	return updated
}
