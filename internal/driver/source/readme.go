package source

import (
	"slices"
	"strings"
)

// DocumentFolder is where a release keeps its README and its licence. Every batak accepts text below src/, and
// compiles only what has a source's extension, so these files do not make a release a newer format.
const DocumentFolder = Folder + "/META-INF/"

// IsReadme reports whether a file has one of the usual names of a README.
func IsReadme(name string) bool {
	extension, ok := strings.CutPrefix(strings.ToLower(name), "readme")
	return ok && slices.Contains([]string{"", ".md", ".markdown", ".txt", ".rst", ".adoc"}, extension)
}
