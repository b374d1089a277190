package publish

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/registry"
)

const codeBreaking diag.Code = "breaking-change"

// gate refuses a release that would break its major. The stable releases of a major form a chain in which each can
// stand in for the one before, so the two neighbours speak for all.
//
// A yanked release stays in the chain, since locks hold it and other releases were written against it. A pre-release
// must stand in for the stable release below it, but promises nothing to what comes after.
func (c candidate) gate(ctx context.Context, release *registry.Release) error {
	stable, err := c.stableVersions(ctx)
	if err != nil {
		return err
	}
	version := c.manifest.Version
	chain := slices.DeleteFunc(slices.Clone(stable), func(v manifest.Version) bool { return v.Major != version.Major })
	if len(chain) == 0 {
		return nil
	}
	offered, err := c.apiOf(ctx, release.Manifest(), release.Interface())
	if err != nil {
		return err
	}
	place, taken := slices.BinarySearchFunc(chain, version, manifest.Version.Compare)
	if taken { // by a rival, while the project was checked
		return c.CheckPublish(ctx, release)
	}
	if place > 0 {
		diff, err := c.diffFrom(ctx, chain[place-1], offered)
		if err != nil {
			return err
		}
		if len(diff.Breaking()) > 0 {
			return c.refusal(diff, "it can break dependents of "+diff.From.String()).
				Helpf("publish it as %s, or undo these changes", nextMajor(stable))
		}
	}
	if place == len(chain) || version.Pre != "" {
		return nil
	}
	above, err := c.storedAPI(ctx, manifest.ID{Name: c.manifest.Name, Version: chain[place]})
	if err != nil {
		return err
	}
	diff, err := c.compare(offered, above)
	if err != nil || len(diff.Breaking()) == 0 {
		return err
	}
	top := chain[len(chain)-1]
	onTop, err := c.diffFrom(ctx, top, offered)
	if err != nil {
		return err
	}
	d := c.refusal(diff, "its dependents can break when a build selects "+diff.To.String())
	nextMinor := manifest.Version{Major: top.Major, Minor: top.Minor + 1}
	if len(onTop.Breaking()) == 0 {
		return d.Helpf("publish it as %s, or offer only what %s has too", nextMinor, diff.To.Version)
	}
	return d.Helpf("offer only what %s has too; or make the change on top of %s, as %s; or publish it as %s", diff.To.Version, top, nextMinor, nextMajor(stable))
}

// nextMajor returns the first version of the lowest major above all of stable, which is sorted and not empty.
func nextMajor(stable []manifest.Version) manifest.Version {
	return manifest.Version{Major: stable[len(stable)-1].Major + 1}
}

// stableVersions lists the project's published versions in order, without the pre-releases.
func (c candidate) stableVersions(ctx context.Context) (stable []manifest.Version, err error) {
	versions, err := c.Source.Versions(ctx, c.manifest.Name)
	for _, published := range versions {
		if published.Version.Pre == "" {
			stable = append(stable, published.Version)
		}
	}
	return stable, err
}

func (c candidate) diffFrom(ctx context.Context, version manifest.Version, offered lang.API) (Diff, error) {
	before, err := c.storedAPI(ctx, manifest.ID{Name: c.manifest.Name, Version: version})
	if err != nil {
		return Diff{}, err
	}
	return c.compare(before, offered)
}

func (c candidate) refusal(diff Diff, reason string) *diag.Diagnostic {
	d := fault.New(codeBreaking, "cannot publish %s: %s", c.manifest.ID(), reason)
	for _, change := range diff.Breaking() {
		if change.Before == change.After || change.Before == "" || change.After == "" {
			d.Notef("%s: %s", change.Member, change.Description)
		} else {
			d.Notef("%s: %s\n  %s has `%s`\n  %s has `%s`", change.Member, change.Description, diff.From.Version, change.Before, diff.To.Version, change.After)
		}
	}
	return d
}
