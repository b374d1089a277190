package ocitest

import (
	"bytes"
	"io"
	"log"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"sync"
	"testing"
)

// An Answer is what the registry replied to a request.
type Answer struct {
	Status int
	Header http.Header
	Body   []byte
}

// A Proxy passes requests on to a registry, and records them.
type Proxy struct {
	Host
	server http.Handler

	mu       sync.Mutex
	fault    Fault
	requests []string
	served   int
}

// A Fault answers a request in its own way. It may call forward to learn the registry's answer. It reports false to
// have the request served as usual.
type Fault func(w http.ResponseWriter, r *http.Request, forward func() Answer) bool

// NewProxy starts a proxy in front of host.
func NewProxy(t testing.TB, host Host) *Proxy {
	// The Host header stays the proxy's, so the addresses that the registry hands out lead back here.
	server := httputil.NewSingleHostReverseProxy(&url.URL{Scheme: "http", Host: string(host)})
	transport := &http.Transport{}
	server.Transport, server.ErrorLog = transport, log.New(io.Discard, "", 0)
	p := &Proxy{server: server}
	front := httptest.NewServer(http.HandlerFunc(p.serve))
	t.Cleanup(func() {
		front.CloseClientConnections()
		front.Close()
		transport.CloseIdleConnections()
	})
	p.Host = Host(front.Listener.Addr().String())
	return p
}

// Inject applies fault to the requests that follow, or ends the last one if it is nil.
func (p *Proxy) Inject(fault Fault) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.fault = fault
}

// Traffic returns the requests since the last call, as "GET /v2/…", and the bytes that the registry answered with.
func (p *Proxy) Traffic() (requests []string, served int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	requests, served = p.requests, p.served
	p.requests, p.served = nil, 0
	return requests, served
}

func (p *Proxy) serve(w http.ResponseWriter, r *http.Request) {
	p.mu.Lock()
	p.requests = append(p.requests, r.Method+" "+r.URL.RequestURI())
	fault := p.fault
	p.mu.Unlock()

	// With the body in hand, the server notices a client that hangs up.
	body, err := io.ReadAll(r.Body)
	if err != nil {
		return
	}
	r.Body = io.NopCloser(bytes.NewReader(body))
	forward := sync.OnceValue(func() Answer {
		answer := httptest.NewRecorder()
		p.server.ServeHTTP(answer, r)
		p.mu.Lock()
		defer p.mu.Unlock()
		p.served += answer.Body.Len()
		return Answer{answer.Code, answer.Header(), answer.Body.Bytes()}
	})
	if fault == nil || !fault(w, r, forward) {
		answer := forward()
		answer.send(w, answer.Body)
	}
}

// send answers with this status and header, but with the body given.
func (a Answer) send(w http.ResponseWriter, body []byte) {
	maps.Copy(w.Header(), a.Header)
	w.WriteHeader(a.Status)
	_, _ = w.Write(body) // the client may have left
	_ = http.NewResponseController(w).Flush()
}
