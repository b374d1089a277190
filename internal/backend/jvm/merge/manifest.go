package merge

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/batak-lang/batak/internal/java/jar"
)

const (
	multiRelease = "Multi-Release"
	maxLine      = 72 // bytes, by the JAR File Specification
)

type attribute struct{ name, value string }

// A section of a manifest keeps its attributes in order.
type section []attribute

func (s section) get(name string) string {
	for _, a := range slices.Backward(s) {
		if strings.EqualFold(a.name, name) {
			return a.value
		}
	}
	return ""
}

func (s *section) set(name, value string) {
	if s.get(name) != value {
		*s = append(*s, attribute{name, value})
	}
}

type manifest struct {
	main  section
	named map[string]section
}

func (m *manifest) isMultiRelease() bool { return strings.EqualFold(m.main.get(multiRelease), "true") }

// readManifest returns an empty one for a jar that has none.
func readManifest(files []jar.Entry) (*manifest, error) {
	m := &manifest{named: map[string]section{}}
	at := slices.IndexFunc(files, func(f jar.Entry) bool { return strings.EqualFold(f.Name, jar.Manifest) })
	if at < 0 {
		return m, nil
	}
	data, err := files[at].Unpack()
	unfolded := strings.ReplaceAll(strings.Join(lines(string(data)), "\n"), "\n ", "")
	for i, paragraph := range strings.Split(unfolded, "\n\n") {
		var s section
		for line := range strings.SplitSeq(paragraph, "\n") {
			if name, value, ok := strings.Cut(line, ": "); ok {
				s = append(s, attribute{name, value})
			}
		}
		if name := s.get("Name"); i == 0 {
			m.main = s
		} else {
			m.named[name] = append(m.named[name], s...)
		}
	}
	return m, err
}

// describePackageOf gives the package of a class file what java.lang.Package would have read from the manifest of its
// own jar. Of jars that share a package, the first speaks for it.
func (m *manifest) describePackageOf(class string, own *manifest) {
	dir := class[:strings.LastIndexByte(class, '/')+1]
	if _, done := m.named[dir]; done || dir == "" {
		return
	}
	var s section
	for _, kind := range [...]string{"Specification-", "Implementation-"} {
		for _, field := range [...]string{"Title", "Version", "Vendor"} {
			s.set(kind+field, cmp.Or(own.named[dir].get(kind+field), own.main.get(kind+field)))
		}
	}
	if m.named == nil {
		m.named = map[string]section{}
	}
	m.named[dir] = s
}

func (m *manifest) entry() jar.Entry {
	main := m.main
	if main.get("Manifest-Version") == "" {
		main = append(section{{"Manifest-Version", "1.0"}}, main...)
	}
	text := main.appendTo(nil)
	for _, name := range slices.Sorted(maps.Keys(m.named)) {
		if s := m.named[name]; len(s) > 0 && !strings.ContainsAny(name, "\r\n") {
			text = append(section{{"Name", name}}, s...).appendTo(text)
		}
	}
	return jar.Pack(jar.File{Name: jar.Manifest, Data: text})
}

func (s section) appendTo(text []byte) []byte {
	for _, a := range s {
		line := a.name + ": " + a.value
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
