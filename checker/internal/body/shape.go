package body

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/syntax"
)

// suitsResult reports whether a lambda's body is void-compatible, or else value-compatible (JLS 15.27.2), and if not,
// where it fails. It goes by syntax alone, since the body cannot be checked until an overload has been chosen.
func suitsResult(body syntax.Node, void bool) (diag.Span, bool) {
	block, ok := body.(*syntax.Block)
	if !ok {
		return body.Span(), !void || isStatementExpression(body)
	}
	var misfit *syntax.Return
	returns := false
	inspectOwnCode(block, func(n syntax.Node) {
		if r, ok := n.(*syntax.Return); ok {
			returns = true
			if misfit == nil && (r.X == nil) != void {
				misfit = r
			}
		}
	})
	if misfit != nil {
		return misfit.Span(), false
	}
	// Where only some paths return a value, flow analysis has the better message.
	return block.Span(), void || returns || block.Broken || neverEnds(block)
}

func isStatementExpression(x syntax.Node) bool {
	switch x := x.(type) {
	case *syntax.Call, *syntax.New, *syntax.Assign, *syntax.BadExpr:
		return true
	case *syntax.Unary:
		return x.Op >= syntax.PreInc
	}
	return false
}

// inspectOwnCode visits the statements in s, but not those of its lambdas and classes.
func inspectOwnCode(s syntax.Stmt, visit func(syntax.Node)) {
	syntax.Inspect(s, func(n syntax.Node) bool {
		switch n.(type) {
		case nil, syntax.Expr, *syntax.ClassDecl:
			return false
		}
		visit(n)
		return true
	})
}

// neverEnds reports whether a statement without any return may be unable to complete normally.
// Where the syntax cannot tell, it says yes, and leaves the last word to flow analysis.
func neverEnds(s syntax.Stmt) bool {
	forever := func(cond syntax.Expr) bool {
		literal, ok := syntax.Unparen(cond).(*syntax.Literal)
		return cond == nil || ok && literal.Int != 0
	}
	switch s := s.(type) {
	case *syntax.Throw:
		return true
	case *syntax.Block:
		return len(s.Stmts) > 0 && neverEnds(s.Stmts[len(s.Stmts)-1])
	case *syntax.Labeled:
		return neverEnds(s.Body) && !hasBreak(s)
	case *syntax.Synchronized:
		return neverEnds(s.Body)
	case *syntax.If:
		return s.Else != nil && neverEnds(s.Then) && neverEnds(s.Else)
	case *syntax.While:
		return forever(s.Cond) && !hasBreak(s)
	case *syntax.DoWhile:
		return (forever(s.Cond) || neverEnds(s.Body)) && !hasBreak(s)
	case *syntax.For:
		return forever(s.Cond) && !hasBreak(s)
	case *syntax.Try:
		ends := !neverEnds(s.Body)
		for _, c := range s.Catches {
			ends = ends || !neverEnds(c.Body)
		}
		return !ends || s.Finally != nil && neverEnds(s.Finally)
	case *syntax.Switch:
		return !hasBreak(s) && switchNeverEnds(s)
	}
	return false
}

func switchNeverEnds(s *syntax.Switch) bool {
	hasDefault := false
	for i, c := range s.Cases {
		hasDefault = hasDefault || c.Labels == nil
		if arm, ok := c.Body.(syntax.Stmt); ok && !neverEnds(arm) {
			return false
		}
		if c.Body == nil && i == len(s.Cases)-1 && !neverEnds(&syntax.Block{Stmts: c.Stmts}) {
			return false
		}
	}
	return hasDefault
}

// hasBreak reports whether a break statement leaves s.
func hasBreak(s syntax.Stmt) bool {
	label, found := "", false
	if labeled, ok := s.(*syntax.Labeled); ok {
		label = labeled.Label.Text
	}
	syntax.Inspect(s, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Break:
			found = found || n.Label.Text == label
		case *syntax.While, *syntax.DoWhile, *syntax.For, *syntax.ForEach, *syntax.Switch:
			return n == syntax.Node(s) || label != ""
		case syntax.Expr, *syntax.ClassDecl:
			return false
		}
		return true
	})
	return found
}
