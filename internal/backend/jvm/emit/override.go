package emit

import (
	"slices"
	"strconv"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// families is a union-find structure over methods. Those that override one another must keep one name.
type families map[*types.Method]*types.Method

func (f families) head(m *types.Method) *types.Method {
	for f[m] != nil {
		m = f[m]
	}
	return m
}

// join keeps a method whose name is fixed at the head.
func (f families) join(a, b *types.Method, fixed func(*types.Method) bool) {
	if a, b = f.head(a), f.head(b); a == b {
		return
	}
	if fixed(a) {
		a, b = b, a
	}
	f[a] = b
}

// hasFixedName reports whether code that is not emitted knows m by its name.
func (e *Emitter) hasFixedName(m *types.Method) bool {
	isAccessor := m.Owner.Kind == types.KindRecord && len(m.Params) == 0 && m.Owner.Members().Field(m.Name) != nil
	return e.isCompiled(m.Owner) || isLeftToJavac(m) || isAccessor ||
		slices.ContainsFunc(e.universe.Object().Class.Members().Named(m.Name), func(other *types.Method) bool {
			return other.Flags.Has(types.Public) && sameParams(m.Params, other.Params)
		})
}

func (e *Emitter) findFamilies() families {
	related := families{}
	for _, c := range e.ordered {
		for _, o := range c.overrides {
			related.join(e.link(o.By), e.link(o.Overridden), e.hasFixedName)
		}
		for _, lambda := range c.lambdas {
			for _, m := range lambda.Implements {
				related.join(e.link(m), e.link(lambda.Implements[0]), e.hasFixedName)
			}
		}
	}
	return related
}

// separateNamesakes gives new names to the methods that Java would take for overridden, and the checker did not.
func (e *Emitter) separateNamesakes() map[*types.Method]string {
	related := e.families
	names, counts := map[*types.Method]string{}, map[string]int{}
	for _, c := range e.ordered {
		e.eachNamesake(c, func(lower, upper *types.Method) {
			keep, move := related.head(lower), related.head(upper)
			if e.hasFixedName(move) {
				keep, move = move, keep
			}
			if keep != move && !e.hasFixedName(move) && names[keep] == "" && names[move] == "" {
				counts[move.Name]++
				names[move] = move.Name + "$hidden" + strconv.Itoa(counts[move.Name])
			}
		})
	}
	for m := range related {
		if name := names[related.head(m)]; name != "" {
			names[m] = name
		}
	}
	return names
}

// eachNamesake visits the pairs of methods that meet in c with one name and the same erased parameters.
func (e *Emitter) eachNamesake(c *class, visit func(lower, upper *types.Method)) {
	isMember := func(m *types.Method) bool {
		switch {
		case m.Owner == c.Class:
			return true
		case m.Flags.Has(types.Private), m.Flags.Has(types.Static) && m.Owner.IsInterface():
			return false
		}
		return !e.isCompiled(m.Owner) || m.Flags.Has(types.Public|types.Protected)
	}
	met := map[string][]*types.Method{}
	for _, ancestor := range e.ancestors(c.Class) {
		for _, upper := range ancestor.Members().Methods {
			if !isMember(upper) {
				continue
			}
			for _, lower := range met[upper.Name] {
				if sameParams(lower.Params, upper.Params) && !e.mayHide(lower, upper) {
					visit(lower, upper)
				}
			}
			met[upper.Name] = append(met[upper.Name], upper)
		}
	}
}

// mayHide reports whether both methods are static, and Java lets the one hide the other.
func (e *Emitter) mayHide(lower, upper *types.Method) bool {
	return (lower.Flags & upper.Flags).Has(types.Static) && !lower.Flags.Has(types.Private) &&
		e.isSubtype(types.Erase(lower.Result), types.Erase(upper.Result))
}

// A bridge is a method that passes its calls on to one with another erasure.
type bridge struct {
	to     *types.Method
	params []types.Type
	result types.Type
}

// bridges returns those that c needs for its overrides to take effect once erased.
func (e *Emitter) bridges(c *class) []bridge {
	var all []bridge
	for _, o := range slices.Concat(c.overrides, e.mergedMethods(c)) {
		by, overridden := e.link(o.By), e.link(o.Overridden)
		have, want := e.seenIn(c.Class, by), e.seenIn(c.Class, overridden)
		b := bridge{by, want.Params, types.Erase(have.Result)}
		fits := e.isSubtype(b.result, types.Erase(want.Result))
		if !fits {
			b.result = types.Erase(want.Result)
		}
		inherited := by.Owner != c.Class
		if sameParams(have.Params, want.Params) && (fits || !inherited) || by.Flags.Has(types.Static) {
			continue
		}
		if inherited && e.isCompiled(by.Owner) && e.extends(by.Owner, overridden.Owner) {
			continue // it was compiled with its bridge
		}
		if !slices.ContainsFunc(all, func(other bridge) bool {
			return e.methodName(other.to) == e.methodName(by) && sameParams(other.params, b.params)
		}) {
			all = append(all, b)
		}
	}
	return all
}

// narrowed returns the methods that c or a superclass inherits, and bridges only to cast their results.
func (e *Emitter) narrowed(c *types.Class) (methods []*types.Method) {
	for source := e.classes[c.ID]; source != nil && !source.IsInterface(); source = e.classes[source.Superclass().ID] {
		for _, b := range source.bridges {
			if b.to.Owner != source.Class && sameParams(b.params, b.to.Params) && !sameErasure(b.result, b.to.Result) {
				methods = append(methods, b.to)
			}
		}
	}
	return methods
}

// mergedMethods keeps an interface functional that inherits its one method under several erasures: all the others
// are bridged to the one that needs no type arguments.
func (e *Emitter) mergedMethods(c *class) []typed.Override {
	if c.Kind != types.KindInterface {
		return nil
	}
	function, ok := e.universe.FunctionOf(c.Self())
	if !ok {
		return nil
	}
	kept := slices.IndexFunc(function.Methods, func(m *types.Method) bool { return sameParams(m.Params, function.Params) })
	var merged []typed.Override
	for _, m := range function.Methods {
		if by := function.Methods[max(kept, 0)]; !sameParams(m.Params, by.Params) {
			merged = append(merged, typed.Override{By: by, Overridden: m})
		}
	}
	return merged
}

// implementation returns the method that an instance of exactly c runs for m. A call through super must name it,
// since a bridge would dispatch again.
func (e *Emitter) implementation(c *types.Class, m *types.Method) *types.Method {
	for _, ancestor := range e.ancestors(c) {
		if source := e.classes[ancestor.ID]; source != nil && !ancestor.IsInterface() {
			for _, o := range source.overrides {
				if o.By.Owner == ancestor && e.link(o.Overridden) == m {
					return o.By
				}
			}
		}
	}
	return m
}
