package artifact

import (
	"strconv"
	"strings"
)

// A Version is spelled as its publisher spelled it. Two spellings may be equal in order (1.0 and 1), and yet name
// different folders.
type Version string

const snapshot = "SNAPSHOT"

// Compare returns -1, 0 or 1, in the order of Maven 3.9.
func (v Version) Compare(other Version) int {
	if v == other {
		return 0
	}
	return compareLevels(v.levels(), other.levels())
}

// Major is the number that the version starts with, or 0 if there is none that an int32 holds.
func (v Version) Major() int {
	rest := strings.TrimLeftFunc(string(v), isDigit)
	major, err := strconv.ParseInt(string(v[:len(v)-len(rest)]), 10, 32)
	if err != nil {
		return 0
	}
	return int(major)
}

// IsPrerelease reports whether the version is an alpha, a beta, a milestone, a candidate or a snapshot, or bears
// another word that publishers use for the same.
func (v Version) IsPrerelease() bool {
	for _, level := range v.levels() {
		for _, item := range level {
			switch strings.TrimRight(item.text, "+_") {
			case "alpha", "beta", "milestone", "rc", "snapshot", "ea", "pre", "preview", "dev":
				return true
			}
		}
	}
	return v.IsSnapshot()
}

// IsSnapshot reports whether the version is a snapshot (1.0-SNAPSHOT) or one build of it (1.0-20240131.120000-7).
func (v Version) IsSnapshot() bool { return strings.HasSuffix(string(v.Base()), snapshot) }

// Base is the snapshot that v is a build of, or else v. It names the version's folder.
func (v Version) Base() Version {
	const shape = "00000000.000000-"
	stamped := strings.TrimRightFunc(string(v), isDigit)
	start := len(stamped) - len(shape)
	if len(stamped) == len(v) || start < 0 || start > 0 && v[start-1] != '-' {
		return v
	}
	for i, r := range stamped[start:] {
		if want := rune(shape[i]); r != want && (want != '0' || !isDigit(r)) {
			return v
		}
	}
	return v[:start] + snapshot
}

// IsRange reports whether the text is meant for ParseRange.
func (v Version) IsRange() bool { return v != "" && (v[0] == '[' || v[0] == '(') }
