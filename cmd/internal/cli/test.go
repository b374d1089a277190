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
				if len(tests) == 0 {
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
	Failure string  `json:"failure,omitempty"`
	Output  string  `json:"output,omitempty"`
	Seconds float64 `json:"seconds"`
}

type testSummary struct {
	Type        string  `json:"type"`
	Passed      int     `json:"passed"`
	Failed      int     `json:"failed"`
	FilteredOut int     `json:"filtered_out"`
	Seconds     float64 `json:"seconds"`
}

func (a *app) runTests(ctx context.Context, all []target.Test, filter string, showOutput bool) error {
	tests := target.Matching(all, filter)
	summary, began := testSummary{Type: "summary", FilteredOut: len(all) - len(tests)}, time.Now()
	var details, failures strings.Builder
	a.narrate("\nrunning " + quantity(len(tests), "test") + "\n")
	for _, test := range tests {
		a.narrate("test " + test.Name + " ... ") // before the run, so that a test that hangs can be told
		ended, err := test.Run(ctx)
		if err != nil {
			return err
		}
		r := testResult{"test", test.Name, ended.Failure == "", ended.Failure, ended.Output, ended.Elapsed.Seconds()}
		if r.Passed {
			summary.Passed++
		} else {
			summary.Failed++
			fmt.Fprintf(&failures, "    %s\n", r.Name)
		}
		if !r.Passed || showOutput && r.Output != "" {
			fmt.Fprintf(&details, "\n---- %s ----\n%s%s", r.Name, wholeLines(r.Output), wholeLines(r.Failure))
		}
		if !a.json {
			a.narrate(a.testVerdict(r.Passed) + "\n")
		} else if err := a.result("", r); err != nil {
			return err
		}
	}
	if summary.Failed > 0 {
		a.status = exitError
		fmt.Fprintf(&details, "\nfailures:\n%s", &failures)
	}
	summary.Seconds = time.Since(began).Seconds()
	return a.result(fmt.Sprintf("%s\ntest result: %s. %d passed; %d failed; %d filtered out; finished in %.2fs\n",
		&details, a.testVerdict(summary.Failed == 0), summary.Passed, summary.Failed, summary.FilteredOut, summary.Seconds), summary)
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
