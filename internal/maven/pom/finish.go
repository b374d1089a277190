package pom

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"deps.dev/util/maven"

	"github.com/batak-lang/batak/internal/java/artifact"
)

// finish imports a model's BOMs, and puts it in the terms of package artifact.
func (r *Reader) finish(ctx context.Context, c artifact.Coordinates, model *document) (*Project, error) {
	managed, err := (&importer{Reader: r}).managed(ctx, model)
	if err != nil {
		return nil, err
	}
	p := &Project{
		Coordinates:  c,
		Packaging:    model.packaging(),
		Managed:      usableEntries(managed),
		Repositories: mapped(model.Repositories, repository),
		Description:  strings.Join(strings.Fields(string(model.Description)), " "),
		Licenses:     mapped(model.Licenses, func(l maven.License) string { return string(l.Name) }),
		Modules:      unique(mapped(model.Modules, func(m maven.String) string { return string(m) })),
	}
	if model.file != "" {
		p.Properties = newExpander(model, r.environment).properties
	}
	if p.Dependencies, err = dependencies(completed(model.Dependencies, managed), model.file != ""); err != nil {
		return nil, err
	}
	if p.Relocation, err = model.relocation(c); err != nil {
		return nil, err
	}
	return p, nil
}

func (d *document) packaging() string { return cmp.Or(string(d.Packaging), artifact.Jar) }

func unique(list []string) []string {
	seen := map[string]bool{}
	return slices.DeleteFunc(list, func(text string) bool {
		again := seen[text]
		seen[text] = true
		return again
	})
}

func dependencies(list []maven.Dependency, local bool) ([]artifact.Dependency, error) {
	var sound []artifact.Dependency
	for _, each := range list {
		d := dependency(each)
		d.Scope = cmp.Or(d.Scope, artifact.Compile)
		handedOn := !d.Optional && (d.Scope == artifact.Compile || d.Scope == artifact.Runtime)
		if err := fault(d); err == nil {
			sound = append(sound, d)
		} else if local || handedOn {
			return nil, fmt.Errorf("its dependency %s: %w", printable(d.Name.String()), err)
		}
	}
	return sound, nil
}

func fault(d artifact.Dependency) error {
	err := d.Validate()
	if err == nil {
		return nil
	}
	if _, rest, found := strings.Cut(d.String(), "${"); found {
		name, _, _ := strings.Cut(rest, "}")
		return fmt.Errorf("the property ${%s} is not defined", printable(name))
	}
	if d.Version == "" {
		return errors.New("it has no version, and no dependencyManagement gives it one")
	}
	return err
}

// usableEntries keeps the first entry of each key. Large BOMs have faulty entries, which harm nobody who does not need
// them; a POM that does need one has its error from dependencies.
func usableEntries(managed []maven.Dependency) []artifact.Dependency {
	entries := slices.Grow([]artifact.Dependency(nil), len(managed))
	seen := make(map[artifact.Key]bool, len(managed))
	for _, each := range managed {
		d := dependency(each)
		if each.Scope == "import" {
			d.Scope = "" // of no POM, so it imports nothing
		}
		if !seen[d.Key] && (d.Version == "" && d.Key.Validate() == nil || d.Validate() == nil) {
			seen[d.Key], entries = true, append(entries, d)
		}
	}
	return entries
}

func dependency(d maven.Dependency) artifact.Dependency {
	extension, classifier := fileOfType(string(d.Type))
	out := artifact.Dependency{
		Key: artifact.Key{
			Name:       artifact.Name{Group: string(d.GroupID), ID: string(d.ArtifactID)},
			Classifier: cmp.Or(string(d.Classifier), classifier), Extension: extension,
		},
		Version: artifact.Version(d.Version), Scope: scope(d.Scope), Optional: isTrue(d.Optional),
	}
	for _, e := range d.Exclusions {
		// One that is no name matches nothing.
		if name, err := artifact.ParseExclusion(string(e.GroupID + ":" + e.ArtifactID)); err == nil {
			out.Exclusions = append(out.Exclusions, name)
		}
	}
	return out
}

// scope takes a word that is none of Maven's for runtime: Maven only warns, and hands such a dependency on.
func scope(word maven.String) artifact.Scope {
	switch s := artifact.Scope(word); s {
	case "", artifact.Compile, artifact.Provided, artifact.Test, artifact.System:
		return s
	}
	return artifact.Runtime
}

// fileOfType says which file a dependency's <type> stands for.
func fileOfType(kind string) (extension, classifier string) {
	switch kind {
	case "", "bundle", "ejb", "maven-plugin":
		return artifact.Jar, ""
	case "test-jar":
		return artifact.Jar, "tests"
	case "ejb-client":
		return artifact.Jar, "client"
	case "java-source":
		return artifact.Jar, "sources"
	case "javadoc":
		return artifact.Jar, "javadoc"
	}
	return kind, ""
}

func repository(r maven.Repository) Repository {
	enabled := func(p maven.RepositoryPolicy) bool { return p.Enabled == "" || isTrue(p.Enabled) }
	return Repository{ID: string(r.ID), URL: string(r.URL), Releases: enabled(r.Releases), Snapshots: enabled(r.Snapshots)}
}

func (d *document) relocation(from artifact.Coordinates) (*Relocation, error) {
	moved := d.DistributionManagement.Relocation
	if moved == nil {
		return nil, nil
	}
	to := coordinates(moved.ProjectKey)
	to.Group, to.ID, to.Version = cmp.Or(to.Group, from.Group), cmp.Or(to.ID, from.ID), cmp.Or(to.Version, from.Version)
	if to == from {
		return nil, nil
	}
	if err := to.Validate(); err != nil {
		return nil, fmt.Errorf("its relocation: %w", err)
	}
	return &Relocation{Name: to.Name, Version: to.Version, Message: string(moved.Message)}, nil
}
