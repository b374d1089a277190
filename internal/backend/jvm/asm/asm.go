// Package asm assembles the Code attribute of one method, in a single pass.
//
// The assembler follows the operand stack and the assigned variables as instructions are added, so it knows the
// frame (JVMS 4.7.4) wherever paths join, with no data-flow pass and no knowledge of the class hierarchy. That rests
// on two rules. A variable has its declared type in every frame, or none where some path leaves it unassigned. And
// the paths into a label agree on the stack: where they would not, the caller says Retype before it jumps.
//
// Instructions that nothing reaches are dropped, since the verifier would want frames for them. So a caller need not
// ask whether code is alive, except to save work.
package asm

import (
	"encoding/binary"
	"errors"
	"math"

	"github.com/batak-lang/batak/internal/java/classfile"
)

// The limits of a method (JVMS 4.11).
var (
	ErrCodeSize = errors.New("the code is too long")
	ErrLocals   = errors.New("there are too many local variables")
	ErrStack    = errors.New("the operand stack is too deep")
	ErrTables   = errors.New("there are too many exception handlers")

	// ErrFarJump asks for the method to be assembled again, with Wide set.
	ErrFarJump = errors.New("a jump does not fit in two bytes")
)

// Limit is the most that a method has of bytes of code, of slots for variables, and of slots on the stack.
const Limit = math.MaxUint16

// A Method assembles one method at a time. Start readies it, and keeps the buffers of the method before.
type Method struct {
	Wide bool // whether jumps take four bytes

	pool  *classfile.Builder
	code  []byte
	err   error
	alive bool // whether control falls into the next instruction

	stack               []Type
	depth               int // of the stack, in slots
	maxStack, maxLocals int

	vars     []variable // by Var
	scope    []Var      // by slot: the variable that has it
	assigned []Var      // by slot: the same, if it has a value here, and else 0
	saved    []Var      // a copy of assigned, while that has not changed
	copies   []Var      // the memory of such copies

	jumps    []jump
	arriving Label // the jumps to the next instruction
	fixed    int   // something refers to this offset, so code before it stays
	joins    bool  // whether the next instruction needs a frame

	frames   frames
	handlers []byte
	lines    []line
	line     int // of the next instruction, or 0 to stay on the last
	ranges   []liveRange
}

// Start begins a method whose constants go to pool. Its parameters come next, through Param.
func (m *Method) Start(pool *classfile.Builder) {
	*m = Method{
		pool: pool, alive: true, code: m.code[:0], stack: m.stack[:0],
		vars: append(m.vars[:0], variable{}), scope: m.scope[:0], assigned: m.assigned[:0], copies: m.copies[:0],
		jumps: append(m.jumps[:0], jump{}), handlers: m.handlers[:0], lines: m.lines[:0], ranges: m.ranges[:0],
		frames: frames{data: m.frames.data[:0], last: m.frames.last[:0], next: m.frames.next[:0], offset: -1},
	}
}

// Alive reports whether anything reaches the next instruction. Past a limit nothing does.
func (m *Method) Alive() bool { return m.err == nil && (m.alive || m.arriving.Used()) }

func (m *Method) fail(err error) {
	if m.err == nil {
		m.err = err
	}
}

// begin writes an opcode, after whatever is due at its offset. It reports false, and writes nothing, in dead code.
func (m *Method) begin(op Op) bool {
	if !m.settle() {
		return false
	}
	if len(m.code) >= Limit {
		m.fail(ErrCodeSize)
		return false
	}
	if m.joins {
		m.writeFrame()
	}
	if m.line != 0 {
		m.writeLine()
	}
	m.code = append(m.code, byte(op))
	return true
}

func (m *Method) u1(v int) { m.code = append(m.code, byte(v)) }
func (m *Method) u2(v int) { m.code = u2(m.code, v) }

func u2(out []byte, v int) []byte { return binary.BigEndian.AppendUint16(out, uint16(v)) }
func u4(out []byte, v int) []byte { return binary.BigEndian.AppendUint32(out, uint32(v)) }

// Finish returns the data of the Code attribute, or the first limit that the method passed.
func (m *Method) Finish() ([]byte, error) {
	m.EndScope(0)
	if len(m.code) > Limit {
		m.fail(ErrCodeSize)
	}
	if len(m.handlers)/handlerSize > Limit {
		m.fail(ErrTables)
	}
	if m.err != nil {
		return nil, m.err
	}
	out := make([]byte, 0, 48+len(m.code)+len(m.handlers)+4*len(m.lines)+20*len(m.ranges)+len(m.frames.data))
	out = append(u4(u2(u2(out, m.maxStack), m.maxLocals), len(m.code)), m.code...)
	out = append(u2(out, len(m.handlers)/handlerSize), m.handlers...)
	t := tables{pool: m.pool, out: u2(out, 0), countAt: len(out)}
	t.lines(m.lines)
	t.variables(m.vars, m.ranges)
	if m.frames.count > 0 {
		t.begin("StackMapTable", m.frames.count, len(m.frames.data))
		t.out = append(t.out, m.frames.data...)
	}
	return t.out, nil
}
