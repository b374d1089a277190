package types_test

import (
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/java/types/typestest"
)

func TestFindMethods(t *testing.T) {
	w := typestest.New(
		"class Names: ArrayList<String> { public boolean add(String); void add(int); }", "class Sub<X>: Names",
		"interface Same { boolean equals(Object); }", "class Plain: Same",
		"interface Top { void f(); }", "interface Mid: Top { default void f(); }", "class Both: Top, Mid",
		"interface Twin { void f(); }", "interface Twins: Top, Twin",
	)
	for _, test := range []struct{ site, name, want string }{
		{"Names", "add", "Names Names"},
		{"Sub", "add", "Names Names"},
		{"List<String>", "of", "List"},
		{"Names", "of", ""},
		{"Same", "equals", "Same"},
		{"Plain", "equals", "Object"},
		{"Same", "clone", ""},
		{"int[]", "equals", "Object"},
		{"Both", "f", "Mid"},
		{"Twins", "f", "Top Twin"},
	} {
		var owners []string
		for _, m := range w.FindMethods(w.Type(test.site), test.name) {
			owners = append(owners, m.Owner.String())
		}
		if got := strings.Join(owners, " "); got != test.want {
			t.Errorf("%s.%s is declared by %q, want %q", test.site, test.name, got, test.want)
		}
	}
}

func TestFields(t *testing.T) {
	w := typestest.New("class Box<X> { X item; }", "interface Tag { int item; }", "class Both: Box<String>, Tag")
	found := w.FindFields(w.Type("Both"), "item")
	if len(found) != 2 {
		t.Fatalf("found %d fields, want an ambiguous pair", len(found))
	}
	for site, want := range map[string]string{"Both": "String", "Box": "Object", "Box<?>": "capture of ?"} {
		if got := w.FieldType(w.Type(site), found[0]).String(); got != want {
			t.Errorf("%s.item is %s, want %s", site, got, want)
		}
	}
}

func TestSignatureKeepsOwnTypeParametersApart(t *testing.T) {
	w := typestest.New("class Box<X> { <Y> Box<Y> map(Function<X, Y>); }")
	s := w.SignatureIn(w.Type("Box<Y>"), w.Class("Box").Members().Methods[0]).Instantiate(w.Types("String"))
	if got := types.TypeList(s.Params); got != "Function<Y, String>" {
		t.Errorf("got %s", got)
	}
}

func TestFunctionOf(t *testing.T) {
	w := typestest.New(
		"interface Order<X> { int compare(X, X); boolean equals(Object); default void more(); }",
		"interface Wide { Object get() throws Exception; }", "interface Narrow { String get() throws RuntimeException; }",
		"interface Merged: Wide, Narrow",
	)
	for in, want := range map[string]string{
		"Function<? super String, ? extends Number>": "String -> Number ",
		"Function":                     "Object -> Object ",
		"Order<String> & Serializable": "String, String -> int ",
		"Merged":                       " -> String RuntimeException",
		"List<String>":                 "",
		"Serializable":                 "",
		"String":                       "",
	} {
		got := ""
		if f, ok := w.FunctionOf(w.Type(in)); ok {
			got = types.TypeList(f.Params) + " -> " + f.Result.String() + " " + types.TypeList(f.Throws)
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", in, got, want)
		}
	}
}

// versioned has the class Person in two majors of Base, and a Teacher in School that extends the first.
func versioned() *typestest.World {
	w := typestest.New("class Old { void meet(Old, int[]); }", "class New { void meet(New, int[]); }", "class Friend", "class Teacher: Old")
	place := func(class, pkg string, major int, name string) {
		c := w.Class(class)
		c.SimpleName, c.ID = name, types.ClassID{Release: types.ReleaseID{Package: pkg, Major: major}, Namespace: pkg, Name: name}
	}
	place("Old", "Base", 1, "Person")
	place("Friend", "Base", 1, "Friend")
	place("New", "Base", 2, "Person")
	place("Teacher", "School", 1, "Teacher")
	return w
}

func TestVersionClash(t *testing.T) {
	w := versioned()
	clash := func(s, t types.Type) bool {
		found, want := types.VersionClash(s, t)
		return found == w.Class("Old") && want == w.Class("New")
	}
	relation(t, w, clash, true, "Old, New", "Teacher[], New[]", "ArrayList<Teacher>, List<? extends New>")
	relation(t, w, clash, false, "Old, Old", "Friend, New", "List<Old>, New")
	old, next := w.Class("Old").Members().Methods[0], w.Class("New").Members().Methods[0]
	if old.String() != "meet([1]Base.Person, int[])" || old.Descriptor() == next.Descriptor() {
		t.Errorf("%s has the descriptor %s, and %s has %s", old, old.Descriptor(), next, next.Descriptor())
	}
}

func TestAccess(t *testing.T) {
	w := versioned()
	for _, test := range []struct {
		from  string
		flags types.Flags
		site  string
		want  bool
	}{
		{"Friend", 0, "Old", true},
		{"Friend", 0, "Teacher", false},
		{"New", 0, "Old", false},
		{"New", types.Exported, "Old", true},
		{"Friend", types.Private, "Old", false},
		{"Old", types.Private, "Teacher", false},
		{"Teacher", types.Protected | types.Exported, "Teacher", true},
		{"Teacher", types.Protected | types.Exported, "Old", false},
		{"Teacher", types.Protected | types.Static, "Old", true},
	} {
		if got := types.CanAccessMember(w.Class(test.from), w.Class("Old"), test.flags, w.Type(test.site)); got != test.want {
			t.Errorf("%+v: got %t", test, got)
		}
	}
}
