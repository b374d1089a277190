package main

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/testing/classdiff"
	"github.com/batak-lang/batak/internal/testing/specimen"
)

// A trial is one library, built twice.
type trial struct {
	*court
	library      *specimen.Library
	dir          string // batak's project, where the JVMs run too
	theirs, ours string // the folder of javac's classes, and batak's jar
}

// try returns the differences that it found before any error.
func (c *court) try(arg string) (found classdiff.Differences, err error) {
	t, want, got, err := c.build(arg)
	if err != nil {
		return nil, err
	}
	found = classdiff.Compare(want, got)
	c.printf("%d lines, %d classes, %d differences\n", t.library.Lines, len(want), len(found))
	names := slices.Sorted(maps.Keys(got))
	steps := []func() (classdiff.Differences, error){func() (classdiff.Differences, error) { return t.verify(names) }}
	if c.reflect {
		steps = append(steps, func() (classdiff.Differences, error) { return t.compareReflection(names) })
	}
	if c.tests > 0 {
		steps = append(steps, t.compareTests)
	}
	for _, step := range steps {
		more, err := step()
		if found = append(found, more...); err != nil {
			return found, err
		}
	}
	return found, nil
}

// build returns the classes of javac, and those of batak without the dependencies'.
func (c *court) build(arg string) (t *trial, want, got classdiff.Set, err error) {
	t = &trial{court: c}
	if t.library, err = specimen.Open(c.work, arg); err != nil {
		return nil, nil, nil, err
	}
	t.library.Release = c.release
	if t.theirs, err = t.library.Javac(); err != nil {
		return nil, nil, nil, err
	}
	if t.dir, err = os.MkdirTemp(c.scratch, t.library.Name+"-"); err != nil {
		return nil, nil, nil, err
	}
	project, err := t.library.Project(c.batak, t.dir)
	if err == nil {
		err = project.Build(c.batak)
	}
	if err != nil {
		return nil, nil, nil, err
	}
	t.ours = project.Jar
	if want, err = classdiff.Read(t.theirs); err != nil {
		return nil, nil, nil, err
	}
	if got, err = classdiff.Read(t.ours); err != nil {
		return nil, nil, nil, err
	}
	for _, file := range project.Borrowed {
		if name := strings.TrimSuffix(file, ".class"); want[name] == nil {
			delete(got, name)
		}
	}
	if t.library.Module != "" { // a module cannot be patched with the packages that it borrows
		t.ours = filepath.Join(t.dir, "patch.jar")
		err = writeJar(t.ours, got)
	}
	return t, want, got, err
}

func writeJar(path string, classes classdiff.Set) error {
	var files []jar.File
	for name, data := range classes {
		files = append(files, jar.File{Name: name + ".class", Data: data})
	}
	return specimen.WriteJar(path, files)
}
