package vm

import (
	"fmt"
	"path"
	"path/filepath"
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
)

// thrown is a Throwable as a Go error.
type thrown Object

func (t *thrown) Error() string { return "uncaught " + t.class.name }

// exception returns the Throwable that err is, or nil.
func exception(err error) *Object {
	t, _ := err.(*thrown)
	return (*Object)(t)
}

// unwind throws o at the suspended instruction, and returns the start of the handler that catches it.
func (s *callStack) unwind(o *Object) (*instr, frame) {
	pc, fp := s.wake()
	for {
		for _, h := range pc.in.handlers {
			if h.covers(pc) && (h.class == nil || o.class.IsSubtypeOf(h.class)) {
				*fp.ref(h.into) = o
				return &pc.in.code[h.target], fp
			}
		}
		pc = s.pop()
		fp = fp.shift(-pc.c)
	}
}

// noteMissedCatch explains an uncaught exception that passed a catch clause for another major of its class.
// It looks at the calls that the exception was made in, so that throwing has nothing to record.
func (m *Machine) noteMissedCatch(o *Object) {
	backtrace := m.Field(o, "backtrace").ref
	if backtrace == nil {
		return
	}
	for _, pc := range slices.Backward(backtrace.Unwrap().([]*instr)) {
		for _, h := range pc.in.handlers {
			if h.covers(pc) && h.class != nil && o.class.extendsOtherMajorOf(h.class) {
				_, _ = fmt.Fprintf(m.stderr, "note: catch (%s) in %s.%s does not catch %s, as two majors of a class are unrelated\n",
					h.class.name, pc.in.owner.name, pc.in.traceName(), o.class.name)
				return
			}
		}
	}
}

func (c *Class) extendsOtherMajorOf(other *Class) bool {
	return c != nil && (c.symbol.IsOtherMajorOf(other.symbol) || c.super.extendsOtherMajorOf(other))
}

// maxBacktrace is the most calls that a stack trace holds, as in the JVM.
const maxBacktrace = 1024

// Backtrace notes the running calls for throwable, without those that are constructing it. Frames decodes them.
func (m *Machine) Backtrace(throwable *Object) *Object {
	calls := m.calls[:m.depth]
	for len(calls) > 0 {
		f := calls[len(calls)-1].in
		if own := f.name == types.ConstructorName || f.name == "fillInStackTrace"; !f.hidden && (!own || !throwable.class.IsSubtypeOf(f.owner)) {
			break
		}
		calls = calls[:len(calls)-1]
	}
	calls = slices.Clone(calls[max(len(calls)-maxBacktrace, 0):])
	m.charge(len(calls) * refSize)
	return m.Wrap(calls)
}

// A Frame is one line of a stack trace.
type Frame struct {
	Class, Method, File string
	Line                int
}

// Frames returns the calls in a Backtrace, the innermost first.
func (m *Machine) Frames(backtrace *Object) []Frame {
	var frames []Frame
	for _, pc := range slices.Backward(backtrace.Unwrap().([]*instr)) {
		if f := pc.in; !f.hidden {
			source := f.source()
			frame := Frame{Class: f.owner.name, Method: f.traceName(), File: path.Base(filepath.ToSlash(source.Name))}
			if node := pc.site().node; node != nil {
				frame.Line = source.Line(node.Span().Start)
			}
			frames = append(frames, frame)
		}
	}
	return frames
}

func (m *Machine) castFailure(from, to *Class) error {
	message := fmt.Sprintf("class %s cannot be cast to class %s", from.name, to.name)
	switch a, b := m.home(from), m.home(to); {
	case a == "" || b == "":
	case a == b:
		message += fmt.Sprintf(" (%s and %s are in %s)", from.name, to.name, a)
	default:
		message += fmt.Sprintf(" (%s is in %s; %s is in %s)", from.name, a, to.name, b)
	}
	return m.Throw("java.lang.ClassCastException", message)
}

// home returns where java would say that a class comes from, or "" for one whose name says it with a major.
func (m *Machine) home(c *Class) string {
	switch {
	case c.elem != nil:
		return m.home(c.elem)
	case c.IsPrimitive() || c.inLibrary():
		return "module java.base of loader 'bootstrap'"
	case c.symbol != nil && m.majors[c.symbol.ID.Release.Package] > 1:
		return ""
	}
	return "unnamed module of loader 'app'"
}
