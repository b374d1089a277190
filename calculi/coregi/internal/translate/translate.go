// Package translate turns CoreGI♭ into iFJ, as in section 4.3 of Stefan Wehr's "JavaGI: A Language with Generalized
// Interfaces". An implementation becomes a dictionary class, and an object goes into a wrapper wherever it is used at
// an interface that it has only by an implementation.
//
// The input has passed CoreGI's checker, so the rules here work out types only to place wrappers, and cannot fail.
// fragment.go refuses what CoreGI♭ lacks, names.go merges the releases into one namespace, definition.go and
// expression.go are the rules, and erase.go reads a value back.
package translate

import (
	"fmt"
	"strings"

	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
)

// A Result is the text of an iFJ program, and the way back from its values.
type Result struct {
	Text    string
	origins map[string]fj.ClassName // by the name in Text
}

type translator struct {
	table *gi.Table
	names names
	out   strings.Builder
}

// Program is OK-PROG♭. The final expression may be nil. The errors are the constructs that are outside CoreGI♭.
func Program(table *gi.Table, final fj.Term) (*Result, diag.List) {
	if problems := outside(table); problems != nil {
		return nil, problems
	}
	t := &translator{table: table, names: chooseNames(table)}
	for _, c := range table.Classes {
		t.okCdef(c)
	}
	for _, d := range table.Interfaces {
		t.okIdef(d)
	}
	for _, d := range table.Implementations {
		t.okImpl(d)
	}
	if final != nil {
		term, _ := t.expression(nil, final)
		t.line("%s", fj.Show(term))
	}
	return &Result{strings.TrimRight(t.out.String(), "\n") + "\n", t.names.origins}, nil
}

func (t *translator) line(format string, args ...any) { fmt.Fprintf(&t.out, format+"\n", args...) }
