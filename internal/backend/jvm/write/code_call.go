package write

import (
	"path"
	"slices"

	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

func (c *coder) call(x *typed.Call) {
	m := x.Method
	if isPolymorphic(m) {
		c.callPolymorphic(x, m.Result)
		return
	}
	var site *types.Class
	if x.Kind == typed.StaticCall {
		site = c.staticSite(x.Receiver, x.From, m.Owner)
	} else if site = c.receiver(x.Receiver, m.Owner); x.Kind == typed.SuperCall {
		site = x.From
	}
	c.arguments(x.Args, m.Params)
	c.at(x.Span())
	c.invoke(c.asm, x.Kind, m, site)
	if c.restores(m) {
		c.asm.Invoke(asm.InvokeStatic, namesClass, "restore", "("+stringDescriptor+")"+stringDescriptor, false)
	}
}

// invoke writes the instruction that calls m, which it names through site (JLS 13.1).
func (k *class) invoke(a *asm.Method, kind typed.CallKind, m *types.Method, site *types.Class) {
	if m.Flags.Has(types.Private) || m.Owner.Is("java.lang", "Object") && (kind == typed.VirtualCall || site.IsInterface()) {
		site = m.Owner
	}
	op := asm.InvokeVirtual
	switch {
	case kind == typed.StaticCall:
		op = asm.InvokeStatic
	case m.Flags.Has(types.Private) && k.before(java11), kind == typed.SuperCall && !m.Flags.Has(types.Private):
		op = asm.InvokeSpecial
	case site.IsInterface():
		op = asm.InvokeInterface
	}
	a.Invoke(op, k.className(site), k.Name(m), k.methodDescriptor(m), site.IsInterface())
}

// receiver pushes the object that a member of owner is selected from, and returns the class to name it through.
func (c *coder) receiver(x typed.Expr, owner *types.Class) *types.Class {
	c.expr(x)
	return c.qualifier(erasedClass(x.Type()), owner)
}

// staticSite is like receiver, for a static member. An expression before it is evaluated and dropped.
func (c *coder) staticSite(x typed.Expr, from, owner *types.Class) *types.Class {
	if _, this := x.(*typed.This); x != nil && !this {
		c.effect(x)
	}
	return c.qualifier(from, owner)
}

// qualifier returns site if code here can name a member of owner through it, and else owner.
func (k *class) qualifier(site, owner *types.Class) *types.Class {
	if site == nil || site == owner || !k.canName(site) && k.canName(owner) {
		return owner
	}
	return site
}

// canName reports whether the JVM lets this class refer to another (JVMS 5.4.4).
func (k *class) canName(other *types.Class) bool {
	return types.SamePackage(other, k.sym) || k.ClassAccess(other).Has(types.Public|types.Protected)
}

func (c *coder) arguments(args []typed.Expr, params []types.Type) {
	for i, x := range args {
		if _, inferred := params[i].(*types.TypeVar); inferred { // the call may want more than its bound
			c.expr(x)
		} else {
			c.value(x, params[i])
		}
	}
}

// namesClass turns the names that relocated classes have on the JVM back into those that users know.
const namesClass = "batak$/Names"

// restores reports whether m returns text in which the JVM may have put such a name.
func (k *class) restores(m *types.Method) bool {
	if k.config.Shown == nil || k.sym.ID.Namespace == path.Dir(namesClass) {
		return false
	}
	is := func(class string, methods ...string) bool {
		return m.Owner.Is("java.lang", class) && slices.Contains(methods, m.Name)
	}
	return is("Class", "getName", "getTypeName", "toString") || is("StackTraceElement", "getClassName", "toString") ||
		is("Throwable", "getMessage", "toString")
}
