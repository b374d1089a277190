package repo

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

func sendHalf(w http.ResponseWriter) {
	w.Header().Set("Content-Length", "1000")
	must(io.WriteString(w, "PK"))
	check(http.NewResponseController(w).Flush())
}

func TestUnreliableServer(t *testing.T) {
	for name, c := range map[string]struct {
		fail http.HandlerFunc
		want string
	}{
		"busy":    {func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(503) }, "503"},
		"dropped": {func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }, "broke off"},
		"cut":     {func(w http.ResponseWriter, _ *http.Request) { sendHalf(w) }, "broke off"},
		"silent":  {func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }, "sent nothing"},
		"stalled": {func(w http.ResponseWriter, r *http.Request) { sendHalf(w); <-r.Context().Done() }, "sent nothing"},
	} {
		t.Run(name, func(t *testing.T) {
			var failures atomic.Int64
			s := serve(t, func(w http.ResponseWriter, r *http.Request) bool {
				if failures.Add(-1) < 0 {
					return false
				}
				c.fail(w, r)
				return true
			})
			publish(s.dir, demo("1"), "one")
			o := optionsIn(t.TempDir(), s.url)
			if c.want == "sent nothing" {
				o.Stall = 20 * time.Millisecond
			}
			failures.Store(100)
			_, err := open(o).Jar(t.Context(), demo("1"), "")
			wantError(t, err, "text-1.jar", c.want, "3 times")
			failures.Store(2)
			if o.Stall != 0 { // on a busy machine, a good answer could miss so short a limit
				o.Stall = 0
				failures.Store(0)
			}
			wantJar(t, o, demo("1"), "", "one")
		})
	}
}

func TestBadContentIsNotKept(t *testing.T) {
	s := serve(t, nil)
	o, file := optionsIn(t.TempDir(), s.url), demo("1")
	put(s.dir, file.POM().Path(), "<!DOCTYPE html><html>Sign in</html>")
	_, err := open(o).POM(t.Context(), file)
	wantError(t, err, "web page")

	put(s.dir, file.Path(), zipOf("mark", "damaged"))
	put(s.dir, file.Path()+".sha256", sumOf(nil))
	_, err = open(o).Jar(t.Context(), file, "")
	wantError(t, err, "text-1.jar", "sha256 checksum")

	publish(s.dir, file, "one")
	put(s.dir, file.POM().Path(), "damaged")
	_, err = open(o).POM(t.Context(), file)
	wantError(t, err, "text-1.pom", "sha1 checksum")

	publish(s.dir, file, "one")
	wantRelease(t, o, file, "one")
}

func TestKilledDownload(t *testing.T) {
	if home, url, ok := strings.Cut(os.Getenv("BATAK_TEST_DOWNLOAD"), "|"); ok {
		wantRelease(t, optionsIn(home, url), demo("1"), "one")
		return
	}
	var once sync.Once
	halfway, home := make(chan struct{}), t.TempDir()
	s := serve(t, func(w http.ResponseWriter, r *http.Request) (answered bool) {
		if strings.HasSuffix(r.URL.Path, ".jar") {
			once.Do(func() { sendHalf(w); close(halfway); <-r.Context().Done(); answered = true })
		}
		return answered
	})
	publish(s.dir, demo("1"), "one")
	child := exec.CommandContext(t.Context(), must(os.Executable()), "-test.run=^TestKilledDownload$")
	child.Env = append(os.Environ(), "BATAK_TEST_DOWNLOAD="+home+"|"+s.url)
	check(child.Start())
	ended := make(chan error, 1)
	go func() { ended <- child.Wait() }()
	select {
	case err := <-ended:
		t.Fatalf("the download ended by itself: %v", err)
	case <-halfway:
		check(child.Process.Kill())
		if err := <-ended; err == nil {
			t.Fatal("the download outlived its kill")
		}
	}
	o := optionsIn(home, s.url)
	o.Offline = true
	must(open(o).POM(t.Context(), demo("1")))
	if _, err := open(o).Jar(t.Context(), demo("1"), ""); !errors.Is(err, ErrOffline) {
		t.Errorf("half a jar: %v", err)
	}
	wantRelease(t, optionsIn(home, s.url), demo("1"), "one")
}

func TestParallelDownloadsReportProgress(t *testing.T) {
	var arrived, done sync.WaitGroup
	arrived.Add(2)
	s := serve(t, func(_ http.ResponseWriter, r *http.Request) bool {
		if strings.HasSuffix(r.URL.Path, ".jar") {
			arrived.Done()
			arrived.Wait()
		}
		return false
	})
	var left, finished atomic.Int64
	o := optionsIn(t.TempDir(), s.url)
	o.Progress = func(_ string, size int64) (func(int64), func()) {
		left.Add(size)
		return func(n int64) { left.Add(-n) }, func() { finished.Add(1) }
	}
	c := open(o)
	for _, locked := range []Locked{{demo("1"), publish(s.dir, demo("1"), "one")}, {demo("2"), publish(s.dir, demo("2"), "two")}} {
		done.Go(func() { must(c.Jar(t.Context(), locked.Coordinates, locked.SHA256)) })
	}
	done.Wait()
	if left.Load() != 0 || finished.Load() != 2 || s.requests.Load() != 2 {
		t.Errorf("%d bytes left, %d finished, %d requests", left.Load(), finished.Load(), s.requests.Load())
	}
}

func TestCredentials(t *testing.T) {
	storage := serve(t, func(_ http.ResponseWriter, r *http.Request) bool {
		if r.Header.Get("Authorization")+r.Header.Get("Token") != "" {
			t.Errorf("credentials went to another server: %v", r.Header)
		}
		return false
	})
	team := serve(t, func(w http.ResponseWriter, r *http.Request) bool {
		switch user, password, _ := r.BasicAuth(); {
		case user != "ann" || password != "right-horse" || r.Header.Get("Token") != "horse-token":
			http.Error(w, password, http.StatusUnauthorized)
		case r.URL.RawQuery == "":
			http.Redirect(w, r, r.URL.Path+"?moved", http.StatusFound)
		default:
			http.Redirect(w, r, storage.url+r.URL.Path, http.StatusFound)
		}
		return true
	})
	publish(storage.dir, demo("1"), "one")
	with := func(password string) Options {
		o := optionsIn(t.TempDir(), team.url)
		o.User.Getenv = func(name string) string { return map[string]string{"WORD": "right-horse"}[name] }
		o.User.Settings = put(t.TempDir(), "settings.xml", fmt.Sprintf(`<settings><servers><server><id>team</id>
			<username>ann</username><password>%s</password><configuration><httpHeaders><property><name>Token</name>
			<value>horse-token</value></property></httpHeaders></configuration></server></servers>
			<mirrors><mirror><id>team</id><url>%s/</url><mirrorOf>*</mirrorOf></mirror></mirrors></settings>`, password, team.url))
		return o
	}
	wantRelease(t, with("${env.WORD}"), demo("1"), "one")
	for password, want := range map[string]string{
		"wrong-horse":                            `401 Unauthorized); check the credentials of the server "team"`,
		"${env.NONE}":                            "is not set",
		"a&horse;":                               "line 2 is not well-formed",
		"{horse" + strings.Repeat("A", 39) + "}": `"team" in settings.xml has an encrypted password`,
	} {
		_, err := open(with(password)).POM(t.Context(), demo("1"))
		if wantError(t, err, want); strings.Contains(err.Error(), "horse") {
			t.Errorf("a secret is in %q", err)
		}
	}
}

func TestRedirectLoop(t *testing.T) {
	s := serve(t, func(w http.ResponseWriter, r *http.Request) bool {
		http.Redirect(w, r, r.URL.Path, http.StatusFound)
		return true
	})
	_, err := open(optionsIn(t.TempDir(), s.url)).POM(t.Context(), demo("1"))
	wantError(t, err, "redirects more than")
}
