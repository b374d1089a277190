package testenv

import (
	"path/filepath"
	"testing"
)

// JavaHome returns the directory of the JDK whose javac is on the PATH.
func JavaHome(t testing.TB) string {
	t.Helper()
	javac, err := filepath.EvalSymlinks(Tool(t, "javac"))
	if err != nil {
		t.Fatal(err)
	}
	return filepath.Dir(filepath.Dir(javac))
}
