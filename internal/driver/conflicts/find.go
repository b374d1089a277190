package conflicts

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/graph"
	"github.com/batak-lang/batak/internal/maven/pom"
)

const codeNoPOM diag.Code = "no-pom"

// Find checks the project of a POM, or of the pom.xml in a folder, and each of its modules. With tests, it takes
// the class path of their tests.
func Find(ctx context.Context, cfg config.Config, path string, tests bool) (*Report, error) {
	file := cfg.Dir.Path(path)
	if info, err := os.Stat(file); err == nil && info.IsDir() {
		file = filepath.Join(file, "pom.xml")
	}
	if _, err := os.Stat(file); errors.Is(err, fs.ErrNotExist) {
		return nil, diag.Errorf(codeNoPOM, nil, diag.Span{}, "there is no %s", cfg.Dir.Shorten(file)).
			Helpf("run this in a Maven project, or name its POM; in a batak project, `batak tree` shows how each conflict was settled")
	}
	w, err := open(ctx, cfg, file)
	if err != nil {
		return nil, err
	}
	defer w.Trim()
	report := &Report{Modules: len(w.modules), Conflicts: []Conflict{}}
	jars := map[artifact.Coordinates]bool{}
	for _, local := range w.modules {
		m, err := check(ctx, w, local.Project, tests)
		if err != nil {
			return nil, err
		}
		cfg.Reporter.Warn(warningsOf(m.graph))
		found, err := m.conflicts(ctx)
		if err != nil {
			return nil, fmt.Errorf("looking for a fix in %s: %w", m.name, err)
		}
		report.Conflicts = append(report.Conflicts, found...)
		for n := range m.jars {
			jars[n.Coordinates] = true
		}
	}
	report.Jars = len(jars)
	return report, nil
}

// check finds what fails on a project's class path.
func check(ctx context.Context, w world, p *pom.Project, tests bool) (m *module, err error) {
	m = &module{
		name:    p.Coordinates.Jar().At(p.Coordinates.Version).String(),
		request: graph.Request{Roots: []graph.Root{{Dependencies: p.Dependencies}}, Managed: p.Managed},
	}
	if m.classPath, err = collect(ctx, w, m.request, tests); err != nil {
		return nil, err
	}
	m.failed, err = m.failures(ctx)
	return m, err
}

func warningsOf(g *graph.Graph) (list diag.List) {
	for _, w := range g.Warnings {
		d := list.Add(diag.Warningf(diag.Code(w.Code), nil, diag.Span{}, "%s", w.Message))
		d.Notes = w.Notes // its help is for a batak.toml
	}
	return list
}
