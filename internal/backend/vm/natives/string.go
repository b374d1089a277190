package natives

import (
	"bytes"
	"math"
	"strconv"
	"unicode"
	"unicode/utf16"

	"github.com/batak-lang/batak/internal/backend/vm"
	"github.com/batak-lang/batak/internal/java/jlang"
	"github.com/batak-lang/batak/internal/java/types"
)

const stringBounds = "StringIndexOutOfBoundsException"

func stringMethods() table {
	return table{
		"create(String)":         func(c vm.Call) (vm.Value, error) { return returnRef(c.NewUTF16(c.Ref(0).UTF16())) },
		"create(char[],int,int)": stringFrom(fromChars),
		"create(byte[],int,int)": stringFrom(fromUTF8),
		"create(int[],int,int)":  stringFrom(fromCodePoints),
		"valueOf(char)":          func(c vm.Call) (vm.Value, error) { return fromChars(c, []uint16{uint16(c.Int(0))}) },
		"valueOf(int)":           func(c vm.Call) (vm.Value, error) { return returnDecimal(c, int64(c.Int(0))) },
		"valueOf(long)":          func(c vm.Call) (vm.Value, error) { return returnDecimal(c, c.Long(0)) },
		"valueOf(float)":         func(c vm.Call) (vm.Value, error) { return returnText(c, jlang.FormatFloat(c.Float(0))) },
		"valueOf(double)":        func(c vm.Call) (vm.Value, error) { return returnText(c, jlang.FormatDouble(c.Double(0))) },

		"toCharArray": toCharArray,
		"getChars":    getChars,
		"getBytes":    getBytes,
		"encode":      encode,
		"decode":      decode,
		"split":       splitString,

		"compareTo":           compareTo,
		"compareToIgnoreCase": compareToIgnoreCase,
		"regionMatches":       regionMatches,
		"indexOf(int,int)":    indexOfCodePoint,
		"indexOf(String,int)": func(c vm.Call) (vm.Value, error) { return returnInt(indexOf(c.Ref(0), c.Ref(1), intArg(c, 2))) },
		"lastIndexOf":         func(c vm.Call) (vm.Value, error) { return returnInt(lastIndexIn(c.Ref(0), c.Ref(1), intArg(c, 2))) },

		"substring":     substring,
		"repeat":        repeat,
		"replaceEach":   replaceEach,
		"toUpperCase":   toUpperCase,
		"toLowerCase":   toLowerCase,
		"trim":          trimmer(isControlOrSpace, isControlOrSpace),
		"strip":         trimmer(isWhitespace, isWhitespace),
		"stripLeading":  trimmer(isWhitespace, nil),
		"stripTrailing": trimmer(nil, isWhitespace),
	}
}

func returnDecimal(c vm.Call, n int64) (vm.Value, error) {
	var digits [20]byte
	return returnRef(c.NewLatin1(strconv.AppendInt(digits[:0], n, 10)))
}

// stringFrom returns a constructor whose parameters are an array, an offset and a count.
func stringFrom[T vm.Element](convert func(vm.Call, []T) (vm.Value, error)) vm.Native {
	return func(c vm.Call) (vm.Value, error) {
		all, offset, count := vm.Elements[T](c.Ref(0)), intArg(c, 1), intArg(c, 2)
		if !within(offset, offset+count, len(all)) {
			return throw(c, stringBounds, "offset %d, count %d, length %d", offset, count, len(all))
		}
		return convert(c, all[offset:offset+count])
	}
}

func fromChars(c vm.Call, chars []uint16) (vm.Value, error) { return returnRef(c.NewUTF16(chars)) }

func fromUTF8(c vm.Call, data []byte) (vm.Value, error) { return fromChars(c, decodeUTF8(data)) }

func fromCodePoints(c vm.Call, points []int32) (vm.Value, error) {
	chars := make([]uint16, 0, len(points))
	for _, r := range points {
		switch {
		case r < 0 || r > unicode.MaxRune:
			return throw(c, "IllegalArgumentException", "%d", r)
		case utf16.IsSurrogate(r):
			chars = append(chars, uint16(r))
		default:
			chars = utf16.AppendRune(chars, r)
		}
	}
	return fromChars(c, chars)
}

func toCharArray(c vm.Call) (vm.Value, error) {
	chars := c.NewArray(c.Primitive(types.Char), c.Ref(0).Len())
	copyChars(vm.Elements[uint16](chars), c.Ref(0), 0)
	return returnRef(chars)
}

func getChars(c vm.Call) (vm.Value, error) {
	s, start, end, at := c.Ref(0), intArg(c, 1), intArg(c, 2), intArg(c, 4)
	if !within(start, end, s.Len()) {
		return throw(c, stringBounds, "begin %d, end %d, length %d", start, end, s.Len())
	}
	into, count := vm.Elements[uint16](c.Ref(3)), end-start
	if !within(at, at+count, len(into)) {
		return throw(c, stringBounds, "offset %d, count %d, length %d", at, count, len(into))
	}
	copyChars(into[at:at+count], s, start)
	return returnVoid()
}

// copyChars fills into with the characters of s from start on.
func copyChars(into []uint16, s *vm.Object, start int) {
	if s.IsWide() {
		copy(into, s.UTF16()[start:])
		return
	}
	for i, ch := range s.Latin1()[start : start+len(into)] {
		into[i] = uint16(ch)
	}
}

func getBytes(c vm.Call) (vm.Value, error) { return returnEncoded(c, encodeUTF8(c.Ref(0))) }

func returnEncoded(c vm.Call, data []byte) (vm.Value, error) {
	array := c.NewArray(c.Primitive(types.Byte), len(data))
	copy(vm.Elements[byte](array), data)
	return returnRef(array)
}

func substring(c vm.Call) (vm.Value, error) {
	s, start, end := c.Ref(0), intArg(c, 1), intArg(c, 2)
	if !within(start, end, s.Len()) {
		return throw(c, stringBounds, "begin %d, end %d, length %d", start, end, s.Len())
	}
	return returnRef(c.Substring(s, start, end))
}

func repeat(c vm.Call) (vm.Value, error) {
	s, count := c.Ref(0), intArg(c, 1)
	switch {
	case count < 0:
		return throw(c, "IllegalArgumentException", "count is negative: %d", count)
	case count == 1:
		return returnRef(s)
	case count == 0 || s.Len() == 0:
		return returnRef(c.Substring(s, 0, 0))
	case s.Len() > math.MaxInt32/count:
		return throw(c, "OutOfMemoryError", "Required length exceeds implementation limit")
	case !s.IsWide():
		return returnRef(c.NewLatin1(bytes.Repeat(s.Latin1(), count)))
	}
	var result vm.Buffer
	for range count {
		result.AppendString(s)
	}
	return returnRef(c.BufferString(&result, 0, result.Len()))
}

// replaceEach replaces from left to right. An empty pattern is found before each character and at the end.
func replaceEach(c vm.Call) (vm.Value, error) {
	s, old, replacement := c.Ref(0), c.Ref(1), c.Ref(2)
	at := indexOf(s, old, 0)
	if at < 0 {
		return returnRef(s)
	}
	var result vm.Buffer
	for i := 0; i <= s.Len(); {
		if i == at {
			result.AppendString(replacement)
			i += old.Len()
			at = indexOf(s, old, max(i, at+1))
			if old.Len() > 0 {
				continue
			}
		}
		if i < s.Len() {
			result.AppendChar(s.CharAt(i))
		}
		i++
	}
	return returnRef(c.BufferString(&result, 0, result.Len()))
}

// trimmer returns a method that drops characters from each end of a string for which a test is given.
func trimmer(leading, trailing func(rune) bool) vm.Native {
	return func(c vm.Call) (vm.Value, error) {
		s := c.Ref(0)
		start, end := 0, s.Len()
		for leading != nil && start < end && leading(rune(s.CharAt(start))) {
			start++
		}
		for trailing != nil && start < end && trailing(rune(s.CharAt(end-1))) {
			end--
		}
		return returnRef(c.Substring(s, start, end))
	}
}

func isControlOrSpace(r rune) bool { return r <= ' ' }
