package fsj_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/fsj"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/testing/proptest"
)

func run(t testing.TB, text string, env fsj.Environment) (string, error) {
	program, problems := checkText(text)
	if program == nil {
		return "", problems[0]
	}
	program, err := fsj.Connect(program, env)
	if err != nil {
		return "", err
	}
	value, err := program.Run(t.Context())
	if err != nil {
		return "", err
	}
	return value.String(), nil
}

func code(err error) string {
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		return string(d.Code)
	}
	return ""
}

func notes(err error) string {
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		return fmt.Sprint(d.Notes)
	}
	return ""
}

func contents(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// The command's tests hold the cases against their marks. Here each is stepped, typed at each step, and run.
func TestCasesStepAsTheyRun(t *testing.T) {
	paths, _ := filepath.Glob("../../testdata/cases/fsj/*.fsj")
	if len(paths) == 0 {
		t.Fatal("no cases")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			text := contents(t, path)
			program, problems := checkText(text)
			if (program == nil) != strings.Contains(text, "// ERROR") {
				t.Fatalf("the problems are %v", problems)
			} else if program == nil {
				return
			}
			ending, err := new(proptest.Case).Soundness(program, "failed-cast", "service-fail")
			if err != nil || (ending.Failure != nil) != strings.Contains(text, "// FAILS") {
				t.Fatalf("got %v, %v", ending, err)
			}
			if ending.Failure == nil && ending.Value+"\n" != contents(t, strings.TrimSuffix(path, "fsj")+"out") {
				t.Errorf("got %s", ending)
			}
		})
	}
}

func TestTerms(t *testing.T) {
	const declarations = `
		class N { int n; Object o; int get() { return this.n; } N loop() { return this.loop(); } }
		class M extends N { pool N all; }
		service a = new N(2, new Object());
		service b = new N(1, new Object()) unavailable;
		`
	for term, want := range map[string]string{
		`let x = new N(1, new Object()) in set x.o = x then x`:          `new N(1, ...)`,
		`let x = new N(1, new Object()) in new N(0, new N(5, x))`:       `new N(0, new N(5, new N(1, new Object())))`,
		`let p = lookup N in p orderby p.n`:                             `sequence N [new N(2, new Object())]`,
		`let p = lookup N in p where false`:                             `pool N []`,
		`let p = lookup N in ((p where p.n > 0) where (p).n < 9).get()`: `2`,
		`let p = new N(7, new Object()) in (p orderby 1 / 0).n`:         `7`,
		`let x = 1 in let x = x + 1 in x * let x = 5 in x`:              `10`,
		`((singleton N) (pool Object) new M(3, new Object())).n`:        `3`,
		`((pool M) (singleton N) new M(3, new Object())).get()`:         `3`,
		`let m = new M(3, new Object()) in set m.all = m then m.all`:    `new M(3, new Object())`,
		`service c = new M(0, new Object()); (lookup M).get()`:          `0`,
		`service c = new N((lookup M).get(), new Object()); 1`:          `service-fail`,
		`(sequence N) lookup N`:                                         `failed-cast`,
		`(lookup N).loop()`:                                             `too-deep`,
		`service a = new Object(); 1`:                                   `duplicate-declaration`,
		`service c = lookup N; 1`:                                       `not-a-service`,
		`service c = 1; 1`:                                              `not-a-service`,
		`a.get()`:                                                       `unknown-variable`,
		`lookup N where true`:                                           `not-a-pool`,
		`let p = 1 in p where true`:                                     `not-a-pool`,
		`let p = lookup N in p orderby true`:                            `type-mismatch`,
		`let p = lookup N in set p.n = 1 then 2`:                        `needs-singleton`,
		`let p = new N(1, new Object()) in set p.n = true then 2`:       `type-mismatch`,
		`let p = 1 in set p = 2 then p`:                                 `syntax-error`,
		`lookup N.get()`:                                                `syntax-error`,
		`(bool) new Object()`:                                           `invalid-cast`,
		`class K { pool N p; K(pool N p) { super(); this.p = p; } } 1`:  `constructor-not-canonical`,
		`class K extends N { pool N loop() { return lookup N; } } 1`:    `bad-override`,
	} {
		if got, err := run(t, declarations+term, fsj.Environment{}); got+code(err) != want {
			t.Errorf("%s\ngot %s, %v; want %s", term, got, err, want)
		}
	}
}

func TestMistakesSayWhatToDo(t *testing.T) {
	const declarations = `class N { int n; } class Uses { pool N all; N one; int first(sequence N s) { return 1; } } service a = new N(1); `
	for term, want := range map[string]string{
		`a.n`:                                `lookup C`,
		`let x = new N(1) in x.n = 2`:        `set e.f =`,
		`new Uses(lookup N)`:                 "as `pool N`",
		`new Uses(lookup N, new N(1))`:       `fills the field all`,
		`new Uses(new N(1)).first(lookup N)`: `orderby`,
	} {
		if _, err := run(t, declarations+term, fsj.Environment{}); !strings.Contains(notes(err), want) {
			t.Errorf("%s: got %v %s, want the note %s", term, err, notes(err), want)
		}
	}
}

func TestLongRunOfLets(t *testing.T) {
	text := "class C { int sum(int x, int y) { return let first = x in " +
		strings.Repeat("let x = x + 1 in let z = (let y = x in y) in ", 10_000) + "first + z + y; } } new C().sum(1, 100)"
	if got, err := run(t, text, fsj.Environment{}); got != "10102" {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestClauseKeepsItsStore(t *testing.T) {
	program, _ := checkText(`class N { int n; int get() { return this.n; } } service a = new N(1); service b = new N(2);
		let p = lookup N in let q = p in p where (q where q.n == 1).get() == 1`)
	if end, err := new(proptest.Case).Soundness(program); err != nil || end.Value != "pool N [new N(1), new N(2)]" {
		t.Errorf("got %v, %v", end, err)
	}
}

func TestStepsKeepTheirStore(t *testing.T) {
	program, _ := checkText(`class N { int n; } let x = new N(1) in set x.n = 2 then x`)
	var steps []calculi.Step
	for step, err := range program.Steps(t.Context()) {
		if err != nil {
			t.Fatal(err)
		}
		steps = append(steps, step)
	}
	last := steps[len(steps)-1]
	if got := fmt.Sprint(last.Before, " -> ", last.After); got != "set new N(1).n = 2 then new N(1) -> new N(2)" {
		t.Errorf("got %s", got)
	}
}

func TestCompare(t *testing.T) {
	api := func(members string) calculi.API {
		id := calculi.ID{Package: "Air", Major: 1}
		result := fsj.New().NewBuild().Check(calculi.Release{ID: id}, []*diag.Source{diag.NewSource("lib.fsj", "class J {"+members+"} service s = new Object();")})
		if result.Interface == "" || strings.Contains(result.Interface, "service") {
			t.Fatal(result)
		}
		return calculi.API{Stored: calculi.Stored{ID: id, Text: diag.NewSource("stored", result.Interface)}}
	}
	before := api(`bool ok; pool J all() { return lookup J; }`)
	for members, breaking := range map[string]bool{
		`boolean ok; pool J all() { return this; }`:             false,
		`bool ok; pool J more; pool J all() { return this; }`:   false,
		`bool ok; singleton J j; pool J all() { return this; }`: true,
		`bool ok; sequence J all() { return this; }`:            true,
		`bool ok;`: true,
	} {
		changes, err := fsj.New().Compare(before, api(members))
		if err != nil || slices.ContainsFunc(changes, func(c calculi.Change) bool { return c.Breaking }) != breaking {
			t.Errorf("%s: got %v, %v", members, changes, err)
		}
	}
}

func TestManual(t *testing.T) {
	programs := regexp.MustCompile("(?s)```\n(class .*?)// gives (.*?)\n```").FindAllStringSubmatch(contents(t, "../../docs/calculi/fsj.md"), -1)
	if len(programs) != 2 {
		t.Fatalf("found %d programs, want 2", len(programs))
	}
	for _, p := range programs {
		if got, err := run(t, p[1], fsj.Environment{}); got != p[2] {
			t.Errorf("got %s, %v; want %s", got, err, p[2])
		}
	}
}
