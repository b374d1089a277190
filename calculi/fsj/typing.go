package fsj

import (
	"fmt"
	"slices"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A judge applies the typing rules.
type judge struct {
	fj.Judge
	stored map[reference]bool // the entries of the store that have been checked
}

func newJudge(s *fj.Scope) *judge {
	j := &judge{}
	j.Judge = fj.Judge{Scope: s, System: j, Filled: isFilled, Names: fj.TypingNames{
		Var: "T-Var", Field: "T-Get", Invk: "T-Invk", New: "T-New", UCast: "T-UCast", DCast: "T-DCast", SCast: "T-SCast",
		Method: "T-Method", Class: "T-Class",
	}}
	return j
}

func (j *judge) Fields(t fj.Type) []fj.Binding        { return j.ClassFields(t) }
func (j *judge) Mtype(m string, t fj.Type) *fj.Method { return j.ClassMtype(m, t) }
func (j *judge) Methods(t fj.Type) []*fj.Method       { return j.ClassMethods(t) }

// IsSubtype is S-Typ.
func (j *judge) IsSubtype(sub, super fj.Type) bool {
	if !subtype(j.Scope, sub, super) {
		return false
	}
	premises := j.Begin()
	if q, above := qualifierOf(sub), qualifierOf(super); q != above {
		j.Axiom("S-Qual", func() string { return fmt.Sprintf("%s <: %s", q, above) })
	}
	j.subclassProof(classOf(sub), classOf(super))
	j.Conclude(premises, "S-Typ", func() string {
		return fmt.Sprintf("%s %s <: %s %s", qualifierOf(sub), classOf(sub), qualifierOf(super), classOf(super))
	})
	return true
}

// subclassProof records S-Ref, S-Def or, for a chain of S-Defs, S-Trans.
func (j *judge) subclassProof(sub, super fj.ClassName) {
	judgement := func() string { return fmt.Sprintf("%s <: %s", sub, super) }
	if sub == super {
		j.Axiom("S-Ref", judgement)
		return
	}
	premises := j.Begin()
	for c := range j.Ancestors(sub) {
		j.Axiom("S-Def", func() string { return fmt.Sprintf("%s <: %s", c.Self(), c.Super.Class) })
		if c.Super.Class == super {
			if c.Self() != sub {
				j.Conclude(premises, "S-Trans", judgement)
			}
			return
		}
	}
}

func (j *judge) Form(g *fj.Env, t fj.Term) (rule string, typ fj.Type) {
	switch t := t.(type) {
	case *fj.Var:
		if _, bound := g.Lookup(t.Text); !bound && slices.ContainsFunc(servicesOf(j.Release()), func(d *serviceDecl) bool { return d.Text == t.Text }) {
			j.Fail("T-Var", fj.CodeUnknownVariable, t.Pos, "%s is the name of a service, which is not a variable", t.Text).
				Helpf("reach the service through a pool of its class: `lookup C`")
			return "T-Var", nil
		}
	case *fj.Select:
		return "T-Get", j.field("T-Get", g, t.Receiver, t.Field.Name)
	case *set:
		j.Expect("T-Set", g, t.value, j.field("T-Set", g, t.target, t.field), "the value")
		return "T-Set", j.TypeOf(g, t.next)
	case *fj.Let:
		return "T-Let", j.TypeOf(g.Bind(t.Variable.Text, j.TypeOf(g, t.Bound)), t.Body())
	case *fj.Cast:
		return j.tCast(t, j.TypeOf(g, t.Operand)), t.Target.Type()
	case *lookup:
		return "T-Lookup", pool.of(t.class.Class)
	case *refine:
		return j.tRefine(g, t, nil)
	case *walk:
		return j.tRefine(g, &t.refine, t.test)
	case *publish:
		j.tService(t.serviceDecl, t.value)
		return "T-State", j.TypeOf(g, t.rest)
	case reference:
		j.tStore(t)
		return "T-State", t.storeType()
	}
	return j.Plain(g, t)
}

// field is what T-Get and T-Set share: only a singleton has fields.
func (j *judge) field(rule string, g *fj.Env, receiver fj.Term, name fj.Name) fj.Type {
	typ := j.TypeOf(g, receiver)
	if qualifierOf(typ) != singleton && fj.IndexOf(j.Fields(typ), name.Text) >= 0 {
		j.Fail(rule, codeNeedsSingleton, name.Pos, "the field %s needs a singleton, but this is a %s", name.Text, typ).
			Helpf("call a method instead: it runs in the first available member")
		return nil
	}
	return j.FieldType(rule, typ, name)
}

// tCast is T-UCast, T-DCast and T-SCast. The qualifier and the class may move in opposite directions.
func (j *judge) tCast(t *fj.Cast, operand fj.Type) string {
	switch target := t.Target.Type(); {
	case !j.Castable("T-UCast", t, operand), j.Subtype(operand, target):
		return "T-UCast"
	case j.Subtype(target, operand), j.Subtype(classOf(target), classOf(operand)), j.Subtype(classOf(operand), classOf(target)):
		return "T-DCast"
	}
	j.StupidCast(t, operand)
	return "T-SCast"
}

// tRefine is T-Whr and T-Ord. While a member is being tested, test is what has become of the clause.
func (j *judge) tRefine(g *fj.Env, t *refine, test fj.Term) (rule string, typ fj.Type) {
	rule, wanted, what := "T-Whr", fj.Boolean, "the condition"
	if t.op == orderby {
		rule, wanted, what = "T-Ord", fj.Int, "the key"
	}
	var each fj.Type
	if typ = j.TypeOf(g, t.source); fj.IsPrimitive(typ) {
		j.Fail(rule, codeNotPool, t.source.At(), "`%s` needs a pool, a sequence or an object, but %s has the type %s", t.op, t.variable, typ).
			Helpf("get a pool with `lookup`, or test a value with `c ? a : b`")
		typ = nil
	} else if typ != nil {
		each = classOf(typ)
	}
	j.Expect(rule, g.Bind(t.variable, each), t.clause, wanted, what)
	if test != nil {
		j.Expect(rule, g, test, wanted, what)
	}
	if typ != nil && t.op == orderby {
		typ = toSequence(typ)
	}
	return rule, typ
}

func (j *judge) tService(d *serviceDecl, value fj.Term) {
	premises := j.Begin()
	if typ := j.TypeOf(nil, value); fj.IsPrimitive(typ) || qualifierOf(typ) != singleton {
		j.Fail("T-Service", codeNotService, value.At(), "a service must be one object, but this has the type %s", typ).
			Helpf("write `service %s = new C(…);`", d.Text)
	}
	j.Conclude(premises, "T-Service", func() string { return "service " + d.Text + " OK" })
}

// tStore is T-Store for all that a reference can reach: T-FMap for each object and T-RMap for each pool.
func (j *judge) tStore(root reference) {
	if j.stored == nil {
		j.stored = map[reference]bool{}
	}
	work := []reference{root}
	holds := func(rule string, v fj.Value, wanted fj.Type) {
		if found := typeOfValue(v); !subtype(j.Scope, found, wanted) {
			j.Mismatch(rule, v.At(), "a value in the store", found, wanted)
		}
		if next, ok := v.(reference); ok {
			work = append(work, next)
		}
	}
	for ; len(work) > 0; work = work[1:] {
		if j.stored[work[0]] {
			continue
		}
		j.stored[work[0]] = true
		switch v := work[0].(type) {
		case *object:
			for i, f := range v.class.fields {
				holds("T-FMap", v.fields[i], f.Type.Type())
			}
		case *group:
			for _, m := range v.roster.Load().members {
				holds("T-RMap", m.value, v.typ.class)
			}
		}
	}
}
