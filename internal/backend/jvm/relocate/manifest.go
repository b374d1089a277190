package relocate

import (
	"strings"

	"github.com/batak-lang/batak/internal/java/jar"
)

// manifestWidth is the most bytes that a line of a manifest may have.
const manifestWidth = 72

func isManifest(name string) bool { return strings.EqualFold(name, jar.Manifest) }

// manifest makes the sections of packages, which may hold their versions, follow the move. Those of single files hold
// digests that are no longer true, but mean nothing without the signature.
func (n renaming) manifest(data []byte) []byte {
	folders := map[string]string{}
	for name, moved := range n.files {
		if isClass(name) {
			folders[folderOf(name)+"/"] = folderOf(moved) + "/"
		}
	}
	text := strings.NewReplacer("\r\n ", "", "\n ", "", "\r ", "", "\r\n", "\n", "\r", "\n").Replace(string(data))
	var out []byte
	changed := false
	for line := range strings.SplitSeq(strings.TrimSuffix(text, "\n"), "\n") {
		if key, value, _ := strings.Cut(line, ": "); strings.EqualFold(key, "Name") && folders[value] != "" {
			line, changed = "Name: "+folders[value], true
		}
		for len(line) > manifestWidth {
			out = append(append(out, line[:manifestWidth]...), "\r\n"...)
			line = " " + line[manifestWidth:]
		}
		out = append(append(out, line...), "\r\n"...)
	}
	if !changed {
		return data
	}
	return out
}
