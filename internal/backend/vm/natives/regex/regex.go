// Package regex matches java.util.regex's patterns against UTF-16 text.
//
// Go's regexp has no look-around, back references or possessive quantifiers, and other backtracking libraries differ
// from Java in syntax, in error messages and over surrogates. Here the parser (parse, escape, class) turns each
// construct straight into a term (term, repeat, anchor): a function that, given the step that follows it, returns its
// own step. Backtracking is a step returning false.
package regex

import (
	"errors"
	"fmt"
	"unicode"
	"unicode/utf16"
)

// Flags are the constants of java.util.regex.Pattern.
type Flags int

const (
	unixLines Flags = 1 << iota
	ignoreCase
	comments
	multiline
	literal
	dotAll
	unicodeCase
	canonical
	unicodeClasses
)

// A Mode says where a match must lie.
type Mode int

// The modes of Matcher's find, lookingAt and matches.
const (
	Find Mode = iota
	Prefix
	Whole
)

// maxDepth bounds the nesting of a pattern, and the rounds of its loops that are open at once, within Go's stack.
const maxDepth = 100_000

// ErrTooDeep is returned where Java's matcher would have overflowed its stack long before.
var ErrTooDeep = errors.New("the regular expression recurses too deeply")

// A SyntaxError is what Java reports as a PatternSyntaxException.
type SyntaxError struct {
	Description string
	Index       int
}

func (e *SyntaxError) Error() string { return fmt.Sprintf("%s near index %d", e.Description, e.Index) }

// A Regexp is a compiled pattern. It runs one search at a time.
type Regexp struct {
	Groups int            // how many capture
	Names  map[string]int // the numbers of the named groups
	Flags  Flags          // those in force at the pattern's end
	start  step
	pairs  bool // a search never starts within a surrogate pair
	state  state
}

// A Search is a question to a Regexp.
type Search struct {
	Text     []uint16
	From, To int // the region, outside which nothing is seen
	Start    int
	Last     int // where \G holds
	Mode     Mode
	Groups   []int32 // receives the start and the end of the match and of each group, or -1

	// Cancelled is asked now and then, since backtracking can take for ever. Its error ends the search. It may be nil.
	Cancelled func() error
}

type state struct {
	Search
	depth   int
	choices uint
	failed  map[attempt]bool
}

// choose is called wherever the matcher may come back to try another way.
func (s *state) choose() {
	if s.choices++; s.choices%(1<<12) == 0 {
		s.poll()
	}
}

func (s *state) poll() {
	if s.Cancelled == nil {
		return
	}
	if err := s.Cancelled(); err != nil {
		panic(failure{err})
	}
}

// A failure unwinds the parser or the matcher.
type failure struct{ error }

func catch(err *error) {
	switch r := recover().(type) {
	case nil:
	case failure:
		*err = r.error
	default:
		panic(r)
	}
}

// Compile reads a pattern. For \p{javaLowerCase} and its like, character gives the test of a name such as "LowerCase".
// An error is a *SyntaxError, is ErrTooDeep, or names an unsupported construct.
func Compile(pattern []uint16, flags Flags, character func(name string) func(rune) bool) (re *Regexp, err error) {
	defer catch(&err)
	if flags&unicodeClasses != 0 {
		flags |= unicodeCase
	}
	p := &parser{Regexp: &Regexp{Flags: flags, Names: map[string]int{}}, character: character}
	for i := 0; i < len(pattern); {
		r, size := decode(pattern, i)
		p.pattern, i = append(p.pattern, r), i+size
		p.pairs = p.pairs || size == 2
	}
	p.start = p.all().link(func(s *state, i int) bool {
		s.Groups[1] = int32(i)
		return s.Mode != Whole || i == s.To
	})
	return p.Regexp, nil
}

// Match runs a search. An error is ErrTooDeep, or that of search.Cancelled.
func (re *Regexp) Match(search Search) (found bool, err error) {
	defer catch(&err)
	s := &re.state
	*s = state{Search: search}
	s.Text = s.Text[:s.To]
	for i := range s.Groups {
		s.Groups[i] = -1
	}
	for i := s.Start; i <= s.To; i++ {
		if re.start(s, i) {
			s.Groups[0] = int32(i)
			return true, nil
		}
		if s.Mode != Find {
			break
		}
		if re.pairs && i < s.To {
			_, size := decode(s.Text, i)
			i += size - 1
		}
	}
	return false, nil
}

// decode returns the character that starts at i, which may be a lone surrogate.
func decode(text []uint16, i int) (r rune, size int) {
	r = rune(text[i])
	if r >= 0xD800 && i+1 < len(text) {
		if pair := utf16.DecodeRune(r, rune(text[i+1])); pair != unicode.ReplacementChar {
			return pair, 2
		}
	}
	return r, 1
}

// back returns the start of the character that ends at i, but no less than floor.
func (s *state) back(i, floor int) int {
	if i-2 >= floor {
		if _, size := decode(s.Text, i-2); size == 2 {
			return i - 2
		}
	}
	return i - 1
}
