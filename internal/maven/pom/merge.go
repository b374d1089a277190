package pom

import (
	"slices"

	"deps.dev/util/maven"
)

// Maven merges lists of dependencies by key, and takes an entry whole. It tidies the first list only if the second has
// something to add, so whether the first or the last of two equal keys counts depends on that.

// keyOf takes a copy, since the library's Key writes to its receiver.
func keyOf(d maven.Dependency) maven.DependencyKey { return d.Key() }

// distinct keeps the last entry of each key, in the place of the first.
func distinct(list []maven.Dependency) []maven.Dependency {
	merged, _ := indexed(list, 0)
	return merged
}

func indexed(list []maven.Dependency, room int) ([]maven.Dependency, map[maven.DependencyKey]int) {
	merged := make([]maven.Dependency, 0, len(list)+room)
	places := make(map[maven.DependencyKey]int, len(list)+room)
	for _, d := range list {
		key := keyOf(d)
		if i, ok := places[key]; ok {
			merged[i] = d
		} else {
			places[key], merged = len(merged), append(merged, d)
		}
	}
	return merged, places
}

// overridden is the list with more entries, which win.
func overridden(list, more []maven.Dependency) []maven.Dependency {
	if len(more) == 0 {
		return list
	}
	return distinct(slices.Concat(list, more))
}

// extended is the list with those entries of more whose keys are new.
func extended(list, more []maven.Dependency) []maven.Dependency {
	if len(more) == 0 {
		return list
	}
	merged, places := indexed(list, len(more))
	for _, d := range more {
		key := keyOf(d)
		if _, ok := places[key]; !ok {
			places[key], merged = len(merged), append(merged, d)
		}
	}
	return merged
}
