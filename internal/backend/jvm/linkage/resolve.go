package linkage

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/classfile"
)

// A Jar is one holder of classes. Jars are told apart by their addresses.
type Jar struct {
	Label string // for messages: "jline 1.0.0"
	*Summary
	unread *unread // while Summary is nil
}

type unread struct {
	has  func(class string) bool
	read func() *Summary
}

// Lazy returns a jar that is read only when a linker wants one of its classes, so it serves one linker, and is never
// the subject of a question. Has may say yes wrongly.
func Lazy(label string, has func(class string) bool, read func() *Summary) *Jar {
	return &Jar{Label: label, unread: &unread{has, read}}
}

func (j *Jar) supplies(class string) bool {
	if j.Summary == nil && j.unread.has(class) {
		j.Summary = j.unread.read()
	}
	return j.Summary != nil && j.Has(class)
}

// A JDK is the Java library, and the JVM that goes with it.
type JDK struct {
	Java      int // its feature release, such as 17
	ClassFile func(name string) (data []byte, ok bool)
}

// A View returns the jars in which a jar's references are looked up, in order. It includes the jar itself.
type View func(from *Jar) []*Jar

// ClassPath is the view in which all jars see the same, as under java -cp.
func ClassPath(jars ...*Jar) View { return func(*Jar) []*Jar { return jars } }

// A Linker loads classes as the JVM would, and remembers them. It is not safe for concurrent use.
type Linker struct {
	jdk     JDK
	view    View
	views   map[*Jar][]*Jar
	meant   map[nameIn]*class // by the jar that uses the name
	classes map[nameIn]*class // by the jar that holds it
}

type nameIn struct {
	jar  *Jar // nil for the JDK
	name string
}

// New returns a linker of the jars that a view shows.
func New(jdk JDK, view View) *Linker {
	return &Linker{jdk, view, map[*Jar][]*Jar{}, map[nameIn]*class{}, map[nameIn]*class{}}
}

// load returns the class that a name means in a jar, or nil. The JDK is asked first, and sees only itself.
func (l *Linker) load(from *Jar, name string) *class {
	c, ok := l.meant[nameIn{from, name}]
	if ok {
		return c
	}
	if c = l.held(nil, name); c == nil && from != nil {
		if l.views[from] == nil {
			l.views[from] = l.view(from)
		}
		if i := slices.IndexFunc(l.views[from], func(j *Jar) bool { return j.supplies(name) }); i >= 0 {
			c = l.held(l.views[from][i], name)
		}
	}
	l.meant[nameIn{from, name}] = c
	return c
}

// held returns a class that a jar has; or one of the JDK, or nil.
func (l *Linker) held(holder *Jar, name string) *class {
	c, ok := l.classes[nameIn{holder, name}]
	if ok {
		return c
	}
	if holder != nil {
		c = holder.decode(name)
		c.jar = holder
	} else if data, ok := l.jdk.ClassFile(name); ok {
		if parsed, err := classfile.Parse(data); err == nil {
			c = declarations(parsed)
		}
	}
	l.classes[nameIn{holder, name}] = c
	return c
}

// own returns the classes of a jar that no earlier one hides.
func (l *Linker) own(j *Jar) (classes []*class) {
	for _, name := range j.Classes() {
		if c := l.load(j, name); c != nil && c.jar == j {
			classes = append(classes, c)
		}
	}
	return classes
}

// An ancestry is a class, its superclasses from the nearest, and then all their interfaces.
type ancestry struct {
	classes    []*class
	incomplete bool // one is missing
}

func (l *Linker) ancestry(c *class) *ancestry {
	if c.ancestry != nil {
		return c.ancestry
	}
	a := &ancestry{classes: []*class{c}}
	add := func(from *class, name string) {
		if super := l.load(from.jar, name); super == nil {
			a.incomplete = true
		} else if !slices.Contains(a.classes, super) {
			a.classes = append(a.classes, super)
		}
	}
	for i := 0; i < len(a.classes) && a.classes[i].super != ""; i++ {
		add(a.classes[i], a.classes[i].super)
	}
	for i := 0; i < len(a.classes); i++ {
		for _, name := range a.classes[i].interfaces {
			add(a.classes[i], name)
		}
	}
	c.ancestry = a
	return a
}

// Holders returns the jars of the class that a name means in a jar, and of its supertypes, the nearest first.
func (l *Linker) Holders(from *Jar, name string) (holders []*Jar) {
	if c := l.load(from, name); c != nil {
		for _, super := range l.ancestry(c).classes {
			if super.jar != nil && !slices.Contains(holders, super.jar) {
				holders = append(holders, super.jar)
			}
		}
	}
	return holders
}

func (l *Linker) isSubtype(c, of *class) bool { return slices.Contains(l.ancestry(c).classes, of) }

// resolve finds the member that a reference into owner means (JVMS 5.4.3.2 to 5.4.3.4), or gives nils.
// Among the methods of interfaces it prefers one with a body, so it also selects (JVMS 5.4.6).
func (l *Linker) resolve(owner *class, r Ref) (declarer *class, found *member) {
	s := signature{r.Name, r.Descriptor}
	if m := owner.declared(s); m != nil || r.Name == constructor {
		return owner, m
	}
	if m := polymorphic(owner, r.Name); m != nil {
		return owner, m
	}
	if r.isField() {
		return l.inheritedField(owner, s, map[*class]bool{})
	}
	for _, c := range l.ancestry(owner).classes[1:] {
		switch m := c.declared(s); {
		case m == nil:
		case !c.isInterface():
			if !owner.isInterface() || m.flags.Has(classfile.Public) { // of Object, an interface has only those
				return c, m
			}
		case m.flags.Has(classfile.Static | classfile.Private): // an interface passes on neither
		case found == nil || l.isSubtype(c, declarer) || found.flags.Has(classfile.Abstract) && !l.isSubtype(declarer, c):
			declarer, found = c, m
		}
	}
	return declarer, found
}

// inheritedField searches interfaces before the superclass.
func (l *Linker) inheritedField(c *class, s signature, seen map[*class]bool) (*class, *member) {
	if c == nil || seen[c] {
		return nil, nil
	}
	seen[c] = true
	if m := c.declared(s); m != nil {
		return c, m
	}
	for _, name := range append(slices.Clip(c.interfaces), c.super) {
		if declarer, m := l.inheritedField(l.load(c.jar, name), s, seen); m != nil {
			return declarer, m
		}
	}
	return nil, nil
}

// polymorphic returns a method that takes any descriptor (JVMS 2.9.3), or nil.
func polymorphic(c *class, name string) *member {
	if c.name == "java/lang/invoke/MethodHandle" || c.name == "java/lang/invoke/VarHandle" {
		for i, m := range c.members {
			if m.name == name && m.flags.Has(classfile.Native) && m.flags.Has(classfile.Varargs) {
				return &c.members[i]
			}
		}
	}
	return nil
}
