package checker_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
)

// TestWarnings wants on each line exactly the warnings that its mark names, and no error.
func TestWarnings(t *testing.T) {
	mark := regexp.MustCompile(`// WARNING (.*)$`)
	for _, path := range programsUnder(t, "testdata/warnings") {
		src := read(t, path)
		found := map[int][]string{}
		for _, d := range checker.CheckFile(src).Diagnostics {
			if d.Severity != diag.Warning {
				t.Fatal(d.Render(diag.Plain))
			}
			line := src.Line(d.Span.Start)
			found[line] = append(found[line], string(d.Code))
		}
		for i, line := range strings.Split(src.Text, "\n") {
			var want []string
			if m := mark.FindStringSubmatch(line); m != nil {
				want = strings.Fields(m[1])
			}
			if !slices.Equal(found[i+1], want) {
				t.Errorf("%s:%d: got %v for %s", path, i+1, found[i+1], strings.TrimSpace(line))
			}
		}
	}
}
