package target

import (
	"context"
	"fmt"
	"strconv"

	"github.com/batak-lang/batak/internal/backend/jvm/relocate"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/sys/cache"
)

// A release is one of [Parts] with its files.
type release struct {
	*relocate.Release
	given *Release
	jars  cache.Key // a hash of the jars in and below it, and of how they depend on one another
}

// releases returns those of a program in the order of the class path.
func (j *JVM) releases(p Parts) ([]*release, error) {
	releases := make([]*release, len(p.Releases))
	for i, r := range p.movable() {
		releases[i] = &release{r, p.Releases[i], p.Releases[i].keyOfJars()}
	}
	return releases, nil
}

// keyOfJars returns a hash of the jars in and below a release, and of how they depend on one another.
func (r *Release) keyOfJars() cache.Key {
	var text []byte
	order, places := []*Release{r}, map[*Release]int{r: 0}
	for i := 0; i < len(order); i++ {
		text = append(append(text, order[i].Label...), 0)
		if order[i].Jar != nil {
			sum := order[i].Jar.Sum()
			text = append(text, sum[:]...)
		}
		for _, dep := range order[i].Deps {
			if _, seen := places[dep]; !seen {
				places[dep], order = len(order), append(order, dep)
			}
			text = append(strconv.AppendInt(text, int64(places[dep]), 10), ',')
		}
		text = append(text, '\n')
	}
	return cache.NewHasher(string(text)).Key()
}

// asRun returns the jar that stands for a release on the class path: its own, unless something in it must be rewritten.
func (j *JVM) asRun(ctx context.Context, r *release) (*jar.Archive, error) {
	if !j.layout.Moves(r.Release) {
		return r.given.Jar, nil
	}
	return j.stored(j.keyOf("relocation", j.layout.Identity(), string(r.jars[:])), r.given.Jar.Name(), func() ([]jar.Entry, error) {
		entries, err := j.rewrite(ctx, r.Release)
		if err != nil {
			return nil, fmt.Errorf("cannot relocate %s: %w", r.Label, err)
		}
		return entries, nil
	})
}

// stored returns the jar that is kept under key, or else packs and keeps what work gives.
func (j *JVM) stored(key cache.Key, name string, work func() ([]jar.Entry, error)) (*jar.Archive, error) {
	if kept, ok := j.store.Find(string(key[:])); ok {
		return kept, nil
	}
	entries, err := work()
	if err != nil {
		return nil, err
	}
	data, err := jar.Join(entries)
	if err != nil {
		return nil, err
	}
	return j.store.Add(string(key[:]), name, data)
}
