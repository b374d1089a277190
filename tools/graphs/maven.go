package main

import (
	"context"
	"crypto/sha256"
	"fmt"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/graph"
	"github.com/batak-lang/batak/internal/testing/specimen"
)

const (
	pluginName = "<groupId>org.apache.maven.plugins</groupId><artifactId>maven-dependency-plugin</artifactId><version>3.6.1</version>"
	plugin     = "org.apache.maven.plugins:maven-dependency-plugin:3.6.1:"
)

// A root is a Maven project, with Maven's answer.
type root struct {
	name    string // of its folder in the work folder
	project string // the folder of its pom.xml
	tree    string
}

// open finds the root that an argument names, and asks Maven for its tree unless the work folder has it.
func (c *court) open(ctx context.Context, arg string) (root, error) {
	r, text, err := c.locate(arg)
	if err != nil {
		return r, err
	}
	dir := filepath.Join(c.work, r.name)
	err = specimen.Once(dir, func(draft string) error {
		if err := write(filepath.Join(draft, "pom.xml"), text); err != nil {
			return err
		}
		project := r.project
		if project == dir {
			project = draft
		}
		return c.mvn(ctx, project, plugin+"tree", "-DoutputFile="+filepath.Join(draft, "tree.txt"),
			plugin+"build-classpath", "-Dmdep.outputFile="+filepath.Join(draft, "cp.txt"))
	})
	if err != nil {
		return r, err
	}
	tree, err := os.ReadFile(filepath.Join(dir, "tree.txt"))
	r.tree = string(tree)
	return r, err
}

// locate names a root, and returns its POM. For coordinates the name is the artifact's ID, unless another POM has it.
func (c *court) locate(arg string) (root, string, error) {
	if data, err := os.ReadFile(filepath.Join(arg, "pom.xml")); err == nil {
		dir, err := filepath.Abs(arg)
		return root{name: filepath.Base(dir) + digest(dir+string(data)), project: dir}, string(data), err
	}
	at, err := artifact.ParseCoordinates(arg)
	if err != nil {
		return root{}, "", fmt.Errorf("no such folder has a pom.xml, and %w", err)
	}
	name, text := at.ID, projectXML("root-"+at.ID, tag("dependencies", tag("dependency", coordinatesXML(at))))
	if kept, err := os.ReadFile(filepath.Join(c.work, name, "pom.xml")); err == nil && strings.TrimSpace(string(kept)) != text {
		name += digest(text)
	}
	return root{name: name, project: filepath.Join(c.work, name)}, text, nil
}

func digest(text string) string { return fmt.Sprintf("-%.4x", sha256.Sum256([]byte(text))) }

func (c *court) mvn(ctx context.Context, dir string, args ...string) error {
	cmd := exec.CommandContext(ctx, "mvn", append([]string{"--batch-mode", "--quiet", "--non-recursive", "-Dmaven.repo.local=" + c.local}, args...)...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "MAVEN_OPTS=-XX:TieredStopAtLevel=1 "+os.Getenv("MAVEN_OPTS"))
	if output, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("mvn: %w\n%.2000s", err, output)
	}
	return nil
}

// stock has Maven fetch what batak may read and Maven did not need: the releases that lose in its tree, and what the
// highest of them bring. Each round can uncover more.
func (c *court) stock(ctx context.Context, r root, request graph.Request) error {
	asked, highest := map[artifact.Coordinates]bool{}, map[artifact.Key]artifact.Version{}
	for grown := true; grown; {
		source, err := c.source()
		if err != nil {
			return err
		}
		g, err := graph.Collect(ctx, source, request)
		if err == nil && len(asked) > 0 {
			g, err = g.Under(ctx, func(e *graph.Edge) artifact.Version { return highest[e.Key] })
		}
		if err != nil {
			return err
		}
		var lacking []artifact.Coordinates
		known := len(asked)
		for e := range g.Edges() {
			if best := highest[e.Key]; best == "" || e.Wanted.Compare(best) > 0 {
				highest[e.Key] = e.Wanted
			}
			for _, at := range []artifact.Coordinates{e.Key.At(e.Asked), e.Key.At(e.Wanted)} {
				if _, err := os.Stat(filepath.Join(c.local, at.Path())); err != nil && !asked[at] && e.Scope != artifact.System {
					lacking = append(lacking, at)
				}
				asked[at] = true
			}
		}
		if err := c.fetch(ctx, r, lacking); err != nil {
			return err
		}
		grown = len(asked) > known
	}
	return nil
}

func (c *court) fetch(ctx context.Context, r root, files []artifact.Coordinates) error {
	if len(files) == 0 {
		return nil
	}
	var items strings.Builder
	for _, file := range files {
		items.WriteString(tag("artifactItem", coordinatesXML(file)))
	}
	dir := filepath.Join(c.scratch, "fetch", r.name)
	build := tag("build", tag("plugins", tag("plugin", pluginName+tag("configuration", tag("artifactItems", items.String())))))
	if err := write(filepath.Join(dir, "pom.xml"), projectXML("fetch", build)); err != nil {
		return err
	}
	return c.mvn(ctx, dir, plugin+"copy")
}

func tag(name, content string) string {
	if content == "" {
		return ""
	}
	return "<" + name + ">" + content + "</" + name + ">"
}

func field[Text ~string](name string, text Text) string {
	return tag(name, html.EscapeString(string(text)))
}

func nameXML(n artifact.Name) string { return field("groupId", n.Group) + field("artifactId", n.ID) }

func coordinatesXML(c artifact.Coordinates) string {
	text := nameXML(c.Name) + field("version", c.Version) + field("classifier", c.Classifier)
	if c.Extension != artifact.Jar {
		text += field("type", c.Extension)
	}
	return text
}

// projectXML is the POM of x:ID:1.
func projectXML(id, body string) string {
	return tag("project", tag("modelVersion", "4.0.0")+coordinatesXML(artifact.Name{Group: "x", ID: id}.Jar().At("1"))+body)
}

func bomXML(id string, managed []artifact.Dependency) string {
	var entries strings.Builder
	for _, d := range managed {
		exclusions := ""
		for _, name := range d.Exclusions {
			exclusions += tag("exclusion", nameXML(name))
		}
		entries.WriteString(tag("dependency", coordinatesXML(d.Coordinates())+field("scope", d.Scope)+tag("exclusions", exclusions)))
	}
	return projectXML(id, tag("packaging", "pom")+tag("dependencyManagement", tag("dependencies", entries.String())))
}
