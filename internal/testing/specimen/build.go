package specimen

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/internal/java/jar"
)

// CompilerArgs are the arguments with which javac or ecj, run in l.Dir, writes the library's classes to a folder.
func (l *Library) CompilerArgs(out string) []string {
	args := []string{"-g", "-nowarn", "-proc:none", "-encoding", "UTF-8", "-d", out}
	if l.Module != "" {
		args = append(args, "--patch-module", l.Module+"=src")
	}
	if len(l.Jars) > 0 {
		args = append(args, "-cp", ClassPath(l.Jars...))
	}
	return append(append(args, l.releaseArgs()...), "@sources.txt")
}

// releaseArgs are the same for every compiler.
func (l *Library) releaseArgs() []string {
	if l.Release == 0 {
		return nil
	}
	return []string{"--release", strconv.Itoa(l.Release)}
}

// Javac returns the folder of the classes that javac makes of the library.
func (l *Library) Javac() (string, error) {
	out := filepath.Join(l.Dir, "javac"+strings.Join(l.releaseArgs(), ""))
	return out, Once(out, func(draft string) error {
		quick := []string{"javac", "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"}
		return run(l.Dir, nil, append(quick, l.CompilerArgs(draft)...)...)
	})
}

// A Project is a copy of a library for batak to build.
type Project struct {
	Dir      string
	Home     string   // batak's cache
	Jar      string   // what the build writes
	Env      []string // keeps batak from the user's own home and registry
	Borrowed []string // the dependencies' files, which the jar holds too

	flags []string // of the build
}

const (
	manifest     = "[package]\nname = \"specimen\"\nversion = \"1.0.0\"\n\n[registry]\nlocation = \"registry\"\n\n[dependencies]\n"
	dependencies = "dependencies"
)

// Project writes the library as a project in a new folder, whose path must be absolute.
func (l *Library) Project(batak, dir string) (*Project, error) {
	p := &Project{Dir: dir, Home: filepath.Join(dir, "home"), Jar: filepath.Join(dir, "target", "specimen.jar")}
	p.Env, p.flags = []string{"BATAK_HOME=" + p.Home, "BATAK_REGISTRY="}, l.releaseArgs()
	if err := os.CopyFS(filepath.Join(dir, "src"), os.DirFS(filepath.Join(l.Dir, "src"))); err != nil {
		return nil, err
	}
	if len(l.Jars) == 0 {
		return p, writeFile(filepath.Join(dir, "batak.toml"), []byte(manifest))
	}
	if err := writeFile(filepath.Join(dir, "batak.toml"), fmt.Appendf(nil, "%s%s = \"1\"\n", manifest, dependencies)); err != nil {
		return nil, err
	}
	return p, p.importAll(batak, l.Jars)
}

// importAll imports the classes of some jars as one release, which sees them as a class path does.
func (p *Project) importAll(batak string, jars []string) error {
	classes := map[string]jar.File{}
	for _, path := range slices.Backward(jars) {
		err := withZip(path, func(files fs.FS) error {
			return eachFile(files, func(name string, data []byte) error {
				if strings.HasSuffix(name, ".class") && !strings.HasPrefix(name, "META-INF/") {
					classes[name] = jar.File{Name: name, Data: data}
				}
				return nil
			})
		})
		if err != nil {
			return err
		}
	}
	p.Borrowed = slices.Sorted(maps.Keys(classes))
	if err := WriteJar(filepath.Join(p.Dir, dependencies+".jar"), slices.Collect(maps.Values(classes))); err != nil {
		return err
	}
	return run(p.Dir, p.Env, batak, "import", dependencies+".jar", "--name", dependencies, "--version", "1.0.0")
}

// BuildArgs is the command that builds a project.
func BuildArgs(batak string) []string { return []string{batak, "build", "--target", "jvm"} }

// Build writes the project's jar.
func (p *Project) Build(batak string) error {
	return run(p.Dir, p.Env, append(BuildArgs(batak), p.flags...)...)
}
