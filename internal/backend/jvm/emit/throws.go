package emit

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// constructorThrows returns the throws clause that javac sees on a constructor. An emitted one needs it for its call
// of super(…), which no try can cover. A type variable there is dropped, as its erasure would burden every subclass.
func (e *Emitter) constructorThrows(m *types.Method) []types.Type {
	if e.throwsErasure(m) {
		return []types.Type{e.universe.Lang("Throwable").Raw()}
	}
	return slices.DeleteFunc(slices.Clone(m.Throws), isVariable)
}

// throwsErasure reports whether a constructor is, or starts by calling, a compiled one that throws a type variable.
func (e *Emitter) throwsErasure(m *types.Method) bool {
	for !e.isCompiled(m.Owner) {
		body := e.classes[m.Owner.ID].bodies[e.link(m)]
		if body == nil {
			return false
		}
		m = body.Block.Stmts[0].(*typed.ConstructorCall).Constructor
	}
	return slices.ContainsFunc(m.Throws, isVariable)
}

// needsWriting reports whether m is a default constructor that javac would leave without its throws clause.
func (e *Emitter) needsWriting(m *types.Method) bool {
	return m.IsConstructor() && m.Owner.Nesting != types.Anonymous && e.throwsErasure(m)
}

// mayThrow reports whether javac could find a checked exception in n. Erasure widens some, so any throws counts.
func (e *Emitter) mayThrow(n typed.Node) (found bool) {
	typed.Walk(n, func(n typed.Node) bool {
		switch n := n.(type) {
		case *typed.Lambda:
			found = found || n.Receiver != nil && e.mayThrow(n.Receiver)
			return false
		case *typed.Throw:
			found = true
		case *typed.Try:
			found = true
		case *typed.Call:
			found = found || len(n.Method.Throws) > 0
		case *typed.New:
			found = found || len(n.Constructor.Throws) > 0 || e.throwsErasure(n.Constructor)
		}
		return !found
	})
	return found
}

// unchecked writes statements, such that what they throw need not be declared.
func (p *printer) unchecked(throws bool, write func()) {
	if !throws {
		write()
		return
	}
	p.write("try { ")
	write()
	thrown := p.fresh("thrown")
	p.write("} catch (java.lang.Throwable ", thrown, ") { throw ", runtimeClass, ".rethrow(", thrown, "); } ")
}

// uncheckedValue is unchecked for an expression that stands in no body.
func (p *printer) uncheckedValue(x typed.Expr, t types.Type) {
	if !p.mayThrow(x) {
		p.as(x, t)
		return
	}
	p.write("(", p.typeName(t), ") ")
	p.statementsAsValue(func() { p.unchecked(true, func() { p.yield(x, t) }) })
}
