package fj

import "github.com/batak-lang/batak/diag"

// The codes that back ends use too.
const (
	CodeBeyond          diag.Code = "beyond-calculus"
	CodeDuplicate       diag.Code = "duplicate-declaration"
	CodeBadType         diag.Code = "bad-type"
	CodeUnknownVariable diag.Code = "unknown-variable"
	CodeUnknownMember   diag.Code = "unknown-member"
	CodeBadOverride     diag.Code = "bad-override"
	CodeBadOperand      diag.Code = "bad-operand"
	CodeInvalidCast     diag.Code = "invalid-cast"
	CodeStupidCast      diag.Code = "stupid-cast"
	CodeNesting         diag.Code = "nesting-too-deep"
	CodeStuck           diag.Code = "stuck-term"
)

const (
	codeSyntax            diag.Code = "syntax-error"
	codeBadMajor          diag.Code = "bad-major"
	codeMixedForms        diag.Code = "mixed-forms"
	codeManifestDisagrees diag.Code = "manifest-disagrees"
	codeDuplicateRelease  diag.Code = "duplicate-release"
	codeUndeclaredRelease diag.Code = "undeclared-release"
	codeImportCycle       diag.Code = "import-cycle"
	codeUnknownClass      diag.Code = "unknown-class"
	codeNotExported       diag.Code = "class-not-exported"
	codeIndirect          diag.Code = "indirect-dependency"
	codeOwnOtherMajor     diag.Code = "own-other-major"
	codeCyclicInheritance diag.Code = "cyclic-inheritance"
	codeDeepInheritance   diag.Code = "inheritance-too-deep"
	codeNotCanonical      diag.Code = "constructor-not-canonical"
	codeArguments         diag.Code = "no-matching-call"
	codeFailedCast        diag.Code = "failed-cast"
	codeTypeMismatch      diag.Code = "type-mismatch"
	codeVersionMismatch   diag.Code = "version-mismatch"
	codeInterfaceFormat   diag.Code = "interface-format"
	codeInterfaceBroken   diag.Code = "interface-broken"
	codeInterfaceStale    diag.Code = "interface-stale"
	codeInterfaceDiffers  diag.Code = "stored-interface-differs"
	codeNoExpression      diag.Code = "no-expression"
	codeDivision          diag.Code = "division-by-zero"
	codeLongString        diag.Code = "string-too-long"
	codeLargeDerivation   diag.Code = "derivation-too-large"
	codeTooDeep           diag.Code = "too-deep"
)
