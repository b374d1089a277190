// Package scan splits text into Java's tokens, for the parsers of Batak Java and of the calculi.
//
// A whole file is scanned at once into a slice of small tokens that hold no pointers, so a parser can look ahead as
// far as it likes. The scanner only finds where tokens end. A literal is validated when a parser asks for its value,
// and an illegal token is explained when a parser meets it, so text that is skipped after one error adds no others.
//
// Unicode escapes are translated before scanning, and spans are then mapped back to the text as written.
package scan

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/batak-lang/batak/diag"
)

// A Mode says how words are scanned.
type Mode uint8

// The modes.
const (
	JavaKeywords Mode = iota // each of Java's keywords has its own Kind
	NoKeywords               // every word is an Ident, and the parser reserves what it likes
)

// A File is a scanned source.
type File struct {
	Source   *diag.Source
	Tokens   []Token // the last is EOF
	Comments []diag.Span
	Errors   diag.List // malformed Unicode escapes, which are errors even in a comment
}

// Scan splits src into tokens.
func Scan(src *diag.Source, mode Mode) *File {
	f := &File{Tokens: make([]Token, 0, len(src.Text)/8+16)}
	f.Rescan(src, mode)
	return f
}

// Rescan makes f the result of scanning src, in the memory that its tokens and comments had.
func (f *File) Rescan(src *diag.Source, mode Mode) {
	t := translate(src.Text)
	s := scanner{text: strings.TrimSuffix(t.text, "\x1a"), mode: mode} // Java ignores a final control-Z
	f.Source, f.Errors = src, nil
	f.Tokens, f.Comments = s.all(f.Tokens[:0], f.Comments[:0])
	t.restoreSpans(f)
	for _, span := range t.malformed {
		d := diag.Errorf(codeBadEscape, src, span, "expected four hexadecimal digits after `\\u`").
			Helpf("`\\u` starts a Unicode escape even in a string or a comment; write `\\\\u` for a backslash and a u")
		f.Errors = append(f.Errors, d)
	}
}

// Text returns the text of a token, with Unicode escapes translated.
func (f *File) Text(t Token) string {
	text := f.Source.Text[t.Span.Start:t.Span.End]
	if t.cooked {
		return cook(t.Kind, text)
	}
	return text
}

func cook(kind Kind, text string) string {
	text = translate(text).text
	if kind == Ident || kind.IsKeyword() {
		return dropIgnorable(text)
	}
	return text
}

// Describe names a token for a message: "`foo`", "a string", "the end of the file".
func (f *File) Describe(t Token) string {
	if t.Kind == EOF || t.Kind == CharLit || t.Kind == StringLit || t.Kind == TextBlock {
		return t.Kind.String()
	}
	return quote(f.Text(t))
}

// quote puts text in backquotes, and cuts it short if it is long.
func quote(text string) string {
	const limit = 40
	if utf8.RuneCountInString(text) > limit {
		return fmt.Sprintf("`%.*s…`", limit, text)
	}
	return "`" + text + "`"
}

// Explain returns the error for an Illegal token.
func (f *File) Explain(t Token) *diag.Diagnostic {
	text := f.Text(t)
	unclosed := func(opener int32, message string) *diag.Diagnostic {
		return diag.Errorf(codeUnclosed, f.Source, diag.Span{Start: t.Span.Start, End: t.Span.Start + opener}, "%s", message)
	}
	switch {
	case strings.HasPrefix(text, "/*"):
		return unclosed(2, "this comment has no closing `*/`")
	case strings.HasPrefix(text, `"""`):
		return unclosed(3, "this text block has no closing `\"\"\"`")
	case text[0] == '"':
		return unclosed(1, "this string has no closing `\"` on its line").Helpf("write `\\n` for a line break, or use a text block")
	case text[0] == '\'':
		return unclosed(1, "this character literal has no closing `'`")
	}
	r, _ := utf8.DecodeRuneInString(text)
	d := diag.Errorf(codeIllegalCharacter, f.Source, t.Span, "illegal character %#U", r)
	switch {
	case strings.ContainsRune("“”„", r):
		d = d.Helpf("write a straight quote, `\"`")
	case strings.ContainsRune("‘’", r):
		d = d.Helpf("write a straight quote, `'`")
	case unicode.IsSpace(r):
		d = d.Replacef(t.Span, " ", "replace it with an ordinary space")
	case unicode.Is(unicode.Pd, r) || r == '−':
		d = d.Replacef(t.Span, "-", "write an ordinary minus, `-`")
	}
	return d
}

type scanner struct {
	text string
	mode Mode
}

func (s *scanner) all(tokens []Token, comments []diag.Span) ([]Token, []diag.Span) {
	text := s.text
	newLine := true
	for at := 0; at < len(text); {
		c := text[at]
		if c == ' ' || c == '\t' || c == '\f' {
			at++
			continue
		}
		if c == '\n' || c == '\r' {
			at++
			newLine = true
			continue
		}
		if n := commentLen(text[at:]); n > 0 {
			comments = append(comments, span(at, at+n))
			newLine = newLine || strings.IndexByte(text[at:at+n], '\n') >= 0
			at += n
			continue
		}
		kind, n, cooked := s.token(text[at:])
		tokens = append(tokens, Token{Span: span(at, at+n), Kind: kind, NewLine: newLine, cooked: cooked})
		at += n
		newLine = false
	}
	return append(tokens, Token{Span: span(len(text), len(text)), NewLine: true}), comments
}

func span(start, end int) diag.Span { return diag.Span{Start: int32(start), End: int32(end)} }

// commentLen returns the length of the complete comment that starts text, or 0.
func commentLen(text string) int {
	if text[0] != '/' || len(text) < 2 {
		return 0
	}
	switch text[1] {
	case '/':
		for n := 2; n < len(text); n++ {
			if text[n] == '\n' || text[n] == '\r' {
				return n
			}
		}
		return len(text)
	case '*':
		for n := 3; n < len(text); n++ { // a documentation comment has many stars, but few slashes
			slash := strings.IndexByte(text[n:], '/')
			if slash < 0 {
				break
			}
			if n += slash; text[n-1] == '*' {
				return n + 1
			}
		}
	}
	return 0
}

// token returns the kind and the length of the token that starts text.
func (s *scanner) token(text string) (kind Kind, n int, cooked bool) {
	switch c := text[0]; {
	case isLetter(c) || c >= utf8.RuneSelf:
		return s.word(text)
	case isDigit(c) || c == '.' && len(text) > 1 && isDigit(text[1]):
		kind, n = Number, numberLen(text)
	case c == '"' && strings.HasPrefix(text, `"""`):
		kind, n = quoted(text, `"""`, TextBlock)
	case c == '"':
		kind, n = quoted(text, `"`, StringLit)
	case c == '\'':
		kind, n = quoted(text, `'`, CharLit)
	case c == '/' && strings.HasPrefix(text, "/*"):
		kind, n = Illegal, len(text)
	default:
		kind, n = symbol(text)
	}
	return kind, n, false
}

func (s *scanner) word(text string) (kind Kind, n int, cooked bool) {
	for n < len(text) {
		c := text[n]
		if isLetter(c) || isDigit(c) {
			n++
			continue
		}
		if ' ' <= c && c <= '~' {
			break
		}
		r, size := utf8.DecodeRuneInString(text[n:])
		if n == 0 && !isIdentStart(r) {
			return Illegal, size, false
		}
		if isIgnorable(r) {
			cooked = true
		} else if !isIdentPart(r) {
			break
		}
		n += size
	}
	switch {
	case s.mode == NoKeywords:
		return Ident, n, cooked
	case cooked:
		return classify(dropIgnorable(text[:n])), n, true
	}
	return classify(text[:n]), n, false
}

// numberLen takes in every letter, digit and point, so that a malformed number is one token and one error.
func numberLen(text string) int {
	exponent := byte('e')
	if hasRadix(text, 'x') {
		exponent = 'p'
	}
	for n := 1; n < len(text); n++ {
		c := text[n]
		sign := (c == '+' || c == '-') && lower(text[n-1]) == exponent
		if !isLetter(c) && !isDigit(c) && c != '.' && !sign {
			return n
		}
	}
	return len(text)
}

func quoted(text, delimiter string, kind Kind) (Kind, int) {
	escaped := false
	for n := len(delimiter); n < len(text); n++ {
		switch c := text[n]; {
		case (c == '\n' || c == '\r') && kind != TextBlock:
			return Illegal, n
		case escaped:
			escaped = false
		case c == '\\':
			escaped = true
		case c == delimiter[0] && strings.HasPrefix(text[n:], delimiter):
			return kind, n + len(delimiter)
		}
	}
	return Illegal, len(text)
}

// symbols holds, for a first character, the symbols that start with it, longest first.
var symbols = [utf8.RuneSelf][]Kind{
	'(': {LParen}, ')': {RParen}, '{': {LBrace}, '}': {RBrace}, '[': {LBracket}, ']': {RBracket},
	';': {Semi}, ',': {Comma}, '@': {At}, '?': {Question}, '~': {Tilde}, '>': {Gt},
	'.': {Ellipsis, Dot},
	':': {ColonColon, Colon},
	'=': {Eq, Assign},
	'!': {Ne, Not},
	'<': {ShlAssign, Shl, Le, Lt},
	'|': {OrOr, OrAssign, Or},
	'&': {AndAnd, AndAssign, And},
	'^': {XorAssign, Xor},
	'+': {Inc, AddAssign, Add},
	'-': {Dec, SubAssign, Arrow, Sub},
	'*': {MulAssign, Mul},
	'/': {DivAssign, Div},
	'%': {RemAssign, Rem},
}

func symbol(text string) (Kind, int) {
	for _, k := range symbols[text[0]] {
		if s := kindText[k]; len(s) == 1 || strings.HasPrefix(text, s) {
			return k, len(s)
		}
	}
	return Illegal, 1
}

func lower(c byte) byte    { return c | 0x20 }
func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
func isLetter(c byte) bool { return 'a' <= lower(c) && lower(c) <= 'z' || c == '_' || c == '$' }

func isIdentStart(r rune) bool { return unicode.In(r, unicode.L, unicode.Nl, unicode.Sc, unicode.Pc) }

func isIdentPart(r rune) bool {
	return r >= utf8.RuneSelf && (isIdentStart(r) || unicode.In(r, unicode.Nd, unicode.Mn, unicode.Mc))
}

// isIgnorable reports whether r may stand inside an identifier without being part of the name.
func isIgnorable(r rune) bool {
	return r <= 8 || 0xe <= r && r <= 0x1b || 0x7f <= r && r <= 0x9f || r > 0x9f && unicode.Is(unicode.Cf, r)
}

func dropIgnorable(word string) string {
	return strings.Map(func(r rune) rune {
		if isIgnorable(r) {
			return -1
		}
		return r
	}, word)
}
