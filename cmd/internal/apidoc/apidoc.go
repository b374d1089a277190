// Package apidoc turns the releases of a build into web pages that need no server and no network.
//
// All files stand in one folder, so a link is the same on every page. Each class is given its file before any page is
// written, under its ClassID, which holds its major: so no link can lead to a namesake in another major.
//
// A comment is someone else's text. It is cut into its parts (comment.go), and its HTML is never copied, but written
// anew from a short list of elements (markup.go). As a second guard, each page forbids inline scripts and all fetching.
package apidoc

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"html"
	"strings"

	"github.com/batak-lang/batak/internal/driver/build"
	"github.com/batak-lang/batak/internal/java/api"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/resolver"
)

var (
	//go:embed page/page.html
	pageFrame string
	//go:embed page/page.css
	pageStyle string
	//go:embed page/search.js
	searchScript string
)

type site struct {
	root     *release
	releases []*release
	classes  map[types.ClassID]*class
	methods  map[*types.Method]*api.Method
	anchors  map[*types.Method]string

	files map[string]string
	taken names
	index [][3]string // for the search: a name, where it is, and its address
}

type release struct {
	*build.Documented
	file    string
	majors  []*release // of its package, itself too
	classes []*class
}

type class struct {
	*api.Class
	release  *release
	file     string
	subtypes []*class // the direct ones, in any release
}

// Render returns the content of each file of the site by its name. The same releases always give the same files.
func Render(root *resolver.Node, all []*build.Documented) map[string]string {
	s := &site{
		classes: map[types.ClassID]*class{}, methods: map[*types.Method]*api.Method{}, anchors: map[*types.Method]string{},
		files: map[string]string{"page.css": pageStyle, "search.js": searchScript}, taken: names{},
	}
	for _, d := range all {
		s.addRelease(d, d.Node == root)
	}
	s.relate()
	for _, r := range s.releases {
		s.writeRelease(r)
		for _, c := range r.classes {
			s.writeClass(c)
		}
	}
	index, _ := json.Marshal(s.index) // strings cannot fail
	s.files["names.js"] = "batakNames(" + string(index) + ");\n"
	return s.files
}

func (s *site) addRelease(d *build.Documented, isRoot bool) {
	// The major comes before the first dot, so that no file has a name that Windows keeps for a device.
	stem := fmt.Sprintf("%s-%d", strings.ReplaceAll(string(d.Name), ".", "_"), d.Version.Major)
	r := &release{Documented: d, file: "index.html"}
	if isRoot {
		s.root = r
	} else {
		r.file = s.taken.claim(stem) + ".html"
	}
	s.releases = append(s.releases, r)
	if d.API == nil {
		return
	}
	for _, exported := range d.API.Classes {
		c := &class{Class: exported, release: r, file: s.taken.claim(stem+"."+fullName(exported.Class)) + ".html"}
		s.classes[c.ID], r.classes = c, append(r.classes, c)
		anchors := names{}
		for _, m := range c.Methods {
			s.methods[m.Method], s.anchors[m.Method] = m, anchors.claim(methodName(m.Method)+"-"+strings.Join(erasedParams(m.Method), "-"))
		}
	}
}

// relate finds each release's other majors, and each class's subtypes.
func (s *site) relate() {
	for _, r := range s.releases {
		for _, other := range s.releases {
			if other.Name.Key() == r.Name.Key() {
				r.majors = append(r.majors, other)
			}
		}
		for _, c := range r.classes {
			for _, super := range append([]*types.Named{c.Header().Super}, c.Header().Interfaces...) {
				if super != nil && s.classes[super.Class.ID] != nil && !c.Flags.Has(types.Unnamed) {
					parent := s.classes[super.Class.ID]
					parent.subtypes = append(parent.subtypes, c)
				}
			}
		}
	}
}

// names are those that have been given out, in lower case.
type names map[string]bool

// claim returns a name like wanted that is safe in an address and on any file system, and differs from the earlier
// ones in more than case.
func (taken names) claim(wanted string) string {
	const longest = 160
	safe := strings.Map(func(r rune) rune {
		if isLetterOrDigit(r) || r == '.' || r == '-' {
			return r
		}
		return '_'
	}, wanted)
	safe = safe[:min(len(safe), longest)]
	name := safe
	for n := 2; taken[strings.ToLower(name)]; n++ {
		name = fmt.Sprintf("%s~%d", safe, n)
	}
	taken[strings.ToLower(name)] = true
	return name
}

func isLetterOrDigit(r rune) bool {
	return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9'
}

// A page is the HTML of one file as it is written.
type page struct {
	*site
	strings.Builder
	release *release
	nav     strings.Builder
}

func (p *page) printf(format string, args ...any) { fmt.Fprintf(&p.Builder, format, args...) }

// section starts a part of the page, and lists it at the side.
func (p *page) section(id, title string) {
	p.printf("<h2 id=\"%s\">%s</h2>\n", escape(id), escape(title))
	p.nav.WriteString(link("#"+id, strings.ReplaceAll(escape(title), ".", ".<wbr>")))
}

func (p *page) save(file, title string) {
	trail := link(p.root.file, escape(p.root.String()))
	if p.release != p.root {
		trail += " / " + link(p.release.file, escape(p.release.String()))
	}
	// One pass, so that nothing which is put in is read again as a slot.
	p.files[file] = strings.NewReplacer("{{title}}", escape(title), "{{trail}}", trail, "{{nav}}", p.nav.String(), "{{main}}", p.String()).Replace(pageFrame)
}

// escape makes text safe as an element's content, and as an attribute's value in quotes.
func escape(text string) string { return html.EscapeString(text) }

// link takes its content as HTML.
func link(address, content string) string {
	return `<a href="` + escape(address) + `">` + content + "</a>"
}

func joined[T any](items []T, separator string, show func(T) string) string {
	shown := make([]string, len(items))
	for i, item := range items {
		shown[i] = show(item)
	}
	return strings.Join(shown, separator)
}
