// Package testenv finds what some tests need beyond Go. Where a thing is missing the test is skipped, except under
// CI=true, where it fails.
package testenv

import (
	"archive/zip"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Missing ends a test that cannot run on this machine.
func Missing(t testing.TB, format string, args ...any) {
	t.Helper()
	reason := fmt.Sprintf(format, args...)
	if os.Getenv("CI") == "true" {
		t.Fatal(reason)
	}
	t.Skip(reason)
}

// Tool returns the path of a program on the PATH.
func Tool(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		Missing(t, "this test needs %s: %v", name, err)
	}
	return path
}

// JDKSources opens the src.zip of the JDK on the PATH, until the test ends.
func JDKSources(t testing.TB) *zip.Reader {
	t.Helper()
	archive, err := zip.OpenReader(filepath.Join(JavaHome(t), "lib", "src.zip"))
	if err != nil {
		Missing(t, "this test needs the JDK's sources: %v", err)
	}
	t.Cleanup(func() { _ = archive.Close() })
	return &archive.Reader
}

// Jar returns the path of a library that Debian installs, such as "guava".
func Jar(t testing.TB, name string) string {
	t.Helper()
	path := filepath.Join("/usr/share/java", name+".jar")
	if _, err := os.Stat(path); err != nil {
		Missing(t, "this test needs %s.jar: %v", name, err)
	}
	return path
}
