package body

import (
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// switchStmt checks a switch statement (JLS 14.11).
func (e *env) switchStmt(s *syntax.Switch) typed.Stmt {
	result := &typed.Switch{Step: step(s.Span())}
	result.Cases, _ = e.cases(s.Selector, s.Cases, &jump{outer: e.jumps, target: result})
	return result
}

// switchExpr checks a switch expression (JLS 15.28).
func (e *env) switchExpr(x *syntax.SwitchExpr) operand {
	at := x.Span()
	y := &yields{target: &typed.SwitchExpr{Value: value(at, types.Invalid)}}
	faults := e.faults
	var labels *labelSet
	y.target.Cases, labels = e.cases(x.Selector, x.Cases, &jump{outer: e.jumps, yields: y})
	if len(y.results) == 0 {
		if e.faults == faults {
			e.errorf(codeBadSwitch, at, "this switch expression never gives a value")
		}
		return finished{e.bad(at)}
	}
	e.checkExhaustive(labels, at)
	c := &choice{env: e, at: at, build: func(t types.Type, results []typed.Expr) typed.Expr {
		for i, r := range y.results {
			*r.slot = results[i]
		}
		y.target.T = t
		return y.target
	}}
	for _, r := range y.results {
		c.results = append(c.results, r.op)
	}
	return c
}

// A labelSet is the labels of one switch so far.
type labelSet struct {
	selector   types.Type   // as written; Invalid if it, or a label, is erroneous
	enum       *types.Class // if the selector is one
	constants  map[types.Constant]bool
	hasDefault bool
	erroneous  bool
}

func (e *env) cases(selector syntax.Expr, cases []*syntax.Case, j *jump) (typed.Cases, *labelSet) {
	result := typed.Cases{Selector: e.value(selector)}
	labels := e.selectOn(&result.Selector)
	inner := e.nested()
	inner.jumps = j
	for _, c := range cases {
		clause := typed.Clause{At: typed.At{Where: c.Span()}, Default: c.Labels == nil, Arrow: c.Body != nil}
		if clause.Default && labels.hasDefault {
			e.errorf(codeBadSwitch, c.Span(), "this switch already has a default")
		}
		labels.hasDefault = labels.hasDefault || clause.Default
		for _, label := range c.Labels {
			clause.Labels = append(clause.Labels, inner.caseLabel(label, labels))
		}
		switch body := c.Body.(type) {
		case nil:
			clause.Body = inner.statements(nil, c.Stmts)
			inner.scope = e.scope // unlike a variable, a local class ends with its group (JLS 6.3)
		case syntax.Stmt:
			clause.Body = []typed.Stmt{inner.substatement(body)}
		case syntax.Expr:
			clause.Body = []typed.Stmt{inner.yield(body, body.Span())}
		}
		result.Clauses = append(result.Clauses, clause)
	}
	return result, labels
}

// selectOn checks and converts the selector of a switch.
func (e *env) selectOn(selector *typed.Expr) *labelSet {
	t := e.u.UpperBound((*selector).Type())
	labels := &labelSet{selector: t, constants: map[types.Constant]bool{}}
	v, isVar := (*selector).Type().(*types.TypeVar)
	switch primitive, c := e.u.Unbox(t), classOf(t); {
	case isVar && (v.Captured == nil || primitive == types.Invalid): // javac 17 does not look at the bound
		e.errorf(codeBadSwitch, (*selector).Span(), "cannot switch on %s, which is a type variable", v).
			Helpf("cast it to a box, String or an enum")
		labels.selector = types.Invalid
	case types.IsIntegral(primitive) && primitive != types.Long:
		*selector = e.convert(*selector, types.Int)
	case c != nil && c.Kind == types.KindEnum:
		labels.enum = c
	case t != types.Invalid && !types.IsString(t):
		e.errorf(codeBadSwitch, (*selector).Span(), "cannot switch on %s", t).
			Notef("a switch takes a char, byte, short or int, one of their boxes, a String or an enum")
		labels.selector = types.Invalid
	}
	return labels
}

func (e *env) caseLabel(x syntax.Expr, labels *labelSet) typed.Expr {
	var label typed.Expr
	var key types.Constant
	switch {
	case labels.selector == types.Invalid:
	case labels.enum != nil:
		if f := e.enumLabel(x, labels.enum); f != nil {
			label, key = ownField(f, x.Span()), types.StringConst(f.Name)
		}
	default:
		label = e.constantLabel(x, labels.selector)
		key = constantOf(label)
	}
	if key == nil {
		labels.erroneous = true
		return e.bad(x.Span())
	}
	if labels.constants[key] {
		e.errorf(codeBadSwitch, x.Span(), "this switch already has a case for %s", syntax.Format(x))
	}
	labels.constants[key] = true
	return label
}

func (e *env) constantLabel(x syntax.Expr, selector types.Type) typed.Expr {
	label := e.value(x)
	if e.coerce(finished{label}, selector).Type() == types.Invalid || label.Type() == types.Invalid {
		return e.bad(x.Span())
	}
	if constantOf(label) == nil {
		e.errorf(codeBadSwitch, x.Span(), "a case needs a constant").
			Notef("a constant is made of literals, and of final variables that are initialised with constants")
	} else if types.IsPrimitive(label.Type()) {
		return e.convert(label, types.Int)
	}
	return label
}

func (e *env) enumLabel(x syntax.Expr, enum *types.Class) *types.Field {
	name, ok := x.(*syntax.Ident)
	if !ok || name.Major != nil {
		if _, broken := x.(*syntax.BadExpr); !broken {
			e.errorf(codeBadSwitch, x.Span(), "a case in a switch on %s is the bare name of one of its constants", enum)
		}
		return nil
	}
	if f := enum.Field(name.Name.Text); f != nil && f.Flags.Has(types.EnumConstant) {
		e.lint.UseField(e.source, x.Span(), f)
		return f
	}
	if !e.incomplete(enum.Raw()) {
		d := e.add(e.unknownMember(enum.Raw(), name.Name.Text, x.Span(), false))
		if d.Code == codeUnknownMember {
			d.Message = enum.String() + " has no constant " + name.Name.Text
		}
	}
	return nil
}

func (e *env) checkExhaustive(labels *labelSet, at diag.Span) {
	if labels.hasDefault || labels.erroneous || labels.selector == types.Invalid {
		return
	}
	if labels.enum == nil {
		e.errorf(codeBadSwitch, at, "this switch expression does not cover every %s", labels.selector).Helpf("add a default")
		return
	}
	var missing []string
	for _, f := range enumConstants(labels.enum) {
		if !labels.constants[types.StringConst(f.Name)] {
			missing = append(missing, f.Name)
		}
	}
	if len(missing) > 0 {
		e.errorf(codeBadSwitch, at, "this switch expression has no case for %s", strings.Join(missing, ", ")).
			Helpf("add what is missing, or a default")
	}
}
