package proofview

import (
	"strings"
	"testing"
	"unicode/utf8"
)

func TestWindowFitsAndKeepsTheRedex(t *testing.T) {
	sizes := []int{0, 1, 2, 3, 4, 15, 16, 17, 50, 58, 83, 84, 85, 100, 115, 116, 117, 500}
	for _, before := range sizes {
		for _, size := range sizes[1:] {
			for _, after := range sizes {
				r := Redex{Text: strings.Repeat("é", size), Start: before, End: before + size}
				term := strings.Repeat("α", before) + r.Text + strings.Repeat("ω", after)
				left, redex, right := Style{}.window([]rune(term), r)
				line := left + redex + right
				if got, want := utf8.RuneCountInString(line), min(before+size+after, termWidth); got != want {
					t.Errorf("%d, %d, %d: %d characters, want %d: %s", before, size, after, got, want, line)
				}
				if before+size+after <= termWidth && line != term {
					t.Errorf("%d, %d, %d: a term that fits became %s", before, size, after, line)
				}
				if size <= termWidth-2*leastContext && redex != r.Text {
					t.Errorf("%d, %d, %d: the redex became %s", before, size, after, redex)
				}
			}
		}
	}
}

func TestCaretsLineUpUnderWideCharacters(t *testing.T) {
	step := Step{Number: 1, Rule: "R", Before: "箱(箱.x)", Redex: Redex{Text: "箱.x", Start: 2, End: 5}}
	if got, want := step.Text(Style{}), "1.  R\n    箱(箱.x)\n       ^^^^\n"; got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestLongPathKeepsItsEnds(t *testing.T) {
	rules := strings.Fields("A B B C D E F G H H H")
	if got, want := (Style{}).path(rules), "A, B x2, C, ..., F, G, H x3"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
