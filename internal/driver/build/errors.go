package build

import (
	"errors"
	"fmt"
	"path"
	"runtime"
	"strings"

	"github.com/batak-lang/batak/diag"
)

// maxFrames is how much of the tool's stack a report of a bug shows.
const maxFrames = 12

// Diagnostics returns any error of this package in the form that users see.
func Diagnostics(err error) diag.List {
	if err == nil {
		return nil
	}
	if list, ok := errors.AsType[diag.List](err); ok {
		return list
	}
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		return diag.List{d}
	}
	return diag.List{problem(codeIO, "%v", err)}
}

// IsBug reports whether d is a fault of the tool itself.
func IsBug(d *diag.Diagnostic) bool { return d.Code == codeInternal }

// Guard calls step, and turns a panic in it into an error that asks for a report.
func Guard(step func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = bug(cause).Notef("%s", stack())
		}
	}()
	return step()
}

func bug(cause any) *diag.Diagnostic {
	return problem(codeInternal, "internal error, this is a bug in batak: %v", cause).
		Helpf("please report it, with this message, the output of `batak version` and the input if you can")
}

// stack describes where the panic that is being recovered came from.
func stack() string {
	const ownFrames = 3 // Callers, stack and the deferred function
	counters := make([]uintptr, maxFrames)
	frames := runtime.CallersFrames(counters[:runtime.Callers(ownFrames, counters)])
	var lines []string
	for more := true; more; {
		var frame runtime.Frame
		if frame, more = frames.Next(); !strings.HasPrefix(frame.Function, "runtime.") {
			lines = append(lines, fmt.Sprintf("at %s (%s:%d)", path.Base(frame.Function), path.Base(frame.File), frame.Line))
		}
	}
	return strings.Join(lines, "\n")
}

// merge joins errors in order. A diagnostic that several of them share appears once.
func merge(errs []error) diag.List {
	var all diag.List
	seen := map[*diag.Diagnostic]bool{}
	for _, err := range errs {
		for _, d := range Diagnostics(err) {
			if IsBug(d) {
				return diag.List{d} // what came after it cannot be trusted
			}
			if !seen[d] {
				seen[d] = true
				all = append(all, d)
			}
		}
	}
	return all
}
