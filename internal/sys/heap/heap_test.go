package heap

import "testing"

func TestTheHeapIsCollectedAtTheCeilingUnlessItIsAlreadyLarge(t *testing.T) {
	const mebibyte = 1 << 20
	for live, want := range map[uint64]uint64{0: 48, 1: 48, 4: 48, 8: 48, 16: 48, 20: 60, 400: 1200} {
		percent := uint64(percentToCeiling(live * mebibyte))
		if goal := max(goMinimum/mebibyte*percent/100, live+live*percent/100); goal != want {
			t.Errorf("with %d MiB live the next collection is at %d MiB, want %d", live, goal, want)
		}
	}
}
