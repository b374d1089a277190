package proofview

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/mattn/go-runewidth"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/diag"
)

const (
	codeStepLimit    diag.Code = "step-limit"
	codeTermTooLarge diag.Code = "term-too-large"
)

const (
	// maxTerm bounds the bytes of a term. Values share their parts, so a term's text can double at every step.
	maxTerm = 1 << 20

	termWidth      = 116 // characters of a term on one line
	leastContext   = 16  // of those, kept for each side of a long redex
	congruencesEnd = 3   // runs of congruence rules kept at each end of a long path
	margin         = "    "
)

// An Event is a Step or an End. Its fields are its JSON form.
type Event interface {
	// Text returns the event as lines to read.
	Text(Style) string
}

// A Step is one reduction.
type Step struct {
	Number      int      `json:"step"`
	Rule        string   `json:"rule"`
	Congruences []string `json:"congruences"`
	Detail      string   `json:"detail,omitempty"`
	Before      string   `json:"before"`
	Redex       Redex    `json:"redex"`
	After       string   `json:"after"`
}

// A Redex is the part of a term that a step replaces, and the place where it was written.
type Redex struct {
	Text   string `json:"text"`
	Start  int    `json:"start"` // in characters of the term, from 0
	End    int    `json:"end"`
	File   string `json:"file,omitempty"`
	Line   int    `json:"line,omitempty"`
	Column int    `json:"column,omitempty"`
}

// An Outcome says why a trace ended.
type Outcome string

const (
	value   Outcome = "value"
	failed  Outcome = "failed"
	stopped Outcome = "stopped" // by a limit of the trace's own
)

// An End is the last event of a trace.
type End struct {
	Outcome Outcome `json:"outcome"`
	Steps   int     `json:"steps"`
	Term    string  `json:"term"`
}

// Trace evaluates program, and passes each step to emit as it is taken, and then an End. It takes at most maxSteps
// steps, unless that is 0. The error is nil only if the program came to a value.
func Trace(ctx context.Context, program calculi.Program, maxSteps int, emit func(Event) error) error {
	first, err := program.Term()
	if err != nil {
		return err
	}
	term, fits := textOf(first)
	if !fits {
		return tooLarge("the final expression is")
	}
	taken := 0
	end := func(outcome Outcome, cause error) error {
		if err := emit(End{outcome, taken, term}); err != nil {
			return err
		}
		return cause
	}
	for step, err := range program.Steps(ctx) {
		if err != nil {
			return end(failed, err)
		}
		if maxSteps > 0 && taken == maxSteps {
			return end(stopped, diag.Errorf(codeStepLimit, nil, diag.Span{}, "there is no value after %s, the limit of this trace", steps(taken)).
				Helpf("raise the limit with --max-steps N, or lift it with --max-steps 0; `batak run` gives the value alone"))
		}
		after, fits := textOf(step.After)
		if !fits {
			return end(stopped, tooLarge(fmt.Sprintf("step %d gives a term", taken+1)))
		}
		taken++
		if err := emit(Step{taken, step.Rule, append([]string{}, step.Congruences...), step.Detail, term, redexOf(step, term), after}); err != nil {
			return err
		}
		term = after
	}
	return end(value, nil)
}

func redexOf(step calculi.Step, before string) Redex {
	r := Redex{Text: before[step.Redex.Start:step.Redex.End], Start: utf8.RuneCountInString(before[:step.Redex.Start])}
	r.End = r.Start + utf8.RuneCountInString(r.Text)
	if step.Source != nil {
		r.File = step.Source.Name
		r.Line, r.Column = step.Source.Position(step.Span.Start)
	}
	return r
}

func tooLarge(what string) error {
	return diag.Errorf(codeTermTooLarge, nil, diag.Span{}, "%s longer than %d MiB, which is too long to trace", what, maxTerm>>20).
		Helpf("trace a smaller input; `batak run` has no such limit")
}

// textOf prints a term, and gives up once it is past maxTerm.
func textOf(term calculi.Term) (text string, fits bool) {
	var b boundedText
	_, err := term.WriteTo(&b)
	return string(b), err == nil
}

type boundedText []byte

func (b *boundedText) Write(p []byte) (int, error) {
	if len(*b)+len(p) > maxTerm {
		return 0, errors.New("the term is too long")
	}
	*b = append(*b, p...)
	return len(p), nil
}

// Text gives the rule, and under it the term with the redex marked.
func (step Step) Text(s Style) string {
	heading := fmt.Sprintf("%-3s %s", fmt.Sprintf("%d.", step.Number), s.paint(bold, step.Rule))
	if step.Detail != "" {
		heading += " " + step.Detail
	}
	if len(step.Congruences) > 0 {
		heading += "  " + s.paint(faint, "(under "+s.path(step.Congruences)+")")
	}
	left, redex, right := s.window([]rune(step.Before), step.Redex)
	text := heading + "\n" + margin + left + s.paint(highlight, redex) + right + "\n"
	if s.Color {
		return text
	}
	return text + margin + strings.Repeat(" ", runewidth.StringWidth(left)) + strings.Repeat("^", runewidth.StringWidth(redex)) + "\n"
}

// window parts a term at its redex, and shortens the parts to fit a line. The redex has the first claim on the room.
func (s Style) window(term []rune, r Redex) (left, redex, right string) {
	before, after := r.Start, len(term)-r.End
	room := termWidth - min(before, leastContext) - min(after, leastContext) - len(ellipsis)
	redex = s.shorten(r.Text, room/2, room-room/2)
	room = termWidth - utf8.RuneCountInString(redex)
	leftRoom := min(before, max(room/2, room-after))
	left = s.shorten(string(term[:r.Start]), 0, leftRoom-len(ellipsis))
	right = s.shorten(string(term[r.End:]), room-leftRoom-len(ellipsis), 0)
	return left, redex, right
}

// path lists congruence rules, with a count in place of each run of one rule.
func (s Style) path(rules []string) string {
	var runs []string
	for len(rules) > 0 {
		run, count := rules[0], 1
		for count < len(rules) && rules[count] == run {
			count++
		}
		if count > 1 {
			run += fmt.Sprintf(" x%d", count)
		}
		runs, rules = append(runs, run), rules[count:]
	}
	if !s.Full && len(runs) > 2*congruencesEnd+1 {
		runs = append(append(runs[:congruencesEnd], ellipsis), runs[len(runs)-congruencesEnd:]...)
	}
	return strings.Join(runs, ", ")
}

// Text gives the outcome and the last term. A value is never shortened.
func (end End) Text(s Style) string {
	heading, term := "Value", end.Term
	if end.Outcome != value {
		heading, term = "Stopped", s.shorten(term, (termWidth-len(ellipsis))/2, (termWidth-len(ellipsis))/2)
	}
	if end.Outcome == failed {
		heading = "Failed"
	}
	return s.paint(bold, heading) + " after " + steps(end.Steps) + ":\n" + margin + term + "\n"
}

func steps(n int) string {
	if n == 1 {
		return "1 step"
	}
	return fmt.Sprintf("%d steps", n)
}
