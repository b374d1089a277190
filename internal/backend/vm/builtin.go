package vm

import "github.com/batak-lang/batak/internal/java/types"

// intrinsic returns the instruction that is the whole of a native method, or opNone.
// Its operands b and c are the arguments.
func intrinsic(callee *method) opcode {
	if !callee.owner.inLibrary() || !callee.is(types.Native) {
		return opNone
	}
	switch callee.owner.name + "." + methodKey(callee.symbol) {
	case "java.lang.String.length()":
		return opLength
	case "java.lang.String.charAt(int)":
		return opCharAt
	case "java.lang.Math.sqrt(double)":
		return opSqrt
	case "java.lang.Math.min(int,int)", "java.lang.Math.min(long,long)":
		return opMin
	case "java.lang.Math.max(int,int)", "java.lang.Math.max(long,long)":
		return opMax
	case "java.lang.Byte.valueOf(byte)", "java.lang.Short.valueOf(short)", "java.lang.Character.valueOf(char)",
		"java.lang.Integer.valueOf(int)", "java.lang.Long.valueOf(long)",
		"java.lang.Float.valueOf(float)", "java.lang.Double.valueOf(double)":
		return opBox
	}
	return opNone
}

// builtin returns a native method that belongs to the object model, or nil.
func builtin(name string) Native {
	switch name {
	case "java.lang.Object.getClass()":
		return func(c Call) (Value, error) { return Ref(c.Mirror(c.Ref(0).class)), nil }
	case "java.lang.Object.hashCode()", "java.lang.System.identityHashCode(Object)":
		return identityHashCode
	case "java.lang.Object.clone()":
		return cloneObject
	case "java.lang.System.arraycopy(Object,int,Object,int,int)":
		return arraycopy
	case "java.lang.String.equals(Object)":
		return func(c Call) (Value, error) {
			s, other := c.Ref(0), c.Ref(1)
			return Bool(other != nil && other.class == s.class && stringsEqual(s, other)), nil
		}
	case "java.lang.String.hashCode()":
		return func(c Call) (Value, error) { return Int(stringHash(c.Ref(0))), nil }
	case "java.lang.String.intern()":
		return func(c Call) (Value, error) { return Ref(c.intern(c.Ref(0))), nil }
	case "java.lang.StringBuilder.append(String)":
		return appendString
	case "java.lang.StringBuilder.append(char)":
		return func(c Call) (Value, error) { c.Ref(0).Buffer().AppendChar(uint16(c.Int(1))); return Ref(c.Ref(0)), nil }
	case "java.lang.StringBuilder.append(int)", "java.lang.StringBuilder.append(long)":
		return func(c Call) (Value, error) { c.Ref(0).Buffer().AppendInt(c.Long(1)); return Ref(c.Ref(0)), nil }
	case "java.lang.StringBuilder.length()":
		return func(c Call) (Value, error) { return Int(int32(c.Ref(0).Buffer().Len())), nil }
	case "java.lang.StringBuilder.toString()":
		return func(c Call) (Value, error) { b := c.Ref(0).Buffer(); return Ref(c.BufferString(b, 0, b.Len())), nil }
	}
	return nil
}

func identityHashCode(c Call) (Value, error) {
	if c.Ref(0) == nil {
		return Int(0), nil
	}
	return Int(c.identityHash(c.Ref(0))), nil
}

func appendString(c Call) (Value, error) {
	if s := c.Ref(1); s != nil {
		c.charge(s.Len())
	}
	c.Ref(0).Buffer().AppendString(c.Ref(1))
	return Ref(c.Ref(0)), nil
}

func cloneObject(c Call) (Value, error) {
	o := c.Ref(0)
	if !o.class.IsSubtypeOf(c.Class("java.lang.Cloneable")) {
		return Value{}, c.Throw("java.lang.CloneNotSupportedException", o.class.name)
	}
	return Ref(c.clone(o)), nil
}

// A boxer makes the boxes of one primitive type.
type boxer struct {
	value *field
	cache []*Object // of the values from firstCached on, each made on first use (JLS 5.1.7)
}

const firstCached = -128

func boxName(t types.Basic) string {
	return "java.lang." + [...]string{
		types.Boolean: "Boolean", types.Byte: "Byte", types.Short: "Short", types.Char: "Character",
		types.Int: "Integer", types.Long: "Long", types.Float: "Float", types.Double: "Double",
	}[t]
}

func (m *Machine) boxer(t types.Basic) *boxer {
	if m.boxes[t] == nil {
		m.boxes[t] = &boxer{value: m.libraryField(m.Class(boxName(t)), "value")}
		if types.IsIntegral(t) {
			m.boxes[t].cache = make([]*Object, -2*firstCached)
		}
	}
	return m.boxes[t]
}

// box is valueOf. The caller accounts for the allocation.
func (b *boxer) box(bits int64) *Object {
	i := uint64(bits - firstCached)
	cached := i < uint64(len(b.cache))
	if cached && b.cache[i] != nil {
		return b.cache[i]
	}
	var o *Object
	if b.value.storage == storeInt {
		o = allocateWords(headerSize / wordSize)
	} else {
		o = allocateWords(headerSize/wordSize + 1)
	}
	o.class = b.value.owner
	b.value.set(o, Long(bits))
	if cached {
		b.cache[i] = o
	}
	return o
}
