package jar

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"unicode/utf8"
)

// maxLine is the most bytes in a line of a manifest, by the JAR File Specification.
const maxLine = 72

// An Attribute is one line of a manifest.
type Attribute struct{ Name, Value string }

// A Section of a manifest keeps its attributes in order.
type Section []Attribute

// Get returns the value of an attribute, or "". The case of a name does not matter.
func (s Section) Get(name string) string {
	for _, a := range slices.Backward(s) {
		if strings.EqualFold(a.Name, name) {
			return a.Value
		}
	}
	return ""
}

// Set gives an attribute a value.
func (s *Section) Set(name, value string) {
	if s.Get(name) != value {
		*s = append(*s, Attribute{name, value})
	}
}

// AppendTo adds the section to the text of a manifest.
func (s Section) AppendTo(text []byte) []byte {
	for _, a := range s {
		line := a.Name + ": " + a.Value
		for len(line) > maxLine {
			end := maxLine
			for end > maxLine-utf8.UTFMax && !utf8.RuneStart(line[end]) {
				end--
			}
			text, line = append(text, line[:end]+"\r\n"...), " "+line[end:]
		}
		text = append(text, line+"\r\n"...)
	}
	return append(text, "\r\n"...)
}

// ParseManifest returns the sections of a manifest, of which the first is the main one and is always there.
// It skips what is not an attribute.
func ParseManifest(data []byte) (sections []Section) {
	lines := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(data))
	for paragraph := range strings.SplitSeq(strings.ReplaceAll(lines, "\n ", ""), "\n\n") {
		var s Section
		for line := range strings.SplitSeq(paragraph, "\n") {
			if name, value, ok := strings.Cut(line, ": "); ok {
				s = append(s, Attribute{name, value})
			}
		}
		if len(s) > 0 || sections == nil {
			sections = append(sections, s)
		}
	}
	return sections
}

func isTrue(value string) bool { return strings.EqualFold(value, "true") }

// Describes reports whether a file is true only of the jar that it came in: a manifest, an index, a signature or a
// module descriptor.
func Describes(name string) bool {
	return name == "module-info.class" || strings.EqualFold(name, Manifest) || strings.EqualFold(name, "META-INF/INDEX.LIST") || IsSignature(name)
}

// IsSignature reports whether a file is a part of a jar's signature.
func IsSignature(name string) bool {
	dir, base := path.Split(name)
	if !strings.EqualFold(dir, "META-INF/") {
		return false
	}
	base = strings.ToUpper(base)
	return strings.HasPrefix(base, "SIG-") || slices.Contains([]string{".SF", ".RSA", ".DSA", ".EC"}, path.Ext(base))
}

// Guards reports whether the JVM refuses a class from elsewhere in one of the jar's packages, since the jar is signed
// or that package is sealed.
func (a *Archive) Guards(folder string) bool {
	for name := range a.Under("META-INF/") {
		if IsSignature(name) {
			return true
		}
	}
	data, _ := a.Read(Manifest) // without one, nothing is sealed
	sections := ParseManifest(data)
	sealed := sections[0].Get("Sealed")
	for _, s := range sections[1:] {
		if s.Get("Name") == folder+"/" {
			sealed = cmp.Or(s.Get("Sealed"), sealed)
		}
	}
	return isTrue(sealed)
}
