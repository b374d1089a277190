package typing

import "github.com/batak-lang/batak/diag"

const (
	codeMissingImplementation diag.Code = "missing-implementation"
	codeUnmetBound            diag.Code = "unmet-bound"
	codeGoalTooLarge          diag.Code = "goal-too-large"
	codeAmbiguousInterface    diag.Code = "ambiguous-interface"
	codeMultiHeadedType       diag.Code = "multi-headed-type"
	codeMethodTypeArguments   diag.Code = "method-type-arguments"
	codeImplementationMethods diag.Code = "implementation-methods"
	codeSignatureDiffers      diag.Code = "signature-differs"
	codeTypeMismatch          diag.Code = "type-mismatch"
	codeVersionMismatch       diag.Code = "version-mismatch"
)
