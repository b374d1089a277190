package main

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"
)

// How often a command runs, by how long its row takes.
const (
	slowRuns  = 3
	quickRuns = 7
	briefRuns = 21
)

// checked lists the releases that a build says it checked.
func checked(s sample) []string {
	var names []string
	for _, found := range regexp.MustCompile(`(?m)^\s*Checking (\S+ \S+)`).FindAllStringSubmatch(s.stderr, -1) {
		names = append(names, found[1])
	}
	return names
}

// compiler compiles the input "java" into a folder named after it.
func (h *harness) compiler(name string, flags ...string) command {
	out := h.path("classes-" + name)
	args := slices.Concat([]string{name}, flags, []string{"-nowarn", "-proc:none", "-d", out, "@sources.txt"})
	return command{dir: h.path("java"), args: args, remove: []string{out}}
}

// build measures a cold build of many releases, and then the same build with nothing changed. Only the build of a jar
// does the work that javac does, so only that is put beside it.
func (h *harness) build() error {
	if err := h.generate("build", "java"); err != nil {
		return err
	}
	s, err := race(h.times(slowRuns), h.coldBuild("build"), h.batak("build", "build"))
	if err != nil {
		return err
	}
	cold, warm := s[0], s[1]
	if n := len(checked(cold)); n != buildReleases+1 {
		return fmt.Errorf("the cold build checked %d releases, not all %d", n, buildReleases+1)
	}
	h.table.add(line{work: "cold build of a bundle: 105,000 lines, 120 releases", ours: cold.String()})
	h.table.faster("build with nothing changed", warm, "cold", cold, 4)

	javac := h.compiler("javac", "-g")
	if !javac.installed() {
		return nil
	}
	if s, err = race(h.times(slowRuns), h.coldJar("build"), javac); err != nil {
		return err
	}
	h.table.faster("cold build of a jar: the same code", s[0], "`javac`", s[1], 0)
	s, err = race(1, h.batak("build", "run"),
		command{args: []string{"java", "-jar", h.path("build", "app", "target", "app.jar")}},
		command{args: []string{"java", "-cp", h.path("classes-javac"), "appv1.Main"}})
	if err != nil {
		return err
	}
	return agree(s[0], s[1:]...)
}

// edit changes a method body in the path dependency that most of the others stand on.
func (h *harness) edit() error {
	if err := h.generate("paths"); err != nil {
		return err
	}
	if _, err := h.coldBuild("paths").run(); err != nil {
		return err
	}
	base := web(buildReleases)[0]
	path := h.path("paths", base.renamed(), "src", "Ledger0.java")
	original, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	var runs []sample
	alone := true
	for i := range h.times(quickRuns) {
		edited := strings.Replace(string(original), "return 19;", fmt.Sprintf("return %d;", 20+i), 1)
		if err := os.WriteFile(path, []byte(edited), 0o666); err != nil {
			return err
		}
		s, err := h.batak("paths", "build").run()
		if err != nil {
			return err
		}
		runs = append(runs, s)
		alone = alone && slices.Equal(checked(s), []string{base.name + " " + base.version()})
	}
	s := median(runs)
	h.table.add(line{
		work: "a method body edited in a path dependency", ours: s.String(),
		ratio: fmt.Sprintf("%d of %d checked", len(checked(s)), buildReleases+1), target: "only that release", verdict: verdict(alone),
	})
	return nil
}

func (h *harness) lock() error {
	if err := h.generate("lock", "cargo"); err != nil {
		return err
	}
	ourLock, theirLock := h.path("lock", "app", "batak.lock"), h.path("cargo", "app", "Cargo.lock")
	ours := h.batak("lock", "lock")
	ours.remove = []string{ourLock, h.path("home")}
	cargo := command{dir: h.path("cargo", "app"), args: []string{"cargo", "generate-lockfile", "--offline"}, remove: []string{theirLock}}
	s, err := race(h.times(briefRuns), ours, cargo)
	if err != nil {
		return err
	}
	g := web(lockReleases)
	if err := locksAll(ourLock, g); err != nil {
		return err
	}
	if !s[1].missing() {
		if err := locksAll(theirLock, g); err != nil {
			return err
		}
	}
	h.table.faster("`lock`: 1,200 releases", s[0], "`cargo`", s[1], 3)
	return nil
}

// locksAll fails unless a lock file, of batak or of Cargo, holds exactly the libraries of g.
func locksAll(path string, g graph) error {
	var lock struct {
		Package []struct{ Name, Version string }
	}
	if _, err := toml.DecodeFile(path, &lock); err != nil {
		return err
	}
	var got, want []string
	for _, p := range lock.Package {
		if p.Name != g.root().name {
			got = append(got, p.Name+" "+p.Version)
		}
	}
	for _, r := range g.libraries() {
		want = append(want, r.name+" "+r.version())
	}
	slices.Sort(got)
	if !slices.Equal(got, want) {
		return fmt.Errorf("the %d releases in %s are not the %d of the graph", len(got), path, len(want))
	}
	return nil
}

// runFile is `batak run` of one source file.
func (h *harness) runFile(path string) command {
	c := h.batak("", "run", path)
	c.dir = h.dir
	return c
}

func (h *harness) hello() error {
	if err := h.generate("hello"); err != nil {
		return err
	}
	path := h.path("hello", "Hello.java")
	// Where there is a C compiler, Go links its net package to the C library unless told not to, which slows every start.
	if err := h.install("default"); err != nil {
		return err
	}
	linked := h.runFile(path)
	linked.args[0] = h.path("default", "batak")
	s, err := race(h.times(briefRuns), h.runFile(path), command{args: []string{"java", path}}, linked)
	if err != nil {
		return err
	}
	if err := agree(s[0], s[1]); err != nil {
		return err
	}
	h.table.faster("`run` of a one-line program", s[0], "`java Hello.java`", s[1], 40)
	h.table.faster("the same, built without `CGO_ENABLED=0`", s[2], "`java Hello.java`", s[1], 0)
	return nil
}
