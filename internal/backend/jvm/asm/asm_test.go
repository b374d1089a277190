package asm_test

import (
	"errors"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/java/classfile"
)

// assemble returns the instructions and the StackMapTable of a static method with an int parameter.
func assemble(t *testing.T, write func(m *asm.Method, n asm.Var)) (instructions, frames []byte) {
	t.Helper()
	var m asm.Method
	pool := classfile.NewBuilder()
	m.Start(pool)
	write(&m, m.Param(asm.TypeOf("I"), asm.Debug{}))
	data, err := m.Finish()
	if err != nil {
		t.Fatal(err)
	}
	r := pool.Pool().Reader(data)
	code := r.Code()
	if err := r.End(); err != nil {
		t.Fatal(err)
	}
	frames, _ = (&classfile.Class{Pool: pool.Pool()}).Attribute(code.Attributes, "StackMapTable")
	return code.Instructions, frames
}

func TestDeadCodeAndIdleJumpsAreDropped(t *testing.T) {
	code, frames := assemble(t, func(m *asm.Method, n asm.Var) {
		var next asm.Label
		m.Goto(&next)
		m.Load(n)
		m.Pop()
		m.Bind(&next)
		m.Return()
		m.Throw()
	})
	if diff := cmp.Diff([]byte{0xB1}, code); diff != "" || frames != nil {
		t.Errorf("frames %v; code (-want +got):\n%s", frames, diff)
	}
}

func TestAFrameHoldsWhatEveryPathAssigns(t *testing.T) {
	_, frames := assemble(t, func(m *asm.Method, n asm.Var) {
		always, sometimes := m.Declare(asm.TypeOf("J"), asm.Debug{}), m.Declare(asm.TypeOf("I"), asm.Debug{})
		var end asm.Label
		m.Long(0)
		m.Store(always)
		m.Load(n)
		m.If(asm.Eq, &end)
		m.Int(1)
		m.Store(sometimes)
		m.Bind(&end)
		m.Return()
	})
	// One frame, which appends one variable at offset 8: a long.
	if diff := cmp.Diff([]byte{0, 1, 252, 0, 8, 4}, frames); diff != "" {
		t.Errorf("frames (-want +got):\n%s", diff)
	}
}

func TestAFarJumpNeedsWide(t *testing.T) {
	for wide, want := range map[bool]error{false: asm.ErrFarJump, true: nil} {
		var m asm.Method
		m.Start(classfile.NewBuilder())
		m.Wide = wide
		top := m.Loop()
		for range 20_000 {
			m.Null()
			m.Pop()
		}
		m.Goto(&top)
		if _, err := m.Finish(); !errors.Is(err, want) {
			t.Errorf("with Wide %v: got %v, want %v", wide, err, want)
		}
	}
}
