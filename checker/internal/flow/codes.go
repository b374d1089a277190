package flow

import "github.com/batak-lang/batak/diag"

const (
	codeUnreachable         diag.Code = "unreachable-statement"
	codeMissingReturn       diag.Code = "missing-return"
	codeMissingYield        diag.Code = "missing-yield"
	codeAbruptInitialiser   diag.Code = "abrupt-initialiser"
	codeUnassigned          diag.Code = "unassigned-variable"
	codeUnassignedField     diag.Code = "unassigned-final-field"
	codeFinalReassigned     diag.Code = "final-reassigned"
	codeNotEffectivelyFinal diag.Code = "not-effectively-final"
	codeUnhandledException  diag.Code = "unhandled-exception"
	codeNeverThrown         diag.Code = "never-thrown"
	codeAlreadyCaught       diag.Code = "already-caught"
)
