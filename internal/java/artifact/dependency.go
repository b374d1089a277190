package artifact

import "slices"

// A Scope says on which class paths a dependency is.
type Scope string

// Maven's scopes. An entry of dependencyManagement that sets none has the empty scope.
const (
	Compile  Scope = "compile"
	Runtime  Scope = "runtime"
	Provided Scope = "provided"
	Test     Scope = "test"
	System   Scope = "system"
)

// A Dependency asks for an artifact.
type Dependency struct {
	Key
	Version    Version // or the text of a range: see Version.IsRange
	Scope      Scope
	Optional   bool
	Exclusions []Name // either part may be *
}

// Coordinates names the file that is asked for, if the version is no range.
func (d Dependency) Coordinates() Coordinates { return d.At(d.Version) }

// Excludes reports whether the dependency keeps a name out of what it brings.
func (d Dependency) Excludes(name Name) bool {
	return slices.ContainsFunc(d.Exclusions, func(exclusion Name) bool { return exclusion.Matches(name) })
}

func (d Dependency) String() string { return d.Coordinates().String() }
