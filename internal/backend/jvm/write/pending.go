package write

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/typed"
)

// These stand in until code*.go has them.

func (k *class) methodCode(*typed.Body, diag.Span) classfile.Attribute {
	panic("no code generator yet")
}
func (k *class) staticCode() (classfile.Attribute, bool) { panic("no code generator yet") }
func (k *class) writeLambdas()                           { panic("no code generator yet") }
