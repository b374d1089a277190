package pom

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"deps.dev/util/maven"
)

// A document is a POM on its way to a Project. Its own XML fields hide the library's, which say too little.
// Documents are shared, so a step that changes one works on a copy, and on copies of its slices.
type document struct {
	maven.Project
	Parent *struct {
		maven.ProjectKey
		RelativePath *maven.String `xml:"relativePath"` // empty is not the same as absent
	} `xml:"parent"`
	DistributionManagement struct {
		Relocation *relocation `xml:"relocation"`
	} `xml:"distributionManagement"`
	Prerequisite maven.String `xml:"prerequisites>maven"` // plugins ask for Maven's jars in this version

	file string // absolute; empty for a POM from a repository
}

type relocation struct {
	maven.ProjectKey
	Message maven.String `xml:"message"`
}

func decode(data []byte) (*document, error) {
	if len(data) > MaxSize {
		return nil, fmt.Errorf("it is larger than the limit of %d MiB", MaxSize>>20)
	}
	raw := xml.NewDecoder(bytes.NewReader(toUTF8(data)))
	raw.Entity = xml.HTMLEntity // Maven knows these too; any other is an error, whatever a DTD says
	doc := new(document)
	err := xml.NewTokenDecoder(&sieve{raw: raw}).Decode(doc)
	var syntax *xml.SyntaxError
	switch line, _ := raw.InputPos(); {
	case errors.Is(err, io.EOF):
		return nil, errors.New("it has no <project> element")
	case errors.As(err, &syntax):
		return nil, fmt.Errorf("line %d is not well-formed XML: %s", line, printable(syntax.Msg))
	case err != nil:
		return nil, fmt.Errorf("line %d: %w", line, err)
	}
	return doc, nil
}

// A sieve hands on the tokens that matter, in the form that the library takes.
type sieve struct {
	raw  *xml.Decoder
	open []string // the names of the open elements
}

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
	return token, nil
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
