package repo

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/sys/text"
)

func (u User) getenv(name string) string {
	if u.Getenv == nil {
		return ""
	}
	return u.Getenv(name)
}

// installation returns the folder of the user's Maven, or "". Maven is never run.
func (u User) installation() string {
	candidates := []string{u.getenv("MAVEN_HOME"), u.getenv("M2_HOME")}
	for _, dir := range filepath.SplitList(u.getenv("PATH")) {
		// Every distribution has the script mvn, even where mvn.cmd is the one that runs.
		if script, err := filepath.EvalSymlinks(filepath.Join(dir, "mvn")); err == nil && filepath.IsAbs(dir) {
			home := filepath.Dir(filepath.Dir(script))
			candidates = append(candidates, home, filepath.Join(home, "libexec")) // Homebrew's script is a wrapper
		}
	}
	for _, home := range candidates {
		if home != "" && len(modelJars(home)) > 0 {
			return home
		}
	}
	return ""
}

// modelJars lists the jars of an installation that may hold the super POM.
func modelJars(home string) (paths []string) {
	entries, _ := os.ReadDir(filepath.Join(home, "lib")) // without it, this is no installation
	for _, entry := range entries {
		if name := entry.Name(); strings.HasPrefix(name, "maven-model-builder") && strings.HasSuffix(name, jar.Extension) {
			paths = append(paths, filepath.Join(home, "lib", name))
		}
	}
	return paths
}

// installedDefaults returns the repositories of the super POM, which every project inherits. Maven 4 has them in its
// settings.xml instead.
func installedDefaults(home string) ([]Repository, error) {
	if home == "" {
		return nil, nil
	}
	for _, path := range modelJars(home) {
		declared, err := superPOM(path)
		if err != nil {
			return nil, fmt.Errorf("the defaults of the Maven in %s cannot be read: %w", home, err)
		}
		if len(declared) > 0 {
			return repositoriesOf(declared), nil
		}
	}
	return nil, nil
}

func superPOM(path string) ([]declaration, error) {
	data, err := text.ReadBytes(path, path, jar.MaxSize)
	if err != nil {
		return nil, err
	}
	archive, err := jar.Open(filepath.Base(path), data)
	if err != nil {
		return nil, err
	}
	if data, err = archive.Read("org/apache/maven/model/pom-4.0.0.xml"); data == nil {
		return nil, err
	}
	var project struct {
		Repositories []declaration `xml:"repositories>repository"`
	}
	err = decodeXML(data, "project", &project, strings.TrimSpace)
	return project.Repositories, err
}
