package detail

import (
	"strconv"
	"strings"
	"sync"

	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
)

// FromJar returns the details of a release that came compiled. What is damaged has none: whoever runs it says so.
func FromJar(data []byte) *Release {
	return &Release{reader: classFiles(sync.OnceValue(func() *jar.View {
		archive, err := jar.Open("", data)
		if err != nil {
			return nil
		}
		return new(archive.For(0))
	}))}
}

// FromArchive is [FromJar] for a jar that is indexed already.
func FromArchive(view jar.View) *Release {
	return &Release{reader: classFiles(func() *jar.View { return &view })}
}

// classFiles yields a jar, or nil if it is damaged.
type classFiles func() *jar.View

func (classFiles) mayHaveDetails() bool { return true }

func (f classFiles) class(c *types.Class) *class { return f.read(pathOf(c.ID.Namespace, c.ID.Name)) }

func (f classFiles) read(path string) *class {
	if f() == nil {
		return nil
	}
	data, _ := f().Class(path) // nothing, which does not parse
	return readClassFile(data)
}

func (f classFiles) all() map[string]*class {
	if f() == nil {
		return nil
	}
	all := map[string]*class{}
	for _, path := range f().Classes() {
		if c := f.read(path); c != nil {
			all[path] = c
		}
	}
	return all
}

// FromJDK returns the details of the Java library, given a reader of its class files by path. They have no Digest,
// since the JDK's identity stands for them.
func FromJDK(read func(path string) ([]byte, bool)) *Release { return &Release{reader: jdkFiles(read)} }

type jdkFiles func(path string) ([]byte, bool)

func (jdkFiles) mayHaveDetails() bool   { return true }
func (jdkFiles) all() map[string]*class { return nil }

func (read jdkFiles) class(c *types.Class) *class {
	data, _ := read(pathOf(c.ID.Namespace, c.ID.Name))
	return readClassFile(data)
}

type compiled struct{ *classfile.Class }

func readClassFile(data []byte) *class {
	parsed, err := classfile.Parse(data)
	if err != nil {
		return nil
	}
	const hidden = classfile.Private | classfile.Synthetic
	file := compiled{parsed}
	c := newClass(file.declaration(file.Attributes))
	for _, f := range file.Fields {
		if !f.Flags.Has(hidden) {
			c.Fields[file.Pool.Text(f.Name)] = file.declaration(f.Attributes)
		}
	}
	for _, m := range file.Methods {
		if m.Flags.Has(hidden) {
			continue
		}
		name, params := file.Pool.Text(m.Name), paramsOf(file.Pool.Text(m.Descriptor))
		if name == types.ConstructorName && len(params) > 0 && file.isInner() {
			params = params[1:] // the enclosing instance
		}
		c.Methods[name] = append(c.Methods[name], method{file.declaration(m.Attributes), params})
	}
	return c.pruned()
}

func (c compiled) isInner() bool {
	nested, _ := c.InnerClasses()
	for _, n := range nested {
		if n.Inner == c.Name() {
			return !n.Flags.Has(classfile.Static)
		}
	}
	return false
}

// paramsOf reads a method's descriptor (JVMS 4.3.3).
func paramsOf(descriptor string) (params []param) {
	const letters = "ZBSCIJFD" // in the order of the primitive types
	rest, _, _ := strings.Cut(strings.TrimPrefix(descriptor, "("), ")")
	for dims := 0; rest != ""; {
		letter, name := rest[0], ""
		switch rest = rest[1:]; letter {
		case '[':
			dims++
			continue
		case 'L':
			name, rest, _ = strings.Cut(rest, ";")
		default:
			if i := strings.IndexByte(letters, letter); i >= 0 {
				name = (types.Boolean + types.Basic(i)).String()
			}
		}
		params, dims = append(params, param{Name: dotted(name), Dims: dims}), 0
	}
	return params
}

func (c compiled) declaration(attributes classfile.Attributes) Declaration {
	d := Declaration{Annotations: map[string]Annotation{}}
	if _, ok := c.Attribute(attributes, "Deprecated"); ok { // all that an old compiler leaves (JVMS 4.7.15)
		d.Annotations["Deprecated"] = Annotation{}
	}
	if data, ok := c.Attribute(attributes, "RuntimeVisibleAnnotations"); ok {
		r := c.Pool.Reader(data)
		r.Table(func() {
			full, a := c.annotation(r, 0)
			if name := lastName(full); full == kept()[name]+"."+name {
				d.Annotations[name] = a
			}
		})
	}
	return d
}

// annotation reads one annotation, and the qualified name of its type (JVMS 4.7.16).
func (c compiled) annotation(r *classfile.Reader, depth int) (string, Annotation) {
	descriptor, a := c.Pool.Text(r.Index(classfile.TagUtf8)), Annotation{}
	r.Table(func() {
		name := c.Pool.Text(r.Index(classfile.TagUtf8))
		a[name] = c.values(r, depth+1)
	})
	return className(descriptor), a
}

func className(descriptor string) string {
	return dotted(strings.TrimSuffix(strings.TrimPrefix(descriptor, "L"), ";"))
}

func (c compiled) values(r *classfile.Reader, depth int) (values []string) {
	const deepest = 64
	if depth > deepest {
		r.Failf("annotations are nested more than %d deep", deepest)
	}
	switch r.U1() {
	case 's':
		return []string{c.Pool.Text(r.Index(classfile.TagUtf8))}
	case 'Z':
		return []string{strconv.FormatBool(c.Pool.At(r.Index(classfile.TagInteger)).Bits != 0)}
	case '[':
		r.Table(func() { values = append(values, c.values(r, depth+1)...) })
	case '@':
		c.annotation(r, depth)
	case 'e':
		r.U2() // the type
		return []string{c.Pool.Text(r.Index(classfile.TagUtf8))}
	case 'c':
		return []string{className(c.Pool.Text(r.Index(classfile.TagUtf8)))}
	default:
		r.U2() // a number
	}
	return values
}
