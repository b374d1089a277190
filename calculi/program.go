package calculi

import (
	"context"
	"io"
	"iter"

	"github.com/batak-lang/batak/diag"
)

// MaxDepth is the number of calls that may be under way at once in [Program.Run].
const MaxDepth = 1_000_000

// A Program is well-typed declarations and a final expression. It is safe for concurrent use, and each evaluation
// starts afresh.
//
// A file may lack the final expression. Then Term, Steps, Run and Derive give a *[diag.Diagnostic] that says so.
type Program interface {
	// Term returns the term of the final expression.
	Term() (Term, error)
	// Steps evaluates the final expression one step at a time. The sequence ends after the step that gives a value,
	// or with the error that Run would return. It has no limit of its own, and may be endless.
	Steps(ctx context.Context) iter.Seq2[Step, error]
	// Run evaluates the final expression to a value, by the same rules as Steps. The error is that of ctx, or a
	// *[diag.Diagnostic] at the term that failed or went deeper than [MaxDepth].
	Run(ctx context.Context) (Term, error)
	// Derive returns the typing derivation of the final expression. It fails if the judgements pass 32 MiB in all.
	Derive() (*Derivation, error)
	// DeriveDeclarations returns a derivation for each declaration: of every release in a file, and of the root
	// release in a build. It fails if the judgements of one release pass 32 MiB.
	DeriveDeclarations() ([]*Derivation, error)
}

// A Term is a closed term at some point of an evaluation. It never changes.
type Term interface {
	// String returns the term on one line, with every class named in full and no needless bracket.
	String() string
	// WriteTo writes what String returns. A value that shares its parts can be too long to hold as text.
	io.WriterTo
	// IsValue reports whether evaluation has nothing left to do.
	IsValue() bool
	// Type works out the term's least type, by the typing rules. An error would disprove the calculus's soundness.
	Type() (Type, error)
}

// A Type is the type of a [Term].
type Type interface {
	// String returns the type as a program would write it in full: "[1]Shapes.Box".
	String() string
	// SubtypeOf reports whether the type is other or below it. Both must come from one Program.
	SubtypeOf(other Type) bool
}

// A Step is one reduction.
type Step struct {
	Rule        string   // the computation rule: "E-InvkNewD"
	Congruences []string // the rules that lead from the whole expression to the redex, outermost first
	Detail      string   // what the terms do not show, such as the method that a call reached; may be empty
	Before      Term
	After       Term
	Redex       diag.Span    // the bytes of Before.String() that the rule replaced
	Source      *diag.Source // the file in which the redex was written
	Span        diag.Span    // its place there
}

// A Derivation is a judgement and its proof.
type Derivation struct {
	Rule      string        `json:"rule"`      // "T-InvkS", or the name of a lookup such as "mtype"
	Judgement string        `json:"judgement"` // on one line
	Premises  []*Derivation `json:"premises,omitempty"`
}
