package manifest

import (
	"strings"

	"golang.org/x/mod/module"

	"github.com/batak-lang/batak/diag"
)

const maxNameLength = 128

// A Name is the name of a package, as someone spelled it. Compare names by their Key.
type Name string

// ParseName checks that s can name a package, and so a folder on every system. The error is a *diag.Diagnostic.
func ParseName(s string) (Name, error) {
	var why string
	switch {
	case s == "":
		why = "it is empty"
	case len(s) > maxNameLength:
		return "", problem(codeName, "a package name has at most %d characters, but this one has %d", maxNameLength, len(s))
	case strings.ContainsFunc(s, func(r rune) bool { return !isBareKeyChar(r) && r != '.' }):
		why = "a name holds only ASCII letters, digits, `_`, `-` and `.`"
	case s[0] == '.' || s[0] == '-':
		why = "a name starts with a letter, a digit or `_`"
	case strings.HasSuffix(s, ".") || strings.Contains(s, ".."):
		why = "a dot stands between two parts of a name"
	case module.CheckFilePath(s) != nil:
		why = "Windows reserves it for a device"
	default:
		return Name(s), nil
	}
	return "", problem(codeName, "%q is not a valid package name: %s", s, why)
}

// Key returns the spelling that is the same for all names of one package: letter case does not count.
func (n Name) Key() string { return strings.ToLower(string(n)) }

// An ID identifies one release.
type ID struct {
	Name    Name
	Version Version
}

// String returns the name and the version, as in "Base 1.2.0".
func (id ID) String() string { return string(id.Name) + " " + id.Version.String() }

// Compare orders releases by name, whatever the letter case, and then by version.
func (id ID) Compare(other ID) int {
	if c := strings.Compare(id.Name.Key(), other.Name.Key()); c != 0 {
		return c
	}
	return id.Version.Compare(other.Version)
}

// problem returns an error that has no place yet.
func problem(code diag.Code, format string, args ...any) *diag.Diagnostic {
	return diag.Errorf(code, nil, diag.Span{}, format, args...)
}
