package natives

import (
	"slices"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/batak-lang/batak/internal/backend/vm"
)

func builderMethods() table {
	return table{
		"charAt":    builderCharAt,
		"setCharAt": setCharAt,
		"setLength": setLength,
		"reverse":   reverse,
		"splice": func(c vm.Call) (vm.Value, error) {
			c.Ref(0).Buffer().Replace(intArg(c, 1), intArg(c, 2), c.Ref(3))
			return returnRef(c.Ref(0))
		},
		"slice": func(c vm.Call) (vm.Value, error) {
			return returnRef(c.BufferString(c.Ref(0).Buffer(), intArg(c, 1), intArg(c, 2)))
		},
		"indexOf": func(c vm.Call) (vm.Value, error) {
			return returnInt(indexIn(c.Ref(0).Buffer(), c.Ref(1), intArg(c, 2)))
		},
		"lastIndexOf": func(c vm.Call) (vm.Value, error) {
			return returnInt(lastIndexIn(c.Ref(0).Buffer(), c.Ref(1), intArg(c, 2)))
		},
	}
}

func builderCharAt(c vm.Call) (vm.Value, error) {
	b, i := c.Ref(0).Buffer(), intArg(c, 1)
	if i < 0 || i >= b.Len() {
		return throwIndex(c, i, b.Len())
	}
	return returnInt(int(b.CharAt(i)))
}

func setCharAt(c vm.Call) (vm.Value, error) {
	b, i := c.Ref(0).Buffer(), intArg(c, 1)
	if i < 0 || i >= b.Len() {
		return throwIndex(c, i, b.Len())
	}
	b.SetCharAt(i, uint16(c.Int(2)))
	return returnVoid()
}

func throwIndex(c vm.Call, index, length int) (vm.Value, error) {
	return throw(c, stringBounds, "index %d, length %d", index, length)
}

func setLength(c vm.Call) (vm.Value, error) {
	length := intArg(c, 1)
	if length < 0 {
		return throw(c, stringBounds, "String index out of range: %d", length)
	}
	c.Ref(0).Buffer().SetLen(length)
	return returnVoid()
}

// reverse keeps each surrogate pair in its order.
func reverse(c vm.Call) (vm.Value, error) {
	b := c.Ref(0).Buffer()
	chars := b.UTF16()
	slices.Reverse(chars)
	for i := 1; i < len(chars); i++ {
		if utf16.DecodeRune(rune(chars[i]), rune(chars[i-1])) != utf8.RuneError {
			chars[i-1], chars[i] = chars[i], chars[i-1]
			i++
		}
	}
	b.SetLen(0)
	b.AppendUTF16(chars)
	return returnRef(c.Ref(0))
}
