package vm

import (
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A lambda, a local class and an anonymous class keep a copy of each variable that they use from the code around
// them, in hidden fields that are set before any constructor runs. To them an enclosing instance is one more such
// variable, so they reach it in one step, and can use it even while that instance is being constructed.

// A variable is a local variable, or `this` in a class.
type variable struct {
	local *typed.Local
	this  *types.Class
}

func (v variable) storage() storage {
	if v.local != nil {
		return fieldStorage(v.local.Type)
	}
	return storeRef
}

// A capture is the hidden field for a variable.
type capture struct {
	variable variable
	field    *field
}

func isLocal(c *types.Class) bool { return c.Nesting == types.Local || c.Nesting == types.Anonymous }

// capturedBy returns the variables that an instance of c needs: those that its code uses, and those of the local
// classes that this code creates or extends.
func (m *Machine) capturedBy(c *Class) []variable {
	u := m.newUsage()
	switch {
	case c.lambda != nil:
		u.declare(c.lambda.node.Params...)
		typed.Walk(c.lambda.node.Body, u.visit)
	case c.symbol != nil && isLocal(c.symbol):
		u.class(c.symbol)
	}
	captured, created := u.free()
	for i := 0; i < len(created); i++ {
		u := m.newUsage()
		u.class(created[i])
		variables, classes := u.free()
		captured, created = appendNew(captured, variables...), appendNew(created, classes...)
	}
	return captured
}

// A usage is what a stretch of code declares and mentions.
type usage struct {
	m        *Machine
	declared map[variable]bool
	used     []variable
	created  []*types.Class // local classes whose constructors it calls
}

func (m *Machine) newUsage() *usage { return &usage{m: m, declared: map[variable]bool{}} }

// free returns the variables and the local classes that are declared outside the code.
func (u *usage) free() (variables []variable, classes []*types.Class) {
	for _, v := range u.used {
		if !u.declared[v] {
			variables = appendNew(variables, v)
		}
	}
	for _, c := range u.created {
		if !u.declared[variable{this: c}] {
			classes = appendNew(classes, c)
		}
	}
	return variables, classes
}

func (u *usage) declare(locals ...*typed.Local) {
	for _, local := range locals {
		u.declared[variable{local: local}] = true
	}
}

func (u *usage) class(symbol *types.Class) {
	u.declared[variable{this: symbol}] = true
	for _, body := range u.m.memberBodies(u.m.class(symbol)) {
		u.body(body)
	}
	for _, nested := range symbol.Nested {
		u.class(nested)
	}
}

func (u *usage) body(body *typed.Body) {
	if body != nil {
		u.declare(body.Params...)
		typed.Walk(body.Block, u.visit)
	}
}

func (u *usage) construct(constructor *types.Method) {
	if isLocal(constructor.Owner) {
		u.created = append(u.created, constructor.Owner)
	}
}

func (u *usage) visit(n typed.Node) bool {
	if code := declaredClass(n); code != nil {
		u.class(code.Symbol())
	}
	switch n := n.(type) {
	case *typed.LocalRef:
		u.used = append(u.used, variable{local: n.Local})
	case *typed.This:
		u.used = append(u.used, variable{this: n.Class})
	case *typed.New:
		u.construct(n.Constructor)
	case *typed.ConstructorCall:
		u.construct(n.Constructor)
	case *typed.Declare:
		u.declare(n.Local)
	case *typed.InstanceOf:
		u.declare(n.Binding)
	case *typed.ForEach:
		u.declare(n.Item, n.Var)
	case *typed.Lambda:
		u.declare(n.Params...)
		u.declare(n.Bound)
	case *typed.Try:
		for _, r := range n.Resources {
			u.declare(r.Local)
		}
		for _, c := range n.Catches {
			u.declare(c.Param)
		}
	}
	return true
}
