package build

// A Target is where a program is to run, and so which Java library it is checked against.
type Target string

// The targets.
const (
	VM  Target = "vm"  // the embedded runtime
	JVM Target = "jvm" // an installed JDK
)
