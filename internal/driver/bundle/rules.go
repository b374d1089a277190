package bundle

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"unicode"

	"github.com/batak-lang/batak/internal/sys/serviceurl"
	"github.com/batak-lang/batak/internal/sys/text"
	"github.com/batak-lang/batak/manifest"
)

const (
	maxIndex       = 64 << 20
	maxReleases    = 50_000
	maxFiles       = 50_000 // in one release
	maxReleaseSize = 256 << 20
)

func withinLimits(indexSize, size int) error {
	switch {
	case indexSize > maxIndex:
		return fmt.Errorf("its index is over the limit of %d MiB", maxIndex>>20)
	case size > MaxSize:
		return fmt.Errorf("it is over the limit of %d MiB", MaxSize>>20)
	}
	return nil
}

// validate holds an index to the rules of a build, and returns the identity of each release.
func (x index) validate() ([]manifest.ID, error) {
	if len(x.Releases) == 0 {
		return nil, errors.New("it holds no release")
	}
	if len(x.Releases) > maxReleases {
		return nil, fmt.Errorf("it holds %d releases, and the limit is %d", len(x.Releases), maxReleases)
	}
	for _, url := range slices.Concat(x.Services.Import, x.Services.Export) {
		if _, err := serviceurl.Parse(url); err != nil {
			return nil, fmt.Errorf("its service path has %.200q, which is not the URL of a server", url)
		}
	}
	type slot struct {
		name  string
		major int
	}
	taken := map[slot]bool{}
	ids := make([]manifest.ID, len(x.Releases))
	for i, r := range x.Releases {
		name, nameErr := manifest.ParseName(string(r.Name))
		version, versionErr := manifest.ParseVersion(r.Version)
		if nameErr != nil || versionErr != nil {
			return nil, fmt.Errorf("%.80q %.80q is not the name and version of a release", r.Name, r.Version)
		}
		ids[i] = manifest.ID{Name: name, Version: version}
		s := slot{name.Key(), version.Major}
		if taken[s] {
			return nil, fmt.Errorf("it holds major %d of %s twice", version.Major, name)
		}
		taken[s] = true
		if err := r.validate(i); err != nil {
			return nil, fmt.Errorf("%s %w", ids[i], err)
		}
	}
	return ids, nil
}

// validate checks the release at a position. Its dependencies come before it, which rules out a cycle.
func (r releaseEntry) validate(position int) error {
	if _, err := manifest.ParseLanguage(string(r.Language)); err != nil {
		return fmt.Errorf("is in the unknown language %.80q", r.Language)
	}
	sorted := slices.Sorted(slices.Values(r.Dependencies))
	if n := len(sorted); n > 0 && (sorted[0] < 0 || sorted[n-1] >= position || len(slices.Compact(sorted)) < n) {
		return errors.New("has a dependency that is repeated, or does not come before it")
	}
	if len(r.Files) > maxFiles {
		return fmt.Errorf("has %d files, and the limit is %d", len(r.Files), maxFiles)
	}
	var size int64
	for i, f := range r.Files {
		switch size += f.Size; {
		case !staysInside(f.Path):
			return fmt.Errorf("has the file %.200q, which is not a plain path below src/", f.Path)
		case i > 0 && f.Path <= r.Files[i-1].Path:
			return fmt.Errorf("has the file %.200q twice, or out of order", f.Path)
		case f.Size < 0 || f.Size > text.MaxSource:
			return fmt.Errorf("has the file %.200q of %d bytes, and the limit is %d MiB", f.Path, f.Size, text.MaxSource>>20)
		case size > maxReleaseSize:
			return fmt.Errorf("is over the limit of %d MiB", maxReleaseSize>>20)
		}
	}
	return nil
}

// staysInside reports whether path names a file below src/ on every system.
func staysInside(path string) bool {
	return strings.HasPrefix(path, "src/") && fs.ValidPath(path) && !strings.ContainsAny(path, `\:`) && !strings.ContainsFunc(path, unicode.IsControl)
}
