package translate

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// names are what the declarations of all releases are called in the one namespace of the translation.
type names struct {
	types   map[fj.ClassName]string
	origins map[string]fj.ClassName // the inverse of types
	methods map[member]string
}

// A member is a method of the interface that declares it.
type member struct {
	of     fj.ClassName
	method string
}

// chooseNames keeps each name of a file without packages. Otherwise [1]Stock.Item becomes Stock_1_Item. An interface's
// method is qualified in the same way if another interface has its name, since iFJ has no `::` to choose between them.
func chooseNames(table *gi.Table) names {
	n := names{map[fj.ClassName]string{}, map[string]fj.ClassName{}, map[member]string{}}
	types, methods := namespace{}, namespace{}
	declare := func(name fj.ClassName) {
		text := types.fresh(qualified(name.Release, name.Name))
		n.types[name], n.origins[text] = text, name
	}
	declare(fj.ObjectClass())
	for _, c := range table.Classes {
		declare(c.Self().Name)
	}
	for _, d := range table.Interfaces {
		declare(d.Self().Name)
		for _, m := range d.Methods {
			methods[m.Text] = true
		}
	}
	for _, d := range table.Interfaces {
		for _, m := range d.Methods {
			text := m.Text
			if len(table.Declaring(text)) > 1 {
				text = methods.fresh(qualified(d.Release, text))
			}
			n.methods[member{d.Self().Name, m.Text}] = text
		}
	}
	return n
}

func qualified(release fj.ID, name string) string {
	if release == (fj.ID{}) {
		return name
	}
	pkg := strings.NewReplacer("-", "_", ".", "_", "+", "_").Replace(release.Package)
	if unicode.IsDigit(rune(pkg[0])) {
		pkg = "_" + pkg
	}
	return fmt.Sprintf("%s_%d_%s", pkg, release.Major, name)
}

// A namespace is the names that are taken.
type namespace map[string]bool

// fresh takes the wanted name, or failing that, a numbered one.
func (taken namespace) fresh(wanted string) string {
	name := wanted
	for i := 2; taken[name]; i++ {
		name = fmt.Sprintf("%s_%d", wanted, i)
	}
	taken[name] = true
	return name
}

// of returns the iFJ name of a type of the fragment.
func (n names) of(t fj.Type) string {
	switch t := t.(type) {
	case gi.ClassType:
		return n.types[t.Name]
	case gi.IfaceType:
		return n.types[t.Name]
	}
	return t.String()
}

// local returns a name for a new variable in m.
func local(m *gi.Method, wanted string) string {
	taken := namespace{}
	for _, p := range m.Sig.Params {
		taken[p.Text] = true
	}
	return taken.fresh(wanted)
}
