package write

import (
	"slices"
	"strconv"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// asWritten returns the parameters and the body of a lambda's method. For a method reference, javac gives that the
// parameters of what is referred to, and leaves their conversions to the metafactory. A serialised lambda shows it.
// The copy is made once, since accessors are found by the nodes that use them.
func (k *class) asWritten(x *typed.Lambda) ([]*typed.Local, *typed.Block) {
	if !x.Reference {
		return x.Params, x.Body
	}
	if made, ok := k.references[x]; ok {
		return made.Params, made.Block
	}
	r := forwarder{written: x.Params, params: slices.Clone(x.Params), erased: x.Implements[0].Params}
	body := *x.Body
	switch s := body.Stmts[0].(type) {
	case *typed.Return:
		body.Stmts = []typed.Stmt{&typed.Return{Step: s.Step, X: r.referred(s.X)}}
	case *typed.ExprStmt:
		body.Stmts = []typed.Stmt{&typed.ExprStmt{Step: s.Step, X: r.referred(s.X)}}
	}
	if k.references == nil {
		k.references = map[*typed.Lambda]typed.Body{}
	}
	k.references[x] = typed.Body{Params: r.params, Block: &body}
	return r.params, &body
}

// A forwarder copies the body of a method reference, with parameters that need no conversion.
type forwarder struct {
	written, params []*typed.Local
	erased          []types.Type // the parameters of the interface's method
}

func (r *forwarder) referred(x typed.Expr) typed.Expr {
	switch x := x.(type) {
	case *typed.Convert:
		copied := *x
		copied.X = r.referred(x.X)
		return &copied
	case *typed.Call:
		copied := *x
		if x.Receiver != nil {
			copied.Receiver = r.receiver(x.Receiver)
		}
		if !isPolymorphic(x.Method) {
			copied.Args = r.arguments(x.Args, x.Method.Params)
		}
		return &copied
	case *typed.New:
		copied := *x
		copied.Args = r.arguments(x.Args, x.Constructor.Params)
		return &copied
	case *typed.NewArray:
		copied := *x
		copied.Dims = r.arguments(x.Dims, []types.Type{types.Int})
		return &copied
	}
	return x
}

// receiver takes that of `C::m` as the interface's method does, and casts it.
func (r *forwarder) receiver(x typed.Expr) typed.Expr {
	if len(r.erased) == 0 {
		return x
	}
	param := r.forward(x, types.Erase(r.erased[0]), "rec$")
	if param == x {
		return x
	}
	return &typed.Convert{Value: typed.Value{At: typed.At{Where: x.Span()}, T: x.Type()}, Kind: typed.Erasure, X: param}
}

func (r *forwarder) arguments(args []typed.Expr, params []types.Type) []typed.Expr {
	args = slices.Clone(args)
	for i, arg := range args {
		packed, ok := arg.(*typed.NewArray)
		if !ok {
			args[i] = r.forward(arg, params[i], "x$"+strconv.Itoa(i))
			continue
		}
		copied := *packed
		copied.Elems = slices.Clone(packed.Elems)
		for j, item := range packed.Elems {
			copied.Elems[j] = r.forward(item, erasedHead(packed.T).(*types.Array).Elem, "xva$"+strconv.Itoa(i+j))
		}
		args[i] = &copied
	}
	return args
}

// forward returns what stands for x, if that is a parameter on its way to the type t. The metafactory does not cast to
// a second bound, so a parameter that needs one keeps its conversion.
func (r *forwarder) forward(x typed.Expr, t types.Type, name string) typed.Expr {
	bare := x
	for converted, ok := bare.(*typed.Convert); ok && converted.Kind != typed.Erasure; converted, ok = bare.(*typed.Convert) {
		bare = converted.X
	}
	ref, ok := bare.(*typed.LocalRef)
	if !ok || !slices.Contains(r.written, ref.Local) {
		return x
	}
	param := &typed.Local{Name: name, Type: t, Kind: typed.Parameter}
	r.params[slices.Index(r.written, ref.Local)] = param
	return &typed.LocalRef{Value: typed.Value{At: ref.At, T: t}, Local: param}
}
