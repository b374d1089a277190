package build

import (
	"context"
	"errors"
	"path"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/relocate"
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
func (p *Project) packageJar(ctx context.Context, file string) (release *registry.Release, missing []string, err error) {
	data, err := text.ReadBytes(file, file, jar.MaxSize)
	if err != nil {
		return nil, nil, unreadable(file, err)
	}
	entries, err := jar.Read("it", data)
	if err != nil {
		return nil, nil, unusableJar(file, err)
	}
	if err := p.checkVersionIsFree(ctx); err != nil {
		return nil, nil, err
	}
	j, root, err := p.loadJarDependencies(ctx)
	if err != nil {
		return nil, nil, err
	}
	releases, err := j.releasesUnder(root)
	if err != nil {
		return nil, nil, err
	}
	own := releases[len(releases)-1]
	own.Files = entries
	if missing, err = relocate.Unsupplied(own, j.jdkClass); err != nil {
		return nil, nil, unusableJar(file, err)
	}
	byName := make(map[string][]byte, len(entries))
	for _, entry := range entries {
		byName[entry.Name] = entry.Data
	}
	iface, err := j.build.JarInterface(checkerRelease(root), byName)
	if err != nil {
		return nil, nil, unusableJar(file, err)
	}
	if len(relocate.Namespaces(entries)) == 0 {
		p.config.Reporter.Warn(diag.List{diag.Warningf(codeNoClasses, nil, diag.Span{}, "%s holds no classes", file).
			Helpf("unless it is a jar of resources, import the compiled library instead")})
	}
	stored := registry.File{Path: path.Join("lib", string(root.Name)+jarExtension), Data: data}
	release, err = registry.NewRelease(p.Manifest, iface, []registry.File{stored})
	return release, missing, err
}

// checkVersionIsFree refuses what the name and the version alone rule out, before the classes are read.
func (p *Project) checkVersionIsFree(ctx context.Context) error {
	draft, err := registry.NewRelease(p.Manifest, "", nil)
	if err != nil {
		return err
	}
	err = registry.CheckPublish(ctx, p.registry, draft)
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		switch d.Code { // the registry's advice is to edit a manifest
		case "already-published":
			d.Notes = withoutHelp(d.Notes)
			d.Helpf("pass another --version")
		case "name-taken":
			d.Notes = withoutHelp(d.Notes)
			d.Helpf("spell --name as the registry does if it is the same package, or choose another name")
		}
	}
	return err
}

// loadJarDependencies resolves the manifest as dependents will, and gives the language each release's interface and jar.
func (p *Project) loadJarDependencies(ctx context.Context) (onJVM, *resolver.Node, error) {
	lang, err := newOnJVM(p.config)
	if err != nil {
		return onJVM{}, nil, err
	}
	j := lang.(onJVM)
	graph, err := resolver.Resolve(ctx, p.Manifest, p.registry, resolver.Options{})
	if err != nil {
		return j, nil, err
	}
	p.config.Reporter.Warn(graph.Warnings)
	c := compilation{registry: p.registry, language: j}
	for _, n := range graph.Nodes[:len(graph.Nodes)-1] {
		u := &unit{Node: n}
		if err := c.loadUnit(ctx, u); err != nil {
			return j, nil, err
		}
		if u.jar == nil {
			return j, nil, problem(codeSourceDependency, "a jar can depend only on other jars, but %s was published as source", n.ID).
				Helpf("import the jar that it was compiled against, and name that with --dep")
		}
		j.declare(n, u.stored)
		j.jars[n] = u.jar
	}
	return j, graph.Root, nil
}

// unusableJar gives a code to what is wrong inside a jar, unless it has one.
func unusableJar(file string, err error) error {
	if Diagnostics(err)[0].Code != codeIO {
		return err
	}
	return problem(codeUnusableJar, "cannot import %s: %v", file, err).
		Helpf("check that it is the library's compiled jar, and that it was copied whole")
}
