package ocitest

import (
	"encoding/base64"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

// Logout points DOCKER_CONFIG at an empty folder, which keeps the test away from the user's own credentials.
func Logout(t testing.TB) { t.Setenv("DOCKER_CONFIG", t.TempDir()) }

// Login points DOCKER_CONFIG at a configuration that holds User and password for host, as `docker login` leaves it.
func Login(t testing.TB, host Host, password string) {
	t.Helper()
	Configure(t, fmt.Sprintf(`{"auths": {%q: {"auth": %q}}}`, host, Encoded(password)))
}

// Encoded returns User and password as they appear in a configuration and in a request.
func Encoded(password string) string {
	return base64.StdEncoding.EncodeToString([]byte(User + ":" + password))
}

// LoginByHelper is like Login, but the configuration only names a credential helper for host.
func LoginByHelper(t testing.TB, host Host, password string) {
	t.Helper()
	installHelper(t, fmt.Sprintf(`[ "$1 $(cat)" = 'get %s' ] || { echo 'credentials not found in native keychain'; exit 1; }
echo '{"Username": %q, "Secret": %q}'`, host, User, password))
	Configure(t, fmt.Sprintf(`{"credHelpers": {%q: "fake"}}`, host))
}

// LoginByStore names a credential helper for all hosts, which runs script.
func LoginByStore(t testing.TB, script string) {
	t.Helper()
	installHelper(t, script)
	Configure(t, `{"credsStore": "fake"}`)
}

// installHelper puts docker-credential-fake on the PATH.
func installHelper(t testing.TB, script string) {
	t.Helper()
	if runtime.GOOS == "windows" {
		t.Skip("the credential helper is a shell script")
	}
	bin := t.TempDir()
	writeFile(t, filepath.Join(bin, "docker-credential-fake"), "#!/bin/sh\n"+script+"\n", 0o700)
	t.Setenv("PATH", bin+string(os.PathListSeparator)+os.Getenv("PATH"))
}

// Configure points DOCKER_CONFIG at a configuration with the text given.
func Configure(t testing.TB, config string) {
	t.Helper()
	Logout(t)
	writeFile(t, filepath.Join(os.Getenv("DOCKER_CONFIG"), "config.json"), config, 0o600)
}
