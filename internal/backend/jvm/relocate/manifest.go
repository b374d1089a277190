package relocate

import (
	"strings"

	"github.com/batak-lang/batak/internal/java/jar"
)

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
	var out []byte
	changed := false
	for _, section := range jar.ParseManifest(data) {
		for i, a := range section {
			if strings.EqualFold(a.Name, "Name") && folders[a.Value] != "" {
				section[i].Value, changed = folders[a.Value], true
			}
		}
		out = section.AppendTo(out)
	}
	if !changed {
		return data
	}
	return out
}
