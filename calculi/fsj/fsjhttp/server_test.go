package fsjhttp

import (
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/fsj"
	"github.com/batak-lang/batak/diag"
)

const counter = `
class Hidden { int secret() { return 7; } }
class Counter {
  int n;
  int add(int k) { return set this.n = this.n + k then this.n; }
  int divide(int k) { return 1 / k; }
  int deep() { return 1 + this.deep(); }
  int slow(int k) { return k == 0 ? 0 : this.slow(k - 1) + this.slow(k - 1); }
  String big(String s, int k) { return k == 0 ? s : this.big(s + s, k - 1); }
}
service c = new Counter(0);
service off = new Counter(0) unavailable;
`

func hostOf(t *testing.T, text string) *fsj.Host {
	program, problems := calculi.Check(fsj.New(), diag.NewSource("test.fsj", text))
	if program == nil {
		t.Fatal(problems)
	}
	host, err := fsj.NewHost(t.Context(), program, fsj.Environment{})
	if err != nil {
		t.Fatal(err)
	}
	return host
}

func expectStatus(t *testing.T, method, url, contentType, body string, status int, says string) {
	t.Helper()
	request, _ := http.NewRequestWithContext(t.Context(), method, url, strings.NewReader(body))
	request.Header.Set("Content-Type", contentType)
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		t.Error(err)
		return
	}
	defer func() { _ = response.Body.Close() }()
	if got, _ := io.ReadAll(response.Body); response.StatusCode != status || !strings.Contains(string(got), says) {
		t.Errorf("%.100s: got %d %.300s, want %d and %q", body, response.StatusCode, got, status, says)
	}
}

func callOf(service, method, args string) string {
	return `{"protocol":1,"service":"` + service + `","method":"` + method + `","args":[` + args + `]}`
}

func TestBadRequestsLeaveTheServerWorking(t *testing.T) {
	url := start(t, Server{Host: hostOf(t, counter), MaxDepth: 100}.Handler().ServeHTTP)
	add := callOf("c", "add", `{"int":1}`)
	expectStatus(t, "GET", url+"/", "", "", 404, "GET /services")
	expectStatus(t, "GET", url+callRoute, "", "", 405, "POST")
	expectStatus(t, "POST", url+callRoute, "text/plain", add, 415, mediaType)
	for _, c := range []struct {
		body   string
		status int
		says   string
	}{
		{"", 400, "JSON"},
		{"null", 400, "JSON"},
		{add + "}", 400, "JSON"},
		{strings.Repeat("[", 100_000), 400, "JSON"},
		{`{"protocol":1}`, 400, "needs"},
		{`{"protocol":2,"service":{}}`, 400, "found protocol 2"},
		{strings.Repeat(" ", maxBody+1), 413, "4 MiB"},
		{callOf("c", "add", ""), 400, ""},
		{callOf("c", "add", "null"), 400, ""},
		{callOf("c", "add", `{"bool":true}`), 400, ""},
		{callOf("c", "add", `{"int":4294967296}`), 400, "args.int"},
		{callOf("Hidden", "secret", ""), 404, ""},
		{callOf("c", "secret", ""), 404, ""},
		{callOf("c", "divide", `{"int":0}`), 422, "zero"},
		{callOf("c", "deep", ""), 422, "100"},
		{callOf("c", "big", `{"string":"x"},{"int":22}`), 422, "4 MiB"},
		{`{"protocol":1,"service":"c","method":"deep","hops":16}`, 422, "16 servers"},
		{callOf("off", "add", `{"int":1}`), 503, ""},
		{add, 200, `{"protocol":1,"result":{"int":1}}`},
	} {
		expectStatus(t, "POST", url+callRoute, mediaType, c.body, c.status, c.says)
	}
}

func TestALongCallIsStopped(t *testing.T) {
	url := start(t, Server{Host: hostOf(t, counter), CallTimeout: 50 * time.Millisecond}.Handler().ServeHTTP)
	expectStatus(t, "POST", url+callRoute, mediaType, callOf("c", "slow", `{"int":60}`), 503, "limit of 50ms")
}

func TestConcurrentCallsLoseNoUpdate(t *testing.T) {
	url := start(t, Server{Host: hostOf(t, counter)}.Handler().ServeHTTP) + callRoute
	var calls sync.WaitGroup
	for range 100 {
		calls.Go(func() { expectStatus(t, "POST", url, mediaType, callOf("c", "add", `{"int":1}`), 200, "") })
	}
	calls.Wait()
	expectStatus(t, "POST", url, mediaType, callOf("c", "add", `{"int":0}`), 200, `{"int":100}`)
}

// A hostFunc answers every call in one way.
type hostFunc func(context.Context) (fsj.Value, error)

func (hostFunc) Services() []fsj.Service { return nil }

func (f hostFunc) Call(ctx context.Context, _, _ string, _ []fsj.Value, _ int) (fsj.Value, error) {
	return f(ctx)
}

func TestServersThatCallInACircleStop(t *testing.T) {
	var url string
	again := func(ctx context.Context) (fsj.Value, error) {
		return new(Path).remote(url, fsj.Service{Name: "s"}).Call(ctx, "m", nil)
	}
	url = start(t, Server{Host: hostFunc(again)}.Handler().ServeHTTP)
	if _, err := again(t.Context()); err == nil || errors.Is(err, fsj.ErrUnavailable) || !strings.Contains(err.Error(), "16 servers") {
		t.Errorf("got %v", err)
	}
}

// A watchedListener reports its closing.
type watchedListener struct {
	net.Listener
	closed func()
}

func (l watchedListener) Close() error {
	defer l.closed()
	return l.Listener.Close()
}

func TestShutdownLetsACallFinish(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	serving, stop := context.WithCancel(t.Context())
	listening, closed := context.WithCancel(t.Context())
	server := Server{Host: hostFunc(func(ctx context.Context) (fsj.Value, error) {
		stop()
		<-listening.Done()
		return fsj.Value{Bool: new(true)}, ctx.Err()
	})}
	ended := make(chan error)
	go func() { ended <- server.Serve(serving, watchedListener{listener, closed}) }()
	expectStatus(t, "POST", "http://"+listener.Addr().String()+callRoute, mediaType, callOf("s", "m", ""), 200, "true")
	if err := <-ended; err != nil {
		t.Error(err)
	}
}
