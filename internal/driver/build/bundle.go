package build

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/bundle"
	"github.com/batak-lang/batak/internal/sys/atomicfile"
	"github.com/batak-lang/batak/internal/sys/text"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

const targetFolder = "target"

// An Artifact is a bundle or a jar that has been written.
type Artifact struct {
	Path     string `json:"path"`
	Size     int64  `json:"size"`
	Releases int    `json:"releases"`
}

// Build is Check, and also writes the project and its dependencies to target/NAME.bundle, or for the JVM,
// to target/NAME.jar.
func (p *Project) Build(ctx context.Context) (Artifact, error) {
	c, err := p.resolveAndCheck(ctx)
	if err != nil {
		return Artifact{}, err
	}
	path, parts, err := c.pack(filepath.Join(p.dir, targetFolder, string(p.Manifest.Name)))
	if err != nil {
		return Artifact{}, err
	}
	if err := writeIfChanged(path, parts); err != nil {
		return Artifact{}, err
	}
	return Artifact{path, sizeOf(parts), len(c.units)}, p.saveLock(c.graph.Lock())
}

// pack returns the artifact's path, which is stem with an extension, and its content.
func (c *compilation) pack(stem string) (path string, parts [][]byte, err error) {
	if lang, ok := c.language.(onJVM); ok {
		jar, err := lang.pack(c.graph.Root)
		return stem + jarExtension, [][]byte{jar}, err
	}
	if c.graph.Root.Manifest.Main != "" { // a library needs no start, but one that is named must be there
		if _, err := c.language.link(c.graph.Root); err != nil {
			return "", nil, err
		}
	}
	path = stem + bundle.Extension
	parts, err = c.bundle().Encode(path)
	return path, parts, err
}

// writeIfChanged spares a build with nothing to do the wait for the disk, and keeps the file's time for make.
func writeIfChanged(path string, parts [][]byte) error {
	if holds(path, parts) {
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return atomicfile.Write(path, bytes.Join(parts, nil))
}

// holds reports whether the file at path is the parts, end to end. It keeps only one of them in memory at a time.
func holds(path string, parts [][]byte) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() != sizeOf(parts) {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	r := bufio.NewReaderSize(file, 64<<10)
	var found []byte
	for _, part := range parts {
		found = slices.Grow(found[:0], len(part))[:len(part)]
		if _, err := io.ReadFull(r, found); err != nil || !bytes.Equal(found, part) {
			return false
		}
	}
	return true
}

func sizeOf(parts [][]byte) (size int64) {
	for _, part := range parts {
		size += int64(len(part))
	}
	return size
}

// bundle holds nothing of where the releases came from: a manifest's paths and registry stay behind.
func (c *compilation) bundle() *bundle.Bundle {
	b := &bundle.Bundle{Main: c.graph.Root.Manifest.Main, Services: c.graph.Root.Manifest.Services}
	position := map[*resolver.Node]int{}
	for i, u := range c.units {
		position[u.Node] = i
		r := bundle.Release{ID: u.ID, Language: u.Manifest.Language}
		for _, edge := range u.Dependencies {
			if !edge.Dev {
				r.Dependencies = append(r.Dependencies, position[edge.To])
			}
		}
		for j, src := range u.sources {
			// Systems differ in how they spell an accent in a file's name.
			r.Files = append(r.Files, bundle.File{Path: norm.NFC.String(u.paths[j]), Data: text.Bytes(src.Text)})
		}
		slices.SortFunc(r.Files, func(a, b bundle.File) int { return strings.Compare(a.Path, b.Path) })
		b.Releases = append(b.Releases, r)
	}
	return b
}

// checkBundle verifies a bundle, and typechecks it like any other code: its checksums show that it is whole, not that
// batak made it.
func checkBundle(ctx context.Context, config Config, path string) (*File, error) {
	data, err := text.ReadBytes(path, path, bundle.MaxSize)
	if err != nil {
		return nil, unreadable(path, err)
	}
	b, err := bundle.Decode(path, data)
	if err != nil {
		return nil, err
	}
	graph := graphOf(b, path)
	c, err := newCompilation(config, graph, graph.Nodes)
	if err != nil {
		return nil, err
	}
	for i, u := range c.units {
		for _, f := range b.Releases[i].Files {
			src, err := text.Decode(filepath.Join(path, string(u.Name)+"@"+u.Version.String(), f.Path), f.Data)
			if err != nil {
				return nil, err
			}
			u.paths, u.sources = append(u.paths, f.Path), append(u.sources, src)
		}
	}
	if err := c.chooseTarget(config); err != nil {
		return nil, err
	}
	if problems := merge(c.checkAll(ctx)); problems.HasErrors() {
		return nil, problems
	}
	return &File{config, b.Services, func() (Program, error) { return c.language.link(graph.Root) }}, nil
}

func graphOf(b *bundle.Bundle, path string) *resolver.Graph {
	graph, origin := &resolver.Graph{}, diag.NewSource(path, "")
	for _, r := range b.Releases {
		n := &resolver.Node{ID: r.ID, Manifest: &manifest.Manifest{Name: r.Name, Version: r.Version, Language: r.Language, Source: origin}}
		for _, position := range r.Dependencies {
			n.Dependencies = append(n.Dependencies, &resolver.Edge{From: n, To: graph.Nodes[position]})
		}
		graph.Root, graph.Nodes = n, append(graph.Nodes, n)
	}
	graph.Root.Manifest.Main = b.Main
	return graph
}
