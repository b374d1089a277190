package vm

import (
	"maps"
	"slices"
	"unsafe"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A jumpTable holds the cases of a switch.
type jumpTable struct {
	dense     []*label // from the lowest key on
	sparse    map[int32][]switchCase
	otherwise *label
}

// A switchCase is filed under its value, or under the hash code of its string.
type switchCase struct {
	text   *Object
	target *label
}

func (t *jumpTable) find(key int32, text *Object) *instr {
	for _, c := range t.sparse[key] {
		if text == nil || stringsEqual(text, c.text) {
			return c.target.pc
		}
	}
	return t.otherwise.pc
}

// A selection is the selector of a switch, as the site of the instruction that looks at it.
type selection struct{ typed.Expr }

func (c *compiler) switchExpr(e *typed.SwitchExpr, dst reg) {
	c.breakable(&exitScope{node: e, value: dst}, func(*exitScope) {
		unmatched := c.newLabel()
		c.cases(&e.Cases, unmatched, nil)
		c.bind(unmatched)
		c.throwNew(e, "java.lang.IncompatibleClassChangeError", "")
	})
}

// cases compiles the body of a switch. Without a default, a value that no case matches goes to unmatched.
// The arrow clauses of a statement go on at end.
func (c *compiler) cases(s *typed.Cases, unmatched, end *label) {
	table := &jumpTable{sparse: map[int32][]switchCase{}, otherwise: unmatched}
	starts := make([]*label, len(s.Clauses))
	for i, clause := range s.Clauses {
		starts[i] = c.newLabel()
		if clause.Default {
			table.otherwise = starts[i]
		}
		for j, key := range clause.Keys {
			var text *Object
			if s.Kind == typed.StringSwitch {
				text = c.m.literal(string(clause.Labels[j].(*typed.Const).Constant.(types.StringConst)))
			}
			table.sparse[key] = append(table.sparse[key], switchCase{text, starts[i]})
		}
	}
	c.selectCase(s.Selector, table, s.Kind)
	for i, clause := range s.Clauses {
		c.bind(starts[i])
		c.stmts(clause.Body)
		if clause.Arrow && end != nil {
			c.jump(end)
		}
	}
}

func (c *compiler) selectCase(selector typed.Expr, table *jumpTable, kind typed.SwitchKind) {
	defer c.release(c.top)
	in := instr{op: opSwitchSparse, b: c.value(selector), x: unsafe.Pointer(table)}
	if kind == typed.EnumSwitch {
		c.get(selection{selector}, c.m.libraryField(c.m.Class("java.lang.Enum"), "ordinal"), in.b, c.top)
		in.b = c.top
	}
	if kind == typed.StringSwitch {
		in.op = opSwitchString
	} else if first, ok := table.makeDense(); ok {
		in.op, in.k = opSwitch, first
	}
	c.emitAt(selection{selector}, in)
}

// makeDense fills in dense and returns its first key, unless the keys lie too far apart.
func (t *jumpTable) makeDense() (first int64, ok bool) {
	keys := slices.Sorted(maps.Keys(t.sparse))
	if len(keys) == 0 {
		return 0, true
	}
	first = int64(keys[0])
	size := int64(keys[len(keys)-1]) - first + 1
	if size > 128+8*int64(len(keys)) {
		return 0, false
	}
	t.dense = slices.Repeat([]*label{t.otherwise}, int(size))
	for key, cases := range t.sparse {
		t.dense[int64(key)-first] = cases[0].target
	}
	return first, true
}
