package resolver

import "github.com/batak-lang/batak/diag"

const (
	codeMissingPackage diag.Code = "missing-package"
	codeMissingVersion diag.Code = "missing-version"
	codeChecksum       diag.Code = "checksum-mismatch"
	codeYanked         diag.Code = "yanked-release"
	codeCycle          diag.Code = "dependency-cycle"
	codePathConflict   diag.Code = "path-conflict"
	codeTooMany        diag.Code = "too-many-releases"
	codeBelow          diag.Code = "override-below-requirement"
	codeUnused         diag.Code = "unused-override"
	codePin            diag.Code = "cannot-move"
	codeSingleMajor    diag.Code = "single-major"
)
