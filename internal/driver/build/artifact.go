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
	"sync"

	"github.com/batak-lang/batak/internal/driver/bundle"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/sys/atomicfile"
)

const targetFolder = "target"

// An Artifact is a bundle or a jar that has been written.
type Artifact struct {
	Path     string `json:"path"`
	Size     int64  `json:"size"`
	Releases int    `json:"releases"`
}

// Write is Check, and also writes the project and its dependencies to target/NAME.bundle, or for the JVM,
// to target/NAME.jar.
func Write(ctx context.Context, p *project.Project) (Artifact, error) {
	graph, err := p.Resolve(ctx)
	if err != nil {
		return Artifact{}, err
	}
	c, err := prepare(ctx, p, graph, false)
	if err != nil {
		return Artifact{}, err
	}
	c.saving = new(sync.WaitGroup)
	defer c.saving.Wait()
	if err := c.check(ctx, nil); err != nil {
		return Artifact{}, err
	}
	path, parts, err := c.pack(ctx, filepath.Join(p.Folder.Name, targetFolder, string(p.Manifest.Name)))
	if err != nil {
		return Artifact{}, err
	}
	if err := p.Config.Denied(); err != nil {
		return Artifact{}, err
	}
	if err := writeIfChanged(p.Config.Dir.Path(path), parts); err != nil {
		return Artifact{}, err
	}
	return Artifact{path, sizeOf(parts), len(c.units) + len(c.libraries.Libraries)}, p.SaveLock(c.graph.Lock())
}

// pack returns the artifact's path, which is stem with an extension, and its content.
func (c *Checked) pack(ctx context.Context, stem string) (path string, parts [][]byte, err error) {
	if jvm, ok := c.target.(*target.JVM); ok {
		packed, err := c.packJar(ctx, jvm)
		return stem + jar.Extension, [][]byte{packed}, err
	}
	if c.graph.Root.Manifest.Main != "" { // a library needs no start, but one that is named must be there
		if _, err := c.start(); err != nil {
			return "", nil, err
		}
	}
	if err := c.bundlable(); err != nil {
		return "", nil, err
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
	if len(parts) == 1 { // a jar, which is not worth a copy
		return atomicfile.WriteDerived(path, parts[0])
	}
	return atomicfile.WriteDerived(path, bytes.Join(parts, nil))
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
