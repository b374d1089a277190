package classlib

import (
	"strings"

	"github.com/batak-lang/batak/internal/java/classfile"
)

// previewMark is in the name of the annotation that marks a preview API, which has moved between Javas.
const previewMark = "/PreviewFeature"

// isPreview reports whether a declaration is a preview API that is an error to use (JLS 1.5). A reflective one is not.
func (r *decoder) isPreview(attributes classfile.Attributes) (preview bool) {
	if !r.previews {
		return false
	}
	for _, name := range [...]string{"RuntimeInvisibleAnnotations", "RuntimeVisibleAnnotations"} {
		if data, ok := r.Attribute(attributes, name); ok {
			in := r.Pool.Reader(data)
			in.Table(func() {
				class, reflective := r.annotation(in, 0)
				preview = preview || strings.HasPrefix(class, "Ljdk/internal/") && strings.Contains(class, previewMark) && !reflective
			})
		}
	}
	return preview
}

// annotation returns the descriptor of an annotation's type, and whether it says reflective = true (JVMS 4.7.16).
func (r *decoder) annotation(in *classfile.Reader, depth int) (class string, reflective bool) {
	class = r.Pool.Text(in.Index(classfile.TagUtf8))
	in.Table(func() {
		name := r.Pool.Text(in.Index(classfile.TagUtf8))
		reflective = r.isTrue(in, depth+1) && name == "reflective" || reflective
	})
	return class, reflective
}

// isTrue reads the value of an element, of whatever kind.
func (r *decoder) isTrue(in *classfile.Reader, depth int) bool {
	if depth > maxHeight {
		in.Failf("annotations are nested more than %d deep", maxHeight)
		return false
	}
	switch in.U1() {
	case 'Z':
		return r.Pool.At(in.Index(classfile.TagInteger)).Bits != 0
	case '[':
		in.Table(func() { r.isTrue(in, depth+1) })
	case '@':
		r.annotation(in, depth)
	case 'e':
		in.Bytes(4)
	default:
		in.U2()
	}
	return false
}
