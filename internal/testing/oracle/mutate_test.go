package oracle

import (
	"fmt"
	"regexp"
	"strings"
)

// A mutation rewrites one match of a pattern: its first group, or all of it if it has none.
type mutation struct {
	name    string
	pattern *regexp.Regexp
	rewrite rewrite
}

type rewrite func(d dice, old string) string

const (
	classPattern = `(?:\[\d\][P-S]\.[A-D]|\b[A-D]\b|Object)`
	leafPattern  = `(?:x\d|this|new ` + classPattern + `\(\))`
	methodLine   = `(?m)^ +\S+ m\d\(.*\n`
)

func mutations() []mutation {
	re := regexp.MustCompile
	drop := func(dice, string) string { return "" }
	double := func(_ dice, old string) string { return old + old }
	className := oneOf("A", "B", "C", "D")
	packageName := oneOf("P", "Q", "R", "S")
	methodName := oneOf("m0", "m1", "m2", "m3")
	someClass := func(d dice, _ string) string {
		switch d.IntN(4) {
		case 0:
			return "Object"
		case 1:
			return className(d, "")
		}
		return fmt.Sprintf("[%d]%s.%s", 1+d.IntN(2), packageName(d, ""), className(d, ""))
	}
	leaf := oneOf("this", "x0", "x1", "new Object()", "new A()", "this.f0")
	qualified := re(`\[\d\][P-S]\.[A-D]`)
	return []mutation{
		{"swap a major", re(`\[(\d)\]`), oneOf("1", "2", "3")},
		{"swap a package", re(`\]([P-S])\.`), packageName},
		{"swap a class's name", re(`\.([A-D])\b`), className},
		{"unqualify a class", re(`\[\d\][P-S]\.`), drop},
		{"swap a class in an interface", re(`(?:<: |:: \(|-> )(` + classPattern + `)`), someClass},
		{"swap a superclass", re(`extends (\S+)`), someClass},
		{"swap a declared class", re(`(` + classPattern + `) [fxm]\d`), someClass},
		{"swap a created class", re(`new (` + classPattern + `)`), someClass},
		{"swap a cast's class", re(`\((` + classPattern + `)\) [^-]`), someClass},
		{"swap a class throughout a release", re(`(?s)  interface \d.*?  version .*?\n  }`), func(d dice, old string) string {
			return strings.ReplaceAll(old, pick(d, append(qualified.FindAllString(old, -1), "Object")), someClass(d, ""))
		}},
		{"rename a class", re(`(?s)class (.*?\n      [A-Z]\()`), func(d dice, old string) string {
			name := className(d, old[:1])
			return name + old[1:len(old)-2] + name + "("
		}},
		{"swap a called method", re(`\.(m\d)`), methodName},
		{"rename a method", re(` (m\d)\(`), methodName},
		{"rename an entry", re(`(m\d) ::`), methodName},
		{"swap a field", re(`f\d`), oneOf("f0", "f1", "f2")},
		{"add a field", re(`class .*\n()`), oneOf("      Object f0;\n", "      A f1;\n")},
		{"rename a parameter", re(`\w (x\d)[,)]`), oneOf("x0", "x1", "f0")},
		{"swap a term", re(`(?:return |\(|, )(` + leafPattern + `)`), leaf},
		{"drop an argument", re(`(, ` + leafPattern + `)[,)]`), drop},
		{"add an argument", re(`(?:\.m\d|new ` + classPattern + `)\(()\)`), leaf},
		{"add a cast", re(`(?:return |\(|, )(` + leafPattern + `)`), func(d dice, old string) string { return "((" + someClass(d, "") + ") " + old + ")" }},
		{"drop a cast", re(`(\(` + classPattern + `\) )[^-]`), drop},
		{"drop a member's entry", re(` \w+ :: [^;]*;`), drop},
		{"repeat a member's entry", re(` \w+ :: [^;]*;`), double},
		{"drop a class's entry", re(`(?m)^.* <: .*\n`), drop},
		{"repeat a class's entry", re(`(?m)^.* <: .*\n`), double},
		{"drop an interface", re(`(?s)  interface \d.*?\n  }\n`), drop},
		{"drop a method", re(methodLine), drop},
		{"repeat a method", re(methodLine), double},
		{"drop an import", re(`( imports \w) \{|, [P-S]\b`), drop},
		{"add an import", re(`(?m)^package (.*) \{`), func(d dice, old string) string {
			if strings.Contains(old, "imports") {
				return old + ", " + packageName(d, "")
			}
			return old + " imports " + packageName(d, "")
		}},
		{"move the final term", re(`in version (.*)`), func(d dice, _ string) string {
			return fmt.Sprintf("%d of package %s", 1+d.IntN(2), packageName(d, ""))
		}},
	}
}

// oneOf replaces a text with a different one.
func oneOf(texts ...string) rewrite {
	return func(d dice, old string) string {
		return prefer(d, texts, func(text string) bool { return text != old })
	}
}

// mutate makes one change to a generated program, and names it.
func mutate(d dice, among []mutation, program string) (mutant, name string) {
	for {
		m := pick(d, among)
		matches := m.pattern.FindAllStringSubmatchIndex(program, -1)
		if len(matches) == 0 {
			continue
		}
		at := pick(d, matches)
		if len(at) > 2 && at[2] >= 0 {
			at = at[2:]
		}
		if mutant = program[:at[0]] + m.rewrite(d, program[at[0]:at[1]]) + program[at[1]:]; mutant != program {
			return mutant, m.name
		}
	}
}
