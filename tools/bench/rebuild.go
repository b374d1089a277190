package main

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/batak-lang/batak/internal/testing/churn"
)

// The builds that follow a cold one.
type rebuilds struct{ body, method, unchanged sample }

// rebuild measures a library that has just been built.
func (h *harness) rebuild(s subject) (r rebuilds, err error) {
	tree, err := churn.ReadTree(s.project.Dir)
	if err != nil {
		return r, err
	}
	if r.body, err = h.afterEdits(s, tree, churn.InBodies); err != nil {
		return r, err
	}
	if r.method, err = h.afterEdits(s, tree, churn.InLittleUsedClasses); err != nil {
		return r, err
	}
	unchanged, err := race(h.times(briefRuns), h.jarBuild(s))
	if err != nil {
		return r, err
	}
	r.unchanged = unchanged[0]
	return r, nil
}

// afterEdits returns the median of the builds after one edit each. Undoing an edit has a build of its own, untimed.
func (h *harness) afterEdits(s subject, tree churn.Tree, pick func(churn.Tree, int) ([]churn.Insertion, error)) (sample, error) {
	edits, err := pick(tree, h.times(briefRuns))
	if err != nil {
		return sample{}, err
	}
	var runs []sample
	for i, edit := range edits {
		edited, err := h.buildWith(s, edit.Path, edit.Apply(tree[edit.Path], i))
		if err != nil {
			return sample{}, err
		}
		if len(checked(edited)) == 0 {
			return sample{}, fmt.Errorf("nothing was checked after an edit to %s", edit.Path)
		}
		runs = append(runs, edited)
		if _, err := h.buildWith(s, edit.Path, tree[edit.Path]); err != nil {
			return sample{}, err
		}
	}
	return median(runs), nil
}

func (h *harness) buildWith(s subject, path, text string) (sample, error) {
	if err := os.WriteFile(filepath.Join(s.project.Dir, path), []byte(text), 0o666); err != nil {
		return sample{}, err
	}
	return h.jarBuild(s).run()
}

const (
	afterBody   = "after an edit to a body"
	afterMethod = "after a new public method"
	afterNone   = "nothing changed"
)

func (t table) rebuilds(name string, c contest) {
	t.faster(name+", "+afterBody, c.body, "`javac`", c.javac, 0)
	t.faster(name+", "+afterMethod, c.method, "`javac`", c.javac, 0)
	t.faster(name+", "+afterNone, c.unchanged, "`javac`", c.javac, 0)
}

func (t table) rebuildMeans(all []contest) {
	atLeast := func(least float64) func(float64) bool { return func(r float64) bool { return r >= least } }
	quickerEdit := func(c contest) float64 {
		return min(timeRatio(c.body, c.unchanged), timeRatio(c.method, c.unchanged))
	}
	t.mean(afterBody+": ", all, mean{"`javac`", "%.1f× as fast", "40×", func(c contest) float64 { return timeRatio(c.javac, c.body) }, atLeast(40)})
	t.mean(afterMethod+": ", all, mean{"`javac`", "%.1f× as fast", "20×", func(c contest) float64 { return timeRatio(c.javac, c.method) }, atLeast(20)})
	t.mean(afterNone+": ", all, mean{"the quicker edit", "%.1f× as fast", "no slower", quickerEdit, atLeast(1)})
}
