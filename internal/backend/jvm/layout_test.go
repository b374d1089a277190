package jvm

import (
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/diag"
)

func TestNamespaces(t *testing.T) {
	for text, want := range map[string]string{
		"package a.b; class C {}":                          "a.b",
		"// ;\npackage a . /* ; */ b; class C {}":          "a.b",
		"/*\npackage wrong;\n*/ package a; class C {}":     "a",
		"/*\npackage wrong;\n*/ class C {}":                "my_lib",
		"class C { String s = \"\"\"\npackage x;\"\"\"; }": "my_lib",
		`\u0070ackage a; class C {}`:                       "a",
		"package Lib { version 1 { class C { int i; } } }": "my_lib",
		"module m { }": "",
	} {
		if got := Namespaces("my-lib", []*diag.Source{diag.NewSource("C.java", text)}); !slices.Equal(got, strings.Fields(want)) {
			t.Errorf("%q holds %q, want %q", text, got, want)
		}
	}
}

func TestDeclarationsLeaveOutCode(t *testing.T) {
	var got []string
	Declarations(diag.NewSource("C.java", "class C { int i = 1; static { a(); } class D { D() { b(); } } native void n(); }"), func(parts ...string) {
		got = append(got, parts...)
	})
	if want := []string{"class C { int i = 1; static ", " class D { D() ", " } native void n(); }"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
