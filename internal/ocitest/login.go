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
	configure(t, fmt.Sprintf(`{"auths": {%q: {"auth": %q}}}`, host, Encoded(password)))
}

// Encoded returns User and password as they appear in a configuration and in a request.
func Encoded(password string) string {
	return base64.StdEncoding.EncodeToString([]byte(User + ":" + password))
}

// LoginByHelper is like Login, but the configuration only names a credential helper, which is put on the PATH.
func LoginByHelper(t testing.TB, host Host, password string) {
	t.Helper()
	if runtime.GOOS == "windows" {
		t.Skip("the credential helper is a shell script")
	}
	bin := t.TempDir()
	writeFile(t, filepath.Join(bin, "docker-credential-fake"), fmt.Sprintf(`#!/bin/sh
[ "$1 $(cat)" = 'get %s' ] || { echo 'credentials not found in native keychain'; exit 1; }
echo '{"Username": %q, "Secret": %q}'
`, host, User, password), 0o700)
	t.Setenv("PATH", bin+string(os.PathListSeparator)+os.Getenv("PATH"))
	configure(t, fmt.Sprintf(`{"credHelpers": {%q: "fake"}}`, host))
}

func configure(t testing.TB, config string) {
	t.Helper()
	Logout(t)
	writeFile(t, filepath.Join(os.Getenv("DOCKER_CONFIG"), "config.json"), config, 0o600)
}
