package edit

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/sys/suggest"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// An EntryAction is what an edit did with a dependency in the manifest.
type EntryAction string

// The actions.
const (
	EntryAdded    EntryAction = "add"
	EntryReplaced EntryAction = "replace"
	EntryRemoved  EntryAction = "remove"
)

// An EntryChange is a change to one dependency in the manifest.
type EntryChange struct {
	Action      EntryAction `json:"action"`
	Name        string      `json:"name"`
	Requirement string      `json:"requirement,omitempty"`
	Path        string      `json:"path,omitempty"`
	Classifier  string      `json:"classifier,omitempty"`
	Dev         bool        `json:"dev"`

	lowest string   // the version that it stands for
	beside []string // the other majors that are listed
}

func (c EntryChange) status() (verb, subject string) {
	subject = strings.TrimSpace(c.Name + " " + c.Requirement)
	if detail := c.Path + c.Classifier; detail != "" {
		subject += " (" + detail + ")"
	}
	section := "dependencies"
	if c.Dev {
		section = "dev-dependencies"
	}
	switch {
	case c.Action == EntryRemoved:
		return "Removing", subject + " from " + section
	case c.Action == EntryReplaced:
		return "Setting", subject + " in " + section
	case len(c.beside) > 0:
		section += ", beside major " + strings.Join(c.beside, " and ")
	}
	return "Adding", subject + " to " + section
}

// withoutEchoes leaves out the changes to a lock that only repeat a change to the manifest.
func withoutEchoes(changes []project.LockChange, entries []EntryChange) []project.LockChange {
	return slices.DeleteFunc(slices.Clone(changes), func(c project.LockChange) bool {
		return slices.ContainsFunc(entries, func(entry EntryChange) bool {
			return strings.EqualFold(entry.Name, string(c.Name)) && c.From+c.To == entry.lowest
		})
	})
}

func (e *Edit) record(action EntryAction, d manifest.Dependency, dev bool) {
	c := EntryChange{Action: action, Name: string(d.Name), Requirement: requirementOf(d), Path: d.Path, Dev: dev}
	lowest, _ := e.project.LowestOf(d)
	c.lowest = lowest.String()
	c.beside = slices.DeleteFunc(e.majorsOf(e.listed(d.Name, dev)), func(major string) bool { return major == strconv.Itoa(lowest.Major) })
	e.entries = append(e.entries, c)
}

func requirementOf(d manifest.Dependency) string {
	if d.Requirement == nil {
		return ""
	}
	return d.Requirement.String()
}

// Add lists a package from the registry: its newest release if want is nil, unless that would lower a requirement.
func (e *Edit) Add(ctx context.Context, name manifest.Name, want *manifest.Requirement, dev bool) error {
	id, err := resolver.Select(ctx, e.project.Source, name, want)
	if err != nil {
		return err
	}
	if want == nil {
		want = &manifest.Requirement{Min: id.Version}
		for _, old := range e.listed(id.Name, dev) {
			// It is a pre-release, or yanked. The lock would hide a lower requirement until it is resolved afresh.
			if asked := old.Requirement; asked != nil && asked.Min != id.Version && want.Allows(asked.Min) {
				e.project.Config.Reporter.Status("Keeping", fmt.Sprintf("%s %s, which is above %s; `batak add %[1]s@%[3]s` lowers it", id.Name, asked, id.Version))
				return nil
			}
		}
	}
	return e.put(manifest.Dependency{Name: id.Name, Requirement: want}, id.Version, dev)
}

// AddPath lists the package in a folder. The name, which may be empty, is the one to expect there, and want, which may
// be nil, is the requirement for when the project is published.
func (e *Edit) AddPath(folder string, name manifest.Name, want *manifest.Requirement, dev bool) error {
	path, err := pathTo(e.project, folder)
	if err != nil {
		return err
	}
	place := manifest.Folder{Path: e.project.Config.Dir.Path(folder), Name: folder}
	if _, err := os.Stat(filepath.Join(place.Path, manifest.FileName)); err != nil {
		return fault.New(codeNotPackage, "found no %s in %s", manifest.FileName, folder).
			Helpf("--path names a package's folder, starting from the working folder")
	}
	m, err := place.Load()
	if err != nil {
		return err
	}
	if name != "" && name.Key() != m.Name.Key() {
		return fault.New(codeNotPackage, "expected the package %s in %s, found %s", name, folder, m.Name).
			Helpf("correct the path, or leave the name out")
	}
	return e.put(manifest.Dependency{Name: m.Name, Requirement: want, Path: path}, m.Version, dev)
}

// pathTo respells a path from the working folder as one from the project's. An absolute one stays so.
func pathTo(p *project.Project, folder string) (string, error) {
	if filepath.IsAbs(folder) {
		return filepath.ToSlash(filepath.Clean(folder)), nil
	}
	path, err := filepath.Rel(p.Manifest.Dir, p.Config.Dir.Path(folder))
	return filepath.ToSlash(path), err
}

// put lists d, which stands for the given version, in place of the same major if that is there.
func (e *Edit) put(d manifest.Dependency, version manifest.Version, dev bool) error {
	for _, old := range e.listed(d.Name, dev) {
		// A path that leads nowhere may have been of any major, and replacing it is the way to mend it.
		if lowest, known := e.project.LowestOf(old); known && lowest.Major != version.Major {
			continue
		}
		if d.Requirement == nil && old.Requirement != nil && old.Requirement.Allows(version) {
			d.Requirement = old.Requirement // with it, the project can still be published
		}
		if d.Path == old.Path && requirementOf(d) == requirementOf(old) {
			return nil
		}
		e.record(EntryReplaced, d, dev)
		return e.draft.Replace(old, d)
	}
	e.record(EntryAdded, d, dev)
	return e.draft.Add(d, dev)
}

// Remove takes a package out of both lists of dependencies, or only out of the dev-dependencies. Only the major
// of want goes, or all if want is nil.
func (e *Edit) Remove(name manifest.Name, want *manifest.Requirement, devOnly bool) error {
	before := len(e.entries)
	for _, dev := range []bool{false, true} {
		for i := len(e.listed(name, dev)) - 1; i >= 0 && (dev || !devOnly); i-- {
			d := e.listed(name, dev)[i]
			if lowest, known := e.project.LowestOf(d); want != nil && (!known || lowest.Major != want.Min.Major) {
				continue
			}
			e.record(EntryRemoved, d, dev)
			if err := e.draft.Remove(d); err != nil {
				return err
			}
		}
	}
	if len(e.entries) == before {
		return e.notListed(name, want, devOnly)
	}
	return nil
}

func (e *Edit) notListed(name manifest.Name, want *manifest.Requirement, devOnly bool) *diag.Diagnostic {
	listed := e.listed(name, true)
	if !devOnly {
		listed = append(e.listed(name, false), listed...)
	}
	if len(listed) == 0 {
		return e.absent(string(name), len(e.listed(name, false)) > 0)
	}
	return fault.New(codeNotDependency, "%s does not list major %d of %s", manifest.FileName, want.Min.Major, name).
		Notef("it lists major %s", strings.Join(e.majorsOf(listed), " and ")).
		Helpf("`batak remove %s` removes every major", name)
}

// absent is the error for a package or an artifact that is not in the lists that were searched.
func (e *Edit) absent(name string, outsideDev bool) *diag.Diagnostic {
	listed := append(namesOf(e.project.Listed()), e.project.ListedArtifacts()...)
	switch held := append(namesOf(e.project.Held()), e.project.HeldArtifacts()...); {
	case outsideDev:
		return fault.New(codeNotDependency, "%s is under [dependencies], and not under [dev-dependencies]", name).Helpf("leave out --dev")
	case !hasName(listed, name) && hasName(held, name):
		return fault.New(codeNotDependency, "%s does not list %s, which another dependency brings in", manifest.FileName, name).
			Helpf("`batak why %s` shows which", name)
	}
	return suggestAmong(fault.New(codeNotDependency, "%s does not list %s", manifest.FileName, name), name, listed)
}

func namesOf(ids []manifest.ID) (names []string) {
	for _, id := range ids {
		names = append(names, string(id.Name))
	}
	return names
}

func hasName(names []string, name string) bool {
	return slices.ContainsFunc(names, func(other string) bool { return strings.EqualFold(other, name) })
}

// suggestAmong also finds an artifact that has been named without its group.
func suggestAmong(d *diag.Diagnostic, name string, names []string) *diag.Diagnostic {
	if at := slices.IndexFunc(names, func(other string) bool { return strings.HasSuffix(other, ":"+name) }); at >= 0 {
		return d.Helpf("did you mean %s?", names[at])
	}
	if near, ok := suggest.Nearest(name, names); ok && near != name {
		return d.Helpf("did you mean %s?", near)
	}
	return d.Helpf("`batak tree` shows the dependencies")
}

// listed returns the majors of a package in one list of the draft.
func (e *Edit) listed(name manifest.Name, dev bool) []manifest.Dependency {
	all := e.draft.Manifest().Dependencies
	if dev {
		all = e.draft.Manifest().DevDependencies
	}
	return slices.DeleteFunc(slices.Clone(all), func(d manifest.Dependency) bool { return d.Name.Key() != name.Key() })
}

func (e *Edit) majorsOf(deps []manifest.Dependency) (majors []string) {
	for _, d := range deps {
		lowest, known := e.project.LowestOf(d)
		if major := strconv.Itoa(lowest.Major); known && !slices.Contains(majors, major) {
			majors = append(majors, major)
		}
	}
	return majors
}
