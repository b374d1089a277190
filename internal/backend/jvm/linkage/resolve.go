package linkage

import (
	"fmt"

	"github.com/batak-lang/batak/internal/java/classfile"
)

// A JDK returns the Java library's class of an internal name, or nil.
type JDK func(name string) *classfile.Class

// A loader finds classes as the JVM will once they are relocated.
type loader struct {
	jdk     JDK
	scopes  map[*Release]scope
	classes map[classKey]*class
	err     error // the first damaged class
}

type classKey struct {
	holder *Release // nil for the JDK
	name   string
}

type class struct {
	classKey
	*classfile.Class
}

func newLoader(jdk JDK) *loader {
	return &loader{jdk: jdk, scopes: map[*Release]scope{}, classes: map[classKey]*class{}}
}

// scope returns what a release can name. The JDK, nil, names no release's file.
func (l *loader) scope(r *Release) scope {
	if r != nil && l.scopes[r] == nil {
		l.scopes[r] = r.scope()
	}
	return l.scopes[r]
}

// load returns the class that a name means in a release, or nil.
func (l *loader) load(from *Release, name string) *class {
	file := l.scope(from)[name+classSuffix]
	key := classKey{file.holder, name}
	if c, ok := l.classes[key]; ok {
		return c
	}
	var parsed *classfile.Class
	if file.holder == nil {
		parsed = l.jdk(name)
	} else {
		data, err := file.entry.Unpack()
		if err == nil {
			parsed, err = classfile.Parse(data)
		}
		l.check(key, err)
	}
	l.classes[key] = nil
	if parsed != nil {
		l.classes[key] = &class{key, parsed}
	}
	return l.classes[key]
}

func (l *loader) check(c classKey, err error) {
	if err != nil && l.err == nil {
		l.err = fmt.Errorf("cannot read %q of %s: %w", c.name+classSuffix, c.holder.Label, err)
	}
}

// own returns the classes of a release's jar.
func (l *loader) own(r *Release) (classes []*class) {
	for _, file := range l.scope(r).filesOf(r) {
		if !isClass(file) {
			continue
		}
		if c := l.load(r, file[:len(file)-len(classSuffix)]); c != nil {
			classes = append(classes, c)
		}
	}
	return classes
}

// ancestry returns c and its supertypes in the order in which the JVM searches
// them (JVMS 5.4.3): for a field, interfaces come before the superclass, and for
// a method after it. complete is false if one of them is missing.
func (l *loader) ancestry(c *class, field bool) (order []*class, complete bool) {
	complete = true
	seen := map[*class]bool{}
	var visit func(*class)
	visit = func(c *class) {
		if c == nil {
			complete = false
		}
		if c == nil || seen[c] {
			return
		}
		seen[c] = true
		order = append(order, c)
		supers := c.InterfaceNames()
		if c.Super != 0 && field {
			supers = append(supers, c.SuperName())
		} else if c.Super != 0 {
			supers = append([]string{c.SuperName()}, supers...)
		}
		for _, name := range supers {
			visit(l.load(c.holder, name))
		}
	}
	visit(c)
	return order, complete
}

// A member is a field or a method, as code refers to it.
type member struct {
	name, descriptor string
	field            bool
}

const constructor = "<init>"

// find returns the first class of an ancestry that supplies m, and m's flags there.
func (m member) find(ancestry []*class) (*class, classfile.Flags) {
	for i, c := range ancestry {
		declared := c.Methods
		if m.field {
			declared = c.Fields
		}
		for _, d := range declared {
			if c.Pool.Text(d.Name) != m.name || c.Pool.Text(d.Descriptor) != m.descriptor {
				continue
			}
			// An interface passes on neither its static nor its private methods.
			if i == 0 || m.field || !c.Flags.Has(classfile.Interface) || !d.Flags.Has(classfile.Static|classfile.Private) {
				return c, d.Flags
			}
		}
	}
	return nil, 0
}
