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
	total, done int64 // the total is 0 if it is not known
	finished    bool
	bar         *mpb.Bar
}

// Progress implements config.ProgressReporter. A bar appears only on a terminal, and leaves nothing behind.
func (c *console) Progress(verb string, total int64) (advance func(int64), finish func()) {
	if !c.showsProgress() {
		return func(int64) {}, func() {}
	}
	m := &meter{verb: verb, total: total}
	timer := time.AfterFunc(progressDelay, func() { c.showBar(m) })
	return func(n int64) { c.advance(m, n) }, func() {
		timer.Stop()
		c.removeBar(m)
	}
}

func (c *console) showsProgress() bool { return !c.quiet && !c.json && isTerminal(c.stderr) }

func (c *console) advance(m *meter, n int64) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if m.done += n; m.bar != nil {
		m.bar.SetCurrent(m.done)
	}
}

func (c *console) showBar(m *meter) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if m.finished {
		return
	}
	if c.barCount++; c.barCount == 1 {
		c.bars = mpb.New(mpb.WithOutput(c.stderr), mpb.WithWidth(30), mpb.WithAutoRefresh(), mpb.WithRefreshRate(80*time.Millisecond))
	}
	style, count := mpb.BarFillerBuilder(mpb.BarStyle()), decor.CountersNoUnit("%d/%d")
	if m.total == 0 {
		style, count = mpb.NopStyle(), decor.CurrentNoUnit("%d")
	}
	// A bar that starts with no total does not end itself, so it is there until removeBar.
	m.bar = c.bars.New(0, style, mpb.BarRemoveOnComplete(), mpb.PrependDecorators(decor.Name(fmt.Sprintf("%12s", m.verb))), mpb.AppendDecorators(count))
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
