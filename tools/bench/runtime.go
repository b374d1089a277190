package main

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
)

// programs races the runtime's benchmark programs against the JVM, which gets them compiled already.
func (h *harness) programs() error {
	dir := filepath.Join(h.module, "internal", "backend", "vm", "testdata", "bench")
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	var ratios []float64
	for _, entry := range entries {
		name, ok := strings.CutSuffix(entry.Name(), ".java")
		if !ok {
			continue
		}
		s, err := h.program(filepath.Join(dir, entry.Name()))
		if err != nil {
			return err
		}
		ours, interpreter, jit := s[0], s[1], s[2]
		l := line{
			work: "program: " + name, ours: ours.String(),
			peer: fmt.Sprintf("`java -Xint`: %s; `java`: %s", interpreter, jit), target: "at most 2.0", verdict: unmeasured,
		}
		if !interpreter.missing() {
			ratio := timeRatio(ours, interpreter)
			ratios = append(ratios, ratio)
			l.ratio, l.verdict = fmt.Sprintf("%.2f of its time", ratio), verdict(ratio <= 2)
		}
		h.table.add(l)
	}
	if len(ratios) > 0 {
		mean := geometricMean(ratios)
		h.table.add(line{
			work: fmt.Sprintf("geometric mean of the %d programs", len(ratios)), peer: "`java -Xint`",
			ratio: fmt.Sprintf("%.2f of its time", mean), target: "at most 1.0", verdict: verdict(mean <= 1),
		})
	}
	return nil
}

// program returns the medians of batak, java -Xint and java on one program, whose class is Main.
func (h *harness) program(path string) ([]sample, error) {
	classes := h.path("programs", filepath.Base(path))
	if javac := (command{args: []string{"javac", "-d", classes, path}}); javac.installed() {
		if _, err := javac.run(); err != nil {
			return nil, err
		}
		s, err := race(h.times(slowRuns), h.runFile(path),
			command{args: []string{"java", "-Xint", "-cp", classes, "Main"}},
			command{args: []string{"java", "-cp", classes, "Main"}})
		if err != nil {
			return nil, err
		}
		return s, agree(s[0], s[1:]...)
	}
	s, err := race(h.times(slowRuns), h.runFile(path))
	return append(s, sample{}, sample{}), err
}

func geometricMean(values []float64) float64 {
	sum := 0.0
	for _, v := range values {
		sum += math.Log(v)
	}
	return math.Exp(sum / float64(len(values)))
}
