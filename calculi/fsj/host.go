package fsj

import (
	"context"
	"errors"

	"github.com/batak-lang/batak/calculi"
)

// New returns the calculus.
func New() calculi.Language { return nil }

// Connect returns the program with env round each of its evaluations. It fails if the program is not in fsj.
func Connect(program calculi.Program, env Environment) (calculi.Program, error) {
	return nil, errors.ErrUnsupported
}

// A Host holds a program's services for others to call. It is safe for concurrent use.
type Host struct{}

// NewHost evaluates the program's service declarations, once and in order. It needs no final expression.
func NewHost(ctx context.Context, program calculi.Program, env Environment) (*Host, error) {
	return nil, errors.ErrUnsupported
}

// Services lists the services in the order of their declarations.
func (h *Host) Services() []Service { return nil }

// Call runs a method of a service, with at most maxDepth calls under way.
func (h *Host) Call(ctx context.Context, service, method string, args []Value, maxDepth int) (Value, error) {
	return Value{}, errors.ErrUnsupported
}
