package browse

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/artifacts"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/choose"
	"github.com/batak-lang/batak/internal/maven/pom"
	"github.com/batak-lang/batak/internal/maven/repo"
	"github.com/batak-lang/batak/manifest"
)

const codeArtifactNotFound diag.Code = "artifact-not-found"

// repositories are where a command finds artifacts, with the reader of their POMs.
type repositories struct {
	*repo.Client
	*pom.Reader
}

// repositoriesAround returns those of the project round the working folder, or outside one, the user's.
func repositoriesAround(cfg config.Config) (repositories, error) {
	var root *manifest.Manifest
	if _, err := project.Find(cfg); err == nil {
		p, err := project.Open(cfg)
		if err != nil {
			return repositories{}, err
		}
		root = p.Manifest
	}
	client, err := artifacts.Open(cfg, root)
	if err != nil {
		return repositories{}, err
	}
	return repositories{client, pom.NewReader(client, artifacts.Environment(cfg))}, nil
}

// An ArtifactListing is one release of an artifact, with all the versions that the repositories list.
type ArtifactListing struct {
	artifact.Coordinates
	POM      *pom.Project
	Versions []artifact.Version // lowest first
}

// ArtifactInfo describes a release: the newest if wanted has no version. It needs no project, but inside one it uses
// that project's repositories.
func ArtifactInfo(ctx context.Context, cfg config.Config, wanted artifact.Coordinates) (ArtifactListing, error) {
	source, err := repositoriesAround(cfg)
	if err != nil {
		return ArtifactListing{}, err
	}
	var l ArtifactListing
	if l.Coordinates, l.POM, err = findRelease(ctx, source, wanted); err != nil {
		return l, err
	}
	if l.Versions, err = listed(ctx, source.Client, wanted.Name); err != nil {
		return l, err
	}
	if !slices.Contains(l.Versions, l.Version) { // a server need not list what it holds
		l.Versions = slices.SortedFunc(slices.Values(append(l.Versions, l.Version)), artifact.Version.Compare)
	}
	return l, nil
}

// findRelease completes coordinates that lack a version, and reads their POM.
func findRelease(ctx context.Context, source repositories, c artifact.Coordinates) (artifact.Coordinates, *pom.Project, error) {
	if c.Version == "" {
		versions, err := source.Versions(ctx, c.Name)
		if err == nil && len(versions) == 0 {
			err = artifact.ErrNotFound
		}
		if err != nil {
			return c, nil, notRead(c, err)
		}
		var stable bool
		if c.Version, stable = artifact.Newest(versions); !stable {
			c.Version = versions[len(versions)-1]
		}
	}
	described, err := source.Effective(ctx, c)
	return c, described, notRead(c, err)
}

// notRead words the failure to read what the command line names, where a slip is likelier than a missing repository.
func notRead(c artifact.Coordinates, err error) error {
	if !errors.Is(err, artifact.ErrNotFound) {
		return err
	}
	d := fault.New(codeArtifactNotFound, "cannot find %s", strings.TrimSuffix(c.String(), ":")).Notef("%v", err)
	if c.Version == "" {
		return d.Helpf("check the spelling, and `repositories` under [maven] or BATAK_MAVEN")
	}
	return d.Helpf("run `batak info %s` to see its versions", c.Name)
}

// listed returns the versions of an artifact that is known to exist. A repository need not keep a list.
func listed(ctx context.Context, source *repo.Client, name artifact.Name) ([]artifact.Version, error) {
	versions, err := source.Versions(ctx, name)
	if errors.Is(err, artifact.ErrNotFound) {
		return nil, nil
	}
	return slices.Clone(versions), err
}

// ReleasesOf returns the releases of an artifact in a build, in the order of the class path. A version in wanted leaves
// only that one, or else those of its major.
func ReleasesOf(r *project.Resolution, wanted artifact.Coordinates) ([]*choose.Release, error) {
	var named, exact, sameMajor []*choose.Release
	var names []string
	for _, release := range r.Artifacts.Selected().Releases {
		if names = append(names, release.Name.String()); release.Name != wanted.Name {
			continue
		}
		named = append(named, release)
		if release.Version == wanted.Version {
			exact = append(exact, release)
		} else if release.Version.Major() == wanted.Version.Major() {
			sameMajor = append(sameMajor, release)
		}
	}
	switch {
	case len(named) == 0:
		return nil, notAmong(r.Root.Name, wanted.Name.String(), names)
	case wanted.Version == "":
		return named, nil
	case len(exact) > 0:
		return exact, nil
	case len(sameMajor) > 0:
		return sameMajor, nil
	}
	return nil, fault.New(codeNotInGraph, "the build has no major %d of %s", wanted.Version.Major(), wanted.Name).
		Helpf("run `batak why %s`", wanted.Name)
}
