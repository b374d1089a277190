package registry

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"golang.org/x/text/unicode/norm"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/text"
	"github.com/batak-lang/batak/manifest"
)

// Manifest implements [Source].
func (d *Dir) Manifest(ctx context.Context, id manifest.ID) (*manifest.Manifest, manifest.Checksum, error) {
	src, sum, err := d.readPart(ctx, id, manifest.FileName, "")
	if err != nil {
		return nil, "", err
	}
	m, err := parseManifest(id, src)
	return m, sum, err
}

// Interface implements [Source].
func (d *Dir) Interface(ctx context.Context, id manifest.ID, want manifest.Checksum) (*diag.Source, error) {
	src, _, err := d.readPart(ctx, id, interfaceFile, want)
	return src, err
}

// readPart returns one verified file of a release, and the release's checksum.
func (d *Dir) readPart(ctx context.Context, id manifest.ID, file string, want manifest.Checksum) (*diag.Source, manifest.Checksum, error) {
	folder, err := d.releaseFolder(ctx, id)
	if err != nil {
		return nil, "", err
	}
	if recorded, err := d.readIndex(folder); err == nil {
		sum, path := recorded.checksum(), filepath.Join(folder, file)
		src, err := text.Read(path, d.shown(path), sizeLimit(file))
		if err == nil && (want == "" || want == sum) && recorded.vouchesFor(file, src.Text) {
			return src, sum, nil
		}
	}
	// Something is amiss, and reading everything tells what.
	release, err := d.Fetch(ctx, id, want)
	if err != nil {
		return nil, "", err
	}
	return release.source(file), release.checksum, nil
}

// Fetch implements [Source].
func (d *Dir) Fetch(ctx context.Context, id manifest.ID, want manifest.Checksum) (*Release, error) {
	folder, err := d.existingFolder(ctx, id)
	if err != nil {
		return nil, err
	}
	recorded, err := d.readIndex(folder)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, problem(codeDamaged, "%s in %s has no %s file", id, d.shown(folder), indexFile).
			Helpf("restore the release from version control or a backup")
	} else if err != nil {
		return nil, d.readError(err)
	}
	if want == "" {
		want = recorded.checksum()
	}
	files, err := d.readFiles(ctx, id, folder)
	if err != nil {
		return nil, d.readError(err)
	}
	release, err := assemble(files)
	if err != nil {
		return nil, err
	}
	release.origin = d.shown(folder)
	if release.checksum != want {
		return nil, mismatch(id, release, want, recorded)
	}
	if release.manifest, err = parseManifest(id, release.source(manifest.FileName)); err != nil {
		return nil, err
	}
	return release, nil
}

// existingFolder returns the folder of a release that is there, and is not reached through a link.
func (d *Dir) existingFolder(ctx context.Context, id manifest.ID) (string, error) {
	folder, err := d.releaseFolder(ctx, id)
	if err != nil {
		return "", err
	}
	for _, path := range []string{filepath.Dir(folder), folder} {
		info, err := os.Lstat(path)
		switch {
		case errors.Is(err, fs.ErrNotExist):
			return "", problem(codeMissing, "%s is not in the registry %s", id, d.name)
		case err != nil:
			return "", d.readError(err)
		case !info.IsDir():
			return "", notPlain(id, d.shown(path))
		}
	}
	return folder, nil
}

func (d *Dir) readIndex(folder string) (index, error) {
	path := filepath.Join(folder, indexFile)
	src, err := text.Read(path, d.shown(path), maxBytes)
	if err != nil {
		return "", err
	}
	return index(src.Text), nil
}

// readFiles returns the files in a release's folder, in normal form.
func (d *Dir) readFiles(ctx context.Context, id manifest.ID, folder string) ([]File, error) {
	var files []File
	spent := budget{id: id}
	err := filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || path == folder {
			return err
		}
		file := norm.NFC.String(filepath.ToSlash(path[len(folder)+1:]))
		switch stray := Stray(entry.Name()); {
		case stray && entry.IsDir():
			return filepath.SkipDir
		case stray || entry.IsDir() || file == indexFile:
			return ctx.Err()
		case !entry.Type().IsRegular():
			return notPlain(id, d.shown(path))
		}
		data, err := text.ReadBytes(path, d.shown(path), sizeLimit(file))
		if err != nil {
			return err
		}
		// What is not text any more is hashed as it is, so that it is reported as the alteration that it is.
		if normal, err := normalise(File{file, data}); err == nil {
			data = normal
		}
		files = append(files, File{file, data})
		return spent.add(int64(len(data)))
	})
	return files, err
}

func notPlain(id manifest.ID, path string) error {
	return problem(codeFile, "%s is a link or a special file, but %s may hold only plain files and folders", path, id).
		Helpf("restore the release from version control or a backup")
}
