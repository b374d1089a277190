package vm

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"
	"unsafe"
)

const (
	maxCalls     = 1 << 15
	headroom     = 1 << 9 // calls kept in reserve, for making a StackOverflowError
	initialSlots = 1 << 10
	maxSlots     = 1 << 24
)

// A callStack holds the registers of all running methods, and the instructions that called them.
//
// Frames overlap: a call's frame starts at the caller's register c, where the arguments already are. The calling
// instruction thus says how to get back, and calls is all that a stack trace needs.
//
// Go code that may allocate or run Java first suspends the instruction that it serves. The registers may move
// meanwhile, so it gets a fresh frame back from wake or resume.
type callStack struct {
	depth    int
	maxDepth int
	limit    uintptr // the address past the last register that a frame may use
	stack    []Value
	top      int // the first register above the suspended frame
	calls    *[maxCalls]*instr
	stopped  error // why the run is ending, if it is
}

func (s *callStack) initStack() {
	s.calls, s.maxDepth = new([maxCalls]*instr), maxCalls-2*headroom
	s.reserve(initialSlots)
}

// A frame is the registers of one running method.
type frame struct{ base unsafe.Pointer }

func (f frame) value(r reg) *Value    { return (*Value)(unsafe.Add(f.base, r)) }
func (f frame) long(r reg) *int64     { return (*int64)(unsafe.Add(f.base, r)) }
func (f frame) double(r reg) *float64 { return (*float64)(unsafe.Add(f.base, r)) }
func (f frame) ref(r reg) **Object    { return &(*Value)(unsafe.Add(f.base, r)).ref }
func (f frame) shift(r reg) frame     { return frame{unsafe.Add(f.base, r)} }

func (s *callStack) frameAt(index int) frame { return frame{unsafe.Pointer(&s.stack[index])} }

func (s *callStack) index(f frame) int {
	return int((uintptr(f.base) - uintptr(unsafe.Pointer(unsafe.SliceData(s.stack)))) / uintptr(slot))
}

func (f *method) slots() int { return int(f.size / uintptr(slot)) }

func (s *callStack) push(pc *instr) {
	s.calls[s.depth] = pc
	s.depth++
}

func (s *callStack) pop() *instr {
	s.depth--
	return s.calls[s.depth]
}

// reserve makes sure that the first n registers exist.
func (s *callStack) reserve(n int) {
	if n >= len(s.stack) {
		s.stack = extended(s.stack, max(n, 2*len(s.stack)))
		s.limit = uintptr(unsafe.Pointer(&s.stack[len(s.stack)-1]))
	}
}

func (s *callStack) suspend(pc *instr, fp frame) {
	s.push(pc)
	s.top = s.index(fp) + pc.in.slots()
}

func (s *callStack) wake() (*instr, frame) {
	pc := s.pop()
	return pc, s.frameAt(s.top - pc.in.slots())
}

// resume returns where to go on from the suspended instruction: itself if err is nil, else the handler of the
// exception, or a halt if the run is over.
func (s *callStack) resume(err error) (*instr, frame) {
	if err == nil {
		return s.wake()
	}
	if o := exception(err); o != nil {
		return s.unwind(o)
	}
	return s.halt(err), frame{}
}

// halt ends the run with err, past every handler, and returns the instruction that goes back to Go.
func (s *callStack) halt(err error) *instr {
	s.stopped = err
	code := [2]instr{{op: opHalt}} // like all code, it ends in a spare instruction
	return &code[0]
}

// openHeadroom lets calls go a little deeper than usual, until the returned function is called.
func (s *callStack) openHeadroom() (restore func()) {
	before := s.maxDepth
	s.maxDepth = maxCalls - headroom
	return func() { s.maxDepth = before }
}

// prepareCall readies the suspended instruction to call callee.
func (m *Machine) prepareCall(callee *method) error {
	m.compile(callee)
	needed, inHeadroom := m.top+callee.slots(), m.maxDepth == maxCalls-headroom
	switch {
	case m.depth <= m.maxDepth && (needed < maxSlots || inHeadroom):
		m.reserve(needed)
		return nil
	case inHeadroom:
		return fault("the stack overflowed while an overflow was being handled")
	}
	defer m.openHeadroom()()
	return m.Throw("java.lang.StackOverflowError", "")
}

// invoke runs callee from Go, above whatever is suspended.
func (m *Machine) invoke(callee *method, args ...Value) (Value, error) {
	depth, base := m.depth, m.top
	host := m.hostOf(callee, len(args))
	m.reserve(base + host.slots())
	copy(m.stack[base+1:], args)
	pc, fp := host.entry, m.frameAt(base)
	for pc.op != opHalt {
		var raise func() error
		if pc, raise = m.interpretGuarded(pc, fp); raise != nil {
			pc, fp = m.resume(raise())
		}
	}
	m.depth, m.top = depth, base
	switch {
	case m.stopped != nil:
		return Value{}, m.stopped
	case pc.k == haltThrown:
		return Value{}, (*thrown)(m.stack[base].ref)
	}
	return m.stack[base], nil
}

const haltThrown = 1

// hostOf returns a method that calls callee, and halts with the result or the exception in its first register.
// Since it catches everything, no exception unwinds past Go code.
func (m *Machine) hostOf(callee *method, args int) *method {
	if callee.host == nil {
		callee.host = newMethod(callee.owner, callee.name, func(c *compiler) {
			c.reserve(1 + args)
			c.emit(instr{op: opCall, c: slot, x: callee.operand()})
			c.emit(instr{op: opHalt})
			c.catch(0, 1, nil, 0)
			c.emit(instr{op: opHalt, k: haltThrown})
		})
		callee.host.hidden = true
		m.compile(callee.host)
	}
	return callee.host
}

// interpretGuarded is interpret, except that for a panic it returns a function that makes the matching error.
func (m *Machine) interpretGuarded(pc *instr, fp frame) (halt *instr, raise func() error) {
	defer func() {
		if cause := recover(); cause != nil {
			raise = m.explainPanic(cause)
		}
	}()
	return m.interpret(pc, fp), nil
}

func (m *Machine) explainPanic(cause any) func() error {
	switch cause := cause.(type) {
	case outOfMemory:
		return func() error { return m.Throw("java.lang.OutOfMemoryError", string(cause)) }
	case runtime.Error:
		if m.inNative() && strings.Contains(cause.Error(), "nil pointer dereference") {
			return func() error { return m.Throw("java.lang.NullPointerException", "") }
		}
	}
	err := panicError(cause)
	return func() error { return err }
}

func (s *callStack) inNative() bool {
	return s.depth > 0 && (s.calls[s.depth-1].op == opCallNative || s.calls[s.depth-1].op == opCallNativeOn)
}

// panicError returns the error for a panic that is being recovered from.
func panicError(cause any) error {
	if err, ok := cause.(fault); ok {
		return err
	}
	return fault(fmt.Sprintf("%v\n%s", cause, debug.Stack()))
}
