package natives

import (
	"errors"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/backend/vm"
	"github.com/batak-lang/batak/internal/backend/vm/natives/regex"
)

const patternClass = "java.util.regex.Pattern"

func regexMethods() table {
	return table{
		"translate":   translatePattern,
		"countGroups": func(c vm.Call) (vm.Value, error) { return returnInt(regexpIn(c.Ref(0)).Groups) },
		"finalFlags":  func(c vm.Call) (vm.Value, error) { return returnInt(int(regexpIn(c.Ref(0)).Flags)) },
		"groupNamed":  func(c vm.Call) (vm.Value, error) { return returnInt(regexpIn(c.Ref(0)).Names[c.Ref(1).Text()]) },
		"divide":      func(c vm.Call) (vm.Value, error) { return splitAround(c, regexpIn(c.Ref(1))) },
		"search": func(c vm.Call) (vm.Value, error) {
			found, err := regexpIn(c.Ref(0)).Match(regex.Search{
				Text: vm.Elements[uint16](c.Ref(1)), Groups: vm.Elements[int32](c.Ref(2)),
				From: intArg(c, 3), To: intArg(c, 4), Start: intArg(c, 5), Last: intArg(c, 6), Mode: regex.Mode(c.Int(7)),
				Cancelled: c.Cancelled,
			})
			if err != nil {
				return throwRegex(c, err)
			}
			return returnBool(found)
		},
	}
}

func regexpIn(program *vm.Object) *regex.Regexp { return program.Unwrap().(*regex.Regexp) }

func translatePattern(c vm.Call) (vm.Value, error) {
	re, err := regex.Compile(c.Ref(0).UTF16(), regex.Flags(c.Int(1)), characterProperty)
	if syntax := (*regex.SyntaxError)(nil); errors.As(err, &syntax) {
		return c.Invoke(c.Class(patternClass), "reject(String,String,int)",
			vm.Ref(c.NewString(syntax.Description)), vm.Ref(c.Ref(0)), vm.Int(int32(syntax.Index)))
	}
	if err != nil {
		return throwRegex(c, err)
	}
	return returnRef(c.Wrap(re))
}

func throwRegex(c vm.Call, err error) (vm.Value, error) {
	if errors.Is(err, c.Cancelled()) {
		return vm.Value{}, err
	}
	if errors.Is(err, regex.ErrTooDeep) {
		return throw(c, "StackOverflowError", "")
	}
	return throw(c, "UnsupportedOperationException", "%v", err)
}

// characterProperty returns the test of Character's method is<name>, or nil.
func characterProperty(name string) func(rune) bool { return characterTests()["is"+name] }

// splitString is String.split. A plain separator needs neither a Pattern nor its class.
func splitString(c vm.Call) (vm.Value, error) {
	s, separator := c.Ref(0), plainSeparator(c, c.Ref(1))
	if separator != nil {
		return splitAt(c, func(from int) (int, int, error) {
			at := indexOf(s, separator, from)
			return at, at + separator.Len(), nil
		})
	}
	pattern, err := c.Invoke(c.Class(patternClass), "compile(String)", vm.Ref(c.Ref(1)))
	if err != nil {
		return pattern, err
	}
	return splitAround(c, regexpIn(c.Field(pattern.Ref(), "program").Ref()))
}

// plainSeparator returns the only string that a pattern matches, if that is plain to see, or nil.
func plainSeparator(c vm.Call, pattern *vm.Object) *vm.Object {
	special := func(b byte) bool { return strings.IndexByte(`\.[]{}()*+?^$|`, b) >= 0 }
	if pattern.IsWide() || pattern.Len() == 0 {
		return nil
	}
	switch chars := pattern.Latin1(); {
	case !slices.ContainsFunc(chars, special):
		return pattern
	case len(chars) == 2 && chars[0] == '\\' && special(chars[1]):
		return c.Substring(pattern, 1, 2)
	}
	return nil
}

func splitAround(c vm.Call, re *regex.Regexp) (vm.Value, error) {
	search := regex.Search{Text: c.Ref(0).UTF16(), To: c.Ref(0).Len(), Groups: make([]int32, 2*re.Groups+2), Cancelled: c.Cancelled}
	return splitAt(c, func(from int) (int, int, error) {
		search.Start = from
		_, err := re.Match(search)
		search.Last = int(search.Groups[1])
		return int(search.Groups[0]), search.Last, err
	})
}

// splitAt splits argument 0, with argument 2 as the limit. find gives a negative start when no separator is left.
func splitAt(c vm.Call, find func(from int) (start, end int, err error)) (vm.Value, error) {
	s, limit := c.Ref(0), intArg(c, 2)
	var parts []*vm.Object
	done := 0
	for from := 0; limit <= 0 || len(parts) < limit-1; {
		start, end, err := find(from)
		if err != nil {
			return throwRegex(c, err)
		}
		if start < 0 {
			break
		}
		if end > 0 { // an empty match at the very start splits nothing off
			parts, done = append(parts, c.Substring(s, done, start)), end
		}
		from = max(end, start+1)
	}
	parts = append(parts, c.Substring(s, done, s.Len()))
	for limit == 0 && done > 0 && len(parts) > 0 && parts[len(parts)-1].Len() == 0 {
		parts = parts[:len(parts)-1]
	}
	array := c.NewArray(s.Class(), len(parts))
	copy(array.Refs(), parts)
	return returnRef(array)
}
