package target

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm"
	"github.com/batak-lang/batak/internal/backend/jvm/emit"
	"github.com/batak-lang/batak/internal/backend/jvm/relocate"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/resolver"
)

// OwnManifest starts the manifest of every jar that batak writes, and is how one is known.
const OwnManifest = "Manifest-Version: 1.0\r\nCreated-By: batak\r\n"

// Assemble makes one jar of checked code and the jars below it.
// The launcher starts at the first of starts, or at any as a test; with none there is no launcher.
func (j *JVM) Assemble(ctx context.Context, of Parts, whole *checker.Program, starts ...*checker.Program) ([]byte, error) {
	code, _ := whole.Typed()
	releases := releasesInFile(code)
	if of.Root != nil {
		var err error
		if releases, err = of.releases(); err != nil {
			return nil, err
		}
	}
	if err := j.checkLinkage(releases); err != nil {
		return nil, err
	}
	units, err := j.compileUnits(ctx, code, releases, starts, of.Root == nil)
	if err != nil {
		return nil, err
	}
	manifest := OwnManifest
	if len(starts) > 0 {
		manifest += "Main-Class: " + emit.MainClass + "\r\n"
	}
	parts := []relocate.Part{{Label: "batak", Files: jar.PackAll([]jar.File{{Name: jar.Manifest, Data: []byte(manifest + "\r\n")}})}}
	for _, u := range slices.Backward(units) { // the nearer to the root, the more a resource counts
		parts = append(parts, relocate.Part{Label: u.Label, Files: jar.PackAll(u.Files)})
	}
	files, problems, err := relocate.Merge(parts...)
	if err != nil {
		return nil, err
	}
	if problems.HasErrors() {
		return nil, problems
	}
	j.config.Reporter.Warn(problems)
	return jar.Join(files)
}

// releases returns the root and all that it depends on, dependencies first, with the jars unpacked.
func (p Parts) releases() ([]*relocate.Release, error) {
	var releases []*relocate.Release
	var errs []error
	seen := map[checker.ID]*relocate.Release{} // a test kit leads back to the root, which tests have as a copy
	var visit func(*resolver.Node) *relocate.Release
	visit = func(n *resolver.Node) *relocate.Release {
		if r := seen[lang.ID(n)]; r != nil {
			return r
		}
		r := &relocate.Release{ID: types.ReleaseID(lang.ID(n)), Label: n.String()}
		seen[lang.ID(n)] = r
		for _, edge := range n.Dependencies {
			if !edge.Dev {
				r.Deps = append(r.Deps, visit(edge.To))
			}
		}
		if packed := p.Jars[n]; packed != nil {
			var err error
			r.Files, err = jar.List(fmt.Sprintf("%s of %s", packed.Path, n.ID), packed.Data)
			errs = append(errs, err)
		}
		releases = append(releases, r)
		return r
	}
	visit(p.Root)
	return releases, fault.Merge(errs).Err()
}

// releasesInFile returns the releases of a program in one file, in a fixed order and without their dependencies.
func releasesInFile(code *typed.Program) (releases []*relocate.Release) {
	for _, id := range slices.SortedFunc(maps.Keys(code.Releases), func(a, b types.ReleaseID) int {
		return cmp.Or(cmp.Compare(a.Package, b.Package), cmp.Compare(a.Major, b.Major))
	}) {
		if !id.IsJDK() {
			releases = append(releases, &relocate.Release{ID: id, Label: id.String()})
		}
	}
	return releases
}

// checkLinkage reports the members that a jar uses and the selected releases lack.
func (j *JVM) checkLinkage(releases []*relocate.Release) error {
	var problems diag.List
	for _, r := range releases {
		if r.Files == nil {
			continue
		}
		found, err := relocate.Link(r, j.jdkClass)
		if err != nil {
			return fmt.Errorf("cannot read %s: %w", r.Label, err)
		}
		problems = append(problems, found...)
	}
	if problems.HasErrors() {
		return problems
	}
	j.config.Reporter.Warn(problems)
	return nil
}

func (j *JVM) jdkClass(name string) *classfile.Class {
	if data, ok := j.library.ClassFile(name); ok {
		if class, err := classfile.Parse(data); err == nil {
			return class
		}
	}
	return nil
}

// compileUnits returns the classes of the support code, of each release, and of the launcher.
func (j *JVM) compileUnits(ctx context.Context, code *typed.Program, releases []*relocate.Release, starts []*checker.Program, oneFile bool) ([]*jvm.Unit, error) {
	held := map[types.ReleaseID][]string{}
	for _, r := range releases {
		if r.Files != nil {
			held[r.ID] = relocate.Namespaces(r.Files)
		} else {
			held[r.ID] = emit.Namespaces(code, r.ID)
		}
	}
	plan := relocate.NewPlan(held)
	emitter := emit.New(code, plan.Namespace)
	units, err := emitUnits(emitter, plan, releases, oneFile)
	if err != nil {
		return nil, err
	}
	emitted := slices.DeleteFunc(slices.Clone(units[1:]), func(u *jvm.Unit) bool { return len(u.Sources) == 0 })
	if len(starts) > 0 {
		entries := make([]*types.Method, len(starts))
		for i, start := range starts {
			_, entries[i] = start.Typed()
		}
		units = append(units, &jvm.Unit{Needs: units[:1], Sources: emitter.Launcher(entries, starts[0].PrintsResult())})
	}
	if err := j.compile(ctx, units); err != nil {
		return nil, err
	}
	classes := make([][]jar.File, len(emitted))
	for i, u := range emitted {
		classes[i] = u.Files
	}
	if err := emitter.Restore(classes...); err != nil {
		return nil, fault.Bug(err)
	}
	return units, nil
}

// emitUnits returns the support code, and then each release as Java or as relocated classes. Those of one file make
// one unit, as they change together. So do the root and the test kits that are built on it, as each needs the other.
func emitUnits(emitter *emit.Emitter, plan *relocate.Plan, releases []*relocate.Release, oneFile bool) ([]*jvm.Unit, error) {
	support := &jvm.Unit{Sources: emit.Support()}
	root := releases[len(releases)-1]
	last := &jvm.Unit{Label: root.Label, Needs: []*jvm.Unit{support}}
	units, unitOf := []*jvm.Unit{support}, map[*relocate.Release]*jvm.Unit{root: last}
	for _, r := range releases {
		u := last
		if r != root && (r.Files != nil || !slices.ContainsFunc(r.Deps, func(d *relocate.Release) bool { return unitOf[d] == last })) {
			u = &jvm.Unit{Label: r.Label, Needs: []*jvm.Unit{support}}
			units = append(units, u)
		}
		unitOf[r] = u
		for _, dependency := range r.Deps {
			if unitOf[dependency] != last {
				u.Needs = append(u.Needs, unitOf[dependency])
			}
		}
		if err := fill(u, r, emitter, plan); err != nil {
			return nil, err
		}
	}
	units = append(units, last)
	if !oneFile {
		return units, nil
	}
	all := &jvm.Unit{Needs: units[:1]}
	for _, u := range units[1:] {
		all.Sources = append(all.Sources, u.Sources...)
	}
	return []*jvm.Unit{support, all}, nil
}

// fill adds the code of a release to a unit.
func fill(u *jvm.Unit, r *relocate.Release, emitter *emit.Emitter, plan *relocate.Plan) (err error) {
	if r.Files != nil {
		entries, err := plan.Rewrite(r)
		if err != nil {
			return fmt.Errorf("cannot relocate %s: %w", r.Label, err)
		}
		for _, e := range entries {
			data, err := e.Unpack()
			if err != nil {
				return fmt.Errorf("cannot read %s: %w", r.Label, err)
			}
			u.Files = append(u.Files, jar.File{Name: e.Name, Data: data})
		}
		return nil
	}
	sources, err := emitter.Release(r.ID)
	if err != nil {
		return emitFailure(err)
	}
	u.Sources = append(u.Sources, sources...)
	return nil
}

// emitFailure lets through what the user can mend. Anything else that stops checked code is the tool's fault.
func emitFailure(err error) error {
	if _, ok := errors.AsType[*diag.Diagnostic](err); ok {
		return err
	}
	return fault.Bug(err)
}

// compile gives the units their classes.
func (j *JVM) compile(ctx context.Context, units []*jvm.Unit) error {
	compiler := jvm.Compiler{JDK: j.jdk, RelaySignals: j.config.RelaySignals, Announce: func(u *jvm.Unit) {
		if u.Label != "" {
			j.config.Reporter.Status("Compiling", u.Label)
		}
	}}
	if tool, err := cache.Executable(); err == nil && j.config.Home != "" {
		compiler.Cache, compiler.Tool = cache.Open(j.config.CacheFolder(config.Classes)), tool
	}
	err := compiler.Compile(ctx, units)
	if rejection, ok := errors.AsType[*jvm.Rejection](err); ok {
		return fault.Bug(rejection).Notef("javac %s says:\n%s", j.jdk.Version, rejection.Output)
	}
	return err
}
