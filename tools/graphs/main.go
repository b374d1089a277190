// Graphs holds batak's dependency graphs against Maven's.
//
//	go run ./tools/graphs [-work DIR] [-batak BINARY] [-local DIR] ROOT...
//
// A root is GROUP:ARTIFACT:VERSION or a folder with a pom.xml. Only mvn downloads (maven.go); batak reads the local
// repository that it fills. The tree, the lock and the conflicts are then judged (judge.go, compare.go).
// docs/internals/trials.md has the details.
package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/batak-lang/batak/internal/testing/specimen"
)

// A court holds what the roots of one run share.
type court struct {
	work     string // what is kept between runs
	scratch  string // batak's projects and cache
	local    string // Maven's local repository
	batak    string
	treeOnly bool
	out      io.Writer
}

func main() {
	c := &court{out: os.Stdout}
	flag.StringVar(&c.work, "work", "", "keep Maven's trees in this `folder`, for later runs")
	flag.StringVar(&c.scratch, "keep", "", "leave batak's projects and cache in this `folder`")
	flag.StringVar(&c.local, "local", "", "use this `folder` as Maven's local repository, instead of ~/.m2/repository")
	flag.StringVar(&c.batak, "batak", "", "judge this `binary`, instead of building the checkout")
	flag.BoolVar(&c.treeOnly, "tree", false, "compare only the trees, which needs no binary")
	flag.Parse()
	if flag.NArg() == 0 {
		fmt.Fprintln(os.Stderr, "usage: graphs [flags] GROUP:ARTIFACT:VERSION|FOLDER...")
		flag.PrintDefaults()
		os.Exit(2)
	}
	if err := c.run(context.Background(), flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "graphs:", err)
		os.Exit(1)
	}
}

// run judges the roots. One that fails does not stop the others.
func (c *court) run(ctx context.Context, args []string) (err error) {
	temporary, err := os.MkdirTemp("", "batak-graphs-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(temporary)) }()
	if err := c.setUp(temporary); err != nil {
		return err
	}
	failed := 0
	for _, arg := range args {
		var v verdict
		if err := c.judge(ctx, arg, &v); err != nil {
			v.fault("%v", err)
		}
		_, _ = fmt.Fprintf(c.out, "== %s: %d artifacts\n%s", arg, v.artifacts, &v.lines)
		if v.faults > 0 {
			failed++
		}
	}
	if failed > 0 {
		return fmt.Errorf("%d of %d roots did not pass", failed, len(args))
	}
	return nil
}

// setUp fills in what the flags left open, and makes every path absolute, since the tools run in other folders.
func (c *court) setUp(temporary string) (err error) {
	if !c.treeOnly {
		if c.batak, err = specimen.Batak(c.batak, temporary); err != nil {
			return err
		}
	}
	if c.local == "" {
		home, err := os.UserHomeDir()
		if err != nil {
			return err
		}
		c.local = filepath.Join(home, ".m2", "repository")
	}
	c.work, c.scratch = cmp.Or(c.work, temporary), cmp.Or(c.scratch, temporary)
	for _, path := range []*string{&c.work, &c.scratch, &c.local} {
		if *path, err = filepath.Abs(*path); err != nil {
			return err
		}
	}
	return write(c.settings(), "<settings/>")
}

// settings is the file that keeps batak from the user's own Maven settings.
func (c *court) settings() string { return filepath.Join(c.scratch, "settings.xml") }

func write(path, text string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return os.WriteFile(path, []byte(text), 0o666)
}
