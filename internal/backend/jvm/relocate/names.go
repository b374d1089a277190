package relocate

import (
	"maps"
	"path"
	"slices"
	"strings"
)

// A renaming maps the names that one release uses to those on the JVM.
type renaming struct {
	files   map[string]string // the files that move, with their new paths
	bundles map[string]string // likewise for the base names of resource bundles
}

func (p *Plan) renaming(s scope) renaming {
	n := renaming{files: map[string]string{}, bundles: map[string]string{}}
	for name, f := range s {
		if moved := p.path(f.holder.ID, name); moved != name {
			n.files[name] = moved
		}
	}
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
	return n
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
