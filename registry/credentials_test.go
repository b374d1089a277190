package registry

import (
	"strings"
	"testing"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
)

func TestAPasswordIsNotPublished(t *testing.T) {
	const text = "[package]\nname = 'A'\nversion = '1.0.0'\n[registry]\nlocation = 'oci://me:secret@example.com/team'\n"
	m, err := manifest.Parse(diag.NewSource(manifest.FileName, text))
	if err != nil {
		t.Fatal(err)
	}
	if _, err := NewRelease(m, "", nil); err == nil || strings.Contains(err.Error(), "secret") {
		t.Errorf("got %v, want a refusal that does not show the password", err)
	}
}
