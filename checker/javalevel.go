package checker

import (
	"cmp"

	"github.com/batak-lang/batak/checker/internal/body"
	"github.com/batak-lang/batak/checker/internal/javalevel"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/classlib"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// oldestJava is the first version that code can be held to.
const oldestJava = 8

// A javaVersion is what a JDK's builds are held to. The zero value holds them to nothing.
type javaVersion struct {
	version   int
	installed *classlib.JDK
	history   *classlib.History
}

// ForRelease returns the same JDK, held to a version of Java from 8 up to its own, as by javac's --release. Its builds
// see the library of that version, without preview APIs, and report newer features of the language. A [Release] that
// is Quiet may still use those that an older JVM can run. The error is a *diag.Diagnostic.
func (j *JDK) ForRelease(version int) (*JDK, error) {
	installed := cmp.Or(j.java.installed, j.classes)
	history := installed.History()
	if version < oldestJava || version > history.Newest {
		return nil, diag.Errorf(codeNoSuchJava, nil, diag.Span{}, "cannot build for Java %d with a JDK of Java %d", version, history.Newest).
			Helpf("choose a version from %d to %d, or set JAVA_HOME to a later JDK", oldestJava, history.Newest)
	}
	classes, err := history.At(version)
	if err != nil {
		return nil, diag.Errorf(codeNoSuchJava, nil, diag.Span{}, "cannot build for Java %d with this JDK: %v", version, err).
			Helpf("set JAVA_HOME to a full JDK that describes Java %d, or build for this one's own Java, %d", version, history.Newest)
	}
	return &JDK{classes, j.version, javaVersion{version, installed, history}, j.backEnd}, nil
}

// holdTo gives a new build its level, and completes the configuration of its bodies.
func (v javaVersion) holdTo(b *Build, config body.Config) body.Config {
	if v.version == 0 {
		return config
	}
	l := &javalevel.Level{Version: v.version, History: v.history, Published: func(id types.ReleaseID) bool { return b.lookup(id).Quiet }}
	b.level, config.Level, config.MissingOverloads = l, l, l.LacksOverloads
	config.MissingMember = func(c *types.Class, name string) bool { return l.LacksMember(c.ID.Namespace, c.ID.Name, name) }
	return config
}

// checkModule stands apart from the other features, which are found class by class.
func (b *Build) checkModule(file *syntax.File, r Release, report *diag.List) {
	if file.Module != nil && !r.Quiet {
		b.level.Check(file.Module, types.ReleaseID(r.ID), file.Source, report)
	}
}
