package gi

import (
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// Entries lists what a dependent can rely on in a declaration. They are compared with type variables by number and
// constraints in sorted order, so that to rename the one or reorder the other changes nothing.
func Entries(s *fj.Scope, decl fj.Decl) []fj.Entry {
	list := lister(s, decl)
	entries := list(asWritten)
	for i, e := range list(numbered) {
		entries[i].Key, entries[i].Shape = e.Key, e.Text
	}
	return entries
}

func lister(s *fj.Scope, decl fj.Decl) func(naming) []fj.Entry {
	t := newTable(s, nil)
	switch d := decl.(type) {
	case *ifaceDecl:
		t.addInterface(d)
		return t.Interfaces[0].entries
	case *implDecl:
		t.addImplementation(d)
		return t.Implementations[0].entries
	}
	t.addClass(decl.(*fj.Class))
	for super := range s.Ancestors(t.Classes[0].Super) {
		t.addClass(super)
	}
	return func(name naming) []fj.Entry { return t.classEntries(t.Classes[0], name) }
}

// A naming gives type variables the names that they have in entries.
type naming func(prefix string, vars []Var) Subst

func asWritten(string, []Var) Subst { return nil }

// numbered renames vars to prefix1, prefix2 and so on.
func numbered(prefix string, vars []Var) Subst {
	s := Subst{}
	for i, v := range vars {
		s[v] = Var{Name: prefix + strconv.Itoa(i+1)}
	}
	return s
}

func sortedWhere(clauses []Clause) string {
	slices.SortFunc(clauses, func(a, b Clause) int { return strings.Compare(a.Constraint.String(), b.Constraint.String()) })
	return WhereText(slices.CompactFunc(clauses, func(a, b Clause) bool { return a.Constraint == b.Constraint }))
}

func methodEntry(owner string, m *Method, s Subst, name naming) fj.Entry {
	sig := s.Signature(m.Sig)
	params := name("#m", sig.TypeParams).Types(AsTypes(sig.TypeParams))
	sig = sig.Apply(params)
	e := fj.MethodEntry(owner, &fj.Method{Name: m.Name, Params: sig.Params, Result: sig.Result})
	e.Text = strings.TrimSpace(Angled(params) + " " + e.Text + sortedWhere(sig.Where))
	return e
}

func (t *Table) classEntries(c *Class, name naming) []fj.Entry {
	s := name("#", c.Params)
	self := s.Class(c.Self())
	fields := t.Fields(self)
	entries := []fj.Entry{
		{Member: c.Text, Text: "class " + self.String() + sortedWhere(s.Clauses(c.Where))},
		fj.ConstructorEntry(c.Text, fields),
	}
	for _, f := range fields {
		entries = append(entries, fj.FieldEntry(c.Text, f))
	}
	seen := map[string]bool{}
	for super := range t.Ancestors(self) {
		owner := t.Class(super.Name)
		if owner == nil {
			break
		}
		if owner != c {
			entries = append(entries, fj.SuperEntry(c.Text, super))
		}
		for _, m := range owner.Methods {
			if !seen[m.Text] {
				seen[m.Text], entries = true, append(entries, methodEntry(c.Text, m, Bind(owner.Params, super.Args.Slice()), name))
			}
		}
	}
	return entries
}

// entries puts the superinterfaces in the header: one more obliges each implementation (WF-IMPL-1), and one
// fewer is lost to each user.
func (d *Interface) entries(name naming) []fj.Entry {
	s := name("#", slices.Concat(d.Params, d.Heads))
	heads := s.List(ListOf(d.Heads...)).String() + sortedWhere(s.Clauses(d.Supers))
	entries := []fj.Entry{{Member: d.Text, Text: "interface " + s.Iface(d.Self()).String() + " [" + heads + "]" + sortedWhere(s.Clauses(d.Where))}}
	for _, m := range d.Methods {
		e := methodEntry(d.Text, m, s, name)
		if e.Obliges = true; m.Static {
			e.Text = "static " + e.Text
		} else if len(d.Heads) > 1 {
			e.Text = "receiver " + s.Type(d.Heads[m.Head]).String() + " { " + e.Text + " }"
		}
		entries = append(entries, e)
	}
	return entries
}

// entries has the header alone, since calls are typed by the interface's signatures. A new implementation
// counts as compatible: it can clash with a dependent's own, but WF-PROG reports that in the build that has both.
func (d *Implementation) entries(name naming) []fj.Entry {
	s := name("#", FreeVars(d.Provides().Mentions()...))
	provides := s.Implements(d.Provides())
	header := "implementation " + provides.Iface.String() + " [" + provides.Types.String() + "]"
	return []fj.Entry{{Key: header, Member: header, Text: header + sortedWhere(s.Clauses(d.Where))}}
}
