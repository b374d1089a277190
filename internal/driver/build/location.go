package build

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/registry"
)

// openRegistry opens the first of: the configured registry, the root manifest's, and the one in the home folder.
// The manifest is nil outside a project.
func (c Config) openRegistry(root *manifest.Manifest) (registry.Registry, error) {
	location := c.Registry
	if root != nil {
		location = cmp.Or(location, root.RegistryLocation())
	}
	if location == "" {
		if c.Home == "" {
			return nil, problem(codeNoRegistry, "no registry is named, and there is no home folder to hold the default one").
				Helpf("pass --registry, or set BATAK_REGISTRY or BATAK_HOME")
		}
		location = filepath.Join(c.Home, "registry")
	}
	if !strings.Contains(location, "://") {
		return registry.OpenDir(shorten(location))
	}
	options := registry.OCIOptions{Offline: c.Offline}
	if c.Home != "" {
		options.Cache = c.downloadFolder()
	}
	if c.Reporter != nil {
		options.Downloading = func(id manifest.ID) { c.Reporter.Status("Downloading", id.String()) }
	}
	return registry.OpenOCI(location, options)
}

func (c Config) downloadFolder() string { return filepath.Join(c.Home, "cache", "oci") }

// remembered returns the view of a registry that makes no request which a cache can answer.
func remembered(reg registry.Registry) registry.Registry {
	if oci, ok := reg.(*registry.OCI); ok {
		return oci.Remembered()
	}
	return reg
}

// findProject returns the folder of the nearest manifest at or above the working folder.
func findProject() (string, error) {
	here, err := workingFolder()
	if err != nil {
		return "", err
	}
	dir, err := manifest.Find(here)
	if err != nil {
		return "", err
	}
	return filepath.Rel(here, dir)
}

// shorten spells an absolute path from the working folder, where that is shorter.
func shorten(path string) string {
	here, _ := workingFolder() // without it, the path stays as it is
	return shortenFrom(here, path)
}

func shortenFrom(here, path string) string {
	if relative, err := filepath.Rel(here, path); err == nil && filepath.IsAbs(here) && len(relative) < len(path) {
		return relative
	}
	return path
}

// workingFolder has no links in it, so that ".." means the same to the system as it does to package filepath.
func workingFolder() (string, error) {
	dir, err := os.Getwd()
	if err == nil {
		dir, err = filepath.EvalSymlinks(dir)
	}
	if err != nil {
		return "", fmt.Errorf("cannot find the working folder: %w", err)
	}
	return dir, nil
}
