package vm

import (
	"math"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

const (
	defaultMaxHeap = min(4<<30, math.MaxInt/2)
	heapCheckEvery = 16 << 20 // bytes allocated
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

func (m *Machine) checkHeap(size int) {
	m.budget = heapCheckEvery // also room for the error, should there be one
	if heapInUse() <= m.options.MaxHeap-size {
		return
	}
	clear(m.stack[m.top:]) // finished calls leave references behind
	runtime.GC()
	// A heap that is all but full would be collected at every check.
	if heapInUse() > m.options.MaxHeap-m.options.MaxHeap/8-size {
		panic(heapExhausted)
	}
}

func heapInUse() int {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample)
	return int(sample[0].Value.Uint64())
}

// TuneGC sets the process's collector up for Java programs, which allocate far more than Go programs with as
// small a heap do. It returns a function that undoes this.
func TuneGC() (undo func()) {
	// The ballast is never touched, so it takes no memory; but it counts as live, which spaces collections out.
	ballast := make([]byte, 16<<20)
	percent := debug.SetGCPercent(200)
	return func() {
		debug.SetGCPercent(percent)
		runtime.KeepAlive(ballast)
	}
}
