package cli

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/build"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/target"
)

func (a *app) testCommand() *cobra.Command {
	var showOutput bool
	cmd := &cobra.Command{
		Use:     "test [FILTER]",
		Aliases: []string{"t"},
		Short:   "Run the project's tests",
		Long: "Run each `static void test…()` under tests/, with assert on. A test fails if it throws or calls System.exit.\n" +
			"Then run the JUnit tests there, through the JUnit in [dev-dependencies].\n" +
			"With FILTER, run those whose name, such as StackTest.testPush, contains it.",
		Example: "  batak test\n  batak test StackTest",
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) > 0 && strings.HasPrefix(args[0], "-") { // it would match no test, and so pass
				return usagef("%s stands after --, where it is a filter that no test can match", args[0]).
					Helpf("%s", cmp.Or(insteadOfFlag(cmd.Name(), strings.TrimLeft(args[0], "-")), "put flags before --"))
			}
			return atMost(1)(cmd, args)
		},
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.inProject(func(ctx context.Context, p *project.Project) error {
				tests, err := build.Tests(ctx, p)
				if err != nil {
					return err
				}
				if len(tests.Static) == 0 && !tests.HasJUnit() {
					a.Status("Note", "a test is a method `static void test…()` in a file under tests/")
				}
				return a.runTests(ctx, tests, strings.Join(args, ""), showOutput)
			})(cmd, args)
		},
	}
	cmd.Flags().BoolVar(&showOutput, "show-output", false, "show what passing tests print too")
	return a.withTarget(cmd)
}

type testResult struct {
	Type    string  `json:"type"`
	Name    string  `json:"name"`
	Passed  bool    `json:"passed"`
	Skipped bool    `json:"skipped,omitempty"`
	Failure string  `json:"failure,omitempty"`
	Output  string  `json:"output,omitempty"`
	Seconds float64 `json:"seconds"`
}

type testSummary struct {
	Type        string  `json:"type"`
	Passed      int     `json:"passed"`
	Failed      int     `json:"failed"`
	Skipped     int     `json:"skipped,omitempty"`
	FilteredOut int     `json:"filtered_out"`
	Seconds     float64 `json:"seconds"`
}

func (a *app) runTests(ctx context.Context, suite *build.Suite, filter string, showOutput bool) error {
	log, began := testLog{app: a, showOutput: showOutput}, time.Now()
	running := quantity(len(target.Matching(suite.Static, filter)), "test")
	if suite.HasJUnit() && len(suite.Static) == 0 {
		running = "JUnit's tests"
	} else if suite.HasJUnit() {
		running += ", and JUnit's"
	}
	a.narrate("\nrunning " + running + "\n")
	filteredOut, err := suite.Run(ctx, filter, log.started, log.ended)
	if err = cmp.Or(err, log.err); err != nil {
		return err
	}
	summary, skipped := log.summary, ""
	summary.Type, summary.FilteredOut, summary.Seconds = "summary", filteredOut, time.Since(began).Seconds()
	if summary.Failed > 0 {
		a.status = exitError
		fmt.Fprintf(&log.details, "\nfailures:\n%s", &log.failures)
	}
	if summary.Skipped > 0 {
		skipped = fmt.Sprintf(" %d skipped;", summary.Skipped)
	}
	return a.result(fmt.Sprintf("%s\ntest result: %s. %d passed; %d failed;%s %d filtered out; finished in %.2fs\n",
		&log.details, a.testVerdict(summary.Failed == 0), summary.Passed, summary.Failed, skipped, summary.FilteredOut, summary.Seconds), summary)
}

// A testLog tells of tests as they run, and keeps what is shown after the last.
type testLog struct {
	app        *app
	showOutput bool

	open              string // the test whose line awaits its verdict
	summary           testSummary
	details, failures strings.Builder
	err               error // the first in writing a result
}

// started names a test before it runs, so that one that hangs can be told.
func (l *testLog) started(name string) {
	if l.open != "" { // JUnit runs them in parallel
		l.app.narrate("\n")
	}
	l.open = name
	l.app.narrate("test " + name + " ... ")
}

func (l *testLog) ended(r target.TestResult) {
	if l.open != r.Name {
		l.started(r.Name)
	}
	l.open = ""
	passed := r.Failure == "" && !r.Skipped
	verdict := l.app.testVerdict(passed)
	switch {
	case passed:
		l.summary.Passed++
	case r.Skipped:
		l.summary.Skipped++
		verdict = "skipped"
	default:
		l.summary.Failed++
		fmt.Fprintf(&l.failures, "    %s\n", r.Name)
	}
	if r.Failure != "" || l.showOutput && r.Output != "" {
		fmt.Fprintf(&l.details, "\n---- %s ----\n%s%s%s", r.Name, wholeLines(r.Output), wholeLines(r.Failure), r.Source)
	}
	l.app.narrate(verdict + "\n")
	if l.app.json && l.err == nil {
		l.err = l.app.result("", testResult{"test", r.Name, passed, r.Skipped, r.Failure, r.Output, r.Elapsed.Seconds()})
	}
}

// narrate prints the running account of the tests, which -q and --json leave out.
func (a *app) narrate(text string) {
	if !a.json && !a.quiet {
		_ = a.result(text, nil) // writing the summary will fail too
	}
}

func (a *app) testVerdict(passed bool) string {
	word, color := "FAILED", "\x1b[31m"
	if passed {
		word, color = "ok", "\x1b[32m"
	}
	if a.colors(a.stdout) {
		return color + word + "\x1b[0m"
	}
	return word
}

func wholeLines(text string) string {
	if text == "" || strings.HasSuffix(text, "\n") {
		return text
	}
	return text + "\n"
}
