package apidoc

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/resolver"
)

func (s *site) writeRelease(r *release) {
	p := &page{site: s, release: r}
	s.index = append(s.index, [3]string{string(r.Name), r.String(), r.file})
	p.printf("<h1>%s</h1>\n<p>%s</p>\n", escape(r.String()), escape(r.Manifest.Description))
	p.facts()
	if r == s.root && len(s.releases) > 1 {
		p.releaseTable()
	}
	if r.Readme != "" {
		p.section("readme", "README")
		p.printf("<pre class=\"readme\">%s</pre>\n", escape(r.Readme))
	}
	if r.API == nil {
		p.section("interface", "Interface")
		p.printf("<pre>%s</pre>\n", escape(r.Interface))
	}
	p.namespaces()
	if r.Previous != nil {
		p.changes()
	}
	p.save(r.file, r.String())
}

// fact takes its value as HTML, and shows nothing for an empty one.
func (p *page) fact(name, value string) {
	if value != "" {
		p.printf("<dl><dt>%s</dt><dd>%s</dd></dl>\n", name, value)
	}
}

func (p *page) facts() {
	r := p.release
	p.fact("Licence", escape(r.Manifest.License))
	p.fact("Authors", escape(strings.Join(r.Manifest.Authors, ", ")))
	if address := r.Manifest.Repository; isWebAddress(address) {
		p.fact("Repository", link(address, escape(address)))
	} else {
		p.fact("Repository", escape(address))
	}
	var uses, users []*release
	for _, other := range p.releases {
		if r.uses(other) {
			uses = append(uses, other)
		} else if other.uses(r) {
			users = append(users, other)
		}
	}
	p.fact("Depends on", joined(uses, ", ", (*release).link))
	p.fact("Used by", joined(users, ", ", (*release).link))
	p.fact("Other majors", joined(r.otherMajors(), ", ", func(other *release) string {
		if other.Previous == r.Documented {
			return other.link() + " (" + link(other.file+"#changes", "what changed") + ")"
		}
		return other.link()
	}))
}

func (r *release) link() string { return link(r.file, escape(r.String())) }

func (r *release) uses(other *release) bool {
	return slices.ContainsFunc(r.Dependencies, func(e *resolver.Edge) bool { return e.To == other.Node && !e.Dev })
}

func (r *release) otherMajors() []*release {
	return slices.DeleteFunc(slices.Clone(r.majors), func(other *release) bool { return other == r })
}

func (p *page) releaseTable() {
	p.section("releases", "Releases in this build")
	p.printf("<table class=\"list\">\n")
	for _, r := range p.releases {
		if r == p.root {
			continue
		}
		about := escape(r.Manifest.Description)
		if r.Previous != nil {
			about += " " + link(r.file+"#changes", "Changes since "+escape(r.Previous.Version.String()))
		}
		p.printf("<tr><td>%s<td>%s<td>%s\n", r.link(), about, escape(r.Manifest.License))
	}
	p.printf("</table>\n")
}

// namespaces lists the classes that a dependent can name.
func (p *page) namespaces() {
	classes := slices.DeleteFunc(slices.Clone(p.release.classes), func(c *class) bool { return c.Flags.Has(types.Unnamed) })
	if len(classes) == 0 && p.release.API != nil {
		p.printf("<p>This release exports no class.</p>\n")
	}
	for len(classes) > 0 {
		namespace := classes[0].ID.Namespace
		count := slices.IndexFunc(classes, func(c *class) bool { return c.ID.Namespace != namespace })
		if count < 0 {
			count = len(classes)
		}
		p.section("in-"+namespace, namespace)
		p.comment(p.docOf(p.release.API.Namespaces[namespace], classes[0]))
		p.classTable(classes[:count])
		classes = classes[count:]
	}
}

func (p *page) classTable(classes []*class) {
	p.printf("<table class=\"list\">\n")
	for _, c := range classes {
		d := p.docOf(c.Note, c)
		p.printf("<tr><td><code>%s</code><td>%s\n", link(c.file, escape(shortName(c.Class.Class))), d.summary())
	}
	p.printf("</table>\n")
}

func (p *page) changes() {
	r := p.release
	p.section("changes", "Changes since "+r.Previous.Version.String())
	if len(r.Changes) == 0 {
		p.printf("<p>The two majors export the same.</p>\n")
		return
	}
	p.printf("<table class=\"list\">\n")
	for _, change := range r.Changes {
		verdict := "compatible"
		if change.Breaking {
			verdict = `<b class="warn">breaking</b>`
		}
		p.printf("<tr><td><code>%s</code><td>%s<td>%s", p.changed(change), verdict, escape(change.Description))
		if change.Before != "" && change.After != "" && change.Before != change.After {
			p.printf("<br><code><del>%s</del><br><ins>%s</ins></code>", escape(change.Before), escape(change.After))
		}
		p.printf("\n")
	}
	p.printf("</table>\n")
}

// changed links the subject of a change to its class: in this major, or in the earlier one for what is gone.
func (p *page) changed(change lang.Change) string {
	in := p.release
	if change.After == "" {
		in = in.majors[slices.Index(in.majors, in)-1]
	}
	var found *class
	for _, c := range in.classes { // a member class comes after the class round it, and so wins
		for _, name := range []string{fullName(c.Class.Class), shortName(c.Class.Class)} {
			if strings.HasPrefix(change.Member+".", name+".") && (found == nil || c.Enclosing == found.Class.Class) {
				found = c
			}
		}
	}
	if found == nil {
		return escape(change.Member)
	}
	return link(found.file, escape(change.Member))
}
