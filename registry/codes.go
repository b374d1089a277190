package registry

import "github.com/batak-lang/batak/diag"

const (
	codeNotRegistry diag.Code = "not-a-registry"
	codeNewerFormat diag.Code = "newer-format"
	codeDamaged     diag.Code = "damaged-registry"
	codeChecksum    diag.Code = "checksum-mismatch"
	codeMissing     diag.Code = "missing-version"
	codeExists      diag.Code = "already-published"
	codeNameTaken   diag.Code = "name-taken"
	codeFile        diag.Code = "invalid-release-file"
	codeTooLarge    diag.Code = "release-too-large"
	codeLocal       diag.Code = "unpublishable-dependency"
	codePrivate     diag.Code = "private-package"
	codeLocation    diag.Code = "invalid-registry-location"
	codeUnreachable diag.Code = "registry-unreachable"
	codeDenied      diag.Code = "registry-denied"
	codeServer      diag.Code = "registry-error"
	codeNoCatalogue diag.Code = "no-catalogue"
	codeOffline     diag.Code = "offline"
)

// problem returns an error that is in no file.
func problem(code diag.Code, format string, args ...any) *diag.Diagnostic {
	return diag.Errorf(code, nil, diag.Span{}, format, args...)
}
