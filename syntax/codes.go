package syntax

import "github.com/batak-lang/batak/diag"

const (
	codeSyntax           diag.Code = "syntax-error"
	codeMissingSemicolon diag.Code = "missing-semicolon"
	codeUnbalancedBrace  diag.Code = "unbalanced-brace"
	codeNotAStatement    diag.Code = "not-a-statement"
	codeStrayClause      diag.Code = "stray-clause"
	codeLoneTry          diag.Code = "try-without-catch"
	codeMisplacedDecl    diag.Code = "declaration-not-allowed"
	codeRepeatedModifier diag.Code = "repeated-modifier"
	codeMixedCases       diag.Code = "mixed-case-kinds"
	codeNoResultType     diag.Code = "missing-result-type"
	codeMisplacedType    diag.Code = "type-not-allowed"
	codeReservedWord     diag.Code = "reserved-word"
	codeParameterForm    diag.Code = "bad-parameter-form"
	codeArrayCreation    diag.Code = "bad-array-creation"
	codeBadMajor         diag.Code = "bad-major"
	codeNewerJava        diag.Code = "newer-java"
	codeTooDeep          diag.Code = "nesting-too-deep"
	codeTooManyErrors    diag.Code = "too-many-syntax-errors"
)
