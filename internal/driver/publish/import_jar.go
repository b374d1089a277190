package publish

import (
	"context"
	"errors"
	"path"
	"slices"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/relocate"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/sys/text"
	"github.com/batak-lang/batak/registry"
	"github.com/batak-lang/batak/resolver"
)

const (
	codeNoClasses        diag.Code = "no-classes"
	codeSourceDependency diag.Code = "source-dependency"
	codeUnusableJar      diag.Code = "unusable-jar"
)

// packageJar is Package for a compiled library, short of the gate. It also lists the classes that nothing supplies.
func (c candidate) packageJar(ctx context.Context, file string) (release *registry.Release, missing []string, err error) {
	data, err := text.ReadBytes(c.config.Dir.Path(file), file, jar.MaxSize)
	if err != nil {
		return nil, nil, fault.Unreadable(file, err)
	}
	files, err := jar.Read("it", data)
	if err != nil {
		return nil, nil, unusableJar(file, err)
	}
	archive, err := jar.Open("it", data)
	if err != nil {
		return nil, nil, unusableJar(file, err)
	}
	if err := c.checkVersionIsFree(ctx); err != nil {
		return nil, nil, err
	}
	jvm, err := target.OpenJVM(c.config)
	if err != nil {
		return nil, nil, err
	}
	build := jvm.Library().New()
	root, jars, err := c.loadJarDependencies(ctx, build)
	if err != nil {
		return nil, nil, err
	}
	jars[root] = archive
	if missing, err = jvm.Unsupplied(target.PartsOf(root, jars)); err != nil {
		return nil, nil, unusableJar(file, err)
	}
	byName := make(map[string][]byte, len(files))
	for _, f := range files {
		byName[f.Name] = f.Data
	}
	iface, err := build.JarInterface(lang.Release(root), byName)
	if err != nil {
		return nil, nil, unusableJar(file, err)
	}
	if !slices.ContainsFunc(files, func(f jar.File) bool { return relocate.DeclaresClass(f.Name) }) {
		c.config.Reporter.Warn(diag.List{diag.Warningf(codeNoClasses, nil, diag.Span{}, "%s holds no classes", file).
			Helpf("unless it is a jar of resources, import the compiled library instead")})
	}
	stored := registry.File{Path: path.Join(target.JarFolder, string(root.Name)+jar.Extension), Data: data}
	release, err = registry.NewRelease(c.manifest, iface, []registry.File{stored})
	return release, missing, err
}

// checkVersionIsFree refuses what the name and the version alone rule out, before the classes are read.
func (c candidate) checkVersionIsFree(ctx context.Context) error {
	draft, err := registry.NewRelease(c.manifest, "", nil)
	if err != nil {
		return err
	}
	err = c.CheckPublish(ctx, draft)
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		switch d.Code { // the registry's advice is to edit a manifest
		case "already-published":
			d.DropHelp().Helpf("pass another --version")
		case "name-taken":
			d.DropHelp().Helpf("spell --name as the registry does if it is the same package, or choose another name")
		}
	}
	return err
}

// loadJarDependencies resolves the manifest as dependents will, and gives the build each release's interface.
func (c candidate) loadJarDependencies(ctx context.Context, build *checker.Build) (*resolver.Node, map[*resolver.Node]*jar.Archive, error) {
	graph, err := resolver.Resolve(ctx, c.manifest, c.Source, resolver.Options{})
	if err != nil {
		return nil, nil, err
	}
	c.config.Reporter.Warn(graph.Warnings)
	jars := map[*resolver.Node]*jar.Archive{}
	for _, n := range graph.Nodes[:len(graph.Nodes)-1] {
		release, err := c.Source.Fetch(ctx, n.ID, n.Checksum)
		if err != nil {
			return nil, nil, err
		}
		file := target.JarOf(release)
		if file == nil {
			return nil, nil, fault.New(codeSourceDependency, "a jar can depend only on other jars, but %s was published as source", n.ID).
				Helpf("import the jar that it was compiled against, and name that with --dep")
		}
		if jars[n], err = jar.Open(file.Path, file.Data); err != nil {
			return nil, nil, err
		}
		build.AddInterface(lang.Release(n), release.Interface())
	}
	return graph.Root, jars, nil
}

// unusableJar gives a code to what is wrong inside a jar, unless it has one.
func unusableJar(file string, err error) error {
	if fault.Diagnostics(err)[0].Code != fault.IO {
		return err
	}
	return fault.New(codeUnusableJar, "cannot import %s: %v", file, err).
		Helpf("check that it is the library's compiled jar, and that it was copied whole")
}
