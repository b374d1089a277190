// Package bundle writes and reads a program with all its dependencies as one file.
//
// A bundle is three lines and then the files, end to end: the format's name and version, the checksum of the index,
// and the index, which is JSON and holds each file's size and checksum. So every byte is vouched for, and nothing is
// compressed: the size on disk is the size in memory, and the bytes depend on no library's version.
//
// The package knows no language and touches no disk. Writing and reading apply the same rules (rules.go), so what one
// gives, the other accepts.
package bundle

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
)

const (
	// Extension ends the name of a bundle.
	Extension = ".bundle"
	// Magic starts a bundle of any format.
	Magic = "batak-bundle "
	// MaxSize is the limit on a whole bundle, in bytes.
	MaxSize = 1 << 30

	format = 1
)

// A Bundle is the releases of one program.
type Bundle struct {
	Main     string            // where the program starts, as its manifest says; may be empty
	Services manifest.Services // the program's service path, as its manifest says
	Releases []Release         // each after all that it depends on; the last is the program's own
}

// A Release is one package of a bundle.
type Release struct {
	manifest.ID
	Language     manifest.Language
	Dependencies []int  // positions in Releases
	Files        []File // sorted by path
}

// A File is a source file.
type File struct {
	Path string // with slashes, starting "src/"
	Data []byte
}

type index struct {
	Main     string         `json:"main,omitempty"`
	Services servicesEntry  `json:"services,omitzero"`
	Releases []releaseEntry `json:"releases"`
}

type servicesEntry struct {
	Import  []string `json:"import,omitempty"`
	Dynamic string   `json:"dynamic,omitempty"`
	Export  []string `json:"export,omitempty"`
}

type releaseEntry struct {
	Name         manifest.Name     `json:"name"`
	Version      string            `json:"version"`
	Language     manifest.Language `json:"language"`
	Dependencies []int             `json:"dependencies,omitempty"`
	Files        []fileEntry       `json:"files,omitempty"`
}

type fileEntry struct {
	Path     string `json:"path"`
	Size     int64  `json:"size"`
	Checksum string `json:"checksum"`
}

func checksum(data []byte) string {
	sum := sha256.Sum256(data)
	return "sha256:" + hex.EncodeToString(sum[:])
}

// Encode returns the bytes of the bundle, which messages call name, in parts that share memory with its files.
func (b *Bundle) Encode(name string) ([][]byte, error) {
	x, parts := index{Main: b.Main, Services: servicesEntry(b.Services)}, [][]byte{nil}
	size := 0
	for _, r := range b.Releases {
		entry := releaseEntry{Name: r.Name, Version: r.Version.String(), Language: r.Language, Dependencies: r.Dependencies}
		for _, f := range r.Files {
			entry.Files = append(entry.Files, fileEntry{f.Path, int64(len(f.Data)), checksum(f.Data)})
			parts, size = append(parts, f.Data), size+len(f.Data)
		}
		x.Releases = append(x.Releases, entry)
	}
	line, err := json.Marshal(x)
	if err == nil {
		parts[0] = fmt.Appendf(nil, "%s%d\n%s\n%s\n", Magic, format, checksum(line), line)
		err = withinLimits(len(line), len(parts[0])+size)
	}
	if err == nil {
		_, err = x.validate()
	}
	if err != nil {
		return nil, problem(codeInvalid, "cannot make %s: %v", name, err)
	}
	return parts, nil
}

// Decode reads and verifies a bundle, which messages call name. The result shares memory with data.
func Decode(name string, data []byte) (*Bundle, error) {
	line, content, err := openIndex(name, data)
	if err != nil {
		return nil, err
	}
	var x index
	var ids []manifest.ID
	if err = withinLimits(len(line), len(data)); err == nil {
		err = json.Unmarshal(line, &x)
	}
	if err == nil {
		ids, err = x.validate()
	}
	if err != nil {
		return nil, problem(codeInvalid, "%s is not a valid bundle: %v", name, err).Helpf("make it again with `batak build`")
	}
	b := &Bundle{Main: x.Main, Services: manifest.Services(x.Services)}
	for i, entry := range x.Releases {
		r := Release{ID: ids[i], Language: entry.Language, Dependencies: entry.Dependencies}
		for _, f := range entry.Files {
			if f.Size > int64(len(content)) {
				return nil, damaged(name, fmt.Sprintf("it ends in the middle of %s of %s", f.Path, r.ID))
			}
			if found := checksum(content[:f.Size]); found != f.Checksum {
				return nil, damaged(name, fmt.Sprintf("%s of %s does not match its checksum", f.Path, r.ID), "recorded "+f.Checksum, "found    "+found)
			}
			r.Files, content = append(r.Files, File{f.Path, content[:f.Size:f.Size]}), content[f.Size:]
		}
		b.Releases = append(b.Releases, r)
	}
	if len(content) > 0 {
		return nil, damaged(name, "it goes on after its last file")
	}
	return b, nil
}

// openIndex checks the three lines at the start, and returns the third and what follows it.
func openIndex(name string, data []byte) (line, content []byte, err error) {
	rest, ok := bytes.CutPrefix(data, []byte(Magic))
	if !ok {
		return nil, nil, problem(codeInvalid, "%s is not a batak bundle", name).Helpf("`batak build` makes one, in the folder target")
	}
	lines := bytes.SplitN(rest, []byte("\n"), 4)
	switch version, err := strconv.Atoi(string(lines[0])); {
	case err == nil && version > format:
		return nil, nil, problem(codeFormat, "%s is in format %d, but this version of batak reads format %d", name, version, format).
			Helpf("use a newer batak, or make the bundle again with this one")
	case bytes.HasSuffix(lines[0], []byte("\r")):
		return nil, nil, damaged(name, "its line ends have been changed to CRLF", "a bundle must be copied as binary: for git, put `*.bundle binary` in .gitattributes")
	case len(lines) < 4:
		return nil, nil, damaged(name, "it ends in the middle of its index")
	case string(lines[0]) != strconv.Itoa(format):
		return nil, nil, damaged(name, "its first line names no format")
	case string(lines[1]) != checksum(lines[2]):
		return nil, nil, damaged(name, "its index does not match its checksum")
	}
	return lines[2], lines[3], nil
}

func damaged(name, how string, notes ...string) *diag.Diagnostic {
	d := problem(codeDamaged, "%s is damaged: %s", name, how)
	d.Notes = notes
	return d.Helpf("get a fresh copy, or make it again with `batak build`")
}

// Named reports whether a path is that of a bundle, going by its name.
func Named(file string) bool { return strings.EqualFold(filepath.Ext(file), Extension) }
