package diag

import (
	"regexp"
	"strings"
	"testing"
	"unicode"

	"github.com/google/go-cmp/cmp"
)

// marked returns an error at the part of text between « and ».
func marked(text string) *Diagnostic {
	before, rest, _ := strings.Cut(text, "«")
	inside, after, _ := strings.Cut(rest, "»")
	span := Span{int32(len(before)), int32(len(before) + len(inside))}
	return Errorf("some-code", NewSource("src/A.batak", before+inside+after), span, "it is wrong")
}

func TestRenderLayout(t *testing.T) {
	d := marked(strings.Repeat("\n", 11) + "  f(«g()»);\n").Notef("a fact").Helpf("write\nthis")
	want := `error[some-code]: it is wrong
  --> src/A.batak:12:5
   |
12 |   f(g());
   |     ^^^
   = a fact
   = help: write
     this
`
	if diff := cmp.Diff(want, d.Render(Plain)); diff != "" {
		t.Error(diff)
	}
	colored := d.Render(Color)
	if stripped := regexp.MustCompile("\x1b\\[[0-9;]*m").ReplaceAllString(colored, ""); stripped != want || colored == want {
		t.Errorf("colour must add escapes and nothing else, got %q", colored)
	}
}

func TestRenderWithoutPlace(t *testing.T) {
	got := Warningf("some-code", nil, Span{}, "odd").Notef("a fact").Render(Plain)
	if want := "warning[some-code]: odd\n  = a fact\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestMarksLineUp(t *testing.T) {
	long := strings.Repeat
	for _, c := range []struct{ name, source, line, marks string }{
		{"tabs", "\t\ta «b\tc»", "        a b    c", "          ^^^^^^"},
		{"wide", `"日本" + «語»`, `"日本" + 語`, "         ^^"},
		{"combining", "e\u0301 «x»", "e\u0301 x", "  ^"},
		{"control", "\x1b[2J «\u202e»", `\u001b[2J \u202e`, "          ^^^^^^"},
		{"empty span", "a«»", "a", " ^"},
		{"several lines", "a «{ b\n}»", "a { b", "  ^^^"},
		{"long line", long("é", 9000) + "«x»" + long("b", 9000),
			"..." + long("é", 60) + "x" + long("b", 99) + "...", long(" ", 63) + "^"},
		{"long span", "«" + long("x", 9000) + "»", long("x", 160) + "...", long("^", 160)},
	} {
		t.Run(c.name, func(t *testing.T) {
			lines := strings.Split(marked(c.source).Render(Plain), "\n")
			if diff := cmp.Diff([]string{"1 | " + c.line, "  | " + c.marks}, lines[3:5]); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestAnySpanRendersWithoutControlCharacters(t *testing.T) {
	const text = "a\x1b\x07\u009b\xff日\n\r"
	src := NewSource(text, text)
	for start := int32(-2); start < int32(len(text))+2; start++ {
		for end := int32(-2); end < int32(len(text))+2; end++ {
			got := Errorf("some-code", src, Span{start, end}, "%s", text).Notef("%s", text).Render(Plain)
			if strings.ContainsFunc(got, func(r rune) bool { return r != '\n' && unicode.IsControl(r) }) {
				t.Fatalf("span %d..%d gave %q", start, end, got)
			}
		}
	}
}

func TestJSON(t *testing.T) {
	for want, d := range map[string]*Diagnostic{
		`{"severity":"error","code":"some-code","message":"it is wrong","file":"src/A.batak","line":2,"column":3,"end_line":2,"end_column":4,"notes":["a\n-> <b>"]}`: marked("\né «x»").Notef("a\n-> <b>"),
		`{"severity":"warning","code":"some-code","message":"odd","notes":[]}`:                                                                                       Warningf("some-code", nil, Span{}, "odd"),
	} {
		if got := d.Render(JSON); got != want+"\n" {
			t.Errorf("got  %swant %s", got, want)
		}
	}
}
