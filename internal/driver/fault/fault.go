// Package fault is how the driver's steps fail: every error can be shown as diagnostics, and a panic becomes one.
package fault

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"runtime"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
)

// The codes that several of the driver's packages report.
const (
	IO           diag.Code = "io-error"
	NotAvailable diag.Code = "not-available"
)

const codeInternal diag.Code = "internal-error"

// New returns an error that is in no file.
func New(code diag.Code, format string, args ...any) *diag.Diagnostic {
	return diag.Errorf(code, nil, diag.Span{}, format, args...)
}

// maxFrames is how much of the tool's stack a report of a bug shows.
const maxFrames = 12

// Diagnostics returns any error of the driver in the form that users see.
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
	return diag.List{New(IO, "%v", err)}
}

// InServer reports whether an error is that of a registry's server, and not of something that it holds or lacks.
func InServer(err error) bool {
	return slices.ContainsFunc(Diagnostics(err), func(d *diag.Diagnostic) bool { return strings.HasPrefix(string(d.Code), "registry-") })
}

// IsBug reports whether d is a fault of the tool itself.
func IsBug(d *diag.Diagnostic) bool { return d.Code == codeInternal }

// Guard calls step, and turns a panic in it into an error that asks for a report.
func Guard(step func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = Bug(cause).Notef("%s", stack())
		}
	}()
	return step()
}

// Bug returns the error for a fault of the tool itself.
func Bug(cause any) *diag.Diagnostic {
	return New(codeInternal, "internal error, this is a bug in batak: %v", cause).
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

// Merge joins errors in order. A diagnostic that several of them share appears once.
func Merge(errs []error) diag.List {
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

// Unreadable words an error of the file system without the name of the system call.
func Unreadable(path string, err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return New(IO, "cannot read %s: %v", path, failure.Err)
	}
	return err
}
