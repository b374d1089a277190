package relocate

import "github.com/batak-lang/batak/diag"

const (
	codeResourceClash diag.Code = "resource-clash"
)
