package manifest

import (
	"slices"
	"strings"
)

// The newest formats that this package reads. Format 2 of the manifest only adds to format 1, and a project need not
// declare it: the number matters where an older batak may meet the file, which is in a registry. A lock
// has format 2 only if it holds artifacts.
const (
	manifestFormat = 2
	lockFormat     = 2
)

// noteFormat records what PublishedText needs.
func (m *Manifest) noteFormat(doc value) {
	if v := doc.get("format"); v.data != nil {
		m.formatSpan = &v.value
	}
	pkg := doc.get("package")
	inPackage := func(key string) bool { return pkg.get(key).data != nil }
	m.needsFormat2 = doc.get("overrides").data != nil || doc.get("registry").get("location").kind() == "a list" ||
		doc.get("maven").data != nil || len(m.Artifacts)+len(m.DevArtifacts) > 0 ||
		slices.ContainsFunc([]string{"license", "repository", "authors", "readme", "publish", "single-major"}, inPackage)
}

// PublishedText returns the text for a registry. That is Source.Text, unless it uses what format 1 lacks: then it says
// `format = 2`, so that an older batak asks for a newer one, and does not blame an unknown key.
func (m *Manifest) PublishedText() string {
	text := m.Source.Text
	switch {
	case !m.needsFormat2:
		return text
	case m.formatSpan != nil:
		return text[:m.formatSpan.Start] + "2" + text[m.formatSpan.End:]
	case strings.Contains(text, "\r\n"):
		return "format = 2\r\n" + text
	}
	return "format = 2\n" + text
}
