package artifact

import (
	"cmp"
	"strings"
)

// Maven reads a version as levels of items. Dots part the items of a level. A hyphen opens the next level, and so does
// a step between letters and digits: 1.2-rc3 is [1 2] [rc] [3].

// An item is a number without its leading zeros, or a word in its usual spelling. The text is empty for 0 and for the
// words that mean a release, which count as nothing at the end of a level.
type item struct {
	text   string
	number bool
}

func numberItem(digits string) item { return item{strings.TrimLeft(digits, "0"), true} }

func wordItem(word string, beforeDigit bool) item {
	switch {
	case word == "a" && beforeDigit:
		word = "alpha"
	case word == "b" && beforeDigit:
		word = "beta"
	case word == "m" && beforeDigit:
		word = "milestone"
	case word == "cr":
		word = "rc"
	case word == "ga", word == "final", word == "release":
		word = ""
	}
	return item{text: word}
}

func (v Version) levels() [][]item {
	var levels [][]item
	var level []item
	descend := func() {
		for len(level) > 0 && level[len(level)-1].text == "" {
			level = level[:len(level)-1]
		}
		levels, level = append(levels, level), nil
	}
	for rest := strings.ToLower(string(v)); rest != ""; {
		token := leadingToken(rest)
		rest = rest[len(token):]
		if token == "" || isDigit(rune(token[0])) {
			level = append(level, numberItem(token))
		} else {
			beforeDigit := rest != "" && isDigit(rune(rest[0]))
			if len(level) > 0 && (beforeDigit || rest == "") {
				descend() // 1.rc2 is 1-rc2
			}
			level = append(level, wordItem(token, beforeDigit))
		}
		if rest != "" && rest[0] != '.' {
			descend()
		}
		if rest != "" && (rest[0] == '.' || rest[0] == '-') {
			rest = rest[1:]
		}
	}
	descend()
	for len(levels) > 0 && len(levels[len(levels)-1]) == 0 {
		levels = levels[:len(levels)-1]
	}
	return levels
}

// leadingToken is the run of digits, or of other characters, up to a separator.
func leadingToken(text string) string {
	digits := isDigit(rune(text[0]))
	for i, r := range text {
		if r == '.' || r == '-' || isDigit(r) != digits {
			return text[:i]
		}
	}
	return text
}

func compareLevels(a, b [][]item) int {
	for ; len(a) > 0 && len(b) > 0; a, b = a[1:], b[1:] {
		shared := min(len(a[0]), len(b[0]))
		for i := range shared {
			if order := a[0][i].compare(b[0][i]); order != 0 {
				return order
			}
		}
		switch {
		case len(a[0]) > shared:
			return compareLonger(a, shared, len(b) > 1)
		case len(b[0]) > shared:
			return -compareLonger(b, shared, len(a) > 1)
		}
	}
	return cmp.Or(sign(a...), -sign(b...))
}

// compareLonger orders a version whose level goes on from an index against one whose level ends there. If the other
// has a next level, that is above a word and below a number.
func compareLonger(levels [][]item, from int, otherDescends bool) int {
	switch {
	case !otherDescends:
		return cmp.Or(sign(levels[0][from:]), sign(levels[1:]...))
	case levels[0][from].number:
		return 1
	}
	return -1
}

// sign orders the rest of a version against nothing.
func sign(levels ...[]item) int {
	for _, level := range levels {
		for _, it := range level {
			if order := it.compare(item{number: it.number}); order != 0 {
				return order
			}
		}
	}
	return 0
}

func (it item) compare(other item) int {
	switch {
	case it.number && other.number:
		return cmp.Or(cmp.Compare(len(it.text), len(other.text)), cmp.Compare(it.text, other.text))
	case it.number:
		return 1
	case other.number:
		return -1
	}
	return cmp.Or(cmp.Compare(rank(it.text), rank(other.text)), cmp.Compare(it.text, other.text))
}

// rank places the words that Maven knows; all others come after them.
func rank(word string) int {
	known := [...]string{"alpha", "beta", "milestone", "rc", "snapshot", "", "sp"}
	for i, w := range known {
		if w == word {
			return i
		}
	}
	return len(known)
}
