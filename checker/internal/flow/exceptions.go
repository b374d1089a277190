package flow

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A throw is a place that can throw a checked exception.
type throw struct {
	exception types.Type
	at        diag.Span
	closing   *typed.Local // the resource whose close() throws it, if that is the cause
	missed    types.Type   // what a clause on its way catches that is another major of its class
}

// exceptions checks that every checked exception is caught or declared, and that every catch clause has work to do.
type exceptions struct {
	*checker
	reassigned func(*typed.Local) bool
	thrown     []throw                       // not caught so far
	rethrown   map[*typed.Local][]types.Type // what each effectively final catch parameter can hold (JLS 11.2.2)
}

func (x *exceptions) class(k *code) {
	mark := len(x.thrown)
	x.stmts(k.static.stmts)
	x.settle(mark, nil, "catch it: a static initialiser cannot throw a checked exception")
	for _, body := range slices.Concat(k.constructors, k.methods) {
		x.walk(body.Block)
		help := "catch it, or add it to the `throws` clause"
		if body.Method.Flags.Has(types.Implicit) {
			help = "the default constructor calls super(); write a constructor with a `throws` clause"
		}
		x.settle(mark, body.Method.Throws, help)
	}
	for _, member := range k.members {
		x.class(member)
	}
	x.stmts(k.instance.stmts)
	if k.symbol.Nesting == types.Anonymous {
		return // the `new` expression throws what the initialisers do
	}
	for _, body := range k.constructors {
		if !delegates(body) {
			x.reject(mark, body.Method.Throws, "catch it, or add it to the `throws` clause of every constructor")
		}
	}
	x.thrown = x.thrown[:mark]
}

// settle ends a body: of what was thrown since mark, it reports all that is not allowed.
func (x *exceptions) settle(mark int, allowed []types.Type, help string) {
	x.reject(mark, allowed, help)
	x.thrown = x.thrown[:mark]
}

// reject reports and forgets the exceptions since mark that are not allowed. One place gets one error.
func (x *exceptions) reject(mark int, allowed []types.Type, help string) {
	var last *diag.Diagnostic
	x.drop(mark, func(t throw) bool {
		switch {
		case x.u.IsSubtypeOfAny(t.exception, allowed):
			return false
		case last != nil && last.Span == t.at:
			last.Notef("%s is not handled either", t.exception)
		default:
			last = x.errorf(codeUnhandledException, t.at, "unhandled checked exception %s", t.exception)
			if t.closing != nil {
				last.Notef("it is thrown by close(), which the try statement calls on this resource")
			}
			if t.missed != nil {
				last.Notef("catch (%s) does not catch %s, as two majors of a class are unrelated", t.missed, t.exception)
			}
			if declared := otherMajor(t.exception, allowed); declared != nil {
				last.Notef("throws %s does not cover %s, as two majors of a class are unrelated", declared, t.exception)
			}
			last.Helpf("%s", help)
		}
		return true
	})
}

// otherMajor returns the first of the candidates that would cover the exception but for a major, or nil.
func otherMajor(exception types.Type, candidates []types.Type) types.Type {
	for _, t := range candidates {
		if found, _ := types.VersionClash(exception, t); found != nil {
			return t
		}
	}
	return nil
}

func (x *exceptions) drop(mark int, matches func(throw) bool) {
	x.thrown = x.thrown[:mark+len(slices.DeleteFunc(x.thrown[mark:], matches))]
}

func (x *exceptions) throw(at diag.Span, closing *typed.Local, exceptions ...types.Type) {
	for _, t := range exceptions {
		if x.u.IsChecked(t) {
			x.thrown = append(x.thrown, throw{exception: t, at: at, closing: closing})
		}
	}
}

func (x *exceptions) stmts(list []typed.Stmt) {
	for _, s := range list {
		x.walk(s)
	}
}

func (x *exceptions) walk(n typed.Node) { typed.Walk(n, x.visit) }

func (x *exceptions) visit(n typed.Node) bool {
	switch n := n.(type) {
	case *typed.Call:
		x.throw(n.Span(), nil, n.Throws...)
	case *typed.ConstructorCall:
		x.throw(n.Span(), nil, n.Throws...)
	case *typed.New:
		x.throw(n.Span(), nil, n.Throws...)
		if n.Body != nil {
			x.class(x.local(n.Body))
		}
	case *typed.DeclareClass:
		x.class(x.local(n.Class))
	case *typed.Throw:
		x.throw(n.Span(), nil, x.possibleTypes(n.X)...)
	case *typed.Lambda:
		x.walk(n.Receiver)
		mark := len(x.thrown)
		x.walk(n.Body)
		x.settle(mark, n.Throws, "the functional interface's method does not declare it; catch it inside a lambda")
		return false
	case *typed.Try:
		x.try(n)
		return false
	}
	return true
}

// possibleTypes returns what `throw e` can throw.
func (x *exceptions) possibleTypes(e typed.Expr) []types.Type {
	if ref, ok := e.(*typed.LocalRef); ok {
		if precise, ok := x.rethrown[ref.Local]; ok {
			return precise
		}
	}
	return []types.Type{x.u.Upward(e.Type())}
}

func (x *exceptions) try(s *typed.Try) {
	mark := len(x.thrown)
	for _, r := range s.Resources {
		x.walk(r.Init)
		if r.Close != nil {
			at := r.Init.Span()
			if r.Declared {
				at = r.Local.Span
			}
			x.throw(at, r.Local, r.Close.Throws...)
		}
	}
	x.walk(s.Body)
	var inTry, caught []types.Type
	for _, t := range x.thrown[mark:] {
		if !types.Includes(inTry, t.exception) {
			inTry = append(inTry, t.exception)
		}
	}
	for _, catch := range s.Catches {
		x.catch(catch, inTry, caught)
		caught = append(caught, catch.Types...)
	}
	x.drop(mark, func(t throw) bool { return x.u.IsSubtypeOfAny(t.exception, caught) })
	for i := mark; i < len(x.thrown); i++ {
		if t := &x.thrown[i]; t.missed == nil {
			t.missed = otherMajor(t.exception, caught)
		}
	}
	for _, catch := range s.Catches {
		x.walk(catch.Body)
	}
	if s.Finally != nil {
		if !CanCompleteNormally(s.Finally) {
			x.thrown = x.thrown[:mark]
		}
		x.walk(s.Finally)
	}
}

// catch checks the types of one clause, given what the try block throws and what earlier clauses catch (JLS 11.2.3).
func (x *exceptions) catch(catch typed.Catch, inTry, earlier []types.Type) {
	var holds []types.Type
	for i, t := range catch.Types {
		related := false
		for _, thrown := range inTry {
			narrower := thrown
			if x.u.IsSubtype(t, thrown) {
				narrower = t
			} else if !x.u.IsSubtype(thrown, t) {
				continue
			}
			if related = true; !x.u.IsSubtypeOfAny(thrown, earlier) {
				holds = append(holds, narrower)
			}
		}
		at := catch.Span()
		if len(catch.Types) > 1 {
			at = catch.Spans[i]
		}
		switch j := slices.IndexFunc(earlier, func(e types.Type) bool { return x.u.IsSubtype(t, e) }); {
		case j >= 0:
			x.errorf(codeAlreadyCaught, at, "%s has already been caught by the clause for %s", t, earlier[j]).
				Helpf("put the narrower clause first, or remove it")
		case !related && x.u.IsChecked(t) && !x.u.IsSubtype(x.u.Lang("Exception").Raw(), t):
			x.neverThrown(at, t, inTry)
		}
	}
	if !x.reassigned(catch.Param) {
		if x.rethrown == nil {
			x.rethrown = map[*typed.Local][]types.Type{}
		}
		x.rethrown[catch.Param] = holds
	}
}

func (x *exceptions) neverThrown(at diag.Span, t types.Type, inTry []types.Type) {
	d := x.errorf(codeNeverThrown, at, "nothing in the try block can throw the checked exception %s", t)
	for _, thrown := range inTry {
		if found, _ := types.VersionClash(thrown, t); found != nil {
			d.Notef("it throws %s, and two majors of a class are unrelated", thrown).Helpf("catch %s instead", found)
			return
		}
	}
	d.Helpf("remove it from the catch clauses")
}
