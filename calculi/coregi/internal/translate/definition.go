package translate

import (
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/calculi/coregi/internal/designated"
	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// okCdef is OK-CDEF♭.
func (t *translator) okCdef(c *gi.Class) {
	header := "class " + t.names.of(c.Self())
	if c.Super != gi.Object() {
		header += " extends " + t.names.of(c.Super)
	}
	members := fj.Map(c.Fields, func(f fj.Binding) string { return t.binding(f) + ";" })
	for _, m := range c.Methods {
		members = append(members, method(t.signature(m, m.Text), t.body(m, c.Self(), "this")))
	}
	t.origin(c.Self())
	t.definition(header, members)
}

// okIdef is OK-IDEF♭: the interface, its dictionary interface and its wrapper class.
func (t *translator) okIdef(d *gi.Interface) {
	name, supers := t.names.of(d.Self()), fj.Map(superinterfaces(d), func(super gi.IfaceType) string { return t.names.of(super) })
	var plain, withReceiver []string
	for _, m := range d.Methods {
		plain = append(plain, t.signature(m, t.methodName(d, m))+";")
		withReceiver = append(withReceiver, t.dictSignature(d, m)+";")
	}
	t.origin(d.Self())
	t.definition("interface "+name+extends(supers), plain)
	t.definition("interface "+designated.DictInterface(name)+extends(fj.Map(supers, designated.DictInterface)), withReceiver)
	t.definition("class "+designated.Wrapper(name)+" implements "+name, append([]string{"Object " + designated.Field + ";"}, t.wrapperMethods(d)...))
}

// okImpl is OK-IMPL♭.
func (t *translator) okImpl(impl *gi.Implementation) {
	d, head := t.table.Interface(impl.Iface.Name), impl.Heads[0]
	name, class := t.names.of(impl.Iface), t.names.of(head)
	members := fj.Map(impl.Methods, func(m *gi.Method) string {
		self := local(m, "self")
		return method(t.dictSignature(d, m), fmt.Sprintf("let %s %s = cast(%[1]s, %[3]s) in %s", class, self, receiver(m), t.body(m, head, self)))
	})
	t.definition("class "+designated.Dictionary(name, class)+" implements "+designated.DictInterface(name), append(members, t.dictMethods(d)...))
}

// wrapperMethods is WRAPPER-METHODS♭.
func (t *translator) wrapperMethods(d *gi.Interface) (methods []string) {
	for _, owner := range t.above(d) {
		for _, m := range owner.Methods {
			methods = append(methods, method(t.signature(m, t.methodName(owner, m)), t.dispatch(owner, m, "this."+designated.Field)))
		}
	}
	return methods
}

// dictMethods is DICT-METHODS♭ for the superinterfaces of d. Their own dictionaries may be for a class lower down, so
// each call looks one up afresh.
func (t *translator) dictMethods(d *gi.Interface) (methods []string) {
	for _, owner := range t.above(d)[1:] {
		for _, m := range owner.Methods {
			methods = append(methods, method(t.dictSignature(owner, m), t.dispatch(owner, m, receiver(m))))
		}
	}
	return methods
}

// dispatch returns the call of m in the dictionary for an object.
func (t *translator) dispatch(owner *gi.Interface, m *gi.Method, object string) string {
	args := slices.Insert(fj.Map(m.Sig.Params, func(p fj.Binding) string { return p.Text }), 0, object)
	return fmt.Sprintf("getdict(%s, %s).%s(%s)", t.names.of(owner.Self()), object, t.methodName(owner, m), strings.Join(args, ", "))
}

// above returns d and then its superinterfaces, direct or not, each once.
func (t *translator) above(d *gi.Interface) []*gi.Interface {
	all, seen := []*gi.Interface{d}, map[gi.IfaceType]bool{}
	for i := 0; i < len(all); i++ {
		for _, super := range superinterfaces(all[i]) {
			if !seen[super] {
				seen[super], all = true, append(all, t.table.Interface(super.Name))
			}
		}
	}
	return all
}

func superinterfaces(d *gi.Interface) []gi.IfaceType {
	return fj.Map(d.Supers, func(c gi.Clause) gi.IfaceType { return c.Constraint.(gi.Implements).Iface })
}

// receiver names the parameter by which a dictionary's method gets its object.
func receiver(m *gi.Method) string { return local(m, "receiver") }

func (t *translator) methodName(d *gi.Interface, m *gi.Method) string {
	return t.names.methods[member{d.Self().Name, m.Text}]
}

func (t *translator) binding(b fj.Binding) string { return t.names.of(b.Type.Type()) + " " + b.Text }

func (t *translator) signature(m *gi.Method, name string, first ...string) string {
	params := append(first, fj.Map(m.Sig.Params, t.binding)...)
	return fmt.Sprintf("%s %s(%s)", t.names.of(m.Sig.Result.Type()), name, strings.Join(params, ", "))
}

func (t *translator) dictSignature(d *gi.Interface, m *gi.Method) string {
	return t.signature(m, t.methodName(d, m), "Object "+receiver(m))
}

// method lays a method out, on one line if it is short.
func method(signature, body string) string {
	const width = 84
	if len(signature)+len(body) <= width {
		return signature + " { return " + body + "; }"
	}
	return signature + " {\n    return " + body + ";\n  }"
}

func extends(supers []string) string {
	if len(supers) == 0 {
		return ""
	}
	return " extends " + strings.Join(supers, ", ")
}

// origin says what a declaration was called, if it has been renamed.
func (t *translator) origin(of fj.Type) {
	if t.names.of(of) != of.String() {
		t.line("// %s", of)
	}
}

func (t *translator) definition(header string, members []string) {
	if len(members) == 0 {
		t.line("%s { }\n", header)
		return
	}
	t.line("%s {\n  %s\n}\n", header, strings.Join(members, "\n  "))
}
