package fsj

import (
	"sync/atomic"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A reference is an entry of the store, and the value that points to it.
type reference interface {
	fj.Value
	// storeType is the paper's S_T.
	storeType() fj.Type
}

// An entry is what every reference has. Its place is that of the term which made it.
type entry struct{ fj.Pos }

func (entry) IsValue()         {}
func (entry) Parts() []fj.Term { return nil }

// A shape is a class with all its fields.
type shape struct {
	name   fj.ClassName
	fields []fj.Binding
}

type (
	// An object is ⟨singleton C, F⟩.
	object struct {
		entry
		class  *shape
		fields []fj.Value
	}

	// A group is ⟨Q C, R⟩: a pool or a sequence.
	group struct {
		entry
		typ    plural
		roster atomic.Pointer[roster] // replaced whole, so that a call through a pool needs no lock
		shared bool                   // it has been in a field, where a host's other calls may find it
	}

	// A proxy is a singleton in another program's store.
	proxy struct {
		entry
		class fj.ClassName
		Remote
	}
)

// A roster is R. It never changes.
type roster struct {
	members []*member
	missing []Attempt // what might have been a member, and why it is not
}

// A member is a service in a pool.
type member struct {
	Service
	value       reference // a singleton
	unavailable bool      // by its declaration
}

func newGroup(at fj.Pos, typ plural, r *roster) *group {
	g := &group{entry: entry{at}, typ: typ}
	g.roster.Store(r)
	return g
}

// share notes that v is about to be put in a field.
func share(v fj.Value) fj.Value {
	if g, ok := v.(*group); ok && !g.shared { // only its maker can see it until then, so the write is safe
		g.shared = true
	}
	return v
}

func (v *object) storeType() fj.Type { return v.class.name }
func (v *group) storeType() fj.Type  { return v.typ }
func (v *proxy) storeType() fj.Type  { return v.class }

func (v *object) With([]fj.Term) fj.Term { return v }
func (v *group) With([]fj.Term) fj.Term  { return v }
func (v *proxy) With([]fj.Term) fj.Term  { return v }

func typeOfValue(v fj.Term) fj.Type {
	if r, ok := v.(reference); ok {
		return r.storeType()
	}
	return v.(fj.Literal).Type()
}

// A copier copies parts of the store. It uses no recursion, since a list may be very long.
type copier struct {
	copies  map[fj.Value]fj.Value
	shallow []fj.Value // copies that still point into the original
}

// Copier implements fj.Store.
func (*reducer) Copier() func(fj.Value) fj.Value {
	return (&copier{copies: map[fj.Value]fj.Value{}}).deep
}

func (c *copier) deep(v fj.Value) fj.Value {
	result := c.start(v)
	for ; len(c.shallow) > 0; c.shallow = c.shallow[1:] {
		switch v := c.shallow[0].(type) {
		case *object:
			v.fields = fj.Map(v.fields, c.start)
		case *group:
			v.roster.Store(&roster{members: fj.Map(v.roster.Load().members, func(m *member) *member {
				return &member{value: c.start(m.value).(reference)}
			})})
		}
	}
	return result
}

func (c *copier) start(v fj.Value) fj.Value {
	copied, ok := c.copies[v]
	if ok {
		return copied
	}
	switch v := v.(type) {
	case *object:
		copied = &object{v.entry, v.class, v.fields}
	case *group:
		copied = newGroup(v.Pos, v.typ, v.roster.Load())
	default:
		return v
	}
	c.copies[v], c.shallow = copied, append(c.shallow, copied)
	return copied
}

func (v *object) Layout(l *fj.Layout) { (&nested{reference: v, trail: &trail{}}).Layout(l) }
func (v *group) Layout(l *fj.Layout)  { (&nested{reference: v, trail: &trail{}}).Layout(l) }
func (v *proxy) Layout(l *fj.Layout) {
	l.Text("remote " + v.class.String() + "(" + v.String() + ")")
}

// A nested is a reference as it prints within others.
type nested struct {
	reference
	depth int
	trail *trail
}

// A trail is the objects round the one being printed. The printer goes depth first, so one serves a whole value.
type trail struct {
	objects []*object
	holds   map[*object]bool
}

// enter makes v the object at that depth, and reports whether it is not already within itself.
func (t *trail) enter(v *object, depth int) bool {
	if t.holds == nil {
		t.holds = map[*object]bool{}
	}
	for _, left := range t.objects[depth:] {
		delete(t.holds, left)
	}
	if t.objects = t.objects[:depth]; t.holds[v] {
		return false
	}
	t.objects, t.holds[v] = append(t.objects, v), true
	return true
}

func (n *nested) Layout(l *fj.Layout) {
	within := func(v fj.Value, depth int) fj.Term {
		if r, ok := v.(reference); ok {
			return &nested{r, depth, n.trail}
		}
		return v
	}
	switch v := n.reference.(type) {
	case *object:
		if !n.trail.enter(v, n.depth) {
			l.Text("...")
			return
		}
		l.Text("new " + v.class.name.String()).Arguments(fj.Map(v.arguments(), func(f fj.Value) fj.Term { return within(f, n.depth+1) }))
	case *group:
		l.Text(v.typ.String() + " [")
		for i, m := range v.roster.Load().members {
			if i > 0 {
				l.Text(", ")
			}
			l.Term(within(m.value, n.depth), fj.Loosest)
		}
		l.Text("]")
	default:
		v.Layout(l)
	}
}

// arguments returns the fields that the constructor takes.
func (v *object) arguments() []fj.Value {
	args := make([]fj.Value, 0, len(v.fields))
	for i, f := range v.class.fields {
		if !isFilled(f) {
			args = append(args, v.fields[i])
		}
	}
	return args
}
