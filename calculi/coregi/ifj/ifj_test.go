package ifj_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/coregi/ifj"
	"github.com/batak-lang/batak/diag"
)

const prelude = `
class Cat { int lives; }
class Kitten extends Cat { }
class Lion extends Cat { }
interface Loud { int volume(); }
interface Dict^Loud { int volume(Object y); }
class Wrap^Loud implements Loud {
  Object wrapped;
  int volume() { return getdict(Loud, this.wrapped).volume(this.wrapped); }
}
class Dict^{Loud,Cat} implements Dict^Loud { int volume(Object y) { return let Cat z = cast(Cat, y) in z.lives; } }
class Dict^{Loud,Lion} implements Dict^Loud { int volume(Object y) { return 114; } }
interface Shrill extends Loud { }
class Bell implements Shrill { int volume() { return 70; } }
`

func Example() {
	program, _ := calculi.Check(ifj.New(), diag.NewSource("cat.ifj", prelude+"cast(Loud, new Kitten(9)).volume()"))
	for step, err := range program.Steps(context.Background()) {
		if err != nil {
			fmt.Println(err)
			return
		}
		fmt.Println(step.Rule, step.After)
	}
	// Output:
	// DYN-CAST-WRAP-IFJ new Wrap^Loud(new Kitten(9)).volume()
	// DYN-INVOKE-IFJ getdict(Loud, new Wrap^Loud(new Kitten(9)).wrapped).volume(new Wrap^Loud(new Kitten(9)).wrapped)
	// DYN-FIELD-IFJ getdict(Loud, new Kitten(9)).volume(new Wrap^Loud(new Kitten(9)).wrapped)
	// DYN-GETDICT-IFJ new Dict^{Loud,Cat}().volume(new Wrap^Loud(new Kitten(9)).wrapped)
	// DYN-FIELD-IFJ new Dict^{Loud,Cat}().volume(new Kitten(9))
	// DYN-INVOKE-IFJ let Cat z = cast(Cat, new Kitten(9)) in z.lives
	// DYN-CAST-IFJ let Cat z = new Kitten(9) in z.lives
	// DYN-LET-IFJ new Kitten(9).lives
	// DYN-FIELD-IFJ 9
}

// outcome returns the value of a program, or the code of its first error. It checks that each step keeps the type.
func outcome(t *testing.T, text string) string {
	program, problems := calculi.Check(ifj.New(), diag.NewSource("test.ifj", text))
	if program == nil {
		return string(problems[0].Code)
	}
	for step, err := range program.Steps(t.Context()) {
		if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
			return string(d.Code)
		}
		before, _ := step.Before.Type()
		if after, err := step.After.Type(); err != nil || !after.SubtypeOf(before) {
			t.Fatalf("%s gives %s, which is not a %s: %v", step.Rule, step.After, before, err)
		}
	}
	value, err := program.Run(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return value.String()
}

func TestOutcomes(t *testing.T) {
	for text, want := range map[string]string{
		`getdict(Loud, new Lion(1))`:                                               `new Dict^{Loud,Lion}()`,
		`getdict(Loud, new Wrap^Loud(new Wrap^Loud(new Kitten(1))))`:               `new Dict^{Loud,Cat}()`,
		`cast(Object, new Wrap^Loud(new Cat(1)))`:                                  `new Cat(1)`,
		`cast(Loud, new Wrap^Loud(new Cat(1)))`:                                    `new Wrap^Loud(new Cat(1))`,
		`cast(Loud, new Bell())`:                                                   `new Bell()`,
		`let Shrill s = new Bell() in let Object o = s in s.volume()`:              `70`,
		`let int x = 1 in let int x = x + 1 in x * (let int x = 5 in x)`:           `10`,
		`let int let = 1 in let int cast = let in let int in = (cast) in in + let`: `2`,

		`cast(Lion, new Cat(1))`:    `failed-cast`,
		`cast(Shrill, new Cat(1))`:  `failed-cast`,
		`getdict(Loud, new Bell())`: `no-dictionary`,

		`let Loud l = new Cat(1) in l`:         `type-mismatch`,
		`let Object o = new Cat(1) in o.lives`: `unknown-member`,
		`getdict(Loud, 1)`:                     `type-mismatch`,
		`getdict(Cat, new Cat(1))`:             `bad-type`,
		`getdict(Shrill, new Bell())`:          `bad-designated-name`,
		`cast(Object, 1)`:                      `invalid-cast`,
		`(Cat) new Cat(1)`:                     `syntax-error`,

		`class Mute implements Shrill { } 1`:                                   `interface-not-implemented`,
		`class Odd implements Loud { boolean volume() { return true; } } 1`:    `bad-override`,
		`interface Again extends Loud { int volume(); } 1`:                     `duplicate-declaration`,
		`interface Tv { int volume(); } interface Both extends Loud, Tv { } 1`: `duplicate-declaration`,
		`interface Diamond extends Loud, Shrill { } 1`:                         `1`,
		`interface Q { } class Wrap^Q implements Q { int wrapped; } 1`:         `bad-designated-name`,
		`class Dict^{Loud,Bell} { } 1`:                                         `bad-designated-name`,
		`class Dict^{Loud,Dog} { } 1`:                                          `bad-designated-name`,
		`class Dict^Shrill { } 1`:                                              `bad-designated-name`,
	} {
		if got := outcome(t, prelude+text); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestDerivationNamesTheRules(t *testing.T) {
	program, _ := calculi.Check(ifj.New(), diag.NewSource("test.ifj", prelude+"let Loud l = new Bell() in l.volume()"))
	d, err := program.Derive()
	if err != nil {
		t.Fatal(err)
	}
	var rules []string
	for work := []*calculi.Derivation{d}; len(work) > 0; work = append(work[1:], work[0].Premises...) {
		rules = append(rules, work[0].Rule)
	}
	for _, want := range strings.Fields("EXP-LET-IFJ SUB-TRANS-IFJ SUB-CLASS-IFACE-IFJ SUB-IFACE-IFJ MTYPE-IFACE-BASE-IFJ") {
		if !slices.Contains(rules, want) {
			t.Errorf("no %s among %v", want, rules)
		}
	}
}

func TestDesignatedNamesSurviveStorage(t *testing.T) {
	lib := calculi.Release{ID: calculi.ID{Package: "Zoo", Major: 1}}
	app := calculi.Release{ID: calculi.ID{Package: "App", Major: 1}, Dependencies: []calculi.ID{lib.ID}}
	stored := ifj.New().NewBuild().Check(lib, []*diag.Source{diag.NewSource("zoo.ifj", prelude)}).Interface
	b := ifj.New().NewBuild()
	b.AddInterface(lib, diag.NewSource("interface", stored))
	main := diag.NewSource("main.ifj", "let [1]Zoo.Dict^Loud d = new [1]Zoo.Dict^{Loud,Lion}() in d.volume(d)")
	if problems := b.Check(app, []*diag.Source{main}).Diagnostics; problems != nil {
		t.Errorf("%v\n%s", problems, stored)
	}
}
