package cache

import (
	"bytes"
	"slices"
	"testing"
)

func TestMemoryKeepsWhatIsInUse(t *testing.T) {
	c := InMemory()
	c.Put(keyOf("idle"), []byte("1"))
	c.Put(keyOf("used"), []byte("2"))
	c.Put(keyOf("used"), []byte("3"))
	for range 2 {
		c.memory.trim(0)
		if data, _ := c.Get(keyOf("used")); string(data) != "3" {
			t.Errorf("got %q", data)
		}
	}
	if _, ok := c.Get(keyOf("idle")); ok {
		t.Error("an entry has outlived a generation without use")
	}
}

func TestSplitUndoesJoin(t *testing.T) {
	fields := [][]byte{[]byte("a"), nil, bytes.Repeat([]byte("b"), 300)}
	data := Join(fields...)
	if got := Split(data); !slices.EqualFunc(got, fields, bytes.Equal) {
		t.Errorf("got %q", got)
	}
	if got := Split(data[:len(data)-1]); got != nil {
		t.Errorf("got %q from a part", got)
	}
}
