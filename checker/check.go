package checker

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/checker/internal/iface"
	"github.com/batak-lang/batak/checker/internal/lint"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/stdlib"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// An input is the syntax of one release, from a project's files or from part of a whole program.
type input struct {
	Release
	sources []*diag.Source // of a project; nil for part of a whole program
	config  decl.Config    // the units, and how they relate to the other releases
	written placed[syntax.PackageInterface]
	final   placed[syntax.FinalExpr]
	report  diag.List    // what is wrong with it so far
	lint    *lint.Linter // nil where no warnings are wanted
	plan    *plan        // nil unless the release is checked by Recheck
	suspect bool         // an error reported elsewhere may have cost it something
}

// A placed is an optional piece of syntax, and the index of the unit whose imports it uses.
type placed[T any] struct {
	syntax *T
	unit   int
}

func (in *input) addUnit(u decl.Unit) int {
	in.config.Units = append(in.config.Units, u)
	return len(in.config.Units) - 1
}

// setInterface takes a written interface, of which a release has at most one.
func (in *input) setInterface(written *syntax.PackageInterface, unit int) {
	if first := in.written; first.syntax != nil {
		in.report.Add(duplicate(in.config.Units[unit].Source, written.Major, fmt.Sprintf("interface %d of %s", in.Major, in.Package),
			in.config.Units[first.unit].Source, first.syntax))
		in.breakUnits()
		return
	}
	in.written = placed[syntax.PackageInterface]{written, unit}
}

// breakUnits records that classes or imports may be missing, so that names which they might explain are not reported.
func (in *input) breakUnits() {
	for i := range in.config.Units {
		in.config.Units[i].Broken = true
	}
}

func (in *input) broken() bool {
	return slices.ContainsFunc(in.config.Units, func(u decl.Unit) bool { return u.Broken })
}

func duplicate(src *diag.Source, at syntax.Node, what string, firstSource *diag.Source, first syntax.Node) *diag.Diagnostic {
	return diag.Errorf(codeDuplicateRelease, src, at.Span(), "%s is declared twice", what).
		Relatef(firstSource, first.Span(), "the first is at %s:%d", firstSource.Name, firstSource.Line(first.Span().Start)).
		Helpf("merge the two, or remove one")
}

// declared is a release whose classes have their symbols, and whose bodies can be checked in any order.
type declared struct {
	*decl.Release
	final   typed.Class // holds the final expression as its only method; nil if there is none
	written bool        // the release has a written interface
}

// finalName is the name of the class made for a final expression. No source can spell it.
const finalName = "<final>"

func (b *Build) declare(in *input, report *diag.List) *declared {
	config := in.config
	config.Universe, config.ID, config.Dependencies = b.universe, types.ReleaseID(in.ID), releaseIDs(in.Dependencies)
	config.Constant, config.Natives = b.bodies.Constant, b.jdk == nil
	config.Details, config.Stored = b.detailsOf, in.Quiet
	if b.jdk != nil {
		config.MissingJDK, config.MissingJDKMember = missingClass, stdlib.MissingMember
	} else if l := b.level; l != nil {
		config.Level, config.MissingJDK, config.MissingJDKMember = l, l.LacksClass, l.LacksMember
	}
	config.Parallel = func(n int, work func(int)) { _ = parallel(context.Background(), n, work) } // it fails only when cancelled
	b.lookThroughKits(in, &config)
	release, errs := decl.Enter(config)
	*report = append(*report, errs...)
	for _, c := range release.Classes() {
		b.bodies.EvaluateConstants(c)
	}
	d := &declared{Release: release, written: in.written.syntax != nil}
	if final := in.final; final.syntax != nil {
		unit := config.Units[final.unit]
		owner := types.NewClass(types.ClassID{Release: config.ID, Namespace: unit.Namespace, Name: finalName}, finalName, nil)
		owner.Flags, owner.Header().Super = types.Final|types.Implicit, b.universe.Object()
		b.level.Check(final.syntax.X, config.ID, unit.Source, report)
		d.final = b.bodies.Expression(release.UnitScope(final.unit), unit.Source, owner, final.syntax.X, in.lint, report)
	}
	return d
}

func (b *Build) check(in *input) Result {
	result, _ := b.checkContext(context.Background(), in) // it fails only when cancelled
	return result
}

// begin makes a release known to the build, for its check.
func (b *Build) begin(in *input) {
	b.update(in.Release, func(*node) {})
	if stored := b.lookup(types.ReleaseID(in.ID)).library; stored != nil {
		stored.ClassIDs() // so that a stored interface that cannot be read is reported with its release
	}
	b.AddContent(in.ID, Content{Sources: in.files()})
	b.watch(in)
}

// isSound reports whether r is checked against no interface of a release with errors.
func (b *Build) isSound(r Release) bool {
	return !slices.ContainsFunc(r.Dependencies, func(dep ID) bool { return b.lookup(types.ReleaseID(dep)).draft })
}

// checkContext publishes nothing until every class is checked, so a cancelled check leaves no half of a release.
func (b *Build) checkContext(ctx context.Context, in *input) (Result, error) {
	b.begin(in)
	report := in.report
	d := b.declare(in, &report)
	exported := b.interfaceOf(in, d, &report)

	sound := !in.suspect && b.isSound(in.Release)
	wellDeclared := sound && !report.HasErrors()
	out := b.openOutput(in, d, exported, wellDeclared)
	var inBodies diag.List
	var printed string
	var err error
	steps := []func(){func() {
		if err = b.choose(ctx, in, d, report, out); err == nil {
			inBodies, err = b.checkFiles(ctx, in, d, out)
		}
	}}
	if in.plan != nil && in.plan.bodiesOnly {
		printed = in.plan.last.exported
	} else if exported != nil {
		steps = append(steps, func() { printed = exported.Text() })
	}
	cancelled := parallel(ctx, len(steps), func(i int) { steps[i]() })
	if err = cmp.Or(cancelled, err); err != nil {
		return Result{}, err
	}
	result := b.resultOf(in, append(report, inBodies...), out)
	good := sound && !result.Diagnostics.HasErrors()
	done := outcome{Result: result, written: good && out.take != nil}
	if wellDeclared {
		done.exported = printed
	}
	in.plan.conclude(d, done)

	if good {
		b.keep(in, d)
	}
	switch text := interfaceSource(in.ID, printed); {
	case exported == nil:
	case good:
		result.Interface = text.Text
		b.AddInterface(in.Release, text)
	default:
		b.publish(in.Release, iface.Draft(b.universe, exported, text), true)
	}
	return result, nil
}

func interfaceSource(id ID, text string) *diag.Source {
	return diag.NewSource(fmt.Sprintf("interface of %s", types.ReleaseID(id)), text)
}

// resultOf adds to what the check of the files has reported all that is said of them at its end.
func (b *Build) resultOf(in *input, report diag.List, out *output) Result {
	warnings, writes := in.lint.Finish(in.code)
	report, writes = in.plan.recall(slices.Concat(report, warnings), writes)
	b.addVersions(report...)
	if report = append(report, b.faultsUnder(in.Release)...); !report.HasErrors() {
		report = append(report, out.finish()...)
	}
	slices.SortStableFunc(writes, func(a, b lint.Write) int {
		return cmp.Or(cmp.Compare(a.Source.Name, b.Source.Name), cmp.Compare(a.Span.Start, b.Span.Start))
	})
	return Result{Diagnostics: inOrder(report), Writes: staticWrites(writes)}
}

// interfaceOf returns what a release exports, and nil for a plain file.
func (b *Build) interfaceOf(in *input, d *declared, report *diag.List) *iface.Interface {
	if !d.ID().Versioned() {
		return nil
	}
	var exported *iface.Interface
	if w := in.written; w.syntax != nil {
		exported = iface.FromWritten(d.Release, iface.Written{
			Syntax: w.syntax, Scope: d.UnitScope(w.unit), Namespace: in.config.Units[w.unit].Namespace, Incomplete: in.broken(),
		}, report)
	} else {
		var topLevel []*types.Class
		for _, c := range d.Classes() {
			if c.Outer == nil {
				topLevel = append(topLevel, c.Symbol)
			}
		}
		exported = iface.Derive(b.universe, d.ID(), topLevel)
	}
	exported.Incomplete = exported.Incomplete || in.broken()
	for c := range exported.All() {
		c.Incomplete = c.Incomplete || d.Incomplete(c.Symbol)
	}
	return exported
}

// inOrder sorts diagnostics, and drops each that repeats another.
func inOrder(list diag.List) diag.List {
	type key struct {
		source  *diag.Source
		span    diag.Span
		message string
	}
	seen := map[key]bool{}
	list.Sort()
	return slices.DeleteFunc(list, func(d *diag.Diagnostic) bool {
		k := key{d.Source, d.Span, d.Message}
		repeated := seen[k]
		seen[k] = true
		return repeated
	})
}

// parallel calls work for each index below n, on as many goroutines as there are processors.
// A panic surfaces on the caller's goroutine, where it can be recovered. Once ctx is done no more work starts, and
// the result is ctx's error.
func parallel(ctx context.Context, n int, work func(int)) error {
	var next atomic.Int64
	drain := func() {
		for i := int(next.Add(1)) - 1; i < n && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
			work(i)
		}
	}
	var helpers sync.WaitGroup
	var panicked atomic.Pointer[string]
	for range min(n, runtime.GOMAXPROCS(0)) - 1 {
		helpers.Go(func() {
			defer func() {
				if r := recover(); r != nil {
					panicked.Store(new(fmt.Sprintf("%v\n\n%s", r, debug.Stack())))
				}
			}()
			drain()
		})
	}
	drain()
	helpers.Wait()
	if message := panicked.Load(); message != nil {
		panic(*message)
	}
	return ctx.Err()
}
