package syntax

import "github.com/batak-lang/batak/internal/java/scan"

func (p *parser) block() *Block {
	if p.lacksBrace() {
		p.errorf(codeUnbalancedBrace, p.from(p.end()).Span(), "expected `{`, found %s", p.found())
		return p.unopenedBlock()
	}
	damage := p.damage
	start := p.open(scan.LBrace).Start
	b := &Block{Stmts: p.statements(false)}
	b.Close = p.closeBrace()
	b.Extent, b.Broken = p.from(start), p.damage != damage
	return b
}

// statements parses up to the end of a block, or in a switch up to the next case.
func (p *parser) statements(inSwitch bool) (stmts []Stmt) {
	for p.inBraces() {
		if inSwitch && (p.tok == scan.Case || p.tok == scan.Default) {
			break
		}
		if !p.atMethod() {
			stmts = append(stmts, p.statement())
			continue
		}
		p.damage++
		header := p.tokens[p.skipAnnotations(p.at)].Span
		if p.unclosedBraces() > 0 {
			p.errorf(codeUnbalancedBrace, header, "expected `}` before this method").helpf("a block above is not closed")
			p.braces--
			break
		}
		p.errorf(codeMisplacedDecl, header, "a method cannot be declared inside a block").helpf("move it into the body of the class")
		start := p.start()
		p.member(&ClassDecl{Body: &ClassBody{}})
		stmts = append(stmts, &BadStmt{p.from(start)})
	}
	return stmts
}

// statement parses a statement or a local declaration, and recovers from an error in it.
func (p *parser) statement() Stmt {
	first, start := p.at, p.start()
	if p.halted() {
		return &BadStmt{p.from(start)}
	}
	outer := p.descend()
	s := p.bareStatement()
	p.ascend(outer)
	if p.halted() {
		p.recoverItem(first)
		if decl, ok := s.(*LocalDecl); !ok || len(decl.Vars) == 0 {
			return &BadStmt{p.from(start)}
		}
	}
	return s
}

// body parses the statement that an if, a loop or a label governs.
func (p *parser) body() Stmt {
	damage := p.damage
	s := p.statement()
	switch s.(type) {
	case *LocalDecl, *ClassDecl:
		if p.damage == damage {
			p.errorf(codeMisplacedDecl, s.Span(), "a declaration is not allowed here").helpf("put it in a block, `{ … }`")
		}
		p.damage++
		return &BadStmt{Extent(s.Span())}
	}
	return s
}

func (p *parser) bareStatement() Stmt {
	start := p.start()
	switch p.tok {
	case scan.LBrace:
		return p.block()
	case scan.Semi:
		return &Empty{Extent(p.next())}
	case scan.If:
		return p.ifStmt()
	case scan.While:
		p.next()
		cond, body := p.condition(), p.body()
		return &While{p.from(start), cond, body}
	case scan.Do:
		return p.doStmt()
	case scan.For:
		return p.forStmt()
	case scan.Switch:
		selector, cases, closer := p.switchParts(false)
		return &Switch{p.from(start), selector, cases, closer}
	case scan.Try:
		return p.tryStmt()
	case scan.Synchronized:
		p.next()
		lock, body := p.condition(), p.block()
		return &Synchronized{p.from(start), lock, body}
	case scan.Break, scan.Continue:
		return p.jump()
	case scan.Return:
		return p.returnStmt()
	case scan.Throw:
		x := p.keywordAndExpr()
		return &Throw{p.from(start), x}
	case scan.Assert:
		return p.assertStmt()
	case scan.Else, scan.Catch, scan.Finally, scan.Case, scan.Default:
		return p.strayClause()
	}
	switch {
	case p.tok == scan.Ident && p.peek(1) == scan.Colon:
		label := p.name()
		p.next()
		body := p.body()
		return &Labeled{p.from(start), label, body}
	case p.atYield():
		x := p.keywordAndExpr()
		return &Yield{p.from(start), x}
	}
	return p.declOrExprStmt()
}

// atYield tells the statement from a use of a variable named yield.
func (p *parser) atYield() bool {
	if !p.atWord("yield") {
		return false
	}
	switch k := p.peek(1); k {
	case scan.Inc, scan.Dec:
		return p.peek(2) != scan.Semi
	case scan.LBracket:
		return p.isMajor(p.at + 1)
	case scan.Dot, scan.ColonColon, scan.Colon, scan.Gt:
		return false
	default:
		return k < scan.Assign || k > scan.RemAssign
	}
}

func (p *parser) keywordAndExpr() Expr {
	p.next()
	x := p.expr()
	p.semicolon()
	return x
}

func (p *parser) declOrExprStmt() Stmt {
	modifiers := p.modifiers()
	if p.isClass(p.at) {
		return p.classDecl(modifiers)
	}
	if modifiers.End > modifiers.Start || p.atVariable() {
		decl := p.localDecl(modifiers, p.localType())
		p.semicolon()
		decl.Extent = p.from(decl.Start)
		return decl
	}
	s := p.exprStmt()
	if _, bad := s.X.(*BadExpr); bad && p.tok != scan.Semi {
		p.stop()
	}
	p.semicolon()
	s.Extent = p.from(s.Start)
	return s
}

func (p *parser) localDecl(modifiers Modifiers, t Type) *LocalDecl {
	decl := &LocalDecl{Modifiers: modifiers, Type: t, Vars: p.declarators(t, p.name())}
	if _, ok := t.(*VarType); ok && len(decl.Vars) > 1 {
		p.errorf(codeMisplacedType, decl.Vars[1].Name.Span(), "`var` declares only one variable").helpf("give each its own declaration")
	}
	decl.Extent = p.from(modifiers.Start)
	return decl
}

// exprStmt parses an expression that must be fit to stand as a statement (JLS 14.8), without the ';'.
func (p *parser) exprStmt() *ExprStmt {
	x := p.expr()
	if !hasEffect(x) {
		if p.atAnyWord() || p.tok == scan.Illegal || p.tok == scan.Number || p.tok == scan.StringLit {
			p.fail(codeNotAStatement, x.Span(), "expected a statement, found an expression and then %s", p.found())
		}
		p.errorf(codeNotAStatement, x.Span(), "this expression is not a statement").
			notef("only an assignment, `++`, `--`, a call or `new` may stand alone")
		p.damage++
		x = &BadExpr{Extent(x.Span())}
	}
	return &ExprStmt{Extent(x.Span()), x}
}

func hasEffect(x Expr) bool {
	switch x := x.(type) {
	case *Assign, *Call, *ConstructorCall, *New, *BadExpr:
		return true
	case *Unary:
		return x.Op >= PreInc
	}
	return false
}

// header parses the parentheses after if, for, catch and the like, and recovers from an error in them.
func (p *parser) header(inside func()) {
	if p.halted() {
		inside()
		return
	}
	open := p.at
	p.open(scan.LParen)
	inside()
	p.close(scan.RParen)
	p.recoverParens(open)
}

func (p *parser) condition() (x Expr) {
	damage := p.damage
	p.header(func() {
		if x = p.expr(); p.tok != scan.RParen && p.damage == damage {
			x = &BadExpr{Extent(x.Span())}
		}
	})
	return x
}

func (p *parser) ifStmt() Stmt {
	start := p.next().Start
	s := &If{Cond: p.condition(), Then: p.body()}
	if p.got(scan.Else) {
		s.Else = p.body()
	}
	s.Extent = p.from(start)
	return s
}

func (p *parser) doStmt() Stmt {
	start := p.next().Start
	s := &DoWhile{Body: p.body()}
	p.want(scan.While)
	s.Cond = p.condition()
	p.semicolon()
	s.Extent = p.from(start)
	return s
}

func (p *parser) forStmt() Stmt {
	start := p.next().Start
	var loop For
	var each ForEach
	p.header(func() {
		if loop.Init, each.Var = p.forInit(); each.Var != nil {
			each.X = p.expr()
			return
		}
		if p.want(scan.Semi); p.tok != scan.Semi {
			loop.Cond = p.expr()
		}
		if p.want(scan.Semi); p.tok != scan.RParen {
			loop.Update = separated(p, scan.Comma, p.exprStmt)
		}
	})
	body := p.body()
	if each.Var != nil {
		return &ForEach{p.from(start), each.Var, each.X, body}
	}
	return &For{p.from(start), loop.Init, loop.Cond, loop.Update, body}
}

// forInit parses what comes before the first ';' of a for, or the variable and the ':' of an enhanced one.
func (p *parser) forInit() (init []Stmt, each *Param) {
	if p.tok == scan.Semi {
		return nil, nil
	}
	if p.tok != scan.Final && p.tok != scan.At && !p.atVariable() {
		return separated(p, scan.Comma, func() Stmt { return p.exprStmt() }), nil
	}
	decl := p.localDecl(p.modifiers(), p.localType())
	switch {
	case len(decl.Vars) == 0:
		return []Stmt{&BadStmt{decl.Extent}}, nil
	case len(decl.Vars) == 1 && decl.Vars[0].Init == nil && p.got(scan.Colon):
		return nil, &Param{Extent: decl.Extent, Modifiers: decl.Modifiers, Type: decl.Vars[0].Type, Name: decl.Vars[0].Name}
	}
	return []Stmt{decl}, nil
}

func (p *parser) jump() Stmt {
	isBreak := p.tok == scan.Break
	start := p.next().Start
	var label Name
	if p.tok == scan.Ident && (p.peek(1) == scan.Semi || !p.tokens[p.at].NewLine) {
		label = p.name()
	}
	if p.semicolon(); isBreak {
		return &Break{p.from(start), label}
	}
	return &Continue{p.from(start), label}
}

func (p *parser) returnStmt() Stmt {
	start := p.next().Start
	var x Expr
	if p.tok != scan.Semi {
		x = p.expr()
	}
	p.semicolon()
	return &Return{p.from(start), x}
}

func (p *parser) assertStmt() Stmt {
	start := p.next().Start
	s := &Assert{Cond: p.expr()}
	if p.got(scan.Colon) {
		s.Message = p.expr()
	}
	p.semicolon()
	s.Extent = p.from(start)
	return s
}

func (p *parser) tryStmt() Stmt {
	keyword := p.next()
	s := &Try{}
	hasResources := p.tok == scan.LParen
	if hasResources {
		p.header(func() { s.Resources = p.resources() })
	}
	s.Body = p.block()
	for p.tok == scan.Catch {
		s.Catches = append(s.Catches, p.catchClause())
	}
	if p.got(scan.Finally) {
		s.Finally = p.block()
	}
	if !hasResources && s.Catches == nil && s.Finally == nil {
		if !s.Body.Broken {
			p.errorf(codeLoneTry, keyword, "this `try` has no `catch`, no `finally` and no resources")
		}
		p.damage++
	}
	s.Extent = p.from(keyword.Start)
	return s
}

func (p *parser) resources() (resources []Node) {
	for {
		if r := p.resource(); !p.halted() {
			resources = append(resources, r)
		}
		if !p.got(scan.Semi) || p.tok == scan.RParen {
			return resources
		}
	}
}

func (p *parser) resource() Node {
	if p.tok == scan.Final || p.tok == scan.At || p.atVariable() {
		modifiers, t, name := p.modifiers(), p.localType(), p.name()
		v := p.declarator(t, name)
		if v.Init == nil {
			p.expected("`=` and the resource")
		}
		return &LocalDecl{p.from(modifiers.Start), modifiers, t, []*Declarator{v}}
	}
	x := p.expr()
	switch x.(type) {
	case *Ident, *Select, *This:
	default:
		p.fail(codeSyntax, x.Span(), "expected a variable or its declaration as a resource, found another expression")
	}
	return x
}

func (p *parser) catchClause() *Catch {
	start := p.next().Start
	c := &Catch{}
	p.header(func() { c.Modifiers, c.Types, c.Name = p.modifiers(), separated(p, scan.Or, p.typ), p.name() })
	c.Body = p.block()
	c.Extent = p.from(start)
	return c
}

// strayClause reports a part of a statement that stands alone, and parses it for the errors within.
func (p *parser) strayClause() Stmt {
	start, clause := p.start(), p.tok
	owner := scan.Try
	switch clause {
	case scan.Else:
		owner = scan.If
	case scan.Case, scan.Default:
		owner = scan.Switch
	}
	p.errorf(codeStrayClause, p.span(), "`%s` without `%s`", clause, owner)
	p.damage++
	switch owner {
	case scan.If:
		p.next()
		p.statement()
	case scan.Try:
		for p.tok == scan.Catch {
			p.catchClause()
		}
		if p.got(scan.Finally) {
			p.block()
		}
	default:
		p.cases(false)
	}
	return &BadStmt{p.from(start)}
}
