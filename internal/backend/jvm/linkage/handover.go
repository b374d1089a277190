package linkage

import "github.com/batak-lang/batak/internal/java/classfile"

// A Handover is a place where two jars must mean the same class by a name.
type Handover struct {
	With   *Jar   // the other jar
	Via    Ref    // its member that is used or overridden, its class that is used or extended, or its service
	Class  string // in the member's descriptor, or among the supertypes of the class
	Holder *Jar   // of Class, as With sees it; it may be With itself
}

// Handovers returns the classes that a jar exchanges with other jars, each once for each of those jars.
// The JDK's classes are left out, as are those that are missing.
func (l *Linker) Handovers(j *Jar) []Handover {
	h := &handovers{Linker: l, jar: j, seen: map[nameIn]bool{}}
	for _, service := range j.services {
		h.class(l.load(j, service))
	}
	for _, c := range l.own(j) {
		for _, super := range l.ancestry(c).classes[1:] {
			h.class(super)
			for i := range c.members {
				if m := &c.members[i]; isVirtual(m) && h.isOther(super) {
					h.member(super, super.declared(m.signature))
				}
			}
		}
		for _, m := range c.members {
			for _, u := range m.uses {
				if owner := l.load(j, u.Class); owner != nil && owner.jar != nil && u.Name != "" {
					h.class(owner)
					h.member(l.resolve(owner, u.Ref))
				}
			}
		}
	}
	return h.found
}

type handovers struct {
	*Linker
	jar   *Jar
	seen  map[nameIn]bool
	found []Handover
}

func (h *handovers) isOther(c *class) bool { return c != nil && c.jar != nil && c.jar != h.jar }

func (h *handovers) class(c *class) {
	if h.isOther(c) {
		for _, super := range h.ancestry(c).classes {
			h.add(c.jar, Ref{Class: c.name}, super)
		}
	}
}

func (h *handovers) member(declarer *class, m *member) {
	if m != nil && h.isOther(declarer) {
		for _, name := range classfile.ClassesIn(m.descriptor) {
			h.add(declarer.jar, declarer.ref(m), h.load(declarer.jar, name))
		}
	}
}

func (h *handovers) add(with *Jar, via Ref, c *class) {
	if c != nil && c.jar != nil && !h.seen[nameIn{with, c.name}] {
		h.seen[nameIn{with, c.name}] = true
		h.found = append(h.found, Handover{with, via, c.name, c.jar})
	}
}
