package pom

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"deps.dev/util/maven"

	"github.com/batak-lang/batak/internal/java/artifact"
)

// A lister is a Source that can serve a parent whose version is a range.
type lister interface {
	Versions(ctx context.Context, name artifact.Name) ([]artifact.Version, error)
}

func coordinates(key maven.ProjectKey) artifact.Coordinates {
	name := artifact.Name{Group: string(key.GroupID), ID: string(key.ArtifactID)}
	return name.Jar().At(artifact.Version(key.Version)).POM()
}

// inherit returns the document with all that its parents give it. The trail holds the parents on the way here.
func (r *Reader) inherit(ctx context.Context, doc *document, trail []artifact.Coordinates) (*document, error) {
	if doc.Parent == nil {
		return doc, nil
	}
	c := coordinates(doc.Parent.ProjectKey)
	switch {
	case slices.Contains(trail, c):
		return nil, fmt.Errorf("its parent is %s again; parents cannot form a circle", label(c))
	case len(trail) == maxParents:
		return nil, fmt.Errorf("there are more parents than the limit of %d", maxParents)
	}
	parent, err := r.parent(ctx, doc, c)
	if err == nil {
		parent, err = r.inherit(ctx, parent, append(trail, c))
	}
	if err != nil {
		return nil, needed("parent", c, err)
	}
	return doc.childOf(parent), nil
}

func (d *document) childOf(parent *document) *document {
	child, given := *d, parent.Project
	// MergeParent appends to lists that are shared, and does not merge by key.
	child.Dependencies, child.DependencyManagement = nil, maven.DependencyManagement{}
	given.Dependencies, given.DependencyManagement = nil, maven.DependencyManagement{}
	child.Repositories, given.Properties.Properties = slices.Clip(d.Repositories), slices.Clip(given.Properties.Properties)
	child.MergeParent(given)
	child.Dependencies = extended(d.Dependencies, parent.Dependencies)
	child.DependencyManagement.Dependencies = extended(d.DependencyManagement.Dependencies, parent.DependencyManagement.Dependencies)
	return &child
}

func (r *Reader) parent(ctx context.Context, child *document, c artifact.Coordinates) (*document, error) {
	if parent, err := r.relativeParent(child, c); parent != nil || err != nil {
		return parent, err
	}
	if source, ok := r.source.(lister); ok && c.Version.IsRange() {
		var err error
		if c.Version, err = highest(ctx, source, c); err != nil {
			return nil, err
		}
	}
	return r.document(ctx, c)
}

func highest(ctx context.Context, source lister, c artifact.Coordinates) (artifact.Version, error) {
	wanted, err := artifact.ParseRange(string(c.Version))
	if err == nil {
		err = c.Name.Validate()
	}
	if err != nil {
		return "", err
	}
	versions, err := source.Versions(ctx, c.Name)
	version, ok := wanted.Highest(versions)
	if err == nil && !ok {
		err = errors.New("no version is in that range")
	}
	return version, err
}

// relativeParent returns the POM at a local child's relativePath, or nil if that is not the parent which it names.
func (r *Reader) relativeParent(child *document, c artifact.Coordinates) (*document, error) {
	relative := "../pom.xml"
	if child.Parent.RelativePath != nil {
		relative = string(*child.Parent.RelativePath)
	}
	if child.file == "" || relative == "" {
		return nil, nil
	}
	path := fileAt(filepath.Join(filepath.Dir(child.file), filepath.FromSlash(relative)))
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return nil, nil
	}
	parent, err := r.readFile(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if !parent.answers(c) {
		return nil, nil
	}
	return parent, nil
}

// answers compares the texts before they are expanded, so ${revision} answers ${revision}.
func (d *document) answers(wanted artifact.Coordinates) bool {
	own := maven.Project{ProjectKey: d.ProjectKey}
	if d.Parent != nil {
		own.MergeParent(maven.Project{ProjectKey: d.Parent.ProjectKey})
	}
	c := coordinates(own.ProjectKey)
	versions, err := artifact.ParseRange(string(wanted.Version))
	return c == wanted || c.Name == wanted.Name && err == nil && versions.Contains(c.Version)
}

// fileAt is the path, or its pom.xml if it is a folder.
func fileAt(path string) string {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return filepath.Join(path, "pom.xml")
	}
	return path
}

func (r *Reader) readFile(path string) (*document, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, errors.Unwrap(err) // the caller names the file
	}
	data, err := io.ReadAll(io.LimitReader(file, MaxSize+1))
	if err := errors.Join(err, file.Close()); err != nil {
		return nil, err
	}
	return r.parse(data, path)
}
