package registry

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/batak-lang/batak/internal/sys/atomicfile"
	"github.com/batak-lang/batak/internal/sys/text"
	"github.com/batak-lang/batak/manifest"
)

// Yank implements [Publisher]. A release that is yanked already keeps its reason.
func (d *Dir) Yank(ctx context.Context, id manifest.ID, yanked bool) error {
	mark, err := d.markOf(ctx, id)
	if err != nil {
		return err
	}
	if !yanked {
		if err := os.Remove(mark); !errors.Is(err, fs.ErrNotExist) {
			return d.writeError(err)
		}
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(mark), 0o777); err != nil {
		return d.writeError(err)
	}
	// The mark is empty, so it cannot be half written.
	if err := atomicfile.Create(mark, nil); !errors.Is(err, fs.ErrExist) {
		return d.writeError(err)
	}
	return nil
}

// YankBecause yanks a release, and keeps the reason in place of any that it had: one line, of at most 500 characters.
func (d *Dir) YankBecause(ctx context.Context, id manifest.ID, reason string) error {
	reason, err := checkReason(reason)
	if err != nil {
		return err
	}
	mark, err := d.markOf(ctx, id)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(mark), 0o777); err != nil {
		return d.writeError(err)
	}
	// A rename replaces a link, where a write would follow it out of the registry.
	staged := atomicfile.TempName(filepath.Dir(mark))
	defer func() { _ = os.Remove(staged) }()
	if err := atomicfile.Create(staged, []byte(reason+"\n")); err != nil {
		return d.writeError(err)
	}
	return d.writeError(os.Rename(staged, mark))
}

// YankReason returns why a release was yanked. It is empty if no reason was given, or the release is not yanked.
func (d *Dir) YankReason(ctx context.Context, id manifest.ID) (string, error) {
	mark, err := d.markOf(ctx, id)
	if err != nil {
		return "", err
	}
	// A link would put some other file's text into a message.
	if info, err := os.Lstat(mark); errors.Is(err, fs.ErrNotExist) || err == nil && !info.Mode().IsRegular() {
		return "", nil
	}
	data, err := text.ReadBytes(mark, d.shown(mark), text.MaxManifest)
	if err != nil {
		return "", d.readError(err)
	}
	return storedReason(string(data)), nil
}

// markOf returns the file whose presence says that a release is yanked, and whose text says why.
func (d *Dir) markOf(ctx context.Context, id manifest.ID) (string, error) {
	folder, err := d.existingFolder(ctx, id)
	if err != nil {
		return "", err
	}
	marks := filepath.Join(filepath.Dir(folder), yankedFolder)
	if info, err := os.Lstat(marks); err == nil && !info.IsDir() {
		return "", notPlain(id, d.shown(marks))
	}
	return filepath.Join(marks, filepath.Base(folder)), nil
}
