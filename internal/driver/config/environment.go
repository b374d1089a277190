package config

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"
)

// WithEnvironment fills in the locations that c leaves empty, from the environment's variables. A relative path in one
// starts at the process's own folder, since it was not written with c.Dir in mind.
func (c Config) WithEnvironment() Config {
	c.JavaHome = cmp.Or(c.JavaHome, locationIn("JAVA_HOME"))
	c.Registry = cmp.Or(expandHome(c.Registry), locationIn("BATAK_REGISTRY"))
	if c.Home = cmp.Or(c.Home, locationIn("BATAK_HOME")); c.Home == "" {
		if home, err := os.UserHomeDir(); err == nil {
			c.Home = filepath.Join(home, ".batak")
		}
	}
	c.Maven = c.Maven.withEnvironment()
	return c
}

func (m Maven) withEnvironment() Maven {
	if m.Locations == nil {
		for location := range strings.SplitSeq(os.Getenv("BATAK_MAVEN"), ",") {
			if location = strings.TrimSpace(location); location != "" {
				m.Locations = append(m.Locations, absolute(location))
			}
		}
	}
	m.Settings = cmp.Or(m.Settings, locationIn("BATAK_MAVEN_SETTINGS"))
	if m.Home == "" {
		m.Home, _ = os.UserHomeDir() // without one there is no .m2
	}
	if m.Getenv == nil {
		m.Getenv = os.Getenv
	}
	return m
}

// locationIn returns the URL or the absolute path that an environment variable holds, or "".
func locationIn(variable string) string { return absolute(os.Getenv(variable)) }

func absolute(location string) string {
	location = expandHome(location)
	if location == "" || strings.Contains(location, "://") {
		return location
	}
	if path, err := filepath.Abs(location); err == nil {
		return path
	}
	return location
}

// expandHome does what a shell leaves undone in --registry=~/x or a quoted variable, so that no folder gets the name ~.
func expandHome(path string) string {
	if rest, ok := strings.CutPrefix(path, "~"); ok && (rest == "" || os.IsPathSeparator(rest[0])) {
		if home, err := os.UserHomeDir(); err == nil {
			return home + rest
		}
	}
	return path
}
