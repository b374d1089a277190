package jar

import (
	"reflect"
	"testing"
)

func TestUnmarshalUndoesMarshal(t *testing.T) {
	entries := PackAll([]File{{"b/B.class", []byte("bbbb")}, {"A.class", nil}})
	data := Marshal(entries)
	if got, err := Unmarshal(data); err != nil || !reflect.DeepEqual(got, entries) {
		t.Errorf("got %v, %v", got, err)
	}
	for size := range data {
		if got, err := Unmarshal(data[:size]); err == nil && len(got) == len(entries) {
			t.Errorf("got all the entries from %d bytes", size)
		}
	}
}
