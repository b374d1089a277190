package resolver

import (
	"cmp"
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
)

// naive follows the rules to the letter, with no care for time. It returns the releases, and whether there is a build.
type naive struct {
	*world
	lock *manifest.Lock
	pin  *Pin
}

// override returns what an override gives d, and whether there is one.
func (n naive) override(d manifest.Dependency) (*manifest.Manifest, bool) {
	for _, o := range n.folders["app"].Overrides {
		if o.Name == d.Name && o.Requirement.Min.Major == d.Requirement.Min.Major {
			return cmp.Or(n.folders[o.Path], n.manifests[release{o.Name.Key(), o.Requirement.Min}]), true
		}
	}
	return nil, false
}

// usable lists the releases that a requirement may ask for, lowest first.
func (n naive) usable(name manifest.Name, want manifest.Version) (all []*manifest.Manifest) {
	for _, p := range n.versions[name.Key()] {
		if v := p.Version; v.Major == want.Major && v.Compare(want) >= 0 && !p.Yanked && (v.Pre == "" || v == want) {
			all = append(all, n.manifests[release{name.Key(), v}])
		}
	}
	return all
}

func (n naive) asksFor(d manifest.Dependency) *manifest.Manifest {
	if m, ok := n.override(d); ok {
		return m
	}
	key, want := d.Name.Key(), d.Requirement.Min
	var locked *manifest.Manifest
	isLocked := false
	for _, p := range n.lock.Packages {
		if p.Name == d.Name && p.Version.Major == want.Major && (p.Version.Compare(want) >= 0 || n.pins(d) && n.pin.Version != nil) {
			locked, isLocked = n.manifests[release{key, p.Version}], true
		}
	}
	isUsable := func(m *manifest.Manifest) bool { return m != nil && slices.Contains(n.usable(m.Name, m.Version), m) }
	usable := n.usable(d.Name, want)
	switch {
	case n.pins(d) && n.pin.Version != nil:
		if m := n.manifests[release{key, *n.pin.Version}]; m == locked || isUsable(m) {
			return m
		}
		return nil
	case len(usable) == 0 || isLocked && !n.pins(d):
		return locked
	case !n.pins(d):
		return usable[0]
	case isUsable(locked) && locked.Version.Compare(usable[len(usable)-1].Version) > 0:
		return locked
	}
	return usable[len(usable)-1]
}

func (n naive) pins(d manifest.Dependency) bool {
	return n.pin != nil && n.pin.Name == d.Name && n.pin.Major == d.Requirement.Min.Major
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
	moved := n.pin == nil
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
			if _, overridden := n.override(d); n.pins(d) {
				if moved = true; overridden || !d.Requirement.Allows(best.Version) {
					return false
				}
			}
			reached[best.ID().String()] = true
			if slices.Contains(path, best) || !visit(append([]*manifest.Manifest{best}, path...)...) {
				return false
			}
		}
		return true
	}
	ok := visit(root) && moved
	return slices.Sorted(maps.Keys(reached)), ok
}

// drawWorld makes packages that mostly depend on later ones, so that most worlds have a build and some have a cycle.
// The root overrides some majors, by a release or by a fork.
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
		if v := rapid.SampledFrom(versions).Draw(t, "override"); oneIn(6) {
			lines[0] += fmt.Sprintf(" ^P%d@%s", p, v)
			if oneIn(2) {
				lines[0] += fmt.Sprintf("=fork%d", p)
				lines = append(lines, fmt.Sprintf("fork%d=P%[1]d@%s%s", p, v, requirements(p)))
			}
		}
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

// drawPin mostly picks a major that the root asks for, since any other is refused.
func drawPin(t *rapid.T, w *world) *Pin {
	all := slices.Clone(w.folders["app"].Dependencies)
	for p := range 5 {
		all = append(all, parseDependency("", fmt.Sprintf("P%d@1", p)))
	}
	d := rapid.SampledFrom(all).Draw(t, "pinned")
	pin := &Pin{Name: d.Name, Major: d.Requirement.Min.Major}
	switch rapid.IntRange(0, 3).Draw(t, "kind of pin") {
	case 0:
		return pin
	case 1:
		pin.Version = &manifest.Version{Major: pin.Major, Minor: rapid.IntRange(0, 2).Draw(t, "minor")}
		return pin
	}
	return nil
}

// checkWarnings wants one warning for each override that is too low for someone, and one for each that is unused.
func checkWarnings(t *rapid.T, g *Graph) {
	want, got := map[diag.Code]int{codeUnused: len(g.Root.Manifest.Overrides), codeBelow: 0}, map[diag.Code]int{}
	for _, n := range g.Nodes {
		if n.Override != nil {
			want[codeUnused]--
		}
		needsMore := func(d manifest.Dependency) bool {
			return g.Find(d.Name, d.Requirement.Min.Major) == n && !d.Requirement.Allows(n.Version)
		}
		if slices.ContainsFunc(g.Nodes, func(by *Node) bool { return slices.ContainsFunc(by.Manifest.Dependencies, needsMore) }) {
			want[codeBelow]++
		}
	}
	for _, d := range g.Warnings {
		got[d.Code]++
	}
	for code, count := range want {
		if got[code] != count {
			t.Fatalf("want %d of %s in %s", count, code, describe(g, nil))
		}
	}
}

// checkReturn takes the overrides away. No major may then fall below what it held, if the registry has one as high.
func checkReturn(t *rapid.T, w *world, g *Graph) {
	w.folders["app"].Overrides = nil
	plain, err := w.resolve(Options{Lock: g.Lock()})
	if err != nil {
		return // the overrides hid a release that is missing, or a cycle
	}
	for _, held := range g.Nodes {
		now := plain.Find(held.Name, held.Version.Major)
		if now != nil && now.Version.Compare(held.Version) < 0 && len(naive{world: w}.usable(held.Name, held.Version)) > 0 {
			t.Fatalf("%s fell to %s", held, now)
		}
	}
}

func TestAgainstNaiveResolver(t *testing.T) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "2000"} {
		if f := flag.Lookup(name); f.Value.String() == f.DefValue {
			if err := f.Value.Set(value); err != nil {
				t.Fatal(err)
			}
		}
	}
	builds := map[bool]int{}
	rapid.Check(t, func(t *rapid.T) {
		w, lock := drawWorld(t)
		pin, opts := drawPin(t, w), Options{Lock: lock}
		if pin != nil {
			opts.Pins = []Pin{*pin}
		}
		want, ok := naive{w, lock, pin}.resolve()
		builds[ok]++
		g, err := w.resolve(opts)
		if ok != (err == nil) {
			t.Fatalf("got %s; the naive resolver has a build: %v", describe(g, err), ok)
		}
		if !ok {
			return
		}
		var got []string
		for i, n := range g.Nodes {
			for _, e := range n.Dependencies {
				if !slices.Contains(g.Nodes[:i], e.To) || e.To.Override == nil && !e.Dependency.Requirement.Allows(e.To.Version) {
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
		checkWarnings(t, g)
		checkReturn(t, w, g)
	})
	t.Logf("%d worlds had a build, and %d had none", builds[true], builds[false])
}
