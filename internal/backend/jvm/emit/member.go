package emit

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/jlang"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// enclosing returns what goes before `this` or `super` to mean those of c.
func (p *printer) enclosing(c *types.Class) string {
	if c.ID == p.self.ID {
		return ""
	}
	return p.className(c) + "."
}

// isUnspoken reports whether x is the instance of an anonymous class further out, which Java can only imply.
func (p *printer) isUnspoken(x typed.Expr) bool {
	this, ok := x.(*typed.This)
	return ok && this.Class.Nesting == types.Anonymous && this.Class.ID != p.self.ID
}

// receiver writes x and a dot, for a member of owner. It returns the class in which javac will look for the member.
func (p *printer) receiver(x typed.Expr, owner *types.Class, flags types.Flags) *types.Class {
	if p.isUnspoken(x) {
		return x.(*typed.This).Class
	}
	defer p.write(".")
	if p.canName(owner) && (!p.isCompiled(owner) || !flags.Has(types.Protected)) {
		p.operandAs(x, owner.Raw())
		return owner
	}
	site, ok := p.javaType(x).(*types.Named)
	if ok && !p.canName(site.Class) {
		p.operand(x)
		return site.Class
	}
	p.operandAs(x, x.Type())
	if site, ok = p.erase(x.Type()).(*types.Named); ok {
		return site.Class
	}
	return owner
}

// isOutOfReach reports whether x is an instance of owner, a class without a name here, and javac does not know it.
func (p *printer) isOutOfReach(x typed.Expr, owner *types.Class) bool {
	return x != nil && !p.isCompiled(owner) && !p.canName(owner) && !p.isSubtype(p.javaType(x), owner.Raw())
}

// reflect writes the start of a call that reaches a member that isOutOfReach.
func (p *printer) reflect(helper string, x typed.Expr, name string) {
	p.write(runtimeClass, ".", helper, "(")
	p.expr(x)
	p.write(", ", jlang.QuoteString(name))
}

// static writes what goes before a static member. An expression written there is evaluated and dropped.
func (p *printer) static(x typed.Expr, owner *types.Class, isMethod bool, isMember func(*types.Class) bool) {
	if _, isThis := x.(*typed.This); x == nil || isThis {
		p.write(p.qualifier(p.heir(owner, isMember), isMethod))
		return
	}
	p.receiver(x, owner, 0)
}

// heir returns owner, or if that is a compiled class without a name here, a class of its package that has one and
// inherits the member. The source must have reached the member through such a class.
func (p *printer) heir(owner *types.Class, isMember func(*types.Class) bool) *types.Class {
	if !p.isCompiled(owner) || p.canName(owner) {
		return owner
	}
	library := p.universe.Library(owner.ID.Release)
	var candidates []*types.Class
	for _, id := range library.ClassIDs() {
		if id.Namespace == owner.ID.Namespace {
			candidates = append(candidates, library.Class(id.Namespace, id.Name))
		}
	}
	for i := 0; i < len(candidates); i++ {
		if c := candidates[i]; c != nil {
			if p.canName(c) && isMember(c) {
				return c
			}
			candidates = append(candidates, c.Nested...)
		}
	}
	return owner
}

func (p *printer) fieldRef(x *typed.FieldRef) {
	f := p.linkField(x.Field)
	this, isThis := x.X.(*typed.This)
	switch {
	case p.isOutOfReach(x.X, f.Owner):
		p.write("((", p.typeName(f.Type), ") ")
		p.reflect("get", x.X, identifier(f.Name))
		p.write("))")
		return
	case f.Flags.Has(types.Static):
		p.static(x.X, f.Owner, false, func(c *types.Class) bool {
			return slices.Equal(p.universe.FindFields(c.Raw(), f.Name), []*types.Field{f})
		})
	case isThis && this.Class.ID == p.self.ID && f.Owner.ID == p.self.ID:
		p.write("this.")
	default:
		p.receiver(x.X, p.fieldSite(x.X, f), f.Flags)
	}
	p.at(x.Span())
	p.write(identifier(f.Name))
}

// fieldSite returns the class through which to use f. The JVM allows a protected field only through the receiver's own.
func (p *printer) fieldSite(receiver typed.Expr, f *types.Field) *types.Class {
	site, ok := p.erase(receiver.Type()).(*types.Named)
	if ok && f.Flags.Has(types.Protected) && p.extends(site.Class, f.Owner) &&
		!slices.ContainsFunc(p.ancestors(site.Class), func(c *types.Class) bool { return c != f.Owner && c.Members().Field(f.Name) != nil }) {
		return site.Class
	}
	return f.Owner
}

// fieldOutOfReach returns the target of an assignment if only reflection can set it, and else nil.
func (p *printer) fieldOutOfReach(target typed.Expr) *typed.FieldRef {
	if ref, ok := target.(*typed.FieldRef); ok && p.isOutOfReach(ref.X, p.linkField(ref.Field).Owner) {
		return ref
	}
	return nil
}

func (p *printer) assign(x *typed.Assign) {
	t := p.javaType(x.Target)
	if ref := p.fieldOutOfReach(x.Target); ref != nil {
		p.write("(", p.typeName(t), ") ")
		p.reflect("set", ref.X, identifier(ref.Field.Name))
		p.write(", ")
		defer p.write(")")
	} else {
		p.expr(x.Target)
		p.write(" = ")
	}
	p.as(x.X, t)
}

func (p *printer) call(x *typed.Call) {
	switch m := p.link(x.Method); {
	case p.restores && showsClassName(m):
		p.write(namesClass, ".restore(")
	case p.isOutOfReach(x.Receiver, m.Owner):
		p.write("((", p.typeName(m.Result), ") ")
	default:
		p.invoke(x)
		return
	}
	p.invoke(x)
	p.write(")")
}

// showsClassName reports whether m returns text in which the JVM may have put the name of a class.
func showsClassName(m *types.Method) bool {
	is := func(class string, methods ...string) bool {
		return m.Owner.Is("java.lang", class) && slices.Contains(methods, m.Name)
	}
	return is("Class", "getName", "getTypeName", "toString") || is("StackTraceElement", "getClassName", "toString") ||
		is("Throwable", "getMessage", "toString")
}

func (p *printer) invoke(x *typed.Call) {
	m := p.link(x.Method)
	if x.Kind == typed.VirtualCall && p.isCompiled(m.Owner) && !p.isSubtype(p.erase(x.Receiver.Type()), m.Owner.Raw()) {
		m = p.nameable(m)
	}
	site := m.Owner
	switch {
	case p.isOutOfReach(x.Receiver, m.Owner):
		p.reflect("call", x.Receiver, p.methodName(m))
		p.write(", new java.lang.Class[] {")
		p.commas(len(m.Params), func(i int) { p.write(p.typeName(m.Params[i]), ".class") })
		p.write("}, new java.lang.Object[] {")
		p.commas(len(m.Params), func(i int) { p.as(x.Args[i], m.Params[i]) })
		p.write("})")
		return
	case x.Kind == typed.StaticCall:
		if x.Receiver == nil {
			p.at(x.Span())
		}
		p.static(x.Receiver, m.Owner, true, func(c *types.Class) bool {
			return slices.Contains(p.universe.FindMethods(c.Raw(), m.Name), m)
		})
	case x.Kind == typed.SuperCall:
		site, m = x.From, p.implementation(x.From, m)
		if x.From.IsInterface() {
			p.write(p.className(x.From), ".super.")
		} else {
			p.write(p.enclosing(x.Receiver.(*typed.This).Class), "super.")
		}
	default:
		site = p.receiver(x.Receiver, p.callSite(x.Receiver, m), m.Flags)
	}
	p.at(x.Span())
	p.write(p.methodName(m))
	switch {
	case !p.isCompiled(m.Owner):
		p.arguments(x.Args, m.Params, p.as)
	case isPolymorphic(m):
		p.polymorphicArguments(x.Args[0])
	default:
		p.arguments(x.Args, p.seenIn(site, m).Params, p.compiledArgument)
	}
}

// callSite returns the class through which to call m. The JVM's messages name it, so it is the receiver's own
// unless javac might find another method there.
func (p *printer) callSite(receiver typed.Expr, m *types.Method) *types.Class {
	site, ok := p.erase(receiver.Type()).(*types.Named)
	if ok && !m.Flags.Has(types.Private) && p.extends(site.Class, m.Owner) && !p.isOverloaded(site.Class, m) &&
		!slices.Contains(p.narrowed(site.Class), m) {
		return site.Class
	}
	return m.Owner
}

// isOverloaded reports whether c or a supertype has a method with the name of m and other parameters.
func (e *Emitter) isOverloaded(c *types.Class, m *types.Method) bool {
	return slices.ContainsFunc(e.ancestors(c), func(c *types.Class) bool {
		return slices.ContainsFunc(c.Members().Named(m.Name), func(other *types.Method) bool { return !sameParams(other.Params, m.Params) })
	})
}

// nameable returns m, or if its class has no name here, a method that m overrides in a class that has.
func (p *printer) nameable(m *types.Method) *types.Method {
	for _, c := range p.ancestors(m.Owner) {
		for _, other := range c.Members().Named(m.Name) {
			if p.canName(c) && sameParams(other.Params, m.Params) {
				return other
			}
		}
	}
	return m
}

func (p *printer) arguments(args []typed.Expr, params []types.Type, write func(typed.Expr, types.Type)) {
	p.write("(")
	p.commas(len(args), func(i int) { write(args[i], params[i]) })
	p.write(")")
}

// compiledArgument writes an argument of a method that keeps its generics, and so needs every bound to be met.
func (p *printer) compiledArgument(x typed.Expr, param types.Type) {
	if v, ok := param.(*types.TypeVar); ok {
		if bounds, ok := v.Upper.(*types.Intersection); ok {
			p.write("(", p.typeNames(bounds.Types, " & "), ") ")
			p.operandAs(x, p.universe.Object())
			return
		}
	}
	if !sameErasure(p.erase(param), param) {
		p.operand(x) // the parameter's class has no name here
		return
	}
	p.as(x, param)
}

// superCall returns the call that the constructor of an anonymous class makes.
func (p *printer) superCall(x *typed.New) *typed.ConstructorCall {
	return p.classes[x.Body.Symbol().ID].bodies[x.Constructor].Block.Stmts[0].(*typed.ConstructorCall)
}

// constructorOf returns the constructor among those written that x runs.
func (p *printer) constructorOf(x *typed.New) *types.Method {
	if x.Body != nil {
		return p.superCall(x).Constructor
	}
	return x.Constructor
}

// outer writes the enclosing instance for a constructor of c and a dot, and reports whether Java lets it be written.
func (p *printer) outer(x typed.Expr, c *types.Class) bool {
	if x == nil || c.Nesting != types.Member || p.isUnspoken(x) {
		return false
	}
	p.receiver(x, c.Enclosing, 0)
	return true
}

func (p *printer) create(x *typed.New) {
	constructor, outer, args := p.constructorOf(x), x.Outer, x.Args
	created := constructor.Owner
	if x.Body != nil {
		outer = nil
		if _, written := p.superCall(x).Outer.(*typed.LocalRef); written {
			outer, args = args[0], args[1:]
		}
		if interfaces := x.Body.Symbol().Header().Interfaces; len(interfaces) > 0 {
			created = interfaces[0].Class
		}
	}
	name := p.className(created)
	if p.outer(outer, created) {
		name = identifier(created.SimpleName)
	}
	p.at(x.Span())
	p.write("new ", name)
	p.arguments(args, constructor.Params, p.compiledArgument)
	if x.Body != nil {
		p.classBody(p.classes[x.Body.Symbol().ID])
	}
}

func (p *printer) constructorCall(s *typed.ConstructorCall) {
	keyword := "this"
	if s.Super {
		keyword = "super"
		p.outer(s.Outer, s.Constructor.Owner)
	}
	p.at(s.Span())
	p.write(keyword)
	p.arguments(s.Args, s.Constructor.Params, p.uncheckedValue)
	p.write("; ")
}
