// Trial builds real Java with batak and with javac -g, and reports where a program or a debugger could tell the two apart.
//
//	go run ./tools/trial [-work DIR] [-batak BINARY] [-release N] [-tests TIME] LIBRARY...
//
// A library is GROUP:ARTIFACT:VERSION, a folder, or a module of the JDK. Its class files are compared (trial.go), loaded
// with the verifier on (probe.go), and put to its own tests (suite.go). docs/internals/trials.md has the details.
package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"time"

	"github.com/batak-lang/batak/internal/testing/specimen"
)

// A court holds what the trials of one run share.
type court struct {
	work     string // what is kept between runs
	scratch  string // batak's builds
	batak    string
	release  int
	examples int
	reflect  bool
	tests    time.Duration
	out      io.Writer
}

func main() {
	c := &court{out: os.Stdout}
	flag.StringVar(&c.work, "work", "", "keep sources, dependencies and javac's classes in this `folder`, for later runs")
	flag.StringVar(&c.scratch, "keep", "", "leave batak's projects and jars in this `folder`")
	flag.StringVar(&c.batak, "batak", "", "try this `binary`, instead of building the checkout")
	flag.IntVar(&c.release, "release", 0, "give both compilers --release `N`")
	flag.IntVar(&c.examples, "examples", 3, "show this `many` differences of each kind")
	flag.BoolVar(&c.reflect, "reflect", false, "also compare through the JVM's reflection, which runs static initialisers")
	flag.DurationVar(&c.tests, "tests", 0, "run as many of each library's own tests as javac's build gets through in this `time`")
	flag.Parse()
	if flag.NArg() == 0 || c.examples < 0 {
		fmt.Fprintln(os.Stderr, "usage: trial [flags] GROUP:ARTIFACT:VERSION|FOLDER|MODULE...")
		flag.PrintDefaults()
		os.Exit(2)
	}
	if err := c.run(flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "trial:", err)
		os.Exit(1)
	}
}

// run tries the libraries. One that fails does not stop the others.
func (c *court) run(args []string) (err error) {
	temporary, err := os.MkdirTemp("", "batak-trial-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(temporary)) }()
	if err := c.setUp(temporary); err != nil {
		return err
	}
	failed := 0
	for _, arg := range args {
		c.printf("== %s\n", arg)
		found, err := c.try(arg)
		c.printf("%s", found.Report(c.examples))
		if err != nil {
			c.printf("failed: %v\n", err)
		}
		if err != nil || len(found) > 0 {
			failed++
		}
	}
	if failed > 0 {
		return fmt.Errorf("%d of %d libraries did not pass", failed, len(args))
	}
	return nil
}

// setUp fills in what the flags left open, and makes every path absolute, since the tools run in other folders.
func (c *court) setUp(temporary string) (err error) {
	if c.batak, err = specimen.Batak(c.batak, temporary); err != nil {
		return err
	}
	c.work, c.scratch = cmp.Or(c.work, temporary), cmp.Or(c.scratch, temporary)
	for _, path := range []*string{&c.work, &c.scratch} {
		if *path, err = filepath.Abs(*path); err != nil {
			return err
		}
	}
	return os.MkdirAll(c.scratch, 0o777)
}

func (c *court) printf(format string, args ...any) { _, _ = fmt.Fprintf(c.out, format, args...) }
