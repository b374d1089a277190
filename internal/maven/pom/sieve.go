package pom

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"slices"
	"strings"
)

// A sieve hands on the tokens that matter, in the form that the library takes.
type sieve struct {
	text []byte
	rest *bytes.Buffer // of the text; raw reads it byte by byte, so it can be moved on between two tokens
	raw  *xml.Decoder
	open []string // the names of the open elements
}

func newSieve(text []byte) *sieve {
	s := &sieve{text: text, rest: bytes.NewBuffer(text)}
	s.raw = xml.NewDecoder(s.rest)
	s.raw.Entity = xml.HTMLEntity // Maven knows these too; any other is an error, whatever a DTD says
	return s
}

func (s *sieve) done() []byte { return s.text[:len(s.text)-s.rest.Len()] }

func (s *sieve) line() int { return 1 + bytes.Count(s.done(), []byte("\n")) }

func (s *sieve) Token() (xml.Token, error) {
	for {
		token, err := s.raw.RawToken()
		if err != nil {
			return nil, err
		}
		switch t := token.(type) {
		case xml.StartElement:
			return s.start(t, token)
		case xml.EndElement:
			s.open = s.open[:max(len(s.open)-1, 0)]
			return token, nil
		case xml.CharData:
			if s.inFlag() && !isFlag(string(t)) {
				return xml.CharData("false"), nil // as Java's Boolean.parseBoolean has it
			}
			return token, nil
		}
	}
}

func (s *sieve) start(t xml.StartElement, token xml.Token) (xml.Token, error) {
	switch {
	case len(s.open) == 0 && t.Name.Local != "project":
		return nil, fmt.Errorf("found <%s>, want <project>", printable(t.Name.Local))
	case len(s.open) == maxNesting:
		return nil, fmt.Errorf("elements are nested deeper than the limit of %d", maxNesting)
	}
	s.open = append(s.open, t.Name.Local)
	if s.inBulk() && !bytes.HasSuffix(s.done(), []byte("/>")) {
		s.rest.Next(contentLength(s.rest.Bytes()))
	}
	return token, nil
}

// inBulk reports whether the innermost element is one of those that make up most of a parent POM, and say nothing of
// the class path. Stepping over them is many times faster than taking them apart.
func (s *sieve) inBulk() bool {
	n := len(s.open)
	return (n == 2 || n == 4 && s.open[2] == "profile") &&
		slices.Contains([]string{"build", "reporting", "developers", "contributors"}, s.open[n-1])
}

// contentLength finds the end tag of the element that the text is inside of. Without one it returns 0, and leaves the
// error to the decoder.
func contentLength(text []byte) int {
	for rest, depth := text, 0; ; {
		start := bytes.IndexByte(rest, '<')
		if start < 0 {
			return 0
		}
		rest = rest[start:]
		size, step := markup(rest)
		if depth += step; depth < 0 {
			return len(text) - len(rest)
		}
		rest = rest[size:]
	}
}

// markup measures the tag, comment, CDATA section or instruction that the text starts with, and says whether it opens
// (1) or closes (-1) an element.
func markup(text []byte) (size, step int) {
	for _, ends := range [...][2]string{{"<!--", "-->"}, {"<![CDATA[", "]]>"}, {"<?", "?>"}} {
		if inside, ok := bytes.CutPrefix(text, []byte(ends[0])); ok {
			_, after, _ := bytes.Cut(inside, []byte(ends[1]))
			return len(text) - len(after), 0
		}
	}
	var quote byte
	for i, b := range text {
		switch {
		case b == quote:
			quote = 0
		case quote != 0:
		case b == '"' || b == '\'':
			quote = b
		case b == '>' && text[1] == '/':
			return i + 1, -1
		case b == '>' && text[i-1] == '/':
			return i + 1, 0
		case b == '>':
			return i + 1, 1
		}
	}
	return len(text), 0
}

// inFlag reports whether the innermost element holds a boolean.
func (s *sieve) inFlag() bool {
	n := len(s.open)
	return n > 1 && s.open[n-2] != "properties" &&
		slices.Contains([]string{"optional", "enabled", "activeByDefault", "inherited"}, s.open[n-1])
}

func isFlag(text string) bool {
	text = strings.TrimSpace(text)
	return text == "" || isTrue(text) || strings.Contains(text, "${") && strings.Contains(text, "}")
}

func isTrue[T ~string](text T) bool { return strings.EqualFold(string(text), "true") }
