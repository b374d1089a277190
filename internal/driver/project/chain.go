package project

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"sync"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/registry"
)

// A chain is several registries read as one. The first that has a name owns it, whatever the others hold, so nobody
// can slip a release into a team's package by publishing to a later one. For the same reason, a registry that cannot
// answer is an error, and is never passed over.
type chain struct {
	members []registry.Registry
	mutex   sync.Mutex
	owners  map[string]registry.Registry // by the key of the name
}

func newChain(members []registry.Registry) *chain {
	return &chain{members: members, owners: map[string]registry.Registry{}}
}

// owner returns the registry that answers for a name: the first, if none has it.
func (c *chain) owner(ctx context.Context, name manifest.Name) (registry.Registry, error) {
	if len(c.members) == 1 {
		return c.members[0], nil
	}
	return kept(&c.mutex, c.owners, name.Key(), func() (registry.Registry, error) {
		for _, member := range c.members {
			if versions, err := member.Versions(ctx, name); err != nil || len(versions) > 0 {
				return member, err
			}
		}
		return c.members[0], nil
	})
}

// remembered returns the chain of its members' remembered views, or c itself if no member has one.
func (c *chain) remembered() *chain {
	views := slices.Clone(c.members)
	for i, member := range views {
		if oci, ok := member.(*registry.OCI); ok {
			views[i] = oci.Remembered()
		}
	}
	if slices.Equal(views, c.members) {
		return c
	}
	return newChain(views)
}

func (c *chain) Location() string {
	var locations []string
	for _, member := range c.members {
		locations = append(locations, member.Location())
	}
	return strings.Join(locations, " or ")
}

// Packages returns what it could list even with an error, since many servers offer no catalogue.
func (c *chain) Packages(ctx context.Context) (all []manifest.Name, failure error) {
	for _, member := range c.members {
		names, err := member.Packages(ctx)
		all, failure = append(all, names...), cmp.Or(failure, err)
	}
	slices.SortStableFunc(all, func(a, b manifest.Name) int { return strings.Compare(a.Key(), b.Key()) })
	return slices.CompactFunc(all, func(a, b manifest.Name) bool { return a.Key() == b.Key() }), failure
}

func (c *chain) Versions(ctx context.Context, name manifest.Name) ([]manifest.Published, error) {
	owner, err := c.owner(ctx, name)
	if err != nil {
		return nil, err
	}
	return owner.Versions(ctx, name)
}

func (c *chain) Manifest(ctx context.Context, id manifest.ID) (*manifest.Manifest, manifest.Checksum, error) {
	owner, err := c.owner(ctx, id.Name)
	if err != nil {
		return nil, "", err
	}
	return owner.Manifest(ctx, id)
}

func (c *chain) Interface(ctx context.Context, id manifest.ID, want manifest.Checksum) (*diag.Source, error) {
	owner, err := c.owner(ctx, id.Name)
	if err != nil {
		return nil, err
	}
	return owner.Interface(ctx, id, want)
}

func (c *chain) Fetch(ctx context.Context, id manifest.ID, want manifest.Checksum) (*registry.Release, error) {
	owner, err := c.owner(ctx, id.Name)
	if err != nil {
		return nil, err
	}
	return owner.Fetch(ctx, id, want)
}

func (c *chain) YankReason(ctx context.Context, id manifest.ID) (string, error) {
	owner, err := c.owner(ctx, id.Name)
	if err != nil {
		return "", err
	}
	return yankReason(ctx, owner, id)
}
