// Package oracle holds the core calculus against the production checker and runtime. It has only tests.
//
// A generator writes well-typed programs as text, from a model of its own that shares nothing with either checker,
// and a mutator damages them without leaving the calculus's syntax. Each program that core accepts must make progress
// and keep its type at every step. Both implementations must then agree on whether it is accepted and on how it ends,
// except where the manual says that the two languages differ.
//
//	go test ./internal/testing/oracle -v                        # a few thousand programs, and how many reached each rule
//	go test ./internal/testing/oracle -programs 200000          # more
//	go test ./internal/testing/oracle -seed 1234 -programs 1    # the one that failed
package oracle
