package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/BurntSushi/toml"

	"github.com/batak-lang/batak/internal/java/artifact"
)

const (
	leastToLock       = 30
	leastToCheck      = 100
	allowedCheckDelay = 60 * time.Millisecond

	plainManifest = "[package]\nname = \"app\"\nversion = \"1.0.0\"\n"
	plainSource   = "package app;\npublic class Main {\n  public static void main(String[] args) { System.out.println(java.util.List.of(%d)); }\n}\n"
)

// A mavenProject depends on the artifacts of the command line, in batak's form and in Maven's.
type mavenProject struct {
	*harness
	input      string
	repository string   // Maven's local one, which holds every file
	classPath  []string // Maven's
}

// mavenProject writes the project, and has Maven fetch what it needs, which must be at least so many jars.
func (h *harness) mavenProject(input string, least int) (*mavenProject, error) {
	roots, err := parseRoots(h.args)
	if err != nil {
		return nil, err
	}
	if err := mavenFiles(roots).write(h.path(input)); err != nil {
		return nil, err
	}
	p := &mavenProject{harness: h, input: input}
	if _, err := p.mvn().run(); err != nil {
		return nil, err
	}
	listed, err := os.ReadFile(h.path(input, "maven", "classpath.txt"))
	if err != nil {
		return nil, err
	}
	if p.classPath = filepath.SplitList(string(listed)); len(p.classPath) < least {
		return nil, fmt.Errorf("these artifacts bring %d jars, but the row needs %d", len(p.classPath), least)
	}
	var found bool
	if p.repository, found = strings.CutSuffix(p.classPath[0], filepath.FromSlash(roots[0].Path())); !found {
		return nil, fmt.Errorf("the class path does not start with %s; name an artifact with a jar first", roots[0])
	}
	return p, nil
}

func parseRoots(args []string) ([]artifact.Coordinates, error) {
	if len(args) == 0 {
		return nil, errors.New("name some artifacts, as GROUP:ARTIFACT:VERSION")
	}
	roots := make([]artifact.Coordinates, len(args))
	for i, arg := range args {
		var err error
		if roots[i], err = artifact.ParseCoordinates(arg); err != nil {
			return nil, err
		}
	}
	return roots, nil
}

// mavenFiles needs no escapes, since valid coordinates have no character that means something to TOML or XML.
func mavenFiles(roots []artifact.Coordinates) files {
	var ours, theirs strings.Builder
	for _, c := range roots {
		fmt.Fprintf(&ours, "%q = %q\n", c.Name, c.Version)
		fmt.Fprintf(&theirs, "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>\n", c.Group, c.ID, c.Version)
	}
	return files{
		"settings.xml":      "<settings/>\n",
		"app/batak.toml":    plainManifest + "\n[dependencies]\n" + ours.String(),
		"app/src/Main.java": fmt.Sprintf(plainSource, 0),
		"maven/pom.xml": "<project><modelVersion>4.0.0</modelVersion><groupId>bench</groupId><artifactId>app</artifactId><version>1</version>\n" +
			"<dependencies>\n" + theirs.String() + "</dependencies></project>\n",
	}
}

func (p *mavenProject) mvn(flags ...string) command {
	args := append([]string{"mvn", "-B", "-q", "dependency:build-classpath", "-Dmdep.outputFile=classpath.txt"}, flags...)
	return command{dir: p.path(p.input, "maven"), args: args, remove: []string{p.path(p.input, "maven", "classpath.txt")}}
}

// ours is batak with Maven's local repository as its only one.
func (p *mavenProject) ours(args ...string) command {
	c := p.batak(p.input, args...)
	c.env = append(c.env, "BATAK_MAVEN="+p.repository, "BATAK_MAVEN_SETTINGS="+p.path(p.input, "settings.xml"))
	return c
}

// requireLocked fails if the lock has fewer artifacts than Maven's class path has jars.
func (p *mavenProject) requireLocked() error {
	var lock struct {
		Artifact []struct{ Version string }
	}
	if _, err := toml.DecodeFile(p.path(p.input, "app", "batak.lock"), &lock); err != nil {
		return err
	}
	if len(lock.Artifact) < len(p.classPath) {
		return fmt.Errorf("batak locked %d artifacts, but Maven's class path has %d", len(lock.Artifact), len(p.classPath))
	}
	return nil
}

// lockArtifacts measures resolution with no lock: with the cache that an earlier run left, and with none.
func (h *harness) lockArtifacts() error {
	p, err := h.mavenProject("maven-lock", leastToLock)
	if err != nil {
		return err
	}
	cold, warm := p.ours("lock"), p.ours("lock")
	warm.remove = []string{h.path(p.input, "app", "batak.lock")}
	cold.remove = append([]string{h.path("home")}, warm.remove...)
	s, err := race(h.times(quickRuns), cold, warm, p.mvn("-o"))
	if err != nil {
		return err
	}
	h.table.faster(fmt.Sprintf("`lock`: %d jars on disk", len(p.classPath)), s[1], "`mvn -o`", s[2], 15)
	h.table.faster("the same, with an empty cache", s[0], "`mvn -o`", s[2], 0)
	return p.requireLocked()
}

// checkWithArtifacts measures what a long class path adds to a check of sources that are the same without it.
func (h *harness) checkWithArtifacts() error {
	p, err := h.mavenProject("maven-check", leastToCheck)
	if err != nil {
		return err
	}
	if err := (files{"app/batak.toml": plainManifest}).write(h.path("no-jars")); err != nil {
		return err
	}
	with, without := p.ours("check"), h.batak("no-jars", "check", "--target", "jvm")
	var runs [2][]sample
	for edit := range 1 + h.times(briefRuns) {
		for i, c := range []command{with, without} {
			s, err := checkAfterEdit(c, edit)
			if err != nil {
				return err
			}
			runs[i] = append(runs[i], s)
		}
	}
	ours, bare := median(runs[0][1:]), median(runs[1][1:]) // the first run wrote the lock and filled the cache
	added := ours.time - bare.time
	h.table.add(line{
		work: fmt.Sprintf("`check` after an edit, with %d jars", len(p.classPath)), ours: ours.String(), peer: "no jars: " + bare.String(),
		ratio: fmt.Sprintf("%d ms more", added.Milliseconds()), target: fmt.Sprint("at most ", allowedCheckDelay.Milliseconds(), " ms"),
		verdict: verdict(added <= allowedCheckDelay),
	})
	return p.requireLocked()
}

func checkAfterEdit(check command, edit int) (sample, error) {
	if err := (files{"src/Main.java": fmt.Sprintf(plainSource, edit)}).write(check.dir); err != nil {
		return sample{}, err
	}
	s, err := check.run()
	if err == nil && len(checked(s)) == 0 {
		err = errors.New("the edited project was not checked")
	}
	return s, err
}
