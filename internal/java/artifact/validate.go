package artifact

import (
	"cmp"
	"fmt"
	"strings"
)

// maxPart is the longest name of a file that common file systems take.
const maxPart = 255

// Validate says why the name cannot be a folder of a repository, or returns nil.
func (n Name) Validate() error { return cmp.Or(validGroup(n.Group), validPart("artifact ID", n.ID)) }

// Validate says why the key cannot name a file of a repository, or returns nil.
func (k Key) Validate() error {
	err := cmp.Or(k.Name.Validate(), validPart("extension", k.extension()))
	if err == nil && k.Classifier != "" {
		return validPart("classifier", k.Classifier)
	}
	return err
}

// Validate says why the version cannot be a folder of a repository, or returns nil. A range is no version.
func (v Version) Validate() error { return validPart("version", string(v)) }

// Validate returns nil only if Path stays inside a repository's folder, and needs no escapes in a URL.
func (c Coordinates) Validate() error { return cmp.Or(c.Key.Validate(), c.Version.Validate()) }

// Validate says why the dependency asks for nothing that a repository could hold, or returns nil.
func (d Dependency) Validate() error {
	if !d.Version.IsRange() {
		return d.Coordinates().Validate()
	}
	_, err := ParseRange(string(d.Version))
	return cmp.Or(d.Key.Validate(), err)
}

// A group's dots become slashes, so each stands between two names.
func validGroup(group string) error {
	if group != "" && strings.Contains("."+group+".", "..") {
		return fmt.Errorf("the group %q has a dot that is not between two names", group)
	}
	return validPart("group", group)
}

func validPart(what, text string) error {
	switch {
	case text == "":
		return fmt.Errorf("the %s is empty", what)
	case len(text) > maxPart:
		return fmt.Errorf("the %s %.40q… is longer than %d bytes", what, text, maxPart)
	case strings.Trim(text, ".") == "":
		return fmt.Errorf("the %s %q is only dots", what, text)
	}
	for _, r := range text {
		if !isDigit(r) && (r < 'a' || r > 'z') && (r < 'A' || r > 'Z') && !strings.ContainsRune(".-_+~", r) {
			return fmt.Errorf("the %s %q holds %q; only letters, digits and . - _ + ~ are allowed", what, text, r)
		}
	}
	return nil
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }
