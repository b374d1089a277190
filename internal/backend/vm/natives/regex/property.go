package regex

import (
	"slices"
	"strings"
	"unicode"
)

const verticalSpace = "\n\v\f\r\u0085\u2028\u2029"

// classEscape reads an escape such as \d or \p{L} after its backslash. At any other it reads nothing and returns nil.
func (p *parser) classEscape() set {
	r := p.raw(0)
	if !strings.ContainsRune("dDsSwWhHvVpP", r) {
		return nil
	}
	p.at++
	var in set
	switch unicode.ToLower(r) {
	case 'd':
		in = p.posix("Digit")
	case 's':
		in = p.posix("Space")
	case 'w':
		if in = anyOf(isLetter, isDigit, among("_")); p.Flags&unicodeClasses != 0 {
			in = p.binary("WORD")
		}
	case 'h':
		in = anyOf(among("\t\u180e"), inTables(unicode.Zs))
	case 'v':
		in = among(verticalSpace)
	case 'p':
		in = p.property(p.propertyName())
	}
	if unicode.IsUpper(r) {
		return in.not()
	}
	return in
}

func (p *parser) propertyName() string {
	if !p.take('{') {
		return string(p.next())
	}
	length := slices.Index(p.pattern[p.at:], '}')
	switch length {
	case -1:
		p.fail(len(p.pattern), "Unclosed character family")
	case 0:
		p.fail(p.at, "Empty character family")
	}
	p.at += length + 1
	return string(p.pattern[p.at-length-1 : p.at-1])
}

func (p *parser) property(name string) set {
	var in set
	key, value, keyed := strings.Cut(name, "=")
	switch key = strings.ToLower(key); {
	case keyed && (key == "sc" || key == "script"):
		in = script(value)
	case keyed && (key == "gc" || key == "general_category"):
		in = p.named(value)
	case strings.HasPrefix(name, "Is"):
		if in = p.binary(strings.ToUpper(name[2:])); in == nil {
			in = p.named(name[2:])
		}
		if in == nil {
			in = script(name[2:])
		}
	case name == "InCombiningDiacriticalMarks":
		in = span(0x300, 0x36F)
	default:
		in = p.named(name)
	}
	if in == nil {
		// Java knows more blocks, scripts and properties than Go's tables do.
		if keyed || strings.HasPrefix(name, "I") || strings.HasPrefix(name, "java") {
			unsupported(`\p{` + name + "}")
		}
		p.fail(p.at-1, "Unknown character property name {%s}", name)
	}
	return in
}

func script(name string) set {
	for known, table := range unicode.Scripts {
		if strings.EqualFold(known, name) {
			return inTables(table)
		}
	}
	return nil
}

// named returns a general category, a POSIX class or a test of Character, or nil.
func (p *parser) named(name string) set {
	if test, ok := strings.CutPrefix(name, "java"); ok {
		if strings.HasSuffix(test, "Case") && p.character(test) != nil {
			return p.cased(test)
		}
		return p.character(test)
	}
	switch {
	case name == "LC" || p.Flags&ignoreCase != 0 && (name == "Lu" || name == "Ll" || name == "Lt"):
		return inTables(unicode.Lu, unicode.Ll, unicode.Lt)
	case name == "LD":
		return inTables(unicode.L, unicode.Nd)
	case name == "L1":
		return span(0, unicode.MaxLatin1)
	case name == "ASCII":
		return span(0, unicode.MaxASCII)
	case name == "all":
		return span(0, unicode.MaxRune)
	case unicode.Categories[name] != nil:
		return inTables(unicode.Categories[name])
	}
	return p.posix(name)
}

// cased returns the letters of one case, or of any if case is ignored.
func (p *parser) cased(name string) set {
	if p.Flags&ignoreCase != 0 {
		return anyOf(p.character("LowerCase"), p.character("UpperCase"), unicode.IsTitle)
	}
	return p.character(name)
}

func (p *parser) posix(name string) set {
	if p.Flags&unicodeClasses != 0 {
		return p.binary(strings.ToUpper(name))
	}
	if p.Flags&ignoreCase != 0 && (name == "Lower" || name == "Upper") {
		return isLetter
	}
	alnum := anyOf(isLetter, isDigit)
	return map[string]set{
		"Lower": span('a', 'z'), "Upper": span('A', 'Z'), "Alpha": isLetter, "Digit": isDigit, "Alnum": alnum,
		"Punct": span('!', '~').and(alnum.not()), "Graph": span('!', '~'), "Print": span(' ', '~'), "Blank": among(" \t"),
		"Cntrl": anyOf(span(0, 0x1F), among("\x7f")), "XDigit": among("0123456789abcdefABCDEF"), "Space": isSpace,
	}[name]
}

// binary returns a Unicode property by its name in upper case, or nil. The POSIX names follow UTS #18, annex C.
func (p *parser) binary(name string) set {
	switch name {
	case "ALPHABETIC", "ALPHA":
		return p.character("Alphabetic")
	case "ALNUM":
		return anyOf(p.binary("ALPHA"), unicode.IsDigit)
	case "ASSIGNED":
		return p.character("Defined")
	case "BLANK":
		return anyOf(among("\t"), inTables(unicode.Zs))
	case "CONTROL", "CNTRL":
		return unicode.IsControl
	case "DIGIT":
		return unicode.IsDigit
	case "GRAPH":
		return p.binary("ASSIGNED").and(inTables(unicode.Z, unicode.Cc, unicode.Cs).not())
	case "HEX_DIGIT", "HEXDIGIT", "XDIGIT":
		return inTables(unicode.Nd, unicode.Hex_Digit)
	case "IDEOGRAPHIC":
		return inTables(unicode.Ideographic)
	case "LETTER":
		return unicode.IsLetter
	case "LOWERCASE", "LOWER":
		return p.cased("LowerCase")
	case "PRINT":
		return anyOf(p.binary("GRAPH"), inTables(unicode.Zs))
	case "PUNCTUATION", "PUNCT":
		return unicode.IsPunct
	case "TITLECASE":
		return p.cased("TitleCase")
	case "UPPERCASE", "UPPER":
		return p.cased("UpperCase")
	case "WHITE_SPACE", "WHITESPACE", "SPACE":
		return inTables(unicode.White_Space)
	case "WORD":
		return anyOf(p.binary("ALPHA"), inTables(unicode.M, unicode.Nd, unicode.Pc, unicode.Join_Control))
	}
	return nil
}
