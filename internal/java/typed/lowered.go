package typed

import "github.com/batak-lang/batak/internal/java/types"

// What follows is found only in a tree that package lower has made.

// AssertionsDisabled is true if the assert statements of the class are to be skipped.
type AssertionsDisabled struct{ Value }

// SwitchKind says what the Keys of a switch's clauses are.
type SwitchKind uint8

// The kinds of switch.
const (
	IntSwitch    SwitchKind = iota // the labels' values
	StringSwitch                   // the labels' hash codes
	EnumSwitch                     // the constants' ordinals, in the release of the enum that the program holds
)

// Free is what a lambda or a class uses from the code around it, each list in the order of first use.
// To create or extend a local class is to use what that class does.
type Free struct {
	Locals    []*Local
	Instances []*types.Class // of each This
}

// A Closure is what a Lambda needs beside its code. Its Bound is the first of the Locals.
type Closure struct {
	Free
	Serializable bool
	Prologue     bool // in the arguments of this(…) or super(…), where Instances are reached through the enclosing one
	// Handle is the method or constructor of a reference that needs no code of its own, as javac decides; else nil.
	Handle *types.Method
}
