package vm

import (
	"math"
	"runtime"
)

const (
	defaultMaxHeap = min(4<<30, math.MaxInt/2)
	firstHeapCheck = 2 << 20  // bytes allocated
	heapCheckEvery = 16 << 20 // at least
	ballastSize    = 16 << 20
	maxLength      = math.MaxInt32 - 2
)

// outOfMemory is the panic of an allocation that is refused. The interpreter turns it into an OutOfMemoryError with
// this message, which spares every native method a check that nearly never fails.
type outOfMemory string

const heapExhausted outOfMemory = "Java heap space"

// charge accounts for an allocation that is about to happen. Go cannot recover once the system refuses it memory,
// so the machine looks at the heap from time to time, and refuses first.
func (m *Machine) charge(size int) {
	if m.budget -= size; m.budget < 0 {
		m.checkHeap(size)
	}
}

// Reserve accounts for size bytes of Go state that a native method is about to make and Wrap.
func (m *Machine) Reserve(size int) { m.charge(size) }

func (m *Machine) checkHeap(size int) {
	m.budget = heapCheckEvery // also room for the error, should there be one
	if m.ballast == nil {
		// It is never touched, so it takes no memory; but it counts as live, which spaces collections out.
		// Making it starts a collection, which a short program is spared.
		m.ballast = make([]byte, ballastSize)
	}
	if room := m.heapRoom() - size; room >= 0 {
		m.budget = max(m.budget, room/16) // other machines may share the room
		return
	}
	clear(m.stack[m.top:]) // finished calls leave references behind
	runtime.GC()
	// A heap that is all but full would be collected at every check.
	if m.heapRoom()-size < m.options.MaxHeap/8 {
		panic(heapExhausted)
	}
}

// heapRoom returns how many more bytes the heap may hold. It stops the world for a moment, whereas runtime/metrics
// would slow the start of every command.
func (m *Machine) heapRoom() int {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return m.options.MaxHeap - (int(stats.HeapAlloc) - len(m.ballast))
}
