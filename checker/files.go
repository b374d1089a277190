package checker

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"runtime/debug"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/checker/internal/iface"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A task is the top-level classes of one file, which are checked on one goroutine, and what that finds.
type task struct {
	classes []*decl.Class
	report  diag.List
}

// tasksOf returns a release's files, the largest first so that no processor is left alone with one at the end.
// A lone file is shared out by class.
func tasksOf(in *input, d *declared) []task {
	lone := len(in.files()) == 1
	var tasks []task
	for _, c := range d.Classes() {
		switch last := len(tasks) - 1; {
		case c.Outer != nil || !in.plan.checks(c.Source):
		case last >= 0 && !lone && tasks[last].classes[0].Source == c.Source:
			tasks[last].classes = append(tasks[last].classes, c)
		default:
			tasks = append(tasks, task{classes: []*decl.Class{c}})
		}
	}
	slices.SortStableFunc(tasks, func(a, b task) int { return cmp.Compare(len(b.classes[0].Source.Text), len(a.classes[0].Source.Text)) })
	return tasks
}

// checkFiles checks the bodies of a release, and hands each good file to out.
func (b *Build) checkFiles(ctx context.Context, in *input, d *declared, out *output) (report diag.List, err error) {
	tasks := tasksOf(in, d)
	each := parallel
	if in.config.Shelved != nil {
		each = inTurn
	}
	err = each(ctx, len(tasks), func(i int) {
		t := &tasks[i]
		file := typed.File{Source: t.classes[0].Source}
		for _, c := range t.classes {
			file.Classes = append(file.Classes, b.bodies.Check(c, in.lint, &t.report))
		}
		if t.report.HasErrors() {
			out.stopped.Store(true)
		}
		out.give(file)
	})
	if err == nil && !out.stopped.Load() {
		for _, p := range b.bodies.Packages(d.Release) {
			if in.plan.checks(p.Source) {
				out.give(typed.File{Source: p.Source, Packages: []typed.Package{p}})
			}
		}
		if d.final != nil && in.plan.checks(d.final.Source()) {
			out.give(typed.File{Source: d.final.Source(), Classes: []typed.Class{d.final}})
		}
	}
	for _, t := range tasks {
		report = append(report, t.report...)
	}
	return report, err
}

// inTurn is parallel on one goroutine.
func inTurn(ctx context.Context, n int, work func(int)) error {
	for i := 0; i < n && ctx.Err() == nil; i++ {
		work(i)
	}
	return ctx.Err()
}

// An output leads the files of one release to the back end, until one has errors.
type output struct {
	take     typed.TakeFile
	stopped  atomic.Bool
	panicked atomic.Pointer[string]

	mu       sync.Mutex
	refusals diag.List
}

// openOutput returns one that is stopped already if there is no back end, or the release is known to be bad.
func (b *Build) openOutput(in *input, d *declared, exported *iface.Interface, sound bool) *output {
	out := &output{}
	if id := types.ReleaseID(in.ID); b.backEnd != nil && sound {
		program := b.programOf(b.reachable(in.Release, math.MaxInt))
		program.Releases[id] = &code{bodies: b.bodies, load: func() *declared { return d }}
		program.Origins, program.Partial = inCheck{behind{b}, d, b.writtenInterface(d, exported)}, true
		out.take = b.backEnd(program, id)
	}
	out.stopped.Store(out.take == nil)
	return out
}

// give holds back a panic. Its cause may be a broken declaration in a file that is yet to be checked.
func (o *output) give(file typed.File) {
	if o.stopped.Load() {
		return
	}
	defer func() {
		if r := recover(); r != nil {
			o.panicked.CompareAndSwap(nil, new(fmt.Sprintf("%v\n\n%s", r, debug.Stack())))
			o.stopped.Store(true)
		}
	}()
	if refused := o.take(file); len(refused) > 0 {
		o.mu.Lock()
		defer o.mu.Unlock()
		o.refusals = append(o.refusals, refused...)
	}
}

// finish is for a release that has checked without errors. It returns those of the back end.
func (o *output) finish() diag.List {
	if message := o.panicked.Load(); message != nil {
		panic(*message)
	}
	return o.refusals
}
