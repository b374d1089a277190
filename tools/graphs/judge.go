package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/graph"
	"github.com/batak-lang/batak/internal/maven/pom"
	"github.com/batak-lang/batak/internal/maven/repo"
	"github.com/batak-lang/batak/manifest"
)

// A verdict is what was found for one root.
type verdict struct {
	artifacts, faults int
	lines             bytes.Buffer
}

func (v *verdict) note(format string, args ...any) { fmt.Fprintf(&v.lines, "  "+format+"\n", args...) }

func (v *verdict) fault(format string, args ...any) {
	v.faults++
	v.note("FAULT "+format, args...)
}

type source struct {
	*pom.Reader
	*repo.Client
}

// source reads the local repository afresh.
func (c *court) source() (source, error) {
	client, err := repo.Open(repo.Options{Override: []string{c.local}})
	return source{pom.NewReader(client, pom.Environment{}), client}, err
}

func (c *court) judge(ctx context.Context, arg string, v *verdict) error {
	r, err := c.open(ctx, arg)
	if err != nil {
		return err
	}
	source, err := c.source()
	if err != nil {
		return err
	}
	project, err := source.Local(ctx, r.project)
	if err != nil {
		return err
	}
	request := graph.Request{Roots: []graph.Root{{Dependencies: project.Dependencies}}, Managed: project.Managed}
	g, err := graph.Collect(ctx, source, request)
	if err != nil {
		return err
	}
	if err := compareTrees(r.tree, g, v); err != nil || c.treeOnly {
		return err
	}
	if err := c.stock(ctx, r, request); err != nil {
		v.note("some losing releases could not be fetched: %v", err)
	}
	broken, conflictsErr := c.conflicts(ctx, r, v)
	lock, err := c.lock(ctx, r, project)
	if err == nil {
		compareLock(mavensPath(g), lock, broken, v)
	}
	return errors.Join(conflictsErr, err)
}

// conflicts reports whether batak finds Maven's class path broken. A root is taken to be healthy, so that is a fault.
func (c *court) conflicts(ctx context.Context, r root, v *verdict) (bool, error) {
	output, err := c.command(ctx, r.project, "conflicts", "--json")
	var report struct{ Conflicts []json.RawMessage }
	if jsonErr := json.Unmarshal(output, &report); jsonErr != nil || len(report.Conflicts) == 0 {
		return false, errors.Join(err, jsonErr)
	}
	text, _ := c.command(ctx, r.project, "conflicts") // its status is 1 again
	v.fault("conflicts reports %d:\n%s", len(report.Conflicts), text)
	return true, nil
}

// lock has batak lock a project with the POM's dependencies. Its management becomes a BOM.
func (c *court) lock(ctx context.Context, r root, project *pom.Project) (manifest.LockedArtifacts, error) {
	var none manifest.LockedArtifacts
	dir := filepath.Join(c.scratch, "projects", r.name)
	text := "[package]\nname = \"root\"\nversion = \"1.0.0\"\n" + dependenciesTOML(project.Dependencies)
	if len(project.Managed) > 0 {
		bom := artifact.Name{Group: "x", ID: "bom" + digest(r.name)}.Jar().At("1")
		text += fmt.Sprintf("[maven]\nboms = [%q]\n", bom)
		if err := write(filepath.Join(c.scratch, "boms", bom.POM().Path()), bomXML(bom.ID, project.Managed)); err != nil {
			return none, err
		}
	}
	if err := errors.Join(os.RemoveAll(dir), write(filepath.Join(dir, "batak.toml"), text)); err != nil {
		return none, err
	}
	if _, err := c.command(ctx, dir, "lock"); err != nil {
		return none, err
	}
	data, err := os.ReadFile(filepath.Join(dir, "batak.lock"))
	if err != nil {
		return none, err
	}
	lock, err := manifest.ParseLock(diag.NewSource("batak.lock", string(data)))
	if err != nil {
		return none, err
	}
	return lock.Artifacts, nil
}

func dependenciesTOML(dependencies []artifact.Dependency) string {
	main, tests := "[dependencies]\n", "[dev-dependencies]\n"
	for _, d := range dependencies {
		fields := fmt.Sprintf("version = %q", d.Version)
		if d.Classifier != "" {
			fields += fmt.Sprintf(", classifier = %q", d.Classifier)
		}
		if len(d.Exclusions) > 0 {
			fields += ", exclude = " + strings.ReplaceAll(fmt.Sprintf("%q", d.Exclusions), `" "`, `", "`)
		}
		switch d.Scope {
		case artifact.Test:
			tests += fmt.Sprintf("%q = { %s }\n", d.Name, fields)
		case artifact.Compile:
			main += fmt.Sprintf("%q = { %s }\n", d.Name, fields)
		default:
			main += fmt.Sprintf("%q = { %s, scope = %q }\n", d.Name, fields, d.Scope)
		}
	}
	return main + tests
}

// command runs batak on nothing but the local repository and the BOMs written here.
func (c *court) command(ctx context.Context, dir string, args ...string) ([]byte, error) {
	boms := filepath.Join(c.scratch, "boms")
	if err := os.MkdirAll(boms, 0o777); err != nil {
		return nil, err
	}
	var messages bytes.Buffer
	cmd := exec.CommandContext(ctx, c.batak, args...)
	cmd.Dir, cmd.Stderr = dir, &messages
	cmd.Env = append(cmd.Environ(), "BATAK_HOME="+filepath.Join(c.scratch, "home"), "BATAK_REGISTRY=",
		"BATAK_MAVEN="+c.local+","+boms, "BATAK_MAVEN_SETTINGS="+c.settings())
	output, err := cmd.Output()
	if err != nil {
		err = fmt.Errorf("batak %s: %w\n%.2000s%.2000s", args[0], err, &messages, output)
	}
	return output, err
}
