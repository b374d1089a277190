package javalevel

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/classlib"
	"github.com/batak-lang/batak/internal/java/types"
)

// A Gap is a class or a member of the JDK that the library at hand lacks.
type Gap struct {
	Shown            string   // as a message names it
	Namespace, Class string   // the class as in "Map.Entry"
	Member           string   // may be empty, or name a member class
	Params           []string // nil for any member of that name
}

// MemberGap returns the gap for a member of a class that the library has.
func MemberGap(shown string, c *types.Class, member string, params []string) Gap {
	return Gap{shown, c.ID.Namespace, c.ID.Name, member, params}
}

func (l *Level) offers(version int, namespace, class string) []classlib.Offer {
	library, err := l.History.At(version)
	if err != nil {
		return nil // a message can do without that version
	}
	return library.Offers(strings.ReplaceAll(namespace, ".", "/") + "/" + strings.ReplaceAll(class, ".", "$"))
}

// find reports whether a version of Java fills a gap for good, or else as a preview.
func (l *Level) find(version int, g Gap) (final, preview bool) {
	offers := l.offers(version, g.Namespace, g.Class)
	for _, o := range offers {
		if o.Member == g.Member && (g.Params == nil || o.Params != nil && slices.Equal(o.Params, g.Params)) {
			final, preview = final || !o.Preview, preview || o.Preview
		}
	}
	if !final && !preview && g.Member != "" && g.Params == nil {
		return l.find(version, Gap{Namespace: g.Namespace, Class: g.Class + "." + g.Member})
	}
	return final, preview
}

// lacks reports whether the level lacks something that it has as a preview, or that the JDK's own Java has.
func (l *Level) lacks(g Gap) bool {
	final, preview := l.find(l.Version, g)
	if final || preview {
		return !final
	}
	final, preview = l.find(l.History.Newest, g)
	return final || preview
}

// LacksClass implements decl.Config.MissingJDK. It knows no namespaces, as importing a missing one is an error.
func (l *Level) LacksClass(namespace, name string) bool {
	return name != "" && l.lacks(Gap{Namespace: namespace, Class: name})
}

// LacksMember implements decl.Config.MissingJDKMember.
func (l *Level) LacksMember(namespace, class, member string) bool {
	return l.lacks(Gap{Namespace: namespace, Class: class, Member: member})
}

// LacksOverloads implements body.Config.MissingOverloads.
func (l *Level) LacksOverloads(c *types.Class, name string) (overloads [][]string) {
	for _, version := range [...]int{l.Version, l.History.Newest} {
		for _, o := range l.offers(version, c.ID.Namespace, c.ID.Name) {
			if o.Member == name && o.Params != nil && l.lacks(MemberGap("", c, name, o.Params)) {
				overloads = append(overloads, o.Params)
			}
		}
	}
	return overloads
}

// Explain returns the error for a use of what the level lacks.
func (l *Level) Explain(src *diag.Source, at diag.Span, g Gap) *diag.Diagnostic {
	for version := l.Version + 1; version <= l.History.Newest; version++ {
		if final, _ := l.find(version, g); final {
			d := diag.Errorf(codeNewerAPI, src, at, "%s came in Java %d, but this build is for Java %d", g.Shown, version, l.Version)
			if _, preview := l.find(l.Version, g); preview {
				d.Notef("Java %d has it only as a preview API", l.Version)
			}
			return d.Helpf("use what Java %d has, or build with --release %d", l.Version, version)
		}
	}
	version := l.Version
	if _, preview := l.find(version, g); !preview {
		version = l.History.Newest
	}
	return diag.Errorf(codePreviewAPI, src, at, "%s is a preview API of Java %d", g.Shown, version).
		Helpf("do without it: the next Java may change or remove it")
}
