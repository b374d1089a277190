package pom

import (
	"bytes"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// toUTF8 returns a POM as valid UTF-8 without its XML declaration, line for line. Like Maven, it forgives bytes that
// are not of the declared encoding, and control characters: old POMs have both in people's names.
func toUTF8(data []byte) []byte {
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")), bytes.HasPrefix(data, []byte("<\x00")):
		data, _ = cutDeclaration(convert(data, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)))
	case bytes.HasPrefix(data, []byte("\xfe\xff")), bytes.HasPrefix(data, []byte("\x00<")):
		data, _ = cutDeclaration(convert(data, unicode.UTF16(unicode.BigEndian, unicode.UseBOM)))
	default:
		rest, name := cutDeclaration(bytes.TrimPrefix(data, []byte("\xef\xbb\xbf")))
		data = convert(rest, charset(name))
	}
	for i, b := range data {
		if b < ' ' && b != '\n' && b != '\r' {
			data[i] = ' '
		}
	}
	return data
}

// convert returns a copy. The decoders replace what they cannot read, so their errors add nothing.
func convert(data []byte, from encoding.Encoding) []byte {
	converted, _ := from.NewDecoder().Bytes(data)
	return converted
}

// cutDeclaration returns the text with only the line breaks of its XML declaration, and the encoding that this names.
func cutDeclaration(data []byte) (rest []byte, name string) {
	if !bytes.HasPrefix(bytes.TrimSpace(data), []byte("<?xml")) {
		return data, ""
	}
	declaration, rest, _ := bytes.Cut(data, []byte("?>"))
	_, value, _ := strings.Cut(string(declaration), "encoding")
	if words := strings.FieldsFunc(value, func(r rune) bool { return r <= ' ' || strings.ContainsRune(`="'`, r) }); len(words) > 0 {
		name = words[0]
	}
	if breaks := bytes.Count(declaration, []byte("\n")); breaks > 0 {
		rest = append(bytes.Repeat([]byte("\n"), breaks), rest...)
	}
	return rest, name
}

// charset finds an encoding by one of Java's names for it. Any other is read as UTF-8, which keeps the markup and the
// coordinates, since they are ASCII; the tables of East Asia would add a megabyte to spell descriptions.
func charset(name string) encoding.Encoding {
	switch strings.ReplaceAll(strings.ReplaceAll(strings.ToLower(name), "-", ""), "_", "") {
	case "iso88591", "latin1":
		return charmap.ISO8859_1
	case "iso88592", "latin2":
		return charmap.ISO8859_2
	case "iso885915", "latin9":
		return charmap.ISO8859_15
	case "windows1250", "cp1250":
		return charmap.Windows1250
	case "windows1251", "cp1251":
		return charmap.Windows1251
	case "windows1252", "cp1252":
		return charmap.Windows1252
	}
	return unicode.UTF8
}
