package flow

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

const innerClass = "an inner class"

// class checks the bodies of a class, and that they assign each blank final field exactly once (JLS 16.8, 16.9).
func (a *assignment) class(k *code) {
	outer := a.enter(innerClass)
	if k.symbol.Nesting != types.Anonymous {
		a.firstField = a.slots
	}
	var unassigned []*variable
	for _, v := range a.initialise(k, k.static, true) {
		if a.unset.has(v.slot) {
			unassigned = append(unassigned, v)
			a.give(v)
		}
	}
	fields := a.initialise(k, k.instance, false)
	for _, body := range k.constructors {
		if a.constructor(body, fields); delegates(body) {
			continue
		}
		for _, v := range unassigned { // javac 17 finds these at the end of a constructor
			a.unassignedStatic(v, endOf(body, v))
		}
		unassigned = nil
	}
	for _, v := range unassigned {
		a.unassignedStatic(v, v.declared)
	}
	if k.symbol.Nesting == types.Anonymous {
		for _, v := range fields {
			a.requireAssigned(v, a.state, v.declared)
		}
	}
	a.firstField = a.slots
	for _, body := range k.methods {
		class := a.enter(innerClass)
		a.define(body.Params...)
		a.stmt(body.Block)
		a.frame = class
	}
	for _, member := range k.members {
		a.class(member)
	}
	for _, blank := range k.blanks {
		delete(a.fields, blank.Field) // its slot is free again
	}
	a.frame = outer
}

// initialise declares the static or the instance blank finals, and follows the initialisers of that kind.
func (a *assignment) initialise(k *code, inits initialisers, static bool) []*variable {
	var vars []*variable
	for _, blank := range k.blanks {
		if f := blank.Field; f.Flags.Has(types.Static) == static {
			v := a.add(&variable{name: f.Name, final: true, blank: true, declared: blank.Span})
			a.unset = a.unset.with(v.slot, !inits.skipped) // skipped code may have done anything
			a.fields[f], vars = v, append(vars, v)
		}
	}
	for _, s := range inits.stmts {
		if field, ok := s.(*typed.ExprStmt); ok {
			if init, ok := field.X.(*typed.Assign); ok {
				a.expr(init.X) // a field's own initialiser is no second assignment
				continue
			}
		}
		a.stmt(s)
	}
	return vars
}

func (a *assignment) constructor(body *typed.Body, fields []*variable) {
	class := a.enter(innerClass)
	a.define(body.Params...)
	if delegates(body) {
		for _, v := range fields {
			a.give(v)
		}
	}
	a.stmt(body.Block)
	for _, v := range fields {
		a.requireAssigned(v, a.state, endOf(body, v))
		for _, exit := range a.jumps {
			a.requireAssigned(v, exit.whenTrue, exit.stmt.Span())
		}
	}
	a.frame = class
}

// endOf returns where to say that a constructor leaves v unassigned.
func endOf(constructor *typed.Body, v *variable) diag.Span {
	if constructor.Method.Flags.Has(types.Implicit) {
		return v.declared
	}
	return constructor.Block.Close
}

func (a *assignment) requireAssigned(v *variable, s state, at diag.Span) {
	if s.unset.has(v.slot) {
		a.errorf(codeUnassignedField, at, "the final field `%s` might not have been initialised", v.name).
			Helpf("give it an initialiser, or assign it on every path through every constructor")
	}
}

func (a *assignment) unassignedStatic(v *variable, at diag.Span) {
	a.errorf(codeUnassignedField, at, "the static final field `%s` might not have been initialised", v.name).
		Helpf("give it an initialiser, or assign it on every path through a `static { ... }` block")
}

// blankFinal returns the blank final field that e names as `f` or `this.f`, or nil.
func (a *assignment) blankFinal(e *typed.FieldRef) *variable {
	if _, this := e.X.(*typed.This); e.Qualified && !this {
		return nil
	}
	return a.fields[e.Field]
}
