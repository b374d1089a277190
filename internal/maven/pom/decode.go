package pom

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"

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
	s, doc := newSieve(toUTF8(data)), new(document)
	err := xml.NewTokenDecoder(s).Decode(doc)
	var syntax *xml.SyntaxError
	switch {
	case errors.Is(err, io.EOF):
		return nil, errors.New("it has no <project> element")
	case errors.As(err, &syntax):
		return nil, fmt.Errorf("line %d is not well-formed XML: %s", s.line(), printable(syntax.Msg))
	case err != nil:
		return nil, fmt.Errorf("line %d: %w", s.line(), err)
	}
	return doc, nil
}
