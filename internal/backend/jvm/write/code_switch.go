package write

import (
	"slices"

	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

func (c *coder) switchStmt(s *typed.Switch) {
	e := c.enter(s)
	c.clauses(&s.Cases, &e.end, &e.end)
	c.leave(e)
	if !slices.ContainsFunc(s.Clauses, func(clause typed.Clause) bool { return clause.Default }) {
		c.asm.Offset() // the table's default leads here, so what follows has its line
	}
}

// clauses writes a switch. Control goes to `unmatched` if no clause fits, and to `end` after one with an arrow.
func (c *coder) clauses(s *typed.Cases, unmatched, end *asm.Label) {
	entries := make([]asm.Label, len(s.Clauses))
	var cases []asm.Case
	var labels []typed.Expr
	for i, clause := range s.Clauses {
		if clause.Default {
			unmatched = &entries[i]
		}
		for j, label := range clause.Labels {
			cases, labels = append(cases, asm.Case{Key: clause.Keys[j], Target: &entries[i]}), append(labels, label)
		}
	}
	switch s.Kind {
	case typed.IntSwitch:
		c.expr(s.Selector)
	case typed.StringSwitch:
		c.selectString(s.Selector, labels, cases)
	case typed.EnumSwitch:
		c.selectEnum(s.Selector, labels, cases)
	}
	c.asm.Switch(cases, unmatched)
	for i, clause := range s.Clauses {
		c.asm.Bind(&entries[i])
		c.asm.Offset() // a clause that only jumps still has its line
		if c.stmts(clause.Body); clause.Arrow {
			c.asm.Goto(end)
		}
	}
}

// selectString pushes the position of the label that equals a string, or -1, and gives the cases those keys.
func (c *coder) selectString(selector typed.Expr, labels []typed.Expr, cases []asm.Case) {
	c.expr(selector)
	subject := c.stash(selector.Type())
	c.asm.Int(-1)
	position := c.stash(types.Int)
	var hashes []asm.Case
	buckets := map[int32][]int{}
	for i := range labels {
		hash := cases[i].Key
		if buckets[hash] == nil {
			hashes = append(hashes, asm.Case{Key: hash, Target: new(asm.Label)})
		}
		buckets[hash], cases[i].Key = append(buckets[hash], i), int32(i)
	}
	var found asm.Label
	c.asm.Load(subject)
	c.asm.Invoke(asm.InvokeVirtual, stringName, "hashCode", "()I", false)
	c.asm.Switch(hashes, &found)
	for _, hash := range hashes {
		c.asm.Bind(hash.Target)
		for _, i := range buckets[hash.Key] {
			var next asm.Label
			c.asm.Load(subject)
			c.expr(labels[i])
			c.asm.Invoke(asm.InvokeVirtual, stringName, "equals", "(Ljava/lang/Object;)Z", false)
			c.asm.If(asm.Eq, &next)
			c.asm.Int(int32(i))
			c.asm.Store(position)
			c.asm.Goto(&found)
			c.asm.Bind(&next)
		}
		c.asm.Goto(&found)
	}
	c.asm.Bind(&found)
	c.asm.Load(position)
}

// selectEnum pushes the number that the nest gives an enum's constant, and gives the cases those keys. The ordinal
// would not do, as a later version of the enum may move its constants (JLS 13.4.26).
func (c *coder) selectEnum(selector typed.Expr, labels []typed.Expr, cases []asm.Case) {
	enum := erasedClass(selector.Type())
	table := c.loadSwitchTable(c.asm, enum, selector.Span())
	for i, label := range labels {
		cases[i].Key = table.key(label.(*typed.FieldRef).Field)
	}
	c.expr(selector)
	c.asm.Invoke(asm.InvokeVirtual, c.className(enum), "ordinal", "()I", false)
	c.asm.ArrayLoad("I")
}

// yields says what the results of a switch expression do.
type yields struct {
	to      *asm.Label // where it is a condition: the label to jump to if a result has the value `when`
	when    bool
	spilled []asm.Var // the operands that were waiting on the stack
}

func (c *coder) switchExpr(x *typed.SwitchExpr, y *yields) {
	e, scope, bindings := c.enter(x), c.asm.Scope(), len(c.bindings)
	if e.yields = y; catches(x) { // an exception empties the stack
		y.spilled = c.asm.Spill()
	}
	var unmatched asm.Label
	c.clauses(&x.Cases, &unmatched, &e.end)
	c.asm.Bind(&unmatched)
	if c.asm.Alive() {
		const changed = "java/lang/IncompatibleClassChangeError"
		c.at(x.Span())
		c.asm.New(changed)
		c.asm.Dup(1, 0)
		c.asm.Invoke(asm.InvokeSpecial, changed, types.ConstructorName, "()V", false)
		c.asm.Throw()
	}
	c.asm.EndScope(scope)
	c.bindings = c.bindings[:bindings]
	c.leave(e)
}

// catches reports whether a try statement lies within x, in the same method.
func catches(x typed.Expr) (found bool) {
	typed.Walk(x, func(n typed.Node) bool {
		switch n := n.(type) {
		case *typed.Try:
			found = true
		case *typed.Lambda:
			found = found || n.Receiver != nil && catches(n.Receiver)
			return false
		}
		return !found
	})
	return found
}

func (c *coder) yield(s *typed.Yield) {
	e := c.exitOf(s.Target)
	if y := e.yields; y.to != nil {
		var taken asm.Label
		c.branch(s.X, y.when, &taken)
		c.leaveSwitch(e, 0, &e.end)
		c.asm.Bind(&taken)
		c.leaveSwitch(e, 0, y.to)
		return
	}
	c.joined(s.X, s.Target.T)
	var saved asm.Var
	if len(e.yields.spilled) > 0 || c.cleansUp(e) {
		saved = c.stash(s.Target.T)
	}
	c.leaveSwitch(e, saved, &e.end)
}

// leaveSwitch jumps out of a switch expression, with the stack as it was before, and then the saved result if any.
func (c *coder) leaveSwitch(e *exit, saved asm.Var, to *asm.Label) {
	c.unwind(e)
	for _, v := range e.yields.spilled {
		c.asm.Load(v)
	}
	if saved != 0 {
		c.asm.Load(saved)
	}
	c.asm.Goto(to)
	c.rewind(e)
}
