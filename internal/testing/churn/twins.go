package churn

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"github.com/batak-lang/batak/internal/java/jar"
)

// patience is how long a command may take before it counts as hanging.
const patience = 2 * time.Minute

// Twins are two copies of a project: one that is built incrementally, and one that is always built from clean.
type Twins struct {
	Kept, Clean Copy
	tree        Tree
}

// A Copy is a project with a home for batak inside it.
type Copy struct{ Batak, Dir string }

// NewTwins copies a project twice, into a folder whose path must be absolute.
func NewTwins(batak, project, dir string) (*Twins, error) {
	tree, err := ReadTree(project)
	if err != nil {
		return nil, err
	}
	if len(tree.sources()) == 0 {
		return nil, fmt.Errorf("%s has no Java sources", project)
	}
	t := &Twins{Kept: Copy{batak, filepath.Join(dir, "kept")}, Clean: Copy{batak, filepath.Join(dir, "anew")}, tree: tree}
	return t, errors.Join(os.CopyFS(t.Kept.Dir, os.DirFS(project)), os.CopyFS(t.Clean.Dir, os.DirFS(project)))
}

// Write makes both copies hold a tree. A file that keeps its size keeps its time too.
func (t *Twins) Write(tree Tree) error {
	for _, name := range t.tree.changed(tree) {
		for _, c := range []Copy{t.Kept, t.Clean} {
			if err := write(filepath.Join(c.Dir, name), tree, name); err != nil {
				return err
			}
		}
	}
	t.tree = tree
	return nil
}

func write(path string, tree Tree, name string) error {
	text, ok := tree[name]
	if !ok {
		return os.Remove(path)
	}
	old, absent := os.Stat(path)
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666)); err != nil {
		return err
	}
	if absent == nil && old.Size() == int64(len(text)) {
		return os.Chtimes(path, old.ModTime(), old.ModTime())
	}
	return nil
}

// A Command is one use of batak.
type Command struct {
	Verb, Target string
	Release      string // "" for the default
	JSON         bool
	JDK          string // "" leaves JAVA_HOME alone
}

func (c Command) args() []string {
	args := []string{c.Verb, "--target", c.Target}
	if c.Release != "" {
		args = append(args, "--release", c.Release)
	}
	if c.JSON {
		return append(args, "--json")
	}
	return append(args, "--quiet")
}

func (c Command) String() string {
	text := "batak " + strings.Join(c.args(), " ")
	if c.JDK != "" {
		return "JAVA_HOME=" + c.JDK + " " + text
	}
	return text
}

// An Outcome is all that a user gets from a command, apart from its times.
type Outcome struct {
	Status         int
	Stdout, Stderr string
	product        []byte // the jar or bundle of a build that succeeded
}

// stores are the folders in which batak may keep things from one command to the next.
func (c Copy) stores() []string {
	return []string{filepath.Join(c.Dir, "home"), filepath.Join(c.Dir, "target")}
}

func (c Copy) process(ctx context.Context, command Command) *exec.Cmd {
	cmd := exec.CommandContext(ctx, c.Batak, command.args()...)
	cmd.Dir, cmd.WaitDelay = c.Dir, time.Second
	cmd.Env = append(cmd.Environ(), "BATAK_HOME="+c.stores()[0], "BATAK_REGISTRY=")
	if command.JDK != "" {
		cmd.Env = append(cmd.Env, "JAVA_HOME="+command.JDK)
	}
	return cmd
}

func (c Copy) run(command Command) (o Outcome, err error) {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	var stdout, stderr strings.Builder
	cmd := c.process(ctx, command)
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	if err := cmd.Run(); cmd.ProcessState == nil || cmd.ProcessState.ExitCode() < 0 || cmd.ProcessState.ExitCode() > 1 {
		return o, fmt.Errorf("in %s: %w\n%s", c.Dir, err, &stderr) // neither success nor errors in the code
	}
	incidental := regexp.MustCompile(`"seconds":[-+.e\d]+|finished in [.\d]+s|` + regexp.QuoteMeta(c.Dir))
	o.Status = cmd.ProcessState.ExitCode()
	o.Stdout, o.Stderr = incidental.ReplaceAllString(stdout.String(), "…"), incidental.ReplaceAllString(stderr.String(), "…")
	if command.Verb == "build" && o.Status == 0 {
		o.product, err = c.product(command.Target)
	}
	return o, err
}

func (c Copy) product(target string) ([]byte, error) {
	pattern := "target/*.bundle"
	if target == "jvm" {
		pattern = "target/*.jar"
	}
	files := os.DirFS(c.Dir)
	names, err := fs.Glob(files, pattern)
	if err != nil || len(names) != 1 {
		return nil, errors.Join(fmt.Errorf("in %s, %s matches %d files, want 1", c.Dir, pattern, len(names)), err)
	}
	return fs.ReadFile(files, names[0])
}

func (c Copy) runClean(command Command) (Outcome, error) {
	for _, store := range c.stores() {
		if err := os.RemoveAll(store); err != nil {
			return Outcome{}, err
		}
	}
	return c.run(command)
}

// Compare runs a command on both copies. Any difference is an error.
func (t *Twins) Compare(command Command) (Outcome, error) {
	var clean Outcome
	done := make(chan error)
	go func() {
		var err error
		clean, err = t.Clean.runClean(command)
		done <- err
	}()
	kept, err := t.Kept.run(command)
	if err = errors.Join(err, <-done); err == nil {
		err = difference(clean, kept)
	}
	if err != nil {
		return Outcome{}, fmt.Errorf("%s: %w", command, err)
	}
	return clean, nil
}

func difference(clean, kept Outcome) error {
	var found string
	switch {
	case clean.Stderr != kept.Stderr:
		found = lineDiff("standard error", clean.Stderr, kept.Stderr)
	case clean.Stdout != kept.Stdout:
		found = lineDiff("standard output", clean.Stdout, kept.Stdout)
	case clean.Status != kept.Status:
		found = fmt.Sprintf("- exit status %d\n+ exit status %d\n", clean.Status, kept.Status)
	case !bytes.Equal(clean.product, kept.product):
		found = fmt.Sprintf("- %d bytes\n+ %d bytes\nentries that differ: %v\n", len(clean.product), len(kept.product),
			entries(clean.product).changed(entries(kept.product)))
	default:
		return nil
	}
	return fmt.Errorf("the incremental build (+) is not the clean one (-)\n%s", found)
}

// entries opens a product, if it is a sound archive.
func entries(product []byte) Tree {
	files, _ := jar.Read("product", product)
	tree := Tree{}
	for _, f := range files {
		tree[f.Name] = string(f.Data)
	}
	return tree
}
