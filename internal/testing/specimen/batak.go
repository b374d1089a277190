package specimen

import (
	"fmt"
	"os/exec"
	"path/filepath"
)

// Batak returns the absolute path of the binary to try. If none is named, it builds the checkout's into a folder.
func Batak(named, dir string) (string, error) {
	if named == "" {
		if err := run("", []string{"GOBIN=" + dir}, "go", "install", "github.com/batak-lang/batak/cmd/batak"); err != nil {
			return "", fmt.Errorf("building batak: %w", err)
		}
		named = filepath.Join(dir, "batak")
	}
	path, err := exec.LookPath(named)
	if err != nil {
		return "", err
	}
	return filepath.Abs(path)
}
