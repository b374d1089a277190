package hugepage

import (
	"runtime"
	"syscall"
	"unsafe"
)

// Supported reports whether the operating system takes such advice.
const Supported = true

const (
	page  = 2 << 20   // the usual size of a huge page
	chunk = 4 << 20   // Go maps its heap in aligned pieces of this size
	large = 136 << 10 // a block of this size is never on a stack, and comes from the heap's end

	adviseHuge     = 14 // MADV_HUGEPAGE: for what is yet to be touched
	adviseCollapse = 25 // MADV_COLLAPSE: for what is in use, since Linux 6.1
)

// init advises on the first few megabytes that the process allocates. Go initialises a package once its imports are,
// so this one, which has next to none, comes before those that allocate.
func init() {
	at := address(make([]byte, large))
	start := at &^ (chunk - 1)
	if !advise(start, chunk, adviseHuge) {
		return
	}
	advise(at&^(page-1), page, adviseCollapse)
	// The heap begins at a random place in its chunk. If little is left, use that up, so that the next gets mapped.
	if left := start + chunk - at; left < page {
		runtime.KeepAlive(make([]byte, large+left))
		advise(start+chunk, chunk, adviseHuge)
	}
}

// Advise asks for huge pages under the untouched part of a block, and reports whether the kernel has them.
func Advise(block []byte) bool {
	start := address(block)
	return advise(start&^(page-1), start%page+uintptr(len(block)), adviseHuge)
}

func address(block []byte) uintptr { return uintptr(unsafe.Pointer(unsafe.SliceData(block))) }

func advise(start, length, advice uintptr) bool {
	_, _, errno := syscall.Syscall(syscall.SYS_MADVISE, start, length, advice)
	return errno == 0
}
