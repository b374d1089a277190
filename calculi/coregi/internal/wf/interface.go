package wf

import (
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// wfIface1: an interface does not overload its static methods.
func (c *checker) wfIface1(d *gi.Interface) {
	static := slices.DeleteFunc(slices.Clone(d.Methods), func(m *gi.Method) bool { return !m.Static })
	c.distinct("WF-IFACE-1", "static method", static.Names())
}

// uniqueMethodNames is Convention 3.5, for one release: a name tells which interface a call means.
func (c *checker) uniqueMethodNames(interfaces []*gi.Interface) {
	type member struct {
		owner  *gi.Interface
		static bool
	}
	declared := map[string]member{}
	for _, d := range interfaces {
		for _, m := range d.Methods {
			switch first, taken := declared[m.Text]; {
			case !taken:
				declared[m.Text] = member{d, m.Static}
			case first.owner != d || !first.static || !m.Static: // otherwise WF-IFACE-1 has spoken
				c.fail("Convention 3.5", fj.CodeDuplicate, m.Pos, "the interface %s already has a method named %s", first.owner.Text, m.Text).
					Helpf("rename or remove one of them: within a release, a name belongs to one method of one interface")
			}
		}
	}
}

// wfIface2: a superinterface applies to distinct implementing types, and has none of them in its type arguments.
func (c *checker) wfIface2(d *gi.Interface) {
	for _, clause := range d.Supers {
		super := clause.Constraint.(gi.Implements)
		types := super.Types.Slice()
		if i := firstOutside(types, d.Heads); i >= 0 {
			c.fail("WF-IFACE-2", codeBadSuperinterface, clause.Pos, "a superinterface must apply to implementing types of %s, and %s is not one", d.Text, types[i]).
				Helpf("write one of %s here, or move the constraint to a `where` after the brackets", gi.ListOf(d.Heads...))
		} else if len(gi.FreeVars(types...)) < len(types) {
			c.fail("WF-IFACE-2", codeBadSuperinterface, clause.Pos, "`%s` uses one implementing type twice", super).
				Helpf("give each place its own implementing type")
		} else if head, found := mentioned(d.Heads, super.Iface); found {
			c.fail("WF-IFACE-2", codeBadSuperinterface, clause.Pos, "the implementing type %s occurs in the type arguments of the superinterface %s", head, super.Iface).
				Helpf("pass a type parameter of %s instead, or let the methods of %s use `This`", d.Text, super.Iface.Name)
		}
	}
}

// wfIface3: in a method that is not static, an implementing type is a whole parameter type or the whole result.
func (c *checker) wfIface3(d *gi.Interface) {
	for _, m := range d.Methods {
		if !m.Static && c.atTop(d, m) {
			c.unconstrained(d, m)
		}
	}
}

func (c *checker) atTop(d *gi.Interface, m *gi.Method) bool {
	for _, written := range append(fj.Map(m.Sig.Params, func(p fj.Binding) fj.TypeExpr { return p.Type }), m.Sig.Result) {
		_, args, _ := gi.Split(written.Type())
		if head, found := mentioned(d.Heads, args.Slice()...); found {
			c.fail("WF-IFACE-3", codeNestedThis, written.At(), "the implementing type %s is nested in %s, but may only be a whole parameter or result type", head, written.Type()).
				Helpf("use %s by itself, or put a type parameter of %s in its place, or make %s static", head, d.Text, m.Text)
			return false
		}
	}
	return true
}

func (c *checker) unconstrained(d *gi.Interface, m *gi.Method) {
	for _, clause := range m.Sig.Where {
		if head, found := mentioned(d.Heads, clause.Constraint.Mentions()...); found {
			c.fail("WF-IFACE-3", codeNestedThis, clause.Pos, "the implementing type %s occurs in a constraint of the method %s", head, m.Text).
				Helpf("remove the constraint, or move %s to a subinterface that has it as a superinterface", m.Text)
			return
		}
	}
}

// inheritsWell checks WF-PROG-6 and 7, parents first: an heir of a faulty interface would only repeat its error.
func (c *checker) inheritsWell(d *gi.Interface, verdicts map[*gi.Interface]bool) bool {
	if !c.isHome(d) || len(d.Heads) != 1 {
		return true
	}
	good, known := verdicts[d]
	if !known {
		good = true
		for _, parent := range c.parents(d.Self()) {
			good = c.inheritsWell(c.table.Interface(parent.Name), verdicts) && good
		}
		good = good && c.wfProg6(d) && c.wfProg7(d)
		verdicts[d] = good
	}
	return good
}

// parents returns the direct superinterfaces of an interface with one implementing type.
func (c *checker) parents(k gi.IfaceType) []gi.IfaceType {
	d := c.table.Interface(k.Name)
	s := gi.Bind(d.Params, k.Args.Slice())
	return fj.Map(d.Supers, func(super gi.Clause) gi.IfaceType { return s.Iface(super.Constraint.(gi.Implements).Iface) })
}

// wfProg6: an interface inherits one instantiation of another at most.
func (c *checker) wfProg6(d *gi.Interface) bool {
	if len(d.Supers) < 2 {
		return true
	}
	seen := instantiations{}
	for i, parent := range c.parents(d.Self()) {
		if first, second, clash := seen.add(c.empty.Supertypes(parent)); clash {
			c.fail("WF-PROG-6", codeInheritedTwice, d.Supers[i].Pos, "%s inherits both %s and %s", d.Text, first, second).
				Helpf("give %s the same type arguments on both ways, or remove one superinterface", first.Name)
			return false
		}
	}
	return true
}

// instantiations are the interface types that something is known to be below.
type instantiations map[fj.ClassName]gi.IfaceType

// add records the interfaces among supertypes, unless one clashes with those of an earlier call.
func (seen instantiations) add(supertypes []gi.Type) (first, second gi.IfaceType, clash bool) {
	for _, t := range supertypes {
		if k, ok := t.(gi.IfaceType); ok {
			if earlier, known := seen[k.Name]; known && earlier != k {
				return earlier, k, true
			}
		}
	}
	for _, t := range supertypes {
		if k, ok := t.(gi.IfaceType); ok {
			seen[k.Name] = k
		}
	}
	return first, second, false
}

// wfProg7: the superinterfaces of an interface that is neither positive nor negative form a chain. They do if one
// parent is below all the others, and the same goes for that parent.
func (c *checker) wfProg7(d *gi.Interface) bool {
	if name := d.Self().Name; c.empty.Positive(name, 0) || c.empty.Negative(name, 0) {
		return true
	}
	for parents := c.parents(d.Self()); len(parents) > 0; {
		least := parents[0]
		for _, other := range parents[1:] {
			if c.empty.Kernel(other, least) {
				least = other
			} else if !c.empty.Kernel(least, other) {
				c.fail("WF-PROG-7", codeUnrelatedSupers, d.Pos, "%s inherits from the unrelated interfaces %s and %s", d.Text, least, other).
					Notef("its superinterfaces must form a chain, since %s is both a parameter and a result, or is in a `where`, here or in one of them", d.Heads[0]).
					Helpf("let one of the two extend the other, or inherit from only one")
				return false
			}
		}
		parents = c.parents(least)
	}
	return true
}
