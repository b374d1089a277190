package coregi

import (
	"context"
	"errors"
	"io"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/coregi/ifj"
	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/coregi/internal/translate"
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
)

// translationName is what diagnostics call the text of a translation.
const translationName = "<translation>"

// A Translation is a program of CoreGI♭, written in iFJ. It is safe for concurrent use.
type Translation struct {
	result  *translate.Result
	program calculi.Program
	missing error // says that the source has no final expression
}

// Translate translates a program of this calculus to iFJ, and checks the result by the rules of package [ifj].
// If the program is outside CoreGI♭, the error is a [diag.List] of the constructs that put it there.
func Translate(source calculi.Program) (*Translation, error) {
	roots := fj.Roots(source, name)
	if len(roots) == 0 {
		return nil, errors.New("only a program of the calculus coregi, with at least one release, can be translated to iFJ")
	}
	var final fj.Term
	term, missing := source.Term()
	if missing == nil {
		final = fj.Open(term)
	}
	result, problems := translate.Program(gi.Whole(roots[0]), final)
	if problems != nil {
		return nil, problems
	}
	program, problems := calculi.Check(ifj.New(), diag.NewSource(translationName, result.Text))
	if program == nil {
		problems[0].Notef("the source has checked, but iFJ refuses its translation, in which each wrapper is one more level of nesting")
		return nil, problems
	}
	return &Translation{result, program, missing}, nil
}

// Text returns the iFJ program as source text. All releases are in it, without packages.
func (t *Translation) Text() string { return t.result.Text }

// Program returns the iFJ program, whose values keep their wrappers.
func (t *Translation) Program() calculi.Program { return t.program }

// Run evaluates the iFJ program. It fails where the source would, with a diagnostic that points into Text.
func (t *Translation) Run(ctx context.Context) (Erased, error) {
	if t.missing != nil {
		return Erased{}, t.missing
	}
	value, err := t.program.Run(ctx)
	if err != nil {
		return Erased{}, err
	}
	return Erased{t.result.Erase(fj.Open(value))}, nil
}

// An Erased is the value of a [Translation] without its wrappers. It prints as the value of the source does.
type Erased struct{ value fj.Term }

// String returns the value on one line.
func (v Erased) String() string { return fj.Show(v.value) }

// WriteTo writes what String returns. A value that shares its parts can be too long to hold as text.
func (v Erased) WriteTo(w io.Writer) (int64, error) { return fj.WriteTo(w, v.value) }
