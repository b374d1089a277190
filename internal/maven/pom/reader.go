// Package pom reads POMs as Maven 3 does, as far as they decide what is on a class path.
//
// A POM becomes a Project in Maven's steps and in Maven's order, since the order shows in the result:
//
//  1. decode.go: the file becomes a document, in whatever encoding it is.
//  2. profile.go: each document takes in its own active profiles.
//  3. parent.go: the document inherits from its parents.
//  4. expand.go: properties are expanded, so a child's value reaches its parent's text.
//  5. manage.go: BOMs, each made by these same steps, are imported, and complete the dependencies.
//
// The model, its XML mapping and plain inheritance are those of deps.dev/util/maven. Its other steps are not used:
// they drop in silence what they cannot read, let a POM win over its profile, and expand properties without a limit.
//
// A POM is a stranger's text. No DTD is read, only a local POM can look at files, none sees environment variables,
// and every step has a limit.
package pom

import (
	"context"
	"errors"
	"fmt"

	"github.com/batak-lang/batak/internal/java/artifact"
)

// MaxSize is the size of the largest POM that is read, in bytes.
const MaxSize = 8 << 20

const (
	maxNesting   = 100      // elements within elements, and properties within properties
	maxParents   = 32       // above one POM
	maxImports   = 1000     // BOMs behind one POM
	maxManaged   = 100_000  // entries of one POM's dependencyManagement, with those imported
	maxValue     = 64 << 10 // bytes of one text, once expanded
	maxExpansion = 16 << 20 // bytes that expanding one POM may make
)

// A Source has POMs. It is asked once for each, with valid coordinates whose extension is pom, from many goroutines.
// Its error for one that it lacks wraps artifact.ErrNotFound.
type Source interface {
	POM(ctx context.Context, c artifact.Coordinates) ([]byte, error)
}

// A Reader makes effective POMs, and remembers them. It is safe for concurrent use.
type Reader struct {
	source      Source
	environment Environment
	modules     []*document // of the local build, if [Reader.Modules] has read one

	// An entry waits only for entries of the memos above its own, so POMs in a circle cannot block one another.
	documents memo[*document] // after step 2
	models    memo[*document] // after step 4
	projects  memo[*Project]

	boms bomCache
}

// NewReader returns a reader of the source's POMs, which activates profiles for an environment.
func NewReader(source Source, environment Environment) *Reader {
	return &Reader{source: source, environment: environment.withDefaults()}
}

// Effective reads the POM that describes an artifact. It does not follow a relocation.
// The error wraps artifact.ErrNotFound only if that POM itself is missing, not if a parent or a BOM is.
func (r *Reader) Effective(ctx context.Context, c artifact.Coordinates) (*Project, error) {
	c = c.POM()
	return r.projects.get(ctx, c, func() (*Project, error) {
		model, err := r.model(ctx, c)
		var project *Project
		if err == nil {
			project, err = r.finish(ctx, c, model)
		}
		if err != nil {
			return nil, fmt.Errorf("the POM of %s: %w", label(c), err)
		}
		return project, nil
	})
}

// Local reads a project's own POM from a file, or from the pom.xml of a folder. Parents are looked for at their
// relativePath first. Unlike in a repository's POM, a faulty dependency of any scope is an error.
func (r *Reader) Local(ctx context.Context, path string) (*Project, error) {
	path = fileAt(path)
	project, err := r.local(ctx, path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return project, nil
}

func (r *Reader) local(ctx context.Context, path string) (*Project, error) {
	doc, err := r.readFile(path)
	if err != nil {
		return nil, err
	}
	model, err := r.assemble(ctx, doc)
	if err != nil {
		return nil, err
	}
	c := coordinates(model.ProjectKey)
	if err := c.Name.Validate(); err != nil {
		return nil, err
	}
	return r.finish(ctx, c, model)
}

func (r *Reader) document(ctx context.Context, c artifact.Coordinates) (*document, error) {
	return r.documents.get(ctx, c, func() (*document, error) {
		if err := c.Validate(); err != nil {
			return nil, err
		}
		if doc := r.module(c); doc != nil {
			return doc, nil
		}
		data, err := r.source.POM(ctx, c)
		if err != nil {
			return nil, err
		}
		return r.parse(data, "")
	})
}

func (r *Reader) parse(data []byte, file string) (*document, error) {
	doc, err := decode(data)
	if err != nil {
		return nil, err
	}
	doc.file = file
	doc.applyProfiles(r.environment)
	return doc, nil
}

func (r *Reader) model(ctx context.Context, c artifact.Coordinates) (*document, error) {
	return r.models.get(ctx, c, func() (*document, error) {
		doc, err := r.document(ctx, c)
		if err != nil {
			return nil, err
		}
		return r.assemble(ctx, doc)
	})
}

// assemble returns a copy of the document that has inherited, and is expanded.
func (r *Reader) assemble(ctx context.Context, doc *document) (*document, error) {
	model, err := r.inherit(ctx, doc, nil)
	if err != nil {
		return nil, err
	}
	return model.expanded(r.environment)
}

// needed words the failure of a parent or a BOM. A missing one makes the POM that needs it invalid, not missing.
func needed(role string, c artifact.Coordinates, err error) error {
	if errors.Is(err, artifact.ErrNotFound) {
		err = errors.New(err.Error())
	}
	return fmt.Errorf("its %s %s: %w", role, label(c), err)
}

func label(c artifact.Coordinates) string { return printable(c.Jar().At(c.Version).String()) }

// printable keeps a POM's text from flooding or steering the terminal.
func printable(text string) string {
	quoted := fmt.Sprintf("%.200q", text)
	return quoted[1 : len(quoted)-1]
}
