package target

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"net/http"
	"slices"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/fsj"
	"github.com/batak-lang/batak/calculi/fsj/fsjhttp"
	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/manifest"
)

// NoServices is the code for a program that lacks the services that a command needs.
const NoServices diag.Code = "no-services"

// rules evaluates a calculus by its own reduction rules.
type rules struct{ config config.Config }

func (rules) Library() lang.Library { return lang.Embedded() }

// Link gives an fsj program its service path.
func (r rules) Link(_ context.Context, parts Parts, start lang.Program) (Program, error) {
	if start.Language != manifest.FSJ {
		return Term{start.Term}, refuseServices(r.config)
	}
	connected, err := fsj.Connect(start.Term, fsj.Environment{Path: ServicePath(r.config, parts.Services)})
	return Term{connected}, err
}

func (rules) Tests(context.Context, Parts, []checker.Test) ([]Test, error) {
	return nil, fault.Bug("a calculus has no tests")
}

// A Term is the program of a calculus. Running it prints the value of its final expression.
type Term struct{ Checked calculi.Program }

// Run implements [Program].
func (t Term) Run(ctx context.Context, process Process) (status int, err error) {
	value, err := t.Checked.Run(ctx)
	if err != nil {
		return 0, cmp.Or(ctx.Err(), err)
	}
	out := bufio.NewWriter(process.Stdout)
	if _, err := value.WriteTo(out); err != nil {
		return 0, err
	}
	_ = out.WriteByte('\n') // Flush reports it
	return 0, out.Flush()
}

// ServicePath joins the flags to a manifest's table.
func ServicePath(c config.Config, table manifest.Services) *fsjhttp.Path {
	path := &fsjhttp.Path{Import: slices.Concat(c.Services.Import, table.Import), Dynamic: table.Dynamic, Timeout: c.Services.Timeout}
	if path.Dynamic != "" {
		path.Dynamic = c.Dir.Path(path.Dynamic)
	}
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

// refuseServices is for the programs that have no use for a service path.
func refuseServices(cfg config.Config) error {
	if len(cfg.Services.Import) > 0 {
		return NotFSJ("--service-path")
	}
	return nil
}

// NotFSJ refuses a flag or a command that is about services.
func NotFSJ(what string) error {
	return fault.New(NoServices, "%s needs a program in fsj, the one language that has services", what).
		Helpf("name a file that ends in .fsj, or start a project with `batak new NAME --language fsj`")
}
