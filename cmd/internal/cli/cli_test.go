package cli

import (
	"errors"
	"strings"
	"testing"
)

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(data []byte) (int, error) { return f(data) }

func TestPanicBecomesAMessage(t *testing.T) {
	var stderr strings.Builder
	status := Main([]string{"version"}, nil, writerFunc(func([]byte) (int, error) { panic("on purpose") }), &stderr)
	for _, want := range []string{"error[internal-error]: internal error, this is a bug in batak: on purpose", "cli_test.go:"} {
		if status != exitBug || !strings.Contains(stderr.String(), want) {
			t.Errorf("want status %d and %q, got status %d and\n%s", exitBug, want, status, &stderr)
		}
	}
}

func TestLostOutputIsAnError(t *testing.T) {
	var stderr strings.Builder
	status := Main([]string{"version"}, nil, writerFunc(func([]byte) (int, error) { return 0, errors.New("disk full") }), &stderr)
	if status != exitError || !strings.Contains(stderr.String(), "cannot write the output: disk full") {
		t.Errorf("got status %d and\n%s", status, &stderr)
	}
}
