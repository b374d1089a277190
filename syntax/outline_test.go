package syntax_test

import (
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/stdlib"
	"github.com/batak-lang/batak/syntax"
)

func TestOutlineUnfoldsToTheFullTree(t *testing.T) {
	nodes := func(file *syntax.File, errs diag.List) (list []string) {
		if len(errs) > 0 {
			t.Fatalf("%s: %v", file.Source.Name, errs)
		}
		syntax.Inspect(file, func(n syntax.Node) bool {
			list = append(list, fmt.Sprintf("%T %v", n, n.Span()))
			return true
		})
		return list
	}
	for _, namespace := range stdlib.Namespaces() {
		for _, name := range stdlib.List(namespace) {
			src, _ := stdlib.Read(namespace, name)
			if diff := cmp.Diff(nodes(syntax.Parse(src)), nodes(syntax.ParseOutline(src))); diff != "" {
				t.Errorf("%s (-full +outline):\n%s", src.Name, diff)
			}
		}
	}
}

func TestOutlineReportsAnUnclosedBody(t *testing.T) {
	if _, errs := syntax.ParseOutline(diag.NewSource("A.java", "class A { void f() { if (true) {")); !errs.HasErrors() {
		t.Error("no error")
	}
}
