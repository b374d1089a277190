package jvm

import (
	"cmp"
	"context"
	"crypto/rand"
	"encoding/base64"
	"strings"

	"github.com/batak-lang/batak/diag"
)

// A Runner is a support class that drives a project's JUnit, and is compiled against it.
type Runner string

// The runners.
const (
	PlatformRunner Runner = "PlatformRunner" // JUnit 5 and 6
	JUnit4Runner   Runner = "JUnit4Runner"
)

// Sources returns those of the runner.
func (r Runner) Sources() []*diag.Source { return supportSources("Events", string(r)) }

// A Request says which tests a runner is to run.
type Request struct {
	Runner  Runner
	Classes []string // binary names; a class without tests is passed over
	Prefix  string   // what the names of tests go without
	Filter  string
}

// RunJUnit runs tests in one JVM, with assertions on, and returns its exit status. All that they print goes to
// process.Out, in step with the calls of take. The process's folder must be absolute.
func (j *JDK) RunJUnit(ctx context.Context, path ClassPath, r Request, process Process, take func(Event)) (status int, err error) {
	stream := &eventStream{marker: []byte(rand.Text()), output: process.Out, take: take}
	process.Out, process.Err = stream, stream
	lines := append([]string{string(stream.marker), r.Prefix, base64.StdEncoding.EncodeToString([]byte(r.Filter))}, r.Classes...)
	err = inScratch(process.RelaySignals, func(s scratch) error {
		if err := s.write("request", []byte(strings.Join(lines, "\n")+"\n")); err != nil {
			return err
		}
		status, err = j.launch(ctx, s, path, []string{"-ea", "-Dbasedir=" + process.Dir}, []string{"batak$." + string(r.Runner), s.path("request")}, process)
		return err
	})
	return status, cmp.Or(err, stream.pass(len(stream.pending)))
}
