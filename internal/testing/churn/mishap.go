package churn

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"time"
)

// A Mishap befalls the kept copy between an edit and its build. It says what it did.
type Mishap func(random *rand.Rand, c Copy, next Command) (string, error)

// Kill starts the build again and again, and kills it a little later each time, until a run gets to its end or the dice
// say stop. Each run finds what the last one left.
func Kill(random *rand.Rand, c Copy, next Command) (string, error) {
	delay := time.Duration(1000+random.IntN(9000)) * time.Microsecond
	for kills := 1; ; kills++ {
		ctx, cancel := context.WithTimeout(context.Background(), delay)
		cmd := c.process(ctx, next)
		err := cmd.Run()
		killed := ctx.Err() != nil
		cancel()
		if !killed && (cmd.ProcessState == nil || cmd.ProcessState.ExitCode() > 1) {
			return "", fmt.Errorf("after %d kills: %w", kills-1, err)
		}
		if !killed || random.IntN(12) == 0 {
			return fmt.Sprintf("%d starts, the last given %v", kills, delay), nil
		}
		delay += delay / 4
	}
}

// Damage truncates, flips, swaps or deletes some of the files that batak has stored, or all of them.
func Damage(random *rand.Rand, c Copy, _ Command) (string, error) {
	paths, err := c.stored()
	if err != nil {
		return "", err
	}
	harm, odds := oneOf(random, "truncated", "flipped", "swapped", "deleted"), oneOf(random, 1, 2, 5)
	paths = shuffled(random, paths)
	paths = paths[:(len(paths)+odds-1)/odds]
	for _, path := range paths {
		if err := damage(random, harm, path, oneOf(random, paths...)); err != nil {
			return "", err
		}
	}
	return fmt.Sprintf("%s %d stored files", harm, len(paths)), nil
}

func damage(random *rand.Rand, harm, path, other string) error {
	if harm == "deleted" {
		return os.Remove(path)
	}
	data, err := os.ReadFile(path)
	if err != nil || len(data) == 0 {
		return err
	}
	switch at := random.IntN(len(data)); harm {
	case "truncated":
		data = data[:at]
	case "flipped":
		data[at] ^= 1 << random.IntN(8)
	case "swapped":
		theirs, err := os.ReadFile(other)
		if err := errors.Join(err, overwrite(other, data)); err != nil {
			return err
		}
		data = theirs
	}
	return overwrite(path, data)
}

// overwrite leaves a file's time as it was, as a failing disk would.
func overwrite(path string, data []byte) error {
	info, err := os.Stat(path)
	if err != nil {
		return err
	}
	return errors.Join(os.Chmod(path, 0o666), os.WriteFile(path, data, 0o666), os.Chtimes(path, info.ModTime(), info.ModTime()))
}

func (c Copy) stored() ([]string, error) {
	var paths []string
	for _, store := range c.stores() {
		err := filepath.WalkDir(store, func(path string, entry fs.DirEntry, err error) error {
			if err == nil && entry.Type().IsRegular() {
				paths = append(paths, path)
			}
			return err
		})
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
	}
	return paths, nil
}
