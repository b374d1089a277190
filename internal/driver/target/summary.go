package target

import (
	"github.com/batak-lang/batak/internal/backend/jvm/linkage"
	"github.com/batak-lang/batak/internal/java/jar"
)

// RunsOn returns the JDK as a linker sees it.
func (j *JVM) RunsOn() linkage.JDK { return j.newLinking().runsOn }

// Summary returns what a jar declares and uses, from the cache if it is there. It is safe for concurrent use.
func (j *JVM) Summary(archive *jar.Archive) (*linkage.Summary, error) {
	return j.newLinking().summary(archive)
}
