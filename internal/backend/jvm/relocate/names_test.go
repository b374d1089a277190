package relocate

import (
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/java/jar"
)

// filesOf makes files from "name=content".
func filesOf(entries ...string) (files []jar.File) {
	for _, entry := range entries {
		name, content, _ := strings.Cut(entry, "=")
		files = append(files, jar.File{Name: name, Data: []byte(content)})
	}
	return files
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
	far := release("far", 1, filesOf("p/Near.class=far", "p/Far.class"))
	near := release("near", 1, filesOf("p/Near.class", "p/Own.class=near"), far)
	own := release("own", 1, filesOf("p/Own.class", "p/data/x.txt", "p/Text_en.properties", "p/sub/Stays.class", "top.txt"), near)
	winner := release("winner", 1, filesOf("p/Own.class=other", "p/Far.class=other", "top.txt"))
	names := NewPlan(nil, append([]*Release{winner}, own.visible()...)).renaming(own.scope())
	for text, want := range map[string]string{
		"p.Own": "v1_own.p.Own", "p/Near": "v1_near/p/Near", "p.Far": "v1_own.p.Far", "[Lp.Own;": "[Lv1_own.p.Own;",
		"(Lp/Own;)V": "(Lv1_own/p/Own;)V", "p/Own.class": "v1_own/p/Own.class", "/p/data/x.txt": "/v1_own/p/data/x.txt",
		"p.Text": "v1_own.p.Text", "META-INF/services/p.Far": "META-INF/services/v1_own.p.Far",
	} {
		if got := names.text(text); got != want {
			t.Errorf("%s became %s, want %s", text, got, want)
		}
	}
	for _, text := range []string{"", "p", "p.own", "p.Absent", "p.Own failed", "p.sub.Stays", "top.txt", "/top.txt", "data/x.txt"} {
		if got := names.text(text); got != text {
			t.Errorf("%s became %s", text, got)
		}
	}
}
