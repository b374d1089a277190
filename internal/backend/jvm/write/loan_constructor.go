package write

import (
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/backend/lower"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/types"
)

// No static method can stand for a constructor, which super(…) may call too. So before Java 11, a private one that
// another class uses gets a synthetic twin. The twin's last parameter is always null, and is of a class that no source
// can name: the tag. A class within a body needs none, since only its own file can see it: it just drops the `private`.

// lendConstructor notes that the code of k calls m.
func (k *class) lendConstructor(m *types.Method) {
	host := k.keeper(m.Owner, k.constructorAccess(m))
	if host == nil || slices.Contains(host.lentConstructors, m) {
		return
	}
	if host.lentConstructors = append(host.lentConstructors, m); !lower.IsWithinLocal(m.Owner) {
		host.owe(k.ledger.number(borrowed{method: m}), accessPlain, func() { host.writeTwin(m) })
	}
}

func (k *class) constructorAccess(m *types.Method) types.Flags {
	if takesNameAndOrdinal(m.Owner) {
		return types.Private
	}
	return m.Flags
}

// needsTwin reports whether the code of k must call m through its twin.
func (k *class) needsTwin(m *types.Method) bool {
	return k.keeper(m.Owner, k.constructorAccess(m)) != nil && !lower.IsWithinLocal(m.Owner)
}

// tag returns the first anonymous class of the top-level one, or else the helper.
func (n *nest) tag() *types.Class {
	first := n.classes[0].sym.ID.Name + "$1"
	for _, k := range n.classes {
		if k.sym.ID.Name == first && k.sym.Nesting == types.Anonymous {
			return k.sym
		}
	}
	return n.needHelper().sym
}

func (k *class) twinDescriptor(m *types.Method) string {
	return strings.TrimSuffix(k.fullDescriptor(m), ")V") + k.descriptor(k.tag().Raw()) + ")V"
}

func (k *class) writeTwin(m *types.Method) {
	code := k.assemble("a constructor", func(a *asm.Method) { k.twinCode(a, m) })
	k.checkParameters(k.declared.Class.Span, 0, k.twinDescriptor(m))
	k.addMethod(classfile.Synthetic, m.Name, k.twinDescriptor(m), k.appendExceptions(classfile.Attributes{code}, m.Throws)...)
}

func (k *class) twinCode(a *asm.Method, m *types.Method) {
	a.Line(k.source.Line(k.declared.Class.Span.Start))
	vars := []asm.Var{k.declareUnmade(a)}
	for i, t := range append(slices.Clip(k.fullParameters(m)), k.tag().Raw()) {
		vars = append(vars, k.declareParameter(a, "x"+strconv.Itoa(i), t))
	}
	for _, v := range vars[:len(vars)-1] {
		a.Load(v)
	}
	a.Invoke(asm.InvokeSpecial, k.name, m.Name, k.fullDescriptor(m), false)
	a.Return()
}
