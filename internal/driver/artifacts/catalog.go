package artifacts

import (
	"context"
	"errors"
	"slices"

	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/pom"
	"github.com/batak-lang/batak/internal/maven/repo"
	"github.com/batak-lang/batak/manifest"
)

// A Catalog says what a project could ask for, before it does.
type Catalog struct {
	client *repo.Client
	config config.Config
	boms   []manifest.Artifact
}

// OpenCatalog reads nothing yet.
func OpenCatalog(cfg config.Config, root *manifest.Manifest) (*Catalog, error) {
	client, err := Open(cfg, root)
	return &Catalog{client, cfg, root.Maven.BOMs}, err
}

// Versions lists those of an artifact, lowest first. There is at least one.
func (c *Catalog) Versions(ctx context.Context, name artifact.Name) ([]artifact.Version, error) {
	versions, err := c.client.Versions(ctx, name)
	if errors.Is(err, artifact.ErrNotFound) {
		return nil, fault.New(codeNotFound, "cannot find any version of %s", name).Notef("%v", err).
			Helpf("check the spelling, or add a repository that has it to `repositories` under [maven], or to BATAK_MAVEN if that is set")
	}
	return versions, err
}

// Manages reports whether one of the project's BOMs gives an artifact a version.
func (c *Catalog) Manages(ctx context.Context, key artifact.Key) (bool, error) {
	for _, bom := range c.boms {
		file := coordinatesOf(bom).POM()
		project, err := pom.NewReader(c.client, Environment(c.config)).Effective(ctx, file)
		if err != nil {
			return false, Explain(file, err)
		}
		if slices.ContainsFunc(project.Managed, func(d artifact.Dependency) bool { return d.Key == key && d.Version != "" }) {
			return true, nil
		}
	}
	return false, nil
}
