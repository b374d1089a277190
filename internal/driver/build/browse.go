package build

import (
	"context"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/suggest"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// A Listing is what a registry says of a package, and of one of its releases.
type Listing struct {
	Manifest *manifest.Manifest
	Checksum manifest.Checksum
	Yanked   bool
	Versions []manifest.Published // of the package, lowest first
}

// Info describes a published release: the package's foremost if want is nil. It needs no project.
func Info(ctx context.Context, config Config, name manifest.Name, want *manifest.Requirement) (Listing, error) {
	p, err := openIfAny(config)
	if err != nil {
		return Listing{}, err
	}
	return p.listing(ctx, name, want)
}

func (p *Project) listing(ctx context.Context, name manifest.Name, want *manifest.Requirement) (l Listing, err error) {
	if l.Versions, err = p.registry.Versions(ctx, name); err != nil {
		return l, err
	}
	id := manifest.ID{Name: name}
	if want == nil && len(l.Versions) > 0 {
		id.Version = foremost(l.Versions)
	} else if id, err = resolver.Select(ctx, p.registry, name, want); err != nil {
		return l, err
	}
	l.Yanked = slices.Contains(l.Versions, manifest.Published{Version: id.Version, Yanked: true})
	l.Manifest, l.Checksum, err = p.registry.Manifest(ctx, id)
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
func Search(ctx context.Context, config Config, text string) (SearchResult, error) {
	p, err := openIfAny(config)
	if err != nil {
		return SearchResult{}, err
	}
	names, err := p.registry.Packages(ctx)
	if err != nil {
		return SearchResult{}, err
	}
	listings, errs := make([]Listing, len(names)), make([]error, len(names))
	err = readEach(ctx, config.Reporter, "Searching", names, func(ctx context.Context, i int, name manifest.Name) error {
		listings[i], errs[i] = p.listing(ctx, name, nil)
		return nil
	})
	if err != nil {
		return SearchResult{}, err
	}

	words := strings.Fields(strings.ToLower(text))
	result := SearchResult{Registry: p.registry.Location()}
	var known []string
	for i, l := range listings {
		known = append(known, string(names[i]))
		if errs[i] != nil {
			config.Reporter.Warn(leftOut(names[i], errs[i]))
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

func leftOut(name manifest.Name, err error) diag.List {
	warnings := Diagnostics(err)
	for _, d := range warnings {
		d.Severity = diag.Warning
		d.Notef("%s is left out of the search", name)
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
