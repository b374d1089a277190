package hugepage

import (
	"bytes"
	"testing"
)

func TestAdviceChangesNoContent(t *testing.T) {
	for _, size := range []int{0, 1, 5000, 5 << 20} {
		block := bytes.Repeat([]byte{7}, size)
		Advise(block)
		if bytes.Count(block, []byte{7}) != size {
			t.Errorf("a block of %d bytes changed", size)
		}
	}
}
