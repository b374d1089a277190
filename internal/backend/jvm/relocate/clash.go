package relocate

import (
	"path"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
)

// A holder is a release while it is planned. It has either a source or a jar.
type holder struct {
	id         types.ReleaseID
	source     *Source
	jar        *Release
	rank       int               // of two that clash, the lower keeps its names
	prefix     string            // for whatever moves with it
	namespaces map[string]string // as in a move
	moved      bool
}

type planner struct {
	all     []*holder            // by rank
	holders map[string][]*holder // of each namespace, by rank
	clashes map[[2]*holder]bool
}

// newPlanner ranks the root first and other sources last: they lose little by moving, as their classes still show
// their own names.
func newPlanner(sources []Source, jars []*Release) *planner {
	p := &planner{holders: map[string][]*holder{}, clashes: map[[2]*holder]bool{}}
	sources = slices.SortedFunc(slices.Values(sources), func(a, b Source) int { return compareIDs(a.ID, b.ID) })
	addSources := func(roots bool) {
		for _, s := range sources {
			if s.keepsNames() == roots {
				p.add(&holder{id: s.ID, source: &s}, s.Namespaces)
			}
		}
	}
	addSources(true)
	for _, r := range jars {
		p.add(&holder{id: r.ID, jar: r}, Namespaces(r.Jar))
	}
	addSources(false)
	p.choosePrefixes()
	return p
}

func (p *planner) add(h *holder, namespaces []string) {
	h.rank, h.namespaces = len(p.all), make(map[string]string, len(namespaces))
	p.all = append(p.all, h)
	for _, namespace := range namespaces {
		if _, held := h.namespaces[namespace]; !held {
			h.namespaces[namespace] = ""
			p.holders[namespace] = append(p.holders[namespace], h)
		}
	}
}

func (p *planner) choosePrefixes() {
	taken := map[string]bool{}
	for namespace := range p.holders {
		first, _, _ := strings.Cut(namespace, ".")
		taken[first] = true
	}
	for _, h := range slices.SortedFunc(slices.Values(p.all), func(a, b *holder) int { return compareIDs(a.id, b.id) }) {
		for h.prefix = prefixFor(h.id); taken[h.prefix]; {
			h.prefix += "_"
		}
		taken[h.prefix] = true
	}
}

// settle decides who keeps a namespace. A family's turn comes with its first member that clashes, so that a small
// add-on near the root does not win the names for an old release below it.
func (p *planner) settle(namespace string, holders []*holder) {
	contenders := slices.DeleteFunc(slices.Clone(holders), func(h *holder) bool { return !p.anyClash([]*holder{h}, holders) })
	if len(contenders) == 0 {
		return
	}
	families := p.families(holders)
	var staying []*holder
	for _, h := range contenders {
		family := families[h]
		for _, member := range family {
			delete(families, member)
		}
		if !p.anyClash(family, staying) && !h.yields(holders) {
			staying = append(staying, family...)
			continue
		}
		for _, member := range family {
			member.namespaces[namespace], member.moved = h.prefix, true
		}
	}
}

// yields reports whether h is a source that leaves a namespace because another source holds it too. Package access
// ends at the edge of a source release, and only a package of its own makes the JVM agree (JVMS 5.4.5).
func (h *holder) yields(holders []*holder) bool {
	return h.source != nil && !h.source.keepsNames() &&
		slices.ContainsFunc(holders, func(other *holder) bool { return other != h && other.source != nil })
}

func mixes(namespace string, holders []*holder) bool {
	return slices.ContainsFunc(holders, func(h *holder) bool { return h.source != nil && h.namespaces[namespace] == "" }) &&
		slices.ContainsFunc(holders, func(h *holder) bool { return h.jar != nil && h.namespaces[namespace] == "" })
}

// families groups the holders of a namespace that must share a package to keep package access: a jar and those that
// it depends on, as far as no two of them clash.
func (p *planner) families(holders []*holder) map[*holder][]*holder {
	families, movable := map[*holder][]*holder{}, map[*Release]*holder{}
	for _, h := range holders {
		families[h] = []*holder{h}
		if h.jar != nil && !h.jar.Stays {
			movable[h.jar] = h
		}
	}
	for _, h := range holders {
		if movable[h.jar] == nil {
			continue
		}
		for _, dep := range h.jar.visible() {
			if other := movable[dep]; other != nil && !slices.Contains(families[h], other) && !p.anyClash(families[h], families[other]) {
				joined := slices.Concat(families[h], families[other])
				for _, member := range joined {
					families[member] = joined
				}
			}
		}
	}
	return families
}

func (p *planner) anyClash(some, others []*holder) bool {
	return slices.ContainsFunc(some, func(a *holder) bool {
		return slices.ContainsFunc(others, func(b *holder) bool { return p.clash(a, b) })
	})
}

// clash reports whether two releases cannot share a class path as they are. If so they share no namespace at all,
// since either may seal its packages, or look for a class there that only the other has.
func (p *planner) clash(a, b *holder) bool {
	if a.rank > b.rank {
		a, b = b, a
	}
	clash, known := p.clashes[[2]*holder{a, b}]
	if !known {
		clash = a != b && displaces(a, b)
		p.clashes[[2]*holder{a, b}] = clash
	}
	return clash
}

func displaces(first, second *holder) bool {
	switch {
	case second.jar != nil && second.jar.Stays:
		return false
	case first.jar != nil && second.jar != nil:
		return jarsClash(first, second)
	case first.jar != nil:
		return second.source.clashesWith(first)
	case second.jar != nil:
		return first.source.clashesWith(second)
	}
	return true // see yields
}

// clashesWith reports whether a jar has one of the source's classes, or lets no other class into one of its namespaces.
func (s *Source) clashesWith(h *holder) bool {
	return slices.ContainsFunc(s.Classes(), h.jar.Jar.Has) || slices.ContainsFunc(s.Namespaces, func(namespace string) bool {
		_, shared := h.namespaces[namespace]
		return shared && h.jar.Jar.Guards(slashed(namespace))
	})
}

// jarsClash lets two jars hold copies of one class, unless the copies could mean different things.
func jarsClash(a, b *holder) bool {
	copies := false
	for namespace := range a.namespaces {
		if _, shared := b.namespaces[namespace]; !shared {
			continue
		}
		folder := slashed(namespace)
		for name := range a.jar.Jar.Under(folder) {
			if folderOf(name) != folder || !DeclaresClass(name) {
				continue
			}
			if crc, size, both := b.jar.Jar.Checksum(name); both {
				if ownCRC, ownSize, _ := a.jar.Jar.Checksum(name); crc != ownCRC || size != ownSize {
					return true
				}
				copies = true
			}
		}
	}
	return copies && (a.jar.library() == b.jar.library() || !seeSameReleases(a.jar, b.jar))
}

func seeSameReleases(a, b *Release) bool {
	ours, theirs := a.nearestReleases(), b.nearestReleases()
	for library, r := range ours {
		if other := theirs[library]; other != nil && other != r {
			return false
		}
	}
	return true
}

// clashingResources finds what a moved jar holds outside its moved namespaces, under a name that a jar which displaced
// it has too. All the languages of a bundle go together.
func (p *planner) clashingResources(h *holder) map[string]string {
	if h.jar == nil {
		return nil
	}
	var own []string
	for name := range h.jar.Jar.Names() {
		if !isClass(name) && !isGathered(name) && prefixOf(name, h.namespaces) == "" {
			own = append(own, name)
		}
	}
	clashing := map[string]bool{}
	for _, rival := range p.all[:h.rank] {
		if rival.jar != nil && p.clashes[[2]*holder{rival, h}] {
			for _, name := range own {
				clashing[bundleOf(name)] = clashing[bundleOf(name)] || rival.jar.Jar.Has(name)
			}
		}
	}
	prefixes := map[string]string{}
	for _, name := range own {
		if clashing[bundleOf(name)] {
			prefixes[name] = h.prefix
		}
	}
	return prefixes
}

// bundleOf returns the name of a resource without its locale.
func bundleOf(name string) string {
	dir, base := path.Split(name)
	if stem, _, ok := strings.Cut(base, "_"); ok && path.Ext(base) == ".properties" {
		return dir + stem + ".properties"
	}
	return name
}

// isGathered reports whether a file is for others than the jar's own code, who look for it in all jars by its name.
func isGathered(name string) bool {
	stem, _, _ := strings.Cut(strings.ToUpper(strings.TrimPrefix(name, metaDir)), ".")
	return name == "reference.conf" || jar.Describes(name) || strings.HasPrefix(name, servicesDir) || strings.HasPrefix(name, versionsDir) ||
		slices.Contains([]string{"LICENSE", "LICENCE", "NOTICE", "COPYING", "DEPENDENCIES"}, stem)
}
