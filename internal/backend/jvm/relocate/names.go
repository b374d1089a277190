package relocate

import (
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/jar"
)

// A renaming maps the names that one release uses to those on the JVM.
type renaming struct {
	files   map[string]string // the files that move with a namespace, with their new paths
	bundles map[string]string // likewise for the base names of resource bundles
	// resources has those that move alone. Their names are too plain to be known in a constant, so only calls follow.
	resources map[string]string
}

func (p *Plan) renaming(s scope) renaming {
	n := renaming{files: map[string]string{}, bundles: map[string]string{}, resources: map[string]string{}}
	for i, r := range s {
		m := p.moves[r.ID]
		if m == nil {
			continue
		}
		for name := range r.Jar.Names() {
			if _, name = splitVersion(r.Jar, name); jar.Describes(name) || s[:i].holder(name) != nil {
				continue
			}
			if prefix := prefixOf(name, m.namespaces); prefix != "" && n.files[name] == "" {
				n.files[name] = prefix + "/" + name
			} else if prefix := m.resources[name]; prefix != "" {
				n.resources[name] = prefix + "/" + name
			}
		}
	}
	n.findBundles()
	return n
}

func (n renaming) findBundles() {
	for _, name := range slices.Sorted(maps.Keys(n.files)) {
		stem, ok := strings.CutSuffix(name, ".properties")
		if !ok {
			continue
		}
		// A bundle may have only files with a locale, such as Messages_en.
		prefix := strings.TrimSuffix(n.files[name], name)
		dir, base := path.Split(stem)
		base, _, _ = strings.Cut(base, "_")
		n.bundles[stem] = prefix + stem
		if base != "" && n.bundles[dir+base] == "" {
			n.bundles[dir+base] = prefix + dir + base
		}
	}
}

// class renames an internal class name, or the descriptor of an array.
func (n renaming) class(name string) string {
	if strings.HasPrefix(name, "[") {
		return n.types(name)
	}
	if moved, ok := n.files[name+classSuffix]; ok {
		return strings.TrimSuffix(moved, classSuffix)
	}
	return name
}

// types renames the classes in a descriptor or a signature.
func (n renaming) types(text string) string { return mapTypes(text, n.class) }

// dottedClass renames a class as Class.forName spells it.
func (n renaming) dottedClass(name string) string {
	if strings.Contains(name, "/") {
		return name
	}
	return dotted(n.class(slashed(name)))
}

// file renames the path of a file.
func (n renaming) file(name string) string {
	if service, ok := strings.CutPrefix(name, servicesDir); ok {
		return servicesDir + n.dottedClass(service)
	}
	if moved, ok := n.files[name]; ok {
		return moved
	}
	return name
}

// places returns where a jar's own file goes. One of META-INF stays as well, for those who gather it from all jars.
func (n renaming) places(name string) []string {
	switch moved := n.resources[name]; {
	case moved == "":
		return []string{n.file(name)}
	case strings.HasPrefix(name, metaDir):
		return []string{name, moved}
	default:
		return []string{moved}
	}
}

// text renames a string constant, if the whole of it names something that moves.
func (n renaming) text(text string) string {
	hasDot, hasSlash := strings.Contains(text, "."), strings.Contains(text, "/")
	switch {
	case hasSlash:
		if name, ok := strings.CutPrefix(text, "/"); ok {
			return "/" + n.file(name)
		}
		if moved := n.file(text); moved != text {
			return moved
		}
		return n.slashedText(text)
	case hasDot:
		return dotted(n.slashedText(slashed(text)))
	}
	return text // a bare word is too likely to be only a word
}

func (n renaming) slashedText(text string) string {
	if moved := n.class(text); moved != text {
		return moved
	}
	if moved, ok := n.bundles[text]; ok {
		return moved
	}
	// Serializable lambdas compare descriptors as strings.
	return n.types(text)
}

// providers renames the classes in a file of META-INF/services.
func (n renaming) providers(data []byte) []byte {
	var out []byte
	for line := range strings.Lines(string(data)) {
		name, _, _ := strings.Cut(line, "#")
		name = strings.TrimSpace(name)
		out = append(out, strings.Replace(line, name, n.dottedClass(name), 1)...)
	}
	return out
}
