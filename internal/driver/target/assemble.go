package target

import (
	"cmp"
	"context"
	"maps"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm"
	"github.com/batak-lang/batak/internal/backend/jvm/merge"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/internal/sys/text"
)

// OwnManifest starts the manifest of every jar that batak writes, and is how one is known.
const OwnManifest = "Manifest-Version: 1.0\r\nCreated-By: batak\r\n"

// A runnable is a program whose parts are ready for a class path, on which they come in the order of these fields.
type runnable struct {
	own  []jar.Entry // what [JVM.Launcher] gives, and the classes of every release that has sources
	jars []linkedJar // those that are left as they are or stay, and then the others
}

type linkedJar struct {
	label string
	*jar.Archive
}

// classPath returns the jars that run a program, given what [JVM.Launcher] gives. It packs only those that the cache lacks.
func (j *JVM) classPath(ctx context.Context, of Parts, whole *checker.Program, launcher []jar.Entry) (jvm.ClassPath, error) {
	defer j.Trim()
	program, err := j.linkAll(ctx, of, whole, launcher)
	if err != nil {
		return nil, err
	}
	key := cache.NewHasher("program", text.String(jar.Marshal(program.own))).Key()
	own, err := j.stored(key, "program.jar", func() ([]jar.Entry, error) {
		entries, _, err := merge.Jar(merge.Part{Files: program.own}) // releases that share a namespace may each describe it
		return entries, err
	})
	path := jvm.ClassPath{own}
	for _, library := range program.jars {
		path = append(path, library.Archive)
	}
	return path, err
}

// Assemble makes one jar of what [JVM.Launcher] gives, the classes that the check has written, and the jars below them.
func (j *JVM) Assemble(ctx context.Context, of Parts, whole *checker.Program, launcher []jar.Entry) ([]byte, error) {
	defer j.Trim()
	program, err := j.linkAll(ctx, of, whole, launcher)
	if err != nil {
		return nil, err
	}
	parts := []merge.Part{{Label: "the program", Files: program.own}}
	for _, library := range program.jars {
		files, err := library.Entries()
		if err != nil {
			return nil, err
		}
		parts = append(parts, merge.Part{Label: library.label, Files: files})
	}
	entries, warnings, err := merge.Jar(parts...)
	if err != nil {
		return nil, err
	}
	j.config.Reporter.Warn(warnings)
	return jar.Join(entries)
}

func (j *JVM) linkAll(ctx context.Context, of Parts, whole *checker.Program, launcher []jar.Entry) (program runnable, err error) {
	code, _ := whole.Typed()
	if err := j.rename(code); err != nil {
		return program, err
	}
	program.own = slices.Clone(launcher)
	for _, id := range j.writtenReleases() {
		if len(of.Releases) == 0 || slices.ContainsFunc(of.Releases, func(r *Release) bool { return r.ID == id && r.Jar == nil }) {
			program.own = append(program.own, j.writtenFor(id).entries()...)
		}
	}
	releases, err := j.releases(of)
	if err == nil {
		program.jars, err = j.linkJars(ctx, slices.DeleteFunc(releases, func(r *release) bool { return r.given.Jar == nil || r.given.Scope == Provided }))
	}
	if err != nil {
		return program, err
	}
	return program, j.checkLinkage(ctx, of, program)
}

// writtenReleases returns those that have sources, in a fixed order.
func (j *JVM) writtenReleases() []types.ReleaseID {
	return slices.SortedFunc(maps.Keys(j.written), func(a, b types.ReleaseID) int {
		return cmp.Or(cmp.Compare(a.Package, b.Package), cmp.Compare(a.Major, b.Major))
	})
}

// linkJars relocates releases that came compiled, in parallel.
func (j *JVM) linkJars(ctx context.Context, releases []*release) ([]linkedJar, error) {
	jars, errs := make([]*jar.Archive, len(releases)), make([]error, len(releases))
	var work errgroup.Group
	work.SetLimit(runtime.GOMAXPROCS(0))
	for i, r := range releases {
		work.Go(func() error {
			errs[i] = fault.Guard(func() (err error) {
				jars[i], err = j.asRun(ctx, r)
				return err
			})
			return ctx.Err()
		})
	}
	if err := cmp.Or(work.Wait(), cmp.Or(errs...)); err != nil {
		return nil, err
	}
	var whole, rewritten []linkedJar
	for i, r := range releases {
		if jars[i] == r.given.Jar || r.given.Stays { // one that stays may be tied to one that moves
			whole = append(whole, linkedJar{r.Label, jars[i]})
		} else {
			rewritten = append(rewritten, linkedJar{r.Label, jars[i]})
		}
	}
	return append(whole, rewritten...), nil
}

// Launcher returns the manifest and the support classes. The launcher starts at the first of starts, or at any as a
// test; with none there is no launcher.
func (j *JVM) Launcher(ctx context.Context, whole *checker.Program, starts ...*checker.Program) ([]jar.Entry, error) {
	code, _ := whole.Typed()
	manifest := OwnManifest
	if len(starts) > 0 {
		manifest += "Main-Class: " + jvm.MainClass + "\r\n"
	}
	entries := make([]*types.Method, len(starts))
	for i, start := range starts {
		_, entries[i] = start.Typed()
	}
	classes, err := j.compileSupport(ctx, j.layout.Support(code, entries, len(starts) > 0 && starts[0].PrintsResult()))
	return append(classes, jar.Pack(jar.File{Name: jar.Manifest, Data: []byte(manifest + "\r\n")})), err
}

func (j *JVM) compileSupport(ctx context.Context, sources []*diag.Source) ([]jar.Entry, error) {
	if len(sources) == 0 {
		return nil, nil
	}
	fields := []string{"support"}
	for _, src := range sources {
		fields = append(fields, src.Text)
	}
	return j.cached(j.keyOf(fields...), func() ([]jar.Entry, error) {
		classes, err := j.layout.CompileAlone(ctx, j.library, sources)
		if err != nil {
			return nil, stopped(ctx, err)
		}
		return classes, nil
	})
}
