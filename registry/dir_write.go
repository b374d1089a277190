package registry

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/batak-lang/batak/internal/sys/atomicfile"
)

// parallelWrites hides the time that each file takes to reach the disk, or each request the server.
const parallelWrites = 16

// Publish implements [Publisher]. It skips the compatibility gate, so a release that breaks its major gets in, and
// stays for ever. The command `batak publish` has the gate.
func (d *Dir) Publish(ctx context.Context, release *Release) error {
	return d.PublishIf(ctx, release, func() error { return nil })
}

// PublishIf is Publish, unless admit returns an error. No other release is added between the call of admit and the
// arrival of this one. Admit may read the registry, but not publish to it.
func (d *Dir) PublishIf(ctx context.Context, release *Release, admit func() error) error {
	if err := CheckPublish(ctx, d, release); err != nil {
		return err
	}
	unlock, err := d.lock(ctx)
	if err != nil {
		return d.writeError(err)
	}
	defer unlock()
	d.sweep()
	if err := CheckPublish(ctx, d, release); err != nil { // a rival may have gone first
		return err
	}
	if err := admit(); err != nil {
		return err
	}
	return d.place(ctx, release)
}

// place writes a release to a hidden folder, and then renames it. A rename onto a folder with content fails, so
// nothing is overwritten even on a file system whose locks do not reach every publisher.
func (d *Dir) place(ctx context.Context, release *Release) error {
	target, err := d.releaseFolder(ctx, release.manifest.ID())
	if err != nil {
		return err
	}
	if err := d.create(); err != nil {
		return d.writeError(err)
	}
	stagedPackage := atomicfile.TempName(d.root)
	defer func() { _ = os.RemoveAll(stagedPackage) }()
	staged := filepath.Join(stagedPackage, filepath.Base(target))
	if err := writeRelease(ctx, staged, release); err != nil {
		return d.writeError(err)
	}
	// A first release arrives together with its package's folder, which settles the spelling of the name in that step.
	if os.Rename(stagedPackage, filepath.Dir(target)) == nil {
		return nil
	}
	if err := CheckPublish(ctx, d, release); err != nil {
		return err
	}
	if info, err := os.Lstat(filepath.Dir(target)); err == nil && !info.IsDir() {
		return notPlain(release.manifest.ID(), filepath.Dir(target))
	}
	if err := os.Rename(staged, target); err != nil {
		if lost := CheckPublish(ctx, d, release); lost != nil {
			return lost
		}
		return d.writeError(err)
	}
	return nil
}

// create makes the registry, unless it exists.
func (d *Dir) create() error {
	if err := os.MkdirAll(d.root, 0o777); err != nil {
		return err
	}
	marked, err := d.readMarker()
	if err != nil {
		return err
	}
	if !marked {
		err := atomicfile.Write(filepath.Join(d.root, markerFile), fmt.Appendf(nil, "format = %d\n", format))
		if marked, _ := d.readMarker(); err != nil && !marked { // a rival's marker is as good
			return err
		}
	}
	return os.MkdirAll(filepath.Join(d.root, packagesFolder), 0o777)
}

func writeRelease(ctx context.Context, folder string, release *Release) error {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(parallelWrites)
	for _, f := range append(slices.Clip(release.files), File{indexFile, []byte(release.index())}) {
		group.Go(func() error {
			if err := ctx.Err(); err != nil {
				return err
			}
			// A fetched release has the names that its registry gave it.
			name, err := filepath.Localize(f.Path)
			if err != nil {
				return fmt.Errorf("%q: %w", f.Path, err)
			}
			path := filepath.Join(folder, name)
			if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
				return err
			}
			return atomicfile.Create(path, f.Data)
		})
	}
	return group.Wait()
}

func (d *Dir) writeError(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("cannot write to the registry %s: %w", d.name, err)
}
