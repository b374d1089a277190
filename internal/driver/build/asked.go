package build

import (
	"context"
	"fmt"

	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/manifest"
)

// fetchAsked implements [target.Parts.Fetch]: a jar is taken to be compiled against the lowest release that it allows.
func (c *compilation) fetchAsked(ctx context.Context, id types.ReleaseID, version string) (*jar.Archive, error) {
	asked, err := manifest.ParseRequirement(version)
	if err != nil {
		return nil, err
	}
	name := manifest.Name(id.Package)
	published, err := c.registry.Versions(ctx, name)
	if err != nil {
		return nil, err
	}
	for _, p := range published {
		if !asked.Allows(p.Version) {
			continue
		}
		release, err := c.registry.Fetch(ctx, manifest.ID{Name: name, Version: p.Version}, "")
		if err != nil {
			return nil, err
		}
		if file := target.JarOf(release); file != nil {
			return jar.Open(file.Path, file.Data)
		}
		break
	}
	return nil, fmt.Errorf("%s has no jar of %s %s", c.registry.Location(), name, version)
}
