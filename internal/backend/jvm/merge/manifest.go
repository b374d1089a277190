package merge

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/jar"
)

const multiRelease = "Multi-Release"

type manifest struct {
	main  jar.Section
	named map[string]jar.Section
}

func (m *manifest) isMultiRelease() bool { return strings.EqualFold(m.main.Get(multiRelease), "true") }

// readManifest returns an empty one for a jar that has none.
func readManifest(files []jar.Entry) (*manifest, error) {
	m := &manifest{named: map[string]jar.Section{}}
	at := slices.IndexFunc(files, func(f jar.Entry) bool { return strings.EqualFold(f.Name, jar.Manifest) })
	if at < 0 {
		return m, nil
	}
	data, err := files[at].Unpack()
	sections := jar.ParseManifest(data)
	m.main = sections[0]
	for _, s := range sections[1:] {
		m.named[s.Get("Name")] = append(m.named[s.Get("Name")], s...)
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
	var s jar.Section
	for _, kind := range [...]string{"Specification-", "Implementation-"} {
		for _, field := range [...]string{"Title", "Version", "Vendor"} {
			s.Set(kind+field, cmp.Or(own.named[dir].Get(kind+field), own.main.Get(kind+field)))
		}
	}
	if m.named == nil {
		m.named = map[string]jar.Section{}
	}
	m.named[dir] = s
}

func (m *manifest) entry() jar.Entry {
	main := m.main
	if main.Get("Manifest-Version") == "" {
		main = append(jar.Section{{Name: "Manifest-Version", Value: "1.0"}}, main...)
	}
	text := main.AppendTo(nil)
	for _, name := range slices.Sorted(maps.Keys(m.named)) {
		if s := m.named[name]; len(s) > 0 && !strings.ContainsAny(name, "\r\n") {
			text = append(jar.Section{{Name: "Name", Value: name}}, s...).AppendTo(text)
		}
	}
	return jar.Pack(jar.File{Name: jar.Manifest, Data: text})
}
