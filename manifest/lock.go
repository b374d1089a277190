package manifest

import (
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/atomicfile"
	"github.com/batak-lang/batak/internal/sys/text"
)

const (
	maxLockSize    = 64 << 20 // leaves room for the largest build allowed
	usualEntrySize = 200
)

// A Checksum identifies the content of a release: "h1:" and a SHA-256 in base64, as for Go modules.
type Checksum string

// A Lock is the content of a batak.lock: the releases that a project depends on.
type Lock struct {
	Packages  []Locked
	Artifacts LockedArtifacts
	Source    *diag.Source // nil unless the lock was parsed
}

// Locked is one release in a lock.
type Locked struct {
	ID
	Checksum     Checksum // empty for a path dependency
	Dependencies []ID

	VersionSpan, ChecksumSpan diag.Span
}

// LoadLock reads the lock in dir. If there is none, it returns nil and no error.
func LoadLock(dir string) (*Lock, error) { return Folder{dir, dir}.LoadLock() }

// LoadLock reads the lock in the folder, as the function [LoadLock] does.
func (f Folder) LoadLock() (*Lock, error) {
	src, err := text.Read(filepath.Join(f.Path, LockName), filepath.Join(f.Name, LockName), maxLockSize)
	if isAbsent(err) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	return ParseLock(src)
}

// ParseLock reads a lock. The error is a diag.List.
func ParseLock(src *diag.Source) (*Lock, error) {
	r := &reader{src: src}
	lock := &Lock{Source: src}
	if doc, ok := r.document(lockFormat); ok && r.keys(doc, "format", "package", "maven", "root", "artifact", "warning") {
		r.require(doc, "format", fmt.Sprint(lockFormat))
		lock.Packages = r.lockedPackages(doc.get("package"))
		lock.Artifacts = r.lockedArtifacts(doc)
	}
	// The tool writes this file, so the cure is never to edit it.
	for _, d := range r.errors {
		switch d.Code {
		case codeNewerFormat:
		case codeConflict:
			d.DropNotes().Helpf("take either side, as with `git checkout --ours %s`, or delete the file; then run `batak lock`", src.Name)
		default:
			d.DropNotes().Helpf("restore %s from version control or delete it, then run `batak lock`", LockName)
		}
	}
	if err := r.err(); err != nil {
		return nil, err
	}
	return lock, nil
}

func (r *reader) lockedPackages(list value) []Locked {
	var packages []Locked
	seen := map[ID]bool{}
	for _, table := range r.list(list) {
		before := len(r.errors)
		if !r.table(table) || !r.keys(table, "name", "version", "checksum", "dependencies") {
			continue
		}
		r.require(table, "name", `"Base"`)
		r.require(table, "version", `"1.0.0"`)
		version, checksum := table.get("version"), table.get("checksum")
		p := Locked{
			ID:          ID{parsed(r, table.get("name"), ParseName), parsed(r, version, ParseVersion)},
			Checksum:    parsed(r, checksum, parseChecksum),
			VersionSpan: version.value, ChecksumSpan: checksum.value,
		}
		p.Dependencies = parsedList(r, table.get("dependencies"), parseID)
		major := ID{Name(p.Name.Key()), Version{Major: p.Version.Major}}
		if seen[major] && len(r.errors) == before {
			r.errorf(codeDuplicate, version.value, "major %d of %s is locked twice", p.Version.Major, p.Name)
		}
		seen[major] = true
		packages = append(packages, p)
	}
	return packages
}

func parseID(s string) (id ID, err error) {
	name, version, _ := strings.Cut(s, " ")
	if id.Name, err = ParseName(name); err == nil {
		id.Version, err = ParseVersion(version)
	}
	return id, err
}

func parseChecksum(s string) (Checksum, error) {
	encoded, ok := strings.CutPrefix(s, "h1:")
	if sum, err := base64.StdEncoding.DecodeString(encoded); !ok || err != nil || len(sum) != sha256.Size {
		return "", problem(codeValue, "%q is not a checksum: expected \"h1:\" and a SHA-256 in base64", s)
	}
	return Checksum(s), nil
}

// Encode returns the text of the lock. It depends on the content alone, and not on the order of the packages.
func (l *Lock) Encode() []byte {
	format := lockFormat
	if l.Artifacts.isZero() {
		format = 1 // every batak reads it
	}
	b := fmt.Appendf(nil, "# Written by batak. Commit this file, and do not edit it.\nformat = %d\n", format)
	b = slices.Grow(b, len(l.Packages)*usualEntrySize)
	for _, p := range l.sorted() {
		b = appendPair(append(b, "\n[[package]]\n"...), "name", string(p.Name))
		b = appendPair(b, "version", p.Version.String())
		if p.Checksum != "" {
			b = appendPair(b, "checksum", string(p.Checksum))
		}
		b = appendList(b, "dependencies", p.sortedDependencies(), ID.String)
	}
	return l.Artifacts.appendTo(b)
}

// appendList gives each element a line of its own, so that a change to one is a change to one line.
func appendList[T any](b []byte, key string, list []T, text func(T) string) []byte {
	b = append(append(b, key...), " = ["...)
	for _, element := range list {
		b = append(appendQuoted(append(b, "\n    "...), text(element)), ',')
	}
	if len(list) > 0 {
		b = append(b, '\n')
	}
	return append(b, "]\n"...)
}

func appendPair(b []byte, key, value string) []byte {
	return append(appendQuoted(append(append(b, key...), " = "...), value), '\n')
}

func (l *Lock) sorted() []*Locked {
	packages := make([]*Locked, len(l.Packages))
	for i := range packages {
		packages[i] = &l.Packages[i]
	}
	slices.SortFunc(packages, func(a, b *Locked) int { return a.Compare(b.ID) })
	return packages
}

func (p *Locked) sortedDependencies() []ID {
	if slices.IsSortedFunc(p.Dependencies, ID.Compare) {
		return p.Dependencies
	}
	return slices.SortedFunc(slices.Values(p.Dependencies), ID.Compare)
}

// Equal reports whether two locks have the same content, however their files are laid out. Nil equals only nil.
func (l *Lock) Equal(other *Lock) bool {
	if l == nil || other == nil {
		return l == other
	}
	return slices.EqualFunc(l.sorted(), other.sorted(), func(a, b *Locked) bool {
		return a.ID == b.ID && a.Checksum == b.Checksum && slices.Equal(a.sortedDependencies(), b.sortedDependencies())
	}) && bytes.Equal(l.Artifacts.appendTo(nil), other.Artifacts.appendTo(nil))
}

// Save writes the lock into dir, whole or not at all.
func (l *Lock) Save(dir string) error {
	return atomicfile.Write(filepath.Join(dir, LockName), l.Encode())
}
