package checker

import (
	"fmt"
	"strings"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

const codeNotATest diag.Code = "not-a-test"

// A Test is a method `static void test…()`.
type Test struct {
	Name    string   // "StackTest.testPush"
	Program *Program // starts at the method
}

// Tests returns the tests that the chosen files of the release root declare, in source order, and a warning for each
// method there that only lacks `static` to be one. What JUnit runs is neither.
// The build must be ready as for [Build.Program].
func (b *Build) Tests(root ID, chosen func(*diag.Source) bool) (tests []Test, warnings diag.List, err error) {
	id := types.ReleaseID(root)
	n := b.lookup(id)
	if n.code == nil {
		return nil, nil, fmt.Errorf("%s has not been checked, or has errors", id)
	}
	whole, err := b.start(nil, nil)
	if err != nil {
		return nil, nil, err
	}
	d := b.declaredIn(n.code, func(src *diag.Source, _ *fileRecord) bool { return chosen(src) })
	for _, c := range d.Classes() {
		if !chosen(c.Source) {
			continue
		}
		for _, m := range c.Symbol.Members().Methods {
			switch {
			case !strings.HasPrefix(m.Name, "test") || len(m.Params) > 0 || m.Result != types.Void:
			case isForJUnit(c, c.Method(m)):
			case m.Flags.Has(types.Static):
				tests = append(tests, Test{mainName(c) + "." + m.Name, &Program{whole.code, m}})
			default:
				warnings.Add(diag.Warningf(codeNotATest, c.Source, c.Method(m).Decl.Name.Span(), "%s is not run, because it is not static", m.Name)).
					Helpf("declare it as `static void %s()`", m.Name)
			}
		}
	}
	return tests, warnings, nil
}

// isForJUnit reports whether a method has an annotation of JUnit's, or is a test by the convention of JUnit 3.
func isForJUnit(c *decl.Class, m *decl.Method) bool {
	if m == nil || m.Decl == nil {
		return false
	}
	for _, a := range m.Decl.Modifiers.Annotations {
		if t := m.Scope.AnnotationType(a); t != nil && strings.HasPrefix(t.Class.ID.Namespace+".", "org.junit.") {
			return true
		}
	}
	if m.Symbol.Flags.Has(types.Static) {
		return false
	}
	for super := c.Symbol.Header().Super; super != nil; super = super.Class.Header().Super {
		if super.Class.ID.Namespace == "junit.framework" {
			return true
		}
	}
	return false
}
