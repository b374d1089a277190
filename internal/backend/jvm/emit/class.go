package emit

import (
	"cmp"
	"slices"

	"github.com/batak-lang/batak/internal/java/jlang"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

func (p *printer) class(c *class) {
	p.annotate(c.annotations.Class)
	if c.Nesting != types.Local {
		p.write("public ")
	}
	if c.Nesting == types.Member && c.Flags.Has(types.Static) {
		p.write("static ")
	}
	name := identifier(c.SimpleName)
	switch c.Kind {
	case types.KindClass:
		p.modifiers(c.Flags & (types.Abstract | types.Final))
		p.write("class ", name)
		if super := c.Header().Super; super != nil {
			p.write(" extends ", p.typeName(super))
		}
	case types.KindInterface:
		p.write("interface ", name)
	case types.KindAnnotation:
		p.write("@interface ", name)
	case types.KindEnum:
		p.write("enum ", name)
	case types.KindRecord:
		p.write("record ", name, "(")
		components := c.Members().Components
		p.commas(len(components), func(i int) {
			p.annotated(c.annotations.Fields[components[i]], 0, components[i].Type)
			p.write(identifier(components[i].Name))
		})
		p.write(")")
	}
	switch interfaces := p.typeNames(p.interfaces(c), ", "); {
	case interfaces == "" || c.Kind == types.KindAnnotation:
	case c.IsInterface():
		p.write(" extends ", interfaces)
	default:
		p.write(" implements ", interfaces)
	}
	p.classBody(c)
}

// interfaces leaves out a generic interface that c inherits anyway: Java forbids having it both raw and with arguments.
func (p *printer) interfaces(c *class) []types.Type {
	var kept []types.Type
	for _, i := range c.Header().Interfaces {
		if !i.Class.IsGeneric() || !p.isCompiled(i.Class) || !slices.ContainsFunc(p.supers(c.Class), func(other *types.Class) bool {
			return other.ID != i.Class.ID && p.extends(other, i.Class)
		}) {
			kept = append(kept, i)
		}
	}
	return kept
}

func (p *printer) modifiers(flags types.Flags) {
	for _, m := range []struct {
		flag types.Flags
		word string
	}{
		{types.Public, "public "}, {types.Private, "private "}, {types.Static, "static "}, {types.Abstract, "abstract "},
		{types.Final, "final "}, {types.Default, "default "}, {types.Native, "native "},
		{types.Synchronized, "synchronized "}, {types.Volatile, "volatile "}, {types.Transient, "transient "},
	} {
		if flags.Has(m.flag) {
			p.write(m.word)
		}
	}
}

// opened returns the flags of a member as it is emitted.
func opened(flags types.Flags) types.Flags {
	if !flags.Has(types.Private) {
		flags |= types.Public
	}
	return flags &^ types.Final
}

// A part is a piece of a class body, and its place in the source.
type part struct {
	start int32
	write func()
}

func (p *printer) classBody(c *class) {
	defer func(self *class, scope []*types.Class) { p.self, p.scope = self, scope }(p.self, p.scope)
	p.self, p.scope = c, append(p.scope, c.Class)
	p.write(" { ")
	static := c.static
	if c.Kind == types.KindEnum {
		static = p.enumConstants(static)
	}
	p.write("static final java.lang.String ", markField, " = ", jlang.QuoteString(p.binaryName(c.ID)), "; ")
	for _, f := range c.Members().Fields {
		p.field(f)
	}
	for _, b := range c.bridges {
		p.bridge(b)
	}
	p.restoreToString(c)
	var parts []part
	for _, s := range static {
		parts = append(parts, part{s.Span().Start, func() { p.initializer(s, "static ") }})
	}
	for _, s := range c.instance {
		parts = append(parts, part{s.Span().Start, func() { p.initializer(s, "") }})
	}
	for _, m := range slices.Concat(c.Members().Constructors, c.Members().Methods) {
		switch body := c.bodies[m]; {
		case isLeftToJavac(m) && !p.needsWriting(m):
		case body == nil:
			p.method(m, nil)
		default:
			parts = append(parts, part{body.Block.Span().Start, func() { p.method(m, body) }})
		}
	}
	for _, member := range c.members {
		parts = append(parts, part{member.start, func() { p.class(member) }})
	}
	slices.SortStableFunc(parts, func(a, b part) int { return cmp.Compare(a.start, b.start) })
	for _, part := range parts {
		part.write()
	}
	p.write("} ")
}

// initialised returns the field and its value, if s is a field's initialiser and not a block.
func initialised(s typed.Stmt) (*types.Field, typed.Expr) {
	if s, ok := s.(*typed.ExprStmt); ok {
		assign := s.X.(*typed.Assign)
		return assign.Target.(*typed.FieldRef).Field, assign.X
	}
	return nil, nil
}

// enumConstants writes the constants that start an enum's static initialisers, and returns the rest.
func (p *printer) enumConstants(static []typed.Stmt) []typed.Stmt {
	for ; len(static) > 0; static = static[1:] {
		f, x := initialised(static[0])
		if f == nil || !f.Flags.Has(types.EnumConstant) {
			break
		}
		created := x.(*typed.New)
		p.at(created.Span())
		p.annotate(p.self.annotations.Fields[f])
		p.write(identifier(f.Name))
		p.code(func() {
			p.arguments(created.Args, p.constructorOf(created).Params, p.uncheckedValue)
			if created.Body != nil {
				p.classBody(p.classes[created.Body.Symbol().ID])
			}
		})
		p.write(", ")
	}
	p.write("; ")
	return static
}

// field declares f. Only a constant is final for javac, which cannot follow how the others are set.
func (p *printer) field(f *types.Field) {
	switch value := f.Constant(); {
	case f.Flags.Has(types.EnumConstant) || slices.Contains(f.Owner.Members().Components, f):
	case value != nil:
		p.annotated(p.self.annotations.Fields[f], opened(f.Flags)|types.Final, f.Type)
		p.write(identifier(f.Name), " = ", literal(value, f.Type), "; ")
	case !f.Owner.IsInterface():
		p.annotated(p.self.annotations.Fields[f], opened(f.Flags), f.Type)
		p.write(identifier(f.Name), "; ")
	}
}

func (p *printer) initializer(s typed.Stmt, modifier string) {
	switch f, x := initialised(s); {
	case f != nil && f.Constant() != nil:
	case p.self.IsInterface():
		p.at(s.Span())
		p.write(p.typeName(f.Type), " ", identifier(f.Name), " = ")
		p.code(func() { p.uncheckedValue(x, f.Type) })
		p.write("; ")
	default:
		p.code(func() {
			p.write(modifier, "{ ")
			p.unchecked(p.mayThrow(s), func() { p.stmt(s) })
			p.write("} ")
		})
	}
}

func (p *printer) method(m *types.Method, body *typed.Body) {
	flags := opened(m.Flags)
	if body != nil {
		p.at(body.Block.Span())
	}
	if m.IsConstructor() {
		p.constructor(m, body, flags)
		return
	}
	p.annotated(p.self.annotations.Methods[m], flags, m.Result)
	p.write(p.methodName(m))
	p.parameters(m, body)
	if body != nil {
		p.write("{ ")
		p.body(body.Block, body.Block.Stmts, m.Result)
		return
	}
	if value, ok := p.self.annotations.Defaults[m]; ok {
		p.write("default ")
		p.element(value)
	}
	p.write("; ")
}

func (p *printer) parameters(m *types.Method, body *typed.Body) {
	p.write("(")
	p.commas(len(m.Params), func(i int) {
		var annotations []typed.Annotation
		if all := p.self.annotations.Params[m]; i < len(all) {
			annotations = all[i]
		}
		p.annotated(annotations, 0, m.Params[i])
		if body == nil {
			p.write(p.fresh("x"))
		} else {
			p.write(p.bind(body.Params[i], m.Params[i]))
		}
	})
	p.write(") ")
}

func (p *printer) constructor(m *types.Method, body *typed.Body, flags types.Flags) {
	c := m.Owner
	if c.Kind == types.KindEnum {
		flags = types.Private
	}
	components := c.Members().Components
	if c.Kind == types.KindRecord &&
		slices.EqualFunc(components, m.Params, func(f *types.Field, t types.Type) bool { return sameErasure(f.Type, t) }) {
		flags = types.Public // a canonical constructor is as accessible as its record
	}
	p.annotate(p.self.annotations.Methods[m])
	p.modifiers(flags)
	p.write(identifier(c.SimpleName))
	// A compact constructor, which sets the fields at its closing brace, stays one: its parameters then get the
	// annotations of the components.
	if stmts := body.Block.Stmts; c.Kind == types.KindRecord && len(stmts) > 1 && stmts[len(stmts)-1].Span() == body.Block.Close {
		for i, param := range body.Params {
			p.bind(param, m.Params[i])
		}
		p.write(" { ")
		p.body(body.Block, stmts[1:len(stmts)-len(components)], types.Void)
		return
	}
	p.parameters(m, body)
	if throws := p.constructorThrows(m); len(throws) > 0 {
		p.write("throws ", p.typeNames(throws, ", "), " ")
	}
	p.write("{ ")
	if call := body.Block.Stmts[0].(*typed.ConstructorCall); !call.Super || c.Kind == types.KindClass {
		p.code(func() { p.constructorCall(call) })
	}
	p.body(body.Block, body.Block.Stmts[1:], types.Void)
}

// body writes the statements of a method or a lambda, and its closing brace.
func (p *printer) body(b *typed.Block, stmts []typed.Stmt, result types.Type) {
	defer func(outer types.Type) { p.result = outer }(p.result)
	p.result = result
	p.code(func() { p.unchecked(p.mayThrow(&typed.Block{Stmts: stmts}), func() { p.stmts(stmts) }) })
	p.at(b.Close)
	p.write("} ")
}

func (p *printer) bridge(b bridge) {
	p.write("public ")
	if p.self.IsInterface() {
		p.write("default ")
	}
	call := &typed.Call{Receiver: &typed.This{Value: typed.Value{T: p.self.Raw()}, Class: p.self.Class}, Method: b.to}
	if b.to.Owner != p.self.Class && sameParams(b.params, p.seenIn(p.self.Class, b.to).Params) {
		call.Kind, call.From = typed.SuperCall, p.self.Superclass()
	}
	p.write(p.typeName(b.result), " ", p.methodName(b.to), "(")
	p.commas(len(b.params), func(i int) {
		param := p.temporary(&typed.Local{Name: "x"})
		p.declare(param, b.params[i])
		call.Args = append(call.Args, &typed.LocalRef{Value: typed.Value{T: b.params[i]}, Local: param})
	})
	p.write(") { ")
	var s typed.Stmt = &typed.Return{X: call}
	if b.result == types.Void {
		s = &typed.ExprStmt{X: call}
	}
	p.body(&typed.Block{}, []typed.Stmt{s}, b.result)
}

// restoreToString makes the toString of Object or Throwable show the name that users know the class by.
func (p *printer) restoreToString(c *class) {
	if c.Kind != types.KindClass || !p.isDisguised(c.ID) {
		return
	}
	owner := c.Class
	for !slices.ContainsFunc(owner.Members().Named("toString"), func(m *types.Method) bool { return len(m.Params) == 0 }) {
		owner = p.supers(owner)[0]
	}
	if owner.Is("java.lang", "Object") || owner.Is("java.lang", "Throwable") {
		p.write("public java.lang.String toString() { return ", namesClass, ".restore(super.toString()); } ")
	}
}
