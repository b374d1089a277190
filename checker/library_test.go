package checker

import "testing"

// At run time the library is trusted, and its bodies are built without a report.
func TestJavaLibraryHasNoDiagnostics(t *testing.T) {
	b := New()
	classes, report := b.jdk.Check()
	if len(classes) == 0 {
		t.Fatal("the library is empty")
	}
	for _, c := range classes {
		if c.Outer == nil {
			b.bodies.Check(c, nil, &report)
		}
	}
	for _, d := range report {
		t.Error(d)
	}
}
