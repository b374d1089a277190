package pom

import "github.com/batak-lang/batak/internal/java/artifact"

// A Project is an effective POM. It is shared among all who ask for it, so nobody changes it.
type Project struct {
	Coordinates artifact.Coordinates // of the POM itself
	Packaging   string               // never empty

	// Dependencies are in Maven's order. Each is valid, has a version (or a range) and a scope, and has been completed
	// from Managed. One of type pom has the extension pom: it brings its dependencies and no jar.
	// A POM from a repository leaves out a faulty one that it would not hand on anyway (optional, test or provided).
	Dependencies []artifact.Dependency

	// Managed is dependencyManagement with its BOMs imported, one entry for each key. What an entry does not set is empty.
	Managed []artifact.Dependency

	Relocation   *Relocation // nil unless the artifact has moved
	Repositories []Repository
	Description  string
	Licenses     []string          // their names
	Modules      []string          // as written: folders or files, relative to the POM
	Properties   map[string]string // expanded; only of a local file
}

// A Relocation says where an artifact has moved. The parts that the POM leaves out are filled in.
type Relocation struct {
	artifact.Name
	Version artifact.Version
	Message string
}

// A Repository is an entry of <repositories>.
type Repository struct {
	ID, URL             string
	Releases, Snapshots bool
}
