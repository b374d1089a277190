package checker

import (
	"cmp"
	"encoding/json"
	"slices"

	"github.com/batak-lang/batak/checker/internal/detail"
	"github.com/batak-lang/batak/checker/internal/lint"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// Content is what a release is made of: its sources, or a jar. It tells the details that an interface leaves out, such
// as what is deprecated, and is read only as far as they are asked for.
type Content struct {
	Sources []*diag.Source
	Jar     []byte
}

func (c Content) details(id ID) *detail.Release {
	if c.Jar != nil {
		return detail.FromJar(c.Jar)
	}
	return detail.FromSources(types.ReleaseID(id), Namespace(id.Package), c.Sources)
}

// AddContent lets the dependents of a release see its details. [Build.Check] does so for the release that it checks.
// The first content stays, as the first interface does.
func (b *Build) AddContent(id ID, content Content) {
	b.details.LoadOrStore(types.ReleaseID(id), content.details(id))
	if content.Jar != nil {
		b.addJar(types.ReleaseID(id), content.Jar)
	}
}

func (b *Build) detailsOf(id types.ReleaseID) *detail.Release {
	found, _ := b.details.Load(id)
	details, _ := found.(*detail.Release)
	return details
}

// DetailsKey returns a text that changes when the details of a release do, for the keys of caches. It is empty if the
// release has none. Checksum, unless it is empty, stands for the whole content and saves reading it.
func (b *Build) DetailsKey(id ID, checksum string) string {
	details := b.detailsOf(types.ReleaseID(id))
	if checksum != "" && !details.IsEmpty() {
		return checksum
	}
	return details.Digest()
}

// watch gives a release its linter, unless no warning is wanted or possible.
func (b *Build) watch(in *input) {
	if !in.Quiet && len(in.Dependencies) > 0 {
		in.lint = lint.New(b.universe, types.ReleaseID(in.ID), b.detailsOf)
		in.config.Used, in.config.Shadows = in.lint.UseClass, in.lint.UseNeighbour
	}
}

// files lists the sources of a release, which for part of a whole program are the one file.
func (in *input) files() []*diag.Source {
	if in.sources == nil && len(in.config.Units) > 0 {
		return []*diag.Source{in.config.Units[0].Source}
	}
	return in.sources
}

// code returns the top-level classes and the final expression, by file.
func (in *input) code() map[*diag.Source][]syntax.Node {
	code := map[*diag.Source][]syntax.Node{}
	for i, u := range in.config.Units {
		for _, c := range u.Classes {
			code[u.Source] = append(code[u.Source], c)
		}
		if in.final.syntax != nil && in.final.unit == i {
			code[u.Source] = append(code[u.Source], in.final.syntax)
		}
	}
	return code
}

// A StaticWrite is an assignment to a static field of another release, for [Build.Review] to judge. Apart from its
// Source, it can be stored as JSON for the same version of the checker to read.
type StaticWrite struct {
	Source *diag.Source
	write  lint.Write
}

// MarshalJSON implements json.Marshaler.
func (w StaticWrite) MarshalJSON() ([]byte, error) { return json.Marshal(w.write) }

// UnmarshalJSON implements json.Unmarshaler.
func (w *StaticWrite) UnmarshalJSON(data []byte) error { return json.Unmarshal(data, &w.write) }

func staticWrites(writes []lint.Write) (wrapped []StaticWrite) {
	for _, w := range writes {
		wrapped = append(wrapped, StaticWrite{w.Source, w})
	}
	return wrapped
}

// Review completes the diagnostics and the writes of a [Result], once the build holds every release. It adds what
// depends on more than the interfaces below the release: the warnings about majors elsewhere in the build, and which
// versions the majors in a warning are. So a Result may be stored before its review, which is done once in each build.
func (b *Build) Review(found diag.List, writes []StaticWrite) diag.List {
	found = slices.Clip(found)
	majors := map[string][]lint.Major{}
	for _, w := range writes {
		name := w.write.Class.Release.Package
		if majors[name] == nil {
			majors[name] = b.majorsOf(name)
		}
		w.write.Source = w.Source
		if d := lint.SplitState(b.universe, w.write, majors[name]); d != nil {
			found = append(found, d)
		}
	}
	for _, d := range found {
		if d.Severity == diag.Warning {
			b.addVersions(d)
		}
		if d.Code == lint.CodeMixedMajors {
			d.Notes = slices.Insert(d.Notes, len(d.Notes)-len(d.Help), b.origins(d.Releases)...)
		}
	}
	if len(writes) > 0 {
		found.Sort()
	}
	return found
}

// origins tells of each release that is there in another major too.
func (b *Build) origins(releases []diag.Release) (notes []string) {
	for _, r := range releases {
		origin := b.origin(types.ReleaseID{Package: r.Package, Major: r.Major})
		if origin != "" && slices.ContainsFunc(releases, func(other diag.Release) bool { return other.Package == r.Package && other.Major != r.Major }) {
			notes = append(notes, origin)
		}
	}
	return notes
}

// majorsOf lists the releases of a package, from the lowest.
func (b *Build) majorsOf(name string) (majors []lint.Major) {
	users := map[types.ReleaseID][]string{}
	b.mu.Lock()
	for id, n := range b.releases {
		if id.Package == name {
			majors = append(majors, lint.Major{ID: id})
		}
		for _, dependency := range releaseIDs(n.Dependencies) {
			if dependency.Package == name {
				users[dependency] = append(users[dependency], n.title())
			}
		}
	}
	b.mu.Unlock()
	for i, m := range majors {
		majors[i].Origin, majors[i].Users = b.origin(m.ID), slices.Sorted(slices.Values(users[m.ID]))
	}
	slices.SortFunc(majors, func(a, b lint.Major) int { return cmp.Compare(a.ID.Major, b.ID.Major) })
	return majors
}

func (n *node) title() string {
	if n.Version == "" {
		return types.ReleaseID(n.ID).String()
	}
	return n.Package + " " + n.Version
}
