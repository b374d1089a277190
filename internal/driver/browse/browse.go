// Package browse answers questions about a registry and a project's graph. It writes nothing.
package browse

import (
	"context"
	"slices"
	"strings"
	"time"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/sys/suggest"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// A Listing is what a registry says of a package, and of one of its releases.
type Listing struct {
	Manifest *manifest.Manifest
	Checksum manifest.Checksum
	Yanked   bool
	Versions []manifest.Published        // of the package, lowest first
	Reasons  map[manifest.Version]string // why versions are yanked; a search asks only about the one release
}

// Info describes a published release: the package's foremost if want is nil. It needs no project.
func Info(ctx context.Context, cfg config.Config, name manifest.Name, want *manifest.Requirement) (Listing, error) {
	catalog, err := project.Around(cfg)
	if err != nil {
		return Listing{}, err
	}
	l, err := listing(ctx, catalog, name, want)
	if err != nil {
		return Listing{}, err
	}
	for _, p := range l.Versions {
		if p.Yanked && p.Version != l.Manifest.Version {
			l.Reasons[p.Version] = catalog.YankReason(ctx, manifest.ID{Name: name, Version: p.Version})
		}
	}
	return l, nil
}

func listing(ctx context.Context, catalog project.Catalog, name manifest.Name, want *manifest.Requirement) (l Listing, err error) {
	if l.Versions, err = catalog.Source.Versions(ctx, name); err != nil {
		return l, err
	}
	id := manifest.ID{Name: name}
	if want == nil && len(l.Versions) > 0 {
		id.Version = foremost(l.Versions)
	} else if id, err = resolver.Select(ctx, catalog.Source, name, want); err != nil {
		return l, err
	}
	l.Reasons = map[manifest.Version]string{}
	if l.Yanked = slices.Contains(l.Versions, manifest.Published{Version: id.Version, Yanked: true}); l.Yanked {
		l.Reasons[id.Version] = catalog.YankReason(ctx, id)
	}
	l.Manifest, l.Checksum, err = catalog.Source.Manifest(ctx, id)
	return l, err
}

// foremost returns the version that stands for a package: its newest stable one, failing that its newest pre-release,
// and a yanked one only if all are.
func foremost(versions []manifest.Published) manifest.Version {
	for _, stableOnly := range []bool{true, false} {
		for _, p := range slices.Backward(versions) {
			if !p.Yanked && (p.Version.Pre == "" || !stableOnly) {
				return p.Version
			}
		}
	}
	return versions[len(versions)-1].Version
}

// A SearchResult is the packages that match a text.
type SearchResult struct {
	Registry string
	Matches  []Listing // best first
	Near     string    // if there are none, a name that may have been meant
}

// Search finds the packages that have every word of text in their name or their description, whatever the letter
// case. It needs no project. A package that cannot be read gets a warning, and does not hide the others.
func Search(ctx context.Context, cfg config.Config, text string) (SearchResult, error) {
	catalog, err := project.Around(cfg)
	if err != nil {
		return SearchResult{}, err
	}
	names, err := catalog.Source.Packages(ctx)
	if err != nil && len(names) == 0 {
		return SearchResult{}, err
	} else if err != nil { // of one registry in a list
		cfg.Reporter.Warn(leftOut("that registry", err))
	}
	listings, errs := make([]Listing, len(names)), make([]error, len(names))
	err = config.ReadEach(ctx, cfg.Reporter, "Searching", names, func(ctx context.Context, i int, name manifest.Name) error {
		listings[i], errs[i] = listing(ctx, catalog, name, nil)
		return nil
	})
	if err != nil {
		return SearchResult{}, err
	}

	words := strings.Fields(strings.ToLower(text))
	result := SearchResult{Registry: catalog.Source.Location()}
	var known []string
	for i, l := range listings {
		known = append(known, string(names[i]))
		if errs[i] != nil {
			cfg.Reporter.Warn(leftOut(string(names[i]), errs[i]))
		} else if l.match(words) != noMatch {
			result.Matches = append(result.Matches, l)
		}
	}
	slices.SortStableFunc(result.Matches, func(a, b Listing) int { return int(a.match(words) - b.match(words)) })
	if len(result.Matches) == 0 {
		result.Near, _ = suggest.Nearest(text, known)
	}
	return result, nil
}

func leftOut(what string, err error) diag.List {
	warnings := fault.Diagnostics(err)
	for _, d := range warnings {
		d.Severity = diag.Warning
		d.Notef("%s is left out of the search", what)
	}
	return warnings
}

// A searchMatch is how well a package answers a search. The lower, the better.
type searchMatch int

const (
	wholeName searchMatch = iota
	partOfName
	inDescription
	noMatch
)

// match is that of the word which matches worst.
func (l Listing) match(words []string) searchMatch {
	name, worst := l.Manifest.Name.Key(), wholeName
	for _, word := range words {
		switch {
		case name == word:
		case strings.Contains(name, word):
			worst = max(worst, partOfName)
		case strings.Contains(strings.ToLower(l.Manifest.Description), word):
			worst = inDescription
		default:
			return noMatch
		}
	}
	return worst
}

// completionTimeout keeps a silent server from holding up a shell.
const completionTimeout = 2 * time.Second

// PublishedNames lists the packages of the registry that a command would use here.
func PublishedNames(ctx context.Context, cfg config.Config) ([]manifest.Name, error) {
	catalog, err := project.Around(cfg)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, completionTimeout)
	defer cancel()
	return catalog.Source.Packages(ctx)
}

// PublishedVersions lists a package's releases in that registry, from lowest to highest.
func PublishedVersions(ctx context.Context, cfg config.Config, name manifest.Name) ([]manifest.Published, error) {
	catalog, err := project.Around(cfg)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, completionTimeout)
	defer cancel()
	return catalog.Source.Versions(ctx, name)
}
