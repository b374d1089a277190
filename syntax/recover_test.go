package syntax

import (
	"testing"

	"github.com/batak-lang/batak/internal/java/scan"
)

// Whichever token is deleted, and wherever the text is cut off, the tree is sound and the errors are few.
func TestOneMistakeGivesFewErrors(t *testing.T) {
	var rejected, single int
	for _, src := range samples(t, "testdata/valid/*") {
		for _, tok := range scan.Scan(src, scan.JavaKeywords).Tokens {
			before, after := src.Text[:tok.Span.Start], src.Text[tok.Span.End:]
			for _, text := range []string{before, before + " " + after} {
				file, errs := parse(text)
				checkTree(t, file, len(errs) == 0)
				if len(errs) > 0 {
					rejected++
				}
				if len(errs) == 1 {
					single++
				}
			}
		}
	}
	if single*100 < rejected*90 {
		t.Errorf("only %d of %d mistakes gave exactly one error", single, rejected)
	}
}
