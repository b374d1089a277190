package repo

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/url"
	"path"
	"time"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/sys/retry"
	"github.com/batak-lang/batak/internal/sys/text"
)

const (
	parallelDownloads = 8
	maxRedirects      = 10
)

var (
	errStalled = errors.New("the server sent nothing")
	errRefused = errors.New("access was refused")
)

// A network makes a client's requests.
type network struct {
	options   Options
	transport http.RoundTripper
	slots     chan struct{}
}

func newNetwork(o Options, s *settings) *network {
	transport := &http.Transport{
		Proxy:               func(r *http.Request) (*url.URL, error) { return s.proxyFor(r, o.Proxy) },
		MaxIdleConnsPerHost: parallelDownloads,
		IdleConnTimeout:     30 * time.Second,
	}
	return &network{o, transport, make(chan struct{}, parallelDownloads)}
}

// A download is one file of a server.
type download struct {
	from  location
	path  string
	limit int64
	shown bool // whether its progress is reported
	// pinned, if set, recognises the right content, which then needs no checksum from the server.
	pinned func(data []byte) bool
}

// fetch returns a file that is whole and matches the server's checksum.
func (n *network) fetch(ctx context.Context, d download) (data []byte, err error) {
	if n.options.Offline {
		return nil, fmt.Errorf("%s is not in the cache, and %w; run once without it", d.from.at(d.path), ErrOffline)
	}
	select {
	case n.slots <- struct{}{}:
		defer func() { <-n.slots }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	data, header, err := n.get(ctx, d)
	if err == nil && (d.pinned == nil || !d.pinned(data)) {
		err = n.verify(ctx, d, data, header)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot download %s: %w", d.from.at(d.path), err)
	}
	return data, nil
}

func (n *network) get(ctx context.Context, d download) (data []byte, header http.Header, err error) {
	err = n.options.Retry.Do(ctx, func() error {
		ctx, cancel := context.WithCancelCause(ctx)
		defer cancel(nil)
		watchdog := time.AfterFunc(n.options.Stall, func() { cancel(errStalled) })
		defer watchdog.Stop()
		var err error
		data, header, err = n.try(ctx, d, func() { watchdog.Reset(n.options.Stall) })
		if err != nil && errors.Is(context.Cause(ctx), errStalled) {
			return retry.Again(fmt.Errorf("%w for %v", errStalled, n.options.Stall))
		}
		return err
	})
	return data, header, err
}

// try makes one attempt, and calls alive whenever something arrives.
func (n *network) try(ctx context.Context, d download, alive func()) ([]byte, http.Header, error) {
	response, err := n.follow(ctx, d.from, d.path)
	if retry.Broken(err) {
		return nil, nil, brokeOff(err)
	} else if err != nil {
		return nil, nil, err
	}
	defer func() { _ = response.Body.Close() }() // nothing was written
	if err := statusError(response, d.from); err != nil {
		return nil, nil, err
	}
	size, advance := max(response.ContentLength, 0), func(int64) {}
	if d.shown && n.options.Progress != nil {
		var finish func()
		advance, finish = n.options.Progress(path.Base(d.path), size)
		defer finish()
	}
	var body bytes.Buffer
	if size <= d.limit {
		body.Grow(int(size) + bytes.MinRead)
		size, err = body.ReadFrom(watched{io.LimitReader(response.Body, d.limit+1), func(n int64) { alive(); advance(n) }})
	}
	switch {
	case size > d.limit:
		return nil, nil, fmt.Errorf("it is larger than the limit of %s", text.ByteSize(d.limit))
	case err != nil:
		return nil, nil, brokeOff(err)
	}
	return body.Bytes(), response.Header, nil
}

func brokeOff(err error) error { return retry.Again(fmt.Errorf("the connection broke off: %w", err)) }

type watched struct {
	io.Reader
	arrived func(int64)
}

func (w watched) Read(p []byte) (int, error) {
	n, err := w.Reader.Read(p)
	w.arrived(int64(n))
	return n, err
}

// follow asks for a file and follows redirects. It does not use http.Client, which keeps credentials for another port
// or a subdomain, passes on headers that it does not know to be secret, and quotes signed URLs in its errors.
func (n *network) follow(ctx context.Context, from location, file string) (*http.Response, error) {
	target := from.url.JoinPath(file)
	for range maxRedirects {
		request, err := http.NewRequestWithContext(ctx, http.MethodGet, target.String(), nil)
		if err != nil {
			return nil, errors.New("its URL is malformed")
		}
		request.Header.Set("User-Agent", "batak")
		if sameServer(target, from.url) {
			maps.Copy(request.Header, from.login.headers)
		}
		response, err := n.transport.RoundTrip(request)
		if err != nil || response.StatusCode/100 != 3 {
			return response, err
		}
		_ = response.Body.Close() // nothing was written
		if target, err = response.Location(); err != nil {
			return nil, errors.New("the server redirects to no valid URL")
		}
		if err := checkRedirect(from, target); err != nil {
			return nil, fmt.Errorf("a redirect is refused: %w", err)
		}
	}
	return nil, fmt.Errorf("the server redirects more than %d times", maxRedirects)
}

func checkRedirect(from location, to *url.URL) error {
	if from.external() && isLoopback(to) {
		return errors.New("it leads from another machine to this one")
	}
	return checkScheme(to)
}

// statusError uses none of the server's own words, which could repeat a secret.
func statusError(response *http.Response, from location) error {
	status := fmt.Sprintf("%d %s", response.StatusCode, http.StatusText(response.StatusCode))
	switch response.StatusCode {
	case http.StatusOK:
		return nil
	case http.StatusNotFound, http.StatusGone:
		return artifact.ErrNotFound
	case http.StatusUnauthorized, http.StatusForbidden:
		if at := response.Request.URL; !sameServer(at, from.url) {
			return fmt.Errorf("%w (%s) by %s, where the repository redirects; its credentials go to no other server", errRefused, status, at.Host)
		}
		return fmt.Errorf("%w (%s); %s", errRefused, status, from.advice())
	}
	return retry.After(response, fmt.Errorf("the server answers %s", status))
}
