package syntax

import (
	"flag"
	"fmt"
	"math"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/batak-lang/batak/diag"
)

func parse(text string) (*File, diag.List) { return Parse(diag.NewSource("Test.batak", text)) }

func mustParse(t rapid.TB, text string) *File {
	t.Helper()
	file, errs := parse(text)
	if len(errs) > 0 {
		t.Fatalf("%.200s: %v", text, errs)
	}
	return file
}

func parseExpr(t rapid.TB, text string) Expr {
	t.Helper()
	return mustParse(t, text+" in version 1 of package P").Final.X
}

func TestValidFiles(t *testing.T) {
	for _, src := range samples(t, "testdata/valid/*") {
		file, errs := Parse(src)
		if len(errs) > 0 {
			t.Error(errs)
		}
		checkTree(t, file, true)
	}
}

// Each line marked "// ERROR code" must have that error and no other.
func TestInvalidFiles(t *testing.T) {
	marker := regexp.MustCompile(`// ERROR (\S+)`)
	for _, src := range samples(t, "testdata/invalid/*") {
		var got, want []string
		for i, line := range strings.Split(src.Text, "\n") {
			if m := marker.FindStringSubmatch(line); m != nil {
				want = append(want, fmt.Sprint(i+1, " ", m[1]))
			}
		}
		file, errs := Parse(src)
		for _, d := range errs {
			got = append(got, fmt.Sprint(src.Line(d.Span.Start), " ", d.Code))
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s\n%v", src.Name, diff, errs)
		}
		checkTree(t, file, false)
	}
}

func TestMessages(t *testing.T) {
	for text, want := range map[string]string{
		"class A { int x\n\n int y; }":       "1:16: expected `;`, found `int`",
		"class A { int x = f(1 2); }":        "1:23: expected `,` or `)`, found `2`",
		"class A { int x =\n; }":             "2:1: expected an expression, found `;`",
		"class A { void f() { if (a) {\n\n":  "1:30: expected `}`, found the end of the file",
		"class A { void f() { /* } }":        "1:22: this comment has no closing `*/`",
		`class \u0041 { int \u0078 = 1 #; }`: "1:31: illegal character U+0023 '#'",
		"class A { } }":                      "1:13: this `}` closes nothing",
	} {
		if _, errs := parse(text); errs.Error() != "Test.batak:"+want {
			t.Errorf("%q: got %v, want %s", text, errs, want)
		}
	}
}

// shape shows the nodes of a tree, with their children in brackets.
func shape(root Node) string {
	var children []string
	Inspect(root, func(n Node) bool {
		if n != root {
			children = append(children, shape(n))
		}
		return n == root
	})
	switch root.(type) {
	case *Ident, *Literal:
		return Format(root)
	case Type:
		return "type:" + Format(root)
	}
	return reflect.TypeOf(root).Elem().Name() + "(" + strings.Join(children, " ") + ")"
}

func TestExpressions(t *testing.T) {
	for text, want := range map[string]string{
		"a - b - c * d":     "Binary(Binary(a b) Binary(c d))",
		"a = b >>>= c":      "Assign(a Assign(b c))",
		"a >> b >= c > d":   "Binary(Binary(Binary(a b) c) d)",
		"a ? b : c ? d : e": "Conditional(a b Conditional(c d e))",
		"a ? b : c -> d":    "Conditional(a b Lambda(Param() d))",
		"(a) - b":           "Binary(Paren(a) b)",
		"(boolean) (byte) (short) (char) (long) (float) (double) a": "Cast(type:boolean Cast(type:byte Cast(type:short Cast(type:char Cast(type:long Cast(type:float Cast(type:double a)))))))",

		"(int) -b":                "Cast(type:int Unary(b))",
		"(a)":                     "Paren(a)",
		"(a)[1]":                  "Index(Paren(a) 1)",
		"(A) [1]B.c":              "Cast(type:A Select([1]B))",
		"(A<B<C>> & D) e":         "Cast(type:A<B<C>> type:D e)",
		"(a & b) | c":             "Binary(Paren(Binary(a b)) c)",
		"f(a < b, c > d)":         "Call(Binary(a b) Binary(c d))",
		"(a < b) == (c > d)":      "Binary(Paren(Binary(a b)) Paren(Binary(c d)))",
		"f(A<B, C>::d)":           "Call(MethodRef(type:A<B, C>))",
		"a.b::c":                  "MethodRef(Select(a))",
		"a.B::<C>new":             "MethodRef(type:a.B type:C)",
		"!a instanceof B == c":    "Binary(InstanceOf(Unary(a) type:B) c)",
		"a instanceof B":          "InstanceOf(a type:B)",
		"a instanceof B b && c":   "Binary(InstanceOf(a Param(type:B)) c)",
		"- -a++ + ~--b":           "Binary(Unary(Unary(Unary(a))) Unary(Unary(b)))",
		"1 - -2147483648":         "Binary(1 -2147483648)",
		"- -1":                    "Unary(-1)",
		"new [2]A.B[c][]":         "NewArray(type:[2]A.B[][] c)",
		"new int[] {1}[0]":        "Index(NewArray(type:int[] ArrayInit(1)) 0)",
		"a.new B<>(c).<D>e()":     "Call(New(a type:B<> c) type:D)",
		"A.super.f(A.this)":       "Call(Super(type:A) This(type:A))",
		"a.super(int[].class)":    "ConstructorCall(a ClassLiteral(type:int[]))",
		"(A<?> a, B... b) -> a.b": "Lambda(Param(type:A<?>) Param(type:B) Select(a))",
		"in.version(of)":          "Call(in of)",
	} {
		x := parseExpr(t, text)
		if got := shape(x); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
		if got := Format(x); got != text {
			t.Errorf("%s is formatted as %s", text, got)
		}
		if got := x.Span(); got != (diag.Span{End: int32(len(text))}) {
			t.Errorf("%s has the span %v", text, got)
		}
	}
}

func TestConstantsReadBack(t *testing.T) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, func(t *rapid.T) {
		lit := &Literal{Kind: LiteralKind(rapid.IntRange(int(BoolLit), int(StringLit)).Draw(t, "kind"))}
		special := rapid.SampledFrom([]float64{math.Inf(1), math.Inf(-1), math.NaN(), math.Copysign(0, -1)})
		switch lit.Kind {
		case BoolLit:
			lit.Int = rapid.Int64Range(0, 1).Draw(t, "value")
		case CharLit:
			lit.Int = int64(rapid.Uint16().Draw(t, "value"))
		case IntLit:
			lit.Int = int64(rapid.Int32().Draw(t, "value"))
		case LongLit:
			lit.Int = rapid.Int64().Draw(t, "value")
		case FloatLit:
			lit.Float = float64(rapid.Float32().Draw(t, "value"))
		case DoubleLit:
			lit.Float = rapid.OneOf(rapid.Float64(), special).Draw(t, "value")
		default:
			awkward := rapid.SampledFrom([]uint16{'\\', 'u', '"', '\n', 0xd83d, 0xde00})
			lit.Units = rapid.SliceOf(rapid.OneOf(rapid.Uint16(), awkward)).Draw(t, "value")
		}
		file := mustParse(t, "interface 1 { A { x :: T = "+Format(lit)+" } }")
		got := file.Interfaces[0].Classes[0].Entries[0].(*FieldEntry).Value
		sameFloat := math.Float64bits(got.Float) == math.Float64bits(lit.Float) || math.IsNaN(got.Float) && math.IsNaN(lit.Float)
		if got.Kind != lit.Kind || got.Int != lit.Int || !sameFloat || fmt.Sprint(got.Units) != fmt.Sprint(lit.Units) {
			t.Fatalf("%s reads back as %+v", Format(lit), got)
		}
	})
}

func TestWrappedForm(t *testing.T) {
	file, _ := Parse(samples(t, "testdata/valid/wrapped.batak")[0])
	lib, app := file.Packages[0], file.Packages[1]
	classes := lib.Interfaces[0].Classes
	source, marker := classes[2], classes[4]
	read, mode := source.Entries[2].(*MethodEntry), source.Entries[3].(*ClassEntry)
	alias := app.Versions[0].Imports[2]
	got := []string{
		lib.Name.Text, Dotted(app.Imports), file.Final.Package.Text,
		fmt.Sprint(classes[1].Name.Text, len(classes[1].Entries)),
		Dotted(source.Namespace), source.Flags.String(), Format(source.Extends),
		fmt.Sprint(read.Flags, read.Varargs, len(read.TypeParams)), Format(read.Throws[0]),
		mode.Kind.String(), Dotted(mode.Constants),
		fmt.Sprint(marker.Flags, marker.Kind, len(marker.Implements)),
		fmt.Sprint(alias.Major.Value, Dotted(alias.Path), " ", alias.Alias.Text),
	}
	want := []string{
		"json-lib.v2", "json-lib.v2.Base", "App",
		"hidden3",
		"com.acme", "abstract sealed", "[1]7-zip.2e:a.B<T>",
		"protected abstract true 1", "jdk:java.io.IOException",
		"enum", "FAST.SAFE",
		"hidden interface 2",
		"1Base.Person OldPerson",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestBrokenMarksOnlyWhatIsDamaged(t *testing.T) {
	file, _ := parse(`
		class A { void whole() { f() } void broken() { int x = f(,); } int y = ; } // a comment
		class B extends { void f(int) { } }`)
	a, b := file.Classes[0], file.Classes[1]
	method := func(c *ClassDecl, i int) *MethodDecl { return c.Body.Members[i].(*MethodDecl) }
	if file.Broken || a.BrokenHeader || a.Body.Broken || method(a, 0).Body.Broken || method(a, 1).BrokenHeader {
		t.Error("something whole is marked as broken")
	}
	if !method(a, 1).Body.Broken || !b.BrokenHeader || !b.Body.Broken || !method(b, 0).BrokenHeader {
		t.Error("something broken is not marked")
	}
	if got, want := shape(method(a, 1).Body), "Block(LocalDecl(type:int Declarator(BadExpr())))"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if len(file.Comments) != 1 || file.Comments[0].Text != "// a comment" {
		t.Errorf("the comments are %v", file.Comments)
	}
}

func inMethod(text string) string { return "class A { void f() { " + text + " } }" }

func TestNestingLimit(t *testing.T) {
	for _, form := range [][5]string{
		{"x = ", "(", "1", ")", ";"},
		{"", "{", "", "}", ""},
		{"", "f(", "", ")", ";"},
		{"x = ", "a[", "1", "]", ";"},
		{"", "L<", "T", ">", " x;"},
		{"int[] x = ", "{", "", "}", ";"},
		{"", "class B {", "", "}", ""},
		{"", "@A(", "", ")", " int x;"},
	} {
		nest := func(n int) string {
			return inMethod(form[0] + strings.Repeat(form[1], n) + form[2] + strings.Repeat(form[3], n) + form[4])
		}
		mustParse(t, nest(MaxNesting-2))
		for _, n := range []int{MaxNesting - 1, 50 * MaxNesting} {
			if _, errs := parse(nest(n)); len(errs) != 1 || errs[0].Code != codeTooDeep {
				t.Errorf("%d of %s: got %.300v", n, form[1], errs)
			}
		}
	}
}

func TestChainLimit(t *testing.T) {
	for _, form := range [][3]string{
		{"x = 1", " + a.b(c).d()", ";"},
		{"x", ".f(a + b)", ";"},
		{"", "if (a.b == c) { d.e(f); } else ", ";"},
		{"x = ", "a ? b : ", "c;"},
		{"x = ", "!", "a;"},
		{"x = a", " < a", ";"},
	} {
		chain := func(n int) string { return inMethod(form[0] + strings.Repeat(form[1], n) + form[2]) }
		mustParse(t, chain(20_000))
		if _, errs := parse(chain(MaxChain + 1)); len(errs) != 1 || errs[0].Code != codeTooDeep {
			t.Errorf("%s: got %.300v", form[1], errs)
		}
	}
}

func TestErrorLimit(t *testing.T) {
	file, errs := parse(inMethod(strings.Repeat("x = ;", 2*maxErrors)))
	if len(errs) != maxErrors+1 || errs[maxErrors].Code != codeTooManyErrors || !file.Broken {
		t.Errorf("got %d errors", len(errs))
	}
}

func FuzzParse(f *testing.F) {
	for _, src := range samples(f, "testdata/*valid/*") {
		f.Add(src.Text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		file, errs := parse(text)
		checkTree(t, file, len(errs) == 0)
		Inspect(file, func(n Node) bool { return Format(n) != "" })
	})
}
