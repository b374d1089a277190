package main

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
)

// The usual sizes: 120 releases of 5 units are 105,000 lines.
const (
	buildReleases = 120
	buildUnits    = 5
	lockReleases  = 1200
)

// usualInputs are those that -write writes unless it is given names.
const usualInputs = "build paths java lock cargo hello"

// A layout writes a graph into a folder. The root project goes in its subfolder app.
type layout func(dir string, g graph, lib library) error

// writeInput writes the input of that name into dir/name.
func writeInput(dir, name string) error {
	inputs := map[string]struct {
		layout layout
		shape  func(int) graph
		size   int
		lib    library
	}{
		"build":         {asRegistry, web, buildReleases, units(buildUnits)},
		"paths":         {asPaths, web, buildReleases, units(buildUnits)},
		"java":          {asJava, web, buildReleases, units(buildUnits)},
		"lock":          {asRegistry, web, lockReleases, stub},
		"cargo":         {asCargo, web, lockReleases, nil},
		"hello":         {asHello, chain, 0, nil},
		"paths-large":   {asPaths, web, buildReleases, units(10 * buildUnits)},
		"release":       {asPaths, chain, 1, units(100)},
		"release-large": {asPaths, chain, 1, units(1000)},
		"web":           {asPaths, web, buildReleases, units(1)},
		"web-large":     {asPaths, web, 10 * buildReleases, units(1)},
		"chain":         {asPaths, chain, 500, stub},
		"chain-large":   {asPaths, chain, 5000, stub},
		"methods":       {asPaths, chain, 1, wide(1000)},
		"methods-large": {asPaths, chain, 1, wide(10000)},
	}
	in, ok := inputs[name]
	if !ok {
		return fmt.Errorf("no input is called %q; choose from %s", name, strings.Join(slices.Sorted(maps.Keys(inputs)), ", "))
	}
	return in.layout(filepath.Join(dir, name), in.shape(in.size), in.lib)
}

func (f files) write(dir string) error {
	for path, text := range f {
		path = filepath.Join(dir, filepath.FromSlash(path))
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			return err
		}
	}
	return nil
}

func project(manifest string, sources files) files {
	out := files{"batak.toml": manifest}
	for path, text := range sources {
		out["src/"+path] = text
	}
	return out
}

// asPaths writes each release as a project beside the root.
func asPaths(dir string, g graph, lib library) error {
	for _, r := range g.libraries() {
		if err := project(r.manifest(byPath), lib(r, versioned())).write(filepath.Join(dir, r.renamed())); err != nil {
			return err
		}
	}
	return project(g.root().manifest(byPath), program(g.root(), versioned())).write(filepath.Join(dir, "app"))
}

// asRegistry writes a registry's files directly, which spares a resolution and a flush to disk for each release.
func asRegistry(dir string, g graph, lib library) error {
	build := checker.New()
	for _, r := range g.libraries() {
		sources := lib(r, versioned())
		out := project(r.manifest(byVersion), sources)
		var err error
		if out["interface.batak"], err = derive(build, r, sources); err != nil {
			return err
		}
		var sums strings.Builder
		for _, path := range slices.Sorted(maps.Keys(out)) {
			fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256([]byte(out[path])), path)
		}
		out["checksums"] = sums.String()
		if err := out.write(filepath.Join(dir, "registry", "packages", r.name, r.version())); err != nil {
			return err
		}
	}
	manifest := g.root().manifest(byVersion) + "\n[registry]\nlocation = \"../registry\"\n"
	return errors.Join(
		files{"registry/batak-registry.toml": "format = 1\n"}.write(dir),
		project(manifest, program(g.root(), versioned())).write(filepath.Join(dir, "app")))
}

// derive checks a release, and returns the interface that publishing it would store.
func derive(build *checker.Build, r *release, sources files) (string, error) {
	described := checker.Release{ID: checker.ID{Package: r.name, Major: r.major}, Version: r.version()}
	for _, d := range r.deps {
		described.Dependencies = append(described.Dependencies, checker.ID{Package: d.name, Major: d.major})
	}
	var list []*diag.Source
	for _, path := range slices.Sorted(maps.Keys(sources)) {
		list = append(list, diag.NewSource(path, sources[path]))
	}
	result := build.Check(described, list)
	if result.Interface == "" {
		return "", fmt.Errorf("checking the generated %s: %w", r.renamed(), result.Diagnostics)
	}
	return result.Interface, nil
}

// asJava writes one source tree with a Java package for each release, and lists its files in sources.txt.
func asJava(dir string, g graph, lib library) error {
	out := files{}
	for _, r := range g {
		write := lib
		if r == g.root() {
			write = program
		}
		for path, text := range write(r, plainJava()) {
			out[r.renamed()+"/"+path] = text
		}
	}
	out["sources.txt"] = strings.Join(slices.Sorted(maps.Keys(out)), "\n") + "\n"
	return out.write(dir)
}

// asCargo writes the index of a Cargo local registry, which is all that resolution reads.
func asCargo(dir string, g graph, _ library) error {
	const (
		entry      = `{"name":%q,"vers":%q,"deps":[%s],"cksum":"%x","features":{},"yanked":false}` + "\n"
		dependency = `{"name":%q,"req":"^%s","features":[],"optional":false,"default_features":true,"kind":"normal"}`
	)
	out := files{
		"app/src/main.rs":        "fn main() {}\n",
		"app/Cargo.toml":         "[package]\nname = \"app\"\nversion = \"1.0.0\"\nedition = \"2021\"\n\n[dependencies]\n",
		"app/.cargo/config.toml": "[source.crates-io]\nreplace-with = \"local\"\n\n[source.local]\nlocal-registry = \"../registry\"\n",
	}
	for _, r := range g.libraries() {
		var deps []string
		for _, d := range r.deps {
			deps = append(deps, fmt.Sprintf(dependency, d.name, d.version()))
		}
		path := "registry/index/" + r.name[:2] + "/" + r.name[2:4] + "/" + r.name
		out[path] += fmt.Sprintf(entry, r.name, r.version(), strings.Join(deps, ","), sha256.Sum256([]byte(r.renamed())))
	}
	for _, d := range g.root().deps {
		out["app/Cargo.toml"] += fmt.Sprintf("%s = { package = %q, version = %q }\n", d.renamed(), d.name, d.version())
	}
	return out.write(dir)
}

func asHello(dir string, _ graph, _ library) error {
	const hello = `class Hello { public static void main(String[] args) { System.out.println("Hello"); } }`
	return files{"Hello.java": hello + "\n"}.write(dir)
}
