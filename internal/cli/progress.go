package cli

import (
	"fmt"
	"time"

	"github.com/vbauerster/mpb/v8"
	"github.com/vbauerster/mpb/v8/decor"
)

// progressDelay is how long work must take to get a bar.
const progressDelay = 300 * time.Millisecond

// A meter counts one piece of work. Until it has a bar, it is a number and a timer.
// The console's mutex guards it.
type meter struct {
	verb        string
	total, done int64
	finished    bool
	bar         *mpb.Bar
}

// Progress implements build.ProgressReporter. A bar appears only on a terminal, and leaves nothing behind.
func (c *console) Progress(verb string, total int64) (advance func(int64), finish func()) {
	if c.quiet || c.json || !isTerminal(c.stderr) {
		return func(int64) {}, func() {}
	}
	m := &meter{verb: verb, total: total}
	timer := time.AfterFunc(progressDelay, func() { c.showBar(m) })
	advance = func(n int64) {
		c.mutex.Lock()
		defer c.mutex.Unlock()
		if m.done += n; m.bar != nil {
			m.bar.SetCurrent(m.done)
		}
	}
	return advance, func() {
		timer.Stop()
		c.removeBar(m)
	}
}

func (c *console) showBar(m *meter) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if m.finished {
		return
	}
	if c.barCount++; c.barCount == 1 {
		c.bars = mpb.New(mpb.WithOutput(c.stderr), mpb.WithWidth(30), mpb.WithRefreshRate(80*time.Millisecond))
	}
	// A bar that starts with no total does not end itself, so it is there until removeBar.
	m.bar = c.bars.AddBar(0, mpb.BarRemoveOnComplete(),
		mpb.PrependDecorators(decor.Name(fmt.Sprintf("%12s", m.verb))), mpb.AppendDecorators(decor.CountersNoUnit("%d/%d")))
	m.bar.SetTotal(m.total, false)
	m.bar.SetCurrent(m.done)
}

func (c *console) removeBar(m *meter) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if m.finished = true; m.bar == nil {
		return
	}
	m.bar.Abort(true)
	m.bar = nil
	if c.barCount--; c.barCount == 0 {
		c.bars.Wait()
		c.bars = nil
	}
}
