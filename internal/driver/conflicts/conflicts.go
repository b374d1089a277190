// Package conflicts finds what will fail to link on the class path that Maven gives a project, and how to mend it.
//
// Libraries name many classes that they can do without, so a failure alone proves nothing. A reference counts only if
// it holds among the versions that its jar asked for, and fails among those that Maven picked (classpath.go).
// A fix is offered only after the class path that it leads to has been through the same check (fix.go).
package conflicts

// A Conflict is one jar on a module's class path that others cannot link against.
type Conflict struct {
	Module    string `json:"module"` // as GROUP:ARTIFACT:VERSION, like every release here
	Gets      Place  `json:"gets"`
	TestsOnly bool   `json:"tests_only"` // every user is in the test scope
	Users     []User `json:"users"`
	Fix       Fix    `json:"fix"`
}

// A Place is a release, and the way by which it is wanted.
type Place struct {
	Release string   `json:"release"`
	Path    []string `json:"path"` // from the module to the release that declares it
}

// A User is a jar that was built for something else than it gets.
type User struct {
	Jar   string `json:"jar"`
	Asked Place  `json:"asked"`
	// Unconfirmed says that the jar that was asked for could not be had, so the references may fail against it too.
	Unconfirmed bool        `json:"unconfirmed"`
	References  []Reference `json:"references"`
}

// A Reference is a class or a member that fails to link.
type Reference struct {
	Member  string   `json:"member"`
	Problem string   `json:"problem"` // a sentence
	UsedBy  []string `json:"used_by"` // methods and classes of the user
}

// A Fix is the smallest change to the POM that ends a conflict and starts no other.
type Fix struct {
	Action  Action   `json:"action"`
	Release string   `json:"release,omitempty"`
	Tried   []string `json:"tried,omitempty"` // for [None], the versions that do not help
	// Unavailable are the versions that are asked for but could not be tried, as no repository has all that they need.
	Unavailable []string `json:"unavailable,omitempty"`
}

// An Action is what to do with the release of a [Fix].
type Action string

// The actions.
const (
	Change Action = "change" // the module declares the artifact: give it this version
	Manage Action = "manage" // add the release to dependencyManagement
	First  Action = "first"  // declare the release before the other dependencies
	None   Action = "none"   // nothing that was tried suits every jar
)

// A Report is what was found in a project.
type Report struct {
	Modules   int        `json:"modules"`
	Jars      int        `json:"jars"`
	Conflicts []Conflict `json:"conflicts"`
}
