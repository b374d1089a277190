package gi

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A Table is the declarations of some releases. It gives one pointer for each, and serves one goroutine.
type Table struct {
	Scope *fj.Scope
	// The declarations, those of a release after those of its dependencies.
	Classes         []*Class
	Interfaces      []*Interface
	Implementations []*Implementation

	classes    map[fj.ClassName]*Class
	interfaces map[fj.ClassName]*Interface
	byIface    map[fj.ClassName][]*Implementation
	byHead     map[headKey][]int // places in byIface
	byMethod   map[string][]*Interface
}

// A headKey is a class as one of the implementing types of an interface.
type headKey struct {
	iface, class fj.ClassName
	head         int
}

// Visible returns the table that typing sees: the scope's release and its transitive imports.
func Visible(s *fj.Scope) *Table { return newTable(s, s.Below(s.Home)) }

// Whole returns the table of the combined program.
func Whole(s *fj.Scope) *Table { return newTable(s, s.Program()) }

func newTable(s *fj.Scope, releases []*fj.Release) *Table {
	t := &Table{
		Scope: s, classes: map[fj.ClassName]*Class{}, interfaces: map[fj.ClassName]*Interface{},
		byIface: map[fj.ClassName][]*Implementation{}, byHead: map[headKey][]int{}, byMethod: map[string][]*Interface{},
	}
	var implementations []*implDecl
	for _, r := range releases {
		for _, d := range s.TableOf(r.ID).Decls {
			switch d := d.(type) {
			case *fj.Class:
				t.addClass(d)
			case *ifaceDecl:
				t.addInterface(d)
			case *implDecl:
				implementations = append(implementations, d)
			}
		}
	}
	for _, d := range implementations {
		t.addImplementation(d)
	}
	return t
}

func (t *Table) addClass(written *fj.Class) {
	d := declOf(written)
	c := &Class{
		Name: written.Name, Params: d.params, Super: d.super.class(), SuperAt: d.super.Pos, Where: d.clauses(),
		Fields: Subst(nil).Bindings(written.Fields), Methods: fj.Map(d.methods, (*methodDecl).resolve),
	}
	t.Classes, t.classes[written.Self()] = append(t.Classes, c), c
}

func (t *Table) addInterface(d *ifaceDecl) {
	i := &Interface{
		Name: d.Name, Params: d.params, Heads: d.heads, Supers: fj.Map(d.supers, clauseExpr.resolve), Where: d.clauses(),
		Methods: fj.Map(d.methods, (*methodDecl).resolve),
	}
	t.Interfaces, t.interfaces[i.Self().Name] = append(t.Interfaces, i), i
	for _, m := range i.Methods {
		if !slices.Contains(t.byMethod[m.Text], i) {
			t.byMethod[m.Text] = append(t.byMethod[m.Text], i)
		}
	}
}

func (t *Table) addImplementation(d *implDecl) {
	impl := &Implementation{
		Pos: d.Pos, Params: d.params, Iface: d.iface.iface(), Heads: fj.Map(d.heads, (*Applied).class), Where: d.clauses(),
		Methods: fj.Map(d.methods, (*methodDecl).resolve),
	}
	name := impl.Iface.Name
	if iface := t.Interface(name); iface != nil { // it can be missing from interfaces under comparison
		for _, m := range impl.Methods {
			if declared := iface.Methods.Find(m.Text); declared != nil && !m.Static {
				m.Head = declared.Head
			}
		}
	}
	for i, head := range impl.Heads {
		key := headKey{name, head.Name, i}
		t.byHead[key] = append(t.byHead[key], len(t.byIface[name]))
	}
	t.Implementations, t.byIface[name] = append(t.Implementations, impl), append(t.byIface[name], impl)
}

// Class returns the class of that name. It is nil for Object.
func (t *Table) Class(name fj.ClassName) *Class { return t.classes[name] }

// Interface returns the interface of that name, or nil.
func (t *Table) Interface(name fj.ClassName) *Interface { return t.interfaces[name] }

// ImplementationsOf returns the implementations of an interface.
func (t *Table) ImplementationsOf(iface fj.ClassName) []*Implementation { return t.byIface[iface] }

// ImplementationsFor returns, in order, those implementations of an interface whose implementing type with the index
// head has the class of one of types.
func (t *Table) ImplementationsFor(iface fj.ClassName, head int, types []Type) []*Implementation {
	var places []int
	for _, typ := range types {
		if n, ok := typ.(ClassType); ok {
			places = append(places, t.byHead[headKey{iface, n.Name, head}]...)
		}
	}
	slices.Sort(places)
	return fj.Map(slices.Compact(places), func(i int) *Implementation { return t.byIface[iface][i] })
}

// Declaring returns the interfaces that themselves declare a method of that name, static or not.
func (t *Table) Declaring(method string) []*Interface { return t.byMethod[method] }

// Super returns the direct superclass of n, and whether there is one.
func (t *Table) Super(n ClassType) (ClassType, bool) {
	c := t.Class(n.Name)
	if c == nil {
		return Object(), false
	}
	return Bind(c.Params, n.Args.Slice()).Class(c.Super), true
}

// Ancestors yields n and then its superclasses, ending with Object.
func (t *Table) Ancestors(n ClassType) iter.Seq[ClassType] {
	return func(yield func(ClassType) bool) {
		for next, more := n, true; more && yield(next); {
			next, more = t.Super(next)
		}
	}
}

// Ancestor returns n, or its superclass, that is an instance of the named class, and whether there is one.
func (t *Table) Ancestor(n ClassType, class fj.ClassName) (ClassType, bool) {
	for super := range t.Ancestors(n) {
		if super.Name == class {
			return super, true
		}
	}
	return ClassType{}, false
}

// Inherits reports whether super is sub or one of its superclasses.
func (t *Table) Inherits(sub, super ClassType) bool {
	found, ok := t.Ancestor(sub, super.Name)
	return ok && found == super
}

// Lub is ⊔: the least class type above both a and b.
func (t *Table) Lub(a, b ClassType) ClassType {
	for super := range t.Ancestors(a) {
		if t.Inherits(b, super) {
			return super
		}
	}
	return Object()
}

// Fields is fields(N), with the inherited ones first.
func (t *Table) Fields(n ClassType) (fields []fj.Binding) {
	for _, super := range slices.Backward(slices.Collect(t.Ancestors(n))) {
		if c := t.Class(super.Name); c != nil {
			fields = append(fields, Bind(c.Params, super.Args.Slice()).Bindings(c.Fields)...)
		}
	}
	return fields
}

// ClassMethod returns the nearest method of that name in n or above it, or nil. With it come the class type that
// declares it, and the substitution for that class's parameters.
func (t *Table) ClassMethod(name string, n ClassType) (m *Method, owner ClassType, s Subst) {
	for super := range t.Ancestors(n) {
		if c := t.Class(super.Name); c != nil {
			if m := c.Methods.Find(name); m != nil {
				return m, super, Bind(c.Params, super.Args.Slice())
			}
		}
	}
	return nil, owner, nil
}

// Origin says how a release got into the program, in a sentence for a note. It is "" in a file without packages.
func (t *Table) Origin(id fj.ID) string {
	if id == (fj.ID{}) {
		return ""
	}
	var importers []string
	for _, r := range t.Scope.Program() {
		switch {
		case r.ID == id && r.Through != "":
			return fmt.Sprintf("%s is %s, through %s", fj.Label(id), r.Version, r.Through)
		case r.ID == id && r.Version != "":
			return fj.Label(id) + " is this project"
		case slices.Contains(r.Dependencies, id):
			importers = append(importers, fj.Label(r.ID))
		}
	}
	if importers == nil {
		return fj.Label(id) + " is declared in this file"
	}
	return fj.Label(id) + " is imported by " + strings.Join(importers, " and ")
}
