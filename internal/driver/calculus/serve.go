package calculus

import (
	"context"
	"crypto/rand"
	"slices"

	"github.com/batak-lang/batak/calculi/fsj"
	"github.com/batak-lang/batak/calculi/fsj/fsjhttp"
	"github.com/batak-lang/batak/internal/driver/build"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/manifest"
)

// ServeFile checks a program in one file, or a bundle, and evaluates its services for a server that has yet to listen.
func ServeFile(ctx context.Context, cfg config.Config, path string, name manifest.Language, partners []string) (fsjhttp.Server, error) {
	checked, err := build.File(ctx, cfg, path, name)
	if err != nil {
		return fsjhttp.Server{}, err
	}
	return server(ctx, cfg, checked, partners)
}

// Serve is ServeFile for a project. The partners come before the manifest's.
func Serve(ctx context.Context, p *project.Project, partners []string) (fsjhttp.Server, error) {
	if p.Manifest.Language != manifest.FSJ {
		return fsjhttp.Server{}, target.NotFSJ("serve")
	}
	checked, err := build.Check(ctx, p)
	if err != nil {
		return fsjhttp.Server{}, err
	}
	return server(ctx, p.Config, checked, partners)
}

func server(ctx context.Context, cfg config.Config, checked *build.Checked, partners []string) (fsjhttp.Server, error) {
	program, err := checked.Start()
	if err != nil {
		return fsjhttp.Server{}, err
	}
	if program.Language != manifest.FSJ {
		return fsjhttp.Server{}, target.NotFSJ("serve")
	}
	table := checked.Services()
	path := target.ServicePath(cfg, table)
	path.Self = rand.Text()
	host, err := fsj.NewHost(ctx, program.Term, fsj.Environment{Path: path})
	if err != nil {
		return fsjhttp.Server{}, err
	}
	if partners = slices.Concat(partners, table.Export); len(host.Services()) == 0 && len(partners) == 0 {
		return fsjhttp.Server{}, fault.New(target.NoServices, "there is nothing to serve: the program declares no service, and exports no partner").
			Helpf("declare one after the classes, as in `service fast = new Jet(300);`")
	}
	return fsjhttp.Server{Host: host, Partners: partners, ID: path.Self}, nil
}
