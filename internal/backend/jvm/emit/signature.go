package emit

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/types"
)

// This file spells types as class files do (JVMS 4.3 and 4.7.9.1). A descriptor is the signature of an erasure.

var basicLetters = [...]string{
	types.Void: "V", types.Boolean: "Z", types.Byte: "B", types.Short: "S", types.Char: "C",
	types.Int: "I", types.Long: "J", types.Float: "F", types.Double: "D",
}

// internalName returns the name that javac gave to c, which for a class in a body is of its own choosing.
func (r *restorer) internalName(c *types.Class) string {
	if out := r.outputs[c.ID]; out != nil {
		return out.Name()
	}
	return strings.ReplaceAll(r.binaryName(c.ID), ".", "/")
}

// internalNames returns those of the erasures of some class types.
func (r *restorer) internalNames(ts []types.Type) []string {
	names := make([]string, len(ts))
	for i, t := range ts {
		names[i] = r.internalName(types.Erase(t).(*types.Named).Class)
	}
	return names
}

func (r *restorer) descriptor(ts ...types.Type) string { return r.signature(types.EraseAll(ts)...) }

func (r *restorer) methodDescriptor(params []types.Type, result types.Type) string {
	return "(" + r.descriptor(params...) + ")" + r.descriptor(result)
}

func (r *restorer) signature(ts ...types.Type) string {
	var b strings.Builder
	for _, t := range ts {
		switch t := t.(type) {
		case types.Basic:
			b.WriteString(basicLetters[t])
		case *types.Array:
			b.WriteString("[" + r.signature(t.Elem))
		case *types.Named:
			b.WriteString("L" + r.parameterized(t) + ";")
		case *types.Wildcard:
			b.WriteString(r.wildcard(t))
		case *types.TypeVar:
			if t.Captured != nil {
				b.WriteString(r.descriptor(t))
			} else {
				b.WriteString("T" + identifier(t.Name) + ";")
			}
		default:
			b.WriteString(r.descriptor(t))
		}
	}
	return b.String()
}

func (r *restorer) parameterized(t *types.Named) string {
	name := r.internalName(t.Class)
	if t.Class.Nesting == types.Member && t.Outer != nil && t.Outer.IsParameterized() {
		name = r.parameterized(t.Outer) + "." + identifier(t.Class.SimpleName)
	}
	if len(t.Args) == 0 {
		return name
	}
	return name + "<" + r.signature(t.Args...) + ">"
}

func (r *restorer) wildcard(w *types.Wildcard) string {
	switch {
	case w.Extends != nil:
		return "+" + r.signature(w.Extends)
	case w.Super != nil:
		return "-" + r.signature(w.Super)
	}
	return "*"
}

func (r *restorer) typeParameters(vars []*types.TypeVar) string {
	if len(vars) == 0 {
		return ""
	}
	var b strings.Builder
	for _, v := range vars {
		b.WriteString(identifier(v.Name))
		bounds := types.Components(v.Upper)
		if first, ok := bounds[0].(*types.Named); ok && first.Class.IsInterface() {
			b.WriteString(":") // the place of the class bound stays empty
		}
		for _, bound := range bounds {
			b.WriteString(":" + r.signature(bound))
		}
	}
	return "<" + b.String() + ">"
}

// genericMethod returns the signature of m, or "" if its descriptor and its exceptions say it all.
func (r *restorer) genericMethod(m *types.Method) string {
	signature := r.typeParameters(m.TypeParams) + "(" + r.signature(m.Params...) + ")" + r.signature(m.Result)
	if slices.ContainsFunc(m.Throws, isVariable) {
		for _, t := range m.Throws {
			signature += "^" + r.signature(t)
		}
	}
	if signature == r.methodDescriptor(m.Params, m.Result) {
		return ""
	}
	return signature
}

func isVariable(t types.Type) bool { _, ok := t.(*types.TypeVar); return ok }
