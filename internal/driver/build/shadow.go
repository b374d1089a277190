package build

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/fault"
)

// codeShadowedImport is the checker's warning of a name that means another class once its release is stored.
const codeShadowedImport diag.Code = "shadowed-import"

// noteShadowing keeps those warnings, as errors, given a result for each unit.
func (c *compilation) noteShadowing(results []error) {
	for i, u := range c.units {
		for _, d := range fault.Diagnostics(results[i]) {
			if d.Code == codeShadowedImport {
				refusal := *d
				refusal.Severity = diag.Error
				u.shadowing = append(u.shadowing, &refusal)
			}
		}
	}
}

// Publishable refuses a root whose sources would change their meaning in a registry.
func (c *Checked) Publishable() error { return c.root().shadowing.Err() }

// bundlable is Publishable for all units.
func (c *Checked) bundlable() error {
	var all diag.List
	for _, u := range c.units {
		all = slices.Concat(all, u.shadowing)
	}
	return all.Err()
}
