package relocate

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/internal/java/jar"
)

func TestLink(t *testing.T) {
	before, after := compile(t, "before"), compile(t, "after")
	user := compile(t, "user", before...)
	jdk := installedJDK(t)
	expect := func(r *Release, want ...string) {
		t.Helper()
		list, err := Link(r, jdk)
		check(t, err)
		var got []string
		for _, d := range list {
			got = append(got, d.Message)
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Error(diff)
		}
	}
	expect(release("user", 1, user, release("lib", 1, before)))
	expect(release("user", 1, user, release("lib", 1, after)),
		"user 1 needs the method `void lib.Lib.referenced()`, but lib 1 lacks it",
		"user 1 needs the method `void lib.Lib.inherited()`, but lib 1 lacks it",
		"user 1 needs the constructor `lib.Lib(int)`, but lib 1 lacks it",
		"user 1 needs the method `int lib.Lib.retyped(java.lang.String[], long)`, but lib 1 lacks it",
		"user 1 needs the field `int lib.Lib.count`, but lib 1 makes it static",
		"user 1 needs the method `void lib.Lib.shared()`, but lib 1 does not make it static",
		"user 1 needs the method `void lib.Lib.hidden()`, but lib 1 does not make it public",
		"user 1 needs the class `lib.Lib$Terminal`, but lib 1 makes it an interface",
		"user 1 needs the class `lib.Lib$Gone`, but lib 1 lacks it",
	)

	value := slices.DeleteFunc(slices.Clone(before), func(f jar.File) bool { return f.Name != "lib/Lib$Value.class" })
	expect(release("user", 1, user, release("value", 2, value), release("lib", 1, before)),
		"user 1 needs the method `void lib.Lib.take(lib.Lib$Value)`, but lib 1 takes its `lib.Lib$Value` from lib 1, not from value 2")

	missing, err := Unsupplied(release("user", 1, user, release("lib", 1, after)), jdk)
	check(t, err)
	if diff := cmp.Diff([]string{"lib.Lib$Gone"}, missing); diff != "" {
		t.Error(diff)
	}
}
