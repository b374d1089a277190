package specimen

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// mvn runs only on projects written here. A library's own POM is read as data, so its build never runs.
const (
	effectivePOM     = "org.apache.maven.plugins:maven-help-plugin:3.4.1:effective-pom"
	copyDependencies = "org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy-dependencies"
)

// An artifact is a dependency in a POM.
type artifact struct {
	Group      string      `xml:"groupId"`
	ID         string      `xml:"artifactId"`
	Version    string      `xml:"version"`
	Type       string      `xml:"type,omitempty"`
	Classifier string      `xml:"classifier,omitempty"`
	Scope      string      `xml:"scope,omitempty"`
	Exclusions []exclusion `xml:"exclusions>exclusion"`
}

type exclusion struct {
	Group string `xml:"groupId"`
	ID    string `xml:"artifactId"`
}

type pom struct {
	XMLName      xml.Name   `xml:"project"`
	Model        string     `xml:"modelVersion"`
	Group        string     `xml:"groupId"`
	ID           string     `xml:"artifactId"`
	Version      string     `xml:"version"`
	Dependencies []artifact `xml:"dependencies>dependency"`
}

// alone is one of the artifact's jars, without its dependencies.
func (a artifact) alone(classifier string) artifact {
	a.Classifier, a.Exclusions = classifier, []exclusion{{"*", "*"}}
	return a
}

// mvn runs a goal on a project that has nothing but dependencies.
func mvn(dir string, dependencies []artifact, args ...string) error {
	text, err := xml.Marshal(pom{Model: "4.0.0", Group: "batak", ID: "specimen", Version: "1", Dependencies: dependencies})
	if err != nil {
		return err
	}
	if err := writeFile(filepath.Join(dir, "pom.xml"), text); err != nil {
		return err
	}
	quick := []string{"MAVEN_OPTS=-XX:TieredStopAtLevel=1 " + os.Getenv("MAVEN_OPTS")}
	return run(dir, quick, append([]string{"mvn", "--batch-mode", "--quiet"}, args...)...)
}

// declared lists the dependencies that the library in dir names for its tests, or else for itself.
func declared(dir string, tests bool) ([]artifact, error) {
	text, err := os.ReadFile(filepath.Join(dir, "effective.xml"))
	if err != nil {
		return nil, err
	}
	var project pom
	if err := xml.Unmarshal(text, &project); err != nil {
		return nil, fmt.Errorf("reading the library's POM: %w", err)
	}
	var wanted []artifact
	for _, d := range project.Dependencies {
		if d.Scope != "system" && (d.Scope == "test") == tests {
			d.Scope = ""
			wanted = append(wanted, d)
		}
	}
	return wanted, nil
}

// fetch gets the sources, the dependencies, and the resources in the published jar.
func (a artifact) fetch(dir string) error {
	if err := mvn(dir, nil, effectivePOM, "-Dartifact="+a.Group+":"+a.ID+":"+a.Version, "-Doutput=effective.xml"); err != nil {
		return err
	}
	wanted, err := declared(dir, false)
	if err != nil {
		return err
	}
	if err := mvn(dir, append(wanted, a.alone(""), a.alone("sources")), copyDependencies, "-DoutputDirectory=deps"); err != nil {
		return err
	}
	stem := filepath.Join(dir, "deps", a.ID+"-"+a.Version)
	return errors.Join(
		withZip(stem+"-sources.jar", func(files fs.FS) error { return unpackSources(dir, files) }),
		withZip(stem+".jar", func(files fs.FS) error { return unpackResources(dir, files) }),
		os.Remove(stem+"-sources.jar"), os.Remove(stem+".jar"))
}

func unpackResources(dir string, from fs.FS) error {
	return eachFile(from, func(path string, data []byte) error {
		if strings.HasSuffix(path, ".class") {
			return nil
		}
		return writeFile(filepath.Join(dir, "resources", path), data)
	})
}

// A Suite is a library's compiled tests.
type Suite struct {
	Classes string   // a folder, with the tests' resources too
	Jars    []string // JUnit's launcher, and what the tests need beyond the library's own dependencies
}

// Suite fetches the jar with the classifier "tests", which not every library publishes.
func (l *Library) Suite() (Suite, error) {
	if l.origin == nil {
		return Suite{}, errors.New("only a library from Maven has a suite of tests")
	}
	dir := filepath.Join(l.Dir, "suite")
	if err := Once(dir, l.fetchSuite); err != nil {
		return Suite{}, err
	}
	launcher, launcherErr := jarsIn(dir) // first, so that all of JUnit is of one version
	others, err := jarsIn(filepath.Join(dir, "deps"))
	return Suite{filepath.Join(dir, "classes"), append(launcher, others...)}, errors.Join(launcherErr, err)
}

func (l *Library) fetchSuite(dir string) error {
	wanted, err := declared(l.Dir, true)
	if err != nil {
		return err
	}
	// A test dependency may bring the published library, which must not stand in for the build under trial.
	for i := range wanted {
		wanted[i].Exclusions = append(wanted[i].Exclusions, exclusion{l.origin.Group, l.origin.ID})
	}
	junit := artifact{Group: "org.junit.platform", ID: "junit-platform-console-standalone", Version: "1.11.4"}
	if err := mvn(dir, append(wanted, junit.alone(""), l.origin.alone("tests")), copyDependencies, "-DoutputDirectory=deps"); err != nil {
		return err
	}
	tests := filepath.Join(dir, "deps", l.Name+"-tests.jar")
	return errors.Join(
		os.Rename(filepath.Join(dir, "deps", junit.ID+"-"+junit.Version+".jar"), filepath.Join(dir, "junit.jar")),
		withZip(tests, func(files fs.FS) error { return os.CopyFS(filepath.Join(dir, "classes"), files) }),
		os.Remove(tests))
}
