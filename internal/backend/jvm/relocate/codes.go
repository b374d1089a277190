package relocate

import "github.com/batak-lang/batak/diag"

const (
	codeLinkage       diag.Code = "broken-linkage"
	codeResourceClash diag.Code = "resource-clash"
)
