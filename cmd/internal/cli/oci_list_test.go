package cli

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/testing/ocitest"
)

// A locked build remembers which server of a list lacks a name, and why a release is yanked.
func TestListOfServersIsRemembered(t *testing.T) {
	s := newTeam(t, ocitest.Start(t))
	s.succeeds("publish -C lib")
	text, err := os.ReadFile(s.path("app/batak.toml"))
	must(t, err)
	text = fmt.Appendf(text, "\n[registry]\nlocation = [%q, %q]\n", s.proxy.Location("empty"), s.registry)
	must(t, os.WriteFile(s.path("app/batak.toml"), text, 0o644))
	inApp := func(args ...string) string {
		cmd := s.command("batak", append(args, "-C", "app")...)
		cmd.Env = append(cmd.Environ(), "BATAK_REGISTRY=") // it would replace the list
		out, err := cmd.CombinedOutput()
		if err != nil {
			t.Fatalf("batak %v: %v\n%s", args, err, out)
		}
		return string(out)
	}
	inApp("check")
	inApp("yank", "Lib@1.0.0", "--reason", "loses lines")
	s.forget()
	inApp("check")
	s.silently(func() {
		for _, flag := range []string{"--locked", "--offline"} {
			if out := inApp("check", flag); !strings.Contains(out, "loses lines") {
				t.Errorf("check %s does not give the reason:\n%s", flag, out)
			}
		}
	})
}
