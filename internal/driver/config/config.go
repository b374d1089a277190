// Package config is the surroundings of one command: its working folder, its settings, and who hears of its progress.
//
// The driver takes all of these from a Config and none from the process, so that several commands can run at once.
package config

import (
	"path/filepath"
	"time"

	"github.com/batak-lang/batak/internal/driver/source"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/internal/sys/workdir"
)

// Config is what the user's flags and environment say.
type Config struct {
	Dir      workdir.Dir // where relative paths start, in and out
	Registry string      // overrides the manifest's; may be empty
	Home     string      // holds the default registry and the caches; empty if the user has no home folder
	Locked   bool        // refuse a build that would change the lock
	Offline  bool        // make no network request; a directory registry never makes one
	Target   Target      // empty to let the graph decide
	Release  int         // the version of Java to build for; 0 unless it is asked for, and then Target is JVM
	JavaHome string      // empty to search the PATH
	Maven    Maven
	Services Services
	Unsaved  source.Unsaved // may be nil
	Reporter Reporter

	// Memory takes the place of the folders of checks and classes, if it is set. A caller that stays alive gives
	// the same one, from cache.InMemory, to each of its builds.
	Memory *cache.Cache

	// RelaySignals passes the process's signals on to a JVM while one runs. Only the owner of the process may ask.
	RelaySignals bool
}

// A Target is where a program is to run, and so which Java library it is checked against.
type Target string

// The targets.
const (
	VM  Target = "vm"  // the embedded runtime
	JVM Target = "jvm" // an installed JDK
)

// Maven says where artifacts come from, beyond what the manifest says.
type Maven struct {
	Locations []string // take the place of the manifest's
	Settings  string   // takes the place of the user's settings.xml
	Home      string   // the folder that holds .m2; empty if the user's Maven is not to be looked for
	// Getenv gives the variables that settings and POMs mention. It may be nil.
	Getenv func(name string) string
}

// Services is what the flags say of an fsj program's service path.
type Services struct {
	Import  []string      // come before the manifest's
	Timeout time.Duration // of one request; 0 for the default
}

// Sources returns the reader of the user's source files.
func (c Config) Sources() source.Reader { return source.Reader{Dir: c.Dir, Unsaved: c.Unsaved} }

// A Cache is one of the folders of results that all projects share.
type Cache string

// The caches.
const (
	Checks    Cache = "check"
	Classes   Cache = "classes"
	Downloads Cache = "oci"
	Jars      Cache = "jars"
	POMs      Cache = "maven"
)

// Caches lists them all.
func Caches() []Cache { return []Cache{Checks, Classes, Downloads, Jars, POMs} }

// CacheFolder returns where a cache is, or "" if there is no home folder.
func (c Config) CacheFolder(which Cache) string {
	if c.Home == "" {
		return ""
	}
	return filepath.Join(c.Home, "cache", string(which))
}

// OpenCache returns where checks or classes are kept, or nil if there is no such place.
func (c Config) OpenCache(which Cache) *cache.Cache {
	if c.Memory != nil || c.Home == "" {
		return c.Memory
	}
	return cache.Open(c.CacheFolder(which))
}
