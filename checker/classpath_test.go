package checker_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/jar"
)

func jarOf(t *testing.T, id checker.ID, deps []checker.ID, classes ...made) checker.Jar {
	var files []jar.File
	for _, c := range classes {
		files = append(files, jar.File{Name: c.name + ".class", Data: c.encode(t)})
	}
	data, err := jar.Encode(files)
	if err != nil {
		t.Fatal(err)
	}
	archive, err := jar.Open("made.jar", data)
	if err != nil {
		t.Fatal(err)
	}
	return checker.Jar{Release: checker.Release{ID: id, Dependencies: deps}, Archive: archive}
}

// checkOver checks a file that depends on all the jars, and returns the codes of its diagnostics and its interface.
func checkOver(t *testing.T, jars []checker.Jar, published bool, source string) (codes, exported string) {
	b, app := installedJDK(t).New(), checker.Release{ID: checker.ID{Package: "app", Major: 1}, Quiet: published}
	b.AddJars(jars)
	for _, j := range jars {
		app.Dependencies = append(app.Dependencies, j.ID)
	}
	result := b.Check(app, []*diag.Source{diag.NewSource("A.java", source)})
	if result.Interface != "" { // a second check reads the interface that the first has left
		result.Diagnostics = b.Check(app, []*diag.Source{diag.NewSource("A.java", source)}).Diagnostics
	}
	for _, d := range result.Diagnostics {
		codes += fmt.Sprint(d.Code, " ")
	}
	return strings.TrimSpace(codes), result.Interface
}

func TestJarsResolveAsOnAClassPath(t *testing.T) {
	a, b1, b2, copied := checker.ID{Package: "org.a:a", Major: 1}, checker.ID{Package: "b", Major: 1}, checker.ID{Package: "b", Major: 2}, checker.ID{Package: "c", Major: 1}
	core := jarOf(t, a, nil, made{name: "a/Top", super: object}, made{name: "a/Low", super: "b/Mid", methods: [][3]string{
		{"mid", "()Lb/Mid;"}, {"odd", "(Ljava/util/List;)I", "(Ljava/util/List<I>;)I"},
	}})
	above := jarOf(t, b1, []checker.ID{a}, made{name: "b/Mid", super: "a/Top"})
	otherMajor := jarOf(t, b2, nil, made{name: "b/Mid", super: object})
	forTests := above
	forTests.ForTests = true
	namesake := jarOf(t, copied, nil, made{name: "a/Top", super: object})
	behind := namesake
	behind.Behind = []checker.ID{a}
	for name, c := range map[string]struct {
		jars       []checker.Jar
		body, want string
	}{
		"cycle":          {[]checker.Jar{core, above}, "public [1]a.Top f([1]a.Low x) { x.odd(null); return x.mid(); }", ""},
		"cycle's major":  {[]checker.Jar{core, otherMajor, above}, "[1]b.Mid f(Low x) { return x.mid(); }", ""},
		"other major":    {[]checker.Jar{core, otherMajor, above}, "[2]b.Mid f(Low x) { return x.mid(); }", "version-mismatch"},
		"only for tests": {[]checker.Jar{core, forTests}, "Low x;", "class-not-exported"},
		"namesakes":      {[]checker.Jar{core, namesake}, "a.Top x;", "ambiguous-class"},
		"one is behind":  {[]checker.Jar{core, behind}, "a.Top x;", ""},
	} {
		if got, _ := checkOver(t, c.jars, false, "public class A { "+c.body+" }"); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestOwnPackageBeatsImportOnDemand(t *testing.T) {
	jars := []checker.Jar{jarOf(t, checker.ID{Package: "dice", Major: 1}, nil, made{name: "dice/Random", super: object})}
	for _, c := range []struct {
		published            bool
		imports, codes, want string
	}{
		{false, "import java.util.*;", "shadowed-import", "r :: [1]dice.Random;"},
		{true, "import java.util.*;", "", "r :: java.util.Random;"},
		{false, "import java.util.*; import dice.Random;", "", "r :: [1]dice.Random;"},
		{false, "import java.util.Random;", "", "r :: java.util.Random;"},
	} {
		codes, exported := checkOver(t, jars, c.published, "package dice; "+c.imports+" public class A { public Random r; }")
		if codes != c.codes || !strings.Contains(exported, c.want) {
			t.Errorf("%+v: got %q and\n%s", c, codes, exported)
		}
	}
}
