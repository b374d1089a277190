package linkage

import (
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
)

const (
	classSuffix = ".class"
	servicesDir = "META-INF/services/"
	versionsDir = "META-INF/versions/"
	// oldestJava is the oldest JVM that a built program may run on.
	oldestJava = 17
)

// A Release is a release of a build, with the files of its jar.
type Release struct {
	ID    types.ReleaseID
	Label string      // for messages: "jline 1.0.0"
	Files []jar.Entry // as jar.List gave them
	Deps  []*Release  // the direct dependencies, as selected
}

// Namespaces returns the dotted, sorted namespaces of a jar's classes.
func Namespaces(files []jar.Entry) []string {
	held := map[string]bool{}
	for name := range contents(files) {
		if isClass(name) {
			held[namespaceOf(name)] = true
		}
	}
	return slices.Sorted(maps.Keys(held))
}

func isClass(file string) bool {
	return strings.HasSuffix(file, classSuffix) && !strings.HasPrefix(file, "META-INF/")
}

// contents returns the files of a jar that go into a program. A multi-release
// jar gives those that the oldest supported JVM would load, so the result does
// not depend on the JDK that builds it.
func contents(files []jar.Entry) map[string]jar.Entry {
	multiRelease := slices.ContainsFunc(files, saysMultiRelease)
	kept := make(map[string]jar.Entry, len(files))
	versions := map[string]int{}
	for _, f := range files {
		name, version := f.Name, 0
		if rest, ok := strings.CutPrefix(name, versionsDir); ok {
			number, inner, _ := strings.Cut(rest, "/")
			n, err := strconv.Atoi(number)
			if err != nil || n > oldestJava || inner == "" || !multiRelease {
				continue
			}
			name, version = inner, n
		}
		if !describesJar(name) && version >= versions[name] {
			kept[name], versions[name] = f, version
		}
	}
	return kept
}

func saysMultiRelease(e jar.Entry) bool {
	if e.Name != jar.Manifest {
		return false
	}
	manifest, _ := e.Unpack() // a damaged one says nothing
	return strings.Contains(strings.ToLower(string(manifest)), "multi-release: true")
}

// describesJar reports whether a file is true only of the jar that it came in:
// a manifest, an index, a signature or a module descriptor.
func describesJar(name string) bool {
	dir, base := path.Split(strings.ToUpper(name))
	if dir != "META-INF/" {
		return name == "module-info.class"
	}
	return base == "MANIFEST.MF" || base == "INDEX.LIST" || strings.HasPrefix(base, "SIG-") ||
		slices.Contains([]string{".SF", ".RSA", ".DSA", ".EC"}, path.Ext(base))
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

// A scope holds the files that one release can name.
type scope map[string]heldFile

type heldFile struct {
	holder *Release
	entry  jar.Entry
}

// scope gives each name to the nearest release that has such a file.
func (r *Release) scope() scope {
	s := scope{}
	for _, release := range slices.Backward(r.visible()) {
		for name, entry := range contents(release.Files) {
			s[name] = heldFile{release, entry}
		}
	}
	return s
}

// filesOf returns the sorted names of one release's files.
func (s scope) filesOf(r *Release) []string {
	var names []string
	for name, f := range s {
		if f.holder == r {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}
