package resolver

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
)

// A world is a registry and some folders, in memory. It is written one package to a line, as `A@1.0.0 B@1.2 C@2`:
// a release and its requirements. A yanked release ends in "!", and a local one starts with "folder=". Among the
// requirements, `B=folder` is a path, a leading "+" marks a dev-dependency, and a leading "^" an override. The word
// "alone" stands for single-major.
type world struct {
	versions  map[string][]manifest.Published
	manifests map[release]*manifest.Manifest
	folders   map[string]*manifest.Manifest
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func parseID(s string) manifest.ID {
	name, version, _ := strings.Cut(s, "@")
	return manifest.ID{Name: manifest.Name(name), Version: must(manifest.ParseVersion(version))}
}

func newWorld(lines ...string) *world {
	w := &world{map[string][]manifest.Published{}, map[release]*manifest.Manifest{}, map[string]*manifest.Manifest{}}
	for _, line := range lines {
		words := strings.Fields(line)
		head, yanked := strings.CutSuffix(words[0], "!")
		folder, _, isLocal := strings.Cut(head, "=")
		id := parseID(strings.TrimPrefix(head, folder+"="))
		m := &manifest.Manifest{Name: id.Name, Version: id.Version, Source: diag.NewSource(folder, line)}
		for _, word := range words[1:] {
			if bare, dev := strings.CutPrefix(word, "+"); dev {
				m.DevDependencies = append(m.DevDependencies, parseDependency(line, bare))
			} else if bare, override := strings.CutPrefix(word, "^"); override {
				m.Overrides = append(m.Overrides, parseDependency(line, bare))
			} else if word == "alone" {
				m.SingleMajor = true
			} else {
				m.Dependencies = append(m.Dependencies, parseDependency(line, word))
			}
		}
		if isLocal {
			m.Dir, w.folders[folder] = folder, m
			continue
		}
		w.manifests[release{id.Name.Key(), id.Version}] = m
		w.versions[id.Name.Key()] = append(w.versions[id.Name.Key()], manifest.Published{Version: id.Version, Yanked: yanked})
	}
	for _, versions := range w.versions {
		slices.SortFunc(versions, func(a, b manifest.Published) int { return a.Version.Compare(b.Version) })
	}
	return w
}

func parseDependency(line, word string) manifest.Dependency {
	start := int32(strings.LastIndex(line, word))
	span := diag.Span{Start: start, End: start + int32(len(word))}
	word, path, _ := strings.Cut(word, "=")
	name, minimum, ok := strings.Cut(word, "@")
	d := manifest.Dependency{Name: manifest.Name(name), Path: path, NameSpan: span, Span: span}
	if ok {
		d.Requirement = new(must(manifest.ParseRequirement(minimum)))
	}
	return d
}

func checksumOf(id manifest.ID) manifest.Checksum {
	return manifest.Checksum("sum-" + id.Name.Key() + id.Version.String())
}

// newLock reads `A@1.0.0 B@2.0.0`. An entry may end in "#" and another checksum than the right one.
func newLock(text string) *manifest.Lock {
	lock := &manifest.Lock{Source: diag.NewSource("lock", text)}
	for word := range strings.FieldsSeq(text) {
		word, sum, given := strings.Cut(word, "#")
		p := manifest.Locked{ID: parseID(word), Checksum: manifest.Checksum(sum)}
		if !given {
			p.Checksum = checksumOf(p.ID)
		}
		lock.Packages = append(lock.Packages, p)
	}
	return lock
}

func (w *world) Location() string { return "R" }

func (w *world) Packages(context.Context) ([]manifest.Name, error) {
	names := map[manifest.Name]bool{}
	for _, m := range w.manifests {
		names[m.Name] = true
	}
	return slices.Sorted(maps.Keys(names)), nil
}

func (w *world) Versions(_ context.Context, name manifest.Name) ([]manifest.Published, error) {
	return w.versions[name.Key()], nil
}

func (w *world) Manifest(_ context.Context, id manifest.ID) (*manifest.Manifest, manifest.Checksum, error) {
	if m := w.manifests[release{id.Name.Key(), id.Version}]; m != nil {
		return m, checksumOf(id), nil
	}
	return nil, "", fmt.Errorf("cannot read %s", id)
}

func (w *world) YankReason(_ context.Context, id manifest.ID) (string, error) {
	if id.Name == "Log" {
		return "loses lines", nil
	}
	return "", nil
}

// newPins reads `A@1 B@1.2.0`.
func newPins(text string) (pins []Pin) {
	for word := range strings.FieldsSeq(text) {
		d := parseDependency(word, word)
		pin := Pin{Name: d.Name, Major: d.Requirement.Min.Major}
		if strings.Contains(word, ".") {
			pin.Version = &d.Requirement.Min
		}
		pins = append(pins, pin)
	}
	return pins
}

// resolve resolves the package in the folder "app".
func (w *world) resolve(opts Options) (*Graph, error) {
	opts.LoadPath = func(_ *manifest.Manifest, d manifest.Dependency) (*manifest.Manifest, error) {
		return w.folders[d.Path], nil
	}
	return Resolve(context.Background(), w.folders["app"], w, opts)
}

// describe returns the releases of a graph in order and then its warnings, or else the errors.
func describe(g *Graph, err error) string {
	var words []string
	list, _ := errors.AsType[diag.List](err)
	if err == nil {
		for i, n := range g.Nodes {
			if n == g.Root && i == len(g.Nodes)-1 {
				break
			}
			word := string(n.Name) + "@" + n.Version.String()
			if n.Local {
				word = n.Manifest.Dir + "=" + word
			}
			if n.Override != nil {
				word = "^" + word
			}
			if n.DevOnly {
				word = "+" + word
			}
			words = append(words, word)
		}
		list = g.Warnings
	} else if list == nil {
		return err.Error()
	}
	for _, d := range list {
		words = append(words, fmt.Sprintf("[%s] %v; %s", d.Code, d, strings.Join(d.Notes, "; ")))
	}
	return strings.Join(words, " ")
}
