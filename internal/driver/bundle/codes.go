package bundle

import "github.com/batak-lang/batak/diag"

const (
	codeDamaged diag.Code = "bundle-damaged"
	codeFormat  diag.Code = "bundle-format"
	codeInvalid diag.Code = "bundle-invalid"
)

func problem(code diag.Code, format string, args ...any) *diag.Diagnostic {
	return diag.Errorf(code, nil, diag.Span{}, format, args...)
}
