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
)

// A checkCache remembers the checks that found no error.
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
	Interface    string          // empty where the registry stores it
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
	h.Add("") // ends the list
	return h, true
}

// reveal lets a unit's dependents start. Its surface covers its dependencies' own, so a key costs one hash for each
// direct dependency, however deep the graph is.
func (c *compilation) reveal(u *unit) {
	iface := u.derived
	if u.stored != nil {
		iface = u.stored.Text
	}
	if h, ok := c.hashBelow(u); ok && iface != "" {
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

// keyOf hashes all that the check of a unit depends on.
func (c *compilation) keyOf(u *unit) (cache.Key, bool) {
	h, ok := c.hashBelow(u)
	if !ok || c.cache == nil {
		return cache.Key{}, false
	}
	h.Add(c.cache.tool, c.cache.library, u.Version.String(), strconv.FormatBool(u.Local), string(u.Checksum))
	if u.Checksum == "" { // otherwise the registry has just held the content to it
		for _, f := range u.files {
			h.Add(f.Path, f.Text)
		}
	}
	return h.Key(), true
}

// verdictOf finds a check that has been done before.
func (c *compilation) verdictOf(key cache.Key, cacheable bool) (v verdict, ok bool) {
	if !cacheable {
		return v, false
	}
	data, ok := c.cache.Get(key)
	ok = ok && json.Unmarshal(data, &v) == nil
	return v, ok
}

// recall takes the place of a check, and returns its warnings.
func (c *compilation) recall(v verdict, u *unit) (warnings diag.List) {
	for _, w := range v.Warnings {
		warnings = append(warnings, w.restore(u.files))
	}
	for _, w := range v.Writes {
		w.Write.Source = u.files[w.File].Source
		u.writes = append(u.writes, w.Write)
	}
	if u.stored != nil {
		u.derived = u.stored.Text
	} else {
		u.derived, u.details, u.declarations = v.Interface, v.Details, v.Declarations
		c.language.Declare(u.Node, u.derivedInterface())
	}
	c.cache.build.Prepare(lang.Release(u.Node), source.Texts(u.files))
	return warnings
}

// remember stores a good check, unless it has a warning that could not be given again.
func (c *compilation) remember(key cache.Key, u *unit, warnings diag.List) {
	var v verdict
	if u.stored == nil {
		c.detailsKey(u) // so that a later build need not parse the sources for them
		c.declarationsKey(u)
		v.Interface, v.Details, v.Declarations = u.derived, u.details, u.declarations
	}
	for _, w := range u.writes {
		v.Writes = append(v.Writes, storedWrite{w, placeOf(w.Source, u.files)})
	}
	for _, d := range warnings {
		stored, ok := store(*d, u.files)
		if !ok {
			return
		}
		v.Warnings = append(v.Warnings, stored)
	}
	if data, err := json.Marshal(v); err == nil {
		c.cache.Put(key, data)
	}
}
