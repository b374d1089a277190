package cli

import (
	"io"
	"strings"
	"testing"
)

// A screen passes on what is written to it, and drops what nobody waits for.
type screen chan string

func (s screen) Write(p []byte) (int, error) {
	select {
	case s <- string(p):
	default:
	}
	return len(p), nil
}

// await returns once a frame holds text, however it is spaced. A bar is drawn again and again, so none is missed.
func (s screen) await(t *testing.T, text string) {
	t.Helper()
	var frame string
	for range 50 {
		if frame = <-s; strings.Contains(strings.Join(strings.Fields(frame), " "), text) {
			return
		}
	}
	t.Fatalf("no frame shows %q; the last is %q", text, frame)
}

func TestBarsCountAndLoseNoLine(t *testing.T) {
	var all strings.Builder
	frames := make(screen)
	c := newConsole(io.Discard, io.MultiWriter(&all, frames))
	known, unknown := &meter{verb: "Loading", total: 5}, &meter{verb: "Resolving"}
	c.advance(known, 2)
	c.showBar(known)
	frames.await(t, "-] 2/5")
	c.showBar(unknown)
	c.advance(known, 3)
	c.advance(unknown, 7)
	frames.await(t, "] 5/5 Resolving 7")

	c.removeBar(unknown)
	c.Status("Downloading", "Base 1.0.0")
	c.removeBar(known)
	c.showBar(known) // as its timer may, too late
	c.Status("Finished", "loading")

	if c.bars != nil || !strings.Contains(all.String(), "Downloading Base 1.0.0\n") || !strings.HasSuffix(all.String(), "Finished loading\n") {
		t.Errorf("the terminal got %q", all.String())
	}
}

func TestNoBarInAPipe(t *testing.T) {
	c := newConsole(io.Discard, new(strings.Builder))
	if c.showsProgress() {
		t.Error("a stream that is not a terminal gets progress bars")
	}
}
