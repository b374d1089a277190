package artifact

import (
	"slices"
	"strings"
)

// Newest returns the version that someone who names none should get, and whether there is a stable one. Of the
// flavours of one release, that is the plain one, and else the one for a full JVM.
func Newest(versions []Version) (Version, bool) {
	stable := slices.DeleteFunc(slices.Clone(versions), Version.IsPrerelease)
	stable = prefer(stable, func(v Version) bool { return !v.isEarlyDate() })
	stable = prefer(stable, func(v Version) bool { return v.flavour() != "android" })
	if len(stable) == 0 {
		return "", false
	}
	top := slices.MaxFunc(stable, Version.Compare)
	if plain := Version(strings.TrimRight(top.numbers(), ".-")); slices.Contains(stable, plain) && top.flavour() != "" {
		return plain, true
	}
	return top, true
}

// NewestLike returns the highest stable version with the major and the flavour of v, or v if none is higher. So
// 31.0-android leads to 31.1-android, and not to 31.1-jre.
func NewestLike(versions []Version, v Version) Version {
	major, flavour := v.Major(), v.flavour()
	for _, other := range versions {
		if other.Major() == major && !other.IsPrerelease() && other.flavour() == flavour && other.Compare(v) > 0 {
			v = other
		}
	}
	return v
}

// OfFlavour keeps the versions that have the flavour of v, unless none has.
func OfFlavour(versions []Version, v Version) []Version {
	return prefer(versions, func(other Version) bool { return other.flavour() == v.flavour() })
}

func prefer(versions []Version, good func(Version) bool) []Version {
	if !slices.ContainsFunc(versions, good) {
		return versions
	}
	return slices.DeleteFunc(slices.Clone(versions), func(v Version) bool { return !good(v) })
}

// flavour is the words of a version that tell builds of one release apart: "jre" in 33.0-jre. A number counts only
// after the name of a platform, as in 12.8.jre11; elsewhere it is that of a build.
func (v Version) flavour() string {
	var flavour strings.Builder
	ofPlatform := false
	for _, it := range slices.Concat(v.Base().levels()...) {
		switch {
		case it.number && !ofPlatform:
		case it.number:
			flavour.WriteString(it.text)
		case it.text == "" || it.text == "sp" || it.text == "v" || Version(it.text).IsPrerelease():
			ofPlatform = false
		default:
			flavour.WriteString(it.text)
			ofPlatform = slices.Contains([]string{"jre", "jdk", "java", "groovy", "scala"}, it.text)
		}
	}
	return flavour.String()
}

// numbers is the version up to its first word.
func (v Version) numbers() string {
	rest := strings.TrimLeft(string(v), "0123456789.-")
	return string(v[:len(v)-len(rest)])
}

// isEarlyDate recognises the nightly builds that repositories took over from Maven 1, such as 20040616. They sort above
// every release that followed them.
func (v Version) isEarlyDate() bool { return v.Major() >= 2000_00_00 && v.Major() < 2006_00_00 }

// AskedMajor is Major, but takes a range for the major of its first bound.
func (v Version) AskedMajor() int { return Version(strings.TrimLeft(string(v), "[(, ")).Major() }
