package vm

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/types"
)

// RunMain runs a main method and returns the program's exit status. An uncaught exception is printed, and gives 1.
// An error is ctx's, or a failure of the tool itself, never of the program.
func (m *Machine) RunMain(ctx context.Context, main *types.Method, args []string) (status int, err error) {
	return m.runProgram(ctx, func() error {
		array := m.NewArray(m.stringClass, len(args))
		for i, arg := range args {
			array.Refs()[i] = m.NewString(strings.ToValidUTF8(arg, "\uFFFD"))
		}
		_, err := m.callStatic(m.method(main), Ref(array))
		return err
	})
}

// RunExpression runs entry, a static method without parameters that stands for a file's final expression,
// and prints its value. Otherwise it is like RunMain.
func (m *Machine) RunExpression(ctx context.Context, entry *types.Method) (status int, err error) {
	return m.runProgram(ctx, func() error {
		result, err := m.callStatic(m.method(entry))
		if err == nil && entry.Result != types.Void {
			err = m.printValue(m.stdout, result, entry.Result)
		}
		return err
	})
}

// An Outcome is how a test ended. The zero Outcome is a pass.
type Outcome struct {
	Failure string // the stack trace of an uncaught exception
	Exited  bool   // it called System.exit
	Status  int    // with this
}

// RunTest runs a static method without parameters. Tests on one machine share their static state.
func (m *Machine) RunTest(ctx context.Context, test *types.Method) (Outcome, error) {
	var trace strings.Builder
	status, err := m.guard(ctx, func() error {
		_, err := m.callStatic(m.method(test))
		if o := exception(err); o != nil {
			defer func(stderr io.Writer) { m.stderr = stderr }(m.stderr)
			m.stderr = &trace
			return m.printStackTrace(o)
		}
		return err
	})
	if status == nil {
		return Outcome{Failure: trace.String()}, err
	}
	return Outcome{Failure: trace.String(), Exited: true, Status: int(*status)}, err
}

func (m *Machine) runProgram(ctx context.Context, run func() error) (int, error) {
	status, err := m.guard(ctx, func() error {
		err := run()
		if o := exception(err); o != nil {
			_, _ = io.WriteString(m.stderr, `Exception in thread "main" `)
			if err = m.printStackTrace(o); err == nil {
				err = exit(1)
			}
		}
		return err
	})
	switch {
	case err != nil:
		return 1, err
	case status != nil:
		return int(*status), nil
	}
	return 0, nil
}

// guard runs Java code from the outside, and returns the status if that exits. It lets no panic through.
func (m *Machine) guard(ctx context.Context, run func() error) (status *exit, err error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	defer m.watch(ctx)()
	defer func() {
		if cause := recover(); cause != nil {
			err = panicError(cause)
		}
		if e := exit(0); errors.As(err, &e) {
			status, err = &e, nil
		} else if err != nil && !errors.Is(err, ctx.Err()) {
			err = fmt.Errorf("internal error in the runtime: %w", err)
		}
		for _, f := range slices.Backward(m.atExit) {
			f()
		}
		m.depth, m.top, m.stopped, m.atExit = 0, 0, nil, nil
		m.Flush()
	}()
	m.objectClass = m.Class("java.lang.Object")
	m.stringClass = m.Class("java.lang.String")
	return nil, run()
}

func (m *Machine) callStatic(callee *method, args ...Value) (Value, error) {
	if err := m.initialize(callee.owner); err != nil {
		return Value{}, err
	}
	return m.invoke(callee, args...)
}

// printStackTrace prints an uncaught exception. If its own methods throw, it falls back on the name of its class.
func (m *Machine) printStackTrace(o *Object) error {
	_, err := m.Invoke(m.Class("java.lang.Throwable"), "printStackTrace()", Ref(o))
	if second := exception(err); second != nil {
		_, _ = fmt.Fprintf(m.stderr, "%s (printing it threw %s)\n", o.class.name, second.class.name)
		return nil
	}
	m.noteMissedCatch(o)
	return err
}
