package main

import (
	"bytes"
	"context"
	"crypto/sha256"
	"embed"
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/batak-lang/batak/internal/testing/classdiff"
	"github.com/batak-lang/batak/internal/testing/specimen"
)

// A probe is a Java program that reads class names, one to a line, and writes findings to the file that its first
// argument names: a line for each, with a tab between a key and its value.
//
//go:embed java
var probes embed.FS

// findings are what a probe wrote.
type findings map[string]string

// patience is how long a JVM may run, beyond the time given to tests.
const patience = 5 * time.Minute

// compileProbe returns the folder of a probe's classes.
func (c *court) compileProbe(name string, jars []string) (string, error) {
	source, err := probes.ReadFile("java/" + name + ".java")
	if err != nil {
		return "", err
	}
	dir := filepath.Join(c.work, fmt.Sprintf("probe-%.6x", sha256.Sum256(source)))
	return dir, specimen.Once(dir, func(draft string) error {
		path := filepath.Join(draft, name+".java")
		if err := os.WriteFile(path, source, 0o666); err != nil {
			return err
		}
		classPath := specimen.ClassPath(append([]string{draft}, jars...)...)
		if output, err := exec.Command("javac", "--release", "17", "-proc:none", "-cp", classPath, path).CombinedOutput(); err != nil {
			return fmt.Errorf("compiling %s.java: %w\n%s", name, err, output)
		}
		return nil
	})
}

// A launch says how to run a probe.
type launch struct {
	probe   string
	path    []string // beyond the library's
	options []string // of the JVM
	args    []string
}

// probe runs a probe on one build of the library.
func (t *trial) probe(l launch, build string, classes []string) (findings, error) {
	program, err := t.compileProbe(l.probe, l.path)
	if err != nil {
		return nil, err
	}
	args := slices.Concat([]string{"-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"}, l.options)
	path := []string{program}
	if module := t.library.Module; module != "" {
		// The JVM trusts the JDK's own classes unless it is told not to.
		args = append(args, "-XX:+UnlockDiagnosticVMOptions", "-XX:+BytecodeVerificationLocal",
			"--add-modules", module, "--patch-module", module+"="+build)
	} else {
		path = append(path, build, filepath.Join(t.library.Dir, "resources"))
	}
	results := filepath.Join(t.dir, "findings.txt")
	args = append(args, "-cp", specimen.ClassPath(slices.Concat(path, t.library.Jars, l.path)...), l.probe, results)

	ctx, cancel := context.WithTimeout(context.Background(), patience+slack*t.tests)
	defer cancel()
	java := exec.CommandContext(ctx, "java", append(args, l.args...)...)
	java.Dir, java.WaitDelay = t.dir, time.Second
	java.Stdin = strings.NewReader(strings.ReplaceAll(strings.Join(classes, "\n"), "/", "."))
	if output, err := java.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("%s on %s: %w\n%s", l.probe, build, err, output[max(0, len(output)-3000):])
	}
	return takeFindings(results)
}

func takeFindings(path string) (findings, error) {
	text, err := os.ReadFile(path)
	found := findings{}
	for line := range bytes.Lines(text) {
		key, value, _ := strings.Cut(strings.TrimRight(string(line), "\r\n"), "\t")
		found[key] = value
	}
	return found, errors.Join(err, os.Remove(path))
}

// differences returns the keys on which two runs of a probe disagree.
func differences(kind string, want, got findings) (found classdiff.Differences) {
	both := findings{}
	maps.Copy(both, want)
	maps.Copy(both, got)
	for _, key := range slices.Sorted(maps.Keys(both)) {
		if want[key] != got[key] {
			found = append(found, classdiff.Difference{Kind: kind, Where: key, Want: want[key], Got: got[key]})
		}
	}
	return found
}

// verify loads and links batak's classes. A failure is excused only if javac's class fails in the same way.
func (t *trial) verify(classes []string) (classdiff.Differences, error) {
	link := launch{probe: "Link"}
	got, err := t.probe(link, t.ours, classes)
	if err != nil {
		return nil, err
	}
	t.printf("%d of %d classes verified\n", len(classes)-len(got), len(classes))
	if len(got) == 0 {
		return nil, nil
	}
	want, err := t.probe(link, t.theirs, slices.Sorted(maps.Keys(got)))
	found := differences("", want, got)
	for i, d := range found {
		reason, _, _ := strings.Cut(d.Got, " | ")
		found[i].Kind = "verifier: " + strings.Join(strings.Fields(reason)[:min(4, len(strings.Fields(reason)))], " ")
	}
	return found, err
}

// compareReflection asks the JVM itself, which shows that the comparison of class files misses nothing.
func (t *trial) compareReflection(classes []string) (classdiff.Differences, error) {
	want, wantErr := t.probe(launch{probe: "Reflect"}, t.theirs, classes)
	got, gotErr := t.probe(launch{probe: "Reflect"}, t.ours, classes)
	if err := errors.Join(wantErr, gotErr); err != nil {
		return nil, err
	}
	t.printf("%d answers of reflection compared\n", len(want))
	return differences("reflection", want, got), nil
}
