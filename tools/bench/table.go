package main

import (
	"fmt"
	"io"
	"os"
	"regexp"
	"runtime"
	"strings"
)

// A table prints each line as soon as it is measured.
type table struct{ out io.Writer }

type line struct{ work, ours, peer, ratio, target, verdict string }

func (t table) head() {
	t.add(line{"work", "batak", "beside", "ratio", "target", "result"})
	t.add(line{"---", "---", "---", "---", "---", "---"})
}

func (t table) add(l line) {
	_, _ = fmt.Fprintf(t.out, "| %s | %s | %s | %s | %s | %s |\n", l.work, l.ours, l.peer, l.ratio, l.target, l.verdict)
}

const unmeasured = "not measured"

func verdict(met bool) string {
	if met {
		return "met"
	}
	return "**missed**"
}

func timeRatio(a, b sample) float64   { return float64(a.time) / float64(b.time) }
func memoryRatio(a, b sample) float64 { return float64(a.memory) / float64(b.memory) }

// faster adds a line on which batak must be target times as fast as a peer. A target of 0 only reports.
func (t table) faster(work string, ours sample, name string, peer sample, target float64) {
	l := line{work: work, ours: ours.String(), peer: name + ": " + peer.String(), verdict: unmeasured}
	if target > 0 {
		l.target = fmt.Sprintf("%g×", target)
	}
	if !peer.missing() {
		ratio := timeRatio(peer, ours)
		l.ratio, l.verdict = fmt.Sprintf("%.1f× as fast", ratio), ""
		if target > 0 {
			l.verdict = verdict(ratio >= target)
		}
	}
	t.add(l)
}

// machine lists the hardware and each tool's version.
func (h *harness) machine() string {
	var text strings.Builder
	fmt.Fprintf(&text, "- %s/%s, %d cores", runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	for _, fact := range [][2]string{{"/proc/cpuinfo", `model name\s*: (.*)`}, {"/proc/meminfo", `MemTotal:\s*(.*)`}} {
		data, _ := os.ReadFile(fact[0]) // only Linux has these files
		if found := regexp.MustCompile(fact[1]).FindSubmatch(data); found != nil {
			fmt.Fprintf(&text, ", %s", found[1])
		}
	}
	text.WriteString("\n")
	for _, args := range [][]string{{"go", "version"}, {"java", "-version"}, {"javac", "-version"}, {"ecj", "-version"}, {"cargo", "--version"}} {
		version := args[0] + " is not available"
		if s, err := (command{args: args}).run(); err == nil {
			version, _, _ = strings.Cut(s.stdout+s.stderr, "\n")
		}
		fmt.Fprintf(&text, "- %s\n", strings.TrimSpace(version))
	}
	return text.String()
}
