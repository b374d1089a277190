package conflicts

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/batak-lang/batak/internal/backend/jvm/linkage"
	"github.com/batak-lang/batak/internal/driver/artifacts"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/maven/pom"
	"github.com/batak-lang/batak/internal/maven/repo"
)

// atOnce is how many jars are fetched and read at a time.
const atOnce = 8

// A machine is the real [world]: the project's modules, the repositories and the installed JDK.
type machine struct {
	*pom.Reader
	*repo.Client
	config  config.Config
	jvm     *target.JVM
	modules []pom.Module
	jars    map[artifact.Coordinates]*linkage.Jar
}

func open(ctx context.Context, cfg config.Config, file string) (*machine, error) {
	jvm, err := target.OpenJVM(cfg)
	if err != nil {
		return nil, err
	}
	environment := artifacts.Environment(cfg)
	var declared []repo.Repository
	for _, r := range pom.DeclaredRepositories(ctx, file, environment) {
		declared = append(declared, repo.Repository{ID: r.ID, URL: r.URL, NoReleases: !r.Releases, NoSnapshots: !r.Snapshots})
	}
	options := artifacts.Options(cfg)
	options.Declared, options.Base = declared, filepath.Dir(file)
	client, err := repo.Open(options)
	if err != nil {
		return nil, err
	}
	m := &machine{Reader: pom.NewReader(client, environment), Client: client, config: cfg, jvm: jvm, jars: map[artifact.Coordinates]*linkage.Jar{}}
	m.modules, err = m.Modules(ctx, file)
	return m, err
}

func (m *machine) JDK() linkage.JDK { return m.jvm.RunsOn() }

func (m *machine) Jars(ctx context.Context, releases []artifact.Coordinates) ([]*linkage.Jar, []error) {
	jars, errs := make([]*linkage.Jar, len(releases)), make([]error, len(releases))
	var work errgroup.Group
	work.SetLimit(atOnce)
	for i, c := range releases {
		if jars[i] = m.jars[c]; jars[i] == nil {
			work.Go(func() error {
				errs[i] = fault.Guard(func() (err error) {
					jars[i], err = m.read(ctx, c)
					return err
				})
				return nil
			})
		}
	}
	_ = work.Wait() // each has its own error
	for i, c := range releases {
		m.jars[c] = jars[i]
	}
	return jars, errs
}

func (m *machine) read(ctx context.Context, c artifact.Coordinates) (*linkage.Jar, error) {
	var summary *linkage.Summary
	var err error
	if i := slices.IndexFunc(m.modules, func(local pom.Module) bool { return local.Coordinates.POM() == c.POM() }); i >= 0 {
		summary, err = m.compiled(m.modules[i], c)
	} else {
		var archive *jar.Archive
		if archive, err = m.Jar(ctx, c, ""); err == nil {
			summary, err = m.jvm.Summary(archive)
		}
	}
	if err != nil {
		return nil, err
	}
	return &linkage.Jar{Label: label(c), Summary: summary}, nil
}

// compiled reads the classes that Maven last made of a module. If it has made none, there is nothing to check.
func (m *machine) compiled(local pom.Module, c artifact.Coordinates) (*linkage.Summary, error) {
	folder := filepath.Join(filepath.Dir(local.File), "target", "classes")
	if c.Classifier == "tests" {
		folder = filepath.Join(filepath.Dir(folder), "test-classes")
	}
	var files []jar.File
	classes := os.DirFS(folder)
	err := fs.WalkDir(classes, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(name, ".class") {
			return err
		}
		data, err := fs.ReadFile(classes, name)
		files = append(files, jar.File{Name: name, Data: data})
		return err
	})
	if errors.Is(err, fs.ErrNotExist) {
		m.config.Reporter.Status("Skipping", "the classes of "+label(c)+", which Maven has not compiled")
		err = nil
	}
	return linkage.SummarizeEntries(jar.PackAll(files)), err
}
