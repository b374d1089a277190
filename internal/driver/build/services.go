package build

import (
	"context"
	"crypto/rand"
	"errors"
	"net/http"
	"path/filepath"
	"slices"
	"time"

	"github.com/batak-lang/batak/calculi/fsj"
	"github.com/batak-lang/batak/calculi/fsj/fsjhttp"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
)

const codeNoServices diag.Code = "no-services"

// ServiceConfig is what the flags say of an fsj program's service path.
type ServiceConfig struct {
	Import  []string      // come before the manifest's
	Timeout time.Duration // of one request; 0 for the default
}

// servicePath joins the flags to a manifest's table.
func (c Config) servicePath(table manifest.Services) *fsjhttp.Path {
	path := &fsjhttp.Path{Import: slices.Concat(c.Services.Import, table.Import), Dynamic: table.Dynamic, Timeout: c.Services.Timeout}
	if c.Offline {
		path.Transport = offline{}
	}
	return path
}

// offline is a transport to which every server is down.
type offline struct{}

func (offline) RoundTrip(*http.Request) (*http.Response, error) {
	return nil, errors.New("not asked, because of --offline")
}

// services returns the manifest's table, with its file as seen from the working folder.
func (p *Project) services() manifest.Services {
	table := p.Manifest.Services
	if table.Dynamic != "" && !filepath.IsAbs(table.Dynamic) {
		table.Dynamic = filepath.Join(p.dir, table.Dynamic)
	}
	return table
}

// connect gives an fsj program its service path.
func (c Config) connect(program Program, table manifest.Services) (Program, error) {
	p, ok := inFSJ(program)
	if !ok {
		if len(c.Services.Import) > 0 {
			return nil, notFSJ("--service-path")
		}
		return program, nil
	}
	var err error
	p.checked, err = fsj.Connect(p.checked, fsj.Environment{Path: c.servicePath(table)})
	return p, err
}

func inFSJ(program Program) (calculusProgram, bool) {
	p, ok := program.(calculusProgram)
	return p, ok && p.language == manifest.FSJ
}

func notFSJ(what string) error {
	return problem(codeNoServices, "%s needs a program in fsj, the one language that has services", what).
		Helpf("name a file that ends in .fsj, or start a project with `batak new NAME --language fsj`")
}

// Server evaluates the file's services, for a server that has yet to listen.
func (f *File) Server(ctx context.Context, partners []string) (fsjhttp.Server, error) {
	program, err := f.link()
	if err != nil {
		return fsjhttp.Server{}, err
	}
	return f.config.server(ctx, program, f.services, partners)
}

// Server is Check, and then evaluates the project's services. The partners come before the manifest's.
func (p *Project) Server(ctx context.Context, partners []string) (fsjhttp.Server, error) {
	if p.Manifest.Language != manifest.FSJ {
		return fsjhttp.Server{}, notFSJ("serve")
	}
	program, err := p.link(ctx)
	if err != nil {
		return fsjhttp.Server{}, err
	}
	return p.config.server(ctx, program, p.services(), partners)
}

func (c Config) server(ctx context.Context, program Program, table manifest.Services, partners []string) (fsjhttp.Server, error) {
	p, ok := inFSJ(program)
	if !ok {
		return fsjhttp.Server{}, notFSJ("serve")
	}
	path := c.servicePath(table)
	path.Self = rand.Text()
	host, err := fsj.NewHost(ctx, p.checked, fsj.Environment{Path: path})
	if err != nil {
		return fsjhttp.Server{}, err
	}
	if partners = slices.Concat(partners, table.Export); len(host.Services()) == 0 && len(partners) == 0 {
		return fsjhttp.Server{}, problem(codeNoServices, "there is nothing to serve: the program declares no service, and exports no partner").
			Helpf("declare one after the classes, as in `service fast = new Jet(300);`")
	}
	return fsjhttp.Server{Host: host, Partners: partners, ID: path.Self}, nil
}
