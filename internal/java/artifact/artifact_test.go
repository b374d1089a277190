package artifact

import (
	"cmp"
	"io/fs"
	"strings"
	"testing"
)

func TestOrder(t *testing.T) {
	// From low to high; the versions of one line are equal.
	ladder := []string{
		"debian", "0.9", "1-alpha-1 1a1 1.0.ALPHA1", "1-alpha-2", "1-beta-1 1-b1", "1-M2 1.0.0.milestone2", "1-rc 1.rc",
		"1-rc1 1.0.CR1", "1-SNAPSHOT", "1 1.0 1.0.0 1-ga 1.Final 1.0.RELEASE 01", "1-sp", "1-sp2", "1-a", "1-android",
		"1-jre 1.0.jre", "1-1-SNAPSHOT", "1-1", "1-2", "1.0.1 1..1", "1.2", "1.10", "2", "99999999999999999999",
	}
	for i, lows := range ladder {
		for j, highs := range ladder {
			for a := range strings.FieldsSeq(lows) {
				for b := range strings.FieldsSeq(highs) {
					if got, want := Version(a).Compare(Version(b)), cmp.Compare(i, j); got != want {
						t.Errorf("%s against %s = %d, want %d", a, b, got, want)
					}
				}
			}
		}
	}
}

func TestVersionTraits(t *testing.T) {
	type traits struct {
		major         int
		pre, snapshot bool
		base          Version
	}
	for v, want := range map[Version]traits{
		"33.4.0-jre":            {33, false, false, "33.4.0-jre"},
		"debian":                {0, false, false, "debian"},
		"20240303":              {20240303, false, false, "20240303"},
		"1.1.4a":                {1, false, false, "1.1.4a"},
		"6.0.0.CR1":             {6, true, false, "6.0.0.CR1"},
		"5.0-M1":                {5, true, false, "5.0-M1"},
		"24-ea+5":               {24, true, false, "24-ea+5"},
		"13.1.0.jre11-preview":  {13, true, false, "13.1.0.jre11-preview"},
		"2-SNAPSHOT":            {2, true, true, "2-SNAPSHOT"},
		"2.1-20240131.120000-7": {2, true, true, "2.1-SNAPSHOT"},
		"2.1-20240131.12000x-7": {2, false, false, "2.1-20240131.12000x-7"},
	} {
		if got := (traits{v.Major(), v.IsPrerelease(), v.IsSnapshot(), v.Base()}); got != want {
			t.Errorf("%s: got %v, want %v", v, got, want)
		}
	}
}

func TestRanges(t *testing.T) {
	for text, want := range map[string]string{
		"[1.0,2.0)": "1 1.5 2-rc1", "(1.0,2.0]": "1.5 2-rc1 2", "[1.5]": "1.5", "(,1.0], [2 ,)": "0.9 1 2 3",
		"[,)": "0.9 1 1.5 2-rc1 2 3", "[4,)": "",
	} {
		r, err := ParseRange(text)
		if err != nil {
			t.Fatal(err)
		}
		all := []Version{"0.9", "1", "1.5", "2-rc1", "2", "3"}
		var in []string
		for _, v := range all {
			if r.Contains(v) {
				in = append(in, string(v))
			}
		}
		highest, ok := r.Highest(all)
		if got := strings.Join(in, " "); got != want || ok != (want != "") || !strings.HasSuffix(want, string(highest)) {
			t.Errorf("%s holds %q up to %q, want %q", text, got, highest, want)
		}
	}
	for _, text := range []string{"", "1.0", "[1.0", "(1.0)", "[]", "[2,1]", "[1,2,3]", "[1,2)3", ")"} {
		if _, err := ParseRange(text); err == nil {
			t.Errorf("%q was taken for a range", text)
		}
	}
}

func TestPaths(t *testing.T) {
	for text, want := range map[string]string{
		"org.demo:text:1.0":                 "org/demo/text/1.0/text-1.0.jar",
		"org.demo:text:pom:1.0+2":           "org/demo/text/1.0+2/text-1.0+2.pom",
		"org.demo:text:jar:linux-x86_64:1":  "org/demo/text/1/text-1-linux-x86_64.jar",
		"org.demo:text:1-20240131.120000-7": "org/demo/text/1-SNAPSHOT/text-1-20240131.120000-7.jar",
		"org:text.:1":                       "org/text./1/text.-1.jar",
	} {
		if c, err := ParseCoordinates(text); err != nil || c.Path() != want || c.String() != text {
			t.Errorf("%s is %s at %s, %v; want %s", text, c, c.Path(), err, want)
		}
	}
	for _, text := range []string{
		"a:b", ":b:1", "a::1", "a:b:", "..:b:1", ".a:b:1", "a.:b:1", "a:..:1", "a:b:..", "a:b:../1", `a:b:..\1`, "a:b:1%2f",
		"a:b:jar:/x:1", "a:b:[1,2)", "a:b:1 ", "a:b:" + strings.Repeat("1", 256),
	} {
		if _, err := ParseCoordinates(text); err == nil {
			t.Errorf("%q was taken for coordinates", text)
		}
	}
}

func TestExclusions(t *testing.T) {
	for text, want := range map[string]bool{"a:b": true, "a:*": true, "*:b": true, "*:*": true, "a:c": false, "c:*": false} {
		exclusion, err := ParseExclusion(text)
		if got := (Dependency{Exclusions: []Name{exclusion}}).Excludes(Name{"a", "b"}); err != nil || got != want {
			t.Errorf("%s excludes a:b = %v, %v; want %v", text, got, err, want)
		}
	}
	if _, err := ParseName("a:*"); err == nil {
		t.Error("a:* was taken for a name")
	}
}

func FuzzCoordinates(f *testing.F) {
	f.Add("org.demo:text:jar:linux:1-20240131.120000-7")
	f.Add("a:..:1")
	f.Add("a:b::1")
	f.Fuzz(func(t *testing.T, text string) {
		c, err := ParseCoordinates(text)
		if err != nil {
			return
		}
		if !fs.ValidPath(c.Path()) || strings.ContainsAny(c.Path(), `\:%?#`) {
			t.Errorf("%q has the path %q", text, c.Path())
		}
		if again, err := ParseCoordinates(c.String()); err != nil || again != c {
			t.Errorf("%s is read back as %s, %v", c, again, err)
		}
	})
}

func FuzzVersions(f *testing.F) {
	f.Add("1.0-rc1", "1-20240131.120000-7")
	f.Add("[1,2),[3]", "1.5")
	f.Fuzz(func(t *testing.T, first, second string) {
		a, b := Version(first), Version(second)
		if a.Compare(b) != -b.Compare(a) {
			t.Errorf("%q and %q do not agree on their order", a, b)
		}
		if a.Base().Base() != a.Base() || a.IsSnapshot() && !a.IsPrerelease() || a.Major() < 0 {
			t.Errorf("%q has the base %q and the major %d", a, a.Base(), a.Major())
		}
		if r, err := ParseRange(first); err == nil && b != "" {
			if _, ok := r.Highest([]Version{b}); ok != r.Contains(b) {
				t.Errorf("%s is unsure of %q", r, b)
			}
		}
	})
}
