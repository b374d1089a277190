package write

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/typed"
)

// Package writes the package-info that holds the annotations of a namespace (JLS 7.4.1).
func (w *Writer) Package(p typed.Package) ([]jar.File, diag.List) {
	n := w.newNest(p.Source)
	defer n.release()
	k := n.newClass(p.Symbol)
	k.file.Flags, k.file.Super = classfile.Interface|classfile.Abstract|classfile.Synthetic, k.pool.Class(objectName)
	k.file.Attributes = k.annotate(nil, typed.Annotated{Own: p.Annotations})
	return n.finish()
}
