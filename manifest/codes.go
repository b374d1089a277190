package manifest

import "github.com/batak-lang/batak/diag"

const (
	codeNoManifest   diag.Code = "no-manifest"
	codeSyntax       diag.Code = "toml-syntax"
	codeUnknownKey   diag.Code = "unknown-key"
	codeMissingKey   diag.Code = "missing-key"
	codeValue        diag.Code = "invalid-value"
	codeName         diag.Code = "invalid-package-name"
	codeArtifact     diag.Code = "invalid-artifact-name"
	codeVersion      diag.Code = "invalid-version"
	codeRequirement  diag.Code = "invalid-requirement"
	codeDuplicate    diag.Code = "duplicate-dependency"
	codeNewerFormat  diag.Code = "newer-format"
	codeConflict     diag.Code = "merge-conflict"
	codeMissingLocal diag.Code = "missing-path-dependency"
)
