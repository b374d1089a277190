package apidoc

import (
	"cmp"
	"slices"

	"github.com/batak-lang/batak/internal/java/api"
	"github.com/batak-lang/batak/internal/java/types"
)

func (s *site) writeClass(c *class) {
	p, name := &page{site: s, release: c.release}, shortName(c.Class.Class)
	s.index = append(s.index, [3]string{name, c.ID.Namespace + " · " + c.release.String(), c.file})
	p.printf("<p class=\"where\">%s</p>\n<h1>%s</h1>\n", link(c.release.file+"#in-"+c.ID.Namespace, escape(c.ID.Namespace)), escape(name))
	p.printf("<pre class=\"signature\">%s</pre>\n", p.classSignature(c.Class.Class))
	if c.Flags.Has(types.Unnamed) {
		p.printf("<p class=\"where\">Other releases can use the members of this class, but cannot name it.</p>\n")
	}
	p.comment(p.docOf(c.Note, c))
	p.fact("Other majors", joined(c.release.otherMajors(), ", ", func(r *release) string { return p.inMajor(c, r) }))
	p.fact("Subtypes", joined(c.subtypes, ", ", func(sub *class) string { return p.className(sub.Class.Class) }))
	if len(c.Nested) > 0 {
		p.section("member.classes", "Member classes")
		var nested []*class
		for _, symbol := range c.Nested {
			nested = append(nested, s.classes[symbol.ID])
		}
		p.classTable(nested)
	}
	p.fields(c)
	p.methodsOf(c, "Constructors", true)
	p.methodsOf(c, "Methods", false)
	p.inherited(c)
	p.save(c.file, name+" · "+c.release.String())
}

// inMajor links to the same class in another major.
func (p *page) inMajor(c *class, r *release) string {
	id := c.ID
	id.Release = types.ReleaseID{Package: string(r.Name), Major: r.Version.Major}
	if other := p.classes[id]; other != nil {
		return link(other.file, escape(r.String()))
	}
	return "not in " + r.link()
}

func (p *page) fields(c *class) {
	if len(c.Fields) > 0 {
		p.section("all.fields", "Fields")
	}
	for _, f := range c.Fields {
		p.member(c, f.Name, f.Name, p.fieldSignature(f))
		p.comment(p.docOf(f.Note, c))
		p.printf("</section>\n")
	}
}

func (p *page) methodsOf(c *class, title string, constructors bool) {
	methods := slices.DeleteFunc(slices.Clone(c.Methods), func(m *api.Method) bool { return m.IsConstructor() != constructors })
	slices.SortStableFunc(methods, func(a, b *api.Method) int { return cmp.Compare(a.Name, b.Name) })
	if len(methods) > 0 {
		p.section("all."+title, title)
	}
	for _, m := range methods {
		p.member(c, p.anchors[m.Method], methodLabel(m.Method), p.methodSignature(m))
		p.comment(p.methodDoc(m))
		p.fact("Overrides", joined(m.Overrides, ", ", func(other *types.Method) string {
			if address := p.addressOf(other); address != "" {
				return link(address, p.classLabel(other.Owner))
			}
			return p.className(other.Owner)
		}))
		p.printf("</section>\n")
	}
}

// member opens the section of a member, and lists it at the side and in the search.
func (p *page) member(c *class, anchor, label, signature string) {
	p.index = append(p.index, [3]string{shortName(c.Class.Class) + "." + label, c.release.String(), c.file + "#" + anchor})
	p.nav.WriteString(`<a class="member" href="#` + escape(anchor) + `">` + escape(label) + "</a>")
	p.printf("<section id=\"%s\"><pre class=\"signature\">%s</pre>\n", escape(anchor), signature)
}

// addressOf is empty for a method that has no page, such as one of the JDK.
func (s *site) addressOf(m *types.Method) string {
	if s.methods[m] == nil {
		return ""
	}
	return s.classes[m.Owner.ID].file + "#" + s.anchors[m]
}

// inherited lists the members that come from each ancestor that has a page.
func (p *page) inherited(c *class) {
	overridden, started := map[*types.Method]bool{}, false
	ancestors := p.lineage(c)
	for _, ancestor := range ancestors {
		for _, m := range ancestor.Methods {
			for _, other := range m.Overrides {
				overridden[other] = true
			}
		}
	}
	for _, ancestor := range ancestors[1:] {
		var links []string
		for _, f := range ancestor.Fields {
			links = append(links, link(ancestor.file+"#"+f.Name, escape(f.Name)))
		}
		for _, m := range ancestor.Methods {
			// JLS 8.4.8: the static methods of an interface are not inherited.
			if !m.IsConstructor() && !overridden[m.Method] && (!ancestor.IsInterface() || !m.Flags.Has(types.Static)) {
				links = append(links, link(p.addressOf(m.Method), escape(methodLabel(m.Method))))
			}
		}
		if len(links) > 0 && !started {
			started = true
			p.section("inherited.members", "Inherited")
		}
		p.fact(p.className(ancestor.Class.Class), joined(links, ", ", func(l string) string { return "<code>" + l + "</code>" }))
	}
}

// lineage returns c, and those of its ancestors that have a page.
func (s *site) lineage(c *class) (found []*class) {
	for _, symbol := range c.Ancestors() {
		if ancestor := s.classes[symbol.ID]; ancestor != nil {
			found = append(found, ancestor)
		}
	}
	return found
}
