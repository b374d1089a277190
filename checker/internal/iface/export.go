package iface

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
)

// An exporter builds an Interface from the symbols of a release. It is the part that derived and written interfaces
// share: copying members out, and carrying along the classes that they mention.
type exporter struct {
	universe *types.Universe
	result   *Interface
	classes  map[*types.Class]*Class
	order    []*Class               // as they were added
	exported map[*types.Method]bool // the real methods that are exported from the class that declares them
	settled  map[*Class]bool

	// unexported is told of each abstract method that a foreign subclass of c would inherit, and could not see.
	unexported func(c *Class, abstract *types.Method)
}

func newExporter(u *types.Universe, release types.ReleaseID) *exporter {
	return &exporter{
		universe: u, result: &Interface{Release: release},
		classes: map[*types.Class]*Class{}, exported: map[*types.Method]bool{}, settled: map[*Class]bool{},
	}
}

func (x *exporter) owns(c *types.Class) bool { return c.ID.Release == x.result.Release }

// add exports the header of a class, and no member. Mark is Unnamed or nothing.
func (x *exporter) add(symbol *types.Class, mark types.Flags) *Class {
	c := &Class{Symbol: symbol, Flags: exportedFlags(symbol) | mark, Header: *symbol.Header(), Components: symbol.Members().Components}
	if symbol.Kind == types.KindEnum {
		c.Permits = nil
	}
	if symbol.Enclosing == nil {
		x.result.Classes = append(x.result.Classes, c)
	} else {
		outer := x.carry(symbol.Enclosing)
		outer.Nested = append(outer.Nested, c)
	}
	x.classes[symbol], x.order = c, append(x.order, c)
	return c
}

// carry makes sure that the interface holds a class of the release, if only as one that cannot be named.
func (x *exporter) carry(symbol *types.Class) *Class {
	if c := x.classes[symbol]; c != nil {
		return c
	}
	return x.add(symbol, types.Unnamed)
}

// addField exports a field, declared or inherited, as one of c's own.
func (x *exporter) addField(c *Class, f *types.Field) *types.Field {
	field := &types.Field{
		Owner: c.Symbol, Name: f.Name, Flags: f.Flags&memberFlags | types.Exported,
		Type: x.universe.FieldType(c.Symbol.Self(), f), Value: f.Value,
	}
	c.Fields = append(c.Fields, field)
	return field
}

// addMethod exports a constructor or a method, declared or inherited, as one of c's own.
func (x *exporter) addMethod(c *Class, m *types.Method) *types.Method {
	if m.Owner == c.Symbol {
		x.exported[m] = true
	}
	method := x.memberOf(c, m)
	c.Methods = append(c.Methods, method)
	return method
}

// memberOf returns m as other releases would see it on c.
func (x *exporter) memberOf(c *Class, m *types.Method) *types.Method {
	s := x.signature(c, m)
	flags := m.Flags&memberFlags | types.Exported
	if !c.Symbol.IsInterface() {
		flags &^= types.Default
	}
	return &types.Method{Owner: c.Symbol, Name: m.Name, Flags: flags, TypeParams: s.TypeParams, Params: s.Params, Result: s.Result, Throws: s.Throws}
}

func (x *exporter) signature(c *Class, m *types.Method) types.Signature {
	return x.universe.SignatureIn(c.Symbol.Self(), m)
}

// finish settles the overrides, carries along whatever is mentioned, and returns the interface.
// Fill, unless it is nil, adds the members of a class that a value can have as its type.
func (x *exporter) finish(fill func(*Class)) *Interface {
	filled := map[*Class]bool{}
	var use func(*types.Class)
	use = func(symbol *types.Class) {
		if c := x.carry(symbol); !filled[c] {
			filled[c] = true
			if fill != nil {
				fill(c)
			}
			x.mentions(c, use)
		}
	}
	nameable := slices.Clone(x.order)
	for _, c := range nameable {
		use(c.Symbol)
	}
	for _, c := range nameable {
		x.settle(c)
		x.mentions(c, use)
	}
	// What is left is needed only for its name: a permitted subclass, or the class round a carried one.
	for i := 0; i < len(x.order); i++ {
		for _, sub := range x.order[i].Permits {
			x.carry(sub)
		}
		x.mentions(x.order[i], func(symbol *types.Class) { x.carry(symbol) })
	}
	sortClasses(x.result.Classes, DefaultNamespace(x.result.Release.Package))
	return x.result
}

// mentions visits the release's own classes that occur in the supertypes and members of c.
func (x *exporter) mentions(c *Class, visit func(*types.Class)) {
	x.ownClasses(headerTypes(c), visit)
	for _, f := range c.Fields {
		x.ownClasses([]types.Type{f.Type}, visit)
	}
	for _, m := range c.Methods {
		x.ownClasses(methodTypes(m), visit)
	}
}

func headerTypes(c *Class) []types.Type {
	ts := bounds(c.Symbol.TypeParams)
	if c.Super != nil {
		ts = append(ts, c.Super)
	}
	for _, super := range c.Interfaces {
		ts = append(ts, super)
	}
	for _, f := range c.Components {
		ts = append(ts, f.Type)
	}
	return ts
}

func methodTypes(m *types.Method) []types.Type {
	return slices.Concat(bounds(m.TypeParams), m.Params, []types.Type{m.Result}, m.Throws)
}

func bounds(params []*types.TypeVar) []types.Type {
	return mapped(params, func(v *types.TypeVar) types.Type { return v.Upper })
}

func (x *exporter) ownClasses(ts []types.Type, visit func(*types.Class)) {
	for _, t := range ts {
		switch t := t.(type) {
		case *types.Named:
			if x.owns(t.Class) {
				visit(t.Class)
			}
			if t.Outer != nil {
				x.ownClasses([]types.Type{t.Outer}, visit)
			}
			x.ownClasses(t.Args, visit)
		case *types.Array:
			x.ownClasses([]types.Type{t.Elem}, visit)
		case *types.Wildcard:
			x.ownClasses([]types.Type{t.Extends, t.Super}, visit)
		case *types.Intersection:
			x.ownClasses(t.Types, visit)
		}
	}
}
