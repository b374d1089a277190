package diag

import (
	"slices"
	"strings"
	"testing"
)

func detailed() *Diagnostic {
	d := marked("a «b»")
	base := Release{"Base", 1, "1.2.0"}
	return d.Notef("help: a user's text").Relatef(d.Source, Span{0, 1}, "first").Replacef(d.Span, "c", "write c").About(base, base)
}

func TestDetailsInJSON(t *testing.T) {
	const at = `"file":"src/A.batak","line":1,"column":3,"end_line":1,"end_column":4`
	want := `{"severity":"error","code":"some-code","message":"it is wrong",` + at +
		`,"notes":["help: a user's text","first","help: write c"],"help":["write c"],` +
		`"related":[{"message":"first","file":"src/A.batak","line":1,"column":1,"end_line":1,"end_column":2}],` +
		`"releases":[{"package":"Base","major":1,"version":"1.2.0"}],` +
		`"fixes":[{"title":"write c","edits":[{` + at + `,"text":"c"}]}]}` + "\n"
	if got := detailed().Render(JSON); got != want {
		t.Errorf("got  %swant %s", got, want)
	}
}

func TestHelpIsToldByItsField(t *testing.T) {
	if got := detailed().Render(Color); strings.Count(got, "\x1b[1mhelp:") != 1 {
		t.Errorf("only the help is to be bold: %q", got)
	}
	d := detailed().DropHelp()
	if !slices.Equal(d.Notes, []string{"help: a user's text", "first"}) || len(d.Help)+len(d.Fixes) > 0 || len(d.Related) != 1 {
		t.Errorf("DropHelp left %s", d.Render(JSON))
	}
	if d := detailed().DropNotes(); len(d.Notes)+len(d.Help)+len(d.Related)+len(d.Fixes) > 0 || len(d.Releases) != 1 {
		t.Errorf("DropNotes left %s", d.Render(JSON))
	}
}
