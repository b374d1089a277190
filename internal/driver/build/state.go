package build

import (
	"strconv"
	"sync"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/internal/sys/cache"
)

// A state is what the checks of a release have left for the next one.
//
// It is one entry of the cache, so its record and the classes that the record vouches for are written, replaced and
// lost together. It also says what it was made from, so any whole state is safe to start from, whoever left it.
type state struct {
	surroundings cache.Key // all outside the release's own files; nothing below holds under others
	record       []byte    // of the last check, good or not; empty if the release cannot be edited

	// These are of the last check that was good.
	check   cache.Key      // what it depended on, the files included; zero if its verdict could not be stored
	verdict []byte         // as JSON
	iface   []byte         // empty where the registry stores it
	classes target.Classes // on the JVM target
}

func (s *state) bytes() []byte {
	return cache.Join(append([][]byte{s.surroundings[:], s.check[:], s.record, s.verdict, s.iface}, s.classes...)...)
}

// readState returns nil for anything but what bytes gives.
func readState(data []byte) *state {
	f := cache.Split(data)
	if len(f) < 5 || len(f[0]) != len(cache.Key{}) || len(f[1]) != len(cache.Key{}) {
		return nil
	}
	return &state{surroundings: cache.Key(f[0]), check: cache.Key(f[1]), record: f[2], verdict: f[3], iface: f[4], classes: f[5:]}
}

// An address says where the state of a unit is kept, and what that state must have been made from.
type address struct {
	place        cache.Key // a local release has one, which each edit overwrites
	latest       cache.Key // holds the place that any checkout of a local release last wrote
	outside      cache.Key // what the check depends on, apart from the unit's files
	surroundings cache.Key // that, and what only the classes depend on
	check        cache.Key // outside, and the files
}

// with completes an address by a hash of the unit's files.
func (a address) with(u *unit) address {
	h := cache.NewHasher(string(a.outside[:]))
	if u.Checksum == "" { // otherwise the registry has just held the content to it
		for _, f := range u.files {
			h.Add(f.Path, f.Text)
		}
	}
	a.check = h.Key()
	return a
}

// content changes with the unit's verdict and with its classes.
func (a address) content() cache.Key {
	return cache.NewHasher(string(a.surroundings[:]), string(a.check[:])).Key()
}

// addressOf fails if there is no cache, or a release below the unit has errors. It leaves the files of a local
// release to lookUp.
func (c *compilation) addressOf(u *unit) (a address, ok bool) {
	h, visible := c.hashBelow(u)
	linked, linkable := c.linkedKey(u)
	if !visible || !linkable || c.cache == nil {
		return a, false
	}
	h.Add(c.cache.tool, c.cache.library, u.Version.String(), strconv.FormatBool(u.Local), string(u.Checksum))
	a.outside = h.Key()
	a.surroundings = cache.NewHasher(string(a.outside[:]), string(linked[:]), c.layoutKey()).Key()
	if !u.Local {
		a = a.with(u)
		a.place = a.content()
		return a, true
	}
	// What users switch between, as from `build` to `test`, is in the place, so that neither evicts the other.
	h = cache.NewHasher(c.cache.tool, c.cache.library, string(u.Name), strconv.Itoa(u.Version.Major), strconv.FormatBool(u.tests))
	a.latest = h.Key()
	h.Add(u.Manifest.Dir, c.config.Dir.Shorten(u.Manifest.Dir), c.layoutKey()) // a record knows files as messages name them
	a.place = h.Key()
	return a, true
}

// lookUp returns the whole address of a unit and its last state, if any. Hashing the one takes about as long as reading
// the other.
func (c *compilation) lookUp(u *unit, a address) (whole address, last *state) {
	if !u.Local {
		return a, c.lastState(u, a)
	}
	var hashing sync.WaitGroup
	hashing.Go(func() { whole = a.with(u) })
	last = c.lastState(u, a)
	hashing.Wait()
	return whole, last
}

// lastState returns nil if there is none. A checkout that has none of its own starts from another's.
func (c *compilation) lastState(u *unit, a address) *state {
	data, ok := c.cache.Get(a.place)
	if !ok && u.Local {
		if place, _ := c.cache.Get(a.latest); len(place) == len(cache.Key{}) {
			data, _ = c.cache.Get(cache.Key(place))
		}
	}
	return readState(data)
}

func (c *compilation) saveState(u *unit, a address, s *state) {
	if c.saving != nil {
		c.saving.Go(func() { c.writeState(u, a, s) })
	} else {
		c.writeState(u, a, s)
	}
}

func (c *compilation) writeState(u *unit, a address, s *state) {
	defer c.cache.Trim()
	c.cache.Put(a.place, s.bytes())
	if !u.Local {
		return
	}
	if place, _ := c.cache.Get(a.latest); string(place) != string(a.place[:]) {
		c.cache.Put(a.latest, a.place[:])
	}
}

// startingState returns what the check of a unit goes on from, given its last state, which may be nil.
//
// The tests can also go on from the root's own check, of which they are an edit that adds files and dependencies.
// They do unless their own last state leaves less to check.
func (c *compilation) startingState(u *unit, a address, last *state) state {
	usable := last != nil && last.surroundings == a.surroundings
	var start state
	switch root := c.root(); {
	case u.tests && root.state != nil && (!usable || root.checkedSize > sizeOfFiles(u.files[len(root.files):])):
		start = state{record: root.state.record, classes: root.state.classes}
	case usable:
		start = *last
	}
	start.surroundings = a.surroundings
	return start
}

// untouched returns the names of the unit's files that the check which left a record has not handed to the back end.
// It also notes how much text the others hold.
func (u *unit) untouched(record *checker.Record) map[string]bool {
	names := map[string]bool{}
	if record != nil {
		for _, f := range u.files {
			names[f.Name] = true
		}
		for _, name := range record.Checked() {
			delete(names, name)
		}
	}
	for _, f := range u.files {
		if !names[f.Name] {
			u.checkedSize += len(f.Text)
		}
	}
	return names
}
