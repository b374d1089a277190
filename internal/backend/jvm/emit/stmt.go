package emit

import (
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

func (p *printer) stmts(list []typed.Stmt) {
	scope := p.scope
	for _, s := range list {
		p.stmt(s)
	}
	p.scope = scope
}

// braced writes s as a block.
func (p *printer) braced(s typed.Stmt) {
	if _, ok := s.(*typed.Block); !ok {
		s = &typed.Block{Stmts: []typed.Stmt{s}}
	}
	p.stmt(s)
}

func (p *printer) stmt(s typed.Stmt) {
	if s, ok := s.(*typed.ExprStmt); ok {
		p.effect(s.X)
		p.write("; ")
		return
	}
	p.at(s.Span())
	switch s := s.(type) {
	case *typed.Block:
		p.write("{ ")
		p.stmts(s.Stmts)
		p.at(s.Close)
		p.write("} ")
	case *typed.Declare:
		p.local(s.Local, s.Init)
		p.write("; ")
	case *typed.DeclareClass:
		p.scope = append(p.scope, s.Class.Symbol())
		p.class(p.classes[s.Class.Symbol().ID])
	case *typed.If:
		p.ifChain(s)
	case *typed.Loop:
		p.loop(s)
	case *typed.ForEach:
		p.forEach(s)
	case *typed.Switch:
		p.cases(&s.Cases)
	case *typed.Labeled:
		p.labels[s] = p.fresh(s.Label)
		p.write(p.labels[s], ": ")
		p.stmt(s.Body)
	case *typed.Try:
		p.try(s)
	case *typed.Assert:
		p.write("assert ")
		p.operand(s.Cond)
		if s.Message != nil {
			p.write(" : ")
			p.operand(s.Message)
		}
		p.write("; ")
	case *typed.Synchronized:
		p.write("synchronized (")
		p.as(s.Lock, p.universe.Object())
		p.write(") ")
		p.stmt(s.Body)
	default:
		p.jump(s)
	}
}

func (p *printer) jump(s typed.Stmt) {
	switch s := s.(type) {
	case *typed.Break:
		p.write("break ", p.labels[s.Target], "; ")
	case *typed.Continue:
		p.write("continue ", p.labels[s.Target], "; ")
	case *typed.Yield:
		p.yield(s.X, s.Target.Type())
	case *typed.Return:
		p.write("return ")
		if s.X != nil {
			p.as(s.X, p.result)
		}
		p.write("; ")
	case *typed.Throw:
		p.write("throw ")
		p.as(s.X, p.universe.Lang("Throwable").Raw())
		p.write("; ")
	default:
		p.unexpected(s)
	}
}

func (p *printer) yield(x typed.Expr, t types.Type) {
	p.write("yield (", p.typeName(t), ") ") // javac takes `yield (…, …)` for a call
	p.operandAs(x, t)
	p.write("; ")
}

func (p *printer) local(l *typed.Local, init typed.Expr) {
	if created, ok := init.(*typed.New); ok && created.Body != nil && sameErasure(l.Type, created.Type()) {
		p.locals[l] = variable{p.bind(l, l.Type), types.Erase(l.Type)} // only var can have an anonymous type
		p.write("var ", p.locals[l].name, " = ")
		p.expr(init)
		return
	}
	p.declare(l, l.Type)
	if init != nil {
		p.write(" = ")
		p.as(init, l.Type)
	}
}

func (p *printer) ifChain(s *typed.If) {
	p.write("if (")
	p.expr(s.Cond)
	p.write(") ")
	p.braced(s.Then)
	if s.Else != nil {
		p.write("else ")
		p.stmt(s.Else)
	}
}

// label labels a loop that a continue names. Any break of it may then use the label too.
func (p *printer) label(loop typed.Stmt) {
	typed.Walk(loop, func(n typed.Node) bool {
		if next, ok := n.(*typed.Continue); ok && next.Target == loop && p.labels[loop] == "" {
			p.labels[loop] = p.fresh("loop")
			p.write(p.labels[loop], ": ")
		}
		return true
	})
}

func (p *printer) loop(s *typed.Loop) {
	if len(s.Init) > 0 {
		p.write("{ ")
		p.stmts(s.Init)
		defer p.write("} ")
	}
	p.label(s)
	if s.BodyFirst {
		p.write("do ")
		p.braced(s.Body)
		p.write("while (")
		p.expr(s.Cond)
		p.write("); ")
		return
	}
	p.write("for (; ")
	if s.Cond != nil {
		p.expr(s.Cond)
	}
	p.write("; ")
	p.commas(len(s.Update), func(i int) { p.effect(s.Update[i].(*typed.ExprStmt).X) })
	p.write(") ")
	p.braced(s.Body)
}

func (p *printer) forEach(s *typed.ForEach) {
	var over, item types.Type = p.universe.Lang("Iterable").Raw(), p.universe.Object()
	if array, ok := p.erase(s.X.Type()).(*types.Array); ok {
		over, item = array, array.Elem
	} else if own := p.erase(s.X.Type()); p.isSubtype(own, over) {
		over = own // which the JVM's messages name
	}
	p.label(s)
	p.write("for (")
	p.declare(p.temporary(s.Item), item)
	p.write(" : ")
	p.as(s.X, over)
	p.write(") { ")
	p.local(s.Var, s.Element)
	p.write("; ")
	p.stmt(s.Body)
	p.write("} ")
}

func (p *printer) cases(c *typed.Cases) {
	p.write("switch (")
	p.as(c.Selector, c.Selector.Type())
	p.write(") { ")
	for _, clause := range c.Clauses {
		p.at(clause.Span())
		if clause.Default {
			p.write("default")
		} else {
			p.write("case ")
			p.commas(len(clause.Labels), func(i int) {
				if constant, ok := clause.Labels[i].(*typed.FieldRef); ok {
					p.write(identifier(constant.Field.Name))
				} else {
					p.expr(clause.Labels[i])
				}
			})
		}
		if clause.Arrow {
			p.write(" -> ")
			p.stmt(&typed.Block{Stmts: clause.Body})
		} else {
			p.write(": ")
			p.stmts(clause.Body)
		}
	}
	p.write("} ")
}

func (p *printer) try(s *typed.Try) {
	p.write("try ")
	if len(s.Resources) > 0 {
		p.write("(")
		for _, r := range s.Resources {
			t := p.erase(r.Local.Type)
			if closeable := p.universe.Lang("AutoCloseable").Raw(); !p.isSubtype(t, closeable) {
				t = closeable // it is a later part of an intersection
			}
			if !r.Declared {
				p.temporary(r.Local)
			}
			p.declare(r.Local, t)
			p.write(" = ")
			p.as(r.Init, t)
			p.write("; ")
		}
		p.write(") ")
	}
	p.write("{ ")
	if len(s.Catches) > 0 {
		// This makes every catch legal, whatever javac thinks that the body throws, and compiles to nothing.
		p.write("if (false) throw (java.lang.Throwable) null; ")
	}
	p.stmts(s.Body.Stmts)
	p.at(s.Body.Close)
	p.write("} ")
	for _, c := range s.Catches {
		p.at(c.Span())
		p.write("catch (", p.typeNames(c.Types, " | "), " ", p.bind(c.Param, c.Param.Type), ") ")
		p.stmt(c.Body)
	}
	if s.Finally != nil {
		p.write("finally ")
		p.stmt(s.Finally)
	}
}
