package regex

import "unicode"

func atStart(s *state, i int) bool { return i == s.From }
func atEnd(s *state, i int) bool   { return i == s.To }
func atLast(s *state, i int) bool  { return i == s.Last }

func (f Flags) endsLine(r rune) bool {
	return r == '\n' || f&unixLines == 0 && (r == '\r' || r == 0x85 || r == 0x2028 || r == 0x2029)
}

// withinCRLF reports whether i divides a line ending.
func (f Flags) withinCRLF(s *state, i int) bool {
	return f&unixLines == 0 && 0 < i && i < s.To && s.Text[i-1] == '\r' && s.Text[i] == '\n'
}

// caret is ^. No line starts at the end of the input.
func (f Flags) caret(s *state, i int) bool {
	if f&multiline == 0 {
		return i == s.From
	}
	return i < s.To && (i == s.From || f.endsLine(rune(s.Text[i-1])) && !f.withinCRLF(s, i))
}

// dollar is $, which also holds before the last line ending.
func (f Flags) dollar(s *state, i int) bool {
	return i == s.To || f.endsLine(rune(s.Text[i])) && !f.withinCRLF(s, i) &&
		(f&multiline != 0 || i+1 == s.To || i+2 == s.To && f.withinCRLF(s, i+1))
}

// boundary is \b. In Java 17 it knows the letters of every script, and a mark belongs to the letter that bears it.
func boundary(word set, want bool) term {
	inWord := func(s *state, i int) bool {
		for marked := false; s.From <= i && i < s.To; i, marked = s.back(i, s.From), true {
			if r, _ := decode(s.Text, i); word(r) || !unicode.Is(unicode.Mn, r) {
				return word(r) && (!marked || r != '_')
			}
		}
		return false
	}
	return assertion(func(s *state, i int) bool { return (inWord(s, s.back(i, s.From)) != inWord(s, i)) == want })
}
