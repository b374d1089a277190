package build

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm"
	"github.com/batak-lang/batak/internal/driver/source"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/resolver"
)

// plan makes the checks write classes too, if the target is the JVM. The root's tests, if they are going to be checked
// with it, have a say in which namespaces clash.
func (c *Checked) plan(tests []source.File) error {
	onJVM, ok := c.target.(*target.JVM)
	if !ok {
		return nil
	}
	sources := map[*resolver.Node][]*diag.Source{}
	for _, u := range c.units {
		if u.jar == nil {
			sources[u.Node] = source.Texts(u.files)
		}
	}
	if len(tests) > 0 {
		sources[c.graph.Root] = source.Texts(slices.Concat(c.root().files, tests))
	}
	c.jvm = onJVM
	return onJVM.Plan(c.parts, sources)
}

// linkedBelow starts a hash with the real declarations of all that is below a unit, hidden ones too, which its classes
// are linked against. It fails if any of those releases has errors.
func (c *compilation) linkedBelow(u *unit) (cache.Hasher, bool) {
	h := cache.NewHasher()
	for _, edge := range u.Dependencies {
		if edge.Dev {
			continue
		}
		linked := c.unitOf[edge.To].linked
		if linked == nil {
			return h, false
		}
		h.Add(string(linked[:]))
	}
	return h, true
}

// revealDeclarations lets the dependents of a unit that has checked without errors write their classes.
func (c *compilation) revealDeclarations(u *unit) {
	if h, ok := c.linkedBelow(u); ok {
		h.Add(c.declarationsKey(u))
		u.linked = new(h.Key())
	}
}

// declarationsKey changes with a unit's declarations, but not with its methods' code.
func (c *compilation) declarationsKey(u *unit) string {
	if u.Checksum != "" || c.jvm == nil || c.cache == nil || u.Node == c.graph.Root && len(u.Dependents) == 0 || u.tests {
		return string(u.Checksum)
	}
	if u.declarations == nil {
		h := cache.NewHasher()
		for _, f := range u.files {
			jvm.Declarations(f.Source, h.Add)
		}
		u.declarations = new(h.Key())
	}
	return string(u.declarations[:])
}

// linkedKey is a hash of what a unit's classes owe to the releases below it. It fails only on the JVM target, above
// errors, where no class can be written.
func (c *compilation) linkedKey(u *unit) (cache.Key, bool) {
	if c.jvm == nil {
		return cache.Key{}, true
	}
	h, ok := c.linkedBelow(u)
	return h.Key(), ok
}

// layoutKey is what classes owe to the releases beside and above their own.
func (c *compilation) layoutKey() string {
	if c.jvm == nil {
		return ""
	}
	return c.jvm.Layout()
}
