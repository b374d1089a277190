package write

import (
	"slices"

	"github.com/batak-lang/batak/internal/backend/lower"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

const accessFlags = types.Public | types.Protected | types.Private

var flagPairs = [...]struct {
	declared types.Flags
	written  classfile.Flags
}{
	{types.Public, classfile.Public}, {types.Protected, classfile.Protected}, {types.Private, classfile.Private},
	{types.Static, classfile.Static}, {types.Final, classfile.Final}, {types.Abstract, classfile.Abstract},
	{types.Native, classfile.Native}, {types.Synchronized, classfile.Synchronized}, {types.Varargs, classfile.Varargs},
	{types.Volatile, classfile.Volatile}, {types.Transient, classfile.Transient}, {types.EnumConstant, classfile.Enum},
}

// flagsOf returns the flags of a declaration, with the access that linking gives it.
func flagsOf(declared, access types.Flags) (flags classfile.Flags) {
	declared = declared&^accessFlags | access
	for _, pair := range flagPairs {
		flags |= flagIf(declared.Has(pair.declared), pair.written)
	}
	return flags
}

func flagIf(condition bool, flag classfile.Flags) classfile.Flags {
	if condition {
		return flag
	}
	return 0
}

// classFlags returns those of c as the InnerClasses attribute and reflection have them (JVMS 4.7.6).
func (n *nest) classFlags(c *types.Class) classfile.Flags {
	if n.helper != nil && c == n.helper.sym {
		return classfile.Static | classfile.Synthetic
	}
	flags := flagsOf(c.Flags, n.ClassAccess(c))
	switch {
	case c.Kind == types.KindAnnotation:
		return flags | classfile.Interface | classfile.Annotation
	case c.Kind == types.KindInterface:
		return flags | classfile.Interface
	case c.Kind == types.KindEnum:
		return flags | classfile.Enum | flagIf(!c.Flags.Has(types.Final) && n.leavesAbstract(c), classfile.Abstract)
	case isEnumBody(c):
		return flags&^classfile.Static | classfile.Enum
	case c.Kind == types.KindClass && c.Nesting >= types.Local: // the checker's Static only says that it has no outer instance
		return flags &^ classfile.Static
	}
	return flags
}

// ownFlags returns the flags at the head of the class's own file, which know nothing of nesting (JVMS 4.1).
func (k *class) ownFlags() classfile.Flags {
	flags := k.classFlags(k.sym)
	flags |= flagIf(flags.Has(classfile.Protected), classfile.Public) | flagIf(!k.sym.IsInterface(), classfile.Super)
	return flags &^ (classfile.Protected | classfile.Private | classfile.Static)
}

// isEnumBody reports whether c is the body of an enum constant.
func isEnumBody(c *types.Class) bool {
	return c.Nesting == types.Anonymous && c.Superclass().Kind == types.KindEnum
}

// leavesAbstract reports whether an enum leaves a method to the bodies of its constants (JLS 8.9).
func (n *nest) leavesAbstract(enum *types.Class) bool {
	return slices.ContainsFunc(n.Ancestors(enum), func(ancestor *types.Class) bool {
		return slices.ContainsFunc(ancestor.Members().Methods, func(m *types.Method) bool {
			return m.Flags.Has(types.Abstract) && n.Implementation(enum, m).Flags.Has(types.Abstract)
		})
	})
}

func (k *class) methodFlags(d typed.MethodDeclaration) classfile.Flags {
	m := d.Method
	flags := flagsOf(m.Flags, k.MethodAccess(m))
	if m.IsConstructor() && k.sym.Nesting == types.Anonymous {
		super := k.code.Body(m).Block.Stmts[0].(*typed.ConstructorCall).Constructor
		flags |= flagIf(isEnumBody(k.sym), classfile.Private) | flagIf(super.Flags.Has(types.Varargs), classfile.Varargs)
	}
	if lower.IsWithinLocal(k.sym) && slices.Contains(k.lentConstructors, m) {
		flags &^= classfile.Private
	}
	if m.Flags.Has(types.Abstract) {
		return flags
	}
	return flags | k.strictFlag(d.Strict)
}

// strictFlag returns that of a method with code. Since Java 17 all arithmetic is strict, and it means nothing (JVMS 4.6).
func (k *class) strictFlag(declared bool) classfile.Flags {
	return flagIf(k.before(Java17) && (declared || k.isStrict()), classfile.Strict)
}

// isStrict follows javac, in which a class that belongs to a field takes nothing from around it.
func (k *class) isStrict() bool {
	switch around := k.bySymbol[k.sym.Enclosing]; {
	case k.declared.Class.Strict:
		return true
	case around == nil || k.code.BelongsToField():
		return false
	default:
		return around.isStrict() || around.inStrictMethod(k.declared.Start)
	}
}

func (k *class) inStrictMethod(at int32) bool {
	return slices.ContainsFunc(k.declared.Methods, func(d typed.MethodDeclaration) bool {
		return d.Strict && d.Span.Start <= at && at < k.code.Body(d.Method).Block.Close.Start
	})
}
