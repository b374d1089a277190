package write

import (
	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A variable is one whose operands have been pushed: none, an object, or an array and an index.
type variable struct {
	target   typed.Expr
	operands int
	site     *types.Class // the class that a field is named through
}

func (c *coder) variable(target typed.Expr) variable {
	switch x := target.(type) {
	case *typed.Index:
		c.expr(x.X)
		c.expr(x.Index)
		return variable{target: x, operands: 2}
	case *typed.FieldRef:
		if x.Field.Flags.Has(types.Static) {
			return variable{target: x, site: c.staticSite(x.X, x.From, x.Field.Owner)}
		}
		return variable{target: x, operands: 1, site: c.receiver(x.X, x.Field.Owner)}
	}
	return variable{target: target}
}

// read replaces a variable's operands by its value.
func (c *coder) read(p variable) {
	switch x := p.target.(type) {
	case *typed.LocalRef:
		c.load(x.Local)
	case *typed.Index:
		c.asm.ArrayLoad(c.descriptor(x.T))
	case *typed.FieldRef:
		c.field(asm.GetStatic, x, p)
	}
}

// store takes a variable's operands and a value.
func (c *coder) store(p variable) {
	switch x := p.target.(type) {
	case *typed.LocalRef:
		c.asm.Store(c.vars[x.Local])
	case *typed.Index:
		c.asm.ArrayStore(c.descriptor(x.T))
	case *typed.FieldRef:
		c.field(asm.PutStatic, x, p)
	}
}

// field reads or writes one, given the instruction that would do so if it were static.
func (c *coder) field(op asm.Op, x *typed.FieldRef, p variable) {
	switch s, lent := c.splitOf(x); {
	case !lent:
		c.accessField(c.asm, op, x.Field, p.site)
	case op == asm.GetStatic:
		c.invoke(c.asm, typed.StaticCall, s.read, s.read.Owner)
	default:
		c.invoke(c.asm, typed.StaticCall, s.store, s.store.Owner)
		c.asm.Pop()
	}
}

// accessField names a field through site, or through a superclass if something hides it there, as in `super.f`.
func (k *class) accessField(a *asm.Method, op asm.Op, f *types.Field, site *types.Class) {
	for between := site; between != f.Owner && between != nil; between = k.Superclass(between) {
		if namesake := k.Linker.Class(between).Members().Field(f.Name); namesake == f {
			break
		} else if namesake != nil {
			site = k.qualifier(k.Superclass(between), f.Owner)
		}
	}
	if site != f.Owner && !k.IsSubclass(site, f.Owner) {
		site = f.Owner
	}
	if !f.Flags.Has(types.Static) {
		op += asm.GetField - asm.GetStatic
	}
	a.Field(op, k.className(site), f.Name, k.descriptor(f.Type))
}

// readField never reads a constant variable, whatever it is selected from (JLS 13.1).
func (c *coder) readField(x *typed.FieldRef) {
	p, value := c.variable(x), x.Field.Constant()
	if value == nil {
		c.read(p)
		return
	}
	if p.operands > 0 {
		c.requireNonNull(x.Span())
		c.asm.Pop()
	}
	c.literal(value, x.Field.Type)
}

func (c *coder) assign(x *typed.Assign, used bool) {
	p := c.variable(x.Target)
	if c.value(x.X, x.Target.Type()); used {
		c.asm.Dup(1, p.operands)
	}
	c.store(p)
}

func (c *coder) update(x *typed.Update, used bool) {
	c.at(x.Span())
	if local, by, ok := increment(x); ok {
		if used && x.Postfix {
			c.load(local)
		}
		c.asm.Increment(c.vars[local], by)
		if used && !x.Postfix {
			c.load(local)
		}
		return
	}
	p := c.variable(x.Target)
	if p.operands > 0 {
		c.asm.Dup(p.operands, 0)
	}
	if c.read(p); used && x.Postfix {
		c.asm.Dup(1, p.operands)
	}
	if c.expr(x.X); used && !x.Postfix {
		c.asm.Dup(1, p.operands)
	}
	c.store(p)
}

// increment reports whether x adds a small constant to an int variable.
func increment(x *typed.Update) (local *typed.Local, by int16, ok bool) {
	target, isLocal := x.Target.(*typed.LocalRef)
	sum, isBinary := x.X.(*typed.Binary)
	if !isLocal || !isBinary || target.T != types.Int || sum.Op > typed.Sub {
		return nil, 0, false
	}
	step, isConstant := sum.Y.(*typed.Const)
	if !isConstant {
		return nil, 0, false
	}
	n := step.Constant.(types.IntConst)
	if sum.Op == typed.Sub {
		n = -n
	}
	return target.Local, int16(n), n == types.IntConst(int16(n))
}
