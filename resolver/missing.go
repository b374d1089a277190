package resolver

import (
	"context"
	"fmt"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/suggest"
	"github.com/batak-lang/batak/manifest"
)

// maxListed is the most names or versions that a message lists.
const maxListed = 20

// A catalog words the messages about what a registry lacks. It lists the packages at most once, as that can be slow.
type catalog struct {
	reg    Registry
	listed bool
	names  []string
	err    error
}

// missing says why none of a package's versions meets want, which is nil if any stable one would do.
func (c *catalog) missing(ctx context.Context, name manifest.Name, want *manifest.Requirement, versions []manifest.Published) *diag.Diagnostic {
	if len(versions) == 0 {
		return c.missingPackage(ctx, name)
	}
	wanted, near := "is stable and not yanked", versions
	if want != nil {
		wanted = fmt.Sprintf("meets %q: major %d, at least %s", want, want.Min.Major, want.Min)
		near = allowed(versions, *want)
	}
	d := diag.Errorf(codeMissingVersion, nil, diag.Span{}, "no release of %s %s", name, wanted)
	c.noteVersions(d, versions)
	for i := len(near) - 1; i >= 0; i-- {
		if !near[i].Yanked {
			return d.Helpf("a pre-release is used only when it is named exactly: write %q", near[i].Version)
		}
	}
	if len(near) > 0 {
		d.Notef("a yanked release is used only when %s already holds it", manifest.LockName)
	}
	for _, p := range near[max(0, len(near)-maxListed):] {
		c.noteYankReason(ctx, d, manifest.ID{Name: name, Version: p.Version})
	}
	if want != nil {
		if p, ok := newestOfMajor(versions, want.Min.Major); ok {
			return d.Helpf("the newest release of major %d is %q", want.Min.Major, p.Version)
		}
	}
	if p, ok := newestStable(versions); ok {
		d.Helpf("the newest release is %q", p.Version)
	}
	return d
}

func (c *catalog) missingPackage(ctx context.Context, name manifest.Name) *diag.Diagnostic {
	if !c.listed {
		var names []manifest.Name
		names, c.err = c.reg.Packages(ctx)
		for _, name := range names {
			c.names = append(c.names, string(name))
		}
		c.listed = true
	}
	d := diag.Errorf(codeMissingPackage, nil, diag.Span{}, "there is no package %s in the registry %s", name, c.reg.Location())
	switch {
	case c.err != nil:
	case len(c.names) == 0:
		d.Notef("that registry is empty, or does not exist yet")
	case len(c.names) > maxListed:
		d.Notef("the registry has %s and %d more", strings.Join(c.names[:maxListed], ", "), len(c.names)-maxListed)
	default:
		d.Notef("the registry has %s", strings.Join(c.names, ", "))
	}
	if near, ok := suggest.Nearest(string(name), c.names); ok {
		return d.Helpf("did you mean %s?", near)
	}
	return d.Helpf("publish %s there, or name another registry with --registry, BATAK_REGISTRY or [registry] in %s", name, manifest.FileName)
}

// knownEmpty reports whether a message has said already that the registry has no packages.
func (c *catalog) knownEmpty() bool { return c.listed && c.err == nil && len(c.names) == 0 }

// noteVersions lists the highest versions that the registry has.
func (c *catalog) noteVersions(d *diag.Diagnostic, versions []manifest.Published) {
	var words []string
	if lower := len(versions) - maxListed; lower > 0 {
		words, versions = append(words, fmt.Sprintf("%d lower versions", lower)), versions[lower:]
	}
	for _, p := range versions {
		word := p.Version.String()
		if p.Yanked {
			word += " (yanked)"
		}
		words = append(words, word)
	}
	d.Notef("the registry %s has %s", c.reg.Location(), strings.Join(words, ", "))
}
