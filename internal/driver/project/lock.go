package project

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/manifest"
)

// LockOutdated is the code for a change that --locked forbids.
const LockOutdated diag.Code = "lock-outdated"

// maxChanges is the most changes to a lock that an error lists.
const maxChanges = 10

// requireCurrent refuses a build that the lock on disk does not describe. The command is one that would mend it.
func (p *Project) requireCurrent(wanted *manifest.Lock, command string) error {
	const help = "run `batak %s` without --locked, and commit the result"
	if p.unfinished {
		p.Config.Reporter.Warn(unfinishedEdit())
	}
	switch {
	case p.lock.Equal(wanted), p.lock == nil && len(wanted.Packages)+len(wanted.Artifacts.Releases) == 0:
		return nil
	case p.lock == nil:
		return fault.New(LockOutdated, "there is no %s, and --locked forbids writing one", manifest.LockName).Helpf(help, command)
	}
	d := fault.New(LockOutdated, "%s is out of date, and --locked forbids changing it", p.lock.Source.Name)
	changes := lockChanges(p.lock, wanted)
	for _, c := range changes[:min(len(changes), maxChanges)] {
		d.Notef("%s %s", c.verb(), c.subject())
	}
	if rest := len(changes) - maxChanges; rest > 0 {
		d.Notef("and %d more", rest)
	}
	return d.Helpf(help, command)
}

// SaveLock writes the lock, unless the one on disk says the same. If another command has changed the project since it
// was opened, that command's lock is the later one, and stays.
func (p *Project) SaveLock(lock *manifest.Lock) error {
	if err := p.Config.Denied(); err != nil {
		return err
	}
	if p.Config.Locked || p.lock.Equal(lock) && !p.littered {
		return nil
	}
	release, err := Guard(p.Folder.Path, p.Config.Reporter)
	if err != nil {
		return err
	}
	defer release()
	now := &Project{Config: p.Config, Folder: p.Folder}
	if now.readFiles() != nil || now.Manifest.Source.Text != p.Manifest.Source.Text || !now.lock.Equal(p.lock) {
		return nil
	}
	if err := now.finishEdit(); err != nil || p.lock.Equal(lock) {
		return err
	}
	if err := lock.Save(p.Folder.Path); err != nil {
		return err
	}
	if p.lock != nil {
		p.ReportChanges(lockChanges(p.lock, lock))
	}
	p.ReportLocked(lock)
	return nil
}

// Holds reports whether the project's lock says the same as another.
func (p *Project) Holds(lock *manifest.Lock) bool { return p.lock.Equal(lock) }

// Changes lists what differs from the project's lock in another.
func (p *Project) Changes(lock *manifest.Lock) []LockChange { return lockChanges(p.lock, lock) }

// ReportChanges gives each change a status line.
func (p *Project) ReportChanges(changes []LockChange) {
	for _, c := range changes {
		p.Config.Reporter.Status(c.verb(), c.subject())
	}
}

// ReportLocked says that a lock has been written.
func (p *Project) ReportLocked(lock *manifest.Lock) {
	count := len(lock.Packages) + len(lock.Artifacts.Releases)
	subject := fmt.Sprintf("%d dependencies", count)
	if count == 1 {
		subject = "1 dependency"
	}
	p.Config.Reporter.Status("Locked", subject+" in "+manifest.LockName)
}

// A LockChange is a major of a package whose release differs between two locks.
type LockChange struct {
	Name manifest.Name `json:"name"`
	From string        `json:"from,omitempty"` // empty if the major is new
	To   string        `json:"to,omitempty"`   // empty if it is gone
}

func (c LockChange) verb() string {
	switch {
	case c.From == "":
		return "Adding"
	case c.To == "":
		return "Removing"
	}
	return "Updating"
}

func (c LockChange) subject() string {
	if c.From != "" && c.To != "" {
		return fmt.Sprintf("%s %s -> %s", c.Name, c.From, c.To)
	}
	return fmt.Sprintf("%s %s", c.Name, c.From+c.To)
}

// lockChanges lists the majors whose release differs between two locks: packages and then artifacts, by name.
// Nil is an empty lock.
func lockChanges(before, after *manifest.Lock) []LockChange {
	type slot struct {
		name  string
		major int
	}
	var ids []manifest.ID
	index := func(lock *manifest.Lock) map[slot]manifest.ID {
		held := map[slot]manifest.ID{}
		for _, p := range cmp.Or(lock, &manifest.Lock{}).Packages {
			held[slot{p.Name.Key(), p.Version.Major}] = p.ID
			ids = append(ids, p.ID)
		}
		return held
	}
	old, current := index(before), index(after)
	slices.SortFunc(ids, manifest.ID.Compare)

	changes := []LockChange{}
	for _, id := range ids {
		from, was := old[slot{id.Name.Key(), id.Version.Major}]
		to, is := current[slot{id.Name.Key(), id.Version.Major}]
		switch {
		case !was:
			changes = append(changes, LockChange{Name: id.Name, To: to.Version.String()})
		case !is:
			changes = append(changes, LockChange{Name: id.Name, From: from.Version.String()})
		case id == from && from.Version != to.Version:
			changes = append(changes, LockChange{id.Name, from.Version.String(), to.Version.String()})
		}
	}
	return append(changes, artifactChanges(before, after)...)
}
