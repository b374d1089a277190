package registry

import (
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"io"
	"strings"

	"golang.org/x/mod/sumdb/dirhash"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/text"
	"github.com/batak-lang/batak/manifest"
)

// An index lists the SHA-256 of each file of a release, as sha256sum would print them. It is the very text whose hash
// dirhash.Hash1 returns, so a checksum vouches for an index, and the index for each file by itself.
type index string

func indexLine(file string, data []byte) string {
	return fmt.Sprintf("%x  %s\n", sha256.Sum256(data), file)
}

func (x index) checksum() manifest.Checksum {
	sum := sha256.Sum256(text.Bytes(string(x)))
	return manifest.Checksum("h1:" + base64.StdEncoding.EncodeToString(sum[:]))
}

func (x index) vouchesFor(file, content string) bool {
	return strings.Contains("\n"+string(x), "\n"+indexLine(file, text.Bytes(content)))
}

// firstMissingFrom returns the first file that x lists and other does not, or not with the same content.
func (x index) firstMissingFrom(other index) (string, bool) {
	has := map[string]bool{}
	for line := range strings.Lines(string(other)) {
		has[line] = true
	}
	for line := range strings.Lines(string(x)) {
		if !has[line] {
			_, file, ok := strings.Cut(strings.TrimSuffix(line, "\n"), "  ")
			return file, ok
		}
	}
	return "", false
}

func (r *Release) index() index {
	var b strings.Builder
	for _, f := range r.files {
		b.WriteString(indexLine(f.Path, f.Data))
	}
	return index(b.String())
}

func (r *Release) hash() (manifest.Checksum, error) {
	names := make([]string, len(r.files))
	for i, f := range r.files {
		names[i] = f.Path
	}
	sum, err := dirhash.Hash1(names, func(file string) (io.ReadCloser, error) {
		return io.NopCloser(bytes.NewReader(r.data(file))), nil
	})
	if err != nil {
		return "", fmt.Errorf("cannot compute a checksum: %w", err)
	}
	return manifest.Checksum(sum), nil
}

// mismatch reports that the content read for id is not the one wanted. The recorded index tells which file changed.
func mismatch(id manifest.ID, found *Release, want manifest.Checksum, recorded index) *diag.Diagnostic {
	d := problem(codeChecksum, "the content of %s in %s does not match its checksum", id, found.origin).
		Notef("expected %s", want).
		Notef("found    %s", found.checksum)
	if recorded.checksum() == want {
		actual := found.index()
		if file, ok := recorded.firstMissingFrom(actual); ok {
			d.Notef("%s was changed or removed after publication", file)
		} else if file, ok := actual.firstMissingFrom(recorded); ok {
			d.Notef("%s was added after publication", file)
		}
	}
	return d.Helpf("restore the release from version control or a backup; a change belongs in a new version")
}

// parseManifest reads the manifest that is stored for id, which must be its own.
func parseManifest(id manifest.ID, src *diag.Source) (*manifest.Manifest, error) {
	m, err := manifest.Parse(src)
	if err != nil {
		return nil, err
	}
	if m.ID().Compare(id) != 0 {
		return nil, problem(codeDamaged, "%s describes %s, but is stored as %s", src.Name, m.ID(), id).
			Helpf("remove the folder, and add releases only with `batak publish`")
	}
	return m, nil
}
