package build

import (
	"errors"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/source"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/registry"
)

// ContentOf returns the sources or the jar of a published release.
func ContentOf(release *registry.Release) (checker.Content, error) {
	if file := target.JarOf(release); file != nil {
		return checker.Content{Jar: file.Data}, nil
	}
	isSource, err := lang.Sources(release.Manifest().Language)
	if err != nil {
		return checker.Content{}, err
	}
	var u unit
	u.take(release, isSource)
	return u.content(), nil
}

func (u *unit) content() checker.Content {
	return checker.Content{Sources: source.Texts(u.files)}
}

// addContent shows dependents what a unit says beyond its interface, whether or not it is going to be checked.
func (c *compilation) addContent(u *unit) {
	if java, ok := c.language.(*lang.Java); ok && u.jar == nil {
		java.Build.AddContent(lang.ID(u.Node), u.content())
	}
}

// review adds to the result of checkUnit the warnings that depend on the whole graph, which the cache never holds.
// Every unit must have been checked.
func (c *compilation) review(u *unit, result error) error {
	java, isJava := c.language.(*lang.Java)
	if found, ok := errors.AsType[diag.List](result); ok && isJava && u.Local {
		return java.Build.Review(found, u.writes)
	}
	return result
}
