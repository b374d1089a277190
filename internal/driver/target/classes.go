package target

import (
	"bytes"
	"maps"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm"
	"github.com/batak-lang/batak/internal/backend/jvm/relocate"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/resolver"
)

func idOf(n *resolver.Node) types.ReleaseID { return types.ReleaseID(lang.ID(n)) }

// Plan lays out a program before it is checked, given the sources of each release that is no jar.
// From then on, the check of a release also writes its classes.
func (j *JVM) Plan(parts Parts, sources map[*resolver.Node][]*diag.Source) error {
	var inSources []relocate.Source
	for n, files := range sources {
		inSources = append(inSources, jvm.SourceOf(idOf(n), files, len(parts.Releases) > 0 && parts.Releases[0].ID == idOf(n)))
	}
	bare, _ := j.library.New().Library().Typed()
	j.layout = jvm.LayOut(inSources, parts.byPrecedence()).ForRelease(j.config.Release).Over(bare)
	return nil
}

// Layout changes when the plan gives any class other bytes.
func (j *JVM) Layout() string { return j.layout.Identity() }

// PlanFile is [JVM.Plan] for a whole program in one file.
func (j *JVM) PlanFile(src *diag.Source) {
	j.layout = jvm.NewLayout(jvm.HeldInFile(src)).ForRelease(j.config.Release)
}

// A written is the classes of a release that has sources. They count only if its check succeeds.
type written struct {
	output *jvm.Output // nil if they come from the cache, or are not wanted
	cached []jar.Entry
	place  cache.Key // where the release is kept; zero in a program in one file, or without a cache
	key    cache.Key // changes with the classes
	hides  bool      // the release has a written interface, which may hide methods
	unfit  bool      // something below the release has errors
}

func (w written) entries() []jar.Entry {
	if w.output != nil {
		return w.output.Entries()
	}
	return w.cached
}

func (j *JVM) writtenFor(id types.ReleaseID) written {
	j.mu.Lock()
	defer j.mu.Unlock()
	return j.written[id]
}

func (j *JVM) setWritten(id types.ReleaseID, w written) {
	j.mu.Lock()
	defer j.mu.Unlock()
	j.written[id] = w
}

// backEnd is the checker's typed.BackEnd. The classes of a release that is checked again, as the root is with its
// tests, replace the earlier ones.
func (j *JVM) backEnd(program *typed.Program, id types.ReleaseID) typed.TakeFile {
	if j.layout == nil || j.writtenFor(id).unfit {
		return nil
	}
	output := j.layout.NewOutput(program)
	j.setWritten(id, written{output: output, hides: program.Origins.Written(id) != nil})
	return output.Take
}

// Forgo says that a release is only to be checked, since one below it has errors and cannot be linked against.
func (j *JVM) Forgo(n *resolver.Node) { j.setWritten(idOf(n), written{unfit: true}) }

// rename writes the releases again, in the rare program where a hidden method meets a namesake and one of the two gets
// another name. No release can know that while it is checked, since the namesake may be in one above it.
func (j *JVM) rename(whole *typed.Program) error {
	if !j.layout.Mixed() && !slices.ContainsFunc(slices.Collect(maps.Values(j.written)), func(w written) bool { return w.hides }) {
		return nil
	}
	renames := j.layout.RenamesKey(whole)
	if renames == "" {
		return nil
	}
	rewrite := j.layout.Rewriter(whole)
	for _, id := range j.writtenReleases() {
		w := j.written[id]
		work := func() ([]jar.Entry, error) { return rewrite(id) }
		var err error
		if w.output = nil; w.key == (cache.Key{}) {
			w.cached, err = work()
		} else {
			w.cached, err = j.cachedAt(j.keyOf("renamed", string(w.place[:])), j.keyOf(renames, string(w.key[:])), work)
		}
		if err != nil {
			return err
		}
		j.written[id] = w
	}
	return nil
}

// Trim keeps the cache of classes within its bounds.
func (j *JVM) Trim() {
	if j.cache != nil {
		j.cache.Trim()
	}
	j.store.Trim()
}

// keyOf adds to some fields what every class depends on.
func (j *JVM) keyOf(fields ...string) cache.Key {
	h := cache.NewHasher(j.tool, j.Library().Identity())
	h.Add(fields...)
	return h.Key()
}

// recall reads an entry of the cache.
func (j *JVM) recall(key cache.Key) ([]jar.Entry, bool) {
	if j.cache == nil {
		return nil, false
	}
	packed, ok := j.cache.Get(key)
	if !ok {
		return nil, false
	}
	entries, err := jar.Unmarshal(packed)
	return entries, err == nil
}

func (j *JVM) remember(key cache.Key, entries []jar.Entry) {
	if j.cache != nil {
		j.cache.Put(key, jar.Marshal(entries))
	}
}

// cached returns what is stored under key, or else what work gives, which it then stores.
func (j *JVM) cached(key cache.Key, work func() ([]jar.Entry, error)) ([]jar.Entry, error) {
	if entries, ok := j.recall(key); ok {
		return entries, nil
	}
	entries, err := work()
	if err == nil {
		j.remember(key, entries)
	}
	return entries, err
}

// cachedAt is [JVM.cached] for what changes with every edit: a place holds only the work for the latest key.
func (j *JVM) cachedAt(place, key cache.Key, work func() ([]jar.Entry, error)) ([]jar.Entry, error) {
	data, _ := j.cache.Get(place)
	if packed, ok := bytes.CutPrefix(data, key[:]); ok {
		if entries, err := jar.Unmarshal(packed); err == nil {
			return entries, nil
		}
	}
	entries, err := work()
	if err == nil {
		j.cache.Put(place, slices.Concat(key[:], jar.Marshal(entries)))
	}
	return entries, err
}
