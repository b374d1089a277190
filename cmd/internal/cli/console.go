package cli

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/vbauerster/mpb/v8"
	"golang.org/x/term"

	"github.com/batak-lang/batak/diag"
)

// A console prints for a command, in the way that the global flags ask. It is a config.Reporter.
type console struct {
	stdout, stderr io.Writer
	json, quiet    bool
	color          choice
	denyWarnings   bool
	warnings       atomic.Int64 // printed so far

	began time.Time
	mutex sync.Mutex // keeps parallel steps' lines apart

	bars     *mpb.Progress // nil unless a bar is showing
	barCount int
}

func newConsole(stdout, stderr io.Writer) *console {
	return &console{stdout: stdout, stderr: stderr, color: oneOf("auto", "always", "never"), began: time.Now()}
}

// Status prints a line such as "    Checking Base 1.0.0". With --json, standard error holds diagnostics alone.
func (c *console) Status(verb, subject string) {
	if c.quiet || c.json {
		return
	}
	verb = fmt.Sprintf("%12s", verb)
	if c.colored() {
		verb = "\x1b[1;32m" + verb + "\x1b[0m"
	}
	c.say(verb + " " + diag.Printable(subject) + "\n")
}

func (c *console) finished(what string) {
	c.Status("Finished", fmt.Sprintf("%s in %.2fs", what, time.Since(c.began).Seconds()))
}

// Warn prints diagnostics.
func (c *console) Warn(problems diag.List) {
	for _, d := range problems {
		if d.Severity == diag.Warning {
			c.warnings.Add(1)
		}
		switch {
		case c.json:
			c.say(d.Render(diag.JSON))
		case c.colored():
			c.say(d.Render(diag.Color) + "\n")
		default:
			c.say(d.Render(diag.Plain) + "\n")
		}
	}
}

// DeniedWarnings implements config.StrictReporter.
func (c *console) DeniedWarnings() int {
	if !c.denyWarnings {
		return 0
	}
	return int(c.warnings.Load())
}

// fail prints the diagnostics that ended a command, and where to read more about them.
func (c *console) fail(problems diag.List) {
	c.Warn(problems)
	errs := slices.DeleteFunc(slices.Clone(problems), func(d *diag.Diagnostic) bool { return d.Severity != diag.Error })
	if c.quiet || c.json || errs[0].Code == codeUsage {
		return
	}
	if len(errs) > 1 {
		c.say(fmt.Sprintf("%d errors. ", len(errs)))
	}
	c.say(fmt.Sprintf("For more, run `batak explain %s`.\n", errs[0].Code))
}

// result prints what a command was asked for: text, or with --json, data on one line.
func (c *console) result(text string, data any) error {
	var err error
	if c.json {
		encoder := json.NewEncoder(c.stdout)
		encoder.SetEscapeHTML(false)
		err = encoder.Encode(data)
	} else if text != "" {
		_, err = io.WriteString(c.stdout, text)
	}
	if err != nil {
		return fmt.Errorf("cannot write the output: %w", err)
	}
	return nil
}

func (c *console) say(text string) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	out := c.stderr
	if c.bars != nil {
		out = c.bars // which puts the text above the bars
	}
	_, _ = io.WriteString(out, text) // there is nowhere left to report a failure
}

func (c *console) colored() bool { return c.colors(c.stderr) }

func (c *console) colors(stream io.Writer) bool {
	if c.color.value != "auto" {
		return c.color.value == "always"
	}
	return os.Getenv("NO_COLOR") == "" && isTerminal(stream)
}

// isTerminal reports whether stream is a terminal that understands escape sequences.
func isTerminal(stream io.Writer) bool {
	file, ok := stream.(*os.File)
	return ok && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(file.Fd())) && showsColor()
}

// showsColor rules out the old Windows console, which prints escape sequences as they are.
func showsColor() bool {
	return runtime.GOOS != "windows" || os.Getenv("WT_SESSION") != "" || os.Getenv("TERM") != "" || os.Getenv("TERM_PROGRAM") != ""
}
