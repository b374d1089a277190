package translate_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/coregi"
	"github.com/batak-lang/batak/diag"
)

func check(t *testing.T, text string) calculi.Program {
	t.Helper()
	program, problems := calculi.Check(coregi.New(), diag.NewSource("test.coregi", text))
	if program == nil {
		t.Fatal(problems)
	}
	return program
}

// agree checks that a program and its translation both give want: a value, or the code of a failure.
func agree(t *testing.T, text, want string) {
	t.Helper()
	program := check(t, text)
	translation, err := coregi.Translate(program)
	if err != nil {
		t.Fatal(err)
	}
	outcome := func(value interface{ String() string }, err error) string {
		if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
			return string(d.Code)
		}
		return value.String()
	}
	if before, after := outcome(program.Run(t.Context())), outcome(translation.Run(t.Context())); before != want || after != want {
		t.Errorf("the source gives %s and the translation %s, want %s\n%s", before, after, want, translation.Text())
	}
}

func TestCases(t *testing.T) {
	paths, _ := filepath.Glob("../../../../testdata/cases/coregi/flat_*.coregi")
	if len(paths) == 0 {
		t.Fatal("no cases")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			text, err := os.ReadFile(path)
			want, missing := os.ReadFile(strings.TrimSuffix(path, ".coregi") + ".out")
			if err := errors.Join(err, missing); err != nil {
				t.Fatal(err)
			}
			agree(t, string(text), strings.TrimSpace(string(want)))
		})
	}
}

const pets = `
class Pet { } class Dog extends Pet { } class Box { Object item; }
interface Named { String name(); }
implementation Named [Dog] { String name() { return "dog"; } }
`

func TestAgreement(t *testing.T) {
	for name, c := range map[string]struct{ text, want string }{
		"cast to an interface fails": {`(Named) new Pet()`, `failed-cast`},
		"cast to a class fails":      {`(Box) (Named) new Dog()`, `failed-cast`},
		"division":                   {`1 / 0`, `division-by-zero`},
		"no expression":              {``, `no-expression`},
		"wrapper inside Object":      {`new Box((Named) new Dog())`, `new Box(new Dog())`},
		"branches":                   {`(1 > 2 ? (Named) new Dog() : new Dog()).name() + (true ? new Dog() : (Named) new Dog()).name()`, `"dogdog"`},
		"literals":                   {`"\"\\u0041\n" + - -2147483648 + (1 - (2 - 3))`, `"\"\\u0041\n-21474836482"`},
		"a class's method first":     {`class Pup extends Dog { int name() { return 1; } } new Pup().name() + new Pup().name::Named()`, `"1dog"`},
		"implementation for Object": {`interface Any { Object me(); } implementation Any [Object] { Object me() { return this; } }
			new Box(((Named) new Dog()).me())`, `new Box(new Dog())`},
		"diamond": {`interface L extends Named { } interface R extends Named { } interface Both extends L, R { }
			implementation L [Dog] { } implementation R [Dog] { } implementation Both [Dog] { }
			((Both) new Dog()).name()`, `"dog"`},
		"names of iFJ": {`class Dict { int wrapped; } class Wrap { } class let { } class cast { }
			interface getdict { int cast(int self, int self_2, let let, int in); }
			implementation getdict [Dict] { int cast(int self, int self_2, let let, int in) { return in + self + self_2 + this.wrapped; } }
			new Dict(1).cast(20, 300, (let) new let(), 4000)`, `4321`},
	} {
		t.Run(name, func(t *testing.T) { agree(t, pets+c.text, c.want) })
	}
}

func TestMajors(t *testing.T) {
	agree(t, `
		package A { version 1 { class B_1_C { } } }
		package A_1_B { version 1 { class C { } } }
		package sign-lib {
		  version 1 { class Flag { } interface Shown { String show(); } }
		  version 2 { class Flag { } interface Shown { String show(int size); } }
		}
		package App imports sign-lib, A, A_1_B { version 1 {
		  interface Both extends [1]sign-lib.Shown, [2]sign-lib.Shown { }
		  class All { String text; Both flag; Object a; Object b; }
		  implementation [1]sign-lib.Shown [Object] { String show() { return "any"; } }
		  implementation [1]sign-lib.Shown [[1]sign-lib.Flag] { String show() { return "old"; } }
		  implementation [2]sign-lib.Shown [[2]sign-lib.Flag] { String show(int size) { return "new" + size; } }
		  implementation Both [[2]sign-lib.Flag] { }
		  class Fair {
		    All open(Both b) {
		      return new All(b.show::[1]sign-lib.Shown() + b.show::[2]sign-lib.Shown(3) + new [1]sign-lib.Flag().show::[1]sign-lib.Shown(),
		        b, new [1]A.B_1_C(), new [1]A_1_B.C());
		    }
		  }
		} }
		new Fair().open(new [2]sign-lib.Flag()) in version 1 of package App`,
		`new [1]App.All("anynew3old", new [2]sign_lib.Flag(), new [1]A.B_1_C(), new [1]A_1_B.C())`)
}

func TestOutsideTheFragment(t *testing.T) {
	for _, c := range []struct{ text, construct, at string }{
		{`class Cell<X> { X x; }`, "type parameters", "Cell"},
		{`class C { <X> X id(X x) { return x; } }`, "type parameters", "id"},
		{`interface Source<X> { X next(); }`, "type parameters", "Source"},
		{`class C { int m() where Dog implements Named { return 1; } }`, "constraints", "Dog implements Named"},
		{`interface Same { boolean same(This that); }`, "explicit implementing types", "This"},
		{`interface Watch [S, O] { receiver S { int see(); } }`, "multi-headed interfaces", "Watch"},
		{`interface Zero { static int zero(); }`, "static interface methods", "zero"},
		{`class C { Pet get() { return new Pet(); } } class D extends C { Dog get() { return new Dog(); } }`, "covariant return types", "Dog"},
		{`interface Has { Pet pet(); } implementation Has [Box] { Dog pet() { return new Dog(); } }`, "covariant return types", "Dog"},
	} {
		t.Run(c.text, func(t *testing.T) {
			_, err := coregi.Translate(check(t, pets+c.text))
			problems, _ := errors.AsType[diag.List](err)
			if len(problems) != 1 {
				t.Fatalf("got %v, want one error", err)
			}
			d := problems[0]
			if at := d.Source.Text[d.Span.Start:d.Span.End]; d.Code != "outside-fragment" || !strings.HasPrefix(d.Message, c.construct) || at != c.at {
				t.Errorf("got %v at %q, want %s at %q", d, at, c.construct, c.at)
			}
		})
	}
}
