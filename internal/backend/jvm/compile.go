package jvm

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/backend/jvm/emit"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/internal/sys/text"
)

// A Unit is code that is compiled and cached as one, such as a release.
type Unit struct {
	Label   string
	Needs   []*Unit     // what its sources are compiled against, directly
	Sources []emit.File // none if it came compiled
	Files   []jar.File  // given if it came compiled; otherwise Compile sets them

	key     cache.Key // of its classes
	outline cache.Key // of all that javac can learn from it, and from the units below it
}

// A Compiler turns the sources of units into classes.
type Compiler struct {
	JDK      *JDK
	Cache    *cache.Cache // may be nil
	Tool     string       // identifies the build of batak, for the cache's keys
	Announce func(*Unit)  // hears of each unit that the cache does not have

	RelaySignals bool // to javac; see Process
}

// A Rejection is javac's refusal of emitted code.
type Rejection struct{ Output string }

func (r *Rejection) Error() string { return "javac rejected code that the checker accepted" }

// Compile gives each unit its files. A unit must come after those that it needs. All that the cache lacks go to one
// run of javac, since starting it costs more than compiling a release.
func (c Compiler) Compile(ctx context.Context, units []*Unit) error {
	var stale, ready []*Unit
	for _, u := range units {
		if c.setKeys(u); len(u.Sources) == 0 || c.recall(u) {
			ready = append(ready, u)
		} else {
			stale = append(stale, u)
			c.Announce(u)
		}
	}
	if len(stale) == 0 {
		return nil
	}
	err := inScratch(c.RelaySignals, func(s scratch) error {
		if err := c.javac(ctx, s, stale, ready); err != nil {
			return err
		}
		return collect(os.DirFS(s.path("classes")), stale)
	})
	if err != nil || c.Cache == nil {
		return err
	}
	for _, u := range stale {
		if packed, err := jar.Encode(u.Files); err == nil {
			c.Cache.Put(u.key, packed)
		}
	}
	c.Cache.Trim()
	return nil
}

// setKeys leaves the bodies of a unit out of the keys of those above it, whose classes do not depend on them.
func (c Compiler) setKeys(u *Unit) {
	outline := cache.NewHasher(c.Tool, c.JDK.Identity(), fmt.Sprint(len(u.Needs), len(u.Sources)))
	for _, needed := range u.Needs {
		outline.Add(string(needed.outline[:]))
	}
	for _, f := range u.Sources {
		outline.Add(f.Path, f.Outline)
	}
	for _, f := range u.Files {
		outline.Add(f.Name, string(f.Data))
	}
	u.outline = outline.Key()
	whole := cache.NewHasher(string(u.outline[:]))
	for _, f := range u.Sources {
		whole.Add(f.Text)
	}
	u.key = whole.Key()
}

func (c Compiler) recall(u *Unit) bool {
	if c.Cache == nil {
		return false
	}
	packed, ok := c.Cache.Get(u.key)
	if !ok {
		return false
	}
	files, err := jar.Read(u.Label, packed)
	u.Files = files
	return err == nil
}

func (c Compiler) javac(ctx context.Context, s scratch, stale, ready []*Unit) error {
	classPath, err := jar.Encode(classesOf(ready))
	if err != nil {
		return err
	}
	var arguments strings.Builder
	arguments.WriteString("-g -encoding UTF-8 -proc:none -implicit:none -nowarn -Xlint:none -XDsuppressNotes -Xmaxerrs 10 -cp ready.jar -d classes\n")
	quote := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\r", `\r`)
	for _, u := range stale {
		for _, f := range u.Sources {
			if !fs.ValidPath(f.Path) {
				return fmt.Errorf("cannot compile %s: %q is not the name of a file", u.Label, f.Path)
			}
			if err := s.write("src/"+f.Path, text.Bytes(f.Text)); err != nil {
				return err
			}
			fmt.Fprintf(&arguments, "\"src/%s\"\n", quote.Replace(f.Path))
		}
	}
	for name, data := range map[string][]byte{"ready.jar": classPath, "arguments": []byte(arguments.String())} {
		if err := s.write(name, data); err != nil {
			return err
		}
	}
	// A run is too short to repay the optimising compiler or a parallel collector.
	cmd := c.JDK.command(ctx, "javac", []string{"-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-J-XX:-UsePerfData", "-J-Xms128m", "-J-Xss256m",
		"-J-Dfile.encoding=UTF-8", "-J-Duser.language=en", "@arguments"})
	var output strings.Builder
	cmd.Dir, cmd.Stdout, cmd.Stderr = s.dir, &output, &output
	status, err := s.run(ctx, cmd)
	switch said := strings.TrimSpace(output.String()); {
	case err != nil || status == 0:
		return err
	case status == 1 && strings.Contains(said, "error:"):
		return &Rejection{said}
	default:
		return fmt.Errorf("javac failed with status %d: %s", status, said)
	}
}

// classesOf returns the first class file of each name.
func classesOf(units []*Unit) (classes []jar.File) {
	seen := map[string]bool{}
	for _, u := range units {
		for _, f := range u.Files {
			if strings.HasSuffix(f.Name, ".class") && !seen[f.Name] {
				seen[f.Name], classes = true, append(classes, f)
			}
		}
	}
	return classes
}

// collect hands each class that javac wrote to the unit that declares it.
func collect(classes fs.FS, units []*Unit) error {
	origins := map[string]*Unit{}
	for _, u := range units {
		for _, f := range u.Sources {
			origins[strings.TrimSuffix(f.Path, ".java")] = u
		}
	}
	err := fs.WalkDir(classes, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		from, ok := originOf(strings.TrimSuffix(name, ".class"), origins)
		if !ok {
			return fmt.Errorf("%s belongs to no source", name)
		}
		data, err := fs.ReadFile(classes, name)
		from.Files = append(from.Files, jar.File{Name: name, Data: data})
		return err
	})
	if err != nil {
		return fmt.Errorf("cannot read what javac wrote: %w", err)
	}
	for _, u := range units { // as the cache would give them
		slices.SortFunc(u.Files, func(a, b jar.File) int { return strings.Compare(a.Name, b.Name) })
	}
	return nil
}

// originOf goes outwards from a nested class, whose name is that of the class round it, a $ and more.
func originOf(class string, origins map[string]*Unit) (*Unit, bool) {
	for {
		from, ok := origins[class]
		dollar := strings.LastIndexByte(class, '$')
		if ok || dollar < 0 {
			return from, ok
		}
		class = class[:dollar]
	}
}
