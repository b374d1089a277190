package apidoc

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/batak-lang/batak/internal/driver/build"
	"github.com/batak-lang/batak/internal/java/api"
	"github.com/batak-lang/batak/internal/java/types"
)

// rendered returns the HTML of a comment on a class with no members.
func rendered(comment string) string {
	p := &page{site: &site{}}
	owner := &class{Class: &api.Class{Class: types.NewClass(types.ClassID{Name: "C"}, "C", nil)}, release: &release{Documented: &build.Documented{}}}
	p.comment(p.docOf(api.Note{Comment: "/** " + comment + " */"}, owner))
	return p.String()
}

func TestMarkup(t *testing.T) {
	for _, c := range [][2]string{
		{`<script>steal()</script>`, `&lt;script&gt;steal()&lt;/script&gt;`},
		{`<B onclick="steal()">bold`, `<b>bold</b>`},
		{`<a href="javascript:steal()">x</a>`, `<a>x</a>`},
		{`<a href="&#106;avascript:steal()">x</a>`, `<a>x</a>`},
		{`<a class=x HREF='https://example.org/?a&amp;b="'>x</a>`, `<a href="https://example.org/?a&amp;b=&#34;">x</a>`},
		{`<img src="https://example.org/x" onerror=steal() alt="a map">`, `a map`},
		{`</div></main><td><dd>x`, `<p>&lt;/main&gt;x`},
		{`<ul><li><i>a<li>b</ul>`, `<ul><li><i>a</i><li>b</ul>`},
		{`List<String> & a < b &lt; c<!-- gone -->`, `List&lt;String&gt; &amp; a &lt; b &lt; c`},
		{`{@code if (a<b) { &amp; }} {@literal <b>}`, `<code>if (a&lt;b) { &amp;amp; }</code> &lt;b&gt;`},
		{"<pre>{@code\n * @Test\n *   void f() {}\n * }</pre>", "<pre><code>@Test\n  void f() {}\n</code></pre>"},
		{`{@unknown <b>} {@code open`, `{@unknown &lt;b&gt;} <code>open</code>`},
	} {
		if got, want := rendered(c[0]), `<div class="comment">`+c[1]+"</div>\n"; got != want {
			t.Errorf("%s\n got %s\nwant %s", c[0], got, want)
		}
	}
}

func TestNoCommentYieldsActiveMarkup(t *testing.T) {
	pieces := []string{
		"<", ">", "</", "<a ", "<a href=", "<script", "<svg ", "<b", "<table>", "<td ", "colspan=", `"`, "'", " ", "onload=x", "javascript:x", "https://x",
		"&lt;", "&#", "{@code ", "{@link ", "{@value", "{@inheritDoc}", "{@", "}", "#", "(", "\n@see ", "\n@param ", "\n@", "<!--", "-->", "é",
	}
	safe := regexp.MustCompile(`</?([a-z0-9]+)( class="[a-z]+"| href="https:[^"<>]*"| colspan="-?\d+")*>`)
	rapid.Check(t, func(t *rapid.T) {
		page := rendered(strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 40).Draw(t, "pieces"), ""))
		if strings.ContainsAny(safe.ReplaceAllString(page, ""), "<>") || strings.Contains(page, "<script") || strings.Contains(page, "<svg") {
			t.Fatalf("unsafe: %s", page)
		}
	})
}

func TestDeepInlineTagsStayText(t *testing.T) {
	if got := strings.Count(rendered(strings.Repeat("{@return ", 100_000)), "Returns"); got != maxDepth {
		t.Errorf("%d tags were read, want %d", got, maxDepth)
	}
}

func TestFirstSentence(t *testing.T) {
	for _, c := range [][2]string{
		{"One. Two.", "One."},
		{"Uses {@code a. b} and java.util.List.\nMore.", "Uses {@code a. b} and java.util.List."},
		{"<p>No stop<ul><li>x</ul>", "<p>No stop"},
	} {
		if got := firstSentence(c[0]); got != c[1] {
			t.Errorf("firstSentence(%q) = %q, want %q", c[0], got, c[1])
		}
	}
}

func TestWrittenParams(t *testing.T) {
	got, want := writtenParams("java.util.Map<K, V> map, int... rest, [2]Person, byte b[]"), []string{"Map", "int[]", "Person", "byte[]"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
