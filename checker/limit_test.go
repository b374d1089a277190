package checker_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
)

func TestInheritanceDepthIsLimited(t *testing.T) {
	for depth, want := range map[int]int{1000: 0, 1001: 1} {
		var text strings.Builder
		text.WriteString("class C0 { }\n")
		for i := range depth {
			fmt.Fprintf(&text, "class C%d extends C%d { }\n", i+1, i)
		}
		got := checker.CheckFile(diag.NewSource("Deep.java", text.String())).Diagnostics
		if len(got) != want || want > 0 && got[0].Code != "inheritance-too-deep" {
			t.Errorf("depth %d: got %v, want %d inheritance-too-deep", depth, got, want)
		}
	}
}
