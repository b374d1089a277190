package cli

import (
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/driver/conflicts"
)

func TestConflictText(t *testing.T) {
	reference := conflicts.Reference{Problem: "soft 1 needs whisper, but text 1 lacks it", UsedBy: []string{"Soft.run", "Soft.walk"}}
	c := conflicts.Conflict{
		Module: "demo:app:1", TestsOnly: true,
		Gets: conflicts.Place{Release: "demo:text:1", Path: []string{"demo:app:1"}},
		Users: []conflicts.User{{
			Asked:      conflicts.Place{Release: "demo:text:3", Path: []string{"demo:app:1", "demo:soft:1"}},
			References: []conflicts.Reference{reference},
		}},
		Fix: conflicts.Fix{Action: conflicts.None, Tried: []string{"1", "2", "3"}},
	}
	const want = `conflict: demo:text:1, in demo:app:1 (tests only)
  soft 1 needs whisper, but text 1 lacks it
    in Soft.run and 1 more
  = asked for: text:3, through app:1 -> soft:1
  = Maven picks: text:1, through app:1
  = fix: no version tried from 1 to 3 suits every jar; ` + "`batak run` would keep both\n"
	if got := conflictText(c, true, false); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	for range referencesShown {
		c.Users[0].References = append(c.Users[0].References, reference)
	}
	if got := conflictText(c, false, false); !strings.Contains(got, "and 1 more, which --all lists") {
		t.Errorf("a long list should be cut:\n%s", got)
	}
	if got := conflictText(c, false, true); strings.Count(got, "Soft.walk") != referencesShown+1 {
		t.Errorf("--all should leave nothing out:\n%s", got)
	}
}
