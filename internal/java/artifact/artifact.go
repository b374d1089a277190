// Package artifact names what Maven repositories hold, and orders its versions as Maven does.
//
// The types grow by one part each: a Name is a group and an ID, a Key is one of the name's files, Coordinates are that
// file in one version, and a Dependency is a request for it. All but the last can be keys of a map, if a plain jar has
// one spelling: its Extension is "jar", never empty.
//
// Coordinates come from strangers' POMs and become paths and URLs, so whoever makes a path calls Validate first.
package artifact

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
)

// ErrNotFound is wrapped by the error of a source that does not have what it was asked for.
var ErrNotFound = errors.New("not found")

// The extensions that mean something to a build.
const (
	Jar = "jar"
	POM = "pom"
)

// A Name is an artifact in all of its versions.
type Name struct{ Group, ID string }

// ParseName reads GROUP:ARTIFACT.
func ParseName(text string) (Name, error) {
	name, err := splitName(text)
	if err != nil {
		return Name{}, err
	}
	return name, name.Validate()
}

// ParseExclusion reads GROUP:ARTIFACT, where either part may be *.
func ParseExclusion(text string) (Name, error) {
	name, err := splitName(text)
	if err == nil && name.Group != "*" {
		err = validGroup(name.Group)
	}
	if err == nil && name.ID != "*" {
		err = validPart("artifact ID", name.ID)
	}
	return name, err
}

func splitName(text string) (Name, error) {
	if strings.Count(text, ":") != 1 {
		return Name{}, fmt.Errorf("%q is not the name of an artifact; write GROUP:ARTIFACT", text)
	}
	group, id, _ := strings.Cut(text, ":")
	return Name{group, id}, nil
}

func (n Name) String() string { return n.Group + ":" + n.ID }

// Compare orders names by group, then by ID.
func (n Name) Compare(other Name) int {
	return cmp.Or(cmp.Compare(n.Group, other.Group), cmp.Compare(n.ID, other.ID))
}

// Matches reports whether the exclusion n, either part of which may be *, covers a name.
func (n Name) Matches(name Name) bool {
	return (n.Group == "*" || n.Group == name.Group) && (n.ID == "*" || n.ID == name.ID)
}

// Dir is the folder of the name's versions in a repository, with slashes. The name must be valid.
func (n Name) Dir() string { return strings.ReplaceAll(n.Group, ".", "/") + "/" + n.ID }

// Jar is the key of the name's plain jar.
func (n Name) Jar() Key { return Key{Name: n, Extension: Jar} }

// A Key is one file of an artifact, in all of its versions. Maven puts one version of each key on a class path.
type Key struct {
	Name
	Classifier string
	Extension  string
}

// ParseKey reads what Key.String writes.
func ParseKey(text string) (Key, error) {
	parts := strings.Split(text, ":")
	if len(parts) < 2 || len(parts) > 4 {
		return Key{}, fmt.Errorf("%q is not an artifact; write GROUP:ARTIFACT[:EXTENSION[:CLASSIFIER]]", text)
	}
	key := Name{parts[0], parts[1]}.Jar()
	if len(parts) > 2 {
		key.Extension = cmp.Or(parts[2], Jar)
	}
	if len(parts) > 3 {
		key.Classifier = parts[3]
	}
	return key, key.Validate()
}

// String is GROUP:ARTIFACT for a plain jar, and else GROUP:ARTIFACT:EXTENSION[:CLASSIFIER], as Maven writes it.
func (k Key) String() string {
	switch {
	case k.Classifier != "":
		return k.Name.String() + ":" + k.extension() + ":" + k.Classifier
	case k.extension() != Jar:
		return k.Name.String() + ":" + k.Extension
	}
	return k.Name.String()
}

func (k Key) extension() string { return cmp.Or(k.Extension, Jar) }

// Compare orders keys by name, then by classifier and extension.
func (k Key) Compare(other Key) int {
	return cmp.Or(k.Name.Compare(other.Name), cmp.Compare(k.Classifier, other.Classifier),
		cmp.Compare(k.Extension, other.Extension))
}

// At is the key's file in one version.
func (k Key) At(version Version) Coordinates { return Coordinates{k, version} }

// Coordinates name one file of a repository.
type Coordinates struct {
	Key
	Version Version
}

// ParseCoordinates reads what Coordinates.String writes.
func ParseCoordinates(text string) (Coordinates, error) {
	if colons := strings.Count(text, ":"); colons < 2 || colons > 4 {
		return Coordinates{}, fmt.Errorf("%q is not a release of an artifact; write GROUP:ARTIFACT:VERSION", text)
	}
	last := strings.LastIndex(text, ":")
	key, err := ParseKey(text[:last])
	if err != nil {
		return Coordinates{}, err
	}
	c := key.At(Version(text[last+1:]))
	return c, c.Version.Validate()
}

// String is the key, a colon and the version.
func (c Coordinates) String() string { return c.Key.String() + ":" + string(c.Version) }

// Compare orders coordinates by key, then by version, then by the version's spelling.
func (c Coordinates) Compare(other Coordinates) int {
	if order := c.Key.Compare(other.Key); order != 0 {
		return order
	}
	return cmp.Or(c.Version.Compare(other.Version), cmp.Compare(c.Version, other.Version))
}

// POM names the POM that describes the file.
func (c Coordinates) POM() Coordinates { return Key{Name: c.Name, Extension: POM}.At(c.Version) }

// Dir is the file's folder in a repository, with slashes. The coordinates must be valid.
func (c Coordinates) Dir() string { return c.Name.Dir() + "/" + string(c.Version.Base()) }

// File is the file's name in its folder.
func (c Coordinates) File() string {
	file := c.ID + "-" + string(c.Version)
	if c.Classifier != "" {
		file += "-" + c.Classifier
	}
	return file + "." + c.extension()
}

// Path is the file's path in a repository, with slashes. The coordinates must be valid.
func (c Coordinates) Path() string { return c.Dir() + "/" + c.File() }
