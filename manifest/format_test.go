package manifest

import (
	"fmt"
	"testing"

	"github.com/batak-lang/batak/diag"
)

func TestKeysOfFormat2(t *testing.T) {
	m, err := Parse(diag.NewSource("m", header+`license = "MIT"
repository = "https://example.org/app"
authors = ["Ann", "Bo"]
readme = '.\docs\intro.md'
publish = false
single-major = true
[registry]
location = ["first", "oci://example.org/second"]
[overrides]
Log = ["1.1.0", { path = "fork" }]
`))
	if err != nil {
		t.Fatal(err)
	}
	got := fmt.Sprintln(m.License, m.Repository, m.Authors, m.Readme, m.Unpublishable, m.SingleMajor,
		m.RegistryLocation(), m.RegistryLocations(), m.Overrides[0].Requirement.Min, m.Overrides[1].Path, len(m.Dependencies))
	if want := "MIT https://example.org/app [Ann Bo] docs/intro.md true true first [first oci://example.org/second] 1.1.0 fork 0\n"; got != want {
		t.Errorf("got %swant %s", got, want)
	}
}

func TestPublishedText(t *testing.T) {
	const licensed = header + "license = 'MIT'\n"
	const windows = "[package]\r\nname = 'A'\r\nversion = '1.0.0'\r\npublish = true\r\n"
	for text, want := range map[string]string{
		everything:                              everything,
		licensed:                                "format = 2\n" + licensed,
		windows:                                 "format = 2\r\n" + windows,
		"format = 1 # old\n" + licensed:         "format = 2 # old\n" + licensed,
		"format = 2\n" + licensed:               "format = 2\n" + licensed,
		header + "[overrides]":                  "format = 2\n" + header + "[overrides]",
		header + "[registry]\nlocation = ['r']": "format = 2\n" + header + "[registry]\nlocation = ['r']",
	} {
		m, err := Parse(diag.NewSource("m", text))
		if err != nil {
			t.Fatal(err)
		}
		if got := m.PublishedText(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
