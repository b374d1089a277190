// Package merge makes the files of one jar out of those of a class path, so that a program finds in the one what it
// would have found in the many.
//
// A jar has one file of each name. Most files are read from the first jar that has them, so the first wins here too.
// Those that libraries gather from every jar are joined, each kind in its own way (kinds.go). What each manifest said
// of its jar is said again of each package (manifest.go). What cannot be kept gets a warning (report.go).
package merge

import (
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/jar"
)

// A Part is one place on a class path.
type Part struct {
	Label string
	Files []jar.Entry
}

// A held is a file with the place of its part.
type held struct {
	jar.Entry
	part int
}

// A union is the files of the parts so far.
type union struct {
	parts     []Part
	names     []string          // in the order met
	namesakes map[string][]held // each with other content than those before it
	manifest  manifest
}

// Jar merges parts that are in the order of the class path. The main section of the manifest is the first part's.
func Jar(parts ...Part) ([]jar.Entry, diag.List, error) {
	u := union{parts: parts, namesakes: map[string][]held{}}
	var warnings diag.List
	for i, part := range parts {
		if err := u.add(i); err != nil {
			return nil, nil, fmt.Errorf("cannot read %s: %w", part.Label, err)
		}
		if needsSignature(part.Files) {
			warnings = append(warnings, signatureLost(part))
		}
	}
	files, lost := u.settle()
	return append(files, u.manifest.entry()), append(warnings, u.report(lost)...), nil
}

func (u *union) add(part int) error {
	files := u.parts[part].Files
	own, err := readManifest(files)
	if err != nil {
		return err
	}
	if part == 0 {
		u.manifest.main = own.main
	}
	for _, f := range files {
		java, name := jar.Versioned(f.Name)
		versioned := java > 0
		// Under this jar's manifest, a versioned file would come to life, or come before one that hid it.
		if jar.Describes(name) || versioned && (!own.isMultiRelease() || u.heldBefore(name, part)) {
			continue
		}
		if versioned {
			u.manifest.main.Set(multiRelease, "true")
		}
		if strings.HasSuffix(name, ".class") {
			u.manifest.describePackageOf(name, own)
		}
		u.hold(held{f, part})
	}
	return nil
}

func (u *union) hold(f held) {
	earlier := u.namesakes[f.Name]
	if earlier == nil {
		u.names = append(u.names, f.Name)
	}
	if !slices.ContainsFunc(earlier, func(e held) bool { return e.SameContent(f.Entry) }) {
		u.namesakes[f.Name] = append(earlier, f)
	}
}

func (u *union) heldBefore(name string, part int) bool {
	earlier := u.namesakes[name]
	return earlier != nil && earlier[0].part < part
}

// settle returns one file for each name, and the names of which a file that matters is left out.
func (u *union) settle() (files []jar.Entry, lost []string) {
	for _, name := range u.names {
		file, whole := one(u.namesakes[name])
		if files = append(files, file); !whole {
			lost = append(lost, name)
		}
	}
	return files, lost
}

// one makes a file of namesakes. If they are of no known kind, or not well formed for theirs, it is the first.
func one(namesakes []held) (file jar.Entry, whole bool) {
	first := namesakes[0].Entry
	if len(namesakes) == 1 {
		return first, true
	}
	join := joinerOf(first.Name)
	if join == nil {
		return first, isInert(first.Name)
	}
	contents := make([][]byte, len(namesakes))
	for i, f := range namesakes {
		var err error
		if contents[i], err = f.Unpack(); err != nil {
			return first, false
		}
	}
	joined, ok := join(contents)
	if !ok {
		return first, false
	}
	return jar.Pack(jar.File{Name: first.Name, Data: joined}), true
}
