package scan

import "github.com/batak-lang/batak/diag"

const (
	codeIllegalCharacter diag.Code = "illegal-character"
	codeUnclosed         diag.Code = "unclosed-text"
	codeBadEscape        diag.Code = "bad-escape"
	codeBadLiteral       diag.Code = "bad-literal"
	codeNumberRange      diag.Code = "number-out-of-range"
)
