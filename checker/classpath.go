package checker

import (
	"math"
	"slices"
	"sync"

	"github.com/batak-lang/batak/checker/internal/detail"
	"github.com/batak-lang/batak/checker/internal/iface"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/classlib"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
)

// A Jar is a release that came compiled. Only batak's own driver can make one.
type Jar struct {
	Release // its dependencies may form a cycle
	Archive *jar.Archive
	// Behind lists the jars that come before this one under the same class names. Where one of them holds a class too,
	// neither source code nor any jar sees this one's. The zero ID stands for the Java library.
	Behind []ID
	// ForTests keeps the jar from supplying what another lacks, unless that one is for tests too. So the tests' jars do
	// not change how the main code checks.
	ForTests bool
	// RunOnly says, for messages, that the jar is meant to be run and not to be named.
	RunOnly bool
}

// AddJars gives a build over a JDK all its jars, in the order of the class path. They need no interface: each class
// is read from its file when something first mentions it. It must come after [Build.Substitute], and before any check.
//
// A name in a class file means a class of the jar, else one of its nearest dependency that has it, else one of the Java
// library, else one of any other jar. But that is never another major of the jar or of one of its dependencies.
// What mentions a class that nobody supplies is left out, as by [Build.JarInterface].
func (b *Build) AddJars(jars []Jar) {
	p := &classPath{build: b, byID: make(map[ID]*compiled, len(jars))}
	for _, j := range jars {
		c := p.add(j)
		id := types.ReleaseID(j.ID)
		b.update(j.Release, func(n *node) { n.compiled, n.runOnly = c.library, j.RunOnly })
		b.universe.Add(id, c.library)
		if id.IsArtifact() {
			b.artifacts = append(b.artifacts, id)
		}
		b.standIn(j.ID, c.library)
		b.details.Store(id, detail.FromArchive(c.source.View))
	}
}

// A classPath is the jars of a build.
type classPath struct {
	build     *Build
	libraries classlib.ClassPath
	jars      []*compiled
	byID      map[ID]*compiled
}

// A compiled is a jar on a class path.
type compiled struct {
	Jar
	source  classlib.Indexed
	library *classlib.Library
	search  func() searchOrder
}

// A searchOrder says where a jar's class files find their names.
type searchOrder struct {
	declared  []*compiled     // the jar, and then its dependencies
	others    []types.Library // the dependencies that are not jars, and the Java library
	strangers []*compiled
}

func (p *classPath) add(j Jar) *compiled {
	b, c := p.build, &compiled{Jar: j}
	c.source = classlib.Indexed{View: j.Archive.For(b.java), Hidden: func(name string) bool { return p.anyHolds(j.Behind, name) }}
	c.search = sync.OnceValue(func() searchOrder { return p.searchOrder(c) })
	report := b.reporter(types.ReleaseID{}) // any release may reach it, through a jar that lacks a dependency
	c.library = p.libraries.Add(classlib.Config{
		Universe: b.universe, Release: types.ReleaseID(j.ID), Source: c.source, Spellable: spellable, HidesPackageFields: true,
		Others: func() []types.Library { return c.search().others },
		Report: func(err error) {
			report(diag.Errorf(codeUnusableJar, nil, diag.Span{}, "in %s, %v", j.Archive.Name(), err).
				Helpf("run the command again; if the fault stays, use another release of %s", j.Package))
		},
	}, func(name string) *classlib.Library { return p.supplier(c, name) })
	p.jars, p.byID[j.ID] = append(p.jars, c), c
	return c
}

func (p *classPath) anyHolds(ids []ID, class string) bool {
	return slices.ContainsFunc(ids, func(id ID) bool {
		if id == (ID{}) {
			return p.build.inJDK(class)
		}
		return p.byID[id] != nil && p.byID[id].source.View.HasClass(class)
	})
}

// supplier returns the jar whose class c means by a name, or nil if it is no jar's.
func (p *classPath) supplier(c *compiled, name string) *classlib.Library {
	order, holds := c.search(), func(other *compiled) bool { return other.source.Has(name) }
	if i := slices.IndexFunc(order.declared, holds); i >= 0 {
		return order.declared[i].library
	}
	if i := slices.IndexFunc(order.strangers, holds); i >= 0 && !p.build.inJDK(name) {
		return order.strangers[i].library
	}
	return nil
}

func (p *classPath) searchOrder(c *compiled) (order searchOrder) {
	packages := map[string]bool{}
	for _, id := range append(p.build.reachable(c.Release, math.MaxInt), types.ReleaseID{}) {
		packages[id.Package] = true
		if below := p.byID[ID(id)]; below != nil {
			order.declared = append(order.declared, below)
		} else if library := p.build.universe.Library(id); library != nil {
			order.others = append(order.others, library)
		}
	}
	// Of two majors, the one that depends on c closes the cycle that c was compiled in.
	var rest []*compiled
	for _, other := range p.jars {
		switch {
		case packages[other.Package], other.ForTests && !c.ForTests:
		case slices.Contains(other.Dependencies, c.ID):
			order.strangers = append(order.strangers, other)
		default:
			rest = append(rest, other)
		}
	}
	order.strangers = append(order.strangers, rest...)
	return order
}

// exportsOf returns what a release exports, or nil. For a jar, that reads every class.
func (b *Build) exportsOf(id ID) *iface.Library {
	n := b.lookup(types.ReleaseID(id))
	if n.compiled == nil {
		return n.library
	}
	text := b.deriveFrom(types.ReleaseID(id), n.compiled)
	return iface.Load(b.universe, types.ReleaseID(id), interfaceSource(id, text), func(*diag.Diagnostic) {})
}

// deriveFrom returns the text of the interface of a compiled library.
func (b *Build) deriveFrom(id types.ReleaseID, library types.Library) string {
	var topLevel []*types.Class
	for _, name := range library.ClassIDs() {
		if c := library.Class(name.Namespace, name.Name); c != nil {
			topLevel = append(topLevel, c)
		}
	}
	return iface.Derive(b.universe, id, topLevel).Text()
}
