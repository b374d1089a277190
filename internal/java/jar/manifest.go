package jar

import "strings"

// Attributes are the main section of a manifest.
type Attributes map[string]string

// ParseManifest reads the main section of a manifest, and skips what is not an attribute.
func ParseManifest(data []byte) Attributes {
	lines := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(data))
	main, _, _ := strings.Cut(lines, "\n\n")
	attributes := Attributes{}
	for line := range strings.SplitSeq(strings.ReplaceAll(main, "\n ", ""), "\n") {
		if name, value, ok := strings.Cut(line, ": "); ok {
			attributes[strings.ToLower(name)] = value
		}
	}
	return attributes
}

// Get returns the value of an attribute, or "". The case of a name does not matter.
func (a Attributes) Get(name string) string { return a[strings.ToLower(name)] }

func isTrue(value string) bool { return strings.EqualFold(value, "true") }
