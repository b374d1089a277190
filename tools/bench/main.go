// Bench measures batak beside javac, ecj, Cargo, Maven and java, and prints a Markdown table.
//
//	go run ./tools/bench [-rows build,lock] [-runs N]
//	go run ./tools/bench [-work FOLDER] LIBRARY...
//	go run ./tools/bench -rows maven-lock,maven-check GROUP:ARTIFACT:VERSION...
//	go run ./tools/bench -write FOLDER [INPUT...]
//
// The generators (graph.go, source.go, inputs.go) write one seeded graph in the form that each tool reads. A row
// (rows.go, jars.go, artifacts.go, runtime.go, scale.go) times whole processes on them, and fails if the tools disagree about the result.
// Real libraries (libraries.go) are named as for tools/trial. docs/internals/performance.md describes the method.
package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A row is one kind of work.
type row struct {
	name    string
	measure func(*harness) error
}

func allRows() []row {
	return []row{
		{"build", (*harness).build},
		{"edit", (*harness).edit},
		{"lock", (*harness).lock},
		{"hello", (*harness).hello},
		{"jars", (*harness).jars},
		{"runtime", (*harness).programs},
		{"scale", (*harness).scale},
		{"libraries", (*harness).libraries},
		{"maven-lock", (*harness).lockArtifacts},
		{"maven-check", (*harness).checkWithArtifacts},
	}
}

// The usual rows, without libraries and with them.
const (
	generatedRows = "build,edit,lock,hello,jars,runtime,scale"
	realRows      = "libraries"
)

func main() {
	write := flag.String("write", "", "measure nothing, and write the named inputs, or the usual ones, into this `folder`")
	names := flag.String("rows", "", "the `rows` to measure (default "+generatedRows+"; or "+realRows+", if libraries are named; maven-lock and maven-check take artifacts)")
	work := flag.String("work", "", "keep the libraries' sources and dependencies in this `folder`, for later runs")
	runs := flag.Int("runs", 0, "run each command this many `times`, instead of the row's own number")
	flag.Parse()

	var err error
	switch {
	case *write != "":
		err = writeInputs(*write, flag.Args())
	case *runs < 0:
		flag.Usage()
		os.Exit(2)
	default:
		usual := generatedRows
		if flag.NArg() > 0 {
			usual = realRows
		}
		h := &harness{runs: *runs, work: *work, args: flag.Args(), table: table{os.Stdout}}
		err = h.run(strings.Split(cmp.Or(*names, usual), ","))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func writeInputs(dir string, names []string) error {
	if len(names) == 0 {
		names = strings.Fields(usualInputs)
	}
	for _, name := range names {
		if err := writeInput(dir, name); err != nil {
			return err
		}
	}
	return nil
}

func selectRows(names []string) ([]row, error) {
	all := allRows()
	var rows []row
	for _, name := range names {
		i := slices.IndexFunc(all, func(r row) bool { return r.name == name })
		if i < 0 {
			return nil, fmt.Errorf("no row is called %q; -help lists the rows", name)
		}
		rows = append(rows, all[i])
	}
	return rows, nil
}

// run measures the rows. One that fails does not stop the others.
func (h *harness) run(names []string) (err error) {
	rows, err := selectRows(names)
	if err != nil {
		return err
	}
	if h.dir, err = os.MkdirTemp("", "batak-bench-"); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(h.dir)) }()

	if err := h.setUp(); err != nil {
		return err
	}
	h.table.head()
	for _, r := range rows {
		if failure := r.measure(h); failure != nil {
			h.table.add(line{work: r.name, verdict: "**failed**"})
			err = errors.Join(err, fmt.Errorf("row %s: %w", r.name, failure))
		}
	}
	fmt.Printf("\n%s", h.machine())
	return err
}

// A harness holds what the rows share.
type harness struct {
	dir    string // scratch: the tool, its home and the inputs
	module string // the checkout
	runs   int    // if not 0, overrides each row's number of runs
	table  table

	args     []string // real libraries, or artifacts
	work     string   // where they are kept, if anywhere
	prepared []subject
}

func (h *harness) path(parts ...string) string {
	return filepath.Join(append([]string{h.dir}, parts...)...)
}

func (h *harness) times(usual int) int { return cmp.Or(h.runs, usual) }

// setUp builds batak as the README says.
func (h *harness) setUp() error {
	found, err := command{args: []string{"go", "list", "-m", "-f", "{{.Dir}}"}}.run()
	if err != nil {
		return err
	}
	h.module = strings.TrimSpace(found.stdout)
	return h.install("bin", "CGO_ENABLED=0")
}

// install puts batak in a scratch folder.
func (h *harness) install(folder string, env ...string) error {
	_, err := command{dir: h.module, args: []string{"go", "install", "./cmd/batak"}, env: append(env, "GOBIN="+h.path(folder))}.run()
	return err
}

// generate writes inputs in a process of their own. Linux counts a parent's peak memory in that of its children, so
// the harness must stay small.
func (h *harness) generate(names ...string) error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	_, err = command{args: append([]string{self, "-write", h.dir}, names...)}.run()
	return err
}

// batak is the tool at work in an input's root project, apart from the user's own home and registry.
func (h *harness) batak(input string, args ...string) command {
	return command{
		dir:  h.path(input, "app"),
		args: append([]string{h.path("bin", "batak")}, args...),
		env:  []string{"BATAK_HOME=" + h.path("home"), "BATAK_REGISTRY="},
	}
}

// coldBuild starts with no cache and no bundle.
func (h *harness) coldBuild(input string) command {
	c := h.batak(input, "build")
	c.remove = []string{h.path("home"), h.path(input, "app", "target")}
	return c
}

// coldJar is a cold build that writes class files.
func (h *harness) coldJar(input string) command {
	c := h.coldBuild(input)
	c.args = append(c.args, "--target", "jvm")
	return c
}
