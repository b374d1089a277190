// Package javalevel holds code to one version of Java, as javac's --release does.
//
// The parser and the checker always read Java 17, so that a newer feature is understood, and is reported once and by
// name instead of as a syntax error. feature.go lists the features, and pass.go finds them in a syntax tree.
//
// The library is held back by what the checker is given: the classes of that version, without their preview APIs.
// Only once a name has failed to resolve does api.go look for it in later versions, for the sake of the message.
package javalevel

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/classlib"
	"github.com/batak-lang/batak/internal/java/types"
)

const (
	codeNewerFeature diag.Code = "newer-feature"
	codeNewerAPI     diag.Code = "newer-api"
	codePreviewAPI   diag.Code = "preview-api"
)

// A Level is the version of Java that a build is for. A nil Level allows everything. It is safe for concurrent use.
type Level struct {
	Version int
	History *classlib.History
	// Published reports whether a release's sources are beyond the user's reach. Those are refused only the features
	// that the class files of the version cannot hold.
	Published func(types.ReleaseID) bool
}
