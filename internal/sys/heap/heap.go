// Package heap tunes Go's memory management, whose defaults suit a server, for a command that soon exits.
//
// Most of such a command's heap is syntax and symbols that live to the end, so collecting early is wasted work. And
// all of its memory is touched for the first time, which costs a page fault for every 4 KiB unless the pages are huge.
package heap

import (
	"os"
	"runtime"
	"runtime/debug"
	"time"

	"github.com/batak-lang/batak/internal/sys/heap/hugepage"
)

const (
	ceiling      = 48 << 20 // the size at which the heap is first collected; most commands never reach it
	goMinimum    = 4 << 20  // where Go collects first at 100%; it scales with the percentage
	laterPercent = 200

	room  = 192 << 20             // enough for a library of 200,000 lines
	probe = 64 << 10              // a block with which to ask whether the kernel takes advice
	brief = 10 * time.Millisecond // a command that ends by then would not get back what making room costs
)

// Tune puts off the first collection, spaces out the later ones, and has the heap grow into huge pages. It is for a
// main function to call. A GOGC in the environment is left in charge.
func Tune() {
	if os.Getenv("GOGC") != "" {
		return
	}
	postponed := postpone(0)
	if hugepage.Supported {
		time.AfterFunc(brief, func() { makeRoom(postponed) })
	}
}

// postpone lets a heap with so many live bytes grow to the ceiling, and returns what ends that at the next collection.
func postpone(live uint64) runtime.Cleanup {
	debug.SetGCPercent(percentToCeiling(live))
	unreachable := new(*byte)
	return runtime.AddCleanup(unreachable, func(percent int) { debug.SetGCPercent(percent) }, laterPercent)
}

func percentToCeiling(live uint64) int {
	const most = 100 * ceiling / goMinimum
	return min(most, max(laterPercent, int(100*ceiling/max(live, goMinimum/2))-100))
}

// makeRoom leaves the allocator with free memory that the kernel will supply in huge pages. Advice holds only for
// memory that is mapped, so a block is allocated and collected again. Nothing touches it, and it takes no RAM.
func makeRoom(postponed runtime.Cleanup) {
	if !hugepage.Advise(make([]byte, probe)) {
		return
	}
	postponed.Stop()
	debug.SetGCPercent(-1) // or the block would start a collection of its own
	hugepage.Advise(make([]byte, room))
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	postpone(stats.HeapAlloc)
}
