package asm

import "slices"

// frames is the StackMapTable so far. Each entry says how it differs from the one before (JVMS 4.7.4).
type frames struct {
	data       []byte
	count      int
	offset     int                        // of the last frame
	last, next []Type                     // the variables of the last frame, and room for those of the next
	before     struct{ size, offset int } // of data and offset, without the last frame
}

// retract takes back the last frame. Until another is written, next has the variables of the one before it.
func (f *frames) retract() {
	f.data, f.offset = f.data[:f.before.size], f.before.offset
	f.last, f.next = f.next, f.last
	f.count--
}

// The first bytes of frames. The short forms add a distance below shortReach; chopping and appending count from
// frameSame.
const (
	shortReach        = 64
	frameOneItemShort = 64
	frameOneItem      = 247
	frameSame         = 251
	frameFull         = 255
)

func (m *Method) writeFrame() {
	f := &m.frames
	if f.count > 0 && f.offset == len(m.code) { // it was that of a goto that has been removed
		f.retract()
	}
	f.before.size, f.before.offset = len(f.data), f.offset
	locals, distance := m.frameLocals(f.next[:0]), len(m.code)-f.offset-1
	shared, more := min(len(locals), len(f.last)), len(locals)-len(f.last)
	extends := slices.Equal(locals[:shared], f.last[:shared])
	switch same := extends && more == 0; {
	case same && len(m.stack) <= 1 && distance < shortReach:
		f.data = m.appendTypes(append(f.data, byte(frameOneItemShort*len(m.stack)+distance)), m.stack)
	case same && len(m.stack) == 1:
		f.data = m.appendTypes(u2(append(f.data, frameOneItem), distance), m.stack)
	case extends && len(m.stack) == 0 && more >= -3 && more <= 3:
		f.data = m.appendTypes(u2(append(f.data, byte(frameSame+more)), distance), locals[shared:])
	default:
		f.data = m.appendTypes(u2(u2(append(f.data, frameFull), distance), len(locals)), locals)
		f.data = m.appendTypes(u2(f.data, len(m.stack)), m.stack)
	}
	f.last, f.next, f.offset = locals, f.last, len(m.code)
	f.count++
	m.joins = false
}

// frameLocals lists the variables up to the last that has a value. A long or a double is one entry for two slots.
func (m *Method) frameLocals(list []Type) []Type {
	end := 0
	for slot := 0; slot < len(m.assigned); {
		t := m.vars[m.assigned[slot]].typ
		if list = append(list, t); t.tag != tagTop {
			end = len(list)
		}
		slot += t.Slots()
	}
	return list[:end]
}

func (m *Method) appendTypes(out []byte, list []Type) []byte {
	for _, t := range list {
		switch out = append(out, byte(t.tag)); t.tag {
		case tagObject:
			out = u2(out, int(m.pool.Class(t.name)))
		case tagUninitialized:
			out = u2(out, int(t.site))
		}
	}
	return out
}
