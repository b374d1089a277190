// Package specimen lays out real Java code so that batak and javac can both build it, for the trials and the benchmark.
//
// The code comes from Maven coordinates (maven.go), a folder (local.go) or the JDK (jdk.go). What is slow to get and
// does not depend on batak is kept in a work folder, which several processes may share: each part appears whole or not
// at all, and never changes. batak builds a copy elsewhere (build.go).
package specimen

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"
)

// A Library is one body of sources, with what it needs.
type Library struct {
	Name   string
	Module string   // of the JDK, if the sources are one
	Dir    string   // holds src/, deps/, resources/, and what is made of them
	Jars   []string // its dependencies
	Lines  int

	Release int // the Java to build for; with 0, each compiler chooses

	origin *artifact // nil unless it came from Maven
}

// Open prepares the library that arg names: a folder, GROUP:ARTIFACT:VERSION, or a module of the JDK.
func Open(work, arg string) (*Library, error) {
	l, fill, err := identify(arg)
	if err != nil {
		return nil, err
	}
	if l.Dir, err = filepath.Abs(filepath.Join(work, l.Name)); err != nil {
		return nil, err
	}
	if err := Once(l.Dir, fill); err != nil {
		return nil, err
	}
	if l.Jars, err = jarsIn(filepath.Join(l.Dir, "deps")); err != nil {
		return nil, err
	}
	return l, eachFile(os.DirFS(filepath.Join(l.Dir, "src")), func(_ string, data []byte) error {
		l.Lines += bytes.Count(data, []byte("\n"))
		return nil
	})
}

// identify names a library, and says how to fill its folder.
func identify(arg string) (*Library, func(dir string) error, error) {
	if info, err := os.Stat(arg); err == nil && info.IsDir() {
		return fromFolder(arg)
	}
	if parts := strings.Split(arg, ":"); len(parts) == 3 && !strings.ContainsAny(arg, `/\`) {
		a := &artifact{Group: parts[0], ID: parts[1], Version: parts[2]}
		return &Library{Name: a.ID + "-" + a.Version, origin: a}, a.fetch, nil
	}
	return fromJDK(arg)
}

// Once makes a folder with fill, unless it exists.
func Once(dir string, fill func(dir string) error) (err error) {
	if exists(dir) {
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(dir), 0o777); err != nil {
		return err
	}
	draft, err := os.MkdirTemp(filepath.Dir(dir), ".draft-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(draft)) }()
	if err := fill(draft); err != nil {
		return err
	}
	if err := os.Rename(draft, dir); err != nil && !exists(dir) { // else another process was first
		return err
	}
	return nil
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// unpackSources copies the Java files to dir/src, apart from those of some packages, and lists them in dir/sources.txt
// for javac.
func unpackSources(dir string, from fs.FS, except ...string) error {
	var listing strings.Builder
	err := eachFile(from, func(path string, data []byte) error {
		if !strings.HasSuffix(path, ".java") || strings.HasSuffix(path, "module-info.java") || strings.HasPrefix(path, "META-INF/") ||
			slices.Contains(except, packageOf(path)) {
			return nil
		}
		fmt.Fprintf(&listing, "%q\n", "src/"+path)
		return writeFile(filepath.Join(dir, "src", path), modernise(data))
	})
	if err == nil && listing.Len() == 0 {
		err = errors.New("found no Java sources")
	}
	return errors.Join(err, writeFile(filepath.Join(dir, "sources.txt"), []byte(listing.String())))
}

// modernise makes the only two edits to a source. One that is not UTF-8 is taken to be Latin-1; and since Java 14 a
// call of a method named yield needs a receiver (JLS 15.12).
func modernise(source []byte) []byte {
	if !utf8.Valid(source) {
		var text []byte
		for _, b := range source {
			text = utf8.AppendRune(text, rune(b))
		}
		source = text
	}
	return bytes.ReplaceAll(source, []byte("return yield("), []byte("return this.yield("))
}

func eachFile(files fs.FS, visit func(path string, data []byte) error) error {
	return fs.WalkDir(files, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(files, path)
		if err != nil {
			return err
		}
		return visit(path, data)
	})
}

func writeFile(path string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return os.WriteFile(path, data, 0o666)
}

func jarsIn(dir string) ([]string, error) {
	names, err := fs.Glob(os.DirFS(dir), "*.jar")
	for i, name := range names {
		names[i] = filepath.Join(dir, name)
	}
	return names, err
}

// ClassPath joins folders and jars as java and javac expect.
func ClassPath(paths ...string) string { return strings.Join(paths, string(filepath.ListSeparator)) }

// run runs a program in a folder. An error holds what it printed.
func run(dir string, env []string, args ...string) error {
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Dir = dir
	cmd.Env = append(cmd.Environ(), env...)
	output, err := cmd.CombinedOutput()
	if err == nil {
		return nil
	}
	const half = 2000
	if len(output) > 2*half {
		output = fmt.Appendf(nil, "%s\n…\n%s", output[:half], output[len(output)-half:])
	}
	return fmt.Errorf("%s: %w\n%s", filepath.Base(args[0]), err, output)
}
