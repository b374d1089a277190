// Package registry stores releases, and hands them back only if they are unchanged.
//
// A Release is a set of files in memory, in normal form, with their checksum. Whatever a Registry returns is read once,
// hashed, and then used from memory, so nothing can change between the check and the use.
//
// A checksum is the hash of a list of the files' own hashes. A registry keeps that list beside the release, and so can
// vouch for a manifest or an interface without reading any source.
package registry

import (
	"context"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
)

// A Registry is a place where releases live, and to which more can be added.
type Registry interface {
	Source
	Publisher
}

// A Source is a place that releases come from. Its methods are safe for concurrent use, and ignore the letter case of
// package names. Where one takes a checksum, the content must match it; the empty checksum stands for the one that was
// recorded when the release was published.
type Source interface {
	// Location names the registry in messages.
	Location() string
	// Packages lists the packages, sorted, and spelled as they were published.
	Packages(ctx context.Context) ([]manifest.Name, error)
	// Versions lists a package's releases from lowest to highest. An unknown package has none.
	Versions(ctx context.Context, name manifest.Name) ([]manifest.Published, error)
	// Manifest returns a release's manifest and its recorded checksum, without reading its sources.
	Manifest(ctx context.Context, id manifest.ID) (*manifest.Manifest, manifest.Checksum, error)
	// Interface returns a release's interface, without reading its sources.
	Interface(ctx context.Context, id manifest.ID, want manifest.Checksum) (*diag.Source, error)
	// Fetch returns a whole release.
	Fetch(ctx context.Context, id manifest.ID, want manifest.Checksum) (*Release, error)
}

// A Publisher changes what a registry holds. Its methods are safe for concurrent use.
type Publisher interface {
	// Publish adds a release, whole or not at all. It refuses what CheckPublish refuses, and nothing else: it neither
	// typechecks the release nor passes it through the compatibility gate. The command `batak publish` does both.
	Publish(ctx context.Context, release *Release) error
	// Yank marks a release as one that new resolutions avoid, or takes the mark away. The content stays.
	Yank(ctx context.Context, id manifest.ID, yanked bool) error
}

// CheckPublish returns the reason why reg would refuse release, if there is one: the version exists, or the name
// differs from that of another package in letter case alone. It writes nothing.
func CheckPublish(ctx context.Context, reg Registry, release *Release) error {
	id := release.manifest.ID()
	versions, err := reg.Versions(ctx, id.Name)
	if err != nil || len(versions) == 0 {
		return err
	}
	other, _, err := reg.Manifest(ctx, manifest.ID{Name: id.Name, Version: versions[0].Version})
	if err != nil {
		return err
	}
	if other.Name != id.Name {
		return problem(codeNameTaken, "cannot publish %s: the registry %s has %s, and letter case does not tell names apart", id, reg.Location(), other.Name).
			Helpf("write name = %q if it is the same package, or choose another name", other.Name)
	}
	for _, p := range versions {
		// Labels such as RC1 and rc1 would share a folder on some systems.
		if strings.EqualFold(p.Version.String(), id.Version.String()) {
			return problem(codeExists, "%s %s is already published in %s", id.Name, p.Version, reg.Location()).
				Notef("a release never changes, even after it is yanked").
				Helpf("raise the version in %s", manifest.FileName)
		}
	}
	return nil
}

// spell returns those of names that have a release in reg, as they were published.
func spell(ctx context.Context, reg Registry, names []manifest.Name) ([]manifest.Name, error) {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(parallelWrites)
	for i, name := range names {
		group.Go(func() error {
			versions, err := reg.Versions(ctx, name)
			if len(versions) == 0 {
				names[i] = ""
				return err
			}
			// A damaged release must not hide the other packages; it is reported when it is used.
			if m, _, err := reg.Manifest(ctx, manifest.ID{Name: name, Version: versions[0].Version}); err == nil {
				names[i] = m.Name
			}
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	return slices.DeleteFunc(names, func(name manifest.Name) bool { return name == "" }), nil
}

// versionOf spells a release's version for a path or a tag, and checks that it is one.
func versionOf(id manifest.ID) (string, error) {
	version := id.Version.String()
	if v, err := manifest.ParseVersion(version); err != nil || v != id.Version {
		return "", problem(codeMissing, "%q is not a version of %s", version, id.Name)
	}
	return version, nil
}
