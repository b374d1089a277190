package manifest

import (
	"cmp"
	"strconv"
	"strings"

	"golang.org/x/mod/semver"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/spelling"
)

// maxVersionLength keeps a version usable as a folder name and as an OCI tag.
const maxVersionLength = 100

// A Version is a semantic version. Build metadata ("+…") does not tell releases apart, so it is not kept.
type Version struct {
	Major, Minor, Patch int
	Pre                 string // the pre-release label, without its "-"; empty for a stable version
}

// ParseVersion reads a full version, such as "1.2.0" or "2.0.0-rc.1". The error is a *diag.Diagnostic.
func ParseVersion(s string) (Version, error) {
	v, parts := scanVersion(s)
	if parts == 3 {
		return v, nil
	}
	d := problem(codeVersion, "%q is not a version: expected MAJOR.MINOR.PATCH, as in \"1.0.0\"", s)
	if near, parts := scanVersion(strings.TrimPrefix(strings.TrimSpace(s), "v")); parts > 0 {
		return Version{}, d.Helpf("write %q", near)
	}
	return Version{}, d.Notef("each number is below 2147483648, and has no leading zero")
}

// scanVersion reads a version whose minor and patch may be left out, and counts its numbers: 0 if s is no version.
func scanVersion(s string) (v Version, parts int) {
	if len(s) > maxVersionLength || !semver.IsValid("v"+s) {
		return Version{}, 0
	}
	s, _, _ = strings.Cut(s, "+")
	s, pre, _ := strings.Cut(s, "-")
	var numbers [3]int
	for field := range strings.SplitSeq(s, ".") {
		n, err := strconv.ParseInt(field, 10, 32)
		if err != nil {
			return Version{}, 0
		}
		numbers[parts] = int(n)
		parts++
	}
	return Version{numbers[0], numbers[1], numbers[2], pre}, parts
}

// String returns the version in full, with no "v".
func (v Version) String() string {
	s := strconv.Itoa(v.Major) + "." + strconv.Itoa(v.Minor) + "." + strconv.Itoa(v.Patch)
	if v.Pre != "" {
		s += "-" + v.Pre
	}
	return s
}

// Compare orders versions by semver precedence.
func (v Version) Compare(w Version) int {
	c := cmp.Or(cmp.Compare(v.Major, w.Major), cmp.Compare(v.Minor, w.Minor), cmp.Compare(v.Patch, w.Patch))
	if c != 0 || v.Pre == w.Pre {
		return c
	}
	return semver.Compare("v"+v.String(), "v"+w.String())
}

// Published is a version as a registry lists it.
type Published struct {
	Version Version
	Yanked  bool
}

// A Requirement asks for one major of a package, at Min or above.
type Requirement struct{ Min Version }

// ParseRequirement reads "1", "1.2", "1.2.3" or "1.2.3-rc.1", with or without a leading "^" or "v".
// The error is a *diag.Diagnostic, which for the operators of other tools says what to write instead.
func ParseRequirement(s string) (Requirement, error) {
	bare := strings.TrimSpace(strings.TrimPrefix(strings.TrimSpace(s), "^"))
	if v, parts := scanVersion(strings.TrimPrefix(bare, "v")); parts > 0 {
		return Requirement{v}, nil
	}
	return Requirement{}, requirementError(s)
}

func requirementError(s string) *diag.Diagnostic {
	t := strings.TrimSpace(s)
	kind := "is not a valid requirement"
	switch {
	case strings.HasPrefix(t, "~"):
		kind = "uses `~`, which is not supported"
	case strings.HasPrefix(t, "="):
		kind = "asks for an exact version with `=`, which is not supported"
	case strings.ContainsAny(t, "<>,|[(") || strings.Contains(t, " - "):
		kind = "is a range, which is not supported"
	case strings.Contains(t, "*") || strings.HasSuffix(strings.ToLower(t), ".x") || strings.HasSuffix(t, "+"):
		kind = "uses a wildcard, which is not supported"
	}
	d := problem(codeRequirement, "%q %s", s, kind).
		Notef("a requirement is the lowest version that will do, within one major; %s keeps the exact one", LockName)
	words := strings.FieldsFunc(t, func(r rune) bool { return strings.ContainsRune("<>=~^,|[]() ", r) })
	if len(words) > 0 && !strings.HasPrefix(t, "<") {
		for _, lowest := range []string{words[0], strings.TrimRight(words[0], ".*xX+")} {
			lowest = strings.TrimPrefix(lowest, "v")
			if v, parts := scanVersion(lowest); parts > 0 {
				if strings.Contains(t, "|") {
					d.Notef(listMajors)
				}
				return d.Helpf("write %q for major %d, at least %s", lowest, v.Major, v)
			}
		}
	}
	if version, ok := spelling.Semantic(t); ok {
		if _, parts := scanVersion(version); parts > 0 {
			return d.Helpf("write %q, which is what `batak import` makes of it", version)
		}
	}
	return d.Helpf("write a version, such as \"1.2\" for major 1, at least 1.2.0")
}

// Allows reports whether v is of the requirement's major, and at least its minimum.
func (r Requirement) Allows(v Version) bool { return v.Major == r.Min.Major && v.Compare(r.Min) >= 0 }

// String returns the requirement as a manifest would have it: "1.2" rather than "1.2.0".
func (r Requirement) String() string {
	if r.Min.Pre != "" {
		return r.Min.String()
	}
	return strings.TrimSuffix(r.Min.String(), ".0")
}
