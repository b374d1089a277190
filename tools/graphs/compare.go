package main

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/graph"
	"github.com/batak-lang/batak/manifest"
)

// compareTrees holds a graph against the text of `mvn dependency:tree`, line by line.
func compareTrees(tree string, g *graph.Graph, v *verdict) error {
	want, err := parseTree(tree)
	if err != nil {
		return err
	}
	var got []string
	for _, n := range g.Nodes {
		got = append(got, treeLine(len(n.Via.Path()), n.Coordinates, n.Scope))
	}
	v.artifacts = len(want)
	if difference := gocmp.Diff(want, got); difference != "" {
		v.fault("the trees differ (-mvn +batak):\n%s", difference)
	}
	return nil
}

func treeLine(depth int, c artifact.Coordinates, scope artifact.Scope) string {
	return fmt.Sprintf("%d %s %s", depth, c, scope)
}

// parseTree reads lines such as `|  \- GROUP:ARTIFACT:TYPE[:CLASSIFIER]:VERSION:SCOPE (optional)`, below the project's.
func parseTree(tree string) (lines []string, _ error) {
	const indent = len("+- ")
	for _, line := range strings.Split(strings.TrimSpace(tree), "\n")[1:] {
		text := strings.TrimLeft(line, `|+-\ `)
		word, _, _ := strings.Cut(strings.TrimSpace(text), " ")
		last := strings.LastIndex(word, ":")
		c, err := artifact.ParseCoordinates(word[:max(last, 0)])
		if err != nil {
			return nil, fmt.Errorf("reading Maven's tree: %w", err)
		}
		if slices.Contains([]string{"test-jar", "maven-plugin", "ejb", "ejb-client"}, c.Extension) {
			c.Extension = artifact.Jar
		}
		lines = append(lines, treeLine((len(line)-len(text))/indent, c, artifact.Scope(word[last+1:])))
	}
	return lines, nil
}

// A classPath is one release of each artifact. The zero key stands for the project.
type classPath map[artifact.Key]entry

type entry struct {
	version artifact.Version
	scope   artifact.Scope
	needs   []artifact.Key
}

func (p classPath) link(from, to artifact.Key) {
	e := p[from]
	e.needs = append(e.needs, to)
	p[from] = e
}

func mavensPath(g *graph.Graph) classPath {
	p := classPath{}
	for _, n := range g.Nodes {
		p[n.Key] = entry{version: n.Version, scope: n.Scope}
	}
	for e := range g.Edges() {
		p.link(cmp.Or(e.From, &graph.Node{}).Key, e.Key)
	}
	return p
}

func lockedKey(a *manifest.LockedArtifact) artifact.Key {
	group, id, _ := strings.Cut(a.Name, ":")
	return artifact.Key{Name: artifact.Name{Group: group, ID: id}, Classifier: a.Classifier, Extension: cmp.Or(a.Extension, artifact.Jar)}
}

// lockedPath takes the main release of an artifact that has several.
func lockedPath(lock manifest.LockedArtifacts) classPath {
	p := classPath{}
	for _, a := range lock.Releases {
		if key := lockedKey(a); a.Role != "extra" || p[key].version == "" {
			p[key] = entry{artifact.Version(a.Version), artifact.Scope(a.Scope), p[key].needs}
		}
		for _, e := range a.Dependencies {
			p.link(lockedKey(a), lockedKey(e.To))
		}
	}
	for _, root := range lock.Roots {
		for _, e := range root.Dependencies {
			p.link(artifact.Key{}, lockedKey(e.To))
		}
	}
	return p
}

// reaches reports whether there is a way between two artifacts that leaves none of those to avoid.
func (p classPath) reaches(from, to artifact.Key, avoid []artifact.Key) bool {
	seen := map[artifact.Key]bool{}
	for _, key := range avoid {
		seen[key] = true
	}
	for queue := []artifact.Key{from}; len(queue) > 0; queue = queue[1:] {
		for _, next := range p[queue[0]].needs {
			if next == to {
				return true
			}
			if !seen[next] {
				seen[next], queue = true, append(queue, next)
			}
		}
	}
	return false
}

// compareLock allows only the differences that a higher version causes, and a second release only if Maven's class
// path is broken.
func compareLock(maven classPath, lock manifest.LockedArtifacts, broken bool, v *verdict) {
	ours, all := lockedPath(lock), maps.Clone(maven)
	maps.Copy(all, ours)
	keys := slices.SortedFunc(maps.Keys(all), artifact.Key.Compare)
	raised := slices.DeleteFunc(slices.Clone(keys), func(key artifact.Key) bool {
		return maven[key].version == "" || ours[key].version == "" || ours[key].version.Compare(maven[key].version) <= 0
	})
	for _, key := range keys {
		was, is := maven[key], ours[key]
		cause := slices.IndexFunc(raised, func(r artifact.Key) bool { return maven.reaches(r, key, nil) || ours.reaches(r, key, nil) })
		explain := func(what string, excused bool) {
			if excused && cause >= 0 {
				v.note("%s %s, below the raised %s", key, what, raised[cause])
			} else {
				v.fault("%s %s", key, what)
			}
		}
		switch {
		case was.version == is.version:
		case was.version == "":
			explain("is added", !ours.reaches(artifact.Key{}, key, raised))
		case is.version == "":
			explain("is dropped", !maven.reaches(artifact.Key{}, key, raised))
		case slices.Contains(raised, key):
			v.note("%s is raised from %s to %s", key, was.version, is.version)
		default:
			explain(fmt.Sprintf("is lowered from %s to %s", was.version, is.version), true)
		}
		if was.scope != is.scope && was.scope != "" && is.scope != "" {
			explain(fmt.Sprintf("has the scope %s, not %s", is.scope, was.scope), true)
		}
	}
	judgeExtras(lock, broken, v)
}

func judgeExtras(lock manifest.LockedArtifacts, broken bool, v *verdict) {
	for _, a := range lock.Releases {
		switch {
		case a.Role != "extra":
		case broken:
			v.note("%s:%s is an extra release: %.300s", a.Name, a.Version, fmt.Sprint(a.Forced))
		default:
			v.fault("%s:%s is an extra release, though Maven's class path links: %.300s", a.Name, a.Version, fmt.Sprint(a.Forced))
		}
	}
	for _, w := range lock.Warnings {
		v.note("warning: %s", w.Message)
	}
}
