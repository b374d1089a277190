package translate

import (
	"github.com/batak-lang/batak/calculi/coregi/internal/designated"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// Erase returns a value of the translation for printing as the source would: without wrappers, and with the source's
// names. It works as the printer gets to each part, since a value may be very deep, or share its parts.
func (r *Result) Erase(value fj.Term) fj.Term {
	if object, ok := value.(*fj.Object); ok {
		return &erased{designated.Unwrap(object), r}
	}
	return value
}

type erased struct {
	*fj.Object
	result *Result
}

func (v *erased) Layout(l *fj.Layout) {
	l.Text("new " + v.result.origins[designated.ClassOf(v.Object).Name].String()).Arguments(fj.Map(v.Args, v.result.Erase))
}
