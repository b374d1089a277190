package jvm

import (
	"bytes"
	"encoding/base64"
	"io"
	"strings"
)

// An Event is what a [Runner] says of a test or a class.
type Event struct {
	Kind          EventKind
	Name          string // for users: "CartTest.adds[2]"
	Class, Method string // the class's binary name; no method if it concerns the whole class
	Text          string // the trace of a failure, or the reason for a skip
}

// An EventKind is a word that the runners send.
type EventKind string

// The kinds of event.
const (
	Filtered EventKind = "filtered"
	Entered  EventKind = "entered" // a class, before its set-up
	Started  EventKind = "started"
	Passed   EventKind = "passed"
	Failed   EventKind = "failed"
	Skipped  EventKind = "skipped"
	Finished EventKind = "finished" // the whole run
)

// An eventStream parts events from what the tests print. They share a pipe, so that their order tells whose output is
// whose. An event runs from a marker that no test knows to the end of the line: its kind, and its fields in Base64.
type eventStream struct {
	marker  []byte
	output  io.Writer
	take    func(Event)
	pending []byte
}

func (s *eventStream) Write(data []byte) (int, error) {
	s.pending = append(s.pending, data...)
	for {
		at := bytes.Index(s.pending, s.marker)
		if at < 0 {
			return len(data), s.pass(max(0, len(s.pending)-len(s.marker))) // the rest may be the start of a marker
		}
		if err := s.pass(at); err != nil {
			return 0, err
		}
		line, rest, whole := bytes.Cut(s.pending[len(s.marker):], []byte("\n"))
		if !whole {
			return len(data), nil
		}
		s.take(parseEvent(string(line)))
		s.pending = rest
	}
}

// pass hands on the first n pending bytes as output.
func (s *eventStream) pass(n int) error {
	_, err := s.output.Write(s.pending[:n])
	s.pending = s.pending[n:]
	return err
}

func parseEvent(line string) Event {
	kind, rest, _ := strings.Cut(line, " ")
	e := Event{Kind: EventKind(kind)}
	for _, field := range []*string{&e.Name, &e.Class, &e.Method, &e.Text} {
		var word string
		word, rest, _ = strings.Cut(rest, " ")
		text, _ := base64.StdEncoding.DecodeString(word) // if a child process wrote into the line, its start must do
		*field = string(text)
	}
	if e.Kind == Failed && e.Text == "" {
		e.Text = "JUnit gave no reason\n"
	}
	return e
}
