package ifj

import (
	"testing"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
)

func TestWrappersAddNoDepth(t *testing.T) {
	program, problems := calculi.Check(New(), diag.NewSource("deep.ifj", `
		interface Deep { int down(int n); }
		interface Dict^Deep { int down(Object y, int n); }
		class Wrap^Deep implements Deep {
		  Object wrapped;
		  int down(int n) { return getdict(Deep, this.wrapped).down(this.wrapped, n); }
		}
		class Dict^{Deep,Object} implements Dict^Deep {
		  int down(Object y, int n) { return n == 1 ? 1 : 1 + new Wrap^Deep(y).down(n - 1); }
		}
		new Wrap^Deep(new Object()).down(100)`))
	if program == nil {
		t.Fatal(problems)
	}
	term, _ := program.Term()
	for depth, enough := range map[int]bool{99: false, 100: true} {
		if _, err := fj.Evaluate(t.Context(), newReducer(fj.Roots(program, "ifj")[0]), fj.Open(term), depth); (err == nil) != enough {
			t.Errorf("100 calls with a limit of %d: %v", depth, err)
		}
	}
}
