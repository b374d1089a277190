package repo

import (
	"context"
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"crypto/sha512"
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"net/http"
	"strings"

	"github.com/batak-lang/batak/internal/java/artifact"
)

// maxChecksum leaves room for the page that some servers send in place of a 404.
const maxChecksum = 1 << 20

// verify holds a download to the first checksum that its server has. That guards against damage only, since it comes
// from the same hands as the file; the lock's SHA-256 guards against a change. So the commonest kind comes first.
func (n *network) verify(ctx context.Context, d download, data []byte, header http.Header) error {
	for _, kind := range []struct {
		name string
		hash func() hash.Hash
	}{{"sha1", sha1.New}, {"sha256", sha256.New}, {"sha512", sha512.New}, {"md5", md5.New}} {
		sum := kind.hash()
		want := digestIn(header.Get("X-Checksum-"+kind.name), sum.Size())
		if want == "" {
			stated, _, err := n.get(ctx, download{from: d.from, path: d.path + "." + kind.name, limit: maxChecksum})
			// An object store refuses access to a file that it does not have.
			if err != nil && !errors.Is(err, artifact.ErrNotFound) && !errors.Is(err, errRefused) {
				return fmt.Errorf("its %s checksum: %w", kind.name, err)
			}
			if want = digestIn(string(stated), sum.Size()); want == "" {
				continue
			}
		}
		sum.Write(data)
		if got := hex.EncodeToString(sum.Sum(nil)); got != want {
			return fmt.Errorf("its %s checksum is %s, but the repository states %s; try again, or tell those who keep the repository", kind.name, got, want)
		}
		return nil
	}
	return nil
}

// digestIn finds a digest of so many bytes in a checksum file, which may name the file before or after it.
func digestIn(text string, size int) string {
	for word := range strings.FieldsSeq(strings.ToLower(text)) {
		if digest, err := hex.DecodeString(word); err == nil && len(digest) == size {
			return word
		}
	}
	return ""
}
