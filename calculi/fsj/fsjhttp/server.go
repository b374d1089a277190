package fsjhttp

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"mime"
	"net"
	"net/http"
	"strings"
	"time"

	"github.com/batak-lang/batak/calculi/fsj"
	"github.com/batak-lang/batak/diag"
)

// The limits on one call, unless a [Server] says otherwise.
const (
	DefaultCallTimeout = 10 * time.Second
	DefaultMaxDepth    = 100_000
)

const (
	maxRunning      = 64 // calls at once; others wait their turn, on their own time
	maxHeader       = 16 << 10
	transferTimeout = 10 * time.Second // to read a request, and to write an answer
	idleTimeout     = 2 * time.Minute  // longer than a client's, which would take the closing for a failure
)

// A Host is what a [Server] exports. An *[fsj.Host] is one.
type Host interface {
	// Services lists the services in order.
	Services() []fsj.Service
	// Call runs a method, with the errors of [fsj.Host.Call].
	Call(ctx context.Context, service, method string, args []fsj.Value, maxDepth int) (fsj.Value, error)
}

// A Server is the export section of a service path. Only Host is required.
type Server struct {
	Host Host
	// Partners are the URLs that clients are told to look in next.
	Partners []string
	// ID lets a client see that two URLs lead to this one server. It should be random.
	ID string
	// CallTimeout bounds the running time of a call. Zero means [DefaultCallTimeout].
	CallTimeout time.Duration
	// MaxDepth bounds the nesting of methods in a call. Zero means [DefaultMaxDepth].
	MaxDepth int
	// Served, if not nil, hears of each well-formed call and its error, before the answer is sent.
	// It is called concurrently, and with text as the client wrote it.
	Served func(service, method string, err error)
}

// Serve answers requests until ctx ends. Then it closes the listener, lets the calls under way finish, and returns nil.
func (s Server) Serve(ctx context.Context, listener net.Listener) error {
	h := s.handler()
	server := &http.Server{Handler: h, MaxHeaderBytes: maxHeader, ReadTimeout: transferTimeout, IdleTimeout: idleTimeout}
	defer func() { _ = server.Close() }() // cuts off whoever outstays the wait below
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return fmt.Errorf("cannot accept connections: %w", err)
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), max(h.CallTimeout, transferTimeout))
	defer cancel()
	_ = server.Shutdown(grace)
	if err := <-failed; !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// Handler returns the server as a handler, for those who run their own [http.Server].
func (s Server) Handler() http.Handler { return s.handler() }

type handler struct {
	Server
	running chan struct{} // holds a token for each call
}

func (s Server) handler() *handler {
	s.CallTimeout, s.MaxDepth = cmp.Or(s.CallTimeout, DefaultCallTimeout), cmp.Or(s.MaxDepth, DefaultMaxDepth)
	return &handler{s, make(chan struct{}, maxRunning)}
}

// A rejection is an error that has its own HTTP status.
type rejection struct {
	status int
	error
}

func rejectf(status int, format string, args ...any) error {
	return rejection{status, fmt.Errorf(format, args...)}
}

func (h *handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	body, err := h.route(w, r)
	status := http.StatusOK
	if err != nil {
		status = statusOf(err)
		body, _ = encode(answer{header: header{protocol}, Error: shown(wordsOf(err))}) // short text always encodes
	}
	w.Header().Set("Content-Type", mediaType)
	w.Header().Set("X-Content-Type-Options", "nosniff")
	_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(transferTimeout)) // not every writer has one
	w.WriteHeader(status)
	_, _ = w.Write(body) // a client that has gone cannot be told
}

func (h *handler) route(w http.ResponseWriter, r *http.Request) ([]byte, error) {
	method, known := map[string]string{listRoute: http.MethodGet, callRoute: http.MethodPost}[r.URL.Path]
	switch {
	case !known:
		return nil, rejectf(http.StatusNotFound, "expected GET %s or POST %s", listRoute, callRoute)
	case r.Method != method:
		w.Header().Set("Allow", method)
		return nil, rejectf(http.StatusMethodNotAllowed, "expected %s %s", method, r.URL.Path)
	case r.URL.Path == listRoute:
		return encode(listing{header{protocol}, h.ID, append([]fsj.Service{}, h.Host.Services()...), append([]string{}, h.Partners...)})
	}
	data, err := readCall(w, r)
	if err != nil {
		return nil, err
	}
	return h.call(r.Context(), data)
}

func readCall(w http.ResponseWriter, r *http.Request) ([]byte, error) {
	// A page of another site can make a browser post a form here, but not JSON.
	if sent, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type")); sent != mediaType {
		return nil, rejectf(http.StatusUnsupportedMediaType, "expected the Content-Type %s", mediaType)
	}
	data, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxBody))
	if _, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return nil, rejectf(http.StatusRequestEntityTooLarge, "cannot read the call: %w", tooLarge(maxBody))
	} else if err != nil {
		return nil, rejectf(http.StatusBadRequest, "cannot read the call: %w", err)
	}
	return data, nil
}

// call waits for its turn before it decodes, since values take far more memory than their text.
func (h *handler) call(ctx context.Context, data []byte) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, h.CallTimeout)
	defer cancel()
	select {
	case h.running <- struct{}{}:
		defer func() { <-h.running }()
	case <-ctx.Done():
		return nil, rejectf(http.StatusServiceUnavailable, "the server is busy")
	}
	c, err := decode[call](data)
	if err != nil {
		return nil, rejectf(http.StatusBadRequest, "cannot read the call: %w", err)
	}
	if c.Service == "" || c.Method == "" || c.Hops < 0 {
		return nil, rejectf(http.StatusBadRequest, `a call needs a "service" and a "method", and its "hops" cannot be negative`)
	}
	body, err := h.run(ctx, c)
	if h.Served != nil {
		h.Served(c.Service, c.Method, err)
	}
	return body, err
}

func (h *handler) run(ctx context.Context, c call) ([]byte, error) {
	if c.Hops >= maxHops {
		return nil, fmt.Errorf("the call has passed through %d servers, which is the limit", maxHops)
	}
	result, err := h.Host.Call(context.WithValue(ctx, hopsKey{}, c.Hops+1), c.Service, c.Method, c.Args, h.MaxDepth)
	switch {
	case err != nil && errors.Is(ctx.Err(), context.DeadlineExceeded):
		return nil, rejectf(http.StatusServiceUnavailable, "the call ran for longer than the server's limit of %v", h.CallTimeout)
	case err != nil && ctx.Err() != nil:
		return nil, rejectf(http.StatusServiceUnavailable, "the client stopped waiting")
	case err != nil:
		return nil, err
	}
	body, err := encode(answer{header: header{protocol}, Result: &result})
	if err != nil {
		return nil, fmt.Errorf("cannot send the result: %w", err)
	}
	return body, nil
}

// statusOf keeps the 5xx statuses for what another server might do better.
func statusOf(err error) int {
	if r, ok := errors.AsType[rejection](err); ok {
		return r.status
	}
	switch {
	case errors.Is(err, fsj.ErrNotFound):
		return http.StatusNotFound
	case errors.Is(err, fsj.ErrBadValue):
		return http.StatusBadRequest
	case errors.Is(err, fsj.ErrUnavailable):
		return http.StatusServiceUnavailable
	}
	return http.StatusUnprocessableEntity
}

// wordsOf leaves out a diagnostic's place: the server's files are not the client's business.
func wordsOf(err error) string {
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		return d.Message
	}
	return strings.TrimPrefix(err.Error(), fsj.ErrUnavailable.Error()+": ") // the status says so
}
