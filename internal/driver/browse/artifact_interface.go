package browse

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/artifacts"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/maven/graph"
)

const (
	codeUnusableJar diag.Code = "unusable-jar"
	codeNoClasses   diag.Code = "no-classes"
)

// ArtifactInterface derives the interface of a release from its jar: the newest if wanted has no version.
func ArtifactInterface(ctx context.Context, cfg config.Config, wanted artifact.Coordinates) (artifact.Coordinates, string, error) {
	d, err := newDeriver(cfg)
	if err != nil {
		return wanted, "", err
	}
	found, api, err := d.derive(ctx, wanted)
	if err != nil {
		return wanted, "", err
	}
	return found, api.Text.Text, nil
}

// An ArtifactDiff is what changed from the interface of one release of an artifact to that of another.
type ArtifactDiff struct {
	From, To artifact.Coordinates
	Changes  []lang.Change
}

// DiffArtifacts compares two releases of an artifact, each over its own dependencies.
func DiffArtifacts(ctx context.Context, cfg config.Config, from, to artifact.Coordinates) (diff ArtifactDiff, err error) {
	d, err := newDeriver(cfg)
	if err != nil {
		return diff, err
	}
	var before, after checker.API
	if diff.From, before, err = d.derive(ctx, from); err != nil {
		return diff, err
	}
	if diff.To, after, err = d.derive(ctx, to); err != nil {
		return diff, err
	}
	changes, err := d.library.Compare(before, after)
	for _, c := range changes {
		diff.Changes = append(diff.Changes, lang.Change(c))
	}
	return diff, err
}

// A deriver makes of an artifact the interface that importing its jar, and each below it, would store.
type deriver struct {
	source   repositories
	library  lang.Library
	reporter config.Reporter
	names    map[artifact.Key]string
}

func newDeriver(cfg config.Config) (*deriver, error) {
	source, err := repositoriesAround(cfg)
	if err != nil {
		return nil, err
	}
	jvm, err := target.OpenJVM(cfg)
	if err != nil {
		return nil, err
	}
	return &deriver{source, jvm.Library(), cfg.Reporter, map[artifact.Key]string{}}, nil
}

func (d *deriver) derive(ctx context.Context, wanted artifact.Coordinates) (artifact.Coordinates, checker.API, error) {
	var api checker.API
	c, described, err := findRelease(ctx, d.source, wanted)
	if err != nil {
		return c, api, err
	}
	if described.Packaging == artifact.POM {
		return c, api, fault.New(codeNoClasses, "%s has the packaging pom, so it has no classes", c).
			Helpf("run `batak info %s` to see what it brings", c)
	}
	root := graph.Root{Dependencies: []artifact.Dependency{{Key: c.Key, Version: c.Version, Scope: artifact.Compile}}}
	g, err := graph.Collect(ctx, d.source, graph.Request{Roots: []graph.Root{root}})
	if err != nil {
		return c, api, err
	}
	top := g.Roots[0][0].To
	d.names[top.Key] = d.nameOf(c.Key) // it may have moved, and is still to be compared with what it was
	nodes := bottomUp(top, map[*graph.Node]bool{})
	jars := make([][]byte, len(nodes))
	err = config.ReadEach(ctx, d.reporter, "Reading", nodes, func(ctx context.Context, i int, n *graph.Node) error {
		archive, err := d.source.Jar(ctx, n.Coordinates, "")
		if err != nil {
			return artifacts.Explain(n.Coordinates, err)
		}
		jars[i], err = archive.Bytes()
		return err
	})
	if err == nil {
		api, err = d.apiOf(nodes, jars)
	}
	return c, api, err
}

// bottomUp returns the jars that n is compiled against, each after those that it needs, and then n. A cycle is cut
// where it closes.
func bottomUp(n *graph.Node, seen map[*graph.Node]bool) (order []*graph.Node) {
	seen[n] = true
	for _, e := range n.Edges {
		if !seen[e.To] && e.To.Scope == artifact.Compile {
			order = append(order, bottomUp(e.To, seen)...)
		}
	}
	if n.HasJar() {
		order = append(order, n)
	}
	return order
}

// apiOf derives each jar's interface over all those before it, as on a class path. The API is that of the last.
func (d *deriver) apiOf(nodes []*graph.Node, jars [][]byte) (api checker.API, err error) {
	build := d.library.New()
	var all []checker.Stored
	var below []checker.ID
	for i, n := range nodes {
		id := checker.ID{Package: d.nameOf(n.Key), Major: n.Version.Major()}
		release := checker.Release{ID: id, Version: string(n.Version), Dependencies: slices.Clone(below)}
		text, err := jarInterface(build, release, jars[i])
		if err != nil {
			return api, fault.New(codeUnusableJar, "cannot derive the interface of %s: %v", n.Coordinates, err).Helpf("try another version of it")
		}
		stored := checker.Stored{ID: id, Text: diag.NewSource(fmt.Sprint("interface of ", n.Coordinates), text)}
		build.AddInterface(release, stored.Text)
		api = checker.API{Stored: stored, Dependencies: all, Content: checker.Content{Jar: jars[i]}}
		all, below = append(all, stored), append(below, id)
	}
	return api, nil
}

func jarInterface(build *checker.Build, release checker.Release, data []byte) (string, error) {
	files, err := jar.Read("it", data)
	if err != nil {
		return "", err
	}
	byName := make(map[string][]byte, len(files))
	for _, f := range files {
		byName[f.Name] = f.Data
	}
	return build.JarInterface(release, byName)
}

// nameOf gives an artifact a name that an interface can spell: its ID, with a number if another has that.
func (d *deriver) nameOf(key artifact.Key) string {
	if d.names[key] == "" {
		plain := strings.Map(func(r rune) rune {
			if r == '-' || 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' {
				return r
			}
			return '_'
		}, key.ID)
		name := plain
		for i := 2; d.isTaken(name); i++ {
			name = fmt.Sprint(plain, "_", i)
		}
		d.names[key] = name
	}
	return d.names[key]
}

func (d *deriver) isTaken(name string) bool {
	for _, taken := range d.names {
		if strings.EqualFold(taken, name) {
			return true
		}
	}
	return false
}
