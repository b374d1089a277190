package build

import (
	"encoding/json"
	"slices"
	"strconv"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/source"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/internal/sys/text"
)

// A checkCache keeps a state for each release that has been checked.
type checkCache struct {
	*cache.Cache
	build   *checker.Build // which takes the sources of a release whose check is skipped
	tool    string         // the exact build of the tool, and so of the checker and the embedded library
	library string         // the JDK that takes the place of that library, if one does
}

// openCache returns nil if the build must do without. Only Batak Java is slow enough to need one.
func openCache(cfg config.Config, language lang.Language, library lang.Library) *checkCache {
	java, ok := language.(*lang.Java)
	kept := cfg.OpenCache(config.Checks)
	if !ok || kept == nil {
		return nil
	}
	tool, err := cache.Executable()
	if err != nil {
		return nil
	}
	return &checkCache{kept, java.Build, tool, library.Identity()}
}

// A verdict is the stored outcome of a check. It is only ever read by the build of the tool that wrote it.
type verdict struct {
	Details      *string         // as in a unit
	Declarations *cache.Key      // likewise
	Warnings     []storedWarning // before their review, which depends on the whole graph
	Writes       []storedWrite
}

type storedWrite struct {
	Write checker.StaticWrite
	File  int
}

func placeOf(src *diag.Source, files []source.File) int {
	return slices.IndexFunc(files, func(f source.File) bool { return f.Source == src })
}

// A storedWarning names each source by its place among the unit's files.
type storedWarning struct {
	Warning diag.Diagnostic // without its sources
	Files   []int           // in the order of sourcesOf
}

// sourcesOf returns every field of d that points to a file.
func sourcesOf(d *diag.Diagnostic) []**diag.Source {
	fields := []**diag.Source{&d.Source}
	for i := range d.Related {
		fields = append(fields, &d.Related[i].Source)
	}
	for _, fix := range d.Fixes {
		for i := range fix.Edits {
			fields = append(fields, &fix.Edits[i].Source)
		}
	}
	return fields
}

// store fails for a warning that points outside files.
func store(d diag.Diagnostic, files []source.File) (storedWarning, bool) {
	d.Related, d.Fixes = slices.Clone(d.Related), slices.Clone(d.Fixes)
	for i := range d.Fixes {
		d.Fixes[i].Edits = slices.Clone(d.Fixes[i].Edits)
	}
	var places []int
	for _, field := range sourcesOf(&d) {
		places = append(places, placeOf(*field, files))
		*field = nil
	}
	return storedWarning{d, places}, !slices.Contains(places, -1)
}

func (w storedWarning) restore(files []source.File) *diag.Diagnostic {
	for i, field := range sourcesOf(&w.Warning) {
		*field = files[w.Files[i]].Source
	}
	return &w.Warning
}

func storeAll(warnings diag.List, files []source.File) (all []storedWarning, ok bool) {
	for _, d := range warnings {
		stored, ok := store(*d, files)
		if !ok {
			return nil, false
		}
		all = append(all, stored)
	}
	return all, true
}

func restoreAll(stored []storedWarning, files []source.File) (warnings diag.List) {
	for _, w := range stored {
		warnings = append(warnings, w.restore(files))
	}
	return warnings
}

// hashBelow starts a hash with a unit's identity and all that it can see of other releases. It fails if one of those
// has errors, and so no interface.
func (c *compilation) hashBelow(u *unit) (cache.Hasher, bool) {
	h := cache.NewHasher(string(u.Manifest.Language), string(u.Name), strconv.Itoa(u.Version.Major))
	for _, edge := range u.Dependencies {
		if edge.Dev {
			continue
		}
		surface := c.unitOf[edge.To].surface
		if surface == nil {
			return h, false
		}
		h.Add(string(surface[:]))
	}
	h.Add("", string(u.libraries[:])) // the first ends the list
	return h, true
}

// reveal lets a unit's dependents start. Its surface covers its dependencies' own, so a key costs one hash for each
// direct dependency, however deep the graph is.
func (c *compilation) reveal(u *unit) {
	iface := u.derived
	if u.stored != nil {
		iface = u.stored.Text
	}
	switch h, ok := c.hashBelow(u); {
	case ok && u.jar != nil:
		h.Add(string(u.classPath[:]))
		u.surface = new(h.Key())
	case ok && iface != "":
		h.Add(iface, c.detailsKey(u))
		u.surface = new(h.Key())
	}
	close(u.visible)
}

// detailsKey covers what dependents see of a unit beyond its interface, such as what it deprecates.
func (c *compilation) detailsKey(u *unit) string {
	if c.cache == nil || len(u.Dependents) == 0 {
		return ""
	}
	if u.details == nil {
		u.details = new(c.cache.build.DetailsKey(lang.ID(u.Node), string(u.Checksum)))
	}
	return *u.details
}

// recall takes the place of a check, if the last good one was of the same files, and returns its warnings.
func (c *compilation) recall(u *unit, a address, last *state) (warnings diag.List, ok bool) {
	var v verdict
	if last.surroundings != a.surroundings || json.Unmarshal(last.verdict, &v) != nil ||
		c.jvm != nil && !c.jvm.Recall(u.Node, last.classes, a.place, a.content()) {
		return nil, false
	}
	for _, w := range v.Writes {
		w.Write.Source = u.files[w.File].Source
		u.writes = append(u.writes, w.Write)
	}
	if u.stored != nil {
		u.derived = u.stored.Text
	} else {
		u.derived, u.details, u.declarations = text.String(last.iface), v.Details, v.Declarations
		c.language.Declare(u.Node, u.derivedInterface())
	}
	c.cache.build.Prepare(c.java.Release(u.Node), source.Texts(u.files))
	u.state, u.key = last, a.content()
	return restoreAll(v.Warnings, u.files), true
}

// remember puts the verdict of a good check into a state, unless it has a warning that could not be given again.
func (c *compilation) remember(u *unit, a address, s *state, warnings diag.List) {
	s.check, s.verdict, s.iface = cache.Key{}, nil, nil
	var v verdict
	if u.stored == nil {
		c.detailsKey(u) // so that a later build need not parse the sources for them
		c.declarationsKey(u)
		s.iface, v.Details, v.Declarations = text.Bytes(u.derived), u.details, u.declarations
	}
	for _, w := range u.writes {
		v.Writes = append(v.Writes, storedWrite{w, placeOf(w.Source, u.files)})
	}
	var ok bool
	v.Warnings, ok = storeAll(warnings, u.files)
	if data, err := json.Marshal(v); ok && err == nil {
		s.check, s.verdict = a.check, data
	}
}
