package natives

import (
	"strings"

	"github.com/batak-lang/batak/internal/backend/vm"
	"github.com/batak-lang/batak/internal/java/types"
)

func classMethods() table {
	return table{
		"getName":        className((*vm.Class).Name),
		"getSimpleName":  className((*vm.Class).SimpleName),
		"getPackageName": className(packageName),
		"getCanonicalName": func(c vm.Call) (vm.Value, error) {
			if name, ok := canonicalName(c.Ref(0).Mirrored()); ok {
				return returnText(c, name)
			}
			return returnRef(nil)
		},

		"isPrimitive":      func(c vm.Call) (vm.Value, error) { return returnBool(c.Ref(0).Mirrored().IsPrimitive()) },
		"isArray":          func(c vm.Call) (vm.Value, error) { return returnBool(c.Ref(0).Mirrored().Elem() != nil) },
		"isInterface":      declarationTest(isInterface),
		"isAnnotation":     declarationTest(func(d *types.Class) bool { return d.Kind == types.KindAnnotation }),
		"isSealed":         declarationTest(func(d *types.Class) bool { return d.Flags.Has(types.Sealed) }),
		"isMemberClass":    declarationTest(func(d *types.Class) bool { return d.Nesting == types.Member }),
		"isLocalClass":     declarationTest(func(d *types.Class) bool { return d.Nesting == types.Local }),
		"isAnonymousClass": declarationTest(func(d *types.Class) bool { return d.Nesting == types.Anonymous }),
		"isAssignableFrom": func(c vm.Call) (vm.Value, error) {
			return returnBool(c.Ref(1).Mirrored().IsSubtypeOf(c.Ref(0).Mirrored()))
		},

		"getSuperclass":    relatedClass(superclass),
		"getComponentType": relatedClass((*vm.Class).Elem),
		"values":           func(c vm.Call) (vm.Value, error) { return c.Invoke(c.Ref(0).Mirrored(), "values()") },
	}
}

func className(name func(*vm.Class) string) vm.Native {
	return func(c vm.Call) (vm.Value, error) { return returnText(c, name(c.Ref(0).Mirrored())) }
}

// declarationTest returns a method that is false for arrays and primitives, which have no declaration.
func declarationTest(test func(*types.Class) bool) vm.Native {
	return func(c vm.Call) (vm.Value, error) {
		declaration := c.Ref(0).Mirrored().Symbol()
		return returnBool(declaration != nil && test(declaration))
	}
}

func relatedClass(find func(*vm.Class) *vm.Class) vm.Native {
	return func(c vm.Call) (vm.Value, error) {
		if found := find(c.Ref(0).Mirrored()); found != nil {
			return returnRef(c.Mirror(found))
		}
		return returnRef(nil)
	}
}

func isInterface(d *types.Class) bool {
	return d.Kind == types.KindInterface || d.Kind == types.KindAnnotation
}

func superclass(class *vm.Class) *vm.Class {
	if d := class.Symbol(); d != nil && isInterface(d) {
		return nil
	}
	return class.Super()
}

func packageName(class *vm.Class) string {
	switch {
	case class.Elem() != nil:
		return packageName(class.Elem())
	case class.IsPrimitive():
		return "java.lang"
	case class.Symbol() == nil:
		return ""
	}
	return class.Symbol().ID.Namespace
}

// canonicalName returns the name by which source text can refer to a class. One that is declared in a body has none.
func canonicalName(class *vm.Class) (string, bool) {
	if class.Elem() != nil {
		name, ok := canonicalName(class.Elem())
		return name + "[]", ok
	}
	d, nested := class.Symbol(), ""
	if d == nil {
		return class.Name(), class.IsPrimitive()
	}
	prefix := strings.TrimSuffix(class.Name(), d.ID.Name)
	for ; d.Nesting == types.Member; d = d.Enclosing {
		nested = "." + d.SimpleName + nested
	}
	return prefix + d.SimpleName + nested, d.Nesting == types.TopLevel
}
