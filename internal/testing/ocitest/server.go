// Package ocitest gives tests an OCI registry of their own, and ways to make it misbehave.
//
// The server is the real docker-registry program, so that tests meet the protocol as it is deployed. A Proxy stands in
// front of it, records each request, and injects faults. All listen on loopback only, and end with their test.
package ocitest

import (
	"bufio"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/batak-lang/batak/internal/testing/testenv"
)

// The one account of a server that asks for a password.
const (
	User     = "tester"
	Password = "correct-horse-7"

	// The hash has bcrypt's lowest cost, since the server computes it for every request.
	htpasswd = User + ":$2b$04$DAK7nqfFYHpJ73Pbg4ZQb.q77BT0TnJgL0g5iXtdI/lVWJhf9SmwC\n"
)

// Port 0 lets the system choose, so that no other test can take the port first. The part http is last, and can be continued.
const configuration = `version: 0.1
log: {level: info, accesslog: {disabled: true}}
storage:
  inmemory: {}
  delete: {enabled: false}
  maintenance: {uploadpurging: {enabled: false}}
http:
  addr: 127.0.0.1:0
  secret: test
`

// A Host is the address and port of a registry.
type Host string

// Location returns what batak calls the registry below prefix on this host, which speaks plain HTTP.
func (h Host) Location(prefix string) string { return "oci+http://" + string(h) + "/" + prefix }

// Start runs an empty registry that anyone may read and write.
func Start(t testing.TB) Host {
	t.Helper()
	return start(t, t.TempDir(), configuration)
}

// StartWithPassword runs an empty registry that admits only User with Password.
func StartWithPassword(t testing.TB) Host {
	t.Helper()
	dir := t.TempDir()
	accounts := filepath.Join(dir, "htpasswd")
	writeFile(t, accounts, htpasswd, 0o600)
	return start(t, dir, configuration+fmt.Sprintf("auth: {htpasswd: {realm: test, path: %q}}\n", accounts))
}

func start(t testing.TB, dir, config string) Host {
	t.Helper()
	file := filepath.Join(dir, "config.yml")
	writeFile(t, file, config, 0o600)
	cmd := exec.Command(testenv.Tool(t, "docker-registry"), "serve", file)
	cmd.Env = []string{} // a REGISTRY_ variable would override the configuration
	log, err := cmd.StderrPipe()
	check(t, err)
	check(t, cmd.Start())
	t.Cleanup(func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait() // it reports the kill
	})
	watchdog := time.AfterFunc(time.Minute, func() { _ = cmd.Process.Kill() })
	defer watchdog.Stop()

	listening := regexp.MustCompile(`listening on (127\.0\.0\.1:\d+)`)
	var said strings.Builder
	for lines := bufio.NewScanner(log); lines.Scan(); {
		if match := listening.FindStringSubmatch(lines.Text()); match != nil {
			go func() { _, _ = io.Copy(io.Discard, log) }() // a full pipe would block the server
			return Host(match[1])
		}
		said.WriteString(lines.Text() + "\n")
	}
	t.Fatalf("docker-registry did not start:\n%s", &said)
	return ""
}

// Dead returns a port that was just opened and closed, where nothing listens.
func Dead(t testing.TB) Host {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	check(t, listener.Close())
	return Host(listener.Addr().String())
}

func writeFile(t testing.TB, path, text string, mode os.FileMode) {
	t.Helper()
	check(t, os.WriteFile(path, []byte(text), mode))
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
