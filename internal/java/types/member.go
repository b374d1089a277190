package types

// ConstructorName is the Name of every constructor.
const ConstructorName = "<init>"

// Members are the declarations in a class's body, each list in source order. Add to them with the Add methods.
type Members struct {
	Fields       []*Field
	Constructors []*Method
	Methods      []*Method
	Components   []*Field // of a record; they are among the Fields too

	fieldsByName  map[string]*Field
	methodsByName map[string][]*Method
}

// AddField declares f.
func (ms *Members) AddField(f *Field) {
	if ms.fieldsByName == nil {
		ms.fieldsByName = map[string]*Field{}
	}
	ms.Fields = append(ms.Fields, f)
	ms.fieldsByName[f.Name] = f
}

// AddMethod declares a method or a constructor.
func (ms *Members) AddMethod(m *Method) {
	if m.IsConstructor() {
		ms.Constructors = append(ms.Constructors, m)
		return
	}
	if ms.methodsByName == nil {
		ms.methodsByName = map[string][]*Method{}
	}
	ms.Methods = append(ms.Methods, m)
	ms.methodsByName[m.Name] = append(ms.methodsByName[m.Name], m)
}

// Field returns the declared field of that name, or nil.
func (ms *Members) Field(name string) *Field { return ms.fieldsByName[name] }

// Named returns the declared methods of that name. The caller must not change the slice.
func (ms *Members) Named(name string) []*Method { return ms.methodsByName[name] }

// A Field is a field or an enum constant.
type Field struct {
	Owner *Class
	Name  string
	Flags Flags
	Type  Type

	// Value, where it is set, yields the field's value if it is a constant variable (JLS 4.12.4), and else nil.
	Value func() Constant
}

// Constant returns the value of a constant variable, and nil for any other field.
func (f *Field) Constant() Constant {
	if f.Value == nil {
		return nil
	}
	return f.Value()
}

// A Method is a method or a constructor. Params are the declared ones only: an enclosing instance, captured
// variables, and an enum constant's name and ordinal are the back end's business.
type Method struct {
	Owner      *Class
	Name       string
	Flags      Flags
	TypeParams []*TypeVar
	Params     []Type // the last is an *Array if Flags has Varargs
	Result     Type   // Void for a constructor
	Throws     []Type
}

// IsConstructor reports whether m is a constructor.
func (m *Method) IsConstructor() bool { return m.Name == ConstructorName }

// A Constant is the value of a constant expression (JLS 15.29): a BoolConst, IntConst, FloatConst or StringConst.
// Its Java type is kept beside it.
type Constant interface{ isConstant() }

type (
	// BoolConst is a boolean.
	BoolConst bool
	// IntConst is a byte, short, char, int or long, within the range of its type.
	IntConst int64
	// FloatConst is a double, or a float widened to one.
	FloatConst float64
	// StringConst is a string in WTF-8: UTF-8 that may also encode unpaired surrogates.
	StringConst string
)

func (BoolConst) isConstant()   {}
func (IntConst) isConstant()    {}
func (FloatConst) isConstant()  {}
func (StringConst) isConstant() {}
