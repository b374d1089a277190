package fsjhttp

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/fsj"
	"github.com/batak-lang/batak/diag"
)

func start(t *testing.T, h http.HandlerFunc) string {
	server := httptest.NewServer(h)
	t.Cleanup(server.Close)
	return server.URL
}

// dead returns the URL of a port that was open a moment ago.
func dead() string {
	server := httptest.NewServer(nil)
	server.Close()
	return server.URL
}

func says(status int, body string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(status)
		_, _ = io.WriteString(w, body)
	}
}

func hangs(_ http.ResponseWriter, r *http.Request) {
	_, _ = io.Copy(io.Discard, r.Body)
	<-r.Context().Done()
}

// offers lists one service, and has its name as the server's ID.
func offers(name string, partners ...*string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		l := listing{header: header{protocol}, Server: name, Services: []fsj.Service{{Name: name, Classes: []string{"Object"}}}}
		for _, url := range partners {
			l.Partners = append(l.Partners, *url)
		}
		data, _ := encode(l)
		_, _ = w.Write(data)
	}
}

func expectLookup(t *testing.T, path *Path, want string, reasons ...string) {
	t.Helper()
	found, missed, err := path.Lookup(t.Context())
	var names []string
	for _, r := range found {
		names = append(names, r.Name)
	}
	if got := strings.Join(names, " "); err != nil || got != want || len(missed) != len(reasons) {
		t.Fatalf("found %q, missed %v, error %v; want %q and %q", got, missed, err, want, reasons)
	}
	for i, reason := range reasons {
		if !strings.Contains(missed[i].Err.Error(), reason) {
			t.Errorf("missed %v, want %q", missed[i], reason)
		}
	}
}

func TestPartnersAreFollowedDepthFirstAndOnce(t *testing.T) {
	var a, b, c string
	a, b, c = start(t, offers("a", &c, &a)), start(t, offers("b", &a)), start(t, offers("c", &a))
	expectLookup(t, &Path{Import: []string{a, b, c + "/", a + "/alias"}}, "a c b")
	expectLookup(t, &Path{Import: []string{b}, Self: "a"}, "b c")
}

func TestEndlessPartnersAreCutOff(t *testing.T) {
	var asked atomic.Int32
	url := start(t, func(w http.ResponseWriter, r *http.Request) {
		_, _ = fmt.Fprintf(w, `{"protocol":1,"partners":["http://%s/%d"]}`, r.Host, asked.Add(1))
	})
	expectLookup(t, &Path{Import: []string{url}}, "", "at most 256")
	if asked.Load() != maxServers {
		t.Errorf("asked %d times", asked.Load())
	}
}

func TestDynamicImportsAreReadAtEachLookup(t *testing.T) {
	path := &Path{Import: []string{start(t, offers("a"))}, Dynamic: filepath.Join(t.TempDir(), "found.txt")}
	expectLookup(t, path, "a", "does not exist")
	if err := os.WriteFile(path.Dynamic, []byte("# new\r\n\r\n "+start(t, offers("b"))+"\r\nhtt"), 0o644); err != nil {
		t.Fatal(err)
	}
	expectLookup(t, path, "a b", "not the URL")
	path.Dynamic = t.TempDir()
	if _, _, err := path.Lookup(t.Context()); err == nil {
		t.Error("a folder passed as the file")
	}
}

func TestLookupLeavesOutWhatItCannotList(t *testing.T) {
	expectLookup(t, &Path{Import: []string{
		start(t, says(200, "<html>")),
		start(t, says(200, `{"protocol":2,"services":7}`)),
		start(t, says(200, `{"protocol":1,"services":[{"name":"\u001b[2J"}]}`)),
		start(t, says(200, strings.Repeat(" ", maxListing+1))),
		start(t, offers("a")),
		dead(),
	}}, "a", "expected a JSON object", "found protocol 2", `"\u001b[2J" is not a name`, "limit of 1 MiB", "refused")
	expectLookup(t, &Path{Import: []string{start(t, hangs)}, Timeout: 20 * time.Millisecond}, "", "no answer within 20ms")
}

func TestWhichFailuresMoveOn(t *testing.T) {
	elsewhere := start(t, func(http.ResponseWriter, *http.Request) { t.Error("a redirect was followed") })
	for _, c := range []struct {
		server  string
		timeout time.Duration
		movesOn bool
		says    string
	}{
		{start(t, hangs), 20 * time.Millisecond, true, "no answer within"},
		{start(t, func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }), 0, true, ""},
		{start(t, func(w http.ResponseWriter, _ *http.Request) { w.Header().Set("Content-Length", "9") }), 0, true, "dropped"},
		{start(t, says(502, "<html>")), 0, true, "HTTP 502 Bad Gateway"},
		{start(t, says(422, `{"protocol":1,"error":"a\n\u001b[2J"}`)), 0, false, `a\u000a\u001b[2J`},
		{start(t, says(422, `{"protocol":1,"error":"`+strings.Repeat("é", 2*maxShown)+`"}`)), 0, false, "é…"},
		{start(t, says(404, "")), 0, false, "HTTP 404"},
		{start(t, http.RedirectHandler(elsewhere, http.StatusTemporaryRedirect).ServeHTTP), 0, false, "redirects are not followed"},
		{start(t, says(200, `{"protocol":1}`)), 0, false, "no result"},
		{start(t, says(200, strings.Repeat(" ", maxBody+1))), 0, false, "limit of 4 MiB"},
		{dead(), 0, true, "refused"},
	} {
		_, err := (&Path{Timeout: c.timeout}).remote(c.server, fsj.Service{Name: "s"}).Call(t.Context(), "m", nil)
		if err == nil || errors.Is(err, fsj.ErrUnavailable) != c.movesOn || !strings.Contains(err.Error(), c.says) {
			t.Errorf("want %q, moving on %v; got %v", c.says, c.movesOn, err)
		}
	}
}

func TestCancellingIsNotAFailureOfTheServer(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	url := start(t, func(w http.ResponseWriter, r *http.Request) { cancel(); hangs(w, r) })
	if _, err := new(Path).remote(url, fsj.Service{}).Call(ctx, "m", nil); err != context.Canceled {
		t.Errorf("got %v", err)
	}
}

// callThrough runs a program that calls the first available member of all that path finds.
func callThrough(t *testing.T, path *Path) (string, error) {
	t.Helper()
	program, problems := calculi.Check(fsj.New(), diag.NewSource("client.fsj", `class C { int n() { return 0; } } (lookup C).n()`))
	if program == nil {
		t.Fatal(problems)
	}
	program, err := fsj.Connect(program, fsj.Environment{Path: path})
	if err != nil {
		t.Fatal(err)
	}
	value, err := program.Run(t.Context())
	if err != nil {
		return "", err
	}
	return value.String(), nil
}

func provider(t *testing.T, services string) http.HandlerFunc {
	const class = `class C { int k; int n() { return this.k > 0 ? this.k : this.spin(60); }
		int spin(int d) { return d == 0 ? 0 : this.spin(d - 1) + this.spin(d - 1); } }`
	return Server{Host: hostOf(t, class+services), CallTimeout: 20 * time.Millisecond}.Handler().ServeHTTP
}

func expectTried(t *testing.T, err error, reasons ...string) {
	t.Helper()
	d, ok := errors.AsType[*diag.Diagnostic](err)
	for i, reason := range reasons {
		if !ok || d.Code != "service-fail" || len(d.Notes) <= i || !strings.Contains(d.Notes[i], reason) {
			t.Fatalf("want %q; got %#v", reason, err)
		}
	}
}

func TestA503MovesOn(t *testing.T) {
	down := []string{
		start(t, provider(t, "service off = new C(1) unavailable; service slow = new C(0);")),
		start(t, says(503, "<html>")), // not even its list
	}
	if got, err := callThrough(t, &Path{Import: append(down, start(t, provider(t, "service on = new C(2);")))}); got != "2" {
		t.Errorf("got %s, %v", got, err)
	}
	_, err := callThrough(t, &Path{Import: down})
	expectTried(t, err, "HTTP 503 Service Unavailable: it is declared unavailable", "HTTP 503 Service Unavailable: the call ran for longer", down[1]+": HTTP 503")
}

func TestHTTPS(t *testing.T) {
	server := httptest.NewUnstartedServer(provider(t, "service on = new C(3);"))
	server.Config.ErrorLog = log.New(io.Discard, "", 0)
	server.StartTLS()
	defer server.Close()
	if got, err := callThrough(t, &Path{Import: []string{server.URL}, Transport: server.Client().Transport}); got != "3" {
		t.Errorf("got %s, %v", got, err)
	}
	plain := start(t, provider(t, "service on = new C(4);"))
	_, err := callThrough(t, &Path{Import: []string{server.URL, strings.Replace(plain, "http", "https", 1)}})
	expectTried(t, err, "certificate", "does not speak https")
}
