package batak

import (
	"fmt"
	"sync"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/sys/workdir"
)

// Options are the command's flags and variables. The zero value acts as the command does with no flags, and so reads
// BATAK_REGISTRY, BATAK_HOME and JAVA_HOME. A relative path starts at the folder that is given to [Open].
type Options struct {
	Registry string // a folder or an oci:// URL, in place of the manifest's
	Home     string // the folder of the default registry and the caches
	JavaHome string // the JDK for the target [JVM]
	Target   Target // empty to let the project decide
	Locked   bool   // fail where the lock would have to change
	Offline  bool   // make no network request

	// Warn, unless it is nil, gets the warnings of each step that succeeds, one at a time. Those of a step that fails
	// are in its error.
	Warn func(*diag.Diagnostic)
}

// A Target is where a program runs, and so which Java library it is checked against.
type Target string

// The targets.
const (
	VM  Target = "vm"  // the embedded runtime
	JVM Target = "jvm" // an installed JDK
)

func (o Options) config(dir string) (config.Config, error) {
	if o.Target != "" && o.Target != VM && o.Target != JVM {
		return config.Config{}, fmt.Errorf("there is no target %q: expected %q or %q", o.Target, VM, JVM)
	}
	here, err := workdir.Open(dir)
	if err != nil {
		return config.Config{}, fmt.Errorf("cannot go to the folder %s: %w", dir, err)
	}
	from := func(path string) string {
		if path == "" {
			return ""
		}
		return here.Path(path)
	}
	return config.Config{
		Dir: here, Registry: o.Registry, Home: from(o.Home), JavaHome: from(o.JavaHome), Target: config.Target(o.Target),
		Locked: o.Locked, Offline: o.Offline, Reporter: &reporter{warn: o.Warn},
	}.WithEnvironment(), nil
}

// A reporter passes on warnings, and drops status lines.
type reporter struct {
	mutex sync.Mutex
	warn  func(*diag.Diagnostic) // may be nil
}

func (*reporter) Status(string, string) {}

func (r *reporter) Warn(warnings diag.List) {
	if r.warn == nil {
		return
	}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	for _, d := range warnings {
		r.warn(d)
	}
}
