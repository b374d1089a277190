package write

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/backend/lower"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// constructor writes one, whose parameters are those of fullDescriptor.
func (c *coder) constructor(body *typed.Body) {
	c.self = c.declareUnmade(c.asm)
	if takesNameAndOrdinal(c.sym) {
		c.enum = [...]asm.Var{c.declareParameter(c.asm, "", c.Universe.StringType()), c.declareParameter(c.asm, "", types.Int)}
	} else if c.outer.name != "" {
		c.around = c.declareParameter(c.asm, c.outerParameter().shown(), c.outer.typ)
	}
	c.parameters(body.Params)
	for _, f := range c.captured {
		c.vars[f.local] = c.declareParameter(c.asm, "", f.typ)
	}
	rest := *body.Block
	if len(rest.Stmts) > 0 {
		if call, ok := rest.Stmts[0].(*typed.ConstructorCall); ok {
			c.begin(call, body.Block.Span())
			rest.Stmts = rest.Stmts[1:]
		}
	}
	if init := c.code.InstanceInit(); init != nil && body.Method.Flags.Has(types.Implicit) {
		rest.Close = endOf(init.Block.Stmts)
	}
	c.body(&rest)
}

// endOf returns where a method that has no closing brace returns, after some initialisers.
func endOf(stmts []typed.Stmt) diag.Span {
	last := stmts[len(stmts)-1]
	if b, ok := last.(*typed.Block); ok {
		return b.Close
	}
	return last.Span()
}

// begin writes the call that starts a constructor, with the initialisation round it (JLS 12.5). The synthetic fields
// are set first, since the superclass's constructor may call a method that reads them.
func (c *coder) begin(call *typed.ConstructorCall, at diag.Span) {
	if !call.Super {
		c.stmt(call)
		return
	}
	set := func(f syntheticField, v asm.Var) {
		c.at(at)
		c.asm.Load(c.self)
		c.asm.Load(v)
		c.asm.Field(asm.PutField, c.name, f.name, c.descriptor(f.typ))
	}
	if c.around != 0 {
		set(c.outer, c.around)
	}
	for _, f := range c.captured {
		set(f, c.vars[f.local])
	}
	c.stmt(call)
	if init := c.code.InstanceInit(); init != nil {
		// Initialisers see the fields, not the constructor's parameters.
		initialiser := coder{class: c.class, bench: &bench{c.asm, map[*typed.Local]asm.Var{}}, result: types.Void, self: c.self}
		initialiser.stmts(init.Block.Stmts)
	}
}

func (c *coder) constructorCall(s *typed.ConstructorCall) {
	m := s.Constructor
	c.asm.Load(c.self)
	switch {
	case takesNameAndOrdinal(c.sym):
		c.asm.Load(c.enum[0])
		c.asm.Load(c.enum[1])
	case s.Outer != nil:
		c.enclosingInstance(s.Outer)
	case !s.Super && c.around != 0:
		c.asm.Load(c.around)
	}
	if takesNameAndOrdinal(c.sym) && m.Owner.Is("java.lang", "Enum") {
		c.asm.Invoke(asm.InvokeSpecial, c.className(m.Owner), m.Name, "("+stringDescriptor+"I)V", false)
		return
	}
	c.construct(m, s.Args, s.Span())
}

func (c *coder) create(x *typed.New) {
	c.asm.New(c.className(x.Constructor.Owner))
	c.asm.Dup(1, 0)
	if x.Enum != nil {
		c.asm.String(x.Enum.Name)
		c.asm.Int(int32(x.Ordinal))
	} else if x.Outer != nil {
		c.enclosingInstance(x.Outer)
	}
	args := x.Args
	if passesOuter(x) {
		c.enclosingInstance(args[0])
		args = args[1:]
	}
	c.construct(x.Constructor, args, diag.Span{})
}

// passesOuter reports whether x is `outer.new C() {…}`, whose first argument is tested before the next (JLS 15.9.4).
func passesOuter(x *typed.New) bool {
	if x.Body == nil {
		return false
	}
	return len(x.Args) > len(x.Body.Body(x.Constructor).Block.Stmts[0].(*typed.ConstructorCall).Args)
}

func (c *coder) enclosingInstance(x typed.Expr) {
	c.expr(x)
	switch x.(type) {
	case *typed.This, *typed.New:
	default:
		c.requireNonNull(x.Span())
	}
}

// construct calls a constructor with the last of its arguments, and then what its class captures.
func (c *coder) construct(m *types.Method, args []typed.Expr, at diag.Span) {
	c.arguments(args, m.Params[len(m.Params)-len(args):])
	if k := c.bySymbol[m.Owner]; k != nil {
		for _, f := range k.captured {
			c.load(f.local)
		}
	}
	descriptor := c.fullDescriptor(m)
	if c.needsTwin(m) {
		c.asm.Null()
		descriptor = c.twinDescriptor(m)
	}
	if at != (diag.Span{}) {
		c.at(at)
	}
	c.asm.Invoke(asm.InvokeSpecial, c.className(m.Owner), m.Name, descriptor, false)
}

// staticCode returns the code of <clinit>, if the class needs one. Constants get their values from the JVM.
func (k *class) staticCode() (code classfile.Attribute, ok bool) {
	var stmts []typed.Stmt
	if init := k.code.StaticInit(); init != nil {
		stmts = slices.DeleteFunc(slices.Clone(init.Block.Stmts), setsConstant)
	}
	isEnum := k.sym.Kind == types.KindEnum && !isEnumBody(k.sym)
	if len(stmts) == 0 && !isEnum && !k.code.Asserts() {
		return code, false
	}
	return k.generate(k.declared.Class.Span, types.Void, func(c *coder) {
		if k.code.Asserts() {
			c.initialiseAssertions(c.asm)
		}
		rest := stmts
		if isEnum {
			constants := len(lower.EnumConstants(k.sym))
			c.stmts(stmts[:constants])
			c.initialiseValues(c.asm)
			rest = stmts[constants:]
		}
		if c.stmts(rest); len(rest) > 0 {
			c.at(endOf(rest))
		}
		c.asm.Return()
	}), true
}

func setsConstant(s typed.Stmt) bool {
	if s, ok := s.(*typed.ExprStmt); ok {
		if x, ok := s.X.(*typed.Assign); ok {
			target, ok := x.Target.(*typed.FieldRef)
			return ok && target.Field.Constant() != nil
		}
	}
	return false
}
