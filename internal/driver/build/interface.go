package build

import (
	"context"

	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// An Interface is all that other releases can see of one, in the notation that a registry stores.
type Interface struct {
	manifest.ID
	Text string
}

// Interface checks the project, and returns its interface. It writes nothing.
func (p *Project) Interface(ctx context.Context) (Interface, error) {
	c, err := p.resolveAndCheck(ctx)
	if err != nil {
		return Interface{}, err
	}
	return Interface{p.Manifest.ID(), c.root().derived}, nil
}

// StoredInterface returns the interface of a published release: the newest if want is nil. It needs no project, but
// inside one it uses that project's registry, and holds the release to the checksum in its lock.
func StoredInterface(ctx context.Context, config Config, name manifest.Name, want *manifest.Requirement) (Interface, error) {
	p, err := openIfAny(config)
	if err != nil {
		return Interface{}, err
	}
	id, err := resolver.Select(ctx, p.registry, name, want)
	if err != nil {
		return Interface{}, err
	}
	src, err := p.registry.Interface(ctx, id, p.lockedChecksum(id))
	if err != nil {
		return Interface{}, err
	}
	return Interface{id, src.Text}, nil
}

// openIfAny is Open for commands that only read a registry. Outside a project, the result has no manifest.
func openIfAny(config Config) (*Project, error) {
	if _, err := findProject(); err == nil {
		return Open(config)
	}
	reg, err := config.openRegistry(nil)
	return &Project{config: config, registry: reg}, err
}

// lockedChecksum is empty for a release that the lock does not hold.
func (p *Project) lockedChecksum(id manifest.ID) manifest.Checksum {
	if p.lock != nil {
		for _, locked := range p.lock.Packages {
			if locked.Compare(id) == 0 {
				return locked.Checksum
			}
		}
	}
	return ""
}
