package target

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/batak-lang/batak/internal/sys/text"
)

// A Test has been checked, and is ready to run.
type Test struct {
	Name  string
	class string // its binary name, on the JVM
	run   func(ctx context.Context, output io.Writer) (failure string, err error)
}

// A TestResult is how a test ended.
type TestResult struct {
	Name          string
	Class, Method string // for reports; no method if a whole class failed
	Skipped       bool   // it has neither passed nor failed
	Failure       string // empty unless it failed
	Source        string // the line where it failed, ready to be shown; may be empty
	Output        string // the start of what it printed
	Elapsed       time.Duration
}

// Run runs the test from a fresh state, with assertions on. An error is the context's or a fault of the tool, never
// one of the test.
func (t Test) Run(ctx context.Context) (TestResult, error) {
	var output capture
	began := time.Now()
	failure, err := t.run(ctx, &output)
	dot := strings.LastIndexByte(t.Name, '.')
	return TestResult{
		Name: t.Name, Class: t.class, Method: t.Name[dot+1:],
		Failure: failure, Output: output.String(), Elapsed: time.Since(began),
	}, err
}

// Matching returns the tests whose name contains filter.
func Matching(tests []Test, filter string) []Test {
	return slices.DeleteFunc(slices.Clone(tests), func(t Test) bool { return !strings.Contains(t.Name, filter) })
}

// testFailure says why a test failed, given the trace of what it threw. It is empty for a pass.
func testFailure(trace string, exited bool, status int) string {
	if exited {
		return fmt.Sprintf("%sthe test called System.exit(%d)\n", trace, status)
	}
	return trace
}

// maxCaptured is how much of one test's output is kept.
const maxCaptured = 1 << 20

// A capture keeps the start of what a test prints.
type capture struct {
	kept    []byte
	dropped int64
}

func (c *capture) Write(data []byte) (int, error) {
	room := min(len(data), maxCaptured-len(c.kept))
	c.kept, c.dropped = append(c.kept, data[:room]...), c.dropped+int64(len(data)-room)
	return len(data), nil
}

func (c *capture) String() string {
	if c.dropped > 0 {
		return fmt.Sprintf("%s\n(and %s more)\n", c.kept, text.ByteSize(c.dropped))
	}
	return string(c.kept)
}
