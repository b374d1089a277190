package checker

import "github.com/batak-lang/batak/diag"

const (
	codeMixedForms        diag.Code = "mixed-forms"
	codeManifestDisagrees diag.Code = "manifest-disagrees"
	codeDuplicateRelease  diag.Code = "duplicate-release"
	codeUndeclaredRelease diag.Code = "undeclared-release"
	codeImportCycle       diag.Code = "import-cycle"
	codeModuleIgnored     diag.Code = "module-ignored"
	codeUnusableJar       diag.Code = "unusable-jar"
	codeDamagedJDK        diag.Code = "damaged-jdk"
	codeNoSuchJava        diag.Code = "no-such-java"
	codeNoMain            diag.Code = "no-main"
	codeAmbiguousMain     diag.Code = "ambiguous-main"
)
