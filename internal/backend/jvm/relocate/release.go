package relocate

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
)

const (
	classSuffix = ".class"
	metaDir     = "META-INF/"
	servicesDir = metaDir + "services/"
	versionsDir = metaDir + "versions/"
)

// A Release is a release of a build that came as a jar.
type Release struct {
	ID    types.ReleaseID
	Label string // for messages: "jline 1.0.0"
	Jar   *jar.Archive
	Deps  []*Release // the direct dependencies, as selected; they may lead back
	Stays bool       // it never moves: its classes only lose to earlier namesakes, as on any class path
}

// A Source is a release whose classes are yet to be written.
type Source struct {
	ID         types.ReleaseID
	Root       bool            // it keeps its names
	Namespaces []string        // dotted
	Classes    func() []string // the files of its top-level classes; asked only if a jar shares a namespace
}

func (s *Source) keepsNames() bool { return s.Root || !s.ID.Versioned() }

// Namespaces returns the dotted, sorted namespaces of a jar's classes.
func Namespaces(a *jar.Archive) (held []string) {
	last := "/" // no folder's name
	for name := range a.Names() {
		_, name = splitVersion(a, name)
		if folder := folderOf(name); folder != last && DeclaresClass(name) {
			held, last = append(held, dotted(folder)), folder
		}
	}
	slices.Sort(held)
	return slices.Compact(held)
}

func isClass(file string) bool {
	return strings.HasSuffix(file, classSuffix) && !strings.HasPrefix(file, metaDir) && !strings.HasPrefix(file, "__MACOSX/")
}

// DeclaresClass reports whether a file is a class, and does not only describe a package or a module.
func DeclaresClass(file string) bool {
	return isClass(file) && !strings.HasSuffix(file, "package-info.class") && !strings.HasSuffix(file, "module-info.class")
}

// splitVersion parts the name of a file of a multi-release jar into its version's folder, if any, and the name that
// programs ask for.
func splitVersion(a *jar.Archive, file string) (folder, name string) {
	if rest, ok := strings.CutPrefix(file, versionsDir); ok && a.MultiRelease() {
		if _, name, _ = strings.Cut(rest, "/"); name != "" {
			return strings.TrimSuffix(file, name), name
		}
	}
	return "", file
}

// library is the same for all releases of one package.
func (r *Release) library() string {
	name, _, _ := strings.Cut(r.ID.Package, "@")
	return name
}

// visible returns r, then its direct dependencies, then theirs, and so on.
func (r *Release) visible() []*Release {
	order := []*Release{r}
	seen := map[*Release]bool{r: true}
	for i := 0; i < len(order); i++ {
		for _, dep := range order[i].Deps {
			if !seen[dep] {
				seen[dep] = true
				order = append(order, dep)
			}
		}
	}
	return order
}

// nearestReleases returns the release that r means by each library that it sees.
func (r *Release) nearestReleases() map[string]*Release {
	nearest := map[string]*Release{}
	for _, seen := range slices.Backward(r.visible()) {
		nearest[seen.library()] = seen
	}
	return nearest
}

// A scope holds the jars whose files one release can name, the nearest first.
type scope []*Release

func (r *Release) scope() scope {
	return slices.DeleteFunc(r.visible(), func(seen *Release) bool { return seen.Jar == nil })
}

// holder returns the nearest release that has a file, or nil.
func (s scope) holder(file string) *Release {
	for _, r := range s {
		if r.Jar.Has(file) {
			return r
		}
	}
	return nil
}
