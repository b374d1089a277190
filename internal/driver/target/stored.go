package target

import (
	"maps"
	"slices"

	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/resolver"
)

// Classes is those of a release, as fields for an entry of a cache. The first is not empty if the release has a written
// interface. Two follow for each source file: its name, and its classes, marshalled. Nil is no classes.
type Classes [][]byte

func (c Classes) hides() bool { return len(c) > 0 && len(c[0]) > 0 }

func (c Classes) byFile() map[string][]byte {
	files := make(map[string][]byte, len(c)/2)
	for i := 2; i < len(c); i += 2 {
		files[string(c[i-1])] = c[i]
	}
	return files
}

// Recall gives a release the classes of an earlier check, unless they cannot be read. Place is where the release is
// kept from one edit to the next, and key changes with its classes.
func (j *JVM) Recall(n *resolver.Node, classes Classes, place, key cache.Key) bool {
	w := written{place: place, key: key, hides: classes.hides()}
	for i := 2; i < len(classes); i += 2 {
		entries, err := jar.Unmarshal(classes[i])
		if err != nil {
			return false
		}
		w.cached = append(w.cached, entries...)
	}
	j.setWritten(idOf(n), w)
	return true
}

// Update completes a release that has just checked without errors, and returns its classes for [JVM.Recall]: those that
// the check wrote, and of the earlier ones, those of the files that kept names.
func (j *JVM) Update(n *resolver.Node, earlier Classes, kept map[string]bool, place, key cache.Key) Classes {
	files, hides := earlier.byFile(), earlier.hides()
	maps.DeleteFunc(files, func(name string, _ []byte) bool { return !kept[name] })
	if w := j.writtenFor(idOf(n)); w.output != nil {
		hides = w.hides
		for name, entries := range w.output.ByFile() {
			files[name] = jar.Marshal(entries)
		}
	}
	classes := Classes{nil}
	if hides {
		classes[0] = []byte{1}
	}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		classes = append(classes, []byte(name), files[name])
	}
	j.Recall(n, classes, place, key) // each part has passed the cache's checksum, or was made here
	return classes
}
