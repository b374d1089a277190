package decl

import "github.com/batak-lang/batak/diag"

// CodeBadAnnotation is the code for a fault in an annotation, its values included.
const CodeBadAnnotation diag.Code = "bad-annotation"

// Names.
const (
	codeNeedsJVM           diag.Code = "needs-jvm"
	codeUnknownClass       diag.Code = "unknown-class"
	codeAmbiguousClass     diag.Code = "ambiguous-class"
	codeInaccessibleClass  diag.Code = "inaccessible-class"
	codeClassNotExported   diag.Code = "class-not-exported"
	codeIndirectDependency diag.Code = "indirect-dependency"
	codeOwnOtherMajor      diag.Code = "own-other-major"
	codeBadImport          diag.Code = "bad-import"
	codeImportConflict     diag.Code = "import-conflict"
)

// Types.
const (
	codeBadType            diag.Code = "bad-type"
	codeTypeArguments      diag.Code = "bad-type-arguments"
	codeOutsideBound       diag.Code = "outside-bound"
	codeStaticTypeVariable diag.Code = "static-type-variable"
)

// Declarations.
const (
	codeDuplicateDeclaration diag.Code = "duplicate-declaration"
	codeBadModifier          diag.Code = "bad-modifier"
	codeMethodBody           diag.Code = "method-body"
	codeNativeMethod         diag.Code = "native-method"
	codeBadMember            diag.Code = "bad-member"
	codeBadRecord            diag.Code = "bad-record"
)

// Inheritance.
const (
	codeCyclicInheritance  diag.Code = "cyclic-inheritance"
	codeInheritanceTooDeep diag.Code = "inheritance-too-deep"
	codeBadSupertype       diag.Code = "bad-supertype"
	codeExtendsWithoutNew  diag.Code = "extends-without-new"
	codeSealed             diag.Code = "sealed-hierarchy"
	codeBadOverride        diag.Code = "bad-override"
	codeOverridesNothing   diag.Code = "overrides-nothing"
	codeErasureClash       diag.Code = "erasure-clash"
	codeMissingMethod      diag.Code = "unimplemented-method"
	codeInheritedConflict  diag.Code = "inherited-conflict"
)
