package properties

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
)

var (
	typeName   = regexp.MustCompile(`\b[CGI]\d+\b`)
	methodName = regexp.MustCompile(`[.> ]i(\d+)[ms]\d+`)
	qualifier  = regexp.MustCompile(`\[\d\](Lib|App)\.|_\d`)
)

// shuffled returns the program with its declarations in another order.
func (s sample) shuffled(r *rand.Rand) sample {
	s.decls = slices.Clone(s.decls)
	r.Shuffle(len(s.decls), func(i, j int) { s.decls[i], s.decls[j] = s.decls[j], s.decls[i] })
	return s
}

// inTwoMajors makes the first n declarations two majors of a library, and repeats the rest for each, in one package.
// The final expression holds one result for each major.
func (s sample) inTwoMajors(n int) string {
	library := strings.Join(s.decls[:n], "\n")
	exported := typeName.FindAllString(library, -1)
	against := func(major int, text string) string {
		text = methodName.ReplaceAllStringFunc(text, func(use string) string {
			switch owner := "I" + methodName.FindStringSubmatch(use)[1]; {
			case !slices.Contains(exported, owner):
				return fmt.Sprint(use, "_", major)
			case use[0] == ' ', strings.Contains(use, "s"): // a definition, or a static call
				return use
			default:
				return use + "::" + owner
			}
		})
		return typeName.ReplaceAllStringFunc(text, func(name string) string {
			if slices.Contains(exported, name) {
				return fmt.Sprintf("[%d]Lib.%s", major, name)
			}
			return fmt.Sprint(name, "_", major)
		})
	}
	rest := strings.Join(s.decls[n:], "\n") + "\n"
	return fmt.Sprintf("package Lib { version 1 {\n%[1]s\n} version 2 {\n%[1]s\n} }\n", library) +
		"package App imports Lib { version 1 {\n" + against(1, rest) + against(2, rest) +
		fmt.Sprintf("class Both { %s a; %s b; }\n} }\n", against(1, s.typ), against(2, s.typ)) +
		fmt.Sprintf("new Both(%s, %s) in version 1 of package App", against(1, s.final), against(2, s.final))
}

// Each of these finds parts of a program that can stand in one another's place.
var interchangeable = []*regexp.Regexp{
	regexp.MustCompile(`\b([CI]\d+|[XYSOE]|This|Object)\b`),
	regexp.MustCompile(`\b(C\d+|This)\b`),
	regexp.MustCompile(`\bG\d+\b`),
	regexp.MustCompile(`\bI\d+\b`),
	regexp.MustCompile(`\b(i\d+)?[ms]\d+\b`),
	regexp.MustCompile(`\b(x\d|this)\b`),
	regexp.MustCompile(`\b(extends|implements)\b`),
}

var removable = []*regexp.Regexp{
	regexp.MustCompile(`(?ms)^implementation.*?^}`),
	regexp.MustCompile(` where [^{;]+`),
	regexp.MustCompile(` extends [CGI][\w<>]+`),
	regexp.MustCompile(`\([CGIXY][\w<>]*\) `),
}

// mutate removes a part of a program, or overwrites it with another of its kind.
func mutate(r *rand.Rand, text string) string {
	kinds, remove := interchangeable, r.IntN(3) == 0
	if remove {
		kinds = removable
	}
	parts := pick(r, kinds).FindAllStringIndex(text, -1)
	if parts == nil {
		return text
	}
	target, source := pick(r, parts), pick(r, parts)
	if remove {
		source = []int{0, 0}
	}
	return text[:target[0]] + text[source[0]:source[1]] + text[target[1]:]
}

// tangle writes a short program with no care for the criteria: its bounds, superclasses and conditions may go round in
// circles, or grow at each turn.
func tangle(r *rand.Rand) string {
	var typ func(leaf string, depth int) string
	typ = func(leaf string, depth int) string {
		if depth == 0 || r.IntN(2) == 0 {
			return pick(r, []string{leaf, leaf, "C0", "C1"})
		}
		return pick(r, []string{"G0", "G1", "G0", "G1", "I1"}) + "<" + typ(leaf, depth-1) + ">"
	}
	contract := func(leaf string) string { return pick(r, []string{"I0", "I1<" + typ(leaf, 2) + ">"}) }
	seldom := func(text string) string { return pick(r, []string{text, "", "", ""}) }
	where := func() string {
		return " where " + pick(r, []string{"X implements " + contract("X"), "X implements " + contract("X"), "X extends " + typ("X", 2)})
	}
	lines := []string{
		"class C0" + seldom(" extends G0<"+typ("C1", 2)+">") + " { }",
		"class C1" + seldom(" extends "+typ("C0", 2)) + " { }",
		"class G0<X>" + seldom(where()) + " { }",
		"class G1<X>" + seldom(" extends G0<"+typ("X", 3)+">") + seldom(where()) + " { }",
		"interface I0" + seldom(" extends "+contract("C0")) + " { }",
		"interface I1<X>" + seldom(" extends I0") + seldom(where()) + " { }",
	}
	goal, class := contract("C0"), "C0"
	for range 1 + r.IntN(3) {
		if r.IntN(3) == 0 {
			lines = append(lines, fmt.Sprintf("implementation %s [C%d] { }", contract("C0"), r.IntN(2)))
		} else {
			goal, class = contract("X"), fmt.Sprintf("G%d<%s>", r.IntN(2), typ("X", 1))
			lines = append(lines, fmt.Sprintf("implementation<X> %s [%s]%s { }", goal, class, pick(r, []string{where(), where(), ""})))
		}
	}
	s := substitution{"X": typ("C1", 3)}
	return fmt.Sprintf("%s\n(%s) new %s()", strings.Join(lines, "\n"), s.apply(goal), s.apply(class))
}
