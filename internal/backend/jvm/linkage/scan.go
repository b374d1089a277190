package linkage

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/classfile"
)

// javaOffset is what a class file's major version exceeds its Java's by.
const javaOffset = 44

// declarations returns a class without its uses.
func declarations(parsed *classfile.Class) *class {
	c := &class{name: parsed.Name(), flags: parsed.Flags, java: max(int(parsed.Major)-javaOffset, 0), super: parsed.SuperName(), interfaces: parsed.InterfaceNames()}
	for _, m := range slices.Concat(parsed.Methods, parsed.Fields) {
		c.members = append(c.members, member{signature: signature{parsed.Pool.Text(m.Name), parsed.Pool.Text(m.Descriptor)}, flags: m.Flags})
	}
	return c
}

func withUses(parsed *classfile.Class) *class {
	c, s := declarations(parsed), scanner{pool: parsed.Pool, seen: map[placed]bool{}}
	if data, ok := parsed.Attribute(parsed.Attributes, "BootstrapMethods"); ok {
		r := parsed.Pool.Reader(data)
		r.Table(func() {
			row := []classfile.Index{classfile.Index(r.U2())}
			r.Table(func() { row = append(row, classfile.Index(r.U2())) })
			s.bootstraps = append(s.bootstraps, row)
		})
	}
	c.annotations = annotationsIn(parsed)
	for i, m := range parsed.Methods {
		if data, ok := parsed.Attribute(m.Attributes, "Code"); ok {
			c.members[i].uses = s.method(parsed.Pool.Reader(data))
		}
	}
	return c
}

// A scanner finds the uses in the methods of one class.
type scanner struct {
	pool       classfile.Pool
	bootstraps [][]classfile.Index // each a method handle, then its arguments
	uses       []use               // of the current method
	seen       map[placed]bool
}

type placed struct {
	constant classfile.Index
	mode     mode
}

// method reads a Code attribute. An instruction is certain if nothing before it can jump over it, return, or probe
// for a class. A throw that is jumped over does not count, so checks of arguments hide nothing.
func (s *scanner) method(r *classfile.Reader) []use {
	s.uses = nil
	clear(s.seen)
	code := r.Code()
	guards := slices.DeleteFunc(slices.Clone(code.Handlers), func(h classfile.Handler) bool { return !catchesLinkage(s.pool.ClassName(h.Class)) })
	skippedUntil, mayHaveLeft := 0, false
	r.Instructions(code, func(in classfile.Instruction) {
		always := !mayHaveLeft && in.At >= skippedUntil
		skippedUntil = max(skippedUntil, in.Farthest)
		mayHaveLeft = mayHaveLeft || in.Returns() || always && in.Op == classfile.OpThrow
		if in.Constant == 0 {
			return
		}
		m, before := modeOf(in), len(s.uses)
		if slices.ContainsFunc(guards, func(h classfile.Handler) bool { return h.Start <= in.At && in.At < h.End }) {
			m |= guarded
		} else if always && in.Op != classfile.OpCheckCast && in.Op != classfile.OpInstanceOf { // which null passes unresolved
			m |= certain
		}
		s.constant(in.Constant, m)
		mayHaveLeft = mayHaveLeft || slices.ContainsFunc(s.uses[before:], isProbe)
	})
	for _, h := range code.Handlers {
		s.constant(h.Class, 0)
	}
	return s.uses
}

func modeOf(in classfile.Instruction) (m mode) {
	switch in.Op {
	case classfile.OpPutField, classfile.OpPutStatic:
		m = asWrite
	case classfile.OpInvokeSpecial:
		m = asSpecial
	case classfile.OpNew:
		m = asNew
	}
	if in.IsStatic() {
		m |= asStatic
	}
	return m
}

func (s *scanner) constant(i classfile.Index, m mode) {
	if s.seen[placed{i, m}] {
		return
	}
	s.seen[placed{i, m}] = true
	switch c := s.pool.At(i); c.Tag {
	case classfile.TagClass, classfile.TagMethodType:
		for _, name := range s.pool.ClassesAt(i) {
			s.uses = append(s.uses, use{Ref{Class: name}, m})
		}
	case classfile.TagField, classfile.TagMethod, classfile.TagInterfaceMethod:
		if c.Tag == classfile.TagInterfaceMethod {
			m |= asInterface
		}
		if owner, name, descriptor := s.pool.Ref(i); !strings.HasPrefix(owner, "[") {
			s.uses = append(s.uses, use{Ref{owner, name, descriptor}, m})
		}
	case classfile.TagMethodHandle: // it may never be called
		if kind := c.Bits; kind == 2 || kind == 4 || kind == 6 { // those of static members (JVMS 5.4.3.5)
			m |= asStatic
		}
		s.constant(c.A, m&^certain)
	case classfile.TagDynamic, classfile.TagInvokeDynamic:
		if int(c.A) < len(s.bootstraps) {
			for _, argument := range s.bootstraps[c.A] {
				s.constant(argument, m&guarded)
			}
		}
	}
}

func catchesLinkage(class string) bool {
	switch strings.TrimPrefix(class, "java/lang/") {
	case "Throwable", "Error", "LinkageError", "NoClassDefFoundError", "ExceptionInInitializerError", "UnsupportedClassVersionError",
		"IncompatibleClassChangeError", "NoSuchMethodError", "NoSuchFieldError", "AbstractMethodError", "IllegalAccessError":
		return true
	}
	return false
}

// isProbe reports whether a call asks for a class by name, as code does before it uses an optional one.
func isProbe(u use) bool {
	return (u.Name == "forName" || u.Name == "loadClass") && strings.HasSuffix(u.Descriptor, ")Ljava/lang/Class;")
}
