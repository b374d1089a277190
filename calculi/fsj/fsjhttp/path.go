package fsjhttp

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/batak-lang/batak/calculi/fsj"
	"github.com/batak-lang/batak/internal/sys/serviceurl"
	"github.com/batak-lang/batak/internal/sys/text"
)

// DefaultTimeout is how long a [Path] waits for one answer, unless it says otherwise.
const DefaultTimeout = 5 * time.Second

const (
	maxServers     = 256 // URLs that one lookup asks
	lookupTimeouts = 4   // the time that a whole lookup may take, in time-outs
)

// A Path is the import sections of a service path, as an [fsj.Path]. It remembers nothing between lookups, and is safe
// for concurrent use.
type Path struct {
	// Import is the static section: the URLs of servers, in order.
	Import []string
	// Dynamic names a file of further URLs, one to a line, which each lookup reads again. The name may be empty, and
	// the file may be missing. Blank lines and those that start with # are skipped.
	Dynamic string
	// Self is the ID of the [Server] whose program uses this path, if there is one. Its services are local already,
	// so a path that leads back to it leaves them out.
	Self string
	// Timeout bounds each request. Zero means [DefaultTimeout].
	Timeout time.Duration
	// Transport makes the requests. Nil means [http.DefaultTransport].
	Transport http.RoundTripper
}

func (p *Path) timeout() time.Duration { return cmp.Or(p.Timeout, DefaultTimeout) }

func (p *Path) transport() http.RoundTripper {
	if p.Transport == nil {
		return http.DefaultTransport
	}
	return p.Transport
}

// Lookup lists each server's services, then those of its partners, then those of the next server. A server counts once,
// where it first appears.
func (p *Path) Lookup(ctx context.Context) (found []fsj.Remote, missed []fsj.Attempt, err error) {
	w := walk{path: p, requests: map[string]*request{}, servers: map[string]bool{}}
	discovered, err := p.discovered()
	if errors.Is(err, fs.ErrNotExist) {
		w.miss(p.Dynamic, errors.New("the file of dynamic imports does not exist"))
	} else if err != nil {
		return nil, nil, fmt.Errorf("cannot read the dynamic imports: %w", err)
	}
	limit := max(p.timeout(), lookupTimeouts*p.timeout()) // the product may overflow
	timed, cancel := context.WithTimeoutCause(ctx, limit, fmt.Errorf("the lookup had used up its %v", limit))
	defer cancel()
	w.visit(timed, slices.Concat(p.Import, discovered))
	return w.found, w.missed, ctx.Err()
}

// discovered reads the dynamic section.
func (p *Path) discovered() (urls []string, err error) {
	if p.Dynamic == "" {
		return nil, nil
	}
	src, err := text.Read(p.Dynamic, p.Dynamic, maxListing)
	if err != nil {
		return nil, err
	}
	for line := range strings.Lines(src.Text) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			urls = append(urls, line)
		}
	}
	return urls, nil
}

// A walk is one lookup. It asks the servers of a list all at once, so that dead ones share a time-out, and takes their
// answers depth first, so that the order does not depend on who was quick.
type walk struct {
	path     *Path
	requests map[string]*request // by URL
	servers  map[string]bool     // by ID, since two URLs may lead to one server
	full     bool                // a URL was left out
	found    []fsj.Remote
	missed   []fsj.Attempt
}

// A request is the asking of one URL. The walk may read the outcome once it has waited for done.
type request struct {
	url   string
	taken bool
	done  sync.WaitGroup
	listing
	err error
}

func (w *walk) visit(ctx context.Context, urls []string) {
	var requests []*request
	for _, url := range urls {
		if r := w.ask(ctx, url); r != nil {
			requests = append(requests, r)
		}
	}
	for _, r := range requests {
		if !r.taken {
			r.taken = true
			r.done.Wait()
			w.take(ctx, r)
		}
	}
}

// ask starts the request for a URL unless it has been started, and returns nil if there is no room for it.
func (w *walk) ask(ctx context.Context, written string) *request {
	url, invalid := serviceurl.Parse(written)
	if invalid != nil {
		url = written
	}
	if r := w.requests[url]; r != nil {
		return r
	}
	if len(w.requests) == maxServers {
		if !w.full {
			w.full = true
			w.miss(url, fmt.Errorf("left out, like any further server: a lookup asks at most %d", maxServers))
		}
		return nil
	}
	r := &request{url: url}
	w.requests[url] = r
	if invalid != nil {
		r.err = errors.New("not the URL of a server")
		return r
	}
	r.done.Go(func() {
		if r.listing, r.err = w.path.list(ctx, url); r.err != nil && ctx.Err() != nil {
			r.err = context.Cause(ctx)
		}
	})
	return r
}

func (w *walk) take(ctx context.Context, r *request) {
	if r.err != nil {
		w.miss(r.url, r.err)
		return
	}
	if r.Server != "" && w.servers[r.Server] {
		return
	}
	w.servers[r.Server] = true
	if r.Server == "" || r.Server != w.path.Self {
		for _, s := range r.Services {
			w.found = append(w.found, w.path.remote(r.url, s))
		}
	}
	w.visit(ctx, r.Partners)
}

func (w *walk) miss(url string, err error) {
	w.missed = append(w.missed, fsj.Attempt{Target: shown(url), Err: err})
}
