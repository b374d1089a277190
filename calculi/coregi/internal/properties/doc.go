// Package properties holds the property tests of CoreGI, and nothing else.
//
// The tests write programs as text, from a model of the type system that shares no code with the checker, and reach
// the calculus through its public interface alone. For a longer run:
//
//	go test ./calculi/coregi/internal/properties -programs 2000
package properties
