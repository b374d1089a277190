// Package churn holds incremental builds against clean ones, on any Java code.
//
// An editor (editor.go) makes seeded edits to the sources. It knows only their syntax, so it guesses by names where an
// edit will reach another file, and many of its edits break the build; those test the diagnostics, and are then undone.
// The kinds of edit are in code.go, members.go, classes.go and names.go.
//
// Twins (twins.go) are two copies of a project. One keeps all that batak stores, and the other loses it before every
// command. A Run (run.go) edits both and requires the same of each, whatever befalls the first in between (mishap.go).
package churn

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strings"
)

// A Tree holds the text of a project's sources and manifests, by path with slashes.
type Tree map[string]string

const manifestName = "batak.toml"

// ReadTree reads the sources and manifests below a folder.
func ReadTree(dir string) (Tree, error) {
	files, tree := os.DirFS(dir), Tree{}
	return tree, fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !isSource(name) && path.Base(name) != manifestName {
			return err
		}
		data, err := fs.ReadFile(files, name)
		tree[name] = strings.ReplaceAll(string(data), "\r\n", "\n") // as the parser wants it
		return err
	})
}

func isSource(name string) bool { return strings.HasSuffix(name, ".java") }

func (t Tree) sources() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(t)), func(name string) bool { return !isSource(name) })
}

// changed lists the paths at which two trees differ.
func (t Tree) changed(next Tree) []string {
	both := maps.Clone(t)
	maps.Copy(both, next)
	return slices.DeleteFunc(slices.Sorted(maps.Keys(both)), func(name string) bool {
		before, was := t[name]
		after, is := next[name]
		return was == is && before == after
	})
}

// diff shows how to make next of t.
func (t Tree) diff(next Tree) string {
	var text strings.Builder
	for _, name := range t.changed(next) {
		if after, ok := next[name]; ok {
			text.WriteString(lineDiff(name, t[name], after))
		} else {
			fmt.Fprintf(&text, "%s: deleted\n", name)
		}
	}
	return text.String()
}

// lineDiff shows the start of the stretch of lines outside which two texts agree.
func lineDiff(name, before, after string) string {
	const most = 12
	a, b, line := slices.Collect(strings.Lines(before)), slices.Collect(strings.Lines(after)), 1
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b, line = a[1:], b[1:], line+1
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	var text strings.Builder
	fmt.Fprintf(&text, "%s:%d:\n", name, line)
	for i, lines := range [][]string{a, b} {
		for _, l := range lines[:min(most, len(lines))] {
			fmt.Fprintf(&text, "  %c %s\n", "-+"[i], strings.TrimSuffix(l, "\n"))
		}
		if len(lines) > most {
			fmt.Fprintf(&text, "  %c (%d more lines)\n", "-+"[i], len(lines)-most)
		}
	}
	return text.String()
}
