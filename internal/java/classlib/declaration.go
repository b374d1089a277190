package classlib

import (
	"bytes"
	"cmp"
	"math"
	"slices"

	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/types"
)

// A declaration is what a class file declares, in names and without its code.
type declaration struct {
	name, simpleName string
	access           classfile.Flags // as in the source
	signature        string
	super            string
	interfaces       []string
	permits          []string
	preview          bool

	nested        bool
	outerName     string // empty for a local or anonymous class
	memberClasses []string

	components, fields, methods []member
}

// A member is a field, a method or a record component.
type member struct {
	name, descriptor, signature string
	access                      classfile.Flags
	exceptions                  []string
	value                       types.Constant
	preview                     bool
}

// A decoder keeps the first error from the attributes of a class.
type decoder struct {
	*classfile.Class
	err      error
	previews bool // some declaration may be a preview API, and it matters
}

func (r *decoder) note(err error) { r.err = cmp.Or(r.err, err) }

// readDeclaration looks for preview APIs only if it is asked to.
func readDeclaration(p *classfile.Parser, data []byte, previews bool) (*declaration, error) {
	file, err := p.Parse(data)
	if err != nil {
		return nil, err
	}
	r := &decoder{Class: file, previews: previews && bytes.Contains(data, []byte(previewMark))}
	d := &declaration{name: file.Name(), access: file.Flags, super: file.SuperName(), interfaces: file.InterfaceNames()}
	d.preview = r.isPreview(file.Attributes)
	_, d.simpleName = split(d.name)
	d.signature, r.err = file.Signature(file.Attributes)
	d.permits, err = file.PermittedSubclasses()
	r.note(err)
	inner, err := file.InnerClasses()
	r.note(err)
	for _, c := range inner {
		if c.Inner == d.name {
			d.nested, d.outerName, d.simpleName, d.access = true, c.Outer, c.Name, c.Flags
		} else if c.Outer == d.name {
			d.memberClasses = append(d.memberClasses, c.Inner)
		}
	}
	components, err := file.Record()
	r.note(err)
	for _, c := range components {
		d.components = append(d.components, r.member(c.Name, c.Descriptor, 0, c.Attributes))
	}
	d.fields, d.methods = r.members(file.Fields), r.members(file.Methods)
	return d, r.err
}

// members leaves out what no other code can use: private fields and methods, and those that a compiler made.
func (r *decoder) members(list []classfile.Member) []member {
	list = slices.DeleteFunc(list, func(m classfile.Member) bool {
		return m.Flags.Has(classfile.Synthetic) || m.Flags.Has(classfile.Private) && r.Pool.At(m.Name).Raw != types.ConstructorName
	})
	members := make([]member, len(list))
	for i, m := range list {
		members[i] = r.member(r.Pool.Text(m.Name), r.Pool.Text(m.Descriptor), m.Flags, m.Attributes)
	}
	return members
}

func (r *decoder) member(name, descriptor string, access classfile.Flags, attributes classfile.Attributes) member {
	m := member{name: name, descriptor: descriptor, access: access, preview: r.isPreview(attributes)}
	var err error
	m.signature, err = r.Signature(attributes)
	r.note(err)
	m.exceptions, err = r.Exceptions(attributes)
	r.note(err)
	constant, err := r.ConstantValue(attributes)
	r.note(err)
	switch constant.Tag {
	case classfile.TagInteger:
		m.value = types.IntConst(int32(constant.Bits))
	case classfile.TagLong:
		m.value = types.IntConst(constant.Bits)
	case classfile.TagFloat:
		m.value = types.FloatConst(math.Float32frombits(uint32(constant.Bits)))
	case classfile.TagDouble:
		m.value = types.FloatConst(math.Float64frombits(constant.Bits))
	case classfile.TagString:
		m.value = types.StringConst(r.Pool.Text(constant.A))
	}
	return m
}

// exportedPackages returns the packages that a module descriptor exports to every module (JVMS 4.7.25).
func exportedPackages(descriptor []byte) (packages []string) {
	file, err := classfile.Parse(descriptor)
	if err != nil {
		return nil
	}
	data, _ := file.Attribute(file.Attributes, "Module")
	r := file.Pool.Reader(data)
	r.Bytes(6)                     // the name, the flags and the version
	r.Table(func() { r.Bytes(6) }) // what it requires
	r.Table(func() {
		pkg := file.Pool.Text(file.Pool.At(r.Index(classfile.TagPackage)).A)
		r.U2() // the flags
		toAll := true
		r.Table(func() { r.U2(); toAll = false })
		if toAll {
			packages = append(packages, pkg)
		}
	})
	return packages
}
