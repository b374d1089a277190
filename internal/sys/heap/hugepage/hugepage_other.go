//go:build !linux

package hugepage

// Supported reports whether the operating system takes such advice.
const Supported = false

// Advise does nothing here.
func Advise([]byte) bool { return false }
