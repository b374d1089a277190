package build

import (
	"bytes"
	"context"
	"encoding/json"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/sys/cache"
)

// packJar returns the jar of a project. That of a library, which has nothing to run, names no main class.
func (c *Checked) packJar(ctx context.Context, jvm *target.JVM) ([]byte, error) {
	launcher, err := c.launcher(ctx, jvm, "build", c.startOfJar)
	if err != nil {
		return nil, err
	}
	return jvm.Assemble(ctx, c.parts, c.whole(), launcher)
}

// linkJars makes a project ready to run on a class path.
func (c *Checked) linkJars(ctx context.Context, jvm *target.JVM) (target.Program, error) {
	launcher, err := c.launcher(ctx, jvm, "run", func() ([]*checker.Program, diag.List, error) {
		start, err := c.start()
		return []*checker.Program{start.Java}, nil, err
	})
	if err != nil {
		return nil, err
	}
	return jvm.LinkWith(ctx, c.parts, c.whole(), launcher)
}

func (c *compilation) whole() *checker.Program { return c.language.(*lang.Java).Build.Library() }

// launcher returns the one for a command, and looks for its starts only if the cache has none.
func (c *Checked) launcher(ctx context.Context, jvm *target.JVM, command string, find func() ([]*checker.Program, diag.List, error)) ([]jar.Entry, error) {
	own, warnings, ok := c.recallLauncher(command)
	if !ok {
		starts, found, err := find()
		if err == nil {
			own, err = jvm.Launcher(ctx, c.whole(), starts...)
		}
		if err != nil {
			return nil, err
		}
		warnings = found
		c.rememberLauncher(command, own, warnings)
	}
	c.config.Reporter.Warn(warnings)
	return own, nil
}

// startOfJar returns one start, or none for a library.
func (c *Checked) startOfJar() (starts []*checker.Program, warnings diag.List, err error) {
	start, err := c.start()
	switch {
	case err == nil:
		return []*checker.Program{start.Java}, nil, nil
	case c.graph.Root.Manifest.Main != "":
		return nil, nil, err
	}
	if d := fault.Diagnostics(err)[0]; d.Source != nil { // a main method was meant, or there are several
		d.Severity = diag.Warning
		warnings = diag.List{d.Notef("so the jar names no main class")}
	}
	return nil, warnings, nil
}

// launcherAddress says where the project's last launcher for a command is kept, and what it must have been made from.
// Finding a start takes all of the root's declarations, which a build with nothing to do would need for nothing else.
func (c *compilation) launcherAddress(command string) (place, content cache.Key, ok bool) {
	root := c.root()
	if root.state == nil {
		return place, content, false
	}
	h := cache.NewHasher("launcher", command, c.cache.tool, c.cache.library, root.Manifest.Dir)
	place = h.Key()
	h.Add(root.Manifest.Main, c.config.Dir.Shorten(root.Manifest.Dir)) // a warning names files in its text
	for _, u := range c.units {
		h.Add(string(u.key[:]), string(u.Checksum))
	}
	return place, h.Key(), true
}

func (c *compilation) recallLauncher(command string) (own []jar.Entry, warnings diag.List, ok bool) {
	place, content, ok := c.launcherAddress(command)
	if !ok {
		return nil, nil, false
	}
	data, _ := c.cache.Get(place)
	var stored []storedWarning
	fields := cache.Split(data)
	if len(fields) != 3 || !bytes.Equal(fields[0], content[:]) || json.Unmarshal(fields[1], &stored) != nil {
		return nil, nil, false
	}
	own, err := jar.Unmarshal(fields[2])
	return own, restoreAll(stored, c.root().files), err == nil
}

func (c *compilation) rememberLauncher(command string, own []jar.Entry, warnings diag.List) {
	place, content, cacheable := c.launcherAddress(command)
	stored, ok := storeAll(warnings, c.root().files)
	if data, err := json.Marshal(stored); cacheable && ok && err == nil {
		c.cache.Put(place, cache.Join(content[:], data, jar.Marshal(own)))
	}
}
