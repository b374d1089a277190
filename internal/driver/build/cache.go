package build

import (
	"encoding/json"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/resolver"
)

// A preparer is a language whose checks can be skipped.
type preparer interface {
	// prepare stands in for check, for a declared release that has checked before against the same interfaces.
	prepare(release *resolver.Node, sources []*diag.Source)
}

func (b batak) prepare(n *resolver.Node, sources []*diag.Source) {
	b.build.Prepare(checkerRelease(n), sources)
}

// A checkCache remembers the checks that found no error.
type checkCache struct {
	*cache.Cache
	tool    string // the exact build of the tool, and so of the checker and the embedded library
	library string // the JDK that takes the place of that library, if one does
}

func (c Config) cacheFolder() string { return filepath.Join(c.Home, "cache", "check") }

// openCache returns nil if the build must do without.
func (c Config) openCache(lang language) *checkCache {
	if _, ok := lang.(preparer); !ok || c.Home == "" {
		return nil
	}
	tool, err := cache.Executable()
	if err != nil {
		return nil
	}
	return &checkCache{Cache: cache.Open(c.cacheFolder()), tool: tool}
}

// A verdict is the stored outcome of a check. It is only ever read by the build of the tool that wrote it.
type verdict struct {
	Interface string // empty where the registry stores it
	Warnings  []storedWarning
}

type storedWarning struct {
	File    int // among the unit's sources
	Span    diag.Span
	Code    diag.Code
	Message string
	Notes   []string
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
func (c *compilation) reveal(u *unit, iface string) {
	if h, ok := c.hashBelow(u); ok && iface != "" {
		h.Add(iface)
		u.surface = new(h.Key())
	}
	close(u.visible)
}

// keyOf hashes all that the check of a unit depends on.
func (c *compilation) keyOf(u *unit) (cache.Key, bool) {
	h, ok := c.hashBelow(u)
	if !ok || c.cache == nil {
		return cache.Key{}, false
	}
	h.Add(c.cache.tool, c.cache.library, u.Version.String(), strconv.FormatBool(u.Local), string(u.Checksum))
	if u.Checksum == "" { // otherwise the registry has just held the content to it
		for i, src := range u.sources {
			h.Add(u.paths[i], src.Text)
		}
	}
	return h.Key(), true
}

// recall takes the place of a check that has been done before, and returns its warnings.
func (c *compilation) recall(key cache.Key, u *unit) (warnings diag.List, ok bool) {
	var v verdict
	if data, ok := c.cache.Get(key); !ok || json.Unmarshal(data, &v) != nil {
		return nil, false
	}
	for _, w := range v.Warnings {
		warnings = append(warnings, &diag.Diagnostic{Severity: diag.Warning, Code: w.Code, Message: w.Message, Source: u.sources[w.File], Span: w.Span, Notes: w.Notes})
	}
	if u.stored != nil {
		u.derived = u.stored.Text
	} else {
		u.derived = v.Interface
		c.language.declare(u.Node, diag.NewSource("interface of "+u.String(), u.derived))
	}
	c.language.(preparer).prepare(u.Node, u.sources)
	return warnings, true
}

// remember stores a good check, unless it has a warning that could not be given again.
func (c *compilation) remember(key cache.Key, u *unit, warnings diag.List) {
	var v verdict
	if u.stored == nil {
		v.Interface = u.derived
	}
	for _, d := range warnings {
		file := slices.Index(u.sources, d.Source)
		if file < 0 {
			return
		}
		v.Warnings = append(v.Warnings, storedWarning{file, d.Span, d.Code, d.Message, d.Notes})
	}
	if data, err := json.Marshal(v); err == nil {
		c.cache.Put(key, data)
	}
}
