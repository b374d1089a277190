package typed

import "slices"

// Walk calls visit for n and, if that returns true, walks n's children in source order. A nil n is skipped.
//
// It enters lambdas, but not the bodies of local and anonymous classes, which are built on demand.
// The Target of a Break, Continue or Yield is not a child.
func Walk(n Node, visit func(Node) bool) { walker(visit).node(n) }

type walker func(Node) bool

func (w walker) node(n Node) {
	if n == nil || !w(n) {
		return
	}
	switch n := n.(type) {
	case Expr:
		w.operands(n)
	case Stmt:
		w.parts(n)
	}
}

func (w walker) operands(e Expr) {
	switch e := e.(type) {
	case *FieldRef:
		w.node(e.X)
	case *Index:
		w.exprs(e.X, e.Index)
	case *Length:
		w.node(e.X)
	case *CloneArray:
		w.node(e.X)
	case *Call:
		w.node(e.Receiver)
		w.exprs(e.Args...)
	case *New:
		w.node(e.Outer)
		w.exprs(e.Args...)
	case *NewArray:
		w.exprs(e.Dims...)
		w.exprs(e.Elems...)
	case *Unary:
		w.node(e.X)
	case *Binary:
		w.exprs(e.X, e.Y)
	case *Concat:
		w.exprs(e.Parts...)
	case *Assign:
		w.exprs(e.Target, e.X)
	case *Update:
		w.exprs(e.Target, e.X)
	case *Convert:
		w.node(e.X)
	case *InstanceOf:
		w.node(e.X)
	case *Conditional:
		w.exprs(e.Cond, e.Then, e.Else)
	case *SwitchExpr:
		w.cases(&e.Cases)
	case *Lambda:
		w.node(e.Receiver)
		w.block(e.Body)
	}
}

func (w walker) parts(s Stmt) {
	switch s := s.(type) {
	case *Block:
		w.stmts(s.Stmts...)
	case *Declare:
		w.node(s.Init)
	case *ExprStmt:
		w.node(s.X)
	case *ConstructorCall:
		w.node(s.Outer)
		w.exprs(s.Args...)
	case *If:
		w.node(s.Cond)
		w.stmts(s.Then, s.Else)
	case *Loop:
		w.loop(s)
	case *ForEach:
		w.exprs(s.X, s.Element)
		w.node(s.Body)
	case *Switch:
		w.cases(&s.Cases)
	case *Labeled:
		w.node(s.Body)
	case *Yield:
		w.node(s.X)
	case *Return:
		w.node(s.X)
	case *Throw:
		w.node(s.X)
	case *Try:
		w.try(s)
	case *Assert:
		w.exprs(s.Cond, s.Message)
	case *Synchronized:
		w.node(s.Lock)
		w.block(s.Body)
	}
}

func (w walker) loop(s *Loop) {
	if s.BodyFirst {
		w.node(s.Body)
		w.node(s.Cond)
		return
	}
	w.stmts(s.Init...)
	w.node(s.Cond)
	w.stmts(s.Update...)
	w.node(s.Body)
}

func (w walker) try(s *Try) {
	for _, r := range s.Resources {
		w.node(r.Init)
		if r.Close != nil {
			w.node(r.Close)
		}
	}
	w.block(s.Body)
	for _, c := range s.Catches {
		w.block(c.Body)
	}
	w.block(s.Finally)
}

func (w walker) cases(c *Cases) {
	w.node(c.Selector)
	for _, clause := range c.Clauses {
		w.exprs(clause.Labels...)
		w.stmts(clause.Body...)
	}
}

func (w walker) block(b *Block) {
	if b != nil {
		w.node(b)
	}
}

func (w walker) exprs(list ...Expr) {
	for _, e := range list {
		w.node(e)
	}
}

func (w walker) stmts(list ...Stmt) {
	for _, s := range list {
		w.node(s)
	}
}

// DeclaredClass returns the local or anonymous class that n itself declares, or nil.
func DeclaredClass(n Node) Class {
	switch n := n.(type) {
	case *DeclareClass:
		return n.Class
	case *New:
		return n.Body
	}
	return nil
}

// Bodies asks c for all its code: the initialisers, the constructors, and then the methods.
func Bodies(c Class) []*Body {
	members := c.Symbol().Members()
	all := []*Body{c.StaticInit(), c.InstanceInit()}
	for _, m := range slices.Concat(members.Constructors, members.Methods) {
		all = append(all, c.Body(m))
	}
	return slices.DeleteFunc(all, func(b *Body) bool { return b == nil })
}
