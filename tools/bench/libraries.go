package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/batak-lang/batak/internal/testing/specimen"
)

// warmUps is how often javac compiles a library in a JVM before its time counts.
const warmUps = 8

// A subject is a real library, laid out for every tool.
type subject struct {
	*specimen.Library
	project *specimen.Project
}

// subjects prepares the libraries named on the command line, once for all the rows that use them.
func (h *harness) subjects() ([]subject, error) {
	if len(h.args) == 0 {
		return nil, errors.New("name some libraries, as GROUP:ARTIFACT:VERSION, a folder or a module of the JDK")
	}
	for i := len(h.prepared); i < len(h.args); i++ {
		library, err := specimen.Open(cmp.Or(h.work, h.path("work")), h.args[i])
		if err != nil {
			return nil, fmt.Errorf("%s: %w", h.args[i], err)
		}
		project, err := library.Project(h.path("bin", "batak"), h.path("libraries", strconv.Itoa(i)))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", h.args[i], err)
		}
		h.prepared = append(h.prepared, subject{library, project})
	}
	return h.prepared, nil
}

// jarBuild builds a subject's jar, with whatever the cache holds.
func (h *harness) jarBuild(s subject) command {
	return command{dir: s.project.Dir, args: specimen.BuildArgs(h.path("bin", "batak")), env: s.project.Env}
}

// A contest is the cold build of one library by each tool, and batak's later builds.
type contest struct {
	ours, javac, warm, ecj sample
	rebuilds
}

// libraries measures builds of real code, in which every tool writes class files.
func (h *harness) libraries() error {
	subjects, err := h.subjects()
	if err != nil {
		return err
	}
	var all []contest
	for _, s := range subjects {
		c, err := h.contest(s)
		if err != nil {
			return fmt.Errorf("%s: %w", s.Name, err)
		}
		all = append(all, c)
		h.table.add(c.line(fmt.Sprintf("%s: %d lines", s.Name, s.Lines)))
		h.table.rebuilds(s.Name, c)
	}
	h.table.means(all)
	h.table.rebuildMeans(all)
	return nil
}

func (h *harness) contest(s subject) (contest, error) {
	cold := h.jarBuild(s)
	cold.remove = []string{s.project.Home, filepath.Dir(s.project.Jar)}
	out := h.path("classes")
	compiler := func(program ...string) command {
		return command{dir: s.Dir, args: append(program, s.CompilerArgs(out)...), remove: []string{out}}
	}
	rivals := []command{cold, compiler("javac"), compiler("ecj", "-17")}
	// ecj refuses some code that javac accepts. It then sits this library out.
	if _, err := rivals[2].run(); err != nil {
		rivals = rivals[:2]
	}
	medians, err := race(h.times(slowRuns), rivals...)
	if err != nil {
		return contest{}, err
	}
	medians = append(medians, sample{})
	if _, err := os.Stat(s.project.Jar); err != nil {
		return contest{}, err
	}
	later, err := h.rebuild(s)
	if err != nil {
		return contest{}, err
	}
	source := filepath.Join(h.module, "tools", "bench", "warm", "Warm.java")
	warm, err := warmedUp(compiler("java", source, strconv.Itoa(warmUps+h.times(slowRuns))))
	return contest{medians[0], medians[1], warm, medians[2], later}, err
}

// warmedUp runs Warm.java, and returns the median of the times that count.
func warmedUp(c command) (sample, error) {
	process, err := c.run()
	if err != nil {
		return sample{}, err
	}
	var runs []sample
	for _, field := range strings.Fields(process.stdout) {
		elapsed, err := time.ParseDuration(field + "ns")
		if err != nil {
			return sample{}, err
		}
		runs = append(runs, sample{time: elapsed})
	}
	return median(runs[min(warmUps, len(runs)):]), nil
}

func (c contest) line(work string) line {
	var peers, ratios []string
	names := []string{"`javac`", "warm `javac`", "`ecj`"}
	for i, peer := range []sample{c.javac, c.warm, c.ecj} {
		if !peer.missing() {
			peers = append(peers, names[i]+": "+peer.String())
			ratios = append(ratios, fmt.Sprintf("%.1f×", timeRatio(peer, c.ours)))
		}
	}
	return line{work: work, ours: c.ours.String(), peer: strings.Join(peers, "; "), ratio: strings.Join(ratios, "; ") + " as fast"}
}

// A mean is one ratio, taken over all the libraries, and its target.
type mean struct {
	peer, format, target string
	ratio                func(contest) float64
	met                  func(mean float64) bool
}

// means sums up the cold builds.
func (t table) means(all []contest) {
	for _, m := range []mean{
		{"`javac`", "%.1f× as fast", "10×", func(c contest) float64 { return timeRatio(c.javac, c.ours) }, func(r float64) bool { return r >= 10 }},
		{"`javac`", "%.2f of its memory", "at most 0.5", func(c contest) float64 { return memoryRatio(c.ours, c.javac) }, func(r float64) bool { return r <= 0.5 }},
		{"warm `javac`", "%.1f× as fast", "faster", func(c contest) float64 { return timeRatio(c.warm, c.ours) }, func(r float64) bool { return r > 1 }},
		{"`ecj`", "%.1f× as fast", "", func(c contest) float64 { return timeRatio(c.ecj, c.ours) }, nil},
	} {
		t.mean("", all, m)
	}
}

// mean adds the geometric mean of a ratio, over the libraries for which it is known.
func (t table) mean(work string, all []contest, m mean) {
	var ratios []float64
	for _, c := range all {
		ratios = append(ratios, m.ratio(c))
	}
	ratios = slices.DeleteFunc(ratios, func(r float64) bool { return r == 0 || math.IsNaN(r) })
	l := line{work: work + fmt.Sprintf("geometric mean of %d of the %d libraries", len(ratios), len(all)), peer: m.peer, target: m.target}
	if len(ratios) == 0 {
		l.verdict = unmeasured
	} else if l.ratio = fmt.Sprintf(m.format, geometricMean(ratios)); m.met != nil {
		l.verdict = verdict(m.met(geometricMean(ratios)))
	}
	t.add(l)
}
