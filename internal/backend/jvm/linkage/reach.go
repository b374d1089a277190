package linkage

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/classfile"
)

// A Reach is a failure that a program runs into.
type Reach struct {
	Finding
	Path []Ref // the methods that lead to it, from one of the program's own
}

// Reached returns the failures that the program's own code leads to.
//
// It would rather miss one than raise a false alarm. In the program every branch counts, but in a library only what a
// method does whenever it is called, since a library decides in countless ways whether to use an optional one.
// A call dispatches only to classes of which such code makes an object. Nothing counts within a try that catches the
// failure, nor in a branch of a class that probes for classes by name.
func (l *Linker) Reached(program ...*Jar) []Reach {
	w := &walk{Linker: l, program: program, entered: map[*member]bool{}, loaded: map[*class]bool{}, made: map[*class]bool{}, called: map[call]bool{}}
	w.start()
	for i := 0; i < len(w.queue); i++ {
		s := w.queue[i]
		branches := w.isOwn(s.class) && !probes(s.class)
		for _, u := range s.method.uses {
			if u.mode.has(certain) || branches && !u.mode.has(guarded) {
				w.follow(s, u)
			}
		}
	}
	return w.found
}

type walk struct {
	*Linker
	program []*Jar
	queue   []*step
	entered map[*member]bool
	loaded  map[*class]bool
	made    map[*class]bool
	objects []*class // those made, in order
	called  map[call]bool
	calls   []callFrom // those called, in order
	found   []Reach
}

// A step is a method that runs.
type step struct {
	class  *class
	method *member
	caller *step
}

// A call is one that dispatches.
type call struct {
	owner *class
	Ref
}

type callFrom struct {
	call
	from *step
}

func (w *walk) isOwn(c *class) bool { return slices.Contains(w.program, c.jar) }

func probes(c *class) bool {
	return slices.ContainsFunc(c.members, func(m member) bool { return slices.ContainsFunc(m.uses, isProbe) })
}

// start enters the program's methods that it does not call itself. The others are reached through their callers,
// which may guard them.
func (w *walk) start() {
	var classes []*class
	for _, j := range w.program {
		classes = append(classes, w.own(j)...)
	}
	used := map[Ref]bool{}
	for _, c := range classes {
		for i, m := range c.members {
			for _, u := range m.uses {
				used[u.Ref] = used[u.Ref] || u.Ref != c.ref(&c.members[i])
			}
		}
	}
	for _, c := range classes {
		for i := range c.members {
			if m := &c.members[i]; !used[c.ref(m)] {
				w.enter(nil, c, m)
			}
		}
	}
}

func (w *walk) enter(from *step, c *class, m *member) {
	if m != nil && len(m.uses) > 0 && !w.entered[m] {
		w.entered[m], w.queue = true, append(w.queue, &step{c, m, from})
	}
}

func (w *walk) report(at *step, findings ...Finding) {
	for _, f := range findings {
		var path []Ref
		for s := at; s != nil; s = s.caller {
			path = append(path, s.class.ref(s.method))
		}
		slices.Reverse(path)
		w.found = append(w.found, Reach{f, path})
	}
}

func (w *walk) follow(s *step, u use) {
	owner := w.load(s.class.jar, u.Class)
	if owner != nil {
		w.loadAll(s, owner)
	}
	if f := w.checkUse(s.class, s.method, u); f.Problem != 0 {
		if f.Problem != undecided {
			w.report(s, f)
		}
		return
	}
	if u.mode.has(asNew) {
		w.make(s, owner)
	}
	if u.Name == "" || owner.jar == nil {
		return
	}
	declarer, m := w.resolve(owner, u.Ref)
	if u.mode.has(asStatic) {
		w.initialize(s, declarer)
	}
	if c := (call{owner, u.Ref}); !isVirtual(m) || u.mode.has(asSpecial) || (m.flags | owner.flags).Has(classfile.Final) {
		w.enter(s, declarer, m)
	} else if !w.called[c] {
		w.called[c], w.calls = true, append(w.calls, callFrom{c, s})
		for _, object := range w.objects {
			w.dispatch(callFrom{c, s}, object)
		}
	}
}

// loadAll loads a class and its supertypes.
func (w *walk) loadAll(s *step, c *class) {
	for _, c := range w.ancestry(c).classes {
		if c.jar == nil || w.loaded[c] {
			continue
		}
		w.loaded[c] = true
		w.report(s, w.checkHeader(c)...)
		if c.java > w.jdk.Java {
			w.report(s, Finding{Problem: TooNew, Jar: s.class.jar, User: s.class.ref(s.method), Needed: Ref{Class: c.name}, Supplier: c.jar, Java: c.java})
		}
	}
}

// initialize runs the initializers of a class and its superclasses (JVMS 5.5).
func (w *walk) initialize(s *step, c *class) {
	for _, super := range w.ancestry(c).classes {
		if super == c || !super.isInterface() {
			w.enter(s, super, super.declared(signature{initializer, "()V"}))
		}
	}
}

func (w *walk) make(s *step, c *class) {
	if c.jar == nil || w.made[c] {
		return
	}
	w.made[c], w.objects = true, append(w.objects, c)
	w.initialize(s, c)
	for _, pending := range w.calls {
		w.dispatch(pending, c)
	}
}

func (w *walk) dispatch(c callFrom, object *class) {
	if !w.isSubtype(object, c.owner) {
		return
	}
	if declarer, m := w.resolve(object, c.Ref); m != nil && m.flags.Has(classfile.Abstract) {
		w.report(c.from, slices.DeleteFunc(w.checkAbstract(object), func(f Finding) bool { return f.Needed != declarer.ref(m) })...)
	} else {
		w.enter(c.from, declarer, m)
	}
}
