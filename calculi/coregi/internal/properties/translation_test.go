package properties

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/coregi"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/testing/proptest"
)

const targetRules = `
	DYN-FIELD-IFJ DYN-INVOKE-IFJ DYN-CAST-IFJ DYN-CAST-WRAP-IFJ DYN-GETDICT-IFJ DYN-LET-IFJ DYN-CONTEXT-IFJ
	EXP-VAR-IFJ EXP-FIELD-IFJ EXP-INVOKE-IFJ EXP-NEW-IFJ EXP-CAST-IFJ EXP-GETDICT-IFJ EXP-LET-IFJ
	MTYPE-CLASS-BASE-IFJ MTYPE-CLASS-SUPER-IFJ MTYPE-IFACE-BASE-IFJ MTYPE-IFACE-SUPER-IFJ
	SUB-OBJECT-IFJ SUB-TRANS-IFJ SUB-CLASS-IFJ SUB-CLASS-IFACE-IFJ SUB-IFACE-IFJ
	OK-OVERRIDE-IFJ OK-MDEF-IN-CLASS-IFJ IMPL-IFACE-IFJ OK-CDEF-IFJ OK-IDEF-IFJ`

func typeOf(program calculi.Program) (string, error) {
	term, err := program.Term()
	if err != nil {
		return "", err
	}
	typ, err := term.Type()
	if err != nil {
		return "", err
	}
	return typ.String(), nil
}

// endsAlike translates a program, and holds the result to iFJ's soundness and to the ending of its source.
func endsAlike(ctx context.Context, c *proptest.Case, program calculi.Program, want proptest.Ending) (*coregi.Translation, error) {
	translation, err := coregi.Translate(program)
	if err != nil {
		return nil, fmt.Errorf("no translation: %w", err)
	}
	c.Program += "\n\nIn iFJ:\n" + translation.Text()
	if _, err := sound(c, translation.Program()); err != nil || want.Abandoned() {
		return translation, err
	}
	var got proptest.Ending
	if value, err := translation.Run(ctx); err == nil {
		got.Value = value.String()
	} else if !errors.As(err, &got.Failure) {
		return nil, err
	}
	if outcome(got) != outcome(want) {
		return nil, fmt.Errorf("the translation ends in %s, but its source in %s", got, want)
	}
	return translation, nil
}

func TestTranslationKeepsTypesAndResults(t *testing.T) {
	coverage := share(2).Run(t, func(c *proptest.Case) error {
		program, end, err := wellTyped(c, generate(c.Rand, true).String())
		if err != nil {
			return err
		}
		translation, err := endsAlike(t.Context(), c, program, end)
		if err != nil {
			return err
		}
		want, errSource := typeOf(program)
		got, errTarget := typeOf(translation.Program())
		if err := errors.Join(errSource, errTarget); err != nil || got == want {
			return err
		}
		return fmt.Errorf("the translation has type %s, but its source %s", got, want)
	})
	coverage.Require(t, strings.Fields(targetRules)...)
	coverage.Require(t, "a value", "failed-cast")
	t.Log("\n", coverage)
}

func TestTranslationOfTwoMajors(t *testing.T) {
	share(10).Run(t, func(c *proptest.Case) error {
		s := generate(c.Rand, true)
		program, end, err := wellTyped(c, s.inTwoMajors(c.Rand.IntN(len(s.decls))))
		if err == nil {
			_, err = endsAlike(t.Context(), c, program, end)
		}
		return err
	})
}

func TestTranslationOfMutants(t *testing.T) {
	coverage := share(3).Run(t, func(c *proptest.Case) error {
		c.Program = mutate(c.Rand, generate(c.Rand, true).String())
		program, _ := check(c.Program)
		if program == nil {
			return nil
		}
		end, err := sound(c, program)
		if err != nil {
			return err
		}
		_, err = endsAlike(t.Context(), c, program, end)
		if problems, ok := errors.AsType[diag.List](err); ok && problems[0].Code == "outside-fragment" {
			return nil // a class has become This
		}
		c.Reach("translated")
		return err
	})
	coverage.Require(t, "translated")
}
