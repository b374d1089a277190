// Churn edits real Java at random, and requires each incremental build to equal a clean one.
//
//	go run ./tools/churn [-work DIR] [-seed N] [-edits N] [-time TIME] [-jdk HOME] [-mishaps] LIBRARY...
//
// A library is named as for tools/trial. internal/testing/churn does the work, and docs/internals/trials.md has the details.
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

	"github.com/batak-lang/batak/internal/testing/churn"
	"github.com/batak-lang/batak/internal/testing/specimen"
)

type options struct {
	work, keep, batak string
	plan              churn.Plan
	limit             time.Duration
}

func main() {
	o := options{plan: churn.Plan{Targets: []string{"jvm"}}}
	flag.StringVar(&o.work, "work", "", "keep sources and dependencies in this `folder`, for later runs")
	flag.StringVar(&o.keep, "keep", "", "leave the edited projects in this `folder`")
	flag.StringVar(&o.batak, "batak", "", "try this `binary`, instead of building the checkout")
	flag.Uint64Var(&o.plan.Seed, "seed", 1, "the seed of the edits")
	flag.IntVar(&o.plan.Edits, "edits", 100, "make this `many` edits to each library")
	flag.DurationVar(&o.limit, "time", 0, "make no more edits to a library after this `time`")
	flag.Func("jdk", "now and then switch to the JDK in this `folder`", func(home string) error {
		home, err := filepath.Abs(home)
		o.plan.JDKs = []string{"", home}
		return err
	})
	mishaps := flag.Bool("mishaps", false, "kill builds or damage the caches after each edit")
	flag.Parse()
	if flag.NArg() == 0 {
		fmt.Fprintln(os.Stderr, "usage: churn [flags] GROUP:ARTIFACT:VERSION|FOLDER|MODULE...")
		flag.PrintDefaults()
		os.Exit(2)
	}
	if *mishaps {
		o.plan.Mishaps = []churn.Mishap{churn.Kill, churn.Damage}
	}
	if err := o.run(os.Stdout, flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "churn:", err)
		os.Exit(1)
	}
}

// run tries the libraries. One that fails does not stop the others.
func (o options) run(out io.Writer, args []string) (err error) {
	temporary, err := os.MkdirTemp("", "batak-churn-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(temporary)) }()
	if o.batak, err = specimen.Batak(o.batak, temporary); err != nil {
		return err
	}
	o.work = cmp.Or(o.work, temporary)
	if o.keep, err = filepath.Abs(cmp.Or(o.keep, temporary)); err != nil {
		return err
	}
	failed := 0
	for _, arg := range args {
		tally, err := o.try(arg)
		_, _ = fmt.Fprintf(out, "%s: %d edits of %d kinds, of which %d broke the build; %d commands compared\n",
			arg, tally.Made, len(tally.Kinds), tally.Broke, tally.Commands)
		if err != nil {
			_, _ = fmt.Fprintf(out, "failed: %v\n", err)
			failed++
		}
	}
	if failed > 0 {
		return fmt.Errorf("%d of %d libraries did not pass", failed, len(args))
	}
	return nil
}

func (o options) try(arg string) (churn.Tally, error) {
	twins, err := o.twins(arg)
	if err != nil {
		return churn.Tally{}, err
	}
	if o.limit > 0 {
		o.plan.Until = time.Now().Add(o.limit)
	}
	return o.plan.Run(twins)
}

func (o options) twins(arg string) (*churn.Twins, error) {
	library, err := specimen.Open(o.work, arg)
	if err != nil {
		return nil, err
	}
	if err := os.MkdirAll(o.keep, 0o777); err != nil {
		return nil, err
	}
	dir, err := os.MkdirTemp(o.keep, library.Name+"-")
	if err != nil {
		return nil, err
	}
	project, err := library.Project(o.batak, filepath.Join(dir, "original"))
	if err != nil {
		return nil, err
	}
	return churn.NewTwins(o.batak, project.Dir, dir)
}
