package wf

import "github.com/batak-lang/batak/diag"

const (
	codeBadSuperinterface diag.Code = "bad-superinterface"
	codeNestedThis        diag.Code = "nested-implementing-type"
	codeMissingSuper      diag.Code = "superinterface-not-implemented"
	codeUndetermined      diag.Code = "undetermined-type-variable"
	codeBadCondition      diag.Code = "condition-not-on-variable"
	codeOverlap           diag.Code = "overlapping-implementations"
	codeDisagree          diag.Code = "implementations-disagree"
	codeNotClosed         diag.Code = "ambiguous-implementations"
	codeStricter          diag.Code = "stricter-implementation"
	codeInheritedTwice    diag.Code = "two-instantiations-inherited"
	codeUnrelatedSupers   diag.Code = "unrelated-superinterfaces"
	codeCyclicBounds      diag.Code = "cyclic-bounds"
	codeExpansive         diag.Code = "expansive-inheritance"
	codeUnrelatedBounds   diag.Code = "unrelated-bounds"
	codeBoundTwice        diag.Code = "two-instantiations-as-bounds"
	codeCovariantBound    diag.Code = "bound-returns-this"
	codeContradiction     diag.Code = "constraints-disagree"
)
