package resolver

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
)

// Select returns the release that a command's NAME@V means, with the name spelled as it was published: the version
// that want names if it exists, yanked or not, and otherwise the release that want asks for. If want is nil, it is the
// newest stable release that is not yanked.
func Select(ctx context.Context, reg Registry, name manifest.Name, want *manifest.Requirement) (manifest.ID, error) {
	versions, err := reg.Versions(ctx, name)
	if err != nil {
		return manifest.ID{}, err
	}
	var p manifest.Published
	var ok bool
	if want == nil {
		p, ok = newestStable(versions)
	} else if p, ok = find(versions, want.Min); !ok {
		p, ok = lowest(versions, *want)
	}
	if !ok {
		return manifest.ID{}, diag.List{(&catalog{reg: reg}).missing(ctx, name, want, versions)}
	}
	m, _, err := reg.Manifest(ctx, manifest.ID{Name: name, Version: p.Version})
	if err != nil {
		return manifest.ID{}, err
	}
	return m.ID(), nil
}

func search(versions []manifest.Published, v manifest.Version) (int, bool) {
	return slices.BinarySearchFunc(versions, v, func(p manifest.Published, v manifest.Version) int { return p.Version.Compare(v) })
}

func find(versions []manifest.Published, v manifest.Version) (manifest.Published, bool) {
	if i, ok := search(versions, v); ok {
		return versions[i], true
	}
	return manifest.Published{}, false
}

// allowed returns the releases of a requirement's major, from its minimum up.
func allowed(versions []manifest.Published, want manifest.Requirement) []manifest.Published {
	from, _ := search(versions, want.Min)
	end, _ := slices.BinarySearchFunc(versions, want.Min.Major, func(p manifest.Published, major int) int {
		if p.Version.Major > major {
			return 1
		}
		return -1
	})
	return versions[from:end]
}

// lowest returns the first allowed release that is not yanked, and is a pre-release only if want names it.
func lowest(versions []manifest.Published, want manifest.Requirement) (manifest.Published, bool) {
	for _, p := range allowed(versions, want) {
		if !p.Yanked && (p.Version.Pre == "" || p.Version == want.Min) {
			return p, true
		}
	}
	return manifest.Published{}, false
}

// newest returns the last such release.
func newest(versions []manifest.Published, want manifest.Requirement) (manifest.Published, bool) {
	if p, ok := newestStable(allowed(versions, want)); ok {
		return p, true
	}
	return lowest(versions, want)
}

func newestOfMajor(versions []manifest.Published, major int) (manifest.Published, bool) {
	return newest(versions, manifest.Requirement{Min: manifest.Version{Major: major}})
}

// nearest returns the release that takes over from a folder whose version was held: the lowest that is as high, or
// else the newest that want allows.
func nearest(versions []manifest.Published, want manifest.Requirement, held manifest.Version) (manifest.Published, bool) {
	if p, ok := lowest(versions, manifest.Requirement{Min: held}); ok {
		return p, true
	}
	return newest(versions, want)
}

func newestStable(versions []manifest.Published) (manifest.Published, bool) {
	for _, p := range slices.Backward(versions) {
		if !p.Yanked && p.Version.Pre == "" {
			return p, true
		}
	}
	return manifest.Published{}, false
}
