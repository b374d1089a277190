package manifest

import (
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/diag"
)

func withServices(language, table string) *diag.Source {
	return diag.NewSource(FileName, "[package]\nname = 'A'\nversion = '1.0.0'\nlanguage = '"+language+"'\n[services]\n"+table)
}

func TestServices(t *testing.T) {
	m, err := Parse(withServices("fsj", "import = ['http://a.test:1', 'https://b.test/air']\ndynamic = 'found.txt'\nexport = ['http://[::1]:2']"))
	if err != nil {
		t.Fatal(err)
	}
	want := Services{[]string{"http://a.test:1", "https://b.test/air"}, "found.txt", []string{"http://[::1]:2"}}
	if diff := cmp.Diff(want, m.Services); diff != "" {
		t.Error(diff)
	}
}

func TestMistakesInServices(t *testing.T) {
	for _, c := range []struct{ language, table, marked, says string }{
		{"core", "", "services", "only for the language fsj"},
		{"fjs", "", "'fjs'", "unknown language"},
		{"fsj", "imports = []", "imports", "did you mean `import`"},
		{"fsj", "import = 'http://a.test'", "'http://a.test'", "must be a list"},
		{"fsj", "import = ['http://a.test', 'a.test:7']", "'a.test:7'", `write "http://a.test:7"`},
		{"fsj", "export = ['file:///a']", "'file:///a'", "expected the URL"},
		{"fsj", "export = ['http://u:p@a.test']", "'http://u:p@a.test'", "password"},
		{"fsj", "export = ['http://a.test?']", "'http://a.test?'", "query"},
		{"fsj", "export = ['http://a.test:70000']", "'http://a.test:70000'", "port"},
		{"fsj", "export = [7]", "7", "must be a string"},
		{"fsj", "dynamic = 'http://a.test'", "'http://a.test'", "goes in `import`"},
	} {
		src := withServices(c.language, c.table)
		_, err := Parse(src)
		list, _ := errors.AsType[diag.List](err)
		if len(list) != 1 {
			t.Errorf("%s: want one error, got %v", c.table, err)
		} else if d := list[0]; src.Text[d.Span.Start:d.Span.End] != c.marked || !strings.Contains(d.Render(diag.Plain), c.says) {
			t.Errorf("want %q at %s, got\n%s", c.says, c.marked, d.Render(diag.Plain))
		}
	}
}
