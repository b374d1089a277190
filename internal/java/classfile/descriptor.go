package classfile

import "strings"

// ClassesIn returns the class names in the descriptor of a field or a method.
func ClassesIn(descriptor string) (names []string) {
	for {
		_, rest, _ := strings.Cut(descriptor, "L")
		name, rest, ok := strings.Cut(rest, ";")
		if !ok {
			return names
		}
		names, descriptor = append(names, name), rest
	}
}

// ClassesAt returns the classes that a constant itself names: as a class, as the elements of an array, or in a
// descriptor.
func (p Pool) ClassesAt(i Index) []string {
	switch c := p.At(i); c.Tag {
	case TagClass:
		if name := p.Text(c.A); !strings.HasPrefix(name, "[") {
			return []string{name}
		}
		return ClassesIn(p.Text(c.A))
	case TagMethodType:
		return ClassesIn(p.Text(c.A))
	case TagNameAndType:
		return ClassesIn(p.Text(c.B))
	}
	return nil
}
