package classlib

import (
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/types"
)

func means(access, bit classfile.Flags, flag types.Flags) types.Flags {
	if access.Has(bit) {
		return flag
	}
	return 0
}

// commonFlags returns the flags that classes, fields and methods share.
func commonFlags(a classfile.Flags) types.Flags {
	flags := means(a, classfile.Static, types.Static) | means(a, classfile.Final, types.Final) | means(a, classfile.Abstract, types.Abstract)
	switch {
	case a.Has(classfile.Public):
		return flags | types.Public
	case a.Has(classfile.Protected):
		return flags | types.Protected
	}
	return flags | means(a, classfile.Private, types.Private)
}

func fieldFlags(a classfile.Flags) types.Flags {
	return commonFlags(a)&^types.Abstract | means(a, classfile.Enum, types.EnumConstant)
}

func methodFlags(a classfile.Flags) types.Flags {
	return commonFlags(a) | means(a, classfile.Varargs, types.Varargs) | means(a, classfile.Native, types.Native)
}
