package build

import "github.com/batak-lang/batak/diag"

const (
	codeInternal        diag.Code = "internal-error"
	codeIO              diag.Code = "io-error"
	codeLockOutdated    diag.Code = "lock-outdated"
	codeNoRegistry      diag.Code = "no-registry"
	codeNoSources       diag.Code = "no-sources"
	codeNotAvailable    diag.Code = "not-available"
	codeStoredInterface diag.Code = "stored-interface-differs"
)

// problem returns an error that is in no file.
func problem(code diag.Code, format string, args ...any) *diag.Diagnostic {
	return diag.Errorf(code, nil, diag.Span{}, format, args...)
}
