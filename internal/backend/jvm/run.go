package jvm

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
)

// A Process is the surroundings of a program.
type Process struct {
	Dir      string // the working folder; "" is the tool's own
	In       io.Reader
	Out, Err io.Writer

	// RelaySignals passes the signals that would end the tool on to the JVM. Signals belong to the whole process,
	// so only a command line asks for it.
	RelaySignals bool
}

// ErrInterrupted says that a signal to the tool ended a step whose exit status has nowhere else to go.
var ErrInterrupted = errors.New("interrupted")

// Run runs a program and returns its exit status. Cancelling ctx kills the JVM, and gives ctx's error.
func (j *JDK) Run(ctx context.Context, path ClassPath, args []string, process Process) (status int, err error) {
	err = inScratch(process.RelaySignals, func(s scratch) error {
		status, err = j.launch(ctx, s, path, nil, append([]string{MainClass}, args...), process)
		if errors.Is(err, ErrInterrupted) {
			return nil // the program has had the signal, and its status says what it made of it
		}
		return err
	})
	return status, err
}

// An Outcome is how a test ended. The zero Outcome is a pass.
type Outcome struct {
	Failure string // the stack trace of an uncaught exception
	Exited  bool   // it called System.exit
	Status  int    // with this
}

// RunTest runs one of the launcher's entries in a JVM of its own, with assertions on.
func (j *JDK) RunTest(ctx context.Context, path ClassPath, entry int, process Process) (outcome Outcome, err error) {
	err = inScratch(process.RelaySignals, func(s scratch) error {
		report := s.path("report")
		options := []string{"-ea", fmt.Sprintf("-Dbatak.test=%d", entry), "-Dbatak.report=" + report}
		status, err := j.launch(ctx, s, path, options, []string{MainClass}, process)
		if err != nil {
			return err
		}
		failure, err := os.ReadFile(report)
		if outcome.Failure = string(failure); errors.Is(err, fs.ErrNotExist) {
			outcome.Exited, outcome.Status, err = true, status, nil
		}
		return err
	})
	return outcome, err
}

// launch fixes the encoding and the locale, which the embedded runtime does not take from the system either.
func (j *JDK) launch(ctx context.Context, s scratch, path ClassPath, options, classAndArgs []string, process Process) (int, error) {
	where, err := path.options(s)
	if err != nil {
		return 0, err
	}
	cmd := j.command(ctx, "java", slices.Concat([]string{
		"-XX:-UsePerfData", "-XX:-OmitStackTraceInFastThrow", "-Duser.language=en", "-Duser.country=US", "-Dfile.encoding=UTF-8",
		"-Dsun.stdout.encoding=UTF-8", "-Dsun.stderr.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8",
	}, options, where, classAndArgs))
	cmd.Dir, cmd.Stdout, cmd.Stderr = process.Dir, process.Out, process.Err
	if err := feed(cmd, process.In); err != nil {
		return 0, err
	}
	return s.run(ctx, cmd)
}

// feed makes in the standard input of cmd. Left to itself, cmd would outwait its process for a reader that blocks.
func feed(cmd *exec.Cmd, in io.Reader) error {
	if _, isFile := in.(*os.File); isFile || in == nil {
		cmd.Stdin = in
		return nil
	}
	pipe, err := cmd.StdinPipe()
	if err != nil {
		return fmt.Errorf("cannot connect the program's input: %w", err)
	}
	go func() {
		_, _ = io.Copy(pipe, in) // however it ends, the program sees the end of its input
		_ = pipe.Close()
	}()
	return nil
}

func (j *JDK) command(ctx context.Context, tool string, args []string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, j.tool(tool), args...)
	cmd.Env = slices.DeleteFunc(os.Environ(), func(entry string) bool { return strings.HasPrefix(entry, "CLASSPATH=") })
	if runtime.GOOS == "linux" && isASCIILocale() { // in which a JVM garbles arguments and the names of files
		cmd.Env = append(cmd.Env, "LC_ALL=C.UTF-8")
	}
	return cmd
}

func isASCIILocale() bool {
	for _, variable := range []string{"LC_ALL", "LC_CTYPE", "LANG"} {
		if locale := os.Getenv(variable); locale != "" {
			return locale == "C" || locale == "POSIX"
		}
	}
	return true
}

// A scratch is a temporary folder. If it relays signals, those that would end the tool go to the JDK's process
// instead while it exists, so that the tool lives to remove it.
type scratch struct {
	dir     string
	signals chan os.Signal
}

func inScratch(relaySignals bool, work func(scratch) error) error {
	s := scratch{signals: make(chan os.Signal, 1)}
	if relaySignals {
		signal.Notify(s.signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
		defer signal.Stop(s.signals)
	}
	parent, err := filepath.Abs(os.TempDir()) // the JVM works in another folder
	if err == nil {
		s.dir, err = os.MkdirTemp(parent, "batak-jvm-")
	}
	if err != nil {
		return fmt.Errorf("cannot make a folder for the JDK to work in: %w", err)
	}
	defer func() { _ = os.RemoveAll(s.dir) }()
	return work(s)
}

func (s scratch) path(name string) string { return filepath.Join(s.dir, filepath.FromSlash(name)) }

func (s scratch) write(name string, data []byte) error {
	err := os.MkdirAll(filepath.Dir(s.path(name)), 0o777)
	if err == nil {
		err = os.WriteFile(s.path(name), data, 0o666)
	}
	if err != nil {
		return fmt.Errorf("cannot write a file for the JDK: %w", err)
	}
	return nil
}

// run returns the exit status as a shell gives it, and with it ErrInterrupted if the process was asked to end.
// The command was made with ctx, which kills it.
func (s scratch) run(ctx context.Context, cmd *exec.Cmd) (status int, err error) {
	if err := cmd.Start(); err != nil {
		return 0, cmp.Or(ctx.Err(), fmt.Errorf("cannot start %s: %w", filepath.Base(cmd.Path), err))
	}
	done := make(chan error, 1)
	go func() { done <- cmd.Wait() }()
	for {
		select {
		case received := <-s.signals:
			_ = cmd.Process.Signal(received) // it has just ended, or on Windows, has had it from the console
			if received != syscall.SIGQUIT { // which asks a JVM for its threads
				err = ErrInterrupted
			}
		case failure := <-done:
			if failure != nil && ctx.Err() != nil {
				return 0, ctx.Err()
			}
			if _, exited := errors.AsType[*exec.ExitError](failure); failure != nil && !exited {
				return 0, fmt.Errorf("cannot run %s: %w", filepath.Base(cmd.Path), failure)
			}
			if wait, ok := cmd.ProcessState.Sys().(syscall.WaitStatus); ok && wait.Signaled() {
				return 128 + int(wait.Signal()), err
			}
			return cmd.ProcessState.ExitCode(), err
		}
	}
}
