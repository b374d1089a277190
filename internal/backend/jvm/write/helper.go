package write

import (
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/types"
)

// A helper is the synthetic class that holds what the classes of a nest cannot: the flag for the assertions in
// interfaces, and for each enum that is switched on a table from its ordinals to the cases' keys. The tables are filled
// in by name when the program runs, so an enum may gain or reorder its constants without its users being written again.
type helper struct {
	*class
	tables  []*switchTable
	asserts bool
}

type switchTable struct {
	enum      *types.Class
	field     string
	at        diag.Span // of the first switch
	constants []string  // the key of each is its index plus one
}

// needHelper returns the helper, whose name is that of the next anonymous class of the host.
func (n *nest) needHelper() *helper {
	if n.helper != nil {
		return n.helper
	}
	host := n.classes[0]
	id := host.sym.ID
	for number := 1; slices.ContainsFunc(n.classes, func(k *class) bool { return k.sym.ID == id }); number++ {
		id.Name = host.sym.ID.Name + "$" + strconv.Itoa(number)
	}
	sym := types.NewClass(id, "", nil)
	sym.Nesting, sym.Enclosing, sym.Flags = types.Anonymous, host.sym, types.Static
	n.helper = &helper{class: n.newClass(sym)}
	n.helper.declared.Class.Span, n.helper.declared.Start = host.declared.Class.Span, host.declared.Start
	return n.helper
}

func (h *helper) table(enum *types.Class, at diag.Span) *switchTable {
	for _, t := range h.tables {
		if t.enum.ID == enum.ID {
			t.at.Start = min(t.at.Start, at.Start)
			return t
		}
	}
	t := &switchTable{enum: enum, at: at, field: "$SwitchMap$" + strings.ReplaceAll(h.InternalName(enum.ID), "/", "$")}
	for slices.ContainsFunc(h.tables, func(other *switchTable) bool { return other.field == t.field }) {
		t.field += "$"
	}
	h.tables = append(h.tables, t)
	return t
}

// loadSwitchTable pushes the int[] that has, at the ordinal of each constant of the enum, its key.
func (k *class) loadSwitchTable(a *asm.Method, enum *types.Class, at diag.Span) *switchTable {
	h := k.needHelper()
	t := h.table(enum, at)
	a.Field(asm.GetStatic, k.className(h.sym), t.field, "[I")
	return t
}

// key returns the number that stands for a constant.
func (t *switchTable) key(constant *types.Field) int32 {
	i := slices.Index(t.constants, constant.Name)
	if i < 0 {
		i, t.constants = len(t.constants), append(t.constants, constant.Name)
	}
	return int32(i + 1)
}

// loadAssertionsDisabled pushes whether the class skips its assertions. An interface can have no synthetic field.
func (k *class) loadAssertionsDisabled(a *asm.Method, at diag.Span) {
	owner := k.sym
	if owner.IsInterface() {
		h := k.needHelper()
		if owner = h.sym; !h.asserts {
			h.asserts, h.declared.Start = true, at.Start
		}
	}
	a.Field(asm.GetStatic, k.className(owner), assertionsField, "Z")
}

// initialiseAssertions starts the static initialiser of a class that has assertions (JLS 14.10).
func (k *class) initialiseAssertions(a *asm.Method) {
	a.Line(k.source.Line(k.declared.Start))
	if k.sym.IsInterface() { // so that the helper asks now
		k.loadAssertionsDisabled(a, k.declared.Class.Span)
		a.Pop()
		return
	}
	a.Class(k.className(k.classes[0].sym))
	a.Invoke(asm.InvokeVirtual, "java/lang/Class", "desiredAssertionStatus", "()Z", false)
	a.Int(1)
	a.Binary(asm.Xor)
	a.Field(asm.PutStatic, k.name, assertionsField, "Z")
}

func (n *nest) writeHelper() {
	h := n.helper
	if h == nil {
		return
	}
	const flags = classfile.Static | classfile.Final | classfile.Synthetic
	h.file.Flags, h.file.Super = classfile.Super|classfile.Synthetic, h.pool.Class(objectName)
	if h.writeEnclosingMethod(nil); len(h.tables) == 0 && !h.asserts { // it is only a tag
		return
	}
	for _, t := range h.tables {
		h.addField(flags, t.field, "[I")
	}
	if h.asserts {
		h.addField(flags, assertionsField, "Z")
	}
	h.addMethod(classfile.Static, "<clinit>", "()V", h.assemble("the table of this class's switches on enums", func(a *asm.Method) {
		if h.asserts {
			h.initialiseAssertions(a)
		}
		for _, t := range h.tables {
			h.fill(a, t)
		}
		a.Return()
	}))
}

// fill skips a constant that the enum no longer has.
func (h *helper) fill(a *asm.Method, t *switchTable) {
	const missing = "java/lang/NoSuchFieldError"
	enum := h.spell(t.enum)
	a.Line(h.source.Line(t.at.Start))
	a.Invoke(asm.InvokeStatic, enum.name, "values", "()["+enum.descriptor, false)
	a.ArrayLength()
	a.NewArray("[I", 1)
	a.Field(asm.PutStatic, h.name, t.field, "[I")
	for i, constant := range t.constants {
		var done asm.Label
		start, before := a.Offset(), a.State()
		a.Field(asm.GetStatic, h.name, t.field, "[I")
		a.Field(asm.GetStatic, enum.name, constant, enum.descriptor)
		a.Invoke(asm.InvokeVirtual, enum.name, "ordinal", "()I", false)
		a.Int(int32(i + 1))
		a.ArrayStore("I")
		end := a.Offset()
		a.Goto(&done)
		a.Catch(start, end, a.Handler(before, missing), missing)
		a.Pop()
		a.Bind(&done)
	}
}
