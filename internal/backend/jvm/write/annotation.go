package write

import (
	"encoding/binary"
	"slices"

	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// annotationAttributes names the attributes for the annotations that reflection sees, or for the others.
type annotationAttributes struct {
	visible            bool
	own, params, types string
}

var annotationKinds = [...]annotationAttributes{
	{true, "RuntimeVisibleAnnotations", "RuntimeVisibleParameterAnnotations", "RuntimeVisibleTypeAnnotations"},
	{false, "RuntimeInvisibleAnnotations", "RuntimeInvisibleParameterAnnotations", "RuntimeInvisibleTypeAnnotations"},
}

// annotate appends the attributes for the annotations of one declaration (JVMS 4.7.16 to 4.7.22).
func (k *class) annotate(to classfile.Attributes, a typed.Annotated) classfile.Attributes {
	for _, kind := range annotationKinds {
		has := func(list []typed.Annotation) bool {
			return slices.ContainsFunc(list, func(one typed.Annotation) bool { return one.Visible == kind.visible })
		}
		if has(a.Own) {
			to = append(to, k.pool.Attribute(kind.own, k.appendAnnotations(nil, a.Own, kind.visible)))
		}
		if slices.ContainsFunc(a.Params, has) {
			// Like javac, this counts only a constructor's declared parameters. Reflection makes up for the others.
			data := []byte{byte(len(a.Params))}
			for _, param := range a.Params {
				data = k.appendAnnotations(data, param, kind.visible)
			}
			to = append(to, k.pool.Attribute(kind.params, data))
		}
		if data := k.typeAnnotations(a.Types, kind.visible); data != nil {
			to = append(to, k.pool.Attribute(kind.types, data))
		}
	}
	if a.Default != nil {
		to = append(to, k.pool.Attribute("AnnotationDefault", k.appendElement(nil, *a.Default)))
	}
	return to
}

func (k *class) appendAnnotations(to []byte, all []typed.Annotation, visible bool) []byte {
	start, count := len(to), 0
	to = append(to, 0, 0)
	for _, a := range all {
		if a.Visible == visible {
			to, count = k.appendAnnotation(to, a), count+1
		}
	}
	binary.BigEndian.PutUint16(to[start:], uint16(count))
	return to
}

// typeAnnotations returns the data of their attribute, or nil if there are none (JVMS 4.7.20).
func (k *class) typeAnnotations(all []typed.TypeAnnotation, visible bool) (data []byte) {
	count := 0
	for _, a := range all {
		if a.Visible != visible {
			continue
		}
		if count++; data == nil {
			data = make([]byte, 2, 32)
		}
		binary.BigEndian.PutUint16(data, uint16(count))
		data = append(appendSite(data, a.Site), byte(len(a.Path)))
		for _, step := range a.Path {
			data = append(data, byte(step.Kind), byte(step.Argument))
		}
		data = k.appendAnnotation(data, a.Annotation)
	}
	return data
}

func appendSite(to []byte, site typed.TypeSite) []byte {
	switch to = append(to, byte(site.Kind)); site.Kind {
	case typed.ClassTypeParameter, typed.MethodTypeParameter, typed.ParameterType:
		return append(to, byte(site.Index))
	case typed.ClassBound, typed.MethodBound:
		return append(to, byte(site.Index), byte(site.Bound))
	case typed.Supertype, typed.ThrownType:
		return binary.BigEndian.AppendUint16(to, uint16(site.Index))
	}
	return to
}

func (k *class) appendAnnotation(to []byte, a typed.Annotation) []byte {
	to = k.appendText(to, k.spell(a.Class).descriptor)
	to = binary.BigEndian.AppendUint16(to, uint16(len(a.Elements)))
	for _, element := range a.Elements {
		to = k.appendElement(k.appendText(to, element.Method.Name), element)
	}
	return to
}

// appendElement appends an element_value (JVMS 4.7.16.1).
func (k *class) appendElement(to []byte, e typed.Element) []byte {
	t := e.Method.Result
	if array, ok := t.(*types.Array); ok {
		t, to = array.Elem, binary.BigEndian.AppendUint16(append(to, '['), uint16(len(e.Values)+len(e.Nested)))
	}
	for _, nested := range e.Nested {
		to = k.appendAnnotation(append(to, '@'), nested)
	}
	for _, x := range e.Values {
		switch x := x.(type) {
		case *typed.ClassLiteral:
			to = k.appendText(append(to, 'c'), k.descriptor(x.Of))
		case *typed.FieldRef:
			to = k.appendText(k.appendText(append(to, 'e'), k.descriptor(t)), x.Field.Name)
		case *typed.Const:
			to = k.appendElementConstant(to, x.Constant, t)
		}
	}
	return to
}

func (k *class) appendElementConstant(to []byte, value types.Constant, t types.Type) []byte {
	if text, ok := value.(types.StringConst); ok {
		return k.appendText(append(to, 's'), string(text))
	}
	return appendIndex(append(to, k.descriptor(t)...), k.constant(value, t))
}

func (k *class) appendText(to []byte, text string) []byte {
	return appendIndex(to, k.pool.Text(text))
}
