package iface

import "github.com/batak-lang/batak/internal/java/types"

// A Describer words the parts of an interface as its stored form does.
type Describer struct{ namer *namer }

// Describer returns a describer for the classes of in. It is not safe for concurrent use.
func (in *Interface) Describer() Describer { return Describer{newNamer(in)} }

// Header returns the entry of c up to its brace.
func (d Describer) Header(c *Class) string {
	defer d.namer.enter(c.Symbol)()
	return d.namer.header(c)
}

// Field returns the entry of f in its owner.
func (d Describer) Field(f *types.Field) string {
	if f.Flags.Has(types.EnumConstant) {
		return "case " + f.Name
	}
	defer d.namer.enter(f.Owner)()
	return d.namer.field(f)
}

// Method returns the entry of m in its owner.
func (d Describer) Method(m *types.Method) string {
	defer d.namer.enter(m.Owner)()
	return d.namer.method(m)
}

// Type returns t as it is written in the class from.
func (d Describer) Type(from *types.Class, t types.Type) string {
	defer d.namer.enter(from)()
	return d.namer.typ(t)
}

// ValueClasses returns those of the release's classes that a signature, a bound or a type argument mentions.
// A dependent can hold a value of such a class even if it cannot name it.
func (in *Interface) ValueClasses() map[*types.Class]bool {
	found := map[*types.Class]bool{}
	x := exporter{result: in}
	for c := range in.All() {
		members := *c
		members.Header = types.Header{}
		visit := func(symbol *types.Class) { found[symbol] = true }
		x.mentions(&members, visit)
		for _, super := range append([]*types.Named{c.Super}, c.Interfaces...) {
			if super != nil {
				x.ownClasses(super.Args, visit)
			}
		}
	}
	return found
}

// Literal returns the value of a constant as the stored form writes it, and "" for any other field.
func Literal(f *types.Field) string {
	if value := f.Constant(); value != nil {
		return literal(value, f.Type)
	}
	return ""
}
