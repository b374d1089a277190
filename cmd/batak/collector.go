package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

// Go first collects when the heap reaches 4 MiB, scaled by the percentage in force.
const (
	firstPercent = 1200 // 48 MiB, which most commands never reach
	laterPercent = 200
)

// paceCollector puts off the first collection, and spaces out the later ones. Go's defaults suit a server; here most
// of the heap is syntax and symbols that live until the process ends. A GOGC in the environment is left in charge.
func paceCollector() {
	if os.Getenv("GOGC") != "" {
		return
	}
	debug.SetGCPercent(firstPercent)
	// The first collection finds this pointer unreachable, and so runs its cleanup.
	runtime.AddCleanup(new(*byte), func(percent int) { debug.SetGCPercent(percent) }, laterPercent)
}
