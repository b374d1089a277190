package main

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// programTime is how long a program should take on the JVM's interpreter.
const programTime = 1200 * time.Millisecond

// programs races the runtime's benchmark programs against the JVM, which gets them compiled already.
func (h *harness) programs() error {
	dir := filepath.Join(h.module, "internal", "vm", "testdata", "bench")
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
		s, rounds, err := h.program(filepath.Join(dir, entry.Name()))
		if err != nil {
			return err
		}
		ours, interpreter, jit := s[0], s[1], s[2]
		l := line{
			work: fmt.Sprintf("%s, %d rounds", name, rounds), ours: ours.String(),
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

// program returns the medians of batak, java -Xint and java on one program, and the number of rounds that each ran.
func (h *harness) program(path string) (medians []sample, rounds int, err error) {
	source, err := os.ReadFile(path)
	if err != nil {
		return nil, 0, err
	}
	class := regexp.MustCompile(`(?m)^(?:\w+ )*class (\w+)`).FindSubmatch(source)
	if class == nil {
		return nil, 0, fmt.Errorf("%s declares no class", path)
	}
	// javac wants a public class in a file of its name.
	dir, main := h.path("programs", filepath.Base(path)), string(class[1])
	if err := (files{main + ".java": string(source)}).write(dir); err != nil {
		return nil, 0, err
	}
	ours := func(rounds int) command { return h.runFile(path, strconv.Itoa(rounds)) }
	java := func(mode string, rounds int) command {
		return command{args: []string{"java", mode, "-cp", dir, main, strconv.Itoa(rounds)}}
	}

	javac := command{dir: dir, args: []string{"javac", main + ".java"}}
	contenders := func(rounds int) []command { return []command{ours(rounds)} }
	pace := ours
	if javac.installed() {
		if _, err := javac.run(); err != nil {
			return nil, 0, err
		}
		pace = func(rounds int) command { return java("-Xint", rounds) }
		contenders = func(rounds int) []command { return []command{ours(rounds), pace(rounds), java("-Xmixed", rounds)} }
	}
	if rounds, err = calibrate(pace); err != nil {
		return nil, 0, err
	}
	if medians, err = race(h.times(slowRuns), contenders(rounds)...); err != nil {
		return nil, 0, err
	}
	medians = slices.Concat(medians, make([]sample, 3-len(medians)))
	return medians, rounds, agree(medians[0], medians[1:]...)
}

// calibrate finds the number of rounds with which a program takes about programTime.
func calibrate(program func(rounds int) command) (int, error) {
	startUp, err := program(0).run()
	if err != nil {
		return 0, err
	}
	for rounds := 4; rounds < 1<<20; rounds *= 3 {
		s, err := program(rounds).run()
		if err != nil {
			return 0, err
		}
		if work := s.time - startUp.time; work > programTime/8 {
			return max(1, int(time.Duration(rounds)*programTime/work)), nil
		}
	}
	return 0, fmt.Errorf("%s takes no longer with more rounds", strings.Join(program(1).args, " "))
}

func geometricMean(values []float64) float64 {
	sum := 0.0
	for _, v := range values {
		sum += math.Log(v)
	}
	return math.Exp(sum / float64(len(values)))
}
