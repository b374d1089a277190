package fsj

import (
	"context"
	"errors"
	"fmt"
)

// An Environment is the world round a program. In the zero Environment there are only the program's own services.
// What it holds must be safe for concurrent use if evaluations overlap, as they do in a [Host].
type Environment struct {
	// Path supplies the services that follow the program's own. It may be nil.
	Path Path
	// Available is the paper's avail. It is asked about a member of a pool each time that a call, a where or an
	// orderby comes to it, and returns nil or the reason why not. A service that is declared unavailable stays so.
	// It may be nil.
	Available func(ctx context.Context, s Service) error
}

// A Path is the imported part of a service path.
type Path interface {
	// Lookup lists the services in order, each once and of whatever class. It is asked at each lookup. What it
	// cannot reach it lists in missed, for the message of a later fail. An error stops the evaluation.
	Lookup(ctx context.Context) (found []Remote, missed []Attempt, err error)
}

// A Service describes an object that a service declaration has published.
type Service struct {
	// Name is the name in the declaration.
	Name string `json:"name"`
	// Classes is the object's class and then its superclasses, ending in "Object": "[1]Air.Jet", or "Jet" in a file
	// without packages. A client takes the service to be of the first that it knows.
	Classes []string `json:"classes"`
	// Origin says where the service is, for messages. It is empty for the program's own.
	Origin string `json:"-"`
}

// String returns the name, and the origin if there is one.
func (s Service) String() string {
	if s.Origin == "" {
		return s.Name
	}
	return s.Name + " at " + s.Origin
}

// A Remote is a service of another program. It is a singleton whose methods can be called and which can be cast. Its
// fields cannot be read or set, and it cannot travel in a call. It prints as `remote Jet(fast at ORIGIN)`.
type Remote struct {
	Service
	// Call runs a method. An error that wraps [ErrUnavailable] moves on to the next member, and any other stops the
	// evaluation. The result is checked against the caller's signature.
	Call func(ctx context.Context, method string, args []Value) (Value, error)
}

// An Attempt is something that was tried, and why it failed.
type Attempt struct {
	Target string
	Err    error
}

// String returns the target, and then the reason.
func (a Attempt) String() string { return fmt.Sprintf("%s: %v", a.Target, a.Err) }

// The errors that callers tell apart with [errors.Is].
var (
	// ErrUnavailable says that a service could not be reached, so that another may be tried.
	ErrUnavailable = errors.New("unavailable")
	// ErrNotFound says that a [Host] has no such service, or the service no such method.
	ErrNotFound = errors.New("not found")
	// ErrBadValue says that a [Value] is malformed, too large, or of the wrong type for its place.
	ErrBadValue = errors.New("bad value")
)
