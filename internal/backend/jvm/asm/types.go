package asm

// A Type is what the verifier knows of a value (JVMS 4.10.1.2). The zero Type is that of no value.
type Type struct {
	name string // of a class, or the descriptor of an array
	tag  tag
	site uint16 // the `new` that made an uninitialised object
}

// A tag is the kind of a Type, as a frame stores it.
type tag uint8

const (
	tagTop tag = iota
	tagInt
	tagFloat
	tagDouble
	tagLong
	tagNull
	tagUninitializedThis
	tagObject
	tagUninitialized
)

// Object returns the type of a class, by its internal name, or of an array, by its descriptor.
func Object(name string) Type { return Type{name: name, tag: tagObject} }

// UninitializedThis returns the type of `this` in a constructor of the class, until it calls another.
func UninitializedThis(class string) Type { return Type{name: class, tag: tagUninitializedThis} }

// TypeOf returns the type of the values that a field descriptor describes. For "V" it is the zero Type.
func TypeOf(descriptor string) Type {
	switch descriptor[0] {
	case 'L':
		return Object(descriptor[1 : len(descriptor)-1])
	case '[':
		return Object(descriptor)
	case 'J':
		return Type{tag: tagLong}
	case 'F':
		return Type{tag: tagFloat}
	case 'D':
		return Type{tag: tagDouble}
	case 'V':
		return Type{}
	}
	return Type{tag: tagInt}
}

// Slots returns how much room a value takes among the variables or on the stack.
func (t Type) Slots() int {
	if t.tag == tagLong || t.tag == tagDouble {
		return 2
	}
	return 1
}

// variant returns how far an instruction for t is from that for int: they come as int, long, float, double, reference.
func (t Type) variant() Op {
	switch t.tag {
	case tagInt:
		return 0
	case tagLong:
		return 1
	case tagFloat:
		return 2
	case tagDouble:
		return 3
	}
	return 4
}

// splitMethod returns the number of parameters in a method descriptor, and the descriptor of its result.
func splitMethod(descriptor string) (params int, result string) {
	i := 1
	for ; descriptor[i] != ')'; i++ {
		for descriptor[i] == '[' {
			i++
		}
		if descriptor[i] == 'L' {
			for descriptor[i] != ';' {
				i++
			}
		}
		params++
	}
	return params, descriptor[i+1:]
}
