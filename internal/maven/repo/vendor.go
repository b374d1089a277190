package repo

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"path/filepath"

	"golang.org/x/sync/errgroup"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/sys/atomicfile"
)

// Locked is a jar as a lock holds it.
type Locked struct {
	artifact.Coordinates
	SHA256 string
}

// Vendor copies jars into a folder in Maven's layout, with every POM that the client has read. If the graph was
// collected through this client, the folder alone gives the same graph again. Each file enters whole, one that is
// already right is left alone, and none is removed.
func (c *Client) Vendor(ctx context.Context, dir string, jars []Locked) error {
	into := location{folder: dir}
	for file, data := range c.poms.all() {
		if err := copyTo(into, file, data); err != nil {
			return err
		}
	}
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(parallelDownloads)
	for _, locked := range jars {
		group.Go(func() error {
			archive, err := c.Jar(ctx, locked.Coordinates, locked.SHA256)
			if err != nil {
				return err
			}
			data, err := archive.Bytes()
			if err != nil {
				return err
			}
			return copyTo(into, locked.Coordinates, data)
		})
	}
	return group.Wait()
}

func copyTo(l location, file artifact.Coordinates, data []byte) error {
	if err := file.Validate(); err != nil {
		return err
	}
	path := l.at(file.Path())
	if old, err := readFile(path, jar.MaxSize); err == nil && bytes.Equal(old, data) {
		return nil
	}
	err := os.MkdirAll(filepath.Dir(path), 0o777)
	if err == nil {
		err = atomicfile.WriteDerived(path, data)
	}
	if err != nil {
		return fmt.Errorf("cannot copy %s: %w", file, err)
	}
	return nil
}
