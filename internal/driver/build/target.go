package build

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
)

const codeWrongTarget diag.Code = "wrong-target"

// A Target is where a program is to run, and so which Java library it is checked against.
type Target string

// The targets.
const (
	VM  Target = "vm"  // the embedded runtime
	JVM Target = "jvm" // an installed JDK
)

// onTarget returns the language that serves the configured target in place of lang, which has done no work yet.
func (c Config) onTarget(name manifest.Language, lang language) (language, error) {
	switch {
	case c.Target != JVM:
		return lang, nil
	case name != manifest.Batak:
		return nil, problem(codeWrongTarget, "the language %s has no target jvm: a calculus is evaluated by its own rules", name).
			Helpf("leave out --target")
	}
	return newOnJVM(c)
}

// chooseTarget settles the target once the units are loaded, since a jar among them leaves no choice.
func (c *compilation) chooseTarget(config Config) (err error) {
	if i := slices.IndexFunc(c.units, func(u *unit) bool { return u.jar != nil }); i >= 0 {
		if u := c.units[i]; config.Target == VM {
			d := problem(codeWrongTarget, "%s is a jar, and the embedded runtime cannot run class files", u.ID)
			if len(u.Dependents) > 0 {
				d.Notef("%s depends on it", u.Dependents[0].From.ID)
			}
			return d.Helpf("leave out --target, or write --target jvm")
		}
		config.Target = JVM
	}
	if c.language, err = config.onTarget(c.graph.Root.Manifest.Language, c.language); err != nil {
		return err
	}
	if lang, ok := c.language.(onJVM); ok {
		for _, u := range c.units {
			if u.jar != nil {
				lang.jars[u.Node] = u.jar
			}
		}
		if c.cache != nil {
			c.cache.library = lang.jdk.Identity() + lang.library.Identity()
		}
	}
	return nil
}

// compareOnTarget turns to a JDK unasked where the interfaces name classes that the embedded library lacks, as those
// of a jar do.
func (c Config) compareOnTarget(lang language, before, after api) ([]Change, error) {
	name := after.root.Manifest.Language
	lang, err := c.onTarget(name, lang)
	if err != nil {
		return nil, err
	}
	changes, err := lang.compare(before, after)
	if err != nil && c.Target == "" && name == manifest.Batak {
		if whole, missing := newOnJVM(c); missing == nil {
			return whole.compare(before, after)
		}
	}
	return changes, err
}
