package iface

import "github.com/batak-lang/batak/diag"

const (
	codeMismatch       diag.Code = "interface-mismatch"
	codeUndeclared     diag.Code = "interface-undeclared"
	codeDuplicateEntry diag.Code = "interface-duplicate-entry"
	codePrivate        diag.Code = "interface-private"
	codeHiddenClass    diag.Code = "interface-hidden-class"
	codeHiddenAbstract diag.Code = "interface-hidden-abstract"
	codeFormat         diag.Code = "interface-format"
	codeBroken         diag.Code = "interface-broken"
	codeStale          diag.Code = "interface-stale"
)
