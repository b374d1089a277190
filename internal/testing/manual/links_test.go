package manual

import (
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
)

const (
	root  = "../../.."
	index = "docs/README.md"
)

var (
	fencedCode = regexp.MustCompile("(?ms)^ *```.*?^ *```")
	inlineCode = regexp.MustCompile("`[^`]*`")
	link       = regexp.MustCompile(`\]\(([^)\s]+)[^)]*\)`)
	heading    = regexp.MustCompile(`(?m)^#+ +(.*\S)`)
	notInSlug  = regexp.MustCompile(`[^\pL\pN_ -]`)
)

func TestLinksResolve(t *testing.T) {
	files := os.DirFS(root)
	for _, page := range pagesIn(t, files, "README.md", "docs", "examples") {
		for _, target := range linksIn(prose(t, files, page)) {
			if err := follow(t, files, page, target); err != nil {
				t.Errorf("%s: the link to %s is broken: %v", page, target, err)
			}
		}
	}
}

func TestIndexListsEveryPage(t *testing.T) {
	files := os.DirFS(root)
	listed := linksIn(prose(t, files, index))
	for _, page := range pagesIn(t, files, "docs") {
		if page != index && !slices.Contains(listed, strings.TrimPrefix(page, "docs/")) {
			t.Errorf("%s does not list %s", index, page)
		}
	}
}

func TestBrokenLinksAreFound(t *testing.T) {
	files := fstest.MapFS{
		"docs/a.md": {Data: []byte("# Top\n[1](#top) [2](../b.md#tree---all) [3](../b.md#json-1) [4](..) [5](https://example.com/x)\n" +
			"`[6](code.md)`\n```\n[7](fenced.md)\n```\n[8](b.md) [`9`](../b.md#comment) [10](#json) [11](../b.md#json-2)\n")},
		"b.md": {Data: []byte("# `tree --all`\n## JSON\n## JSON\n```\n# comment\n```\n")},
	}
	var broken []string
	for _, target := range linksIn(prose(t, files, "docs/a.md")) {
		if follow(t, files, "docs/a.md", target) != nil {
			broken = append(broken, target)
		}
	}
	if diff := cmp.Diff([]string{"b.md", "../b.md#comment", "#json", "../b.md#json-2"}, broken); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

// pagesIn lists the Markdown files at or below the given paths.
func pagesIn(t *testing.T, files fs.FS, tops ...string) []string {
	var pages []string
	for _, top := range tops {
		err := fs.WalkDir(files, top, func(name string, _ fs.DirEntry, err error) error {
			if path.Ext(name) == ".md" {
				pages = append(pages, name)
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return pages
}

// prose returns a page without its blocks of code, in which nothing is a link or a heading.
func prose(t *testing.T, files fs.FS, page string) string {
	text, err := fs.ReadFile(files, page)
	if err != nil {
		t.Fatal(err)
	}
	return fencedCode.ReplaceAllString(string(text), "")
}

func linksIn(text string) []string {
	var targets []string
	for _, match := range link.FindAllStringSubmatch(inlineCode.ReplaceAllString(text, ""), -1) {
		targets = append(targets, match[1])
	}
	return targets
}

// anchorsIn names the headings as GitHub does: in lower case, without punctuation, and numbered if they repeat.
func anchorsIn(text string) []string {
	var anchors []string
	seen := map[string]int{}
	for _, match := range heading.FindAllStringSubmatch(text, -1) {
		slug := strings.ReplaceAll(notInSlug.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-")
		if seen[slug]++; seen[slug] > 1 {
			slug = fmt.Sprintf("%s-%d", slug, seen[slug]-1)
		}
		anchors = append(anchors, slug)
	}
	return anchors
}

// follow says why a link on a page leads nowhere. Links that leave the repository are not followed.
func follow(t *testing.T, files fs.FS, page, target string) error {
	to, err := url.Parse(target)
	if err != nil || to.IsAbs() {
		return err
	}
	if to.Path != "" {
		page = path.Join(path.Dir(page), to.Path)
	}
	if _, err := fs.Stat(files, page); err != nil || to.Fragment == "" {
		return err
	}
	if anchors := anchorsIn(prose(t, files, page)); !slices.Contains(anchors, to.Fragment) {
		return fmt.Errorf("%s has only the headings %s", page, strings.Join(anchors, ", "))
	}
	return nil
}
