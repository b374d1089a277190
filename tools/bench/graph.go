package main

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// A release is one major of a generated package.
type release struct {
	name  string
	major int
	deps  []*release
}

func (r *release) version() string { return fmt.Sprintf("%d.0.0", r.major) }

// renamed is a name for tools that cannot tell majors apart.
func (r *release) renamed() string { return fmt.Sprintf("%sv%d", r.name, r.major) }

// A graph lists releases, dependencies first. The last is the root, which reaches all the others.
type graph []*release

func (g graph) root() *release        { return g[len(g)-1] }
func (g graph) libraries() []*release { return g[:len(g)-1] }

func packageName(i int) string { return fmt.Sprintf("pkg%05d", i) }

// web returns n releases below a root. Every fifth package has two majors, and each release depends on three packages
// among the sixty releases before it, so the number of paths grows exponentially with n.
func web(n int) graph {
	const fanOut, window = 3, 60
	random := rand.New(rand.NewPCG(1, 2))
	var g graph
	for i := 0; len(g) < n; i++ {
		earlier := g[max(0, len(g)-window):]
		majors := 1
		if i%5 == 4 {
			majors = 2
		}
		for major := 1; major <= majors && len(g) < n; major++ {
			r := &release{name: packageName(i), major: major}
			for _, k := range random.Perm(len(earlier)) {
				taken := slices.ContainsFunc(r.deps, func(d *release) bool { return d.name == earlier[k].name })
				if !taken && len(r.deps) < fanOut {
					r.deps = append(r.deps, earlier[k])
				}
			}
			g = append(g, r)
		}
	}
	return g.rooted()
}

// chain returns n releases below a root, each of which depends on the one before.
func chain(n int) graph {
	var g graph
	for i := range n {
		g = append(g, &release{name: packageName(i), major: 1, deps: slices.Clone(g[max(0, i-1):])})
	}
	return g.rooted()
}

// rooted adds a root that depends on every release that nothing else needs.
func (g graph) rooted() graph {
	needed := map[*release]bool{}
	for _, r := range g {
		for _, d := range r.deps {
			needed[d] = true
		}
	}
	root := &release{name: "app", major: 1}
	for _, r := range g {
		if !needed[r] {
			root.deps = append(root.deps, r)
		}
	}
	return append(g, root)
}

// manifest returns the release's batak.toml, with each requirement as require writes it.
func (r *release) manifest(require func(*release) string) string {
	var names []string
	majors := map[string][]string{}
	for _, d := range r.deps {
		if majors[d.name] == nil {
			names = append(names, d.name)
		}
		majors[d.name] = append(majors[d.name], require(d))
	}
	var text strings.Builder
	fmt.Fprintf(&text, "[package]\nname = %q\nversion = %q\n\n[dependencies]\n", r.name, r.version())
	for _, name := range names {
		value := strings.Join(majors[name], ", ")
		if len(majors[name]) > 1 {
			value = "[" + value + "]"
		}
		fmt.Fprintf(&text, "%s = %s\n", name, value)
	}
	return text.String()
}

func byVersion(r *release) string { return fmt.Sprintf("%q", r.version()) }
func byPath(r *release) string    { return fmt.Sprintf(`{ path = "../%s" }`, r.renamed()) }
