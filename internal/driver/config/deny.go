package config

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/fault"
)

const codeDenied diag.Code = "warnings-denied"

// A StrictReporter is a Reporter whose user may accept no warning.
type StrictReporter interface {
	// DeniedWarnings returns how many it has been given that the user does not accept.
	DeniedWarnings() int
}

// Denied returns an error once a warning has been given that the user does not accept. A step asks just before it
// does what cannot be undone: before it writes, publishes or runs.
func (c Config) Denied() error {
	strict, ok := c.Reporter.(StrictReporter)
	if !ok {
		return nil
	}
	switch n := strict.DeniedWarnings(); n {
	case 0:
		return nil
	case 1:
		return fault.New(codeDenied, "there is a warning, and --deny-warnings allows none").Helpf("mend it, or leave out the flag")
	default:
		return fault.New(codeDenied, "there are %d warnings, and --deny-warnings allows none", n).Helpf("mend them, or leave out the flag")
	}
}
