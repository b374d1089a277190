package fsj

import "github.com/batak-lang/batak/calculi/internal/fj"

// A serviceDecl is `service Name = init;`.
type serviceDecl struct {
	fj.Name
	init        fj.Term
	unavailable bool
}

func (*serviceDecl) IsLocal() {}

func servicesOf(r *fj.Release) (services []*serviceDecl) {
	for _, d := range r.Table.Decls {
		if service, ok := d.(*serviceDecl); ok {
			services = append(services, service)
		}
	}
	return services
}

// An operation is one of the two that go through the members of a pool.
type operation string

const (
	where   operation = "where"
	orderby operation = "orderby"
)

// refining is the precedence of where and orderby.
const refining = fj.Ternary - 1

type (
	// A set is `set target.field = value then next`.
	set struct {
		fj.Pos
		field               fj.Name
		target, value, next fj.Term
	}

	// A lookup is `lookup class`.
	lookup struct {
		fj.Pos
		class *fj.Ref
	}

	// A refine is `source where clause` or `source orderby clause`. In clause, variable is each member in turn.
	refine struct {
		fj.Pos
		op             operation
		variable       string
		source, clause fj.Term
	}

	// A publish is a service declaration under evaluation, and the rest of the program, which is still as written.
	publish struct {
		*serviceDecl
		value fj.Term
		rest  fj.Term
	}
)

// publishing returns the term that evaluates the services, and then final.
func publishing(services []*serviceDecl, final fj.Term) fj.Term {
	for i := len(services) - 1; i >= 0; i-- {
		final = &publish{services[i], services[i].init, final}
	}
	return final
}

func (t *set) Parts() []fj.Term     { return []fj.Term{t.target, t.value, t.next} }
func (t *lookup) Parts() []fj.Term  { return nil }
func (t *refine) Parts() []fj.Term  { return []fj.Term{t.source, t.clause} }
func (t *publish) Parts() []fj.Term { return []fj.Term{t.value} }

func (t *set) With(p []fj.Term) fj.Term     { return &set{t.Pos, t.field, p[0], p[1], p[2]} }
func (t *lookup) With([]fj.Term) fj.Term    { return &lookup{t.Pos, t.class} }
func (t *refine) With(p []fj.Term) fj.Term  { return &refine{t.Pos, t.op, t.variable, p[0], p[1]} }
func (t *publish) With(p []fj.Term) fj.Term { return &publish{t.serviceDecl, p[0], t.rest} }

func (*set) Strict() int    { return 2 }
func (*refine) Strict() int { return 1 }

func (t *refine) Binds(part int, variable string) bool { return part == 1 && variable == t.variable }

func (t *set) Layout(l *fj.Layout) {
	l.Binds(fj.Loosest).Text("set ").Term(t.target, fj.Primary).Text("."+t.field.Text+" = ").Term(t.value, fj.Loosest).
		Text(" then ").Term(t.next, fj.Loosest)
}

func (t *lookup) Layout(l *fj.Layout) { l.Binds(fj.Prefix).Text("lookup " + t.class.Class.String()) }

func (t *refine) Layout(l *fj.Layout) {
	l.Binds(refining).Term(t.source, refining).Text(" "+string(t.op)+" ").Term(t.clause, fj.Ternary)
}

func (t *publish) Layout(l *fj.Layout) {
	l.Binds(fj.Loosest).Text("service "+t.Text+" = ").Term(t.value, fj.Loosest)
	if t.unavailable {
		l.Text(" unavailable")
	}
	l.Text("; ").Term(t.rest, fj.Loosest)
}
