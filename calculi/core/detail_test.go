package core_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/diag"
)

func TestASlipHasItsReleaseAndItsFix(t *testing.T) {
	for right, wrong := range map[string]string{".open()": ".opne()", "Boxes.Box(": "Boxes.Bxo("} {
		text := strings.Replace(boxes, right, wrong, 1)
		_, problems := checkText(text)
		if len(problems) != 1 || len(problems[0].Fixes) != 1 {
			t.Fatalf("%s: want one error with one fix, got %v", wrong, problems)
		}
		d := problems[0]
		if !slices.Equal(d.Releases, []diag.Release{{Package: "Boxes", Major: 1}}) {
			t.Errorf("%s: the releases are %v", wrong, d.Releases)
		}
		e := d.Fixes[0].Edits[0]
		goodProgram(t, text[:e.Span.Start]+e.Text+text[e.Span.End:])
	}
}
