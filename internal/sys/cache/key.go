package cache

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"hash"
	"io"
	"os"

	"github.com/batak-lang/batak/internal/sys/text"
)

// A Key is a hash of all that a result depends on.
type Key [sha256.Size]byte

// A Hasher makes a Key from a sequence of fields.
type Hasher struct{ sum hash.Hash }

// NewHasher returns a Hasher that has been given fields.
func NewHasher(fields ...string) Hasher {
	h := Hasher{sha256.New()}
	h.Add(fields...)
	return h
}

// Add appends fields. Each goes in with its length, so that no two sequences read alike.
func (h Hasher) Add(fields ...string) {
	for _, field := range fields {
		h.sum.Write(binary.AppendUvarint(nil, uint64(len(field))))
		h.sum.Write(text.Bytes(field))
	}
}

// Key returns the hash of the fields so far.
func (h Hasher) Key() Key { return Key(h.sum.Sum(nil)) }

// Executable identifies the exact build of the running program. Two development builds share a version number, so
// it goes by the Go build ID, or where the linker was told to leave that out, by a hash of the whole file.
func Executable() (string, error) {
	file, err := os.Open("/proc/self/exe") // unlike a path, this survives an upgrade during the run
	if err != nil {
		var path string
		if path, err = os.Executable(); err == nil {
			file, err = os.Open(path)
		}
	}
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	return identify(file)
}

func identify(executable io.Reader) (string, error) {
	head := make([]byte, 32<<10)
	n, err := io.ReadFull(executable, head)
	if err != nil && err != io.ErrUnexpectedEOF {
		return "", err
	}
	if id, ok := buildID(head[:n]); ok {
		return id, nil
	}
	sum := sha256.New()
	sum.Write(head[:n])
	_, err = io.Copy(sum, executable)
	return string(sum.Sum(nil)), err
}

// buildID finds the ID in an ELF note, or at the start of the code in other formats. Only one in the go command's own
// form is trusted: four hashes, of which the last is that of the executable's content.
func buildID(head []byte) (string, bool) {
	const hashes, hashLength = 4, 20
	const length = hashes*(hashLength+1) - 1
	for _, mark := range []string{"\x04\x00\x00\x00Go\x00\x00", "\xff Go build ID: \""} {
		_, rest, _ := bytes.Cut(head, []byte(mark))
		if len(rest) >= length && bytes.Count(rest[:length], []byte("/")) == hashes-1 && rest[length-hashLength-1] == '/' {
			return string(rest[:length]), true
		}
	}
	return "", false
}
