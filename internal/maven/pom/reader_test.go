package pom

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/internal/java/artifact"
)

func TestDependencies(t *testing.T) {
	for _, c := range []struct {
		name  string
		shelf shelf
		want  string
	}{
		{"a child's property reaches its grandparent", shelf{
			"a:1": parent("p:1") + properties("v=3") + needs("x"),
			"p:1": parent("q:1") + properties("v=2"),
			"q:1": properties("v=1") + manages("x:${v}") + needs("y:${v}"),
		}, "x:3, y:3"},
		{"a child's entry replaces its parent's whole", shelf{
			"a:1": parent("p:1") + needs("x:2"), "p:1": needs("y:1", "x:1 scope=test"),
		}, "x:2, y:1"},
		{"fields of the model", shelf{
			"a:1": "file:" + tag("project", parent("p:7"), tags("artifactId=a"),
				needs("${project.artifactId}-core:${pom.version}", "${project.parent.artifactId}:${version}", "j:${java.specification.version}")),
			"p:7": "",
		}, "a-core:7, p:7, j:17"},
		{"a field beats a property only with a prefix", shelf{
			"a:1": properties("project.version=2", "version=3") + needs("x:${project.version}", "y:${version}"),
		}, "x:1, y:3"},
		{"a field that asks for itself", shelf{
			"a:1": "file:" + tag("project", gav("a:${project.version}"), properties("project.version=2"), needs("x:${project.version}")),
		}, "x:2"},
		{"a parent in a range", shelf{"a:1": parent("p:[1,3)"), "p:1": "", "p:2": needs("x:2"), "p:3": ""}, "x:2"},
		{"the last of two equal entries", shelf{"a:1": needs("x:1", "y:1", "x:2")}, "x:2, y:1"},
		{"management fills gaps, but not optional", shelf{
			"a:1": manages("x:1 scope=runtime exclude=e optional=true", "y:1 scope=test exclude=e", "z scope=provided") +
				needs("x", "y:2 scope=compile exclude=*", "z:1"),
		}, "x:1 runtime -e, y:2 -*, z:1 provided"},
		{"own entries, then the first BOM, at any depth", shelf{
			"a:1": manages("b:1"+imported, "c:1"+imported, "x:1") + properties("v=9") + needs("x", "y", "z"),
			"b:1": manages("x:2", "d:1"+imported), "c:1": manages("y:3", "z:3", "d:1"+imported),
			"d:1": properties("v=4") + manages("y:${v}"),
		}, "x:1, y:4, z:3"},
		{"types and classifiers", shelf{
			"a:1": manages("x:2 type=test-jar") + needs("x:1", "x type=test-jar", "y:1 type=pom", "z:[1,2) type=bundle classifier=c"),
		}, "x:1, x:jar:tests:2, y:pom:1, z:jar:c:[1,2)"},
		{"odd flags and scopes", shelf{
			"a:1": properties("optional=TRUE") + needs("x:1 optional=yes", "y:1 optional=${optional}", "z:1 scope=optional"),
		}, "x:1, y:1 optional, z:1 runtime"},
		{"faults that reach nobody", shelf{
			"a:1": properties("p=${p}") + manages("m:${no}") + needs("x:${no} scope=test", "y:1 classifier=${no} optional=true", "z:1"),
		}, "z:1"},
		{"a profile wins", shelf{
			"a:1": properties("v=1") + manages("y:1") + needs("x:1", "y", "z:${v}") +
				tag("profiles", profile(tags("jdk=!1.8"), properties("v=2"), manages("y:2"), needs("x:2"))),
		}, "x:2, y:2, z:2"},
		{"a default profile yields only within its POM", shelf{
			"a:1": parent("p:1") + tag("profiles", profile(tags("activeByDefault=true"), needs("x:1")), profile(tags("jdk=17"), needs("y:1"))),
			"p:1": tag("profiles", profile(tags("activeByDefault=true"), needs("z:1"))),
		}, "y:1, z:1"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := show(c.shelf.mustRead(t).Dependencies); got != c.want {
				t.Errorf("got %s\nwant %s", got, c.want)
			}
		})
	}
}

func TestProject(t *testing.T) {
	got := shelf{
		"a:1": parent("p:1") + tag("distributionManagement", tag("relocation", tags("artifactId=b", "message=moved"))) +
			manages("x scope=test", "y:${no}"),
		"p:1": tags("packaging=pom", "description=All of\n ${project.artifactId}") + tag("modules", tags("module=a")) +
			tag("licenses", tag("license", tags("name=MIT"))) +
			tag("repositories", tag("repository", tags("id=r", "url=https://repo.example.com"), tag("snapshots", tags("enabled=false")))),
	}.mustRead(t)
	want := &Project{
		Coordinates: at("a").POM(), Packaging: "jar", Description: "All of a", Licenses: []string{"MIT"},
		Managed:      []artifact.Dependency{{Key: at("x").Key, Scope: artifact.Test}},
		Relocation:   &Relocation{Name: at("b").Name, Version: "1", Message: "moved"},
		Repositories: []Repository{{ID: "r", URL: "https://repo.example.com", Releases: true}},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestFaults(t *testing.T) {
	line := shelf{"a:1": parent("p0:1")}
	for i := range maxParents + 1 {
		line[fmt.Sprintf("p%d:1", i)] = parent(fmt.Sprintf("p%d:1", i+1))
	}
	wide := properties("w=" + strings.Repeat("w", maxValue/2))
	for want, s := range map[string]shelf{
		"its dependency g:x: the property ${no} is not defined": {"a:1": needs("x:${no}")},
		"its dependency g:x: it has no version":                 {"a:1": needs("x")},
		`the version "../../x" holds '/'`:                       {"a:1": needs("x:../../x")},
		"is not a range":                                        {"a:1": needs("x:[1")},
		"its relocation: the group":                             {"a:1": tag("distributionManagement", tag("relocation", tags("groupId=..")))},
		"its parent g:p:1: not found":                           {"a:1": parent("p:1")},
		"its parent g:p:..: the version":                        {"a:1": parent("p:.."), "p:..": ""},
		"no version is in that range":                           {"a:1": parent("p:[2,)"), "p:1": ""},
		"its BOM g:b:1: not found":                              {"a:1": manages("b:1" + imported)},
		"its BOM g:b:1: line 2 is not well-formed":              {"a:1": manages("b:1" + imported), "b:1": "\n<name>"},
		"parents cannot form a circle":                          {"a:1": parent("p:1"), "p:1": parent("a:1")},
		"BOMs cannot form a circle":                             {"a:1": manages("b:1" + imported), "b:1": manages("a:1" + imported)},
		"more parents than the limit":                           line,
		"more BOMs than the limit":                              {"a:1": manages(numbered(maxImports+1, "b#:1"+imported)...)},
		"manages more dependencies than the limit":              {"a:1": manages(numbered(101, "b:1"+imported)...), "b:1": manages(numbered(1000, "x#:1")...)},
		"${p} is defined by itself":                             {"a:1": properties("p=${q}", "q=${p}") + needs("x:${p}")},
		"longer than the limit":                                 {"a:1": properties(numbered(60, "p#=${p#+}${p#+}")...) + needs("x:${p0}")},
		"properties are nested deeper":                          {"a:1": properties(numbered(200, "p#=${p#+}")...) + needs("x:${p0}")},
		"MiB in all":                                            {"a:1": wide + needs(numbered(600, "x#:${w}")...)},
		"elements are nested deeper":                            {"a:1": strings.Repeat("<a>", 200)},
		"larger than the limit":                                 {"a:1": strings.Repeat(" ", MaxSize)},
		"found <html>, want <project>":                          {"a:1": "file:<html></html>"},
		"it has no <project>":                                   {"a:1": "file:Not Found"},
		"unexpected EOF":                                        {"a:1": "file:<project><name>a</name>"},
		"entity &own;":                                          {"a:1": `file:<!DOCTYPE project [<!ENTITY own "a">]><project><name>&own;</name></project>`},
		"entity &outer;":                                        {"a:1": `file:<!DOCTYPE project [<!ENTITY outer SYSTEM "reader.go">]><project><name>&outer;</name></project>`},
	} {
		_, err := s.read(t)
		if got := fmt.Sprint(err); !strings.HasPrefix(got, "the POM of g:a:1: ") || !strings.Contains(got, want) || errors.Is(err, artifact.ErrNotFound) {
			t.Errorf("got %.300s\nwant an invalid POM, with %q", got, want)
		}
	}
	if _, err := (shelf{}).read(t); !errors.Is(err, artifact.ErrNotFound) {
		t.Errorf("a missing POM gives %v", err)
	}
}

type counting struct {
	shelf
	reads atomic.Int32
}

func (s *counting) POM(ctx context.Context, c artifact.Coordinates) ([]byte, error) {
	s.reads.Add(1)
	return s.shelf.POM(ctx, c)
}

func TestConcurrentReadsShareFilesButNotValues(t *testing.T) {
	s := &counting{shelf: shelf{
		"p:1": properties("u=1", "v=1", "w=1") + manages("b:1"+imported) + needs("x:${v}", "y"), "b:1": manages("y:5"),
		"c:1": manages("d:1" + imported), "d:1": manages("c:1" + imported),
	}}
	ids := numbered(20, "#")
	for _, id := range ids {
		s.shelf[id+":1"] = parent("p:1") + properties("v="+id)
	}
	r := NewReader(s, Environment{})
	var group sync.WaitGroup
	for i, id := range ids {
		group.Go(func() {
			if _, err := r.Effective(t.Context(), at([]string{"c", "d"}[i%2])); err == nil {
				t.Error("a circle of BOMs was read")
			}
			if p, err := r.Effective(t.Context(), at(id)); err != nil || show(p.Dependencies) != "x:"+id+", y:5" {
				t.Errorf("%s: got %v, %v", id, p, err)
			}
		})
	}
	group.Wait()
	if got := int(s.reads.Load()); got != len(s.shelf) {
		t.Errorf("%d reads of %d POMs", got, len(s.shelf))
	}
}

func TestGivingUpIsNotRemembered(t *testing.T) {
	var m memo[int]
	ctx, cancel := context.WithCancel(t.Context())
	if _, err := m.get(ctx, at("a"), func() (int, error) { cancel(); return 0, ctx.Err() }); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want it canceled", err)
	}
	if got, err := m.get(t.Context(), at("a"), func() (int, error) { return 1, nil }); got != 1 || err != nil {
		t.Errorf("the second try gives %d, %v", got, err)
	}
}

func FuzzEffective(f *testing.F) {
	f.Add(tag("project", parent("p:1"), properties("v=${project.version}"), needs("x:${v}", "y"), manages("p:1"+imported)),
		manages("y:[1,2)")+tag("profiles", profile(tags("jdk=[9,"), needs("z:1 optional=true exclude=*"))))
	f.Add("<?xml version='1.0' encoding='latin1'?><project><name>&oslash;\xf8</name></project>", parent("a:1"))
	f.Add("<project/>", `<build><a b="/>"><!-- c --><![CDATA[d]]><e/></a></build>`)
	f.Fuzz(func(t *testing.T, file, other string) {
		p, err := shelf{"a:1": "file:" + file, "p:1": other}.read(t)
		if err != nil {
			if !strings.Contains(err.Error(), "g:a:1") {
				t.Errorf("%v does not name the artifact", err)
			}
			return
		}
		for _, d := range p.Dependencies {
			if err := d.Validate(); err != nil || d.Scope == "" {
				t.Errorf("%s has the scope %q: %v", d, d.Scope, err)
			}
		}
	})
}

// BenchmarkLargeBOM has the shape of a framework's BOM: 400 entries of its own, and 45 BOMs of 30.
func BenchmarkLargeBOM(b *testing.B) {
	s := shelf{"a:1": properties(numbered(400, "v#=1.#")...) +
		manages(append(numbered(400, "x#:${v#}"), numbered(45, "b#:1"+imported)...)...)}
	for _, id := range numbered(45, "b#") {
		s[id+":1"] = manages(numbered(30, id+"-#:${project.version}")...)
	}
	for b.Loop() {
		s.mustRead(b)
	}
}
