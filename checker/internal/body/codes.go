package body

import "github.com/batak-lang/batak/diag"

const (
	codeAbstractUse              diag.Code = "abstract-use"
	codeAmbiguousCall            diag.Code = "ambiguous-member"
	codeBadJump                  diag.Code = "bad-jump"
	codeBadLambda                diag.Code = "bad-lambda"
	codeBadOperand               diag.Code = "bad-operand"
	codeBadSwitch                diag.Code = "bad-switch"
	codeCannotInfer              diag.Code = "cannot-infer"
	codeConstantTooLong          diag.Code = "constant-too-long"
	codeDuplicateVariable        diag.Code = "duplicate-variable"
	codeErasedType               diag.Code = "erased-type"
	codeForwardReference         diag.Code = "forward-reference"
	codeInaccessible             diag.Code = "inaccessible-member"
	codeInvalidCast              diag.Code = "invalid-cast"
	codeMisplacedConstructorCall diag.Code = "bad-constructor-call"
	codeNewNotExported           diag.Code = "new-not-exported"
	codeNoInstance               diag.Code = "no-instance"
	codeNoMatchingCall           diag.Code = "no-matching-call"
	codeNotAssignable            diag.Code = "not-assignable"
	codeRedundantCatch           diag.Code = "redundant-catch"
	codeTypeMismatch             diag.Code = "type-mismatch"
	codeUnknownMember            diag.Code = "unknown-member"
	codeUnknownVariable          diag.Code = "unknown-variable"
	codeVersionMismatch          diag.Code = "version-mismatch"
)
