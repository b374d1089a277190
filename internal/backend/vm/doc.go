// Package vm runs a typed.Program without a JDK.
//
// It has four parts, all of them lazy, so that a run pays only for what it reaches:
//
//   - The object model (object, array, string, buffer, layout): an object is one Go allocation with its fields at
//     fixed offsets, and Go's collector frees it.
//   - The loader (class, link, dispatch, capture, initialize) makes a Class or a method out of a symbol when it is
//     first needed. What a symbol means, and which method a call runs, it asks package link.
//   - The compiler (compile*) turns a method's tree, as package lower gives it, into register code on its first call.
//   - The interpreter (instr, interpret, stack, exception) runs that code. A Java call allocates nothing and uses no
//     Go stack, and a Java exception is a search of handler tables.
//
// The Java library is ordinary code in the program. Its native methods are Go functions, described at Native.
//
// Package unsafe stands in for the checks that the checker has already made: registers, fields and elements are
// reached by offset. Wherever erasure could let a value of the wrong class through, the code casts it first.
//
// A Machine belongs to one goroutine, and shares nothing with other machines but the program, which it only reads,
// and the heap. Its streams and its working folder are Options, and a context ends its run (cancel).
package vm
