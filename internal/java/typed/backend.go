package typed

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

// A BackEnd takes code while it is being checked, so that no tree is built twice or outlives its file.
//
// It is called once a release is declared, with a program of that release and those below it, and returns what takes
// the release's files, or nil if it wants none. Only the check's result says whether the release is good: a file that
// has no errors may still use a declaration that has some, so all that was made of such a release must be thrown away.
// The release's Classes and Packages may list only those of the files that are being checked.
type BackEnd func(program *Program, release types.ReleaseID) TakeFile

// TakeFile is given each file that has checked without errors, from several goroutines. It returns what stops the
// back end from compiling it.
type TakeFile func(File) diag.List

// A File is the checked code of one source file, or a part of it.
type File struct {
	Source   *diag.Source
	Classes  []Class // the top-level ones
	Packages []Package
}
