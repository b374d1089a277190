package wf

import (
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// skeleton writes out the implementation that would make r true, with all but the bodies of its methods.
func (c *checker) skeleton(r gi.Implements, where []gi.Constraint) string {
	d, vars := c.table.Interface(r.Iface.Name), gi.FreeVars(r.Mentions()...)
	words := []string{fmt.Sprintf("implementation%s %s [%s]%s {", gi.Angled(vars), r.Iface, r.Types, whereText(where))}
	methods := func(head int) (texts []string) {
		for _, m := range d.Methods {
			if m.Head == head {
				texts = append(texts, stub(m, d.Bind(r), vars))
			}
		}
		return texts
	}
	words = append(words, methods(-1)...)
	for i, t := range r.Types.Slice() {
		block := methods(i)
		if len(block) > 0 && len(d.Heads) > 1 {
			block = slices.Concat([]string{"receiver", t.String(), "{"}, block, []string{"}"})
		}
		words = append(words, block...)
	}
	return strings.Join(append(words, "}"), " ")
}

// stub writes a method of an interface as its instance s must define it, where those variables are in scope.
func stub(m *gi.Method, s gi.Subst, inScope []gi.Var) string {
	own, sig := respell(m.Sig.TypeParams, inScope), m.Sig
	s, sig.TypeParams = s.With(sig.TypeParams, gi.AsTypes(own)), nil
	sig = s.Signature(sig)
	sig.TypeParams = own
	return m.Header(sig) + " { return …; }"
}

func whereText(constraints []gi.Constraint) string {
	return gi.WhereText(fj.Map(constraints, func(p gi.Constraint) gi.Clause { return gi.Clause{Constraint: p} }))
}
