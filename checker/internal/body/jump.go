package body

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A jump is a statement or a switch expression that the code within it can leave.
type jump struct {
	outer  *jump
	target typed.Stmt
	loop   syntax.Stmt     // of a loop
	label  *syntax.Labeled // of a labeled statement
	yields *yields         // of a switch expression
	taken  bool            // a break leaves it
}

// yields are the results of a switch expression.
type yields struct {
	target  *typed.SwitchExpr
	results []result
}

// find returns the nearest jump that matches, and whether a switch expression lies between.
func (e *env) find(matches func(*jump) bool) (found *jump, blocked bool) {
	for j := e.jumps; j != nil; j = j.outer {
		if matches(j) {
			return j, blocked
		}
		blocked = blocked || j.yields != nil
	}
	return nil, blocked
}

func labelIs(name string) func(*jump) bool {
	return func(j *jump) bool { return j.label != nil && j.label.Label.Text == name }
}

func (e *env) labeled(s *syntax.Labeled) typed.Stmt {
	if earlier, _ := e.find(labelIs(s.Label.Text)); earlier != nil {
		e.errorf(codeBadJump, s.Label.Span(), "the label %s is already in use around this statement", s.Label.Text)
	}
	result := &typed.Labeled{Step: step(s.Span()), Label: s.Label.Text}
	inner := e.nested()
	inner.jumps = &jump{outer: e.jumps, target: result, label: s}
	result.Body = inner.stmt(s.Body)
	if !inner.jumps.taken { // the statement's pattern variables outlive the label (JLS 6.3.2.7)
		e.vars = inner.vars
	}
	return result
}

// leave returns the jump for a break or a continue: the one with the label, if there is one, or else the nearest that
// matches. It reports why if there is none.
func (e *env) leave(keyword string, label syntax.Name, at diag.Span, matches func(*jump) bool, wanted string) *jump {
	if label.Text != "" {
		matches, wanted = labelIs(label.Text), "a statement with the label "+label.Text
	}
	j, blocked := e.find(matches)
	switch {
	case blocked:
		e.errorf(codeBadJump, at, "%s cannot leave a switch expression", keyword).Helpf("give the switch its value with yield")
	case j == nil:
		e.errorf(codeBadJump, at, "this %s is not inside %s", keyword, wanted)
	default:
		return j
	}
	return nil
}

func (e *env) breakStmt(s *syntax.Break) typed.Stmt {
	j := e.leave("break", s.Label, s.Span(), func(j *jump) bool { return j.label == nil && j.yields == nil }, "a loop or a switch")
	if j == nil {
		return blockOf(s.Span())
	}
	j.taken = true
	return &typed.Break{Step: step(s.Span()), Target: j.target}
}

func (e *env) continueStmt(s *syntax.Continue) typed.Stmt {
	j := e.leave("continue", s.Label, s.Span(), func(j *jump) bool { return j.loop != nil }, "a loop")
	if j != nil && j.label != nil {
		body := j.label.Body
		for inner, ok := body.(*syntax.Labeled); ok; inner, ok = body.(*syntax.Labeled) {
			body = inner.Body
		}
		if j, _ = e.find(func(j *jump) bool { return j.loop == body }); j == nil {
			e.errorf(codeBadJump, s.Span(), "continue needs a loop, and %s labels another kind of statement", s.Label.Text)
		}
	}
	if j == nil {
		return blockOf(s.Span())
	}
	return &typed.Continue{Step: step(s.Span()), Target: j.target}
}

func (e *env) yield(x syntax.Expr, at diag.Span) typed.Stmt {
	op := e.operand(x)
	j, _ := e.find(func(j *jump) bool { return j.yields != nil })
	if j == nil {
		e.errorf(codeBadJump, at, "this yield is not inside a switch expression")
		return evaluate(e.abandon(at, op))
	}
	s := &typed.Yield{Step: step(at), Target: j.yields.target}
	j.yields.results = append(j.yields.results, result{op, &s.X})
	return s
}

func (e *env) returnStmt(s *syntax.Return) typed.Stmt {
	r, code := &typed.Return{Step: step(s.Span())}, e.code
	_, inSwitch := e.find(func(*jump) bool { return false })
	switch {
	case inSwitch:
		e.errorf(codeBadJump, s.Span(), "return cannot leave a switch expression").Helpf("give the switch its value with yield")
	case code.lambda != nil:
		if s.X != nil {
			code.lambda.results = append(code.lambda.results, result{e.operand(s.X), &r.X})
		}
		return r
	case code.result == nil:
		e.errorf(codeBadJump, s.Span(), "an initialiser cannot return")
	case code.compact:
		e.errorf(codeBadJump, s.Span(), "a compact constructor cannot return, as the fields are set at its end")
	case s.X == nil:
		if code.result != types.Void && !types.IsInvalid(code.result) {
			e.errorf(codeTypeMismatch, s.Span(), "this method must return a value of type %s", code.result)
		}
	case code.result == types.Void:
		e.errorf(codeTypeMismatch, s.X.Span(), "cannot return a value from a constructor or a void method")
	default:
		r.X = e.coerce(e.operand(s.X), code.result)
		return r
	}
	if s.X != nil {
		e.operand(s.X).discard()
	}
	return r
}
