package main

import (
	"fmt"
	"slices"
	"strings"
)

// growth is how much larger an input "x-large" is than "x".
const growth = 10

// scale measures each command on an input and on one that is ten times as large.
func (h *harness) scale() error {
	tree := func(input string) command { return h.batak(input, "tree") }
	why := func(input string) command { return h.batak(input, "why", packageName(0)) }
	written := map[string]bool{}
	for _, c := range []struct {
		work, input string
		command     func(input string) command
		runs        int
	}{
		{"cold build: 1,050,000 lines", "paths", h.coldBuild, slowRuns},
		{"cold build of a jar: 1,050,000 lines", "paths", h.coldJar, slowRuns},
		{"cold build of a jar: 175,000 lines in one release", "release", h.coldJar, slowRuns},
		{"cold build: 1,200 releases", "web", h.coldBuild, slowRuns},
		{"`tree`: 1,200 releases", "web", tree, slowRuns},
		{"`why`: 1,200 releases", "web", why, slowRuns},
		{"cold build: a chain of 5,000 releases", "chain", h.coldBuild, slowRuns},
		{"cold build: a class of 10,000 methods", "methods", h.coldBuild, quickRuns},
		{"cold build of a jar: a class of 10,000 methods", "methods", h.coldJar, quickRuns},
	} {
		if slices.Contains(c.command(c.input).args, "jvm") && !h.compiler("javac").installed() {
			h.table.add(line{work: c.work, verdict: unmeasured})
			continue
		}
		if !written[c.input] {
			written[c.input] = true
			if err := h.generate(c.input, c.input+"-large"); err != nil {
				return err
			}
		}
		sizes, err := race(h.times(c.runs), c.command(c.input), c.command(c.input+"-large"))
		if err != nil {
			return err
		}
		h.table.add(grown(c.work, sizes[0], sizes[1]))
	}
	return nil
}

// grown compares the time and the memory on two sizes of input.
func grown(work string, small, large sample) line {
	worst := timeRatio(large, small)
	ratio := fmt.Sprintf("%.1f× the time", worst)
	if small.memory > 0 {
		worst = max(worst, memoryRatio(large, small))
		ratio += fmt.Sprintf(", %.1f× the memory", memoryRatio(large, small))
	}
	describe := func(s sample) string {
		if s.stdout == "" {
			return s.String()
		}
		return fmt.Sprintf("%s, %d lines", s, strings.Count(s.stdout, "\n"))
	}
	return line{work, describe(large), "a tenth: " + describe(small), ratio, fmt.Sprintf("at most %d×", growth), verdict(worst <= growth)}
}
