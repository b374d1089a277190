package body

import (
	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/checker/internal/flow"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A class is a class whose code is being checked. It implements typed.Class.
type class struct {
	*run
	sym   *types.Class
	decl  *decl.Class // nil for the owner of a final expression
	outer *env        // where the class is declared; nil at top level

	checked *bodies // nil where each body is built when it is asked for
	members []typed.Class

	delegates map[*types.Method]*types.Method // the constructor that each calls with this(…)
}

type bodies struct {
	methods          map[*types.Method]*typed.Body
	static, instance *typed.Body
}

// class returns the context of a top-level or member class.
func (r *run) class(d *decl.Class) *class {
	k := &class{run: r, sym: d.Symbol, decl: d}
	if d.Outer != nil {
		k.outer = r.class(d.Outer).enter(d.Outer.Scope, false)
	}
	return k
}

// enter returns the environment at the start of a body in k.
func (k *class) enter(scope *decl.Scope, static bool) *env {
	return &env{run: k.run, class: k, scope: scope, code: new(code), static: static}
}

// seesLocals reports whether the class may use the local variables around it.
func (k *class) seesLocals() bool {
	if k.sym.Nesting == types.Member {
		return k.sym.IsInner()
	}
	return k.sym.Kind == types.KindClass || k.sym.Nesting == types.Anonymous
}

func (k *class) Symbol() *types.Class { return k.sym }
func (k *class) Source() *diag.Source { return k.source }

func (k *class) Nested() []typed.Class {
	if k.checked != nil {
		return k.members
	}
	members := make([]typed.Class, len(k.decl.Nested))
	for i, d := range k.decl.Nested {
		members[i] = k.Code(d)
	}
	return members
}

func (k *class) Overrides() []typed.Override {
	if k.decl == nil {
		return nil
	}
	return k.decl.Overrides()
}

func (k *class) Body(m *types.Method) *typed.Body {
	if k.checked != nil {
		return k.checked.methods[m]
	}
	return k.method(k.decl.Method(m))
}

func (k *class) StaticInit() *typed.Body {
	if k.checked != nil {
		return k.checked.static
	}
	return k.initialisers(true)
}

func (k *class) InstanceInit() *typed.Body {
	if k.checked != nil {
		return k.checked.instance
	}
	return k.initialisers(false)
}

// localClass checks a class that is declared in a body, with its member classes.
func (e *env) localClass(d *decl.Class) *class {
	k := e.openLocalClass(d)
	k.checkNow()
	return k
}

func (e *env) openLocalClass(d *decl.Class) *class {
	k := &class{run: e.run, sym: d.Symbol, decl: d, outer: e.nested()}
	for _, f := range d.Fields {
		if f.Symbol.Value != nil { // the initialiser may use the constants of the body around the class
			f.Symbol.Value = func() types.Constant { return k.constant(f) }
		}
	}
	for _, member := range d.Nested {
		k.members = append(k.members, k.enter(d.Scope, false).openLocalClass(member))
	}
	return k
}

func (k *class) checkNow() {
	k.decl.Release.CheckClass(k.decl, k.report)
	k.buildBodies()
	k.checkConstructorCycles()
	k.checkAnnotations()
	for _, member := range k.members {
		member.(*class).checkNow()
	}
}

func (k *class) buildBodies() {
	methods := make(map[*types.Method]*typed.Body, len(k.decl.Methods))
	checked := &bodies{methods: methods, static: k.initialisers(true), instance: k.initialisers(false)}
	for _, m := range k.decl.Methods {
		methods[m.Symbol] = k.method(m)
	}
	k.checked = checked
}

// method returns the body of a method or a constructor, or nil if it has none.
func (k *class) method(m *decl.Method) *typed.Body {
	if m == nil || m.Decl != nil && m.Decl.Body == nil {
		return nil
	}
	return k.watch(func() *typed.Body {
		scope := m.Scope
		if scope == nil {
			scope = k.decl.Scope
		}
		e := k.enter(scope, m.Symbol.Flags.Has(types.Static))
		e.code.result = m.Symbol.Result
		b := &typed.Body{Method: m.Symbol, Params: e.parameters(m)}
		if m.Decl != nil && m.Decl.BrokenHeader {
			e.faults++
			b.Block = blockOf(m.Decl.Span())
			return b
		}
		switch {
		case m.Symbol.IsConstructor():
			b.Block = e.constructor(m, b.Params)
		case m.Decl == nil:
			b.Block = e.implicitMethod(m.Symbol, b.Params)
		default:
			e.noteInvalid(m.Symbol.Result)
			b.Block = e.block(m.Decl.Body)
		}
		return b
	})
}

func (e *env) parameters(m *decl.Method) []*typed.Local {
	params := make([]*typed.Local, len(m.Symbol.Params))
	for i, t := range m.Symbol.Params {
		params[i] = &typed.Local{Name: "name", Type: e.noteInvalid(t), Kind: typed.Parameter}
		if i < len(m.Params) {
			p := m.Params[i]
			params[i].Name, params[i].Span, params[i].Final = p.Name.Text, p.Name.Span(), p.Modifiers.Flags.Has(syntax.Final)
		}
		e.bind(params[i])
	}
	for _, t := range m.Symbol.Throws {
		e.noteInvalid(t)
	}
	return params
}

// initialisers returns the static or the instance initialisers as one body (JLS 12.4.2, 12.5).
func (k *class) initialisers(static bool) *typed.Body {
	return k.watch(func() *typed.Body {
		scope := k.decl.Scope
		if static {
			scope = scope.Static()
		}
		e := k.enter(scope, static)
		e.code.initialiser = true
		var stmts []typed.Stmt
		fields, ordinal := k.decl.Fields, 0
		initialiseBefore := func(end int32) {
			for ; len(fields) > 0 && fields[0].Name.Start < end; fields = fields[1:] {
				switch f := fields[0]; {
				case f.Symbol.Flags.Has(types.Static) != static:
				case f.Constant != nil:
					e.field = f.Name.Span()
					stmts = append(stmts, e.initialise(f.Symbol, f.Constant.Span(), f.Name.Span(), e.enumConstant(f, ordinal)))
					ordinal++
				case f.Var != nil && f.Var.Init != nil:
					e.field = f.Name.Span()
					whole := f.Name.Span()
					if !static { // javac starts this one at its modifiers
						whole = f.Decl.Span()
					}
					stmts = append(stmts, e.initialise(f.Symbol, whole, f.Name.Span(), e.exprAs(f.Var.Init, f.Symbol.Type)))
				}
			}
		}
		for _, member := range k.decl.Body.Members {
			if init, ok := member.(*syntax.Initializer); ok && init.Static == static {
				initialiseBefore(init.Start)
				e.field = init.Span()
				stmts = append(stmts, e.block(init.Body))
			}
		}
		initialiseBefore(int32(len(k.source.Text)) + 1)
		if k.decl.Body.Broken {
			e.faults++
		} else if len(stmts) == 0 {
			return nil
		}
		return &typed.Body{Block: &typed.Block{Step: step(k.decl.Span()), Stmts: stmts, Close: k.decl.Body.Close}}
	})
}

// initialise returns the statement that stores x in one of the class's own fields.
func (e *env) initialise(f *types.Field, whole, at diag.Span, x typed.Expr) typed.Stmt {
	return evaluateAt(whole, &typed.Assign{Value: value(at, f.Type), Target: ownField(f, at), X: x})
}

func ownField(f *types.Field, at diag.Span) *typed.FieldRef {
	ref := &typed.FieldRef{Value: value(at, f.Type), Field: f}
	if !f.Flags.Has(types.Static) {
		ref.X = thisOf(f.Owner, at)
	}
	return ref
}

// BlankFinals implements flow.Declarations.
func (k *class) BlankFinals() []flow.BlankFinal {
	if k.decl == nil {
		return nil
	}
	var blank []flow.BlankFinal
	for _, f := range k.decl.Fields {
		if f.Symbol.Flags.Has(types.Final) && f.Constant == nil && (f.Var == nil || f.Var.Init == nil) {
			blank = append(blank, flow.BlankFinal{Field: f.Symbol, Span: f.Name.Span()})
		}
	}
	return blank
}

var _ flow.Declarations = (*class)(nil)
