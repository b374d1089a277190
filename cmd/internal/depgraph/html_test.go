package depgraph

import (
	"encoding/xml"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/diag"
)

const markup = "<script>x</script> \"]; \\N &lt; {{style}} \x1b[2J\n\u202e\\"

// withMarkup returns a graph that has markup in a description and in a path.
func withMarkup() *Graph {
	graph := &Graph{}
	util := add(graph, "Util")
	util.path, util.description = `<b>"&`, markup
	add(graph, "App", util)
	return graph
}

func TestUsersTextStaysTextInThePage(t *testing.T) {
	holder := Holder{Release: "Util 1.0.0", Remedy: Edit, Path: markup}
	page := HTML(withMarkup(), []Duplicate{{Majors: []Major{{Holders: []Holder{holder}}}}})
	for text, want := range map[string]int{"<script": 1, "<b>": 0, "\x1b": 0, "\u202e": 0, "{{": 2, "://": 0} {
		if got := strings.Count(page, text); got != want {
			t.Errorf("the page has %q %d times, want %d", text, got, want)
		}
	}
	var drawing struct {
		Titles []string `xml:"g>title"`
	}
	if err := xml.Unmarshal([]byte(page[strings.Index(page, "<svg"):]), &drawing); err != nil {
		t.Fatal(err)
	}
	want := []string{"App 1.0.0", "Util 1.0.0 (<b>\"&)\n" + diag.Printable(markup)}
	if diff := cmp.Diff(want, drawing.Titles); diff != "" {
		t.Error(diff)
	}
}

func TestUsersTextStaysTextInDot(t *testing.T) {
	const want = `	"Util 1.0.0" [label="Util 1.0.0 (<b>\"&amp;)", ` +
		`tooltip="<script>x</script> \"]; \\\\N &amp;lt; {{style}} \\\\u001b[2J\\\\u000a\\\\u202e\\\\"];` + "\n"
	if got := Dot(withMarkup()); !strings.Contains(got, want) {
		t.Errorf("got\n%swant the line\n%s", got, want)
	}
}
