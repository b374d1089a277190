package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/manifest"
)

func key(id string) artifact.Key { return artifact.Name{Group: "g", ID: id}.Jar() }

// With the tree in the work folder, no mvn is needed.
func TestTrees(t *testing.T) {
	const head = "x:root-a:jar:1\n\\- g:a:jar:1:compile (optional) \n"
	for tree, passes := range map[string]bool{
		head + "   \\- g:b:jar:2:compile\n": true,
		head + "   \\- g:b:jar:2:runtime\n": false,
		head + "   \\- g:b:jar:1:compile\n": false,
		head + "\\- g:b:jar:2:compile\n":    false,
		head:                                false,
	} {
		var out strings.Builder
		c := &court{work: t.TempDir(), local: t.TempDir(), treeOnly: true, out: &out}
		a, b := key("a").At("1"), key("b").At("2")
		needs := func(c artifact.Coordinates) string { return tag("dependencies", tag("dependency", coordinatesXML(c))) }
		for path, text := range map[string]string{
			filepath.Join(c.work, "a", "pom.xml"):  projectXML("root-a", needs(a)),
			filepath.Join(c.work, "a", "tree.txt"): tree,
			filepath.Join(c.local, a.POM().Path()): tag("project", tag("modelVersion", "4.0.0")+coordinatesXML(a)+needs(b)),
		} {
			if err := write(path, text); err != nil {
				t.Fatal(err)
			}
		}
		if err := c.run(t.Context(), []string{"g:a:1"}); (err == nil) != passes {
			t.Errorf("%s: got %v, want passing = %v\n%s", tree, err, passes, &out)
		}
	}
}

func TestOnlyAHigherVersionExcusesALock(t *testing.T) {
	maven := classPath{
		{}:         {needs: []artifact.Key{key("a"), key("b")}},
		key("a"):   {"1", artifact.Compile, []artifact.Key{key("old")}},
		key("b"):   {"1", artifact.Compile, []artifact.Key{key("lost")}},
		key("old"): {"1", artifact.Compile, nil}, key("lost"): {"1", artifact.Compile, nil},
	}
	release := func(id, version, scope, role string, needs ...manifest.LockedEdge) *manifest.LockedArtifact {
		return &manifest.LockedArtifact{Name: "g:" + id, Version: version, Scope: scope, Role: role, Dependencies: needs}
	}
	added := release("new", "1", "compile", "main")
	a, b := release("a", "2", "compile", "main", manifest.LockedEdge{To: added}), release("b", "1", "runtime", "main")
	var v verdict
	compareLock(maven, manifest.LockedArtifacts{
		Releases: []*manifest.LockedArtifact{a, added, b, release("a", "1", "compile", "extra")},
		Roots:    []manifest.LockedRoot{{Dependencies: []manifest.LockedEdge{{To: a}, {To: b}}}},
	}, false, &v)
	const want = `  g:a is raised from 1 to 2
  FAULT g:b has the scope runtime, not compile
  FAULT g:lost is dropped
  g:new is added, below the raised g:a
  g:old is dropped, below the raised g:a
  FAULT g:a:1 is an extra release, though Maven's class path links: []
`
	if got := v.lines.String(); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
