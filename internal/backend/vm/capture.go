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

// capturedBy returns the variables that an instance of c needs.
func capturedBy(c *Class) (captured []variable) {
	var free typed.Free
	switch {
	case c.lambda != nil:
		free = c.lambda.node.Closure.Free
	case c.code != nil:
		free = c.code.Free()
	}
	for _, local := range free.Locals {
		captured = append(captured, variable{local: local})
	}
	for _, class := range free.Instances {
		captured = append(captured, variable{this: class})
	}
	return captured
}
