package registry

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"errors"
	"io"

	"github.com/batak-lang/batak/internal/sys/text"
	"github.com/batak-lang/batak/manifest"
)

// pack returns the files below src/ and lib/ as a compressed tar archive, without times or owners.
func pack(release *Release) ([]byte, error) {
	var archive bytes.Buffer
	compressed := gzip.NewWriter(&archive)
	w := tar.NewWriter(compressed)
	for _, f := range release.files {
		if f.Path == manifest.FileName || f.Path == interfaceFile {
			continue
		}
		if err := w.WriteHeader(&tar.Header{Name: f.Path, Mode: 0o644, Size: int64(len(f.Data))}); err != nil {
			return nil, err
		}
		if _, err := w.Write(f.Data); err != nil {
			return nil, err
		}
	}
	err := errors.Join(w.Close(), compressed.Close())
	return archive.Bytes(), err
}

// unpack reads an archive into memory, holding it to the limits of a release as it goes.
func unpack(id manifest.ID, archive []byte) (files []File, err error) {
	plain, err := gzip.NewReader(bytes.NewReader(archive))
	if err != nil {
		return nil, err
	}
	const headerRoom = maxFiles * 4096
	r, spent := tar.NewReader(io.LimitReader(plain, maxBytes+headerRoom)), budget{id: id}
	for {
		header, err := r.Next()
		if errors.Is(err, io.EOF) {
			return files, nil
		} else if err != nil {
			return nil, err
		}
		if header.Typeflag != tar.TypeReg {
			return nil, notPlain(id, header.Name)
		}
		if err := checkPath(id, header.Name); err != nil {
			return nil, err
		}
		if err := text.CheckSize(header.Name, header.Size, sizeLimit(header.Name)); err != nil {
			return nil, err
		}
		if err := spent.add(header.Size); err != nil {
			return nil, err
		}
		data, err := io.ReadAll(r)
		if err != nil {
			return nil, err
		}
		files = append(files, File{header.Name, data})
	}
}
