package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"
)

// patience is how long one process may take.
const patience = 10 * time.Minute

// A command is a process to measure.
type command struct {
	dir    string
	args   []string
	env    []string
	remove []string // files and folders to delete before the clock starts
}

// A sample is one run of a command, or the median of several. The zero sample stands for a tool that is not installed.
type sample struct {
	time           time.Duration
	memory         int64 // peak resident bytes; 0 where the system does not tell
	stdout, stderr string
}

func (s sample) missing() bool { return s.time == 0 }

func (s sample) String() string {
	if s.missing() {
		return "not installed"
	}
	text := fmt.Sprintf("%.2f s", s.time.Seconds())
	if s.time < time.Second {
		text = fmt.Sprintf("%.1f ms", s.time.Seconds()*1000)
	}
	if s.memory > 0 {
		text += fmt.Sprintf(", %d MiB", s.memory>>20)
	}
	return text
}

func (c command) installed() bool {
	_, err := exec.LookPath(c.args[0])
	return err == nil
}

func (c command) run() (sample, error) {
	for _, path := range c.remove {
		if err := os.RemoveAll(path); err != nil {
			return sample{}, err
		}
	}
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	var stdout, stderr strings.Builder
	cmd := exec.CommandContext(ctx, c.args[0], c.args[1:]...)
	cmd.Dir, cmd.Env, cmd.Stdout, cmd.Stderr = c.dir, append(os.Environ(), c.env...), &stdout, &stderr
	cmd.WaitDelay = time.Second

	start := time.Now()
	err := cmd.Run()
	elapsed := time.Since(start)
	if err != nil {
		tail := stderr.String()[max(0, stderr.Len()-2000):]
		return sample{}, fmt.Errorf("%s, after %.1f s: %w\n%s", strings.Join(c.args, " "), elapsed.Seconds(), err, tail)
	}
	return sample{elapsed, peakMemory(cmd.ProcessState), strings.ReplaceAll(stdout.String(), "\r\n", "\n"), stderr.String()}, nil
}

// race runs the commands in turn, n times over, so that a drift in the machine's speed reaches them all. It returns
// each one's median.
func race(n int, commands ...command) ([]sample, error) {
	runs := make([][]sample, len(commands))
	for range n {
		for i, c := range commands {
			if !c.installed() {
				continue
			}
			s, err := c.run()
			if err != nil {
				return nil, err
			}
			runs[i] = append(runs[i], s)
		}
	}
	medians := make([]sample, len(commands))
	for i := range runs {
		medians[i] = median(runs[i])
	}
	return medians, nil
}

// median has the middle time, the middle memory, and the last run's output.
func median(runs []sample) sample {
	if len(runs) == 0 {
		return sample{}
	}
	var times []time.Duration
	var memories []int64
	for _, s := range runs {
		times, memories = append(times, s.time), append(memories, s.memory)
	}
	result := runs[len(runs)-1]
	result.time, result.memory = middle(times), middle(memories)
	return result
}

func middle[T ~int64](values []T) T {
	slices.Sort(values)
	return (values[(len(values)-1)/2] + values[len(values)/2]) / 2
}

// agree fails if an installed peer printed something other than batak did.
func agree(ours sample, peers ...sample) error {
	for _, peer := range peers {
		if !peer.missing() && peer.stdout != ours.stdout {
			return fmt.Errorf("batak printed %.200q, but its peer printed %.200q", ours.stdout, peer.stdout)
		}
	}
	return nil
}
