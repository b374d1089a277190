package javalevel

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

// A Feature is a part of the language that came after Java 8.
type Feature uint8

// The features, oldest first.
const (
	modules Feature = iota
	privateInterfaceMethods
	anonymousDiamond
	tryOnVariable
	privateSafeVarargs
	localVar
	lambdaVar
	switchExpressions
	switchArrows
	multipleLabels
	textBlocks
	spaceEscape
	records
	patterns
	localStatics
	innerStatics
	GenericInstanceOf // the one that takes types to see
	sealedClasses
)

// A description says when a feature left preview, and what older code writes.
type description struct {
	since   int
	what    string
	instead string
	sugar   bool // an older JVM can run what it compiles to
}

func (f Feature) describe() description {
	return [...]description{
		modules:                 {9, "module declarations", "remove the file", true},
		privateInterfaceMethods: {9, "private methods of interfaces", "move the method to a class", false},
		anonymousDiamond:        {9, "<> with an anonymous class", "write the type arguments", true},
		tryOnVariable:           {9, "try on an existing variable", "declare a new variable in the brackets", true},
		privateSafeVarargs:      {9, "@SafeVarargs on a private method", "make the method final", true},
		localVar:                {10, "`var`", "write the type", true},
		lambdaVar:               {11, "`var` for a lambda's parameter", "write the type, or leave it out", true},
		switchExpressions:       {14, "switch expressions", "assign a variable in a switch statement", true},
		switchArrows:            {14, "`->` in a switch", "write `:`, and end the case with break", true},
		multipleLabels:          {14, "several labels in one case", "write `case` before each", true},
		textBlocks:              {15, "text blocks", "join ordinary strings with +", true},
		spaceEscape:             {15, `the escape \s`, "write a space", true},
		records:                 {16, "records", "write a class", false},
		patterns:                {16, "patterns in instanceof", "test, and then cast", true},
		localStatics:            {16, "local enums and interfaces", "declare it as a member of a class", true},
		innerStatics:            {16, "static members of inner classes", "move it to a static or top-level class", true},
		GenericInstanceOf:       {16, "instanceof with type arguments", "test for the type with ? for each type argument", true},
		sealedClasses:           {17, "sealed classes", "leave out sealed, non-sealed and permits", false},
	}[f]
}

// AllowsYieldCall reports whether a release may call a method named yield by that name alone, as it could before
// switch expressions took the word (JLS 3.9).
func (l *Level) AllowsYieldCall(release types.ReleaseID) bool {
	return l != nil && (l.Version < switchExpressions.describe().since || l.Published(release))
}

// Use reports a use of a feature by the code of a release, if the level lacks it.
func (l *Level) Use(f Feature, release types.ReleaseID, src *diag.Source, at diag.Span, report *diag.List) {
	about := f.describe()
	if l == nil || about.since <= l.Version {
		return
	}
	published := l.Published(release)
	if published && about.sugar {
		return
	}
	d := report.Add(diag.Errorf(codeNewerFeature, src, at, "%s came in Java %d, but this build is for Java %d", about.what, about.since, l.Version))
	if published {
		d.Helpf("build with --release %d, or depend on a release of %s that is written for Java %d", about.since, release.Package, l.Version)
	} else {
		d.Helpf("%s, or build with --release %d", about.instead, about.since)
	}
}
