package fj

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/scan"
)

// The first line of a stored interface is formatPrefix and the number of its format.
const (
	formatPrefix = "// batak interface, format "
	storedFormat = 1
)

func (c *Calculus) store(id ID, exports *Table) string {
	return fmt.Sprintf("%s%d\n%s", formatPrefix, storedFormat, c.Storage.Print(id, exports))
}

// read parses a stored interface, and returns it with the site that has its class names.
func (c *Calculus) read(r calculi.Release, text *diag.Source) (*Release, *Site, diag.List) {
	line, _, _ := strings.Cut(text.Text, "\n")
	first := Pos{&Site{Source: text}, diag.Span{End: int32(len(line))}}
	number, marked := strings.CutPrefix(line, formatPrefix)
	if n, err := strconv.Atoi(number); !marked || err != nil || n < 1 {
		return nil, nil, broken(r.ID, first.Errorf(codeSyntax, "it does not begin with `%s%d`", formatPrefix, storedFormat))
	} else if n > storedFormat {
		return nil, nil, diag.List{first.Errorf(codeInterfaceFormat, "the interface of %s is stored in format %d, but this batak reads up to format %d",
			Label(r.ID), n, storedFormat).Helpf("install a newer batak")}
	}
	p, loaded := newParser(c, text), &Release{Release: r}
	p.site.Release = r.ID
	p.try(func() {
		if loaded.Exports = c.Storage.Parse(p, r.ID); p.Peek(0) != scan.EOF {
			p.Expected("the end of the file")
		}
	})
	if len(p.problems) > 0 {
		return nil, nil, broken(r.ID, p.problems[0])
	}
	for _, ref := range p.site.refs {
		if ref.qualifier != "" {
			ref.Class.Release = ID{Package: ref.qualifier, Major: ref.major}
		} else if ref.Class != ObjectClass() {
			ref.Class.Release = r.ID
		}
	}
	return loaded, p.site, nil
}

// load reads a stored interface, and makes sure that it fits onto those below it.
func (c *Calculus) load(r calculi.Release, text *diag.Source, below map[ID]*Release) (*Release, diag.List) {
	loaded, site, faults := c.read(r, text)
	if faults != nil {
		return nil, faults
	}
	s := &Scope{calculus: c, releases: maps.Clone(below)}
	s.releases[r.ID] = loaded
	for _, ref := range site.refs {
		switch owner := ref.Class.Release; {
		case ref.Class == ObjectClass() || s.Lookup(ref.Class) != nil:
			if !s.fits(ref) {
				return nil, broken(r.ID, s.problems[0])
			}
		case owner == r.ID || below[owner] == nil:
			return nil, broken(r.ID, ref.Errorf(codeUnknownClass, "it mentions %s, which the build does not hold", ref.Class))
		default:
			return nil, diag.List{ref.Errorf(codeInterfaceStale, "the interface of %s mentions %s, which the selected release does not export", Labelled(r.ID), ref.Class).
				Helpf("use a release of %s that has the class, or a newer one of %s", owner.Package, r.Package)}
		}
	}
	if !s.checkLater(site) || !s.acyclic(loaded.Exports) {
		return nil, broken(r.ID, s.problems[0])
	}
	return loaded, nil
}

func broken(id ID, cause *diag.Diagnostic) diag.List {
	return diag.List{diag.Errorf(codeInterfaceBroken, cause.Source, cause.Span, "the stored interface of %s cannot be used: %s", Label(id), cause.Message).
		Helpf("batak writes this file and nobody should edit it: restore it, or use another release")}
}

// An Entry is one thing that a dependent can rely on. To remove or reshape it is a breaking change.
type Entry struct {
	Key     string // tells it from the other entries of its class, and from one release to the next
	Member  string // as [calculi.Change] shows it
	Text    string // without the release's own major
	Shape   string // what is compared, if Text has more than matters, such as the names of type variables
	Obliges bool   // to add it is a breaking change too
}

func (e Entry) shape() string { return cmp.Or(e.Shape, e.Text) }

func (l language) Compare(before, after calculi.API) ([]calculi.Change, error) {
	old, faults := l.calculus.entries(before)
	now, more := l.calculus.entries(after)
	if faults = append(faults, more...); len(faults) > 0 {
		return nil, faults
	}
	var changes []calculi.Change
	for class, entries := range old {
		if now[class] == nil {
			entries = entries[:1]
		}
		changes = append(changes, compareEntries(entries, now[class])...)
	}
	for class, entries := range now {
		if old[class] == nil {
			changes = append(changes, compareEntries(nil, entries[:1])...)
		}
	}
	slices.SortFunc(changes, func(a, b calculi.Change) int {
		return cmp.Or(cmp.Compare(a.Member, b.Member), cmp.Compare(a.Before, b.Before), cmp.Compare(a.After, b.After))
	})
	return changes, nil
}

func compareEntries(old, now []Entry) (changes []calculi.Change) {
	find := func(in []Entry, e Entry) int {
		return slices.IndexFunc(in, func(other Entry) bool { return other.Key == e.Key })
	}
	for _, e := range old {
		if i := find(now, e); i < 0 {
			changes = append(changes, calculi.Change{Breaking: true, Member: e.Member, Description: "removed, or no longer exported", Before: e.Text})
		} else if now[i].shape() != e.shape() {
			changes = append(changes, calculi.Change{Breaking: true, Member: e.Member, Description: "changed", Before: e.Text, After: now[i].Text})
		}
	}
	for _, e := range now {
		if find(old, e) < 0 {
			changes = append(changes, calculi.Change{Breaking: e.Obliges, Member: e.Member, Description: "added", After: e.Text})
		}
	}
	return changes
}

// entries returns the entries of each declaration of an interface.
func (c *Calculus) entries(api calculi.API) (map[string][]Entry, diag.List) {
	s := &Scope{Home: api.ID, calculus: c, releases: map[ID]*Release{}}
	all := append([]calculi.Stored{api.Stored}, api.Dependencies...)
	sites := map[ID]*Site{}
	for _, stored := range all {
		r, site, faults := c.read(calculi.Release{ID: stored.ID}, stored.Text)
		if faults != nil {
			return nil, faults
		}
		s.releases[stored.ID], sites[stored.ID] = r, site
	}
	for _, stored := range all {
		if !s.checkLater(sites[stored.ID]) || !s.acyclic(s.releases[stored.ID].Exports) {
			return nil, broken(stored.ID, s.problems[0])
		}
	}
	entries := map[string][]Entry{}
	for _, d := range s.Release().Exports.Decls {
		list := c.Storage.Entries(s, d)
		entries[cmp.Or(list[0].Key, list[0].Member)] = list
	}
	return entries, nil
}
