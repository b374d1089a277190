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
	"github.com/batak-lang/batak/internal/backend/jvm/relocate"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
)

// OwnManifest starts the manifest of every jar that batak writes, and is how one is known.
const OwnManifest = "Manifest-Version: 1.0\r\nCreated-By: batak\r\n"

// launch is [JVM.Assemble] for a program that has at least one start.
func (j *JVM) launch(ctx context.Context, of Parts, starts ...*checker.Program) ([]byte, error) {
	own, err := j.Launcher(ctx, starts[0], starts...)
	if err != nil {
		return nil, err
	}
	return j.Assemble(ctx, of, starts[0], own)
}

// Assemble makes one jar of what [JVM.Launcher] gives, the classes that the check has written, and the jars below them.
func (j *JVM) Assemble(ctx context.Context, of Parts, whole *checker.Program, own []jar.Entry) ([]byte, error) {
	code, _ := whole.Typed()
	if err := j.rename(code); err != nil {
		return nil, err
	}
	releases := j.writtenReleases()
	if of.Root != nil {
		var err error
		if releases, err = j.releases(of); err != nil {
			return nil, err
		}
	}
	slices.Reverse(releases) // the nearer to the root, the more a resource counts
	parts, err := j.partsOf(ctx, releases)
	if err != nil {
		return nil, err
	}
	j.Trim()
	entries, problems, err := relocate.Merge(append([]relocate.Part{{Label: "batak", Files: own}}, parts...)...)
	if err = cmp.Or(err, problems.Err()); err != nil {
		return nil, err
	}
	j.config.Reporter.Warn(problems)
	return jar.Join(entries)
}

// writtenReleases returns those that have sources, in a fixed order and without their dependencies.
func (j *JVM) writtenReleases() (releases []*release) {
	for _, id := range slices.SortedFunc(maps.Keys(j.written), func(a, b types.ReleaseID) int {
		return cmp.Or(cmp.Compare(a.Package, b.Package), cmp.Compare(a.Major, b.Major))
	}) {
		releases = append(releases, &release{Release: &relocate.Release{ID: id, Label: id.String()}})
	}
	return releases
}

// partsOf returns what each release adds to the jar. It links and relocates those that came compiled, in parallel.
func (j *JVM) partsOf(ctx context.Context, releases []*release) ([]relocate.Part, error) {
	parts, found, errs := make([]relocate.Part, len(releases)), make([]diag.List, len(releases)), make([]error, len(releases))
	var work errgroup.Group
	work.SetLimit(runtime.GOMAXPROCS(0))
	for i, r := range releases {
		parts[i] = relocate.Part{Label: r.Label, Files: j.writtenFor(r.ID).entries()}
		if r.Files == nil {
			continue
		}
		work.Go(func() error {
			errs[i] = fault.Guard(func() (err error) {
				if found[i], err = j.link(r); err == nil {
					parts[i].Files, err = j.relocated(r)
				}
				return err
			})
			return ctx.Err()
		})
	}
	if err := cmp.Or(work.Wait(), cmp.Or(errs...)); err != nil {
		return nil, err
	}
	slices.Reverse(found) // dependencies first, as every other error
	problems := slices.Concat(found...)
	if problems.HasErrors() {
		return nil, problems
	}
	j.config.Reporter.Warn(problems)
	return parts, nil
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
