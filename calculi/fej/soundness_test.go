package fej_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/testing/proptest"
)

var plan = proptest.Flags(300)

const paperRules = `
	S-Ref S-Trans S-Expand S-Cls1 S-Cls2 S-Int S-Exp
	FieldsC FieldsX FType1 FType2 FType3 MType-C1 MType-C2 MType-I1 MType-I2 MType-X1 MType-X2
	MBody-C1 MBody-C2 MBody-X1 MBody-X2 MBody-X3 MBody-X4
	T-Var T-Field T-Invk T-New T-UCast T-DCast T-SCast T-With T-Peel
	COK IOK XOK OOK MethodOK ExpMethodOK OverrideOK Over1 Over2 ReallyImp
	E-ProjNew E-ProjWith1 E-ProjWith2 E-InvkNew E-InvkWith1 E-InvkWith2 E-InvkWith3 E-CastVal E-PeelWith
	E-Field E-Invk-Recv E-Invk-Arg E-New-Arg E-Cast E-With E-Peel`

var (
	typeName   = regexp.MustCompile(`\b[CIX]\d+\b`)
	anyName    = regexp.MustCompile(`\b[CIXmf]\d+\b`)
	removable  = regexp.MustCompile(`peel | with X\d+|\^X\d+| implements [I\d, ]+|(?m)^  .*\n`)
	lookupRule = regexp.MustCompile(`MBody-\w+`)
)

// sound holds c.Program to progress and preservation, if it typechecks.
func sound(t *testing.T, c *proptest.Case) (end proptest.Ending, rejected, err error) {
	program, problems := check(c.Program)
	if program == nil {
		return end, problems, nil
	}
	if end, err = c.Soundness(program, "failed-cast", "division-by-zero"); err == nil && !end.Abandoned() {
		for step, failure := range program.Steps(t.Context()) {
			if failure == nil {
				c.Reach(lookupRule.FindAllString(step.Detail, -1)...)
			}
		}
	}
	return end, nil, err
}

func TestSoundness(t *testing.T) {
	coverage := plan.Run(t, func(c *proptest.Case) error {
		decls, final := generate(c.Rand)
		var ends []proptest.Ending
		for _, text := range []string{strings.Join(append(slices.Clip(decls), final), "\n"), inPackages(decls, final, c.Rand.IntN(len(decls)))} {
			c.Program = text
			end, rejected, err := sound(t, c)
			if rejected != nil {
				return fmt.Errorf("a well-typed program is rejected: %w", rejected)
			} else if err != nil || end.Abandoned() {
				return err
			}
			ends = append(ends, end)
		}
		if unqualify.Replace(ends[1].Value) != ends[0].Value {
			return fmt.Errorf("it ends in %s, but in %s without packages", ends[1], ends[0])
		}
		return nil
	})
	coverage.Require(t, strings.Fields(paperRules)...)
	t.Log("\n", coverage)
}

var unqualify = strings.NewReplacer("[1]Lib.", "", "[1]App.", "")

// inPackages moves the first n declarations into a library.
func inPackages(decls []string, final string, n int) string {
	library := strings.Join(decls[:n], "\n")
	exported := typeName.FindAllString(library, -1)
	qualify := func(text string) string {
		return typeName.ReplaceAllStringFunc(text, func(name string) string {
			if slices.Contains(exported, name) {
				return "[1]Lib." + name
			}
			return name
		})
	}
	return fmt.Sprintf("package Lib { version 1 {\n%s\n} }\npackage App imports Lib { version 1 {\n%s\n} }\n%s in version 1 of package App",
		library, qualify(strings.Join(decls[n:], "\n")), qualify(final))
}

// A checker that is too lenient accepts every generated program too. Only a mutant can show it.
func TestSoundnessOfMutants(t *testing.T) {
	coverage := plan.Run(t, func(c *proptest.Case) error {
		decls, final := generate(c.Rand)
		original := strings.Join(append(decls, final), "\n")
		for range 6 {
			if c.Program = mutate(c, original); c.Program == original {
				continue
			}
			if _, rejected, err := sound(t, c); err != nil {
				return err
			} else if rejected != nil {
				c.Reach("a rejected mutant")
			} else {
				c.Reach("an accepted mutant")
			}
		}
		return nil
	})
	coverage.Require(t, "a rejected mutant", "an accepted mutant")
	t.Log("\n", coverage)
}

// mutate removes a part of a program, or puts one of its names in the place of another.
func mutate(c *proptest.Case, text string) string {
	choose := func(pattern *regexp.Regexp) (start, end int) {
		found := pattern.FindAllStringIndex(text, -1)
		if len(found) == 0 {
			return 0, 0
		}
		at := found[c.Rand.IntN(len(found))]
		return at[0], at[1]
	}
	if c.Rand.IntN(3) == 0 {
		start, end := choose(removable)
		return text[:start] + text[end:]
	}
	start, end := choose(anyName)
	kind := typeName
	if !typeName.MatchString(text[start:end]) {
		kind = regexp.MustCompile(`\b` + text[start:start+1] + `\d+\b`)
	}
	from, to := choose(kind)
	return text[:start] + text[from:to] + text[end:]
}
