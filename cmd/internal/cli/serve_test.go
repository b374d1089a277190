package cli

import (
	"bufio"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"
)

// A provider is a process that runs batak serve.
type provider struct {
	*exec.Cmd
	url string
}

func startProvider(t *testing.T, args ...string) provider {
	t.Helper()
	cmd := exec.Command("batak", append([]string{"serve"}, args...)...)
	cmd.Stderr = t.Output()
	stdout, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())
	p := provider{Cmd: cmd}
	t.Cleanup(p.kill)
	line, err := bufio.NewReader(stdout).ReadString('\n')
	if p.url = strings.TrimSpace(line); err != nil || !strings.HasPrefix(p.url, "http://127.0.0.1:") {
		t.Fatalf("serve printed %q (%v)", line, err)
	}
	return p
}

// kill does nothing to a process that has ended.
func (p provider) kill() {
	_ = p.Process.Kill()
	_ = p.Wait()
}

func mentions(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("want %q in\n%s", part, text)
		}
	}
}

func fsjFile(t *testing.T, text string) string {
	path := filepath.Join(t.TempDir(), "main.fsj")
	must(t, os.WriteFile(path, []byte(text), 0o644))
	return path
}

const namedClass = "class Named { String s; String name() { return this.s; } int ratio(int n) { return 1 / n; } }\n"

func startNamed(t *testing.T, name string, flags ...string) provider {
	return startProvider(t, append(flags, fsjFile(t, namedClass+"service "+name+` = new Named("`+name+`");`))...)
}

// startSwitch serves a Switch, through which a program acts at a known point of its run.
func startSwitch(t *testing.T, action func()) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method == http.MethodGet {
			_, _ = io.WriteString(w, `{"protocol":1,"services":[{"name":"switch","classes":["Switch","Object"]}]}`)
			return
		}
		action()
		_, _ = io.WriteString(w, `{"protocol":1,"result":{"string":", then "}}`)
	}))
	t.Cleanup(server.Close)
	return server.URL
}

const twoCalls = namedClass + `class Switch { String flip() { return ""; } }
let p = lookup Named in p.name() + (lookup Switch).flip() + p.name()`

func TestFailoverDuringARun(t *testing.T) {
	for _, command := range []string{"run", "trace"} {
		first, second := startNamed(t, "first"), startNamed(t, "second")
		path := []string{"--service-path", first.url, "--service-path", second.url, "--service-path", startSwitch(t, first.kill)}
		result := batak(append([]string{command, fsjFile(t, twoCalls)}, path...)...).expect(t, 0)
		mentions(t, result.stdout, `"first, then second"`)
	}
}

func TestAllProvidersDieDuringARun(t *testing.T) {
	second := startNamed(t, "second")
	first := startNamed(t, "first", "--export", second.url)
	killer := startSwitch(t, func() { first.kill(); second.kill() })
	result := batak("run", fsjFile(t, twoCalls), "--service-path", first.url, "--service-path", killer).expect(t, exitError)
	mentions(t, result.stderr, "service-fail", "first at "+first.url, "second at "+second.url)
}

func TestAnErrorInTheRemoteProgramDoesNotMoveOn(t *testing.T) {
	first := startNamed(t, "first")
	second := startProvider(t, fsjFile(t, "class Named { int ratio(int n) { return 0; } } service s = new Named();"))
	client := fsjFile(t, namedClass+"(lookup Named).ratio(0)")
	result := batak("run", client, "--service-path", first.url, "--service-path", second.url).expect(t, exitError)
	mentions(t, result.stderr, "remote-error", "zero", first.url)
	mentions(t, batak("run", client, "--service-path", second.url, "--offline").expect(t, exitError).stderr, "--offline")
}

func TestServicesMatchByMajor(t *testing.T) {
	air := func(major, rest string) string {
		return "package Air { version " + major + " { class Airline { int major() { return " + major + "; } } " + rest + " } }\n" +
			"(lookup Airline).major() in version " + major + " of package Air"
	}
	const service = "service a = new Airline();"
	one, two := startProvider(t, fsjFile(t, air("1", service))), startProvider(t, fsjFile(t, air("2", service)))
	result := batak("run", fsjFile(t, air("2", "")), "--service-path", one.url, "--service-path", two.url).expect(t, 0)
	mentions(t, result.stdout, "2\n")
}

func TestServeHoldsItsPortUntilASignal(t *testing.T) {
	p := startNamed(t, "only")
	second := batak("serve", fsjFile(t, "service s = new Object();"), "--listen", strings.TrimPrefix(p.url, "http://"))
	mentions(t, second.expect(t, exitError).stderr, "cannot-listen")
	if runtime.GOOS == "windows" {
		t.Skip("Windows cannot send a process a signal")
	}
	must(t, p.Process.Signal(syscall.SIGTERM))
	must(t, p.Wait())
}

func TestAnAddressWithoutAHostIsLoopback(t *testing.T) {
	for flag, want := range map[string]string{"7001": "127.0.0.1:7001", ":0": "127.0.0.1:0", "[::1]:1": "[::1]:1", "0.0.0.0:1": "0.0.0.0:1"} {
		if got, err := parseAddress(flag); got != want {
			t.Errorf("%s gives %q (%v), want %q", flag, got, err, want)
		}
	}
}

// TestTravelExample follows the example's README, in a copy.
func TestTravelExample(t *testing.T) {
	dir := t.TempDir()
	must(t, os.CopyFS(dir, os.DirFS(filepath.Join(examplesFolder, "travel"))))
	jet := startProvider(t, "--locked", "-C", filepath.Join(dir, "jet"))
	prop := startProvider(t, "--locked", "-C", filepath.Join(dir, "prop"))
	agent := filepath.Join(dir, "agent")
	must(t, os.WriteFile(filepath.Join(agent, "discovered.txt"), []byte(jet.url+"\n"+prop.url+"\n"), 0o644))

	// The file is found from the manifest, wherever the command is typed.
	run := func(status int) outcome {
		return batakIn(t, filepath.Join(agent, "src"), "run", "--locked").expect(t, status)
	}
	mentions(t, run(0).stdout, `Ticket("Prop", "Medan", 1)`, `Ticket("Jet", "Jakarta", 1)`)
	prop.kill()
	mentions(t, run(0).stdout, `Ticket("Jet", "Medan", 2)`, `Ticket("Jet", "Jakarta", 3)`)

	batakIn(t, agent, "build").expect(t, 0)
	bundle := filepath.Join(agent, "target", "Agent.bundle")
	// A bundle has the manifest's table, and looks for the file in the working folder.
	mentions(t, batakIn(t, agent, "run", bundle).expect(t, 0).stdout, `"Jakarta", 5)`)
	mentions(t, batakIn(t, dir, "run", bundle).expect(t, exitError).stderr, "discovered.txt")
	mentions(t, batakIn(t, dir, "run", bundle, "--service-path", jet.url).expect(t, 0).stdout, `"Jakarta", 7)`)

	jet.kill()
	mentions(t, run(exitError).stderr, "service-fail", jet.url, prop.url)
}
