// Package suggest finds the name that a user probably meant.
//
// Letter case costs nothing, and swapping two neighbouring letters is one edit. The number of edits allowed grows with
// the name's length, because a wrong suggestion is worse than none.
package suggest

import (
	"slices"
	"strings"
)

// maxEdits bounds the distance for long names, and with it the work: only a band of that width is computed.
const maxEdits = 3

// Nearest returns the candidate closest to name, if one is close enough to be a slip of the hand.
// It never returns name itself, and the answer does not depend on the order of the candidates.
func Nearest(name string, candidates []string) (string, bool) {
	want := []rune(strings.ToLower(name))
	limit := min(len(want)/3, maxEdits)
	best, found := "", false
	for _, candidate := range candidates {
		if candidate == name {
			continue
		}
		d := distance(want, []rune(strings.ToLower(candidate)), limit)
		if d < limit || d == limit && (!found || candidate < best) {
			best, found, limit = candidate, true, d
		}
	}
	return best, found
}

// distance returns the optimal string alignment distance of a and b, or something above limit if it is above limit.
func distance(a, b []rune, limit int) int {
	far := limit + 1
	if len(a)-len(b) > limit || len(b)-len(a) > limit {
		return far
	}
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	above, twoAbove := slices.Clone(row), slices.Clone(row)
	for i := 1; i <= len(a); i++ {
		twoAbove, above, row = above, row, twoAbove
		first, last := max(1, i-limit), min(len(b), i+limit)
		row[first-1] = min(i, far)
		for j := first; j <= last; j++ {
			change := 1
			if a[i-1] == b[j-1] {
				change = 0
			}
			row[j] = min(above[j]+1, row[j-1]+1, above[j-1]+change)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], twoAbove[j-2]+1)
			}
		}
		if last < len(b) {
			row[last+1] = far
		}
	}
	return row[len(b)]
}
