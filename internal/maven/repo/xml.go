package repo

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// maxXML is the limit on a POM, a metadata file or a settings file.
const maxXML = 16 << 20

// decodeXML fills a struct from a document with the given root, passing each element's text through edit. No DTD is
// read. An error gives the line and none of the text, which may be a password.
func decodeXML[T any](data []byte, root string, into *T, edit func(string) string) error {
	marked := bytes.HasPrefix(data, []byte("\xff\xfe")) || bytes.HasPrefix(data, []byte("\xfe\xff"))
	source := xml.NewDecoder(transform.NewReader(bytes.NewReader(data), unicode.BOMOverride(encoding.Nop.NewDecoder())))
	source.Entity = xml.HTMLEntity
	source.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) {
		if marked {
			return input, nil
		}
		return charmap.Windows1252.NewDecoder().Reader(input), nil // what matters here is ASCII in any old encoding
	}
	decoder := xml.NewTokenDecoder(&edited{source: source, edit: edit})
	for {
		token, err := decoder.Token()
		if start, ok := token.(xml.StartElement); ok {
			if start.Name.Local != root {
				return fmt.Errorf("its root element is not <%s>", root)
			}
			if err = decoder.DecodeElement(into, &start); err == nil {
				return nil
			}
		} else if errors.Is(err, io.EOF) {
			return fmt.Errorf("it has no <%s> element", root)
		}
		if err != nil {
			line, _ := source.InputPos()
			return fmt.Errorf("line %d is not well-formed XML", line)
		}
	}
}

// edited yields a document's elements, with each run of text joined and edited.
type edited struct {
	source  *xml.Decoder
	edit    func(string) string
	pending xml.Token
}

func (e *edited) Token() (xml.Token, error) {
	if token := e.pending; token != nil {
		e.pending = nil
		return token, nil
	}
	var run strings.Builder
	for {
		token, err := e.source.Token()
		switch token := token.(type) {
		case xml.CharData:
			run.Write(token)
		case xml.StartElement, xml.EndElement:
			e.pending = token
			return xml.CharData(e.edit(run.String())), nil
		}
		if err != nil {
			return nil, err
		}
	}
}

func isTrue(s string) bool  { return strings.EqualFold(s, "true") }
func isFalse(s string) bool { return strings.EqualFold(s, "false") }

func isWebPage(data []byte) bool {
	start := bytes.ToLower(bytes.TrimSpace(data[:min(len(data), 256)]))
	return bytes.HasPrefix(start, []byte("<!doctype html")) || bytes.HasPrefix(start, []byte("<html"))
}
