package build

import (
	"fmt"
	"slices"

	"github.com/batak-lang/batak/manifest"
)

// maxChanges is the most changes to a lock that an error lists.
const maxChanges = 10

// requireCurrent refuses a build that the lock on disk does not describe.
func (p *Project) requireCurrent(wanted *manifest.Lock) error {
	const help = "run `batak lock` without --locked, and commit the result"
	switch {
	case p.lock.Equal(wanted), p.lock == nil && len(wanted.Packages) == 0:
		return nil
	case p.lock == nil:
		return problem(codeLockOutdated, "there is no %s, and --locked forbids writing one", manifest.LockName).Helpf(help)
	}
	d := problem(codeLockOutdated, "%s is out of date, and --locked forbids changing it", p.lock.Source.Name)
	changes := lockChanges(p.lock, wanted)
	for _, c := range changes[:min(len(changes), maxChanges)] {
		d.Notef("%s %s", c.verb, c.subject)
	}
	if rest := len(changes) - maxChanges; rest > 0 {
		d.Notef("and %d more", rest)
	}
	return d.Helpf(help)
}

// saveLock writes the lock, unless the one on disk says the same.
func (p *Project) saveLock(lock *manifest.Lock) error {
	if p.config.Locked || p.lock.Equal(lock) {
		return nil
	}
	if err := lock.Save(p.dir); err != nil {
		return err
	}
	if p.lock != nil {
		for _, c := range lockChanges(p.lock, lock) {
			p.config.Reporter.Status(c.verb, c.subject)
		}
	}
	subject := fmt.Sprintf("%d dependencies", len(lock.Packages))
	if len(lock.Packages) == 1 {
		subject = "1 dependency"
	}
	p.config.Reporter.Status("Locked", subject+" in "+manifest.LockName)
	return nil
}

type change struct{ verb, subject string }

// lockChanges lists the majors whose release differs between two locks, by name.
func lockChanges(before, after *manifest.Lock) []change {
	type slot struct {
		name  string
		major int
	}
	var ids []manifest.ID
	index := func(lock *manifest.Lock) map[slot]manifest.ID {
		held := map[slot]manifest.ID{}
		for _, p := range lock.Packages {
			held[slot{p.Name.Key(), p.Version.Major}] = p.ID
			ids = append(ids, p.ID)
		}
		return held
	}
	old, current := index(before), index(after)
	slices.SortFunc(ids, manifest.ID.Compare)

	var changes []change
	for _, id := range ids {
		from, was := old[slot{id.Name.Key(), id.Version.Major}]
		to, is := current[slot{id.Name.Key(), id.Version.Major}]
		switch {
		case !was:
			changes = append(changes, change{"Adding", id.String()})
		case !is:
			changes = append(changes, change{"Removing", id.String()})
		case id == from && from.Version != to.Version:
			changes = append(changes, change{"Updating", from.String() + " -> " + to.Version.String()})
		}
	}
	return changes
}
