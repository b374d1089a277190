package decl

import (
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

// A Shelved is a file that is read only if one of its classes is asked for.
type Shelved struct {
	Namespace string
	Classes   []string // the top-level ones; none has a `$` in its name
	Read      func() Unit
}

// A shelf holds the files of a release that have not been entered.
type shelf struct {
	byName map[string][]*Shelved
	open   map[*Shelved]bool
	group  []*Class // entered, and on their way through the hierarchy and header steps
}

// enterPart is Enter for a release whose declarations are known to have no errors, and most of which will not be
// needed. A shelved file is entered when a name first leads to it. It joins the group that is being completed, or
// starts one, so that no symbol gets out without its header. Members wait until they are asked for.
func (r *Release) enterPart() {
	r.shelf = &shelf{byName: map[string][]*Shelved{}, open: map[*Shelved]bool{}}
	for i := range r.config.Shelved {
		s := &r.config.Shelved[i]
		r.namespaces[s.Namespace] = true
		for _, name := range s.Classes {
			r.shelf.byName[name] = append(r.shelf.byName[name], s)
		}
	}
	r.shelf.group = append(r.shelf.group, r.classes...)
	r.completeGroup()
}

// unshelve enters each file that declares a top-level class of that name, or that of a member class's binary name.
func (r *Release) unshelve(name string) {
	if r.shelf == nil {
		return
	}
	name, _, _ = strings.Cut(name, "$")
	for _, s := range r.shelf.byName[name] {
		if r.shelf.open[s] {
			continue
		}
		r.shelf.open[s] = true
		f := r.newFile(s.Read())
		for _, d := range f.Classes {
			r.shelf.group = append(r.shelf.group, r.enterTopLevel(f, d, new(diag.List))...)
		}
	}
	if r.settled && len(r.shelf.group) > 0 {
		r.completeGroup()
	}
}

// completeGroup takes the group, which grows meanwhile, through the hierarchy and header steps.
func (r *Release) completeGroup() {
	r.settled = false
	for i := 0; i < len(r.shelf.group); i++ {
		r.shelf.group[i].completeHeader()
	}
	for _, c := range r.shelf.group {
		c.settled = true
		c.inferPermission()
	}
	r.settled, r.shelf.group = true, nil
}

// shelvedClass is the types.Loader of a class in a shelved file.
type shelvedClass struct{ *Class }

// LoadHeader leaves the work to completeGroup.
func (shelvedClass) LoadHeader(*types.Class, *types.Header) {}

func (c shelvedClass) LoadMembers(_ *types.Class, into *types.Members) {
	c.loadMembers(into, new(diag.List))
}
