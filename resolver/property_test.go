package resolver

import (
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/batak-lang/batak/manifest"
)

// naive follows the rules to the letter, with no care for time. It returns the releases, and whether there is a build.
type naive struct {
	*world
	lock *manifest.Lock
}

func (n naive) asksFor(d manifest.Dependency) *manifest.Manifest {
	key, want := d.Name.Key(), d.Requirement.Min
	for _, p := range n.lock.Packages {
		if p.Name.Key() == key && p.Version.Major == want.Major && p.Version.Compare(want) >= 0 {
			return n.manifests[release{key, p.Version}]
		}
	}
	for _, p := range n.versions[key] {
		if v := p.Version; v.Major == want.Major && v.Compare(want) >= 0 && !p.Yanked && (v.Pre == "" || v == want) {
			return n.manifests[release{key, v}]
		}
	}
	return nil
}

func (n naive) resolve() ([]string, bool) {
	root := n.folders["app"]
	asked := []*manifest.Manifest{root}
	for i := 0; i < len(asked); i++ {
		for _, d := range asked[i].Dependencies {
			if m := n.asksFor(d); m != nil && !slices.Contains(asked, m) {
				asked = append(asked, m)
			}
		}
	}
	reached := map[string]bool{}
	var visit func(path ...*manifest.Manifest) bool
	visit = func(path ...*manifest.Manifest) bool {
		for _, d := range path[0].Dependencies {
			best := n.asksFor(d)
			if best == nil {
				return false
			}
			for _, m := range asked {
				if m.Name == best.Name && m.Version.Major == best.Version.Major && m.Version.Compare(best.Version) > 0 {
					best = m
				}
			}
			reached[best.ID().String()] = true
			if slices.Contains(path, best) || !visit(append([]*manifest.Manifest{best}, path...)...) {
				return false
			}
		}
		return true
	}
	ok := visit(root)
	return slices.Sorted(maps.Keys(reached)), ok
}

// drawWorld makes packages that mostly depend on later ones, so that most worlds have a build and some have a cycle.
func drawWorld(t *rapid.T) (*world, *manifest.Lock) {
	const packages = 5
	versions := strings.Fields("0.1.0 0.2.0 1.0.0 1.1.0-rc 1.1.0 1.2.0 2.0.0")
	oneIn := func(n int) bool { return rapid.IntRange(0, 1<<20).Draw(t, "chance")%n == n-1 }
	requirements := func(from int) (line string) {
		for p := range packages {
			if p > from && oneIn(2) || oneIn(40) {
				line += fmt.Sprintf(" P%d@%s", p, rapid.SampledFrom(versions).Draw(t, "minimum"))
			}
		}
		return line
	}
	lines, locked := []string{"app=App@1.0.0" + requirements(-1) + requirements(-1)}, map[string]string{}
	for p := range packages {
		for _, v := range versions {
			head := fmt.Sprintf("P%d@%s", p, v)
			if oneIn(12) {
				continue
			}
			if oneIn(8) {
				locked[fmt.Sprint(p, v[:1])] = head
			}
			if oneIn(12) {
				head += "!"
			}
			lines = append(lines, head+requirements(p))
		}
	}
	return newWorld(lines...), newLock(strings.Join(slices.Sorted(maps.Values(locked)), " "))
}

func TestAgainstNaiveResolver(t *testing.T) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "1000"} {
		if f := flag.Lookup(name); f.Value.String() == f.DefValue {
			if err := f.Value.Set(value); err != nil {
				t.Fatal(err)
			}
		}
	}
	builds := map[bool]int{}
	rapid.Check(t, func(t *rapid.T) {
		w, lock := drawWorld(t)
		want, ok := naive{w, lock}.resolve()
		builds[ok]++
		g, err := w.resolve(Options{Lock: lock})
		if ok != (err == nil) {
			t.Fatalf("got %s; the naive resolver has a build: %v", describe(g, err), ok)
		}
		if !ok {
			return
		}
		var got []string
		for i, n := range g.Nodes {
			for _, e := range n.Dependencies {
				if !slices.Contains(g.Nodes[:i], e.To) || !e.Dependency.Requirement.Allows(e.To.Version) {
					t.Fatalf("%s comes after %s, or does not meet its requirement", e.To, n)
				}
				got = append(got, e.To.String())
			}
		}
		if got = slices.Compact(slices.Sorted(slices.Values(got))); !slices.Equal(got, want) || len(g.Nodes) != len(want)+1 {
			t.Fatalf("got %v in %d nodes, want %v", got, len(g.Nodes), want)
		}
		if again, err := w.resolve(Options{Lock: g.Lock()}); err != nil || !again.Lock().Equal(g.Lock()) {
			t.Fatalf("with its own lock, %s became %s", describe(g, nil), describe(again, err))
		}
	})
	t.Logf("%d worlds had a build, and %d had none", builds[true], builds[false])
}
