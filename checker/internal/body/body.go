// Package body checks statements and expressions, and turns them into the typed tree.
//
// Each piece of syntax is checked once. An expression whose type depends on its target (a generic call, a lambda, a
// method reference, a conditional or a switch) is first made into an operand, which holds all that is known without
// the target. Overload resolution then tries operands against parameters without going back to the syntax: a lambda
// that writes its parameter types is checked at once, and any other only when its method has been chosen. So nested
// lambdas and generic calls cost no more than their size, and no diagnostic is ever made on speculation.
//
// An erroneous expression has the type Invalid, which fits everywhere and so silences the errors that would follow.
package body

import (
	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/checker/internal/flow"
	"github.com/batak-lang/batak/checker/internal/javalevel"
	"github.com/batak-lang/batak/checker/internal/lint"
	"github.com/batak-lang/batak/checker/internal/message"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A Config places a Checker in a build. The hooks serve only messages, may be nil, and must be safe for concurrent use.
type Config struct {
	Universe *types.Universe
	// Origin says which release a major is, and how it came into the build.
	Origin func(types.ReleaseID) string
	// MissingMember reports whether a class of the Java library has a member of that name in the real JDK only.
	MissingMember func(c *types.Class, name string) bool
	// MissingOverloads returns the erased parameter types of the methods of that name that only the real JDK has.
	MissingOverloads func(c *types.Class, name string) [][]string
	// Level is the version of Java that code is held to. It may be nil.
	Level *javalevel.Level
}

// A Checker checks bodies. It is safe for concurrent use.
type Checker struct {
	config Config
	u      *types.Universe
}

// New returns a Checker.
func New(config Config) *Checker { return &Checker{config: config, u: config.Universe} }

// Check checks a top-level class with every class within it, and returns the code that it has built on the way.
// The linter may be nil.
func (c *Checker) Check(d *decl.Class, linter *lint.Linter, report *diag.List) typed.Class {
	d.Release.CheckClass(d, report)
	r := c.newRun(d.Source, report)
	r.lint = linter
	k := r.class(d)
	k.buildBodies()
	flow.Check(c.u, k, r.isBroken, report)
	k.checkConstructorCycles()
	k.checkAnnotations()
	r.lint, r.report = nil, new(diag.List) // whatever is asked of the class from here on has been reported
	for _, member := range d.Nested {
		k.members = append(k.members, c.Check(member, linter, report))
	}
	return k
}

// Code returns the code of a class that is known to be correct. Each body is built when it is asked for.
func (c *Checker) Code(d *decl.Class) typed.Class {
	return c.newRun(d.Source, new(diag.List)).class(d)
}

// Expression checks a program's final expression, and makes it the one method of the empty class owner.
func (c *Checker) Expression(scope *decl.Scope, src *diag.Source, owner *types.Class, x syntax.Expr, linter *lint.Linter, report *diag.List) typed.Class {
	r := c.newRun(src, report)
	r.lint = linter
	k := &class{run: r, sym: owner}
	e := k.enter(scope, true)
	result := e.expr(x)
	linter.EndBody(r.writes)
	m := &types.Method{Owner: owner, Name: "main", Flags: types.Static, Result: result.Type(), Throws: []types.Type{c.u.Lang("Throwable").Raw()}}
	owner.Members().AddMethod(m)
	b := &typed.Body{Method: m, Block: blockOf(x.Span(), resultStatement(result, m.Result))}
	k.checked = &bodies{methods: map[*types.Method]*typed.Body{m: b}}
	flow.Check(c.u, k, func(*typed.Body) bool { return r.faults > 0 }, report)
	return k
}

// A run is the checking of one class on one goroutine.
type run struct {
	*Checker
	source *diag.Source
	report *diag.List
	faults int // errors so far, and uses of things that were erroneous already
	broken map[*typed.Body]bool
	values map[syntax.Expr]typed.Expr // of the elements of annotations, as checked
	lint   *lint.Linter               // nil where no warnings are wanted
	writes []lint.Write               // by the body at hand, with its lambdas
}

func (c *Checker) newRun(source *diag.Source, report *diag.List) *run {
	return &run{Checker: c, source: source, report: report}
}

// watch builds a body, and remembers if it is unfit for flow analysis.
func (r *run) watch(build func() *typed.Body) *typed.Body {
	before, around := r.faults, r.writes
	r.writes = nil
	b := build()
	r.lint.EndBody(r.writes)
	r.writes = around
	if r.faults > before && b != nil {
		if r.broken == nil {
			r.broken = map[*typed.Body]bool{}
		}
		r.broken[b] = true
	}
	return b
}

func (r *run) isBroken(b *typed.Body) bool { return r.broken[b] }

func (r *run) newError(code diag.Code, at diag.Span, format string, args ...any) *diag.Diagnostic {
	return message.Errorf(code, r.source, at, format, args...)
}

func (r *run) add(d *diag.Diagnostic) *diag.Diagnostic {
	r.faults++
	return r.report.Add(d)
}

func (r *run) errorf(code diag.Code, at diag.Span, format string, args ...any) *diag.Diagnostic {
	return r.add(r.newError(code, at, format, args...))
}

// bad returns an erroneous expression, for an error that has been reported.
func (r *run) bad(at diag.Span) typed.Expr {
	r.faults++
	return &typed.Bad{Value: value(at, types.Invalid)}
}
