package write

// The major versions of class files at which javac starts to write something else.
const (
	java9  = 53 // strings are joined by invokedynamic
	java11 = 55 // nests
	java15 = 59 // the class of a lambda joins the nest of the class that makes it

	// Java17 is the major version of the class files of Java 17, which has sealed classes and no strictfp.
	Java17 = 61
)

// before reports whether the class files are older than a version.
func (w *Writer) before(version int) bool { return w.config.Version < version }
