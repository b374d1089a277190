package checker

import (
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/checker/internal/iface"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/classlib"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// behind is what lies behind the interfaces of a build, as a typed.Origins.
type behind struct{ *Build }

func (o behind) Overrides(c *types.Class) []typed.Override { return decl.Overrides(o.universe, c) }

func (o behind) Declared(id types.ClassID) *types.Class {
	if code := o.lookup(id.Release).code; code != nil {
		if c := code.load().Class(id); c != nil {
			return c.Symbol
		}
		return nil
	}
	if open, ok := o.jars.Load(id.Release); ok {
		return findNested(open.(func() types.Library)(), id)
	}
	return nil
}

func (o behind) Written(id types.ReleaseID) types.Library {
	if n := o.lookup(id); n.code != nil && n.library != nil && n.code.recorded == nil && n.code.load().written {
		return n.library
	}
	return nil
}

// inCheck is the origins for a release that the build does not hold yet, or holds as it was without its tests.
type inCheck struct {
	behind
	own     *declared
	written types.Library
}

func (o inCheck) Declared(id types.ClassID) *types.Class {
	if id.Release != o.own.ID() {
		return o.behind.Declared(id)
	}
	if c := o.own.Class(id); c != nil {
		return c.Symbol
	}
	return nil
}

func (o inCheck) Written(id types.ReleaseID) types.Library {
	if id != o.own.ID() {
		return o.behind.Written(id)
	}
	return o.written
}

// writtenInterface returns what dependents will see of a release that is being checked, if its authors wrote that.
func (b *Build) writtenInterface(d *declared, exported *iface.Interface) types.Library {
	if !d.written || exported == nil {
		return nil
	}
	if library := b.lookup(d.ID()).library; library != nil {
		return library
	}
	return iface.Load(b.universe, d.ID(), diag.NewSource("interface", exported.Text()), func(*diag.Diagnostic) {})
}

// addJar lets a back end see the classes of a compiled release as they are, where its interface fills in type arguments.
func (b *Build) addJar(id types.ReleaseID, data []byte) {
	b.jars.LoadOrStore(id, sync.OnceValue(func() types.Library {
		entries, _ := jar.List("", data) // what is damaged has no classes, and whoever runs it says so
		config := classlib.Config{Universe: b.universe, Release: id, Source: classlib.Packed(entries), Spellable: spellable, Report: func(error) {}}
		var others []types.Library
		config.Others = func() []types.Library { return others }
		for _, other := range append(b.reachable(b.lookup(id).Release, math.MaxInt)[1:], types.ReleaseID{}) {
			if library := b.universe.Library(other); library != nil {
				others = append(others, library)
			}
		}
		return classlib.New(config)
	}))
}

// findNested returns a top-level or member class of a library, or nil. Any `$` in the name may end that of the former.
func findNested(library types.Library, id types.ClassID) *types.Class {
	if c := library.Class(id.Namespace, id.Name); c != nil {
		return c
	}
	for end := len(id.Name); end > 0; {
		end = max(strings.LastIndexByte(id.Name[:end], '$'), 0)
		if top := library.Class(id.Namespace, id.Name[:end]); top != nil {
			for within := slices.Clone(top.Nested); len(within) > 0; within = append(within[1:], within[0].Nested...) {
				if within[0].ID == id {
					return within[0]
				}
			}
		}
	}
	return nil
}
