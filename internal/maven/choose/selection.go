package choose

import (
	"github.com/batak-lang/batak/internal/java/artifact"
)

// A Selection is the releases that a program gets. Those who read it must not change it.
type Selection struct {
	// Releases are in the order of the class path: Maven's order, and then the extra ones.
	Releases []*Release
	Roots    []Root
	Warnings []Warning
}

// A Root is something that names artifacts without being one: the project, or a batak package.
type Root struct {
	Name  string // as in the request; empty for the project
	Edges []Edge // those of the project's tests have the test scope
}

// A Release is one version of an artifact.
type Release struct {
	artifact.Coordinates
	Scope  artifact.Scope // the widest in which it is wanted
	Role   Role
	Behind *Release // the first other artifact that holds some of its classes; nil if there is none
	Forced []Cause  // why it is [Extra]; empty if a root names its major
	SHA256 string   // of its jar, in hex; empty if it has none, as with the packaging pom
	Edges  []Edge   // they may form cycles
}

// A Role says what becomes of a release's class names.
type Role uint8

// The roles.
const (
	// Main is the release that an artifact's users get unless they cannot link against it. It keeps its names.
	Main Role = iota
	// Shadowed is a main release that loses some classes to [Release.Behind], as on one class path. It keeps its names.
	Shadowed
	// Extra is a release that is relocated, because its users would fail with the one that has its names.
	Extra
)

func (r Role) String() string { return [...]string{"main", "shadowed", "extra"}[r] }

// An Edge says which release of an artifact a jar or a root gets.
type Edge struct {
	To *Release
	// Asked is the version that was asked for. It is empty if the jar uses the artifact without declaring it, which
	// makes an edge only where there are several releases to tell apart.
	Asked artifact.Version
	Scope artifact.Scope
}

// A Cause is a jar's reason not to use a main release.
type Cause struct {
	By     string // the jar, as GROUP:ARTIFACT:VERSION
	Member string // what it needs, as in "the method `java.lang.String org.demo.Text.shout()`"
}

// A Warning is something about the selection that works, or is forced, but that the user should know.
type Warning struct {
	Code    string // for batak explain
	Message string
	Notes   []string
	Help    string
}
