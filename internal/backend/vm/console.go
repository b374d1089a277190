package vm

import (
	"bufio"
	"io"
	"strings"
	"sync"
	"time"
)

const (
	outputBufferSize = 32 << 10
	outputDelay      = 20 * time.Millisecond
)

// A console buffers standard output and standard error as one, so that their order is kept.
// Nothing waits longer than outputDelay: a program that hangs or is interrupted has shown what it printed.
type console struct {
	mu      sync.Mutex
	pending []byte
	to      *stream // where pending goes
	timer   *time.Timer
}

// A stream is one of a console's outputs.
type stream struct {
	console *console
	w       io.Writer
}

// Write never fails: like Java's PrintStream, it lets a program outlive its reader.
func (s *stream) Write(p []byte) (int, error) {
	c := s.console
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.to != s || len(c.pending) >= outputBufferSize {
		c.drain()
		c.to = s
	}
	if c.timer == nil {
		c.timer = time.AfterFunc(outputDelay, c.flush)
	}
	c.pending = append(c.pending, p...)
	return len(p), nil
}

func (c *console) flush() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.drain()
	if c.timer != nil {
		c.timer.Stop()
		c.timer = nil
	}
}

func (c *console) drain() {
	if len(c.pending) > 0 && c.to.w != nil {
		_, _ = c.to.w.Write(c.pending)
	}
	c.pending = c.pending[:0]
}

// A promptedReader shows pending output before it waits for input.
type promptedReader struct {
	console *console
	r       io.Reader
}

func (p promptedReader) Read(into []byte) (int, error) {
	p.console.flush()
	return p.r.Read(into)
}

// Stdin returns the program's standard input.
func (m *Machine) Stdin() *bufio.Reader {
	if m.stdin == nil {
		in := m.options.Stdin
		if in == nil {
			in = strings.NewReader("")
		}
		m.stdin = bufio.NewReader(promptedReader{&m.console, m.Cancellable(in)})
	}
	return m.stdin
}

// Stdout returns the program's standard output.
func (m *Machine) Stdout() io.Writer { return m.stdout }

// Stderr returns the program's standard error.
func (m *Machine) Stderr() io.Writer { return m.stderr }

// Flush writes out what the program has printed.
func (m *Machine) Flush() { m.console.flush() }
