package asm

import (
	"math"

	"github.com/batak-lang/batak/internal/java/classfile"
)

// A line is a row of the LineNumberTable.
type line struct{ offset, number int }

// Line says that the next instruction, and those after it, come from a line of the source. With 0, or with a line
// beyond the table's reach, they stay on the line of the last instruction.
func (m *Method) Line(number int) {
	if m.line = number; number > math.MaxUint16 {
		m.line = 0
	}
}

// NextLine returns what Line has set and no instruction has taken yet, or 0.
func (m *Method) NextLine() int { return m.line }

func (m *Method) writeLine() {
	if n := len(m.lines); n > 0 && m.lines[n-1].offset == len(m.code) { // no instruction is on that one
		m.lines = m.lines[:n-1]
	}
	if n := len(m.lines); n == 0 || m.lines[n-1].number != m.line {
		m.lines = append(m.lines, line{len(m.code), m.line})
	}
	m.line = 0
}

// tables writes the attributes of a Code attribute.
type tables struct {
	pool    *classfile.Builder
	out     []byte
	countAt int // where their number is
}

// begin starts an attribute that is a table of so many rows and bytes.
func (t *tables) begin(name string, rows, size int) {
	t.out[t.countAt+1]++
	t.out = u2(u4(u2(t.out, int(t.pool.Text(name))), 2+size), rows)
}

func (t *tables) lines(lines []line) {
	if len(lines) == 0 {
		return
	}
	t.begin("LineNumberTable", len(lines), 4*len(lines))
	for _, l := range lines {
		t.out = u2(u2(t.out, l.offset), l.number)
	}
}

func (t *tables) variables(vars []variable, ranges []liveRange) {
	ranges = ranges[:min(len(ranges), Limit)]
	t.variableTable("LocalVariableTable", vars, ranges, func(v *variable) string { return v.Descriptor })
	t.variableTable("LocalVariableTypeTable", vars, ranges, func(v *variable) string { return v.Signature })
}

// variableTable lists the ranges of the variables for which typeOf has something to say.
func (t *tables) variableTable(name string, vars []variable, ranges []liveRange, typeOf func(*variable) string) {
	rows := 0
	for _, r := range ranges {
		if typeOf(&vars[r.v]) != "" {
			rows++
		}
	}
	if rows == 0 {
		return
	}
	t.begin(name, rows, 10*rows)
	for _, r := range ranges {
		if v := &vars[r.v]; typeOf(v) != "" {
			t.out = u2(u2(t.out, r.start), r.end-r.start)
			t.out = u2(u2(u2(t.out, int(t.pool.Text(v.Name))), int(t.pool.Text(typeOf(v)))), v.slot)
		}
	}
}
