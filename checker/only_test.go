package checker_test

import (
	"strings"
	"testing"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
)

func TestSubstitute(t *testing.T) {
	base1, base2, other2 := checker.ID{Package: "Base", Major: 1}, checker.ID{Package: "Base", Major: 2}, checker.ID{Package: "Other", Major: 2}
	for name, c := range map[string]struct{ source, want string }{
		"a written major":         {"public class U { public [1]Base.Person p; }", "p :: [2]Base.Person;"},
		"a simple name":           {"public class U { public [1]Person p; }", "p :: [2]Base.Person;"},
		"an import on demand":     {"import [1]Base.*; public class U { public Person p; }", "p :: [2]Base.Person;"},
		"another package's major": {"public class U { public [2]Person p; }", "p :: [2]Other.Person;"},
		"the wrapped form":        {"package User imports Base { version 1 { public class U { public [1]Person p; } } }", "p :: [2]Base.Person;"},
	} {
		t.Run(name, func(t *testing.T) {
			b := checker.New()
			b.Substitute(base1, 2)
			check := func(id checker.ID, text string, dependencies ...checker.ID) string {
				result := b.Check(checker.Release{ID: id, Dependencies: dependencies}, []*diag.Source{diag.NewSource("U.batak", text)})
				if err := result.Diagnostics.Err(); err != nil {
					t.Fatal(err)
				}
				return result.Interface
			}
			check(base2, "public class Person { }")
			check(other2, "public class Person { }")
			if got := check(checker.ID{Package: "User", Major: 1}, c.source, base1, other2); !strings.Contains(got, c.want) {
				t.Errorf("the interface lacks %q:\n%s", c.want, got)
			}
		})
	}
}
