package relocate

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/internal/java/types"
)

// holding makes a release from "name=content" files, with spaces between them.
func holding(name string, major int, files string, deps ...*Release) *Release {
	return release(name, major, filesOf(strings.Fields(files)...), deps...)
}

func staying(r *Release) *Release {
	r.Stays = true
	return r
}

func sealing(folder string) *Release {
	return release("lib", 1, filesOf("p/A.class", "q/Q.class", "META-INF/MANIFEST.MF=Manifest-Version: 1.0\n\nName: "+folder+"\nSealed: true\n"))
}

func source(name string, root bool, class string) Source {
	return Source{types.ReleaseID{Package: name, Major: 1}, root, []string{namespaceOf(class)}, func() []string { return []string{class} }}
}

func TestPlan(t *testing.T) {
	one, two := holding("lib", 1, "p/A.class=1 p/own/B.class"), holding("lib", 2, "p/A.class=2")
	cycle := holding("cycle", 1, "p/C.class")
	cycle.Deps = []*Release{holding("lib", 1, "p/A.class=1", cycle)}
	for name, c := range map[string]struct {
		sources []Source
		jars    []*Release
		want    string // the packages that have a prefix
	}{
		"a shared namespace":                 {nil, []*Release{one, holding("b", 1, "p/B.class")}, ""},
		"descriptors":                        {nil, []*Release{holding("a", 1, "p/A.class p/package-info.class=a module-info.class=a"), holding("b", 1, "p/B.class p/package-info.class module-info.class")}, ""},
		"copies":                             {nil, []*Release{one, holding("b", 1, "p/A.class=1")}, ""},
		"copies in two majors":               {nil, []*Release{holding("lib", 2, "p/A.class=1"), one}, "lib:v1_lib.p"},
		"copies over two majors":             {nil, []*Release{holding("a", 1, "q/Q.class", two), holding("b", 1, "q/Q.class", one), two, one}, "b:v1_b.q lib:v1_lib.p"},
		"the later moves":                    {nil, []*Release{one, two}, "lib:v2_lib.p"},
		"a split jar follows":                {nil, []*Release{holding("addon", 1, "p/X.class", one), two, one}, "addon:v1_lib.p lib:v1_lib.p"},
		"a stranger does not":                {nil, []*Release{two, one, holding("b", 1, "p/X.class")}, "lib:v1_lib.p"},
		"a cycle":                            {nil, []*Release{two, cycle, cycle.Deps[0]}, "cycle:v1_lib.p lib:v1_lib.p"},
		"a jar that only loses":              {nil, []*Release{one, staying(holding("b", 1, "p/A.class=b"))}, ""},
		"prefixes differ":                    {nil, []*Release{two, holding("a-b", 1, "p/A.class=-"), holding("a.b", 1, "p/A.class=.")}, "a-b:v1_a_b.p a.b:v1_a_b_.p"},
		"the root beside a jar":              {[]Source{source("app", true, "p/Main.class")}, []*Release{one}, ""},
		"the root over a jar":                {[]Source{source("app", true, "p/A.class")}, []*Release{one}, "lib:v1_lib.p"},
		"the root in a signed jar's package": {[]Source{source("app", true, "p/Main.class")}, []*Release{holding("lib", 1, "p/A.class META-INF/A.SF")}, "lib:v1_lib.p"},
		"a source in a sealed package":       {[]Source{source("src", false, "p/B.class")}, []*Release{sealing("p/")}, "src:v1_src.p"},
		"a source beside a sealed package":   {[]Source{source("src", false, "p/B.class")}, []*Release{sealing("q/")}, ""},
		"a source under a jar":               {[]Source{source("src", false, "p/A.class")}, []*Release{one}, "src:v1_src.p"},
		"two sources":                        {[]Source{source("app", true, "p/Main.class"), source("src", false, "p/B.class")}, nil, "src:v1_src.p"},
	} {
		plan := NewPlan(c.sources, c.jars)
		var got []string
		note := func(id types.ReleaseID, namespaces []string) {
			for _, namespace := range namespaces {
				if moved := plan.Namespace(id, namespace); moved != namespace {
					got = append(got, id.Package+":"+moved)
				}
			}
		}
		for _, s := range c.sources {
			note(s.ID, s.Namespaces)
		}
		for _, r := range c.jars {
			note(r.ID, Namespaces(r.Jar))
		}
		if got := strings.Join(got, " "); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestFilesOfAMovedJar(t *testing.T) {
	const common = "p/A.class=junk p/data/x.txt text.properties reference.conf LICENSE META-INF/about.txt"
	manifest := "META-INF/MANIFEST.MF=Multi-Release: true\r\n\r\nName: p\r\n /\r\nImplementation-Version: 1\r\n"
	old := release("lib", 1, filesOf(append(strings.Fields(common), manifest, "text_de.properties", "own.txt", "META-INF/A.SF",
		"module-info.class", "META-INF/versions/21/p/A.class", "META-INF/versions/21/p/New.class")...))
	entries, err := NewPlan(nil, []*Release{holding("lib", 2, common), old}).Rewrite(old, nil)
	check(t, err)
	got, want := map[string]string{}, map[string]string{}
	for _, f := range unpack(t, entries...) {
		got[f.Name] = string(f.Data)
	}
	for _, f := range filesOf("META-INF/MANIFEST.MF=Multi-Release: true\r\n\r\nName: v1_lib/p/\r\nImplementation-Version: 1\r\n\r\n",
		"v1_lib/p/A.class=junk", "v1_lib/p/data/x.txt", "v1_lib/text.properties", "v1_lib/text_de.properties", "own.txt",
		"reference.conf", "LICENSE", "META-INF/about.txt", "v1_lib/META-INF/about.txt",
		"META-INF/versions/21/v1_lib/p/A.class", "META-INF/versions/21/v1_lib/p/New.class") {
		want[f.Name] = string(f.Data)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

// BenchmarkPlan plans 100 jars of 500 classes, of which two clash.
func BenchmarkPlan(b *testing.B) {
	var jars []*Release
	for i := range 100 {
		var files []string
		for j := range 500 {
			files = append(files, fmt.Sprintf("org/lib%d/part%d/Class%d.class=%d", i%99, j/25, j, i))
		}
		jars = append(jars, release(fmt.Sprint("lib", i), 1, filesOf(files...)))
	}
	for b.Loop() {
		NewPlan(nil, jars)
	}
}
