package pom

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"deps.dev/util/maven"

	"github.com/batak-lang/batak/internal/java/artifact"
)

// A Module is one POM of a local build.
type Module struct {
	*Project
	File string // absolute
}

// Modules is [Reader.Local] for a POM and then for each of its modules, at any depth. From then on the reader prefers
// these to a repository's, as Maven's reactor does. It must be the reader's first use.
func (r *Reader) Modules(ctx context.Context, path string) ([]Module, error) {
	// All are known before any is finished, since one may import another as its BOM.
	if err := r.enlist(path); err != nil {
		return nil, err
	}
	modules := make([]Module, len(r.modules))
	for i, doc := range r.modules {
		project, err := r.Local(ctx, doc.file)
		if err != nil {
			return nil, err
		}
		modules[i] = Module{project, doc.file}
	}
	return modules, nil
}

func (r *Reader) enlist(path string) error {
	path = fileAt(path)
	doc, err := r.readFile(path)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	if slices.ContainsFunc(r.modules, func(known *document) bool { return known.file == doc.file }) {
		return nil
	}
	r.modules = append(r.modules, doc)
	own, err := doc.expanded(r.environment)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	for _, module := range own.Modules {
		if err := r.enlist(filepath.Join(filepath.Dir(doc.file), filepath.FromSlash(string(module)))); err != nil {
			return err
		}
	}
	return nil
}

// module returns the local POM of some coordinates, or nil. One whose version is a property answers for any version.
func (r *Reader) module(c artifact.Coordinates) *document {
	for _, doc := range r.modules {
		own := maven.Project{ProjectKey: doc.ProjectKey}
		if doc.Parent != nil {
			own.MergeParent(maven.Project{ProjectKey: doc.Parent.ProjectKey})
		}
		if has := coordinates(own.ProjectKey); has == c || has.Name == c.Name && strings.Contains(string(has.Version), "${") {
			return doc
		}
	}
	return nil
}

// DeclaredRepositories returns the <repositories> of a local POM, as far as they can be known before any repository
// is open: with those of its parents only if they are all on disk. A POM that cannot be read declares none.
func DeclaredRepositories(ctx context.Context, path string, environment Environment) []Repository {
	r := NewReader(noSource{}, environment)
	doc, err := r.readFile(fileAt(path))
	if err != nil {
		return nil
	}
	model, err := r.assemble(ctx, doc)
	if err != nil {
		if model, err = doc.expanded(r.environment); err != nil {
			return nil
		}
	}
	return mapped(model.Repositories, repository)
}

type noSource struct{}

func (noSource) POM(context.Context, artifact.Coordinates) ([]byte, error) {
	return nil, artifact.ErrNotFound
}
