package infer

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
)

// Result requires a call's result to be compatible with its target (JLS 18.5.2.1), which may mention variables too.
func (c *Context) Result(result, target types.Type) bool {
	if target == types.Void {
		return c.conflict == nil
	}
	target, _ = c.current(target)
	if _, v := c.current(result); v != nil {
		if c.resolvesEagerly(v, target) {
			c.Resolve([]*types.TypeVar{v.self})
		} else {
			target = c.u.Boxed(target)
		}
	}
	result, _ = c.current(result)
	ok, _ := c.Compatible(c.capture(result), target)
	return ok
}

// resolvesEagerly reports whether a result that is the variable v must be known before it meets the target,
// because unboxing, capture or unchecked conversion may lie between the two.
func (c *Context) resolvesEagerly(v *variable, target types.Type) bool {
	below := slices.Concat(v.bounds[equal], v.bounds[lower])
	if types.IsPrimitive(target) {
		return slices.ContainsFunc(append(below, v.bounds[upper]...), func(t types.Type) bool {
			return !c.isOpen(t) && c.u.Unbox(c.Apply(t)) != types.Invalid
		})
	}
	if !hasWildcards(target) && (slices.ContainsFunc(below, hasWildcards) || c.parameterisationsDiffer(c.properBounds(v, lower))) {
		return true
	}
	return slices.ContainsFunc(below, func(t types.Type) bool { return !c.isOpen(t) && c.u.ConvertsThroughRaw(t, target) })
}

func hasWildcards(t types.Type) bool { n, ok := t.(*types.Named); return ok && n.HasWildcards() }

// parameterisationsDiffer reports whether two of ts have different parameterisations of one class above them.
func (c *Context) parameterisationsDiffer(ts []types.Type) bool {
	differ := false
	for i := 1; i < len(ts) && !differ; i++ {
		for _, earlier := range ts[:i] {
			c.eachSharedGeneric(earlier, ts[i], func(a, b *types.Named) { differ = differ || !types.Identical(a, b) })
		}
	}
	return differ
}

// LambdaTarget returns the parameterisation of the functional interface t that a lambda with explicit parameter
// types implements (JLS 18.5.3). Wildcards that the parameters say nothing about are replaced as in JLS 9.9.
// If t mentions inference variables, it is for the caller to require that the result is a subtype of t.
func LambdaTarget(u *types.Universe, t *types.Named, params []types.Type) (*types.Named, bool) {
	if !t.HasWildcards() || len(t.Args) != len(t.Class.TypeParams) {
		return t, true
	}
	t.Class.Header() // sets the parameters' bounds
	c := New(u)
	vars := c.Fresh(t.Class.TypeParams).To
	f, ok := u.FunctionOf(&types.Named{Class: t.Class, Args: vars, Outer: t.Outer})
	if !ok || !slices.EqualFunc(f.Params, params, c.Same) {
		return nil, false
	}
	inferred := &types.Named{Class: t.Class, Args: slices.Clone(t.Args), Outer: t.Outer}
	for i, v := range vars {
		if _, wild := t.Args[i].(*types.Wildcard); wild && c.isProper(v) {
			inferred.Args[i] = c.Apply(v)
		}
	}
	if f, ok = u.FunctionOf(inferred); !ok {
		return nil, false
	}
	ground := f.Type.(*types.Named)
	if types.Mentions(t, func(v *types.TypeVar) bool { return v.Inference }) {
		return ground, true
	}
	return ground, u.WithinBounds(ground) < 0 && u.IsSubtype(ground, t)
}
