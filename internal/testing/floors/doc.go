// Package floors holds the shape of the module, in tests alone: which package may import which, how wide internal/
// is, and that the product changes no state of its process.
//
// The tests parse the source files themselves, so a file that is built only for another system counts too.
package floors
