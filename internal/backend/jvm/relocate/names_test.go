package relocate

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
)

// filesOf makes files from "name=content".
func filesOf(entries ...string) (files []jar.File) {
	for _, entry := range entries {
		name, content, _ := strings.Cut(entry, "=")
		files = append(files, jar.File{Name: name, Data: []byte(content)})
	}
	return files
}

func TestPlan(t *testing.T) {
	dash, dot, program := types.ReleaseID{Package: "a-b", Major: 1}, types.ReleaseID{Package: "a.b", Major: 1}, types.Standalone()
	plan := NewPlan(map[types.ReleaseID][]string{dash: {"p", "p.q", "p.q"}, dot: {"p", ""}, program: {""}})
	got := []string{plan.Namespace(dash, "p"), plan.Namespace(dot, "p"), plan.Namespace(dash, "p.q"), plan.Namespace(dot, ""), plan.Namespace(program, "")}
	if diff := cmp.Diff([]string{"v1_a_b.p", "v1_a_b_.p", "p.q", "v1_a_b_", ""}, got); diff != "" {
		t.Error(diff)
	}
}

func TestMapTypes(t *testing.T) {
	for text, want := range map[string]string{
		"([[La;IJ)Lb;":                          "([[LA;IJ)LB;",
		"<L:La;Lx::Lb;:Lc;>(TL;TLx;)V^TLe;^Le;": "<L:LA;Lx::LB;:LC;>(TL;TLx;)V^TLe;^LE;",
		"La<+Lb;*-[Lc;>.Lin<TLt;>;":             "LA<+LB;*-[LC;>.Lin<TLt;>;",
		"La; and more":                          "La; and more",
		"(La;":                                  "(La;",
		"<":                                     "<",
	} {
		if got := mapTypes(text, strings.ToUpper); got != want {
			t.Errorf("%s became %s, want %s", text, got, want)
		}
	}
}

func TestStrings(t *testing.T) {
	far := release("far", 1, filesOf("p/Near.class", "p/Far.class"))
	near := release("near", 1, filesOf("p/Near.class", "p/Own.class"), far)
	own := release("own", 1, filesOf("p/Own.class", "p/data/x.txt", "p/Text_en.properties", "p/sub/Stays.class", "top.txt"), near)
	names := planFor(own).renaming(own.scope())
	for text, want := range map[string]string{
		"p.Own": "v1_own.p.Own", "p/Near": "v1_near/p/Near", "p.Far": "v1_far.p.Far", "[Lp.Own;": "[Lv1_own.p.Own;",
		"(Lp/Own;)V": "(Lv1_own/p/Own;)V", "p/Own.class": "v1_own/p/Own.class", "/p/data/x.txt": "/v1_own/p/data/x.txt",
		"p.Text": "v1_own.p.Text", "META-INF/services/p.Far": "META-INF/services/v1_far.p.Far",
	} {
		if got := names.text(text); got != want {
			t.Errorf("%s became %s, want %s", text, got, want)
		}
	}
	for _, text := range []string{"", "p", "p.own", "p.Absent", "p.Own failed", "p.sub.Stays", "top.txt", "data/x.txt"} {
		if got := names.text(text); got != text {
			t.Errorf("%s became %s", text, got)
		}
	}
}

func TestContents(t *testing.T) {
	kept := contents(jar.PackAll(filesOf(
		jar.Manifest+"=Multi-Release: true", "META-INF/A.SF", "META-INF/a.rsa", "META-INF/LICENSE", "module-info.class",
		"META-INF/versions/11/p/A.class=11", "META-INF/versions/21/p/A.class=21", "META-INF/versions/9/p/A.class=9",
		"META-INF/versions/9/module-info.class", "p/A.class=8", "p/key.rsa")))
	if diff := cmp.Diff([]string{"META-INF/LICENSE", "p/A.class", "p/key.rsa"}, slices.Sorted(maps.Keys(kept))); diff != "" {
		t.Error(diff)
	}
	if got := string(unpack(t, kept["p/A.class"])[0].Data); got != "11" {
		t.Errorf("kept the class for Java %s", got)
	}
}

func TestMerge(t *testing.T) {
	entries, warnings, err := Merge(
		Part{"a", jar.PackAll(filesOf(servicesDir+"S=a.A", "LICENSE=a", "same=x", "other=a"))},
		Part{"b", jar.PackAll(filesOf(servicesDir+"S=b.B", "LICENSE=b", "same=x", "other=b"))})
	check(t, err)
	if diff := cmp.Diff(filesOf(servicesDir+"S=a.A\nb.B", "LICENSE=a\nb", "same=x", "other=a"), unpack(t, entries...)); diff != "" {
		t.Error(diff)
	}
	if len(warnings) != 1 || warnings[0].Message != "a and b hold different files named `other`" {
		t.Errorf("warnings: %v", warnings)
	}
}
