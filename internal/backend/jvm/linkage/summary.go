// Package linkage says where compiled code fails to link against a set of jars and the JDK (JVMS 5.4).
//
// It reads no files. A [Summary] holds what a jar declares and uses, and is made once for each jar. A [Linker] is one
// way of putting jars together, and answers these questions with data, not messages:
//
//   - [Linker.Check] and [Linker.Broken]: which references of a jar fail, and which of those held against what the
//     jar asked for? Libraries name many classes that they can do without, so only the difference proves anything.
//   - [Linker.Reached]: which failures does a program run into (reach.go)?
//   - [Loadable]: which classes can it come to load at all?
//   - [Linker.Handovers]: whose types does a jar exchange with another?
//   - [Linker.Ignored]: which annotations does a program show to a library that looks for their namesakes?
//
// Class names are internal (java/util/Map$Entry), except in what is spelled for people.
package linkage

import (
	"maps"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jar"
)

// A Summary is what a jar declares and what it uses. It does not change, and is safe for concurrent use.
// A class is decoded only when a linker asks for it.
type Summary struct {
	data     []byte
	texts    []string
	classes  map[string][]byte
	packages map[string]bool
	services []string
	native   []string
}

const (
	servicesFolder = "META-INF/services/"
	classSuffix    = ".class"
)

// SummarizeJar reads a jar as a version of Java sees it. The result depends on nothing else.
func SummarizeJar(archive *jar.Archive, java int) (*Summary, error) {
	entries, err := archive.Entries()
	if err != nil {
		return nil, err
	}
	view, byName := archive.For(java), make(map[string]jar.Entry, len(entries))
	for _, e := range entries {
		byName[e.Name] = e
	}
	var seen []jar.Entry
	for _, class := range view.Classes() {
		e := byName[view.File(class+classSuffix)]
		e.Name = class + classSuffix
		seen = append(seen, e)
	}
	for name := range archive.Under(servicesFolder) {
		seen = append(seen, byName[name])
	}
	return SummarizeEntries(seen), nil
}

// SummarizeEntries reads files that have the names under which the JVM finds them. It passes over one that is damaged
// or that holds another class than its name says, which troubles nobody until it is loaded.
func SummarizeEntries(entries []jar.Entry) *Summary {
	w := newWriter()
	var parser classfile.Parser
	for _, e := range entries {
		if service, ok := strings.CutPrefix(e.Name, servicesFolder); ok {
			w.services = append(w.services, strings.ReplaceAll(service, ".", "/"))
		} else if name, ok := strings.CutSuffix(e.Name, classSuffix); ok {
			data, _ := e.Unpack() // without data, it does not parse
			if parsed, err := parser.Parse(data); err == nil && parsed.Name() == name && !parsed.Flags.Has(classfile.Module) {
				w.class(withUses(parsed))
			}
		}
	}
	s, _ := Decode(w.finish()) // it reads whatever the writer writes
	return s
}

// Bytes returns the summary for [Decode]. The caller must not change them.
func (s *Summary) Bytes() []byte { return s.data }

// Has reports whether the jar holds a class.
func (s *Summary) Has(class string) bool { return s.classes[class] != nil }

// Classes returns the sorted names of the jar's classes.
func (s *Summary) Classes() []string { return slices.Sorted(maps.Keys(s.classes)) }

// SharesPackage reports whether the jar holds anything in the package of a class.
func (s *Summary) SharesPackage(class string) bool { return s.packages[namespaceOf(class)] }

// Loads reports whether the jar may look up the providers of a service.
func (s *Summary) Loads(service string) bool {
	return s.mentions(service) && s.mentions("java/util/ServiceLoader")
}

// Uses reports whether the jar names any class of another.
func (s *Summary) Uses(other *Summary) bool { return slices.ContainsFunc(s.texts, other.Has) }

// Services returns the sorted services of which the jar lists providers.
func (s *Summary) Services() []string { return slices.Clone(s.services) }

// Native returns the classes that declare a native method.
func (s *Summary) Native() []string { return slices.Clone(s.native) }

// A Ref names a field or a method, or with only its Class, a class.
type Ref struct{ Class, Name, Descriptor string }

func (r Ref) isField() bool { return r.Name != "" && !strings.HasPrefix(r.Descriptor, "(") }

const (
	constructor = "<init>"
	initializer = "<clinit>"
)

type class struct {
	jar         *Jar // nil for the JDK
	name        string
	flags       classfile.Flags
	java        int    // the oldest Java that loads it
	super       string // empty for Object
	interfaces  []string
	members     []member
	annotations []string // that reflection sees on it, its members and their parameters

	byName   map[signature]*member // made at the first search
	ancestry *ancestry             // likewise
}

type signature struct{ name, descriptor string }

type member struct {
	signature
	flags classfile.Flags
	uses  []use
}

// named returns the classes in a member's descriptor, and those that its code uses.
func (m *member) named() []string {
	names := classfile.ClassesIn(m.descriptor)
	for _, u := range m.uses {
		names = append(names, u.Class)
	}
	return names
}

// A use is a reference in a method's code.
type use struct {
	Ref
	mode mode
}

// A mode says how a reference is used, and under which conditions.
type mode uint16

const (
	asStatic    mode = 1 << iota
	asInterface      // the class must be an interface; for another method, it must not
	asSpecial        // a call without dispatch
	asWrite
	asNew
	guarded // within a try that catches the failure to link
	certain // on every path through the method that returns
)

func (m mode) has(mask mode) bool { return m&mask != 0 }

func (c *class) isInterface() bool { return c.flags.Has(classfile.Interface) }

func (c *class) supertypes() []string {
	if c.super == "" {
		return c.interfaces
	}
	return append([]string{c.super}, c.interfaces...)
}

// declared returns a member of c itself, or nil.
func (c *class) declared(s signature) *member {
	if c.byName == nil {
		c.byName = make(map[signature]*member, len(c.members))
		for i := range c.members {
			c.byName[c.members[i].signature] = &c.members[i]
		}
	}
	return c.byName[s]
}

func (c *class) ref(m *member) Ref { return Ref{c.name, m.name, m.descriptor} }

func namespaceOf(class string) string { return class[:max(strings.LastIndexByte(class, '/'), 0)] }
