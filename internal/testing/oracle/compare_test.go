package oracle

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/core"
	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/testing/proptest"
)

// How a comparison can end well, apart from the differences.
const (
	sameValue   = "outcome: the same value"
	sameFailure = "outcome: the same failed cast"
	bothReject  = "outcome: both reject"
	abandoned   = "outcome: too long to follow"
	stupidCast  = "difference: cast between unrelated classes"
)

// A difference is something that the manual says batak accepts and core does not, known by core's error.
type difference struct {
	name string
	code diag.Code
	says string // in the message or a note, where the code has other uses

	entails []diag.Code // the errors that follow from it
}

func differences() []difference {
	// Core finds a member by its name alone, so it holds uses and entries against the wrong one of two.
	wrongMember := []diag.Code{"no-matching-call", "interface-mismatch", "type-mismatch", "version-mismatch", "unknown-member"}
	// It holds `new` against the fields, where batak holds it against the constructor.
	wrongFields := []diag.Code{"no-matching-call", "interface-mismatch", "type-mismatch", "version-mismatch"}
	return []difference{
		{"bare name of an imported class", "unknown-class", " is written [", nil},
		{"constructor that is not canonical", "constructor-not-canonical", "", wrongFields},
		{"field that shadows another", "duplicate-declaration", "already has a field", wrongMember},
		{"overloading in one class", "beyond-calculus", "overloading", wrongMember},
		{"overloading or narrowing an inherited method", "bad-override", "", wrongMember},
		{"version without an interface", "missing-interface", "", nil},
	}
}

func (f difference) explains(d *diag.Diagnostic) bool {
	return d.Code == f.code && strings.Contains(d.Message+strings.Join(d.Notes, "\n"), f.says)
}

// compare holds core to its soundness on c.Program, and the production checker and vm to core.
func compare(c *proptest.Case, wellTyped bool) error {
	src := diag.NewSource("generated.batak", c.Program)
	program, report := calculi.Check(core.New(), src)
	file := checker.CheckFile(src)
	for _, d := range slices.Concat(report, file.Diagnostics) {
		if d.Code == "syntax-error" || d.Code == "internal-error" {
			return fmt.Errorf("%s: %w", d.Code, d)
		}
	}
	if program == nil {
		if wellTyped {
			return fmt.Errorf("core rejects a well-typed program: %w", report)
		}
		return compareRejection(c, report, file.Diagnostics)
	}
	ending, err := c.Soundness(program, "failed-cast")
	switch {
	case err != nil:
		return err
	case len(report) > 0:
		c.Reach(stupidCast)
		return compareStupidCasts(report, file.Diagnostics)
	case file.Diagnostics.HasErrors():
		return fmt.Errorf("core accepts the program, but batak says: %w", file.Diagnostics)
	case ending.Abandoned():
		c.Reach(abandoned)
		return nil
	}
	return compareRun(c, ending, file)
}

func compareRejection(c *proptest.Case, fromCore, fromBatak diag.List) error {
	if fromBatak.HasErrors() {
		c.Reach(bothReject)
		return nil
	}
	unexplained := filter(fromCore, func(d *diag.Diagnostic) bool { return d.Severity == diag.Error })
	for _, f := range differences() {
		if slices.ContainsFunc(fromCore, f.explains) {
			c.Reach("difference: " + f.name)
			unexplained = slices.DeleteFunc(unexplained, func(d *diag.Diagnostic) bool { return f.explains(d) || slices.Contains(f.entails, d.Code) })
		}
	}
	if len(unexplained) > 0 {
		return fmt.Errorf("batak accepts the program, but core says %s: %w", unexplained[0].Code, fromCore)
	}
	return nil
}

// compareStupidCasts wants batak to refuse a cast on just the lines where core warns of one, and nothing else.
func compareStupidCasts(fromCore, fromBatak diag.List) error {
	warned, onlyCasts := linesOf(fromCore, diag.Warning, "stupid-cast")
	refused, onlyRefusals := linesOf(fromBatak, diag.Error, "invalid-cast", "version-mismatch")
	if !onlyCasts || !onlyRefusals || !slices.Equal(warned, refused) {
		return fmt.Errorf("core warns:\n%w\nbut batak says:\n%w", fromCore, fromBatak)
	}
	return nil
}

// linesOf returns the lines of the diagnostics, if they all have the severity and one of the codes.
func linesOf(report diag.List, severity diag.Severity, codes ...diag.Code) (lines []int, ok bool) {
	for _, d := range report {
		if d.Severity != severity || !slices.Contains(codes, d.Code) {
			return nil, false
		}
		lines = append(lines, d.Source.Line(d.Span.Start))
	}
	return slices.Compact(lines), true
}

func compareRun(c *proptest.Case, want proptest.Ending, file *checker.File) error {
	value, trace, err := execute(file)
	switch {
	case err != nil:
		return err
	case want.Failure == nil && trace == "" && value == want.Value:
		c.Reach(sameValue)
	case want.Failure != nil && value == "" && isSameCast(want.Failure, trace):
		c.Reach(sameFailure)
	default:
		return errors.New("core ends in\n  " + want.String() + "\nbut the vm in\n  " + value + trace)
	}
	return nil
}

var (
	coreFailure = regexp.MustCompile(`(\S+) is not a subtype of (\S+)`)
	vmFailure   = regexp.MustCompile(`ClassCastException: class (\S+) cannot be cast to class (\S+).*\n\tat .*:(\d+)\)`)
)

// isSameCast reports whether a stack trace names the two classes and the line of core's failed cast.
func isSameCast(failure *diag.Diagnostic, trace string) bool {
	want, got := coreFailure.FindStringSubmatch(failure.Message), vmFailure.FindStringSubmatch(trace)
	return want != nil && got != nil && isSameClass(want[1], got[1]) && isSameClass(want[2], got[2]) &&
		got[3] == fmt.Sprint(failure.Source.Line(failure.Span.Start))
}

// isSameClass allows for the vm, which gives a major only where the program holds several.
func isSameClass(inCore, inVM string) bool {
	_, withoutMajor, _ := strings.Cut(inCore, "]")
	return inVM == inCore || inVM == withoutMajor || inVM == "java.lang."+inCore
}
