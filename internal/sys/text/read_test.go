package text

import (
	"strings"
	"testing"
)

func TestAFileThatChangedSizeIsReadWhole(t *testing.T) {
	for _, content := range []string{"", "a", "abcdef"} {
		for size := range 9 {
			if got, err := readAll(strings.NewReader(content), size); err != nil || string(got) != content {
				t.Errorf("expecting %d bytes, read %q, %v; want %q", size, got, err, content)
			}
		}
	}
}
